//! From a flow to who does what.

use std::collections::VecDeque;

use super::search::{Model, SOURCE};
use crate::network::NodeId;
use crate::timetable::TasksByWorker;

/// The workers who wait at a node. Those who came first go on first.
type Queue = VecDeque<usize>;

/// Leads the workers through the network, a node at a time. They are listed by their first tasks.
pub fn of(model: &Model, task_count: usize) -> TasksByWorker {
    let (arcs, flow, node_count) = (&model.problem.arcs, &model.flow, model.problem.node_count);
    let mut used: Vec<usize> = (0..arcs.len()).filter(|&arc| flow[arc] > 0).collect();
    used.sort_by_key(|&arc| arcs[arc].from);
    let (mut leaving, mut awaited) = (vec![&used[..0]; node_count], vec![0_u32; node_count]);
    used.chunk_by(|&one, &other| arcs[one].from == arcs[other].from)
        .for_each(|group| leaving[arcs[group[0]].from] = group);
    used.iter().for_each(|&arc| awaited[arcs[arc].to] += 1);

    let workers = leaving[SOURCE].iter().map(|&arc| flow[arc] as usize).sum();
    let (mut assignment, mut queues) = (vec![Vec::new(); workers], vec![Queue::new(); node_count]);
    queues[SOURCE].extend(0..workers);
    let mut ready: Vec<NodeId> = vec![SOURCE];
    while let Some(node) = ready.pop() {
        let mut queue = std::mem::take(&mut queues[node]);
        for &arc in leaving[node] {
            let (going, next) = (take(&mut queue, flow[arc] as usize), arcs[arc].to);
            if arc < task_count {
                going.iter().for_each(|&worker| assignment[worker].push(arc));
            }
            join(&mut queues[next], going);
            awaited[next] -= 1;
            ready.extend((awaited[next] == 0).then_some(next));
        }
    }
    assignment.sort_unstable();
    assignment
}

// A crowd can wait along a line for a long time, so these two only ever copy the smaller part.

fn take(queue: &mut Queue, count: usize) -> Queue {
    if 2 * count < queue.len() {
        return queue.drain(..count).collect();
    }
    let rest = queue.split_off(count);
    std::mem::replace(queue, rest)
}

fn join(queue: &mut Queue, mut behind: Queue) {
    if behind.len() <= queue.len() {
        return queue.append(&mut behind);
    }
    queue.iter().rev().for_each(|&worker| behind.push_front(worker));
    *queue = behind;
}
