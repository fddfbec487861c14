//! Finding a starting flow a step at a time.

use crate::network::{Fault, Network};
use crate::solver::phase_one::{find_feasible, find_quickly};
use crate::solver::{
    Feasible, Goal, Heuristics, Ledger, Plan, Problem, Reduction, Run, Start, Step, UNLIMITED, Witness,
};

/// How much an unlimited arc may gain, in whole amounts, where a maximum flow would have no end.
const ENDLESS_RAISE: i64 = 5;

/// The search for a starting flow, which can be paused. The solver's own phase 1 is quick and is done at once, but a
/// start that is found along paths can take n searches of the network.
#[derive(Clone, Debug)]
pub struct StartingFlowSearch {
    pub(super) problem: Problem,
    pub(super) goal: Goal,
    pub(super) progress: StartProgress,
}

/// What is left to do before the starting flow is known.
#[derive(Clone, Debug)]
pub enum StartProgress {
    /// Nothing is left to do.
    Done(Result<Feasible, Witness>),
    /// `run` raises `flow` to a maximum, within the capacities of `capped`.
    Raising { run: Run, capped: Problem, flow: Vec<i64> },
    /// `run` carries out the textbook's phase 1, exactly as it does when it is watched.
    Reducing { run: Run, reduction: Reduction, ledger: Ledger },
}

impl StartingFlowSearch {
    /// Checks the network, and does the part of the search that is quick.
    pub fn new(network: &Network, plan: Plan) -> Result<Self, Vec<Fault>> {
        let mut problem = Problem::new(network, plan.start == Start::Given)?;
        let progress = match plan.start {
            Start::Given => {
                problem.add_helper_if_needed();
                let given = network.arcs.iter().map(|arc| problem.scale.units(arc.given_flow())).collect();
                StartProgress::Done(Ok(Feasible::of_drawn_flow(&problem, given)))
            }
            Start::PhaseOne => {
                // The textbook's reduction is of the network as it was drawn, so the helper is added after it.
                let progress = StartProgress::reducing(&problem);
                problem.add_helper_if_needed();
                progress
            }
            Start::Feasible => {
                problem.add_helper_if_needed();
                StartProgress::Done(any_feasible_flow(&problem, plan.heuristics))
            }
            Start::Maximum => {
                problem.add_helper_if_needed();
                StartProgress::raising(&problem)
            }
        };
        Ok(Self { problem, goal: plan.goal, progress })
    }

    /// Takes a step, and returns about how many slots it visited. Returns `None` when no step is left.
    pub(in crate::solver) fn step(&mut self) -> Option<usize> {
        match &mut self.progress {
            StartProgress::Done(_) => None,
            StartProgress::Raising { run, .. } => {
                let step = run.step()?;
                Some(slots_visited(run, &step))
            }
            StartProgress::Reducing { run, reduction, ledger } => {
                let step = run.step()?;
                ledger.record(&reduction.problem, &run.state.residual, &step);
                Some(slots_visited(run, &step))
            }
        }
    }
}

impl StartProgress {
    fn reducing(problem: &Problem) -> Self {
        let reduction = Reduction::new(problem);
        let run = reduction.run();
        let ledger = Ledger::new(&run.state.residual, reduction.problem.lower_bounds());
        Self::Reducing { run, reduction, ledger }
    }

    fn raising(problem: &Problem) -> Self {
        let flow = match find_feasible(problem) {
            Ok(feasible) => feasible.flow,
            Err(witness) => return Self::Done(Err(witness)),
        };
        let capped = capped(problem, &flow);
        Self::Raising { run: Run::maximising(&capped, &flow), capped, flow }
    }

    /// The flow that was found for `problem`. All the steps must have been taken.
    pub fn into_feasible(self, problem: &Problem) -> Result<Feasible, Witness> {
        match self {
            Self::Done(start) => start,
            Self::Raising { run, capped, mut flow } => {
                run.state.residual.settle(&capped.arcs, &mut flow);
                Ok(Feasible::new(problem, flow))
            }
            Self::Reducing { run, reduction, ledger } => {
                let flow = reduction.outcome(problem, &run, &ledger.flow)?;
                Ok(Feasible::of_drawn_flow(problem, flow))
            }
        }
    }
}

/// The solver's own phase 1. It takes the fast path only when all heuristics are allowed.
fn any_feasible_flow(problem: &Problem, heuristics: Heuristics) -> Result<Feasible, Witness> {
    if heuristics == Heuristics::All {
        let flow = find_quickly(problem)?.flow;
        Ok(Feasible::new(problem, flow))
    } else {
        find_feasible(problem)
    }
}

fn slots_visited(run: &Run, step: &Step) -> usize {
    match step {
        Step::Path(path) => path.slots.len(),
        _ => run.state.residual.slot_count(),
    }
}

/// A copy of `problem` that is sure to have a maximum flow. If `problem` has none, each unlimited arc is given a
/// capacity a little above its `flow`.
fn capped(problem: &Problem, flow: &[i64]) -> Problem {
    let mut capped = problem.clone();
    if problem.endless_path().is_some() {
        for (arc, flow) in capped.arcs[..problem.drawn_arcs()].iter_mut().zip(flow) {
            if arc.is_unlimited() {
                arc.capacity = UNLIMITED.min(flow + ENDLESS_RAISE * problem.scale.factor());
            }
        }
    }
    capped
}
