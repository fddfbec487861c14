//! The three starting flows.

use super::phase_one::{Feasible, Witness, find_feasible};
use super::preflow::{Direction, Preflow};
use super::problem::{Problem, ScaledArc, UNLIMITED};
use super::run::Run;
use super::{Heuristics, Start};
#[cfg(feature = "programs")]
use super::{run::ROUND, step::Step};
use crate::network::{Fault, Network};

/// How much an unlimited arc may gain, in whole amounts, where a maximum flow would have no end.
const ENDLESS_RAISE: i64 = 5;

/// Where phase 2 begins: the problem, with the helper sink if it needs one, and the flow to start from.
#[derive(Clone, Debug)]
pub struct StartingFlow {
    pub problem: Problem,
    pub start: Result<Feasible, Witness>,
}

impl StartingFlow {
    /// Checks the network and finds its starting flow.
    pub fn new(network: &Network, start: Start, heuristics: Heuristics) -> Result<Self, Vec<Fault>> {
        StartingFlowSearch::new(network, start, heuristics).map(StartingFlowSearch::finish)
    }
}

/// A [`StartingFlow`] on its way. Phase 1 is quick, but raising its flow to a maximum can take n searches.
#[derive(Clone, Debug)]
pub struct StartingFlowSearch {
    starting_flow: StartingFlow,
    /// The run that raises the flow, and the problem that it works on.
    raising: Option<(Run, Problem)>,
}

impl StartingFlowSearch {
    /// Checks the network and does phase 1.
    pub fn new(network: &Network, start: Start, heuristics: Heuristics) -> Result<Self, Vec<Fault>> {
        let mut problem = Problem::new(network, start == Start::Given)?;
        problem.add_helper_if_needed();
        let found = match start {
            Start::Given => Ok(Feasible::new(&problem, given(network, &problem))),
            Start::Feasible => find_feasible(&problem, heuristics == Heuristics::All),
            Start::Maximum => find_feasible(&problem, false),
        };
        let raising = found.as_ref().ok().filter(|_| start == Start::Maximum).map(|Feasible { flow, .. }| {
            let capped = capped(&problem, flow);
            (Run::maximising(&capped, flow), capped)
        });
        Ok(Self { starting_flow: StartingFlow { problem, start: found }, raising })
    }

    /// Works while there is time, and says whether nothing long is left to do.
    #[cfg(feature = "programs")]
    pub fn work(&mut self, has_time: &mut impl FnMut() -> bool) -> bool {
        let Some((run, _)) = &mut self.raising else { return true };
        let mut visits = 0;
        while let Some(step) = run.step() {
            visits += if let Step::Path(path) = step { path.slots.len() } else { run.state.residual.slot_count() };
            if visits >= ROUND && !has_time() {
                return false;
            }
            visits %= ROUND;
        }
        true
    }

    pub fn finish(self) -> StartingFlow {
        match (self.starting_flow, self.raising) {
            (StartingFlow { problem, start: Ok(Feasible { mut flow, .. }) }, Some((mut run, capped))) => {
                run.finish();
                run.state.residual.settle(&capped.arcs, &mut flow);
                StartingFlow { start: Ok(Feasible::new(&problem, flow)), problem }
            }
            (starting_flow, _) => starting_flow,
        }
    }
}

fn given(network: &Network, problem: &Problem) -> Vec<i64> {
    let mut flow: Vec<i64> = network.arcs.iter().map(|arc| problem.scale.units(arc.given_flow())).collect();
    if problem.has_helper {
        flow.push(problem.value(&flow));
    }
    flow
}

/// `problem`, made to have a maximum flow: where it has none, an unlimited arc may carry a little more than `flow`.
fn capped(problem: &Problem, flow: &[i64]) -> Problem {
    let mut capped = problem.clone();
    if is_endless(problem) {
        let drawn = capped.arcs.iter_mut().zip(flow).take(problem.drawn_arcs());
        for (arc, flow) in drawn.filter(|(arc, _)| arc.is_unlimited()) {
            arc.capacity = UNLIMITED.min(flow + ENDLESS_RAISE * problem.scale.factor());
        }
    }
    capped
}

/// Whether unlimited arcs alone lead from s to t, so that no flow is a maximum.
pub fn is_endless(problem: &Problem) -> bool {
    let arcs = problem.arcs.iter().filter(|arc| arc.is_unlimited()).map(|&arc| ScaledArc { lower: 0, ..arc }).collect();
    let unlimited = Problem { arcs, ..*problem };
    let state = Preflow::new(&unlimited, &unlimited.lower_bounds());
    state.reachable(problem.source, Direction::Against).contains(&problem.drawn_sink())
}
