//! Phase 1, and the three starting flows.

use super::machine::Machine;
use super::preflow::{Direction, Preflow};
use super::problem::{Link, Problem, UNLIMITED};
use super::rules::AnyRule;
use super::run::Run;
use super::step::Counts;
use super::{Algorithm, Heuristics, Start};
use crate::network::{Network, NodeId};

/// How much an unlimited arc may gain, in whole amounts, where a maximum flow would have no end.
const ENDLESS_RAISE: i64 = 5;

/// A set of nodes that must take in more than it can let out: the proof that no flow is feasible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness(pub Vec<NodeId>);

/// The flow to start from. `problem` is that of `network`, and is left as it was found.
pub fn starting_flow(network: &Network, problem: &mut Problem, start: Start) -> Result<Vec<i64>, Witness> {
    match start {
        Start::Given => {
            let given = network.arcs.iter().filter_map(|arc| problem.scale.units(arc.given_flow()));
            Ok(given.collect())
        }
        Start::Feasible => feasible(problem),
        Start::Maximum => feasible(problem).map(|flow| raised(problem, flow)),
    }
}

/// Puts every arc at its lower bound, then has the machine carry each deficit to a node with a surplus. An unlimited
/// arc from t back to s lets the value be anything from 0 up.
fn feasible(problem: &mut Problem) -> Result<Vec<i64>, Witness> {
    problem.arcs.push(Link { from: problem.sink, to: problem.source, lower: 0, capacity: UNLIMITED });
    let mut flow = problem.lower_bounds();
    let mut state = Preflow { source: NodeId::NONE, sink: NodeId::NONE, ..Preflow::new(problem, &flow) };
    problem.arcs.pop();
    flow.pop();

    balance(&mut state);
    if let Some(stuck) = state.active().next() {
        return Err(Witness(state.reachable(stuck, Direction::Against)));
    }
    state.residual.settle(&problem.arcs, &mut flow);
    Ok(flow)
}

fn balance(state: &mut Preflow) {
    let rule = if std::env::var("HL").is_ok() { Algorithm::HighestLabel } else { Algorithm::Fifo };
    let rule = AnyRule::of(rule, state.label.len()).unwrap();
    let mut machine = Machine::new(rule, Heuristics::All, state);
    machine.label(state);
    machine.enlist(state);
    let mut counts = Counts::default();
    while machine.step(state, &mut counts).is_some() {}
}

/// `flow` raised to a maximum, or by a little where there is none.
fn raised(problem: &Problem, mut flow: Vec<i64>) -> Vec<i64> {
    let capped = is_endless(problem).then(|| {
        let mut capped = problem.clone();
        for (arc, flow) in capped.arcs.iter_mut().zip(&flow).filter(|(arc, _)| arc.is_unlimited()) {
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
