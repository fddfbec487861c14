//! A network that is ready to be drawn: what there is to see, and where it all lies.

use std::cell::OnceCell;
use std::rc::Rc;

use super::geometry::{Framing, Geometry};
use super::measure;
use super::region::CutRegion;
use super::step_view::{ResidualArc, StepView};
use super::style::{ArcKind, DiagramStyle};
use crate::network::{Amount, ArcId, Network};

/// The arrows of a diagram are either the network's arcs or the residual arcs, as its style says. Both kinds are called
/// edges here, and an edge is known by its index in [`Geometry::routes`].
#[derive(Clone, Debug, Default)]
pub struct Diagram {
    /// The network that is shown: the user's, with any nodes and arcs that the solver has added.
    pub shown: Rc<Network>,
    pub step_view: StepView,
    pub style: DiagramStyle,
    pub geometry: Rc<Geometry>,
    /// The region of the cut or the witness, once a scene has needed it. Tracing it takes too long for every paint.
    pub cut_region: OnceCell<Option<CutRegion>>,
}

impl Diagram {
    /// The diagram of a network alone, with no marks.
    pub fn plain(network: &Rc<Network>, style: DiagramStyle) -> Self {
        Self::default().next(Rc::clone(network), StepView::plain(network), style)
    }

    /// The diagram that follows this one. Nothing moves unless the network or the style differs.
    pub fn next(&self, shown: Rc<Network>, step_view: StepView, mut style: DiagramStyle) -> Self {
        if step_view.residual.is_empty() {
            // With no flow there is no residual network.
            style.arc_kind = ArcKind::Flow;
        }
        let geometry = if self.has_geometry_for(&shown, &step_view, style) {
            Rc::clone(&self.geometry)
        } else {
            Rc::new(measure::geometry(&shown, &step_view, style))
        };
        Self { shown, step_view, style, geometry, cut_region: OnceCell::new() }
    }

    /// Whether this diagram's geometry serves the given network, step and style too.
    fn has_geometry_for(&self, shown: &Rc<Network>, step_view: &StepView, style: DiagramStyle) -> bool {
        let is_same_network =
            Rc::ptr_eq(shown, &self.shown) || (shown.nodes == self.shown.nodes && shown.arcs == self.shown.arcs);
        let has_same_roles =
            shown.sources == self.shown.sources && shown.sinks == self.shown.sinks && shown.cover == self.shown.cover;
        let is_same_style = style.arc_kind == self.style.arc_kind
            && style.picture_style == self.style.picture_style
            && style.notation == self.style.notation
            && (style.framing == self.style.framing || style.framing == Framing::Kept(self.geometry.scaling));
        let has_same_tags = step_view.shows_all_deficits() == self.step_view.shows_all_deficits()
            && step_view.is_mirrored == self.step_view.is_mirrored;
        is_same_network
            && has_same_roles
            && is_same_style
            && has_same_tags
            && (style.arc_kind == ArcKind::Flow || join_the_same_nodes(&step_view.residual, &self.step_view.residual))
    }

    pub fn is_residual(&self) -> bool {
        self.style.arc_kind == ArcKind::Residual
    }

    /// Whether an edge is in the picture. A residual arc with no residual capacity is not, though it keeps its route.
    pub fn is_drawn(&self, edge: usize) -> bool {
        !self.is_residual() || self.step_view.residual[edge].capacity != Some(Amount::ZERO)
    }

    /// The arc of the network that an edge is, or stems from.
    pub fn arc(&self, edge: usize) -> ArcId {
        if self.is_residual() { self.step_view.residual[edge].drawn } else { ArcId::new(edge) }
    }
}

fn join_the_same_nodes(arcs: &[ResidualArc], others: &[ResidualArc]) -> bool {
    let ends = |arc: &ResidualArc| (arc.from, arc.to);
    arcs.iter().map(ends).eq(others.iter().map(ends))
}
