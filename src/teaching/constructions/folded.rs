//! The answer of a run on the plain network, in the terms of the problem as stated.

use super::posed::PosedProblem;
use crate::network::{Amount, Cover, Item, Network, NodeId};
use crate::picture::stated_view::StatedProof;
use crate::picture::{ArcMark, StepView};
use crate::solver::stated::folding::{NodeOrigin, StatedSet, StatedWitness};
use crate::solver::{Goal, Outcome, Witness};
use crate::teaching::{Obstacle, Snapshot};

/// Its ids are those of the problem as stated, and a flow is negative where it runs backwards on an undirected edge.
#[derive(Clone, Debug, PartialEq)]
pub enum FoldedAnswer {
    /// A minimum or a maximum. A minimum has no cut if it is 0 only because it may not be negative.
    Optimum {
        goal: Goal,
        flow: Vec<Amount>,
        cut: Option<StatedSet>,
    },
    /// The fewest routes, and as many nodes or arcs of which no route can pass two.
    Covered {
        cover: Cover,
        flow: Vec<Amount>,
        antichain: Vec<Item>,
    },
    Feasible(Vec<Amount>),
    Infeasible(StatedWitness),
    /// A path from a source to a sink on which nothing has a limit.
    Unbounded(Vec<NodeId>),
}

impl FoldedAnswer {
    /// The answer at the last `snapshot` of a run on the plain network.
    pub fn of_run(posed: &PosedProblem, snapshot: &Snapshot) -> Self {
        let problem = &snapshot.setup.problem;
        let folded = |units: &[i64]| posed.folding.flow(&problem.drawn_amounts(units));
        match snapshot.outcome() {
            Some(Ok(flow)) => return Self::Feasible(folded(&flow)),
            Some(Err(witness)) => return Self::of_witness(posed, &witness),
            None => {}
        }
        Self::of_optimum(posed, snapshot, snapshot.run.cut(problem).as_deref())
    }

    /// The answer at the last `snapshot` of a run, with this cut or witness in place of the solver's.
    pub fn proven_by(posed: &PosedProblem, snapshot: &Snapshot, set: &[NodeId]) -> Self {
        if snapshot.is_phase_one() {
            Self::of_witness(posed, &Witness(set.to_vec()))
        } else {
            Self::of_optimum(posed, snapshot, Some(set))
        }
    }

    fn of_optimum(posed: &PosedProblem, snapshot: &Snapshot, side: Option<&[NodeId]>) -> Self {
        let problem = &snapshot.setup.problem;
        let flow = posed.folding.flow(&problem.drawn_amounts(&snapshot.ledger.flow));
        let is_in_cut = side.map(|side| posed.membership(side));
        if posed.is_filled_by_maximum() {
            let value = problem.scale.amount(snapshot.state().value());
            let witness = is_in_cut.and_then(|is_in_cut| posed.folding.witness_of_unfilled(value, &is_in_cut));
            return witness.map_or(Self::Feasible(flow), Self::Infeasible);
        }
        let cut = is_in_cut.map(|is_in_cut| posed.folding.set(&is_in_cut));
        match posed.stated.cover {
            Some(cover) => Self::Covered { cover, flow, antichain: antichain(&posed.stated, &cut.unwrap_or_default()) },
            None => Self::Optimum { goal: snapshot.setup.plan.goal, flow, cut },
        }
    }

    /// The answer where the plain network has no run, if the `obstacle` is one.
    pub fn of_obstacle(posed: &PosedProblem, obstacle: &Obstacle) -> Option<Self> {
        match obstacle {
            Obstacle::Infeasible(witness) => Some(Self::of_witness(posed, witness)),
            Obstacle::Unbounded(path) => {
                let is_stated = |&node: &NodeId| matches!(posed.folding.node_origin(node), NodeOrigin::Stated(_));
                Some(Self::Unbounded(path.iter().copied().filter(is_stated).collect()))
            }
            Obstacle::Faults(_) | Obstacle::Pending => None,
        }
    }

    fn of_witness(posed: &PosedProblem, Witness(nodes): &Witness) -> Self {
        Self::Infeasible(posed.folding.witness(&posed.plain, &posed.membership(nodes)))
    }

