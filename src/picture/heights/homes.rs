//! Where along its level each node stands all through a run, as a share of the level's length.

use std::collections::VecDeque;

use super::axis::AxisDirection;
use super::costs::{LevelDrawing, MOST_RECOGNISED_ARCS};
use super::room::{HeightsRoom, RunLabels, levels_and_axis};
use super::search;
use crate::network::{Network, NodeId};
use crate::picture::diagram::Diagram;
use crate::picture::step_view::StepView;

/// The homes are judged by at most this many steps, from the first to the last.
const MOST_JUDGED_STEPS: usize = 5;
/// The homes are stretched by at most this factor, so that nodes that stand nearly in a row stay so.
const MOST_STRETCH: f64 = 2.0;

/// The homes that keep the picture clearest over the whole `run`, of which `diagram` is a step.
pub fn searched(diagram: &Diagram, run: &RunLabels, direction: AxisDirection, room: HeightsRoom) -> Vec<f64> {
    let network = &diagram.shown;
    let node_count = network.nodes.len();
    let mut starts = vec![as_drawn(network, direction)];
    if run.first().is_none_or(|labels| labels.len() != node_count) {
        // Nothing is known of the run that this step belongs to.
        return starts.remove(0);
    }
    if direction == AxisDirection::Up && network.arcs.len() > MOST_RECOGNISED_ARCS {
        // A network that is drawn from left to right is often clearer when it is stood on its source.
        starts.push(as_drawn(network, AxisDirection::Across));
    }
    // The homes must not depend on the step at which they are found, so nothing else of that step is used.
    let step_view = StepView { level_n: diagram.step_view.level_n, ..StepView::default() };
    let room = HeightsRoom { top: 0, ..room };
    let mut drawings = Vec::new();
    for labels in spaced_evenly(run, MOST_JUDGED_STEPS) {
        let (levels, axis) = levels_and_axis(network, &step_view, labels, room);
        drawings.push(LevelDrawing::new(network, &axis, &levels));
    }
    stretched(&search::clearest(&drawings, &meetings(run, node_count), &starts))
}

/// At most `most` of the `items`, with the first and the last among them.
fn spaced_evenly<T>(items: &[T], most: usize) -> impl Iterator<Item = &T> {
    let count = items.len().min(most);
    (0..count).map(move |index| &items[index * (items.len() - 1) / (count - 1).max(1)])
}

/// For each node, the others that are neither above it all through the run, nor below it.
fn meetings(run: &RunLabels, node_count: usize) -> Vec<Vec<usize>> {
    let stays_below = |one: usize, other: usize| run.iter().all(|labels| labels[one] < labels[other]);
    let meet = |one: usize, other: usize| one != other && !stays_below(one, other) && !stays_below(other, one);
    (0..node_count).map(|node| (0..node_count).filter(|&other| meet(node, other)).collect()).collect()
}

/// The `shares`, stretched about their middle until they reach from one end of the level to the other.
fn stretched(shares: &[f64]) -> Vec<f64> {
    let least = shares.iter().copied().fold(1.0, f64::min);
    let most = shares.iter().copied().fold(0.0, f64::max);
    let extent = (most - least).max(1.0 / MOST_STRETCH);
    shares.iter().map(|share| 0.5 + (share - f64::midpoint(least, most)) / extent).collect()
}

/// The places that the nodes have in the drawing, if it is turned so that the levels follow `direction`.
fn as_drawn(network: &Network, direction: AxisDirection) -> Vec<f64> {
    let bounds = network.bounds();
    let share = |value: f64, least: f64, most: f64| if most > least { (value - least) / (most - least) } else { 0.5 };
    let home = |node: NodeId| match direction {
        AxisDirection::Up => share(network.at(node).x, bounds.x0, bounds.x1),
        AxisDirection::Across => share(network.at(node).y, bounds.y0, bounds.y1),
    };
    network.node_ids().map(home).collect()
}

/// Places that spread each level at which a run typically starts over the whole length, in the top-to-bottom order of
/// the drawing. The drawing's own places would make a thin slope of a large network.
pub fn spread_out(network: &Network, is_mirrored: bool) -> Vec<f64> {
    let levels = typical_levels(network, is_mirrored);
    let mut nodes: Vec<NodeId> = network.node_ids().collect();
    nodes.sort_by(|&one, &other| {
        levels[one].cmp(&levels[other]).then(network.at(one).y.total_cmp(&network.at(other).y))
    });
    let mut homes = vec![0.0; nodes.len()];
    for level in nodes.chunk_by(|&one, &other| levels[one] == levels[other]) {
        for (place, &node) in level.iter().enumerate() {
            homes[node] = (place as f64 + 0.5) / level.len() as f64;
        }
    }
    homes
}

/// Each node's distance from the terminal at level 0, over arcs in either direction. The other terminal is on top.
fn typical_levels(network: &Network, is_mirrored: bool) -> Vec<usize> {
    let (lowest, highest) = if is_mirrored {
        (network.first_sink(), network.first_source())
    } else {
        (network.first_source(), network.first_sink())
    };
    let mut neighbours = vec![Vec::new(); network.nodes.len()];
    for arc in &network.arcs {
        neighbours[arc.from].push(arc.to);
        neighbours[arc.to].push(arc.from);
    }
    let mut distances = vec![None; network.nodes.len()];
    let mut queue: VecDeque<(NodeId, usize)> = lowest.into_iter().map(|node| (node, 0)).collect();
    let mut top = 0;
    while let Some((node, distance)) = queue.pop_front() {
        if distances[node].is_none() && Some(node) != highest {
            distances[node] = Some(distance);
            top = distance + 1;
            queue.extend(neighbours[node].iter().map(|&next| (next, distance + 1)));
        }
    }
    distances.into_iter().map(|distance| distance.unwrap_or(top)).collect()
}
