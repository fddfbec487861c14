//! Phase 1: a feasible flow, or the proof that there is none.

use super::residual::Slot;
use super::{
    Counts, Direction, Heuristics, Labels, Machine, Preflow, Problem, Quick, Rule, ScaledArc, SlotId, UNLIMITED,
    UNREACHED,
};
use crate::network::NodeId;

/// A feasible flow in two forms: as an amount on each arc, and as the state that a run starts from.
#[derive(Clone, Debug)]
pub struct Feasible {
    pub flow: Vec<i64>,
    pub state: Preflow,
}

impl Feasible {
    pub fn new(problem: &Problem, flow: Vec<i64>) -> Self {
        Self { state: Preflow::new(problem, &flow), flow }
    }

    /// Takes the `flow` on the arcs that the user drew. If there is a helper, its arc is given the flow's value.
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
    let Problem { source, sink, .. } = *problem;
    let mut flow = problem.lower_bounds();
    let mut state = without_ends(problem, &flow);
    let value = balance(&mut state);
    state.deficit[source] -= value;
    state.deficit[sink] += value;
    if balance(&mut state) > 0 {
        drop(state);
        return Err(find_witness(problem, balanced_by_machine));
    }
    state.residual.settle(&problem.arcs, &mut flow);
    state.deficit[source] = value;
    state.deficit[sink] = -value;
    state.label.fill(UNREACHED);
    Ok(Feasible { flow, state: Preflow { source, sink, ..state } })
}

/// What the fast path finds.
pub struct MinimumFlow {
    pub flow: Vec<i64>,
    pub value: i64,
    /// The finished solver, which can still be asked for the cut.
    pub solver: Quick,
}

/// Like [`find_feasible`], by the fast path. The value is the same, but the flow may be another.
pub fn find_quickly(problem: &Problem) -> Result<MinimumFlow, Witness> {
    let mut flow = problem.lower_bounds();
    let mut solver = Quick::new(problem, &flow);
    let Some(value) = solver.finish() else {
        drop(solver);
        return Err(find_witness(problem, balanced_quickly));
    };
    solver.settle(problem, &mut flow);
    Ok(MinimumFlow { flow, value, solver })
}

/// Finds the proof for a problem that has no feasible flow. It adds an unlimited arc from t back to s and balances the
/// network as far as possible. The nodes that a remaining deficit can still reach are then a witness.
fn find_witness(problem: &Problem, balanced: fn(&Problem) -> Preflow) -> Witness {
    let mut circulation = problem.clone();
    circulation.arcs.push(ScaledArc { from: problem.sink, to: problem.source, lower: 0, capacity: UNLIMITED });
    let state = balanced(&circulation);
    let Some(stuck) = state.active().next() else { return Witness(Vec::new()) };
    let mut nodes = state.reachable(stuck, Direction::Against);
    if problem.has_helper {
        nodes.retain(|&node| node != problem.sink);
    }
    Witness(nodes)
}

/// The state in which the machine can move no more deficit, starting from the lower bounds.
fn balanced_by_machine(problem: &Problem) -> Preflow {
    let mut state = without_ends(problem, &problem.lower_bounds());
    balance(&mut state);
    state
}

/// The state in which the fast path can move no more deficit, starting from the lower bounds.
fn balanced_quickly(problem: &Problem) -> Preflow {
    let mut flow = problem.lower_bounds();
    let mut solver = Quick::new(problem, &flow);
    solver.finish_round();
    solver.settle(problem, &mut flow);
    without_ends(problem, &flow)
}

/// The state of `flow` with the source and the sink treated as ordinary nodes.
fn without_ends(problem: &Problem, flow: &[i64]) -> Preflow {
    Preflow { source: NodeId::NONE, sink: NodeId::NONE, ..Preflow::new(problem, flow) }
}

/// Moves as much deficit as can be moved to the nodes with a surplus, and gives the total that is left.
fn balance(state: &mut Preflow) -> i64 {
    pull_to_adjacent_surpluses(state);
    if state.active().next().is_none() {
        return 0;
    }
    // With deficits all over the network, FIFO needs fewer operations than highest-label does.
    let mut machine = Machine::new(Rule::Fifo, Heuristics::All, state);
    machine.set_first_labels(state, Labels::Exact);
    machine.list_eligible_nodes(state);
    let mut counts = Counts::default();
    while machine.step(state, &mut counts).is_some() {}
    -state.active().map(|node| state.deficit[node]).sum::<i64>()
}

/// Gives each node's deficit to its neighbours with a surplus, and to each no more than that. The machine would hand
/// all of it to the first.
fn pull_to_adjacent_surpluses(state: &mut Preflow) {
    for node in state.nodes() {
        let mut next = state.residual.first_slot(node);
        while state.deficit[node] < 0 {
            let can_absorb = |(_, slot): &(SlotId, &Slot)| (slot.residual > 0) & (state.deficit[slot.tail] > 0);
            let Some((id, &slot)) = state.residual.entering_from(node, next).find(can_absorb) else { break };
            let amount = slot.residual.min(-state.deficit[node]).min(state.deficit[slot.tail]);
            state.pull(node, id, amount);
            next = id;
        }
    }
}
