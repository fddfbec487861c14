//! The picture of a network, in its geometry's coordinates.

mod arcs;
mod labels;
mod nodes;

use kurbo::{Point, Rect, Size, Vec2};

use super::geometry::{Disc, LABEL_SIZE, Route, SMALL_SIZE};
use super::{Diagram, Ink, Outline, Scene, Stroke, TextStyle};
use crate::network::{Item, NodeId};

/// From this zoom on, the smallest type is 12 pixels high.
const READABLE: f64 = 12.05 / SMALL_SIZE;

/// What the user is dragging out, until they let go.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum RubberBand {
    /// A new arc, from a node to the pointer.
    Arc { from: NodeId, to: Point },
    /// A box around the nodes to select.
    Box(Rect),
}

/// What the viewer adds to a picture.
#[derive(Clone, Copy, Debug)]
pub struct DrawOptions<'a> {
    pub selection: &'a [Item],
    pub hover: Option<Item>,
    /// A node from whose rim an arc could be, or is being, drawn.
    pub rim: Option<NodeId>,
    pub rubber_band: Option<RubberBand>,
    /// How far the last step's animation has got, from 0 to 1.
    pub progress: f64,
    /// Pixels to one unit of the drawing.
    pub zoom: f64,
    /// What is outside this is skipped. With none, as in an export, everything is drawn in full.
    pub visible: Option<Rect>,
}

impl Default for DrawOptions<'_> {
    fn default() -> Self {
        Self { selection: &[], hover: None, rim: None, rubber_band: None, progress: 1.0, zoom: 1.0, visible: None }
    }
}

/// How much is worth drawing at the present size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Detail {
    /// Hairlines and dots.
    Threads,
    /// With arrowheads and rims.
    Arrows,
    /// With the text on nodes and, if the arcs are few, one number on each.
    Names,
    Full,
}

struct Artist<'a> {
    diagram: &'a Diagram,
    options: &'a DrawOptions<'a>,
    detail: Detail,
    /// The room that the nodes' tags and captions have taken.
    node_texts: Vec<Rect>,
    scene: Scene,
}

pub fn scene(diagram: &Diagram, options: &DrawOptions) -> Scene {
    let geometry = &diagram.geometry;
    let is_seen = |bounds: Rect| options.visible.is_none_or(|visible| visible.inset(110.0).overlaps(bounds));
    let edges: Vec<usize> = (0..geometry.routes.len())
        .filter(|&edge| diagram.is_drawn(edge) && is_seen(geometry.routes[edge].bounds()))
        .collect();
    let nodes: Vec<NodeId> = diagram
        .shown
        .node_ids()
        .filter(|&node| is_seen(Rect::from_center_size(geometry.discs[node].centre, Size::ZERO)))
        .collect();
    let detail = match (options.zoom, edges.len()) {
        _ if options.visible.is_none() => Detail::Full,
        (0.6.., ..400) => Detail::Full,
        (0.3.., ..700) => Detail::Names,
        (0.2.., ..900) => Detail::Arrows,
        _ => Detail::Threads,
    };
    let mut artist = Artist {
        diagram,
        options,
        node_texts: Vec::new(),
        detail,
        scene: Scene { shapes: Vec::new(), bounds: geometry.bounds.inset(8.0) },
    };
    artist.backdrops(&nodes, &edges);
    artist.edges(&edges);
    artist.nodes(&nodes);
    artist.labels(&edges);
    artist.journeys();
    artist.faults();
    artist.gesture();
    artist.scene
}

