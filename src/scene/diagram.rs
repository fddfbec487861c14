//! A network ready to be drawn: what there is to see, and where it all lies.

use std::rc::Rc;

use kurbo::Point;

use super::{DrawOptions, Scene, network};
use crate::editor::geometry::{DIGIT_WIDTH, Edge, Geometry, Hit, LABEL_SIZE};
use crate::lesson::StepView;
use crate::network::{Amount, Arc, ArcId, Item, Network};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ArcKind {
    /// The drawn arcs, with l ≤ f ≤ c.
    #[default]
    Flow,
    /// The residual network, with r.
    Residual,
}

#[derive(Clone, Debug, Default)]
pub struct Diagram {
    pub shown: Rc<Network>,
    pub step_view: StepView,
    pub arc_kind: ArcKind,
    /// Its routes are the drawn arcs or the residual ones, as `arc_kind` says. Either kind is called an edge here.
    pub geometry: Rc<Geometry>,
}

impl Diagram {
    /// The network alone, at its natural size.
    pub fn plain(network: &Rc<Network>) -> Self {
        Self::default().next(Rc::clone(network), StepView::plain(network), ArcKind::Flow, 1.0)
    }

    /// The diagram of another state. Nothing moves unless the drawing, the kind of arcs or the `unit` of size differs.
    pub fn next(&self, shown: Rc<Network>, step_view: StepView, arc_kind: ArcKind, unit: f64) -> Self {
        // With no flow there is no residual network.
        let arc_kind = if step_view.residual.is_empty() { ArcKind::Flow } else { arc_kind };
        let is_same_drawing =
            Rc::ptr_eq(&shown, &self.shown) || (shown.nodes == self.shown.nodes && shown.arcs == self.shown.arcs);
        let is_same_geometry = is_same_drawing
            && (arc_kind, unit) == (self.arc_kind, self.geometry.unit)
            && (arc_kind == ArcKind::Flow || residual_edges(&step_view).eq(residual_edges(&self.step_view)));
        let geometry = if is_same_geometry {
            Rc::clone(&self.geometry)
        } else {
            let edges: Vec<Edge> = match arc_kind {
                ArcKind::Flow => shown.arcs.iter().map(flow_edge).collect(),
                ArcKind::Residual => residual_edges(&step_view).collect(),
            };
            Rc::new(Geometry::new(&shown, &edges, unit))
        };
        Self { shown, step_view, arc_kind, geometry }
    }

    pub fn scene(&self, options: &DrawOptions) -> Scene {
        network::scene(self, options)
    }

    /// Whether an edge is in the picture. A pair with no residual capacity keeps its place, but is not.
    pub fn is_drawn(&self, edge: usize) -> bool {
        self.arc_kind == ArcKind::Flow || self.step_view.residual[edge].capacity != Some(Amount::ZERO)
    }

    /// The drawn arc that an edge is, or stems from.
    pub fn arc(&self, edge: usize) -> ArcId {
        if self.arc_kind == ArcKind::Flow { ArcId::new(edge) } else { self.step_view.residual[edge].drawn }
    }

    /// What was hit, if it is still there.
    pub fn item(&self, hit: Hit) -> Option<Item> {
        match hit {
            Hit::Node(node) | Hit::Rim(node) => Some(Item::Node(node)).filter(|&item| self.shown.has(item)),
            Hit::Edge(edge) => (edge < self.geometry.routes.len()).then(|| Item::Arc(self.arc(edge))),
        }
    }

    /// Where an item's name or label is.
    pub fn place(&self, item: Item) -> Point {
        match item {
            Item::Node(node) => self.geometry.discs[node].centre,
            Item::Arc(arc) => {
                let edge = (0..self.geometry.routes.len()).find(|&edge| self.arc(edge) == arc);
                edge.map_or_else(
                    || self.shown.at(self.shown.arcs[arc].from),
                    |edge| self.geometry.routes[edge].label.center(),
                )
            }
        }
    }
}

fn flow_edge(arc: &Arc) -> Edge {
    Edge { from: arc.from, to: arc.to, label_width: label_width(arc) }
}

fn residual_edges(step_view: &StepView) -> impl Iterator<Item = Edge> {
    step_view.residual.iter().map(|arc| Edge { from: arc.from, to: arc.to, label_width: 30.0 })
}

/// Room for `l ≤ f ≤ c` with any f, so that labels stay put during a run.
fn label_width(arc: &Arc) -> f64 {
    let digits = |amount: Amount| amount.digits().max(1) + 2 * u32::from(amount.to_i64().is_none());
    let capacity = arc.capacity.map_or(2, digits);
    // The two signs and their spaces take as much as five digits.
    DIGIT_WIDTH * LABEL_SIZE * f64::from(digits(arc.lower) + 2 * capacity + 5)
}
