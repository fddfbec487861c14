//! The optimal value as a function of one bound.
//!
//! A bound is a term of any cut at most once. So as the bound is tightened, the value stays the same up to a corner,
//! and from there changes by one for each unit, up to a limit past which no flow is feasible.
//!
//! Both points are read off the network in which the bound is fully eased. The corner is the tightest bound that some
//! optimal flow of that network meets, and the limit is the tightest that any of its feasible flows meets.

use super::bound::{ItemBound, Millionths};
use crate::error::Result;
use crate::network::{Amount, ArcId, Item, Network, NodeId, refusal};
use crate::solver::stated::folding::ArcOrigin;
use crate::solver::stated::plain_form::PlainForm;
use crate::solver::{Bound, Explained, Goal, Options, Outcome, explain, solve_for};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BoundCurve {
    pub bound: Bound,
    pub goal: Goal,
    pub shape: CurveShape,
    /// The tightest bound at which a flow is feasible. It is `None` if a lower bound can rise for ever, and if no flow
    /// is feasible at all.
    pub limit: Option<Millionths>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum CurveShape {
    /// No flow is feasible, whatever this bound is.
    Infeasible,
    /// Wherever a flow is feasible, there is no maximum.
    Unbounded,
    /// Wherever a flow is feasible, the value is this.
    Flat { value: Millionths },
    /// The curve has `value` on the eased side of the bound `at`, and slopes on the other side.
    Corner { at: Millionths, value: Millionths },
    /// The curve slopes everywhere. It has `value` where the bound is fully eased, or else where it is tightest.
    Slope { at: Millionths, value: Millionths },
}

/// Why a curve has no value over a stretch of bounds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StretchKind {
    Infeasible,
    Unbounded,
    /// The lower bound would be above the capacity.
    PastOtherBound,
}

impl BoundCurve {
    /// The `goal` must be a minimum or a maximum.
    ///
    /// # Errors
    /// If the network has a fault.
    pub fn of(network: &Network, chosen: ItemBound, goal: Goal) -> Result<Self> {
        let bound = chosen.bound;
        let Eased { network: eased, supply } = Eased::of(network, chosen)?;
        let feasible = explain(&eased, Goal::Feasible, Options::default())?;
        if feasible.outcome().solution().is_none() {
            return Ok(Self { bound, goal, shape: CurveShape::Infeasible, limit: None });
        }
        let limit = tightest_met(&feasible, bound);
        let optimal = explain(&eased, goal, Options::default())?;
        let shape = match optimal.outcome().value().map(|value| value.millionths() - supply) {
            Some(value) => match tightest_met(&optimal, bound) {
                corner if corner == limit => CurveShape::Flat { value },
                Some(0) if bound == Bound::Lower => CurveShape::Slope { at: 0, value },
                Some(at) => CurveShape::Corner { at, value },
                None => CurveShape::Flat { value },
            },
            None => shape_without_eased_maximum(eased.clone(), bound, limit, supply)?,
        };
        Ok(Self { bound, goal, shape, limit })
    }

    /// By how much the bound `amount` is tighter than the bound `other`. It is negative if `amount` is the easier.
    fn tightening(self, amount: Millionths, other: Millionths) -> Millionths {
        match self.bound {
            Bound::Lower => amount - other,
            Bound::Capacity => other - amount,
        }
    }

    pub fn is_feasible_at(self, amount: Millionths) -> bool {
        self.shape != CurveShape::Infeasible && self.limit.is_none_or(|limit| self.tightening(amount, limit) <= 0)
    }

    /// The optimal value where the bound is `amount`, if there is one.
    pub fn value_at(self, amount: Millionths) -> Option<Millionths> {
        if !self.is_feasible_at(amount) {
            return None;
        }
        // A tighter bound raises a minimum, and lowers a maximum.
        let sign = if self.goal == Goal::Maximum { -1 } else { 1 };
        match self.shape {
            CurveShape::Infeasible | CurveShape::Unbounded => None,
            CurveShape::Flat { value } => Some(value),
            CurveShape::Corner { at, value } => Some(value + sign * self.tightening(amount, at).max(0)),
            CurveShape::Slope { at, value } => Some(value + sign * self.tightening(amount, at)),
        }
    }

