//! The three starting flows.

use super::phase_one::{Feasible, Witness, find_feasible};
use super::preflow::{Direction, Preflow};
use super::problem::{Link, Problem, UNLIMITED};
use super::run::Run;
use super::{Heuristics, Start};
use crate::network::{Fault, Network};

/// How much an unlimited arc may gain, in whole amounts, where a maximum flow would have no end.
const ENDLESS_RAISE: i64 = 5;

/// Where phase 2 begins: the problem, with the helper sink if it needs one, and the flow to start from.
#[derive(Clone, Debug)]
pub struct Opening {
    pub problem: Problem,
    pub start: Result<Feasible, Witness>,
}

impl Opening {
    /// Checks the network and does phase 1.
    pub fn new(network: &Network, start: Start, heuristics: Heuristics) -> Result<Self, Vec<Fault>> {
        let mut problem = Problem::new(network, start == Start::Given)?;
        problem.add_helper_if_needed();
        let feasible = |flow: Vec<i64>| Feasible { state: Preflow::new(&problem, &flow), flow };
        let start = match start {
            Start::Given => Ok(feasible(given(network, &problem))),
            Start::Feasible => find_feasible(&problem, heuristics == Heuristics::All),
            Start::Maximum => {
                find_feasible(&problem, false).map(|found| found.flow).map(|flow| feasible(raised(&problem, flow)))
            }
        };
        Ok(Self { problem, start })
    }
}

fn given(network: &Network, problem: &Problem) -> Vec<i64> {
    let mut flow: Vec<i64> = network.arcs.iter().map(|arc| problem.scale.units(arc.given_flow())).collect();
    if problem.has_helper {
        flow.push(problem.value(&flow));
    }
    flow
}

/// `flow` raised to a maximum, or by a little where there is none.
fn raised(problem: &Problem, mut flow: Vec<i64>) -> Vec<i64> {
    let capped = is_endless(problem).then(|| {
        let mut capped = problem.clone();
        for (arc, flow) in
            capped.arcs.iter_mut().zip(&flow).take(problem.drawn_arcs()).filter(|(arc, _)| arc.is_unlimited())
        {
            arc.capacity = UNLIMITED.min(flow + ENDLESS_RAISE * problem.scale.factor());
        }
        capped
    });
    let problem = capped.as_ref().unwrap_or(problem);
    let mut run = Run::maximising(problem, &flow);
    run.finish();
    run.state.residual.settle(&problem.arcs, &mut flow);
    flow
}

/// Whether unlimited arcs alone lead from s to t, so that no flow is a maximum.
pub fn is_endless(problem: &Problem) -> bool {
    let arcs = problem.arcs.iter().filter(|arc| arc.is_unlimited()).map(|&arc| Link { lower: 0, ..arc }).collect();
    let unlimited = Problem { arcs, ..*problem };
    let state = Preflow::new(&unlimited, &unlimited.lower_bounds());
    state.reachable(problem.source, Direction::Against).contains(&problem.drawn_sink())
}
