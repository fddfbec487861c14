//! Facts about a pull, or for a maximum a push.
//!
//! Under either goal, the active node j gets rid of what it has too much in the same two ways. The arcs from its
//! neighbour i to j carry less, and the arcs from j to i carry more.

use super::flow_changes::FlowChange;
use crate::solver::{Machine, Pull, Rule};
use crate::teaching::wording::Wording;

pub struct PullFacts {
    pub pull: Pull,
    /// The rule that chose the node.
    pub rule: Option<Rule>,
    pub is_arc_unlimited: bool,
    /// The changes that the residual capacity stood for before the pull.
    pub possible: PullWay,
    /// The changes that the pull has made.
    pub made: PullWay,
    /// Under deficit scaling, the limit that the receiving node sets.
    pub limit: Option<ScalingLimit>,
    /// How the pull was shared out, if it has changed several arcs.
    pub shares: Vec<FlowChange>,
    pub receiver: PullReceiver,
}

#[derive(Clone, Copy)]
pub enum PullWay {
    LessIn,
    MoreOut,
    Both,
}

#[derive(Clone, Copy)]
pub struct ScalingLimit {
    pub dominator: i64,
    /// The dominator plus the e that the receiving node had before the pull.
    pub room: i64,
}

/// The kind of node that a pull hands deficit to. The ends are those of the solver's state.
pub enum PullReceiver {
    Source,
    Sink,
    OtherNode,
}

impl PullFacts {
    pub fn of(wording: Wording, pull: Pull) -> Self {
        let snapshot = wording.snapshot;
        let machine = snapshot.run.machine();
        let dominator = machine.and_then(Machine::dominator);
        let receiver = if pull.to == snapshot.state().source {
            PullReceiver::Source
        } else if pull.to == snapshot.state().sink {
            PullReceiver::Sink
        } else {
            PullReceiver::OtherNode
        };
        let changes = &snapshot.ledger.changes;
        let has_lowered = changes.iter().any(|&(_, amount)| amount < 0);
        let has_raised = changes.iter().any(|&(_, amount)| amount > 0);
        let (can_lower, can_raise) = what_is_left(wording, pull);
        let mut shares = Vec::new();
        if changes.len() > 1 {
            shares.extend(changes.iter().map(|&(arc, amount)| FlowChange { arc, amount }));
        }
        Self {
            pull,
            rule: machine.map(Machine::rule),
            is_arc_unlimited: snapshot.residual_capacity(pull.slot).is_none(),
            possible: PullWay::of(has_lowered || can_lower, has_raised || can_raise),
            made: PullWay::of(has_lowered, has_raised),
            limit: dominator.zip(pull.room).map(|(dominator, room)| ScalingLimit { dominator, room }),
            shares,
            receiver,
        }
    }
}

impl PullWay {
    fn of(lowers: bool, raises: bool) -> Self {
        match (lowers, raises) {
            (true, true) => Self::Both,
            (false, true) => Self::MoreOut,
            (_, false) => Self::LessIn,
        }
    }
}

/// Says whether, after the pull, some arc from i to j can still be lowered, and some arc from j to i still be raised.
fn what_is_left(Wording { shown, snapshot }: Wording, pull: Pull) -> (bool, bool) {
    let mut can_lower = false;
    let mut can_raise = false;
    for id in snapshot.arcs_of_pair(pull.slot) {
        let arc = &shown.arcs[id];
        let flow = snapshot.setup.problem.scale.amount(snapshot.ledger.flow[id]);
        if arc.to == pull.node {
            can_lower |= flow > arc.lower;
        } else {
            can_raise |= arc.capacity != Some(flow);
        }
    }
    (can_lower, can_raise)
}
