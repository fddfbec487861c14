//! A network together with its answer, found by the solver's fast path and not by a run.

use std::rc::Rc;

use foldhash::HashSet;

use super::bound::{ArcBound, Millionths};
use super::curve::least_repair;
use crate::error::Result;
use crate::network::{Amount, ArcId, Network, NodeId};
use crate::picture::{ArcMark, StepView};
use crate::solver::{Bound, Goal, Options, Outcome, Witness, explain};
use crate::teaching::Obstacle;

/// No more of the bounds around a witness are listed.
pub const MOST_LISTED_TERMS: usize = 6;
/// Trying each of those alone solves the network again, which must fit into a frame of a drag.
const MOST_ARCS_WITH_REPAIRS: usize = 200;

#[derive(Clone, Debug)]
pub struct SolvedNetwork {
    pub network: Rc<Network>,
    pub goal: Goal,
    pub finding: WhatIfFinding,
    /// The flow with its cut, or else what shows that there is none.
    pub step_view: StepView,
    /// The bounds whose easing betters the value.
    binding: Vec<ArcBound>,
    /// Those of the listed bounds around a witness that can make a flow feasible alone, each with the amount that does.
    pub repairs: Vec<(ArcBound, Millionths)>,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum WhatIfFinding {
    Value(Amount),
    /// The bounds around the `witness` must give by the `shortfall`.
    Infeasible {
        witness: Vec<NodeId>,
        shortfall: Amount,
    },
    Unbounded,
}

impl SolvedNetwork {
    /// `network` must have no starting flow.
    pub fn of(network: Network, goal: Goal) -> Result<Self> {
        let explained = explain(&network, goal, Options::default())?;
        let (finding, step_view) = match explained.outcome() {
            Outcome::Optimal(solution) | Outcome::Feasible(solution) => {
                let mut step_view = StepView::plain(&network);
                for (arc, &flow) in step_view.arcs.iter_mut().zip(&solution.flow) {
                    arc.flow = Some(flow);
                }
                step_view.value = Some(solution.value);
                step_view.is_mirrored = goal == Goal::Maximum;
                step_view.enclose(&network, &nodes_named(&network, &solution.cut));
                step_view.list_cut_terms(&network);
                (WhatIfFinding::Value(solution.value), step_view)
            }
            Outcome::Infeasible { witness, .. } => {
                let witness = nodes_named(&network, witness);
                let step_view = StepView::of_obstacle(&network, &Obstacle::Infeasible(Witness(witness.clone())));
                let shortfall = explained.shortfall().unwrap_or(Amount::ZERO);
                (WhatIfFinding::Infeasible { witness, shortfall }, step_view)
            }
            Outcome::Unbounded { path } => {
                let path = path.iter().filter_map(|name| network.find(name)).collect();
                (WhatIfFinding::Unbounded, StepView::of_obstacle(&network, &Obstacle::Unbounded(path)))
            }
        };
        let bounds = network.arc_ids().zip(explained.binding_bounds());
        let binding = bounds.filter_map(|(arc, bound)| Some(ArcBound { arc, bound: bound? })).collect();
        let mut solved = Self { network: Rc::new(network), goal, finding, step_view, binding, repairs: Vec::new() };
        if solved.step_view.is_witness && solved.network.arcs.len() <= MOST_ARCS_WITH_REPAIRS {
            solved.repairs = solved.find_repairs()?;
        }
        Ok(solved)
    }

    fn find_repairs(&self) -> Result<Vec<(ArcBound, Millionths)>> {
        let mut repairs = Vec::new();
        for term in self.easable_terms().take(MOST_LISTED_TERMS) {
            if let Some(amount) = least_repair(&self.network, term)? {
                repairs.push((term, amount));
            }
        }
        Ok(repairs)
    }

    /// The same answer, for a `network` that differs only in its names and positions.
    pub fn drawn_as(&self, network: Network) -> Self {
        Self { network: Rc::new(network), ..self.clone() }
    }

    /// The bounds in the sum of the cut or the witness that can be eased. A lower bound of 0 cannot.
    pub fn easable_terms(&self) -> impl Iterator<Item = ArcBound> {
        let terms = self.step_view.cut_terms.iter();
        terms.filter(|term| term.is_capacity || term.bound != Some(Amount::ZERO)).map(|term| self.bound_of(term.arc))
    }

    /// The bound of `arc` that is the more likely to matter.
    pub fn bound_of(&self, arc: ArcId) -> ArcBound {
        let is_capacity = self.step_view.cut_term(arc).map_or(self.goal == Goal::Maximum, |term| term.is_capacity);
        ArcBound { arc, bound: if is_capacity { Bound::Capacity } else { Bound::Lower } }
    }

    /// A bound that is worth trying first: the largest that holds the value back, or else the largest in the proof. It
    /// is `None` only if the network has no arcs.
    pub fn first_to_try(&self) -> Option<ArcBound> {
        let amount = |bound: &ArcBound| bound.amount_in(&self.network);
        let is_marked = |&arc: &ArcId| self.step_view.arcs[arc].mark != ArcMark::Plain;
        let mut arcs = self.network.arc_ids();
        let arc = arcs.clone().find(is_marked).or_else(|| arcs.next())?;
        let in_proof =
            self.binding.iter().copied().max_by_key(amount).or_else(|| self.easable_terms().max_by_key(amount));
        Some(in_proof.unwrap_or_else(|| self.bound_of(arc)))
    }
}

fn nodes_named(network: &Network, names: &[String]) -> Vec<NodeId> {
    let names: HashSet<&str> = names.iter().map(String::as_str).collect();
    network.node_ids().filter(|&node| names.contains(network.name(node))).collect()
}
