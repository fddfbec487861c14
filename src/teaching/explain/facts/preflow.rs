//! Facts about the steps of the preflow algorithms and their heuristics.
//!
//! The solver finds a maximum as the minimum of a mirrored problem. So "source" and "sink" here are those of the
//! solver's state, and for a maximum they are the user's sink and source.

use super::flow_changes::{FlowChange, unexpected_changes};
use crate::network::{Amount, NodeId};
use crate::solver::{Direction, Labels, Machine, Path, Pull, Rule, SlotId, UNREACHED};
use crate::teaching::snapshot::Snapshot;
use crate::teaching::wording::Wording;

/// How the nodes got their first labels.
pub enum LabelFacts {
    Zero,
    Exact { unreached: Vec<NodeId>, reached_sink: bool },
}

impl LabelFacts {
    pub fn of(snapshot: &Snapshot, reached_sink: bool) -> Self {
        if snapshot.setup.plan.labels == Labels::Zero {
            return Self::Zero;
        }
        let state = snapshot.state();
        let unreached = state.nodes().filter(|&node| state.label[node] == state.n()).collect();
        Self::Exact { unreached, reached_sink }
    }
}

pub struct LoweringFacts {
    pub active: Vec<NodeId>,
    /// For a maximum, this says whether arcs into the user's source were lowered as those out of it were filled.
    pub has_lowered_an_arc: bool,
}

impl LoweringFacts {
    pub fn of(snapshot: &Snapshot) -> Self {
        Self {
            active: snapshot.state().active().collect(),
            has_lowered_an_arc: snapshot.ledger.changes.iter().any(|&(_, change)| change < 0),
        }
    }
}

pub struct PhaseFacts {
    pub dominator: i64,
    /// The solver's unit, if decimals in the network make it less than 1.
    pub unit: Option<Amount>,
    /// The nodes with a large deficit.
    pub large: Vec<NodeId>,
}

impl PhaseFacts {
    pub fn of(snapshot: &Snapshot, dominator: i64) -> Self {
        let scale = snapshot.setup.problem.scale;
        Self {
            dominator,
            unit: if scale.factor() == 1 { None } else { Some(scale.amount(1)) },
            large: snapshot.run.machine().map(|machine| machine.turns(snapshot.state())).unwrap_or_default(),
        }
    }
}

pub struct PullFacts {
    pub pull: Pull,
    /// The rule that chose the node.
    pub rule: Option<Rule>,
    pub is_arc_unlimited: bool,
    /// Under deficit scaling, the limit that the receiving node sets.
    pub limit: Option<ScalingLimit>,
    pub changes: Vec<FlowChange>,
    pub receiver: PullReceiver,
}

#[derive(Clone, Copy)]
pub struct ScalingLimit {
    pub dominator: i64,
    /// The dominator plus the e that the receiving node had before the pull.
    pub room: i64,
}

/// The kind of node that a pull hands deficit to.
pub enum PullReceiver {
    Source,
    Sink,
    OtherNode,
}

impl PullFacts {
    pub fn of(snapshot: &Snapshot, pull: Pull) -> Self {
        let machine = snapshot.run.machine();
        let dominator = machine.and_then(Machine::dominator);
        let receiver = if pull.to == snapshot.state().source {
            PullReceiver::Source
        } else if pull.to == snapshot.state().sink {
            PullReceiver::Sink
        } else {
            PullReceiver::OtherNode
        };
        Self {
            pull,
            rule: machine.map(Machine::rule),
            is_arc_unlimited: snapshot.residual_capacity(pull.slot).is_none(),
            limit: dominator.zip(pull.room).map(|(dominator, room)| ScalingLimit { dominator, room }),
            changes: unexpected_changes(snapshot, 1),
            receiver,
        }
    }
}

pub struct RelabelFacts {
    pub node: NodeId,
    pub old: u32,
    pub new: u32,
    /// The rule that chose the node.
    pub rule: Option<Rule>,
    /// The nodes with a residual arc into the relabelled one.
    pub neighbours: Vec<NodeId>,
    /// An arc with no residual capacity from a still lower node. A reader of the picture may ask why it does not count.
    pub used_up_arc: Option<SlotId>,
    pub consequence: Option<RelabelConsequence>,
}

pub enum RelabelConsequence {
    /// The label has reached n, and the gap rule puts the node in N′.
    SetAside,
    /// The label has reached n, so the node's deficit has to go back to the sink.
    DeficitGoesBack,
    NowAdmissible(SlotId),
}

impl RelabelFacts {
    pub fn of(wording: Wording, node: NodeId, old: u32, new: u32) -> Self {
        let snapshot = wording.snapshot;
        let state = snapshot.state();
        let has_reached_n = old < state.n() && new >= state.n();
        let consequence = if !has_reached_n {
            state.admissible(node).next().map(RelabelConsequence::NowAdmissible)
        } else if snapshot.setup.plan.heuristics.gap() {
            Some(RelabelConsequence::SetAside)
        } else {
            Some(RelabelConsequence::DeficitGoesBack)
        };
        let mut entering = state.residual.entering(node);
        let used_up = entering.find(|(_, slot)| slot.residual == 0 && state.label[slot.tail] + 1 < new);
        Self {
            node,
            old,
            new,
            rule: snapshot.run.machine().map(Machine::rule),
            neighbours: wording.neighbours(node),
            used_up_arc: used_up.map(|(id, _)| id),
            consequence,
        }
    }
}

/// The nodes that a global relabel has raised, by what their new labels mean.
#[derive(Default)]
pub struct GlobalFacts {
    /// Their labels are their distances from the source.
    pub exact: Vec<NodeId>,
    /// The source does not reach them, so their labels are n plus their distances from the sink.
    pub returning: Vec<NodeId>,
    /// The source does not reach them, and the gap rule puts them in N′.
    pub set_aside: Vec<NodeId>,
    /// Neither the source nor the sink reaches them.
    pub cut_off: Vec<NodeId>,
    pub has_none_risen: bool,
}

impl GlobalFacts {
    pub fn of(snapshot: &Snapshot, raised: &[NodeId]) -> Self {
        let state = snapshot.state();
        let from_sink = state.distances(vec![state.sink], Direction::Along);
        let mut facts = Self { has_none_risen: raised.is_empty(), ..Self::default() };
        for &node in raised {
            if state.label[node] < state.n() {
                facts.exact.push(node);
            } else if snapshot.setup.plan.heuristics.gap() {
                facts.set_aside.push(node);
            } else if from_sink[node] != UNREACHED {
                facts.returning.push(node);
            } else {
                facts.cut_off.push(node);
            }
        }
        facts
    }
}

/// A path or a cycle on which cancelled flow is put back.
pub struct RestoreFacts {
    /// The first is the node whose deficit is being returned.
    pub nodes: Vec<NodeId>,
    pub amount: i64,
    pub is_cycle: bool,
}

impl RestoreFacts {
    pub fn of(snapshot: &Snapshot, path: &Path) -> Self {
        let nodes = path.nodes(&snapshot.state().residual);
        Self { is_cycle: nodes.first() == nodes.last(), amount: path.amount, nodes }
    }
}
