//! The paper's network for a schedule, with named nodes, for the learner to step through.

use crate::network::{Amount, Arc, Network, NetworkBuilder, NodeId};
use crate::timetable::staffing::followers::followers;
use crate::timetable::{Schedule, Task};

/// Each task has an arc from the source, an arc to its twin, and an arc from its twin to the sink.
const ARCS_PER_TASK: usize = 3;

/// A network with two nodes for each task: one for its start, and a twin for its end.
///
/// With p tasks, its nodes are s, then each task and its twin, then t. Its arcs are the p from s, the p from a task to
/// its twin, the p into t, and then the links, which lead from a twin to a task that can follow.
#[derive(Clone, Debug, PartialEq)]
pub struct TaughtNetwork {
    pub network: Network,
}

impl TaughtNetwork {
    /// The network of a schedule, or `None` if it would have more than `most_arcs`.
    pub fn of(schedule: &Schedule, most_arcs: usize) -> Option<Self> {
        let tasks = &schedule.tasks;
        let most_links = most_arcs.checked_sub(ARCS_PER_TASK * tasks.len())?;
        let followers = followers(schedule, most_links)?;

        let mut builder = NetworkBuilder::empty();
        let mut add_node = |name: &str| builder.node(&builder.unused_name(name));
        let source = add_node("s");
        for index in 0..tasks.len() {
            let name = numbered_name(tasks, index);
            add_node(&name);
            add_node(&format!("{name}′"));
        }
        let sink = add_node("t");

        let mut arcs = Vec::new();
        for (index, task) in tasks.iter().enumerate() {
            arcs.push(bounded_arc(source, Self::start_node(index), 0, task.workers));
        }
        for (index, task) in tasks.iter().enumerate() {
            arcs.push(bounded_arc(Self::start_node(index), Self::end_node(index), task.workers, task.workers));
        }
        for (index, task) in tasks.iter().enumerate() {
            arcs.push(bounded_arc(Self::end_node(index), sink, 0, task.workers));
        }
        for (index, task) in tasks.iter().enumerate() {
            for &next in &followers[index] {
                let next = next as usize;
                let capacity = task.workers.min(tasks[next].workers);
                arcs.push(bounded_arc(Self::end_node(index), Self::start_node(next), 0, capacity));
            }
        }
        let title = "Machine setup".to_owned();
        Some(Self {
            network: Network { title, arcs, sources: [source].into(), sinks: [sink].into(), ..builder.build() },
        })
    }

    pub fn start_node(task: usize) -> NodeId {
        NodeId::new(2 * task + 1)
    }

    /// The twin of a task.
    pub fn end_node(task: usize) -> NodeId {
        NodeId::new(2 * task + 2)
    }

    /// The task that a node belongs to. The source and the sink belong to none.
    pub fn task_of(&self, node: NodeId) -> Option<usize> {
        let is_terminal = node.index() == 0 || node.index() >= self.network.nodes.len() - 1;
        if is_terminal { None } else { Some((node.index() - 1) / 2) }
    }

    /// The index of the first arc from a twin to a task. All later arcs are such links too.
    pub fn first_link(&self) -> usize {
        let task_count = (self.network.nodes.len() - 2) / 2;
        ARCS_PER_TASK * task_count
    }
}

/// The name of a task, with a number if earlier tasks have the same name.
fn numbered_name(tasks: &[Task], index: usize) -> String {
    let name = &tasks[index].name;
    match tasks[..index].iter().filter(|other| other.name == *name).count() {
        0 => name.clone(),
        earlier => format!("{name} ({})", earlier + 1),
    }
}

fn bounded_arc(from: NodeId, to: NodeId, lower: u32, capacity: u32) -> Arc {
    Arc { lower: Amount::whole(lower.into()), capacity: Some(Amount::whole(capacity.into())), ..Arc::free(from, to) }
}