    /// The answer that the solver has found without a run. The `stated` problem must not be a cover.
    pub fn of_outcome(stated: &Network, goal: Goal, outcome: &Outcome) -> Self {
        let nodes = |names: &[String]| -> Vec<NodeId> {
            let is_named = stated.membership(names);
            stated.node_ids().filter(|&node| is_named[node]).collect()
        };
        let set = |inside, through| StatedSet { inside: nodes(inside), through: nodes(through) };
        match outcome {
            Outcome::Optimal(solution) => {
                // In a cut that leaves out all the stated nodes, the bounds of the sources are the proof.
                let has_cut = !solution.cut.is_empty() || solution.value != Amount::ZERO || goal == Goal::Maximum;
                let cut = has_cut.then(|| set(&solution.cut, &solution.cut_through));
                Self::Optimum { goal, flow: solution.flow.clone(), cut }
            }
            Outcome::Feasible(solution) => Self::Feasible(solution.flow.clone()),
            Outcome::Infeasible { witness, witness_through, lacks_flow } => {
                Self::Infeasible(StatedWitness { set: set(witness, witness_through), lacks_flow: *lacks_flow })
            }
            Outcome::Unbounded { path } => Self::Unbounded(path.iter().filter_map(|name| stated.find(name)).collect()),
        }
    }

    /// The flow on each stated arc, if there is one.
    pub fn flow(&self) -> Option<&[Amount]> {
        match self {
            Self::Optimum { flow, .. } | Self::Covered { flow, .. } | Self::Feasible(flow) => Some(flow),
            Self::Infeasible(_) | Self::Unbounded(_) => None,
        }
    }

    /// A minimum or a maximum with another `cut`, or with none. Any other answer stays as it is.
    pub fn with_cut(&self, cut: Option<StatedSet>) -> Self {
        match self {
            Self::Optimum { goal, flow, .. } => Self::Optimum { goal: *goal, flow: flow.clone(), cut },
            _ => self.clone(),
        }
    }

    pub fn step_view(&self, stated: &Network) -> StepView {
        match self {
            Self::Optimum { goal, flow, cut } => {
                let as_proof =
                    if *goal == Goal::Maximum { StatedProof::CutOfMaximum } else { StatedProof::CutOfMinimum };
                StepView::of_stated_answer(stated, Some(flow), cut.clone().map(as_proof).as_ref())
            }
            Self::Covered { flow, antichain, .. } => {
                let mut step_view = StepView::of_stated_answer(stated, Some(flow), None);
                step_view.answer.antichain.clone_from(antichain);
                step_view
            }
            Self::Feasible(flow) => StepView::of_stated_answer(stated, Some(flow), None),
            Self::Infeasible(witness) => {
                StepView::of_stated_answer(stated, None, Some(&StatedProof::Witness(witness.clone())))
            }
            Self::Unbounded(path) => view_of_unlimited_path(stated, path),
        }
    }
}

/// What the border of a cover's `cut` crosses of all that has to be covered. Nothing enters that cut.
fn antichain(stated: &Network, cut: &StatedSet) -> Vec<Item> {
    if stated.cover == Some(Cover::Nodes) {
        return cut.through.iter().copied().map(Item::Node).collect();
    }
    let is_inside = |node| cut.inside.binary_search(&node).is_ok();
    let leaving = stated.arc_ids().filter(|&arc| is_inside(stated.arcs[arc].from) && !is_inside(stated.arcs[arc].to));
    leaving.map(Item::Arc).collect()
}

fn view_of_unlimited_path(stated: &Network, path: &[NodeId]) -> StepView {
    let mut step_view = StepView::of_stated_answer(stated, None, None);
    for ends in path.windows(2) {
        let place = stated.arcs.iter().position(|arc| {
            let joins_them = [arc.from, arc.to] == ends || (arc.is_undirected && [arc.to, arc.from] == ends);
            joins_them && arc.capacity.is_none()
        });
        if let Some(place) = place {
            step_view.arcs[place].mark = ArcMark::Chosen;
        }
    }
    step_view
}
