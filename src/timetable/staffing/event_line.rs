//! The starts of the tasks at one place, or their ends, as a path of nodes along which workers can wait.

use super::network::{SINK, SOURCE, StaffingNetwork};
use crate::network::NodeId;
use crate::timetable::{Task, Time};

/// A time, with a rank that orders the events at that time.
///
/// The ends of ordinary tasks come first, and their starts last. Between them come the tasks of no length, in the
/// table's order. If those could follow each other in any order, flow could circle among them with no worker.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct RankedTime {
    time: Time,
    rank: u32,
}

impl RankedTime {
    pub fn start_of(task: &Task, index: usize) -> Self {
        let rank = if task.start == task.end { 2 * index as u32 + 1 } else { u32::MAX };
        Self { time: task.start, rank }
    }

    pub fn end_of(task: &Task, index: usize) -> Self {
        let rank = if task.start == task.end { 2 * index as u32 + 2 } else { 0 };
        Self { time: task.end, rank }
    }

    /// The time that is `gap` later. After any wait at all, a worker is ready for every task that starts then.
    pub fn after(self, gap: Time) -> Self {
        if gap == 0 { self } else { Self { time: self.time + gap, rank: 0 } }
    }
}

/// The start or the end of a task.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
pub struct TaskEvent {
    pub at: RankedTime,
    pub task: usize,
}

/// The starts or the ends at one place, in order of time.
#[derive(Clone, Default)]
pub struct EventLine {
    pub events: Vec<TaskEvent>,
    /// For each event, whether a transfer leaves or joins the line there.
    pub has_transfer: Vec<bool>,
    /// The node of each event. Events with no transfer between them share a node.
    pub nodes: Vec<NodeId>,
}

impl EventLine {
    /// Puts the events in order, once all of them have been added.
    pub fn sort(&mut self) {
        self.events.sort_unstable();
        self.has_transfer = vec![false; self.events.len()];
    }

    /// Gives nodes to a line of starts. Before the first transfer joins it, workers can come only from the source.
    pub fn add_nodes_for_starts(&mut self, network: &mut StaffingNetwork) {
        self.nodes = add_nodes(network, SOURCE, self.has_transfer.iter());
    }

    /// Gives nodes to a line of ends. After the last transfer leaves it, workers can go only to the sink.
    pub fn add_nodes_for_ends(&mut self, network: &mut StaffingNetwork) {
        self.nodes = add_nodes(network, SINK, self.has_transfer.iter().rev());
        self.nodes.reverse();
    }

    /// The tail and the head of each arc along the line. The arcs lead to the sink, from `first` if it is given.
    pub fn waiting_arcs(&self, first: Option<NodeId>) -> impl Iterator<Item = (NodeId, NodeId)> {
        let tails = first.into_iter().chain(self.nodes.iter().copied()).chain([SINK]);
        let heads = tails.clone().skip(1);
        tails.zip(heads).filter(|&(from, to)| from != to && (from, to) != (SOURCE, SINK))
    }
}

/// A node for each event: `first` until a transfer is met, and then a new one at each transfer.
fn add_nodes<'a>(
    network: &mut StaffingNetwork,
    first: NodeId,
    has_transfer: impl ExactSizeIterator<Item = &'a bool>,
) -> Vec<NodeId> {
    let mut nodes = Vec::with_capacity(has_transfer.len());
    let mut node = first;
    for &has_transfer in has_transfer {
        if has_transfer {
            node = network.add_node();
        }
        nodes.push(node);
    }
    nodes
}
