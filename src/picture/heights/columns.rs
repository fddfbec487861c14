//! Gives each node a column of its own, in which it rises through a whole run.
//!
//! The columns start in the left-to-right order of the drawing. In a small network, nodes are then moved to other
//! columns for as long as that makes the picture better at the levels where a run typically starts. In a
//! large one, each of those levels is spread over the whole width, since the drawing's order would make a thin slope.

use std::collections::VecDeque;

use kurbo::{Line, ParamCurveNearest, Point, Size};

use crate::network::{Network, NodeId};
use crate::picture::geometry::vectors::lines_cross;

/// Neighbouring columns are at least this far apart, so that two nodes on one level do not touch.
pub const LEAST_COLUMN_DISTANCE: f64 = 56.0;

const MOST_ARCS_TO_REORDER: usize = 40;
const MOST_NODES_TO_REORDER: usize = 20;
const MOST_ROUNDS: usize = 3;
/// An order is judged in a picture of one of these sizes, so that a small change of the window does not change it.
const WIDE_TRIAL: Size = Size::new(800.0, 420.0);
const NARROW_TRIAL: Size = Size::new(350.0, 260.0);
/// An arc between centres that are nearer than this has little space for its label.
const GOOD_LENGTH: f64 = 150.0;
/// An arc that passes nearer than this to the centre of a node has to bend around it.
const GOOD_CLEARANCE: f64 = 46.0;

// The costs of an order's faults, as multiples of the cost of one crossing.
const COST_OF_NO_LENGTH: f64 = 8.0;
const COST_OF_NO_CLEARANCE: f64 = 4.0;
const COST_OF_FULL_WIDTH: f64 = 1.5;
const COST_OF_LEFTWARD_ARC: f64 = 0.4;

// How the spare width is shared among the gaps between neighbouring columns.
const WEIGHT_OF_STRANGERS: f64 = 0.6;
const WEIGHT_OF_JOINED: f64 = 1.0;
const WEIGHT_OF_JOINED_ON_ONE_LEVEL: f64 = 2.0;

#[derive(Clone, Debug, PartialEq)]
pub struct Columns {
    left_to_right: Vec<NodeId>,
    /// For each node, the level at which it typically starts.
    levels: Vec<usize>,
    trial_size: Size,
}

impl Columns {
    /// The columns for a run whose labels count from the sink if it `is_mirrored`, and otherwise from the source.
    pub fn new(network: &Network, is_mirrored: bool, is_narrow: bool) -> Self {
        let mut left_to_right: Vec<NodeId> = network.node_ids().collect();
        left_to_right.sort_by(|&one, &other| network.at(one).x.total_cmp(&network.at(other).x));
        let trial_size = if is_narrow { NARROW_TRIAL } else { WIDE_TRIAL };
        let mut columns = Self { left_to_right, levels: typical_levels(network, is_mirrored), trial_size };
        if network.nodes.len() <= MOST_NODES_TO_REORDER && network.arcs.len() <= MOST_ARCS_TO_REORDER {
            columns.improve(network);
        } else {
            columns.spread_levels(network);
        }
        columns
    }

    /// For each node, the distance of its column from the first, if the last is `width` from the first.
    pub fn offsets(&self, network: &Network, width: f64) -> Vec<f64> {
        let weights = self.gap_weights(network);
        let spare = (width - LEAST_COLUMN_DISTANCE * weights.len() as f64).max(0.0);
        let spare_per_weight = spare / weights.iter().sum::<f64>();
        let mut offsets = vec![0.0; network.nodes.len()];
        let mut offset = 0.0;
        for (&node, weight) in self.left_to_right.iter().skip(1).zip(weights) {
            offset += LEAST_COLUMN_DISTANCE + weight * spare_per_weight;
            offsets[node] = offset;
        }
        offsets
    }

