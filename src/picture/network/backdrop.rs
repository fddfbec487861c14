//! What lies behind the network: the halos of what is selected or pointed at.

use super::builder::SceneBuilder;
use crate::network::Item;
use crate::picture::palette::Ink;
use crate::picture::scene::Stroke;

/// How far a halo reaches beyond the rim of a node.
const NODE_HALO_MARGIN: f64 = 9.0;
const ARC_HALO_WIDTH: f64 = 14.0;
const LEAST_ARC_HALO_PIXELS: f64 = 6.0;

impl SceneBuilder<'_> {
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
