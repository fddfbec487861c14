//! The breadth-first search that gives the fast path its exact labels.

use std::hint::select_unpredictable;

use super::graph::PackedGraph;
use crate::solver::cache::PREFETCH_DISTANCE;

/// Sets each node's `label` to the number of open edges on a shortest path from it to a node with e > 0, or to n if it
/// has no such path. Afterwards `queue` holds the nodes that have a path, nearest first.
///
/// A branch in these loops would be mispredicted about every other time, so they have none. Every node that is looked
/// at is written just past the end of the queue, and the queue grows to include it only if it is new.
pub fn label_by_distance(graph: &PackedGraph, deficit: &[i64], label: &mut [u32], queue: &mut Vec<u32>) {
    let unreached = label.len() as u32;
    queue.resize(label.len() + 1, 0);
    let places = &mut queue[..];

    let mut queue_end = 0;
    for (node, label) in label.iter_mut().enumerate() {
        let has_surplus = deficit[node] > 0;
        *label = select_unpredictable(has_surplus, 0, unreached);
        places[queue_end] = node as u32;
        queue_end += usize::from(has_surplus);
    }

    let mut queue_front = 0;
    while queue_front < queue_end {
        graph.prefetch_for_search(places[queue_end.min(queue_front + PREFETCH_DISTANCE)] as usize);
        let node = places[queue_front] as usize;
        let next_label = label[node] + 1;
        for edge in &graph.edges[graph.edges_of(node)] {
            let neighbour_label = &mut label[edge.to()];
            let is_new = (*neighbour_label == unreached) & edge.is_reverse_open();
            *neighbour_label = select_unpredictable(is_new, next_label, *neighbour_label);
            places[queue_end] = edge.to() as u32;
            queue_end += usize::from(is_new);
        }
        queue_front += 1;
    }
    queue.truncate(queue_end);
}
