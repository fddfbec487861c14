//! A search for a clear drawing of a small network, with its nodes on a grid.
//!
//! It moves one node at a time, and accepts a move that costs less than a threshold, which falls to zero. Its dice are
//! seeded and its arithmetic is exact in IEEE 754, so every machine finds the same drawing.

use kurbo::{Point, Vec2};
use oorandom::Rand32;

use super::whole;
use crate::network::{Network, NodeId};

const MOST_NODES: usize = 24;
const MOST_PAIRS: usize = 60;
/// One step of the grid, in the drawing. It is wider than tall, as labels are. Lengths below are in steps.
const CELL: Vec2 = Vec2::new(90.0, 68.0);
/// Layers with no fault are kept up to this size, beyond which they would have to be squeezed.
const LARGEST_LAYERS: Vec2 = Vec2::new(11.0, 7.0);

/// How many pairs of arcs one attempt may compare, which bounds its time.
const EFFORT: usize = 700_000;
const MOST_ATTEMPTS: u64 = 5;
const FIRST_THRESHOLD: f64 = 60.0;

const CROSSING: f64 = 70.0;
/// For an arc that comes within `CLEARANCE` of a node that it does not touch.
const GRAZING: f64 = 120.0;
const CLEARANCE: f64 = 0.85;
/// For two nodes that are less than `SPACING` apart.
const CROWDING: f64 = 90.0;
const SPACING: f64 = 2.0;
/// For two arcs that leave a node at less than about 25°.
const SLIVER: f64 = 14.0;
/// For two arcs whose middles, where the labels go, are close.
const LABEL_CLASH: f64 = 10.0;

pub fn improve(network: &mut Network) {
    let Some(mut drawing) = GridDrawing::of(network) else { return };
    let size = network.bounds().size();
    if drawing.fault_count() == 0 && size.width <= LARGEST_LAYERS.x * CELL.x && size.height <= LARGEST_LAYERS.y * CELL.y
    {
        return;
    }
    drawing.snap(network);
    let mut best = drawing.annealed(0);
    for seed in 1..MOST_ATTEMPTS {
        if seed > 1 && best.fault_count() == 0 {
            break;
        }
        let next = drawing.annealed(seed);
        if next.cost() < best.cost() {
            best = next;
        }
    }
    for (node, at) in network.nodes.iter_mut().zip(best.at) {
        node.at = Some(whole(Point::new(at.x * CELL.x, at.y * CELL.y)));
    }
}

#[derive(Clone)]
struct GridDrawing {
    at: Vec<Point>,
    /// The nodes that arcs join, each pair once, as its first arc points.
    pairs: Vec<[NodeId; 2]>,
    /// For each node, the places in `pairs` of those that hold it.
    incident: Vec<Vec<usize>>,
    source: Option<NodeId>,
    sink: Option<NodeId>,
    /// The grid's far corner. The source keeps to the first column and the sink to the last, by themselves.
    corner: Point,
}

impl GridDrawing {
    /// `None` if the network is too large.
    fn of(network: &Network) -> Option<Self> {
        let count = Some(network.nodes.len()).filter(|count| (3..=MOST_NODES).contains(count))?;
        let (mut pairs, mut incident) = (Vec::new(), vec![Vec::new(); count]);
        for arc in network.arcs.iter().filter(|arc| !arc.is_loop()) {
            if !pairs.contains(&[arc.from, arc.to]) && !pairs.contains(&[arc.to, arc.from]) {
                incident[arc.from].push(pairs.len());
                incident[arc.to].push(pairs.len());
                pairs.push([arc.from, arc.to]);
            }
        }
        let even = |square: f64| 2.0 * (square * count as f64).sqrt().round();
        let on_grid = |node| Point::new(network.at(node).x / CELL.x, network.at(node).y / CELL.y);
        (pairs.len() <= MOST_PAIRS).then(|| Self {
            at: network.node_ids().map(on_grid).collect(),
            pairs,
            incident,
            source: network.source,
            sink: network.sink,
            corner: Point::new(even(2.1), even(1.05)),
        })
    }

    /// Scales the drawing of `network` to the grid.
    fn snap(&mut self, network: &Network) {
        let bounds = network.bounds().inflate(1.0, 1.0);
        for node in network.node_ids() {
            let from_corner = network.at(node) - bounds.origin();
            let (x, y) = (from_corner.x / bounds.width(), from_corner.y / bounds.height());
            self.at[node] = self.allowed(node, Point::new(x * self.corner.x, y * self.corner.y).round());
        }
    }

    /// The place nearest to `wanted` that `node` may take.
    fn allowed(&self, node: NodeId, wanted: Point) -> Point {
        let x = match Some(node) {
            node if node == self.source => 0.0,
            node if node == self.sink => self.corner.x,
            _ => wanted.x.clamp(1.0, self.corner.x - 1.0),
        };
        Point::new(x, wanted.y.clamp(0.0, self.corner.y))
    }

