//! What lies behind the network: the tint of a cut or a witness, and the halos of what is selected or pointed at.

use super::builder::{DetailLevel, SceneBuilder};
use crate::network::{Item, NodeId};
use crate::picture::palette::Ink;
use crate::picture::scene::Stroke;

/// How far the tint of the marked set reaches beyond the rim of a node.
const TINT_MARGIN: f64 = 12.0;
/// The width of the band of tint that joins two nodes of the marked set.
const BAND_WIDTH: f64 = 46.0;
const MOST_BANDS: usize = 400;

/// How far a halo reaches beyond the rim of a node.
const NODE_HALO_MARGIN: f64 = 9.0;
const ARC_HALO_WIDTH: f64 = 14.0;
const LEAST_ARC_HALO_PIXELS: f64 = 6.0;

impl SceneBuilder<'_> {
    /// Tints the nodes on the source's side of the cut, or in the witness, and the arcs between them.
    pub fn draw_marked_set(&mut self, nodes: &[NodeId]) {
        let diagram = self.diagram;
        let is_inside = |node: NodeId| diagram.step_view.nodes[node].is_inside;
        let tint = if diagram.step_view.is_witness { Ink::FaultWash } else { Ink::CutWash };
        if self.detail >= DetailLevel::Names {
            let inner_arcs = diagram.shown.arcs.iter().filter(|arc| is_inside(arc.from) && is_inside(arc.to));
            for arc in inner_arcs.take(MOST_BANDS) {
                self.scene.line(self.disc(arc.from).centre, self.disc(arc.to).centre, Stroke::solid(tint, BAND_WIDTH));
            }
        }
        for &node in nodes {
            if is_inside(node) {
                self.scene.fill(self.circle(node, TINT_MARGIN), tint);
            }
        }
    }

    pub fn draw_halos(&mut self, edges: &[usize]) {
        let diagram = self.diagram;
        let mut arc_has_halo = vec![false; diagram.shown.arcs.len()];
        for item in self.options.highlighted().filter(|&item| diagram.shown.has(item)) {
            match item {
                Item::Node(node) => self.scene.fill(self.circle(node, NODE_HALO_MARGIN), Ink::Halo),
                Item::Arc(arc) => arc_has_halo[arc] = true,
            }
        }
        let halo = Stroke::solid(Ink::Halo, ARC_HALO_WIDTH.max(self.pixels(LEAST_ARC_HALO_PIXELS)));
        for &edge in edges {
            if arc_has_halo[diagram.arc(edge)] {
                self.scene.arrow(self.route(edge), halo, 0.0);
            }
        }
    }
}
