//! A network together with its answer, found by the solver's fast path and not by a run.

use std::rc::Rc;

use foldhash::HashSet;

use super::bound::{ItemBound, Millionths};
use super::curve::least_repair;
use crate::error::Result;
use crate::network::{Amount, ArcId, Item, Network, NodeId};
use crate::picture::proof_terms::NodeTermKind;
use crate::picture::{ArcMark, StepView};
use crate::solver::{Bound, Goal, Options, Outcome, Witness, explain};
use crate::teaching::Obstacle;
use crate::teaching::constructions::FoldedAnswer;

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
    binding: Vec<ItemBound>,
    /// Those of the listed bounds around a witness that can make a flow feasible alone, each with the amount that does.
    pub repairs: Vec<(ItemBound, Millionths)>,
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

impl WhatIfFinding {
    fn of_folded(answer: FoldedAnswer, step_view: &StepView) -> Self {
        match (answer, step_view.value) {
            (FoldedAnswer::Infeasible(witness), _) => Self::Infeasible {
                witness: witness.set.inside,
                shortfall: step_view.cut_total().unwrap_or(Amount::ZERO),
            },
            (_, Some(value)) => Self::Value(value),
            (_, None) => Self::Unbounded,
        }
    }
}

impl SolvedNetwork {
    /// `network` must have no starting flow.
    pub fn of(network: Network, goal: Goal) -> Result<Self> {
        let explained = explain(&network, goal, Options::default())?;
        let (finding, step_view) = match explained.outcome() {
            outcome if !network.is_plain() => {
                let answer = FoldedAnswer::of_outcome(&network, goal, outcome);
                let step_view = answer.step_view(&network);
                (WhatIfFinding::of_folded(answer, &step_view), step_view)
            }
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
        let of_arcs = network.arc_ids().map(Item::Arc).zip(explained.binding_bounds());
        let of_nodes = network.node_ids().map(Item::Node).zip(explained.binding_node_bounds());
        let binding =
            of_arcs.chain(of_nodes).filter_map(|(item, bound)| Some(ItemBound { item, bound: bound? })).collect();
        let mut solved = Self { network: Rc::new(network), goal, finding, step_view, binding, repairs: Vec::new() };
        if solved.step_view.is_witness && solved.network.arcs.len() <= MOST_ARCS_WITH_REPAIRS {
            solved.repairs = solved.find_repairs()?;
        }
        Ok(solved)
    }

    fn find_repairs(&self) -> Result<Vec<(ItemBound, Millionths)>> {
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
    pub fn easable_terms(&self) -> impl Iterator<Item = ItemBound> {
        self.terms().filter(|term| term.bound == Bound::Capacity || term.amount_in(&self.network) != Some(0))
    }

    /// The bounds in the sum of the cut or the witness.
    fn terms(&self) -> impl Iterator<Item = ItemBound> {
        let of_arcs = self.step_view.cut_terms.iter().map(|term| (Item::Arc(term.arc), term.is_capacity));
        let of_nodes = self.step_view.node_terms.iter();
        let of_nodes = of_nodes.filter(|term| !matches!(term.kind, NodeTermKind::Supply | NodeTermKind::Demand));
        let terms = of_arcs.chain(of_nodes.map(|term| (Item::Node(term.node), term.is_capacity)));
        terms.map(|(item, is_capacity)| ItemBound {
            item,
            bound: if is_capacity { Bound::Capacity } else { Bound::Lower },
        })
    }

    /// The bound of `item` that is the more likely to matter.
    pub fn bound_of(&self, item: Item) -> ItemBound {
        let usual = ItemBound { item, bound: self.goal.pick(Bound::Lower, Bound::Capacity) };
        self.terms().find(|term| term.item == item).unwrap_or(usual).or_capacity(&self.network)
    }

    /// A bound that is worth trying first: the largest that holds the value back, or else the largest in the proof. It
    /// is `None` only if the network has no arcs.
    pub fn first_to_try(&self) -> Option<ItemBound> {
        let amount = |bound: &ItemBound| bound.amount_in(&self.network);
        let is_marked = |&arc: &ArcId| self.step_view.arcs[arc].mark != ArcMark::Plain;
        let mut arcs = self.network.arc_ids();
        let arc = arcs.clone().find(is_marked).or_else(|| arcs.next())?;
        let in_proof =
            self.binding.iter().copied().max_by_key(amount).or_else(|| self.easable_terms().max_by_key(amount));
        Some(in_proof.unwrap_or_else(|| self.bound_of(Item::Arc(arc))))
    }
}

fn nodes_named(network: &Network, names: &[String]) -> Vec<NodeId> {
    let names: HashSet<&str> = names.iter().map(String::as_str).collect();
    network.node_ids().filter(|&node| names.contains(network.name(node))).collect()
}
