//! A network ready to be drawn: what there is to see, and where it all lies.

use std::rc::Rc;

use kurbo::Point;

use super::arc_notation::ArcNotation;
use super::geometry::{Geometry, Hit, Room};
use super::{DrawOptions, Scene, StepView, measure, network};
use crate::network::{Amount, ArcId, Item, Network, NodeId};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ArcKind {
    /// The drawn arcs, with their bounds and flows.
    #[default]
    Flow,
    /// The residual network, with r.
    Residual,
}

/// How a step is to be pictured.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct DiagramStyle {
    pub arc_kind: ArcKind,
    pub notation: ArcNotation,
    pub room: Room,
}

impl Default for DiagramStyle {
    fn default() -> Self {
        Self::on_paper(ArcNotation::default())
    }
}

impl DiagramStyle {
    pub fn on_paper(notation: ArcNotation) -> Self {
        Self { arc_kind: ArcKind::Flow, notation, room: Room::Paper }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Diagram {
    pub shown: Rc<Network>,
    pub step_view: StepView,
    pub style: DiagramStyle,
    /// Its routes are the drawn arcs or the residual ones, as the style says. Either kind is called an edge here.
    pub geometry: Rc<Geometry>,
}

impl Diagram {
    /// The network alone.
    pub fn plain(network: &Rc<Network>, style: DiagramStyle) -> Self {
        Self::default().next(Rc::clone(network), StepView::plain(network), style)
    }

    /// The diagram of another state. Nothing moves unless the drawing or the style differs.
    pub fn next(&self, shown: Rc<Network>, step_view: StepView, mut style: DiagramStyle) -> Self {
        if step_view.residual.is_empty() {
            // With no flow there is no residual network.
            style.arc_kind = ArcKind::Flow;
        }
        let is_same_drawing =
            Rc::ptr_eq(&shown, &self.shown) || (shown.nodes == self.shown.nodes && shown.arcs == self.shown.arcs);
        let pairs = |step_view: &StepView| step_view.residual.iter().map(|arc| (arc.from, arc.to)).collect::<Vec<_>>();
        let is_same_geometry = is_same_drawing
            && (style.arc_kind, style.notation) == (self.style.arc_kind, self.style.notation)
            && [self.style.room, Room::Kept(self.geometry.spread)].contains(&style.room)
            && (style.arc_kind == ArcKind::Flow || pairs(&step_view) == pairs(&self.step_view));
        let geometry = if is_same_geometry {
            Rc::clone(&self.geometry)
        } else {
            Rc::new(measure::geometry(&shown, &step_view, style))
        };
        Self { shown, step_view, style, geometry }
    }

    /// The same step, with every label, in the shape of a page.
    pub fn on_paper(&self) -> Self {
        self.next(Rc::clone(&self.shown), self.step_view.clone(), DiagramStyle { room: Room::Paper, ..self.style })
    }

    pub fn scene(&self, options: &DrawOptions) -> Scene {
        network::scene(self, options)
    }

    pub fn is_residual(&self) -> bool {
        self.style.arc_kind == ArcKind::Residual
    }

    /// Whether an edge is in the picture. A pair with no residual capacity keeps its place, but is not.
    pub fn is_drawn(&self, edge: usize) -> bool {
        !self.is_residual() || self.step_view.residual[edge].capacity != Some(Amount::ZERO)
    }

    /// The drawn arc that an edge is, or stems from.
    pub fn arc(&self, edge: usize) -> ArcId {
        if self.is_residual() { self.step_view.residual[edge].drawn } else { ArcId::new(edge) }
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
        let centre = |node: NodeId| self.geometry.discs[node].centre;
        match item {
            Item::Node(node) => centre(node),
            Item::Arc(arc) => match (0..self.geometry.routes.len()).find(|&edge| self.arc(edge) == arc) {
                Some(edge) => self.geometry.routes[edge].label.rect.center(),
                None => centre(self.shown.arcs[arc].from),
            },
        }
    }
}
