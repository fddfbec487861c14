//! The starting flows.

use super::phase_one::{Feasible, Witness, find_feasible, find_quickly};
use super::problem::{Problem, UNLIMITED};
use super::run::Run;
use super::{Goal, Heuristics, Ledger, Plan, Reduction, Start, Step};
use crate::network::{Fault, Network, NodeId};

/// How much an unlimited arc may gain, in whole amounts, where a maximum flow would have no end.
const ENDLESS_RAISE: i64 = 5;

/// Why a problem has no answer to be found.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum NoAnswer {
    Infeasible(Witness),
    /// A maximum is wanted, and this path from s to t has no limit.
    Unbounded(Vec<NodeId>),
}

/// Where phase 2 begins: the problem, with its helper if it needs one, and the flow to start from.
#[derive(Clone, Debug)]
pub struct StartingFlow {
    pub problem: Problem,
    pub start: Result<Feasible, NoAnswer>,
}

impl StartingFlow {
    /// Checks the network and finds its starting flow.
    pub fn new(network: &Network, plan: Plan) -> Result<Self, Vec<Fault>> {
        StartingFlowSearch::new(network, plan).map(StartingFlowSearch::finish)
    }

    /// The same flow as the start of a maximum flow.
    fn mirrored(self) -> Self {
        let Self { mut problem, start } = self;
        problem.remove_helper();
        let start = start.and_then(|Feasible { mut flow, .. }| {
            flow.truncate(problem.arcs.len());
            problem.mirror().map_err(NoAnswer::Unbounded)?;
            Ok(Feasible::of_drawn_flow(&problem, flow))
        });
        Self { problem, start }
    }
}

/// A [`StartingFlow`] on its way. The solver's own phase 1 is quick, but what goes by paths can take n searches.
#[derive(Clone, Debug)]
pub struct StartingFlowSearch {
    problem: Problem,
    goal: Goal,
    work: Work,
}

#[derive(Clone, Debug)]
enum Work {
    Done(Result<Feasible, Witness>),
    /// A flow is being raised to a maximum, within the capacities of this problem.
    Raising(Run, Problem, Vec<i64>),
    /// Phase 1 is being run as it is watched.
    Reducing(Run, Reduction, Ledger),
}

impl StartingFlowSearch {
    /// Checks the network, and does what is quick.
    pub fn new(network: &Network, Plan { goal, start, heuristics, .. }: Plan) -> Result<Self, Vec<Fault>> {
        let mut problem = Problem::new(network, start == Start::Given)?;
        let work = match start {
            Start::Given => {
                problem.add_helper_if_needed();
                let given = network.arcs.iter().map(|arc| problem.scale.units(arc.given_flow())).collect();
                Work::Done(Ok(Feasible::of_drawn_flow(&problem, given)))
            }
            Start::PhaseOne => {
                let reduction = Reduction::new(&problem);
                let run = reduction.run();
                let ledger = Ledger::new(&run.state.residual, reduction.problem.lower_bounds());
                problem.add_helper_if_needed();
                Work::Reducing(run, reduction, ledger)
            }
            Start::Feasible => {
                problem.add_helper_if_needed();
                Work::Done(match heuristics {
                    Heuristics::All => {
                        find_quickly(&problem).map(|(flow, ..)| flow).map(|flow| Feasible::new(&problem, flow))
                    }
                    _ => find_feasible(&problem),
                })
            }
            Start::Maximum => {
                problem.add_helper_if_needed();
                match find_feasible(&problem) {
                    Ok(Feasible { flow, .. }) => {
                        let capped = capped(&problem, &flow);
                        Work::Raising(Run::maximising(&capped, &flow), capped, flow)
                    }
                    Err(witness) => Work::Done(Err(witness)),
                }
            }
        };
        Ok(Self { problem, goal, work })
    }

    /// Takes a step, and says about how many slots it has visited. `None` when there is none left.
    fn step(&mut self) -> Option<usize> {
        let (run, step) = match &mut self.work {
            Work::Done(_) => return None,
            Work::Raising(run, ..) => run.step().map(|step| (&*run, step))?,
            Work::Reducing(run, reduction, ledger) => {
                let step = run.step()?;
                ledger.record(&reduction.problem, &run.state.residual, &step);
                (&*run, step)
            }
        };
        Some(if let Step::Path(path) = step { path.slots.len() } else { run.state.residual.slot_count() })
    }

    /// Works while there is time, and says whether nothing long is left to do.
    #[cfg(feature = "programs")]
    pub fn work(&mut self, has_time: &mut impl FnMut() -> bool) -> bool {
        let mut visits = 0;
        while let Some(more) = self.step() {
            visits += more;
            if visits >= super::run::ROUND && !has_time() {
                return false;
            }
            visits %= super::run::ROUND;
        }
        true
    }

    pub fn finish(mut self) -> StartingFlow {
        while self.step().is_some() {}
        let Self { problem, goal, work } = self;
        let start = match work {
            Work::Done(start) => start,
            Work::Raising(run, capped, mut flow) => {
                run.state.residual.settle(&capped.arcs, &mut flow);
                Ok(Feasible::new(&problem, flow))
            }
            Work::Reducing(run, reduction, ledger) => {
                reduction.outcome(&problem, &run, &ledger.flow).map(|flow| Feasible::of_drawn_flow(&problem, flow))
            }
        };
        let starting_flow = StartingFlow { problem, start: start.map_err(NoAnswer::Infeasible) };
        if goal == Goal::Maximum { starting_flow.mirrored() } else { starting_flow }
    }
}

/// `problem`, made to have a maximum flow: where it has none, an unlimited arc may carry a little more than `flow`.
fn capped(problem: &Problem, flow: &[i64]) -> Problem {
    let mut capped = problem.clone();
    if problem.endless_path().is_some() {
        let drawn = capped.arcs.iter_mut().zip(flow).take(problem.drawn_arcs());
        for (arc, flow) in drawn.filter(|(arc, _)| arc.is_unlimited()) {
            arc.capacity = UNLIMITED.min(flow + ENDLESS_RAISE * problem.scale.factor());
        }
    }
    capped
}
