//! The motion between two pictures of one problem, of which one has more constructions than the other.

use std::rc::Rc;

use crate::network::{Item, NodeId};
use crate::page::shared::Shared;
use crate::picture::geometry::{Geometry, Route};
use crate::picture::{Diagram, StepView};
use crate::solver::stated::folding::{ArcOrigin, NodeOrigin};
use crate::teaching::constructions::PosedProblem;

/// With more arcs than this, the picture changes at once.
const MOST_MOVING_ARCS: usize = 2000;

pub struct Morph {
    /// The picture that has more nodes and arcs. It is the one that is drawn all the way.
    fuller: Diagram,
    /// Its nodes and arcs where the other picture has them. What that lacks is tucked away in what it comes from.
    tucked: Geometry,
    /// Whether the motion ends in the fuller picture.
    is_unfolding: bool,
}

impl Morph {
    /// Gives `None` if the two pictures have the same nodes and arcs, or cannot be moved into each other.
    pub fn between(departed: &Diagram, reached: &Diagram, posed: &PosedProblem) -> Option<Self> {
        let size = |diagram: &Diagram| (diagram.shown.nodes.len(), diagram.shown.arcs.len());
        let is_unfolding = size(departed) < size(reached);
        let (barer, fuller) = if is_unfolding { (departed, reached) } else { (reached, departed) };
        // Phase 1's reduction is a construction of another kind, and the residual network has other arcs.
        let is_comparable = |diagram: &Diagram| !diagram.is_residual() && !diagram.step_view.is_reduction();
        if size(barer) == size(fuller) || fuller.shown.arcs.len() > MOST_MOVING_ARCS {
            return None;
        }
        if !is_comparable(barer) || !is_comparable(fuller) {
            return None;
        }
        let step_view = without_proof(&fuller.step_view);
        let tucked = tucked(fuller, &barer.geometry, posed);
        Some(Self { fuller: Diagram { step_view, ..fuller.clone() }, tucked, is_unfolding })
    }

    /// The picture when a `share` of the motion has passed.
    pub fn at(&self, share: f64) -> Shared<Diagram> {
        let unfolded_share = if self.is_unfolding { share } else { 1.0 - share };
        let geometry = self.fuller.geometry.grown_from(&self.tucked, unfolded_share);
        Shared::new(self.fuller.with_geometry(Rc::new(geometry)))
    }
}

/// A cut's region and its sum would only flicker while the nodes merge.
fn without_proof(step_view: &StepView) -> StepView {
    let mut step_view = StepView { cut_terms: Vec::new(), ..step_view.clone() };
    for node in &mut step_view.nodes {
        node.is_inside = false;
    }
    step_view
}

/// An exit lies on its node, and an opposite arc on its edge. Any other new node or arc has shrunk to a point.
fn tucked(fuller: &Diagram, barer: &Geometry, posed: &PosedProblem) -> Geometry {
    let mut tucked = barer.clone();
    for node in NodeId::all(fuller.shown.nodes.len()).skip(barer.discs.len()) {
        // The run may have added a helper of its own, which is not in the plain network.
        let origin = posed.plain.has(Item::Node(node)).then(|| posed.folding.node_origin(node));
        tucked.discs.push(match origin {
            Some(NodeOrigin::Exit(entry)) => barer.discs[entry],
            _ => fuller.geometry.discs[node].shrunk(),
        });
    }
    for arc in fuller.shown.arc_ids().skip(barer.routes.len()) {
        let origin = posed.plain.has(Item::Arc(arc)).then(|| posed.folding.arc_origin(arc));
        let route: Route = match origin {
            Some(ArcOrigin::Opposite(edge)) => barer.routes[edge].turned_round(),
            _ => fuller.geometry.routes[arc].shrunk_to(tucked.discs[fuller.shown.arcs[arc].from].centre),
        };
        tucked.routes.push(route);
    }
    tucked
}
