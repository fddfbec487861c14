//! Splits a flow into paths, one for each worker.

use std::collections::VecDeque;

use super::network::{SOURCE, StaffingNetwork};
use crate::network::NodeId;
use crate::timetable::TasksByWorker;

/// The workers who wait at a node. Those who came first go on first.
type WorkerQueue = VecDeque<usize>;

/// Leads the workers through the network, and notes the tasks that each passes. They are listed by their first tasks.
///
/// The nodes are taken in topological order: a node is ready when all the arcs into it have brought their workers.
pub fn assign(network: &StaffingNetwork, task_count: usize) -> TasksByWorker {
    let arcs = &network.problem.arcs;
    let flow = &network.flow;
    let node_count = network.problem.node_count;

    let mut used_arcs: Vec<usize> = (0..arcs.len()).filter(|&arc| flow[arc] > 0).collect();
    used_arcs.sort_by_key(|&arc| arcs[arc].from);
    let mut leaving_arcs: Vec<&[usize]> = vec![&[]; node_count];
    for group in used_arcs.chunk_by(|&one, &other| arcs[one].from == arcs[other].from) {
        leaving_arcs[arcs[group[0]].from] = group;
    }
    let mut awaited_arcs = vec![0_u32; node_count];
    for &arc in &used_arcs {
        awaited_arcs[arcs[arc].to] += 1;
    }

    let worker_count = leaving_arcs[SOURCE].iter().map(|&arc| flow[arc] as usize).sum();
    let mut assignment = vec![Vec::new(); worker_count];
    let mut queues = vec![WorkerQueue::new(); node_count];
    queues[SOURCE].extend(0..worker_count);
    let mut ready_nodes: Vec<NodeId> = vec![SOURCE];
    while let Some(node) = ready_nodes.pop() {
        let mut queue = std::mem::take(&mut queues[node]);
        for &arc in leaving_arcs[node] {
            let going = take_front(&mut queue, flow[arc] as usize);
            if arc < task_count {
                for &worker in &going {
                    assignment[worker].push(arc);
                }
            }
            let next = arcs[arc].to;
            append(&mut queues[next], going);
            awaited_arcs[next] -= 1;
            if awaited_arcs[next] == 0 {
                ready_nodes.push(next);
            }
        }
    }
    assignment.sort_unstable();
    assignment
}

/// Takes the first `count` workers out of a queue. A long queue may pass many nodes, so the smaller part is copied.
fn take_front(queue: &mut WorkerQueue, count: usize) -> WorkerQueue {
    if 2 * count < queue.len() {
        return queue.drain(..count).collect();
    }
    let rest = queue.split_off(count);
    std::mem::replace(queue, rest)
}

/// Puts more workers behind those in a queue. Here too, only the smaller part is copied.
fn append(queue: &mut WorkerQueue, mut behind: WorkerQueue) {
    if behind.len() <= queue.len() {
        queue.append(&mut behind);
        return;
    }
    for &worker in queue.iter().rev() {
        behind.push_front(worker);
    }
    *queue = behind;
}
