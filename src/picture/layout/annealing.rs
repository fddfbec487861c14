//! A search for a clear drawing of a small network, by the variant of simulated annealing called threshold accepting.
//!
//! It moves one node at a time, and keeps a move that adds less to the cost than a threshold, which falls to zero. Its
//! random numbers are seeded, so it always finds the same drawing.

use kurbo::{Point, Vec2};
use oorandom::Rand32;

use super::grid_drawing::{GRID_STEP, GridDrawing};
use crate::network::{Network, NodeId};

/// A clear drawing is kept up to this size, in steps of the grid. A larger one would have to be squeezed.
const LARGEST_KEPT: Vec2 = Vec2::new(11.0, 7.0);
/// About how many pairs of arcs one attempt may compare. This bounds its time.
const MOST_COMPARISONS: usize = 700_000;
const MOST_MOVES_PER_NODE: usize = 600;
/// This many attempts are always made. More follow only while the best drawing is not clear.
const LEAST_ATTEMPTS: u64 = 2;
const MOST_ATTEMPTS: u64 = 5;
/// At first, a move may make the drawing worse by this much, which is a little less than one crossing costs.
const FIRST_THRESHOLD: f64 = 60.0;
/// One move in this many is a jump to anywhere on the grid. The others go to a neighbouring point.
const JUMP_INTERVAL: usize = 3;

/// Replaces the drawing of a small network by a better one, unless it is already clear and compact.
pub fn improve(network: &mut Network) {
    let Some(mut start) = GridDrawing::of(network) else { return };
    let size = network.bounds().size();
    let is_compact = size.width <= LARGEST_KEPT.x * GRID_STEP.x && size.height <= LARGEST_KEPT.y * GRID_STEP.y;
    if is_compact && start.is_clear() {
        return;
    }
    start.snap_to_grid(network);
    let mut best = Annealing::new(&start, 0).run();
    for attempt in 1..MOST_ATTEMPTS {
        if attempt >= LEAST_ATTEMPTS && best.is_clear() {
            break;
        }
        let next = Annealing::new(&start, attempt).run();
        if next.cost() < best.cost() {
            best = next;
        }
    }
    best.apply_to(network);
}

/// One attempt at a better drawing.
struct Annealing {
    drawing: GridDrawing,
    random: Rand32,
    /// The cost of each node, where that has been worked out. Most moves are refused, and leave these as they are.
    known_costs: Vec<Option<f64>>,
}

impl Annealing {
    fn new(start: &GridDrawing, seed: u64) -> Self {
        Self { drawing: start.clone(), random: Rand32::new(seed), known_costs: vec![None; start.at.len()] }
    }

    fn run(mut self) -> GridDrawing {
        let nodes = self.drawing.at.len();
        let comparisons_to_move_all = 2 * self.drawing.link_count().pow(2) + nodes.pow(2);
        let moves = (MOST_COMPARISONS * nodes / comparisons_to_move_all).min(MOST_MOVES_PER_NODE * nodes);
        for done in 0..moves {
            let node = NodeId::new(self.random_below(nodes as f64) as usize);
            let wanted = if done % JUMP_INTERVAL == 0 { self.random_point() } else { self.random_point_next_to(node) };
            let share_left = 1.0 - done as f64 / moves as f64;
            let threshold = FIRST_THRESHOLD * share_left * share_left;
            self.try_move(node, self.drawing.nearest_allowed(node, wanted), threshold);
        }
        self.drawing
    }

    /// Moves `node` to `target`, unless that adds more than `threshold` to the cost. A node that is already there
    /// changes places with it.
    fn try_move(&mut self, node: NodeId, target: Point, threshold: f64) {
        let origin = self.drawing.at[node];
        let displaced = self.drawing.nodes().find(|&other| self.drawing.at[other] == target);
        if displaced == Some(node) {
            return;
        }
        let mut old_cost = self.present_cost(node);
        if let Some(displaced) = displaced {
            old_cost += self.present_cost(displaced);
            self.drawing.at[displaced] = origin;
        }
        self.drawing.at[node] = target;

        let limit = old_cost + threshold;
        let mut new_cost = self.drawing.cost_of_node(node, limit);
        if let Some(displaced) = displaced {
            new_cost += self.drawing.cost_of_node(displaced, limit - new_cost);
        }
        if new_cost <= limit {
            self.known_costs.fill(None);
            return;
        }
        self.drawing.at[node] = origin;
        if let Some(displaced) = displaced {
            self.drawing.at[displaced] = target;
        }
    }

    fn present_cost(&mut self, node: NodeId) -> f64 {
        *self.known_costs[node].get_or_insert_with(|| self.drawing.cost_of_node(node, f64::MAX))
    }

    fn random_point(&mut self) -> Point {
        let far_corner = self.drawing.far_corner;
        Point::new(self.random_below(far_corner.x + 1.0), self.random_below(far_corner.y + 1.0))
    }

    /// A point at most one step across and one step up or down from `node`.
    fn random_point_next_to(&mut self, node: NodeId) -> Point {
        self.drawing.at[node] + Vec2::new(self.random_below(3.0) - 1.0, self.random_below(3.0) - 1.0)
    }

    /// A whole number that is at least 0 and less than `end`.
    fn random_below(&mut self, end: f64) -> f64 {
        f64::from(self.random.rand_range(0..end as u32))
    }
}