    fn annealed(&self, seed: u64) -> Self {
        let (mut drawing, mut dice, count) = (self.clone(), Rand32::new(seed), self.at.len());
        let mut roll = |sides: f64| f64::from(dice.rand_range(0..sides as u32));
        let moves = (EFFORT * count / (2 * self.pairs.len().pow(2) + count.pow(2))).min(600 * count);
        // Most moves are refused, and leave these as they are.
        let mut costs: Vec<Option<f64>> = vec![None; count];
        for done in 0..moves {
            let left = 1.0 - done as f64 / moves as f64;
            let node = NodeId::new(roll(count as f64) as usize);
            let old = drawing.at[node];
            let wanted = match done % 3 {
                0 => Point::new(roll(self.corner.x + 1.0), roll(self.corner.y + 1.0)),
                _ => old + Vec2::new(roll(3.0) - 1.0, roll(3.0) - 1.0),
            };
            let new = self.allowed(node, wanted);
            // A node that is in the way changes places with it.
            let other = NodeId::all(count).find(|&other| drawing.at[other] == new);
            if other == Some(node) {
                continue;
            }
            let moved = || [node].into_iter().chain(other);
            let put = |drawing: &mut Self, place: Point, others_place: Point| {
                drawing.at[node] = place;
                other.into_iter().for_each(|other| drawing.at[other] = others_place);
            };
            let before: f64 =
                moved().map(|node| *costs[node].get_or_insert_with(|| drawing.cost_at(node, f64::MAX))).sum();
            let limit = before + FIRST_THRESHOLD * left * left;
            put(&mut drawing, new, old);
            if moved().fold(0.0, |cost, node| cost + drawing.cost_at(node, limit - cost)) > limit {
                put(&mut drawing, old, new);
            } else {
                costs.fill(None);
            }
        }
        drawing
    }

    fn nodes(&self) -> impl Iterator<Item = NodeId> + use<> {
        NodeId::all(self.at.len())
    }

    fn cost(&self) -> f64 {
        self.nodes().map(|node| self.cost_at(node, f64::MAX)).sum()
    }

    /// All the cost that depends on where `node` is. It stops counting once it is past `limit`.
    fn cost_at(&self, node: NodeId, limit: f64) -> f64 {
        let at = self.at[node];
        let mut cost = 0.0;
        if [self.source, self.sink].contains(&Some(node)) {
            cost += 4.0 * (at.y - self.corner.y / 2.0).abs();
        }
        for other in self.nodes().filter(|&other| other != node) {
            let nearness = 1.0 - at.distance_squared(self.at[other]) / (SPACING * SPACING);
            cost += if nearness > 0.0 { CROWDING * (0.3 + nearness) } else { 0.0 };
        }
        cost += GRAZING * self.pairs.iter().filter(|&&pair| self.grazes(pair, node)).count() as f64;
        for &index in &self.incident[node] {
            if cost > limit {
                break;
            }
            let pair = self.pairs[index];
            cost += self.shape_cost(pair);
            cost += GRAZING * self.nodes().filter(|&other| self.grazes(pair, other)).count() as f64;
            // Two arcs of this node meet only once.
            let others = self.pairs.iter().enumerate().filter(|&(at, other)| at > index || !other.contains(&node));
            cost += others.map(|(_, &other)| self.meeting_cost(pair, other)).sum::<f64>();
        }
        cost
    }

    /// An arc should be about three steps long and point right. One that follows the grid looks tidier.
    fn shape_cost(&self, [from, to]: [NodeId; 2]) -> f64 {
        let way = self.at[to] - self.at[from];
        let is_askew = way.x != 0.0 && way.y != 0.0 && way.x.abs() != way.y.abs();
        let surplus = way.hypot2().sqrt() - 3.0;
        1.2 * surplus * surplus + 1.5 * (1.0 - way.x).max(0.0) + if is_askew { 1.0 } else { 0.0 }
    }

    fn meeting_cost(&self, one: [NodeId; 2], other: [NodeId; 2]) -> f64 {
        let ([a, b], [c, d]) = (one.map(|node| self.at[node]), other.map(|node| self.at[node]));
        let apart = a.midpoint(b) - c.midpoint(d);
        let clash = if apart.x.abs() < 1.0 && apart.y.abs() < 0.6 { LABEL_CLASH } else { 0.0 };
        let (u, v) = match (one, other) {
            _ if one[0] == other[0] || one[1] == other[1] => (b - a, d - c),
            _ if one[0] == other[1] || one[1] == other[0] => (b - a, c - d),
            _ => return clash + if self.cross(one, other) { CROSSING } else { 0.0 },
        };
        clash + if u.cross(v).abs() < 0.47 * u.dot(v) { SLIVER } else { 0.0 }
    }

    fn cross(&self, one: [NodeId; 2], other: [NodeId; 2]) -> bool {
        let parts = |[a, b]: [NodeId; 2], ends: [NodeId; 2]| {
            let [first, second] = ends.map(|end| (self.at[b] - self.at[a]).cross(self.at[end] - self.at[a]));
            first * second < 0.0
        };
        parts(one, other) && parts(other, one)
    }

    fn grazes(&self, [from, to]: [NodeId; 2], node: NodeId) -> bool {
        let (way, aside) = (self.at[to] - self.at[from], self.at[node] - self.at[from]);
        let (along, across) = (way.dot(aside), way.cross(aside));
        along > 0.0 && along < way.hypot2() && across * across < CLEARANCE * CLEARANCE * way.hypot2()
    }

    /// The crossings, and the arcs that graze a node.
    fn fault_count(&self) -> usize {
        let faults = |(index, &pair): (usize, &[NodeId; 2])| {
            self.pairs[..index].iter().filter(|&&other| self.cross(pair, other)).count()
                + self.nodes().filter(|&node| self.grazes(pair, node)).count()
        };
        self.pairs.iter().enumerate().map(faults).sum()
    }
}