    pub fn corner(self) -> Option<Millionths> {
        if let CurveShape::Corner { at, .. } = self.shape { Some(at) } else { None }
    }

    /// The bounds at which something changes: the corner and the limit.
    pub fn landmarks(self) -> impl Iterator<Item = Millionths> {
        self.corner().into_iter().chain(self.limit)
    }
}

/// The amount to which the `chosen` bound alone must be eased for a flow to be feasible, if there is one.
pub fn least_repair(network: &Network, chosen: ItemBound) -> Result<Option<Millionths>> {
    let eased = Eased::of(network, chosen)?.network;
    Ok(tightest_met(&explain(&eased, Goal::Feasible, Options::default())?, chosen.bound))
}

/// A network in which the chosen bound is fully eased. It is on the first arc, since ranges are found in order.
struct Eased {
    network: Network,
    /// By how much the values of that network are above those of the problem as stated.
    supply: Millionths,
}

impl Eased {
    fn of(stated: &Network, chosen: ItemBound) -> Result<Self> {
        let (mut eased, arc) = match chosen.item {
            Item::Arc(arc) => (Self { network: stated.without_flows(), supply: 0 }, arc),
            Item::Node(node) => Self::with_arc_for(stated, node)?,
        };
        let arcs = &mut eased.network.arcs;
        arcs.swap(0, arc.index());
        match chosen.bound {
            Bound::Lower => arcs[0].lower = Amount::ZERO,
            Bound::Capacity => arcs[0].capacity = None,
        }
        Ok(eased)
    }

    /// The plain network, with the arc of it that has the bounds of `node`.
    fn with_arc_for(stated: &Network, node: NodeId) -> Result<(Self, ArcId)> {
        let terms = stated.nodes[node].terms;
        let mut bounded = stated.without_flows();
        // Only a node with bounds gets such an arc, and a drag may have taken its last bound away.
        bounded.nodes[node].terms.capacity = Some(terms.lower);
        let PlainForm { mut network, folding } = PlainForm::of(&bounded).map_err(|faults| refusal(stated, &faults))?;
        let wanted = if stated.is_source(node) {
            ArcOrigin::FromSource(node)
        } else if stated.is_sink(node) {
            ArcOrigin::ToSink(node)
        } else {
            ArcOrigin::Through(node)
        };
        let (arc, _) =
            folding.added_arcs().find(|&(_, origin)| origin == wanted).expect("the node has been given bounds");
        network.arcs[arc].capacity = terms.capacity;
        Ok((Self { network, supply: -folding.value(Amount::ZERO).millionths() }, arc))
    }
}

/// The tightest `bound` on the first arc that one of the `explained` flows meets.
fn tightest_met(explained: &Explained, bound: Bound) -> Option<Millionths> {
    let range = explained.flow_ranges().next()?;
    match bound {
        Bound::Lower => range.most.map(Amount::millionths),
        Bound::Capacity => {
            // An undirected edge has to hold its flow whichever way that runs.
            let forwards = if range.has_no_least { 0 } else { range.least.millionths() };
            let backwards = range.most.map_or(0, |most| -most.millionths());
            Some(forwards.max(backwards).max(0))
        }
    }
}

/// The `eased` network has a path with no limit. The curve slopes if the eased capacity is on every such path.
fn shape_without_eased_maximum(
    mut eased: Network,
    bound: Bound,
    limit: Option<Millionths>,
    supply: Millionths,
) -> Result<CurveShape> {
    let Some(tightest) = limit.and_then(Amount::from_millionths) else { return Ok(CurveShape::Unbounded) };
    ItemBound::of_arc(ArcId::new(0), bound).set_in(&mut eased, tightest);
    Ok(match solve_for(&eased, Goal::Maximum, Options::default())? {
        Outcome::Optimal(solution) => {
            CurveShape::Slope { at: tightest.millionths(), value: solution.value.millionths() - supply }
        }
        _ => CurveShape::Unbounded,
    })
}