impl<'a> Artist<'a> {
    fn disc(&self, node: NodeId) -> &'a Disc {
        &self.diagram.geometry.discs[node]
    }

    /// A stroke's width in the drawing, kept from vanishing when zoomed out.
    fn width(&self, width: f64) -> f64 {
        width.max(width.min(2.0) * 0.6 / self.options.zoom)
    }

    fn circle(&self, node: NodeId, extra: f64) -> Outline {
        let disc = self.disc(node);
        Outline::Circle {
            centre: disc.centre,
            radius: (disc.radius + extra).max((2.0 + extra / 3.0) / self.options.zoom),
        }
    }

    fn is_readable(&self) -> bool {
        self.options.zoom >= READABLE
    }

    /// The ink and the wash of the marked set of nodes: a cut, or a witness that there is no flow.
    fn set_inks(&self) -> (Ink, Ink) {
        if self.diagram.step_view.is_witness { (Ink::Fault, Ink::FaultWash) } else { (Ink::Cut, Ink::CutWash) }
    }

    /// The cut's side, and the halos of what the user has selected or points at.
    fn backdrops(&mut self, nodes: &[NodeId], edges: &[usize]) {
        let (diagram, step_view, (_, wash)) = (self.diagram, &self.diagram.step_view, self.set_inks());
        if self.detail >= Detail::Names {
            let within = diagram
                .shown
                .arcs
                .iter()
                .filter(|arc| step_view.nodes[arc.from].is_inside && step_view.nodes[arc.to].is_inside);
            for arc in within.take(400) {
                self.scene.line(self.disc(arc.from).centre, self.disc(arc.to).centre, Stroke::solid(wash, 46.0));
            }
        }
        for &node in nodes.iter().filter(|&&node| step_view.nodes[node].is_inside) {
            self.scene.fill(self.circle(node, 12.0), wash);
        }
        let mut is_lit = vec![false; diagram.shown.arcs.len()];
        for &item in self.options.selection.iter().chain(&self.options.hover).filter(|&&item| diagram.shown.has(item)) {
            match item {
                Item::Node(node) => self.scene.fill(self.circle(node, 9.0), Ink::Halo),
                Item::Arc(arc) => is_lit[arc] = true,
            }
        }
        for &edge in edges.iter().filter(|&&edge| is_lit[diagram.arc(edge)]) {
            self.scene.arrow(
                &diagram.geometry.routes[edge],
                Stroke::solid(Ink::Halo, 14_f64.max(6.0 / self.options.zoom)),
                0.0,
            );
        }
    }

    /// The amounts on their way, from the node that pulls to the node that gets the deficit.
    fn journeys(&mut self) {
        let diagram = self.diagram;
        for journey in diagram.step_view.journeys.iter().take(60).filter(|_| self.options.progress < 1.0) {
            let along = self.options.progress * journey.len() as f64;
            let Some(hop) = journey.get(along as usize) else { continue };
            let (edge, tail) = match diagram.is_residual() {
                false => (hop.arc.index(), diagram.shown.arcs[hop.arc].from),
                true => (hop.residual, diagram.step_view.residual[hop.residual].from),
            };
            let at =
                diagram.geometry.routes[edge].at(if tail == hop.from { along.fract() } else { 1.0 - along.fract() });
            let size = (LABEL_SIZE + 3.0).max(12.0 / self.options.zoom);
            self.scene.pill(at, &hop.amount.typeset(), TextStyle::new(size, Ink::Paper).bold(), Ink::Moved);
        }
    }

    fn faults(&mut self) {
        let diagram = self.diagram;
        for (index, (item, reason)) in diagram.step_view.faults.iter().enumerate() {
            let stroke = Stroke::dashed(Ink::Fault, self.width(2.6));
            let at = match *item {
                Item::Node(node) => {
                    self.scene.stroke(self.circle(node, 6.0), stroke);
                    self.disc(node).tag.center()
                }
                Item::Arc(arc) => {
                    let label = diagram.geometry.routes[arc.index()].label.rect;
                    self.scene.stroke(Outline::Box { rect: label.inset(2.0), corner: 8.0 }, stroke);
                    label.center() + Vec2::new(0.0, 26.0)
                }
            };
            // More reasons than this would cover the drawing. The list beside it has them all.
            if index < 3 && self.detail >= Detail::Names {
                let short = reason.rsplit(": ").next().unwrap_or(reason);
                self.scene.pill(at, short, TextStyle::new(SMALL_SIZE, Ink::Paper), Ink::Fault);
            }
        }
    }

    fn gesture(&mut self) {
        let stroke = Stroke::dashed(Ink::Admissible, 2.0 / self.options.zoom);
        if let Some(node) = self.options.rim {
            self.scene.stroke(self.circle(node, 6.0), stroke);
        }
        match self.options.rubber_band {
            Some(RubberBand::Arc { from, to }) => {
                let tip = Disc::plain(to, 0.0);
                self.scene.arrow(&Route::between(self.disc(from), &tip, 0.0), stroke, 14.0);
            }
            Some(RubberBand::Box(rect)) => self.scene.stroke(Outline::Box { rect, corner: 0.0 }, stroke),
            None => {}
        }
    }
}