    fn gap_weights(&self, network: &Network) -> Vec<f64> {
        let mut places = vec![0; network.nodes.len()];
        for (place, &node) in self.left_to_right.iter().enumerate() {
            places[node] = place;
        }
        let mut weights = vec![WEIGHT_OF_STRANGERS; places.len().saturating_sub(1)];
        for arc in network.arcs.iter().filter(|arc| places[arc.from].abs_diff(places[arc.to]) == 1) {
            let is_level = self.levels[arc.from] == self.levels[arc.to];
            let weight = if is_level { WEIGHT_OF_JOINED_ON_ONE_LEVEL } else { WEIGHT_OF_JOINED };
            weights[places[arc.from].min(places[arc.to])] = weight;
        }
        weights
    }

    /// Tries each node in each other column, and keeps every move that lowers the cost. The outermost two stay,
    /// unless the picture is too narrow for arcs between neighbouring columns.
    fn improve(&mut self, network: &Network) {
        let count = self.left_to_right.len();
        let movable = if self.trial_size == NARROW_TRIAL { 0..count } else { 1..count.saturating_sub(1) };
        let mut least_cost = self.cost(network);
        for _ in 0..MOST_ROUNDS {
            let cost_before = least_cost;
            for from in movable.clone() {
                for to in movable.clone().filter(|&to| to != from) {
                    self.move_column(from, to);
                    let cost = self.cost(network);
                    if cost < least_cost {
                        least_cost = cost;
                    } else {
                        self.move_column(to, from);
                    }
                }
            }
            if least_cost == cost_before {
                return;
            }
        }
    }

    /// Orders the nodes by how far down each is drawn among those of its level.
    fn spread_levels(&mut self, network: &Network) {
        let levels = &self.levels;
        let nodes = &mut self.left_to_right;
        nodes.sort_by(|&one, &other| {
            levels[one].cmp(&levels[other]).then(network.at(one).y.total_cmp(&network.at(other).y))
        });
        let mut shares = vec![0.0; nodes.len()];
        for level in nodes.chunk_by(|&one, &other| levels[one] == levels[other]) {
            for (place, &node) in level.iter().enumerate() {
                shares[node] = (place as f64 + 0.5) / level.len() as f64;
            }
        }
        nodes.sort_by(|&one, &other| shares[one].total_cmp(&shares[other]));
    }

    fn move_column(&mut self, from: usize, to: usize) {
        let node = self.left_to_right.remove(from);
        self.left_to_right.insert(to, node);
    }

    fn cost(&self, network: &Network) -> f64 {
        let level_height = self.trial_size.height / self.levels.iter().copied().max().unwrap_or(0).max(1) as f64;
        let offsets = self.offsets(network, self.trial_size.width);
        let centres: Vec<Point> =
            offsets.iter().zip(&self.levels).map(|(&x, &level)| Point::new(x, level as f64 * level_height)).collect();
        let lines: Vec<Line> = network.arcs.iter().map(|arc| Line::new(centres[arc.from], centres[arc.to])).collect();
        let mut cost = 0.0;
        for (index, &line) in lines.iter().enumerate() {
            cost += cost_of_arc(line, &centres);
            cost += lines[..index].iter().filter(|&&other| lines_cross(line, other)).count() as f64;
        }
        cost
    }
}

fn cost_of_arc(line: Line, centres: &[Point]) -> f64 {
    let shortfall = |length: f64, good: f64| (1.0 - length / good).max(0.0);
    let width = line.p1.x - line.p0.x;
    let mut cost = COST_OF_NO_LENGTH * shortfall(line.length(), GOOD_LENGTH);
    cost += COST_OF_FULL_WIDTH * width.abs() / WIDE_TRIAL.width;
    if width < 0.0 {
        cost += COST_OF_LEFTWARD_ARC;
    }
    for &centre in centres.iter().filter(|&&centre| centre != line.p0 && centre != line.p1) {
        cost += COST_OF_NO_CLEARANCE * shortfall(line.nearest(centre, 1.0).distance_sq.sqrt(), GOOD_CLEARANCE);
    }
    cost
}

/// Each node's distance from the terminal at level 0, over arcs in either direction. The other terminal is on top.
fn typical_levels(network: &Network, is_mirrored: bool) -> Vec<usize> {
    let (lowest, highest) = if is_mirrored { (network.sink, network.source) } else { (network.source, network.sink) };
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
