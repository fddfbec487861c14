//! Facts about the steps that set up a preflow algorithm, and about those of its heuristics.
//!
//! The solver finds a maximum as the minimum of a mirrored problem. So "source" and "sink" here are those of the
//! solver's state, and for a maximum they are the user's sink and source.

use crate::network::{Amount, NodeId};
use crate::solver::{Direction, Labels, Path, UNREACHED};
use crate::teaching::snapshot::Snapshot;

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

/// The nodes that a global relabel has raised, by what their new labels mean.
#[derive(Default)]
pub struct GlobalFacts {
    /// All of them. Each is also in one of the lists below.
    pub raised: Vec<NodeId>,
    /// Their labels are their distances from the source.
    pub exact: Vec<NodeId>,
    /// The source does not reach them, so their labels are n plus their distances from the sink.
    pub returning: Vec<NodeId>,
    /// The source does not reach them, and the gap rule puts them in N′.
    pub set_aside: Vec<NodeId>,
    /// Neither the source nor the sink reaches them.
    pub cut_off: Vec<NodeId>,
}

impl GlobalFacts {
    pub fn of(snapshot: &Snapshot, raised: &[NodeId]) -> Self {
        let state = snapshot.state();
        let from_sink = state.distances(vec![state.sink], Direction::Along);
        let mut facts = Self { raised: raised.to_vec(), ..Self::default() };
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
