//! Phase 1: a feasible flow, or the proof that there is none.

use super::algorithm::Rule;
use super::machine::Machine;
use super::preflow::{Direction, Preflow, UNREACHED};
use super::problem::{Problem, ScaledArc, UNLIMITED};
use super::quick::Quick;
use super::residual::{Slot, SlotId};
use super::step::Counts;
use super::{Heuristics, Labels};
use crate::network::NodeId;

/// A feasible flow on each arc, and the same as the solver sees it.
#[derive(Clone, Debug)]
pub struct Feasible {
    pub flow: Vec<i64>,
    pub state: Preflow,
}

impl Feasible {
    pub fn new(problem: &Problem, flow: Vec<i64>) -> Self {
        Self { state: Preflow::new(problem, &flow), flow }
    }

    /// From the `flow` on the arcs that the user drew. A helper's arc carries the value.
    pub fn of_drawn_flow(problem: &Problem, mut flow: Vec<i64>) -> Self {
        if problem.has_helper {
            flow.push(problem.deficits(&flow)[problem.drawn_source()]);
        }
        Self::new(problem, flow)
    }
}

/// A set of nodes that must take in more than it can let out: the proof that no flow is feasible.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Witness(pub Vec<NodeId>);

/// Puts every arc at its lower bound, and has the machine carry the deficits to the nodes with a surplus.
///
/// What cannot get there directly must leave through t and come back in through s, so its total is the least value
/// that a flow can have. A second pass sends just that much through. No arc may leave the problem's sink.
///
/// Traces and share links count steps from this very flow, so it must never change.
pub fn find_feasible(problem: &Problem) -> Result<Feasible, Witness> {
    let (source, sink) = (problem.source, problem.sink);
    let mut flow = problem.lower_bounds();
    let mut state = without_ends(problem, &flow);
    let value = balance(&mut state);
    state.deficit[source] -= value;
    state.deficit[sink] += value;
    if balance(&mut state) > 0 {
        drop(state);
        return Err(witness(problem, |circular| {
            let mut state = without_ends(circular, &circular.lower_bounds());
            balance(&mut state);
            state
        }));
    }
    state.residual.settle(&problem.arcs, &mut flow);
    (state.deficit[source], state.deficit[sink]) = (value, -value);
    state.label.fill(UNREACHED);
    Ok(Feasible { flow, state: Preflow { source, sink, ..state } })
}

/// The same by [`Quick`], which may find another flow. Gives that flow, its value, and the finished search.
pub fn find_quickly(problem: &Problem) -> Result<(Vec<i64>, i64, Quick), Witness> {
    let mut flow = problem.lower_bounds();
    let mut quick = Quick::new(problem, &flow);
    let Some(value) = quick.finish() else {
        drop(quick);
        return Err(witness(problem, |circular| {
            let mut flow = circular.lower_bounds();
            let mut quick = Quick::new(circular, &flow);
            quick.finish_round();
            quick.settle(circular, &mut flow);
            without_ends(circular, &flow)
        }));
    };
    quick.settle(problem, &mut flow);
    Ok((flow, value, quick))
}

/// With an unlimited arc from t back to s, the places that a deficit can still reach when it is stuck are a witness.
fn witness(problem: &Problem, balanced: impl FnOnce(&Problem) -> Preflow) -> Witness {
    let mut circular = problem.clone();
    circular.arcs.push(ScaledArc { from: problem.sink, to: problem.source, lower: 0, capacity: UNLIMITED });
    let state = balanced(&circular);
    let mut nodes = state.active().next().map(|stuck| state.reachable(stuck, Direction::Against)).unwrap_or_default();
    nodes.retain(|&node| !(problem.has_helper && node == problem.sink));
    Witness(nodes)
}

fn without_ends(problem: &Problem, flow: &[i64]) -> Preflow {
    Preflow { source: NodeId::NONE, sink: NodeId::NONE, ..Preflow::new(problem, flow) }
}

/// Moves as much deficit as can be moved to the nodes with a surplus, and gives the total that is left.
fn balance(state: &mut Preflow) -> i64 {
    feed_neighbours(state);
    if state.active().next().is_none() {
        return 0;
    }
    // With deficits all over the network, FIFO needs fewer operations than highest-label does.
    let mut machine = Machine::new(Rule::Fifo, Heuristics::All, state);
    machine.label(state, Labels::Exact);
    machine.enlist(state);
    let mut counts = Counts::default();
    while machine.step(state, &mut counts).is_some() {}
    -state.active().map(|node| state.deficit[node]).sum::<i64>()
}

/// Gives each node's deficit to its neighbours with a surplus, and to each no more than that. The machine would hand
/// all of it to the first.
fn feed_neighbours(state: &mut Preflow) {
    for node in state.nodes() {
        let mut next = state.residual.first_slot(node);
        while state.deficit[node] < 0 {
            let is_hungry = |(_, slot): &(SlotId, &Slot)| (slot.residual > 0) & (state.deficit[slot.tail] > 0);
            let Some((id, &slot)) = state.residual.entering_from(node, next).find(is_hungry) else { break };
            state.pull(node, id, slot.residual.min(-state.deficit[node]).min(state.deficit[slot.tail]));
            next = id;
        }
    }
}
