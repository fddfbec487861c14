//! A layout in layers, from left to right. Within a layer, the nodes are sorted by their barycentres: the mean heights
//! of their neighbours. That avoids most crossings.

use kurbo::{Point, Vec2};

use super::ranks::ranks;
use super::spacing::{COLUMN, ROW};
use super::whole;
use crate::network::{Network, NodeId};

/// How often the layers are sorted from left to right and back. One more sweep from left to right comes last.
const ROUND_TRIPS: usize = 4;

/// Lays out the whole network, in O((n + m) log n) time.
pub fn lay_out(network: &mut Network) {
    let mut neighbours = Neighbours::of(network);
    let ranks = ranks(network, &neighbours.successors);
    // An arc between nodes of one rank says nothing about their order, but needs space for its label.
    let has_vertical_arcs = network.arcs.iter().any(|arc| !arc.is_loop() && ranks[arc.from] == ranks[arc.to]);
    neighbours.drop_those_of_equal_rank(&ranks);

    let mut layering = Layering::new(&ranks);
    layering.sweep_right(&neighbours);
    for _ in 0..ROUND_TRIPS {
        layering.sweep_left(&neighbours);
        layering.sweep_right(&neighbours);
    }
    layering.position_nodes(network, has_vertical_arcs);
}

/// For each node, the nodes at the other ends of its arcs. Loops are left out.
struct Neighbours {
    successors: Vec<Vec<NodeId>>,
    predecessors: Vec<Vec<NodeId>>,
}

impl Neighbours {
    fn of(network: &Network) -> Self {
        let mut successors = vec![Vec::new(); network.nodes.len()];
        let mut predecessors = successors.clone();
        for arc in network.arcs.iter().filter(|arc| !arc.is_loop()) {
            successors[arc.from].push(arc.to);
            predecessors[arc.to].push(arc.from);
        }
        Self { successors, predecessors }
    }

    fn drop_those_of_equal_rank(&mut self, ranks: &[usize]) {
        for (node, &rank) in ranks.iter().enumerate() {
            self.successors[node].retain(|&other| ranks[other] != rank);
            self.predecessors[node].retain(|&other| ranks[other] != rank);
        }
    }
}

struct Layering {
    /// The layers from left to right, each with its nodes from top to bottom.
    layers: Vec<Vec<NodeId>>,
    /// For each node, how many rows below the middle of its layer it is.
    rows: Vec<f64>,
}

impl Layering {
    /// One layer for each rank that some node has. A very tall layer is split.
    fn new(ranks: &[usize]) -> Self {
        let mut nodes: Vec<NodeId> = NodeId::all(ranks.len()).collect();
        nodes.sort_by_key(|&node| ranks[node]);
        let most_rows = 2 * ranks.len().isqrt() + 4;
        let of_equal_rank = nodes.chunk_by(|&one, &next| ranks[one] == ranks[next]);
        let layers = of_equal_rank.flat_map(|nodes| nodes.chunks(most_rows)).map(<[NodeId]>::to_vec).collect();

        let mut layering = Self { layers, rows: vec![0.0; ranks.len()] };
        for index in 0..layering.layers.len() {
            layering.number_rows(index);
        }
        layering
    }

    fn sweep_right(&mut self, neighbours: &Neighbours) {
        for index in 0..self.layers.len() {
            self.sort_layer(index, &neighbours.predecessors);
        }
    }

    fn sweep_left(&mut self, neighbours: &Neighbours) {
        for index in (0..self.layers.len()).rev() {
            self.sort_layer(index, &neighbours.successors);
        }
    }

    fn sort_layer(&mut self, index: usize, neighbours: &[Vec<NodeId>]) {
        let mut keyed: Vec<(f64, NodeId)> =
            self.layers[index].iter().map(|&node| (self.barycentre(node, &neighbours[node]), node)).collect();
        keyed.sort_by(|(barycentre, _), (other_barycentre, _)| barycentre.total_cmp(other_barycentre));
        self.layers[index] = keyed.into_iter().map(|(_, node)| node).collect();
        self.number_rows(index);
    }

    /// The mean row of a node's `neighbours`, or its own row if it has none.
    fn barycentre(&self, node: NodeId, neighbours: &[NodeId]) -> f64 {
        if neighbours.is_empty() {
            return self.rows[node];
        }
        neighbours.iter().map(|&other| self.rows[other]).sum::<f64>() / neighbours.len() as f64
    }

    /// Brings `rows` up to date with the order of one layer.
    fn number_rows(&mut self, index: usize) {
        let layer = &self.layers[index];
        let middle = (layer.len() - 1) as f64 / 2.0;
        for (place, &node) in layer.iter().enumerate() {
            self.rows[node] = place as f64 - middle;
        }
    }

    fn position_nodes(&self, network: &mut Network, has_vertical_arcs: bool) {
        let spacing = self.spacing(has_vertical_arcs);
        // In single file, an arc that skips a node would be hidden, so the nodes between the ends form a zigzag.
        let needs_zigzag = self.most_rows() == 1 && network.arcs.len() >= network.nodes.len();
        for (index, layer) in self.layers.iter().enumerate() {
            let is_end = index == 0 || index + 1 == self.layers.len();
            let shift = if !needs_zigzag || is_end {
                0.0
            } else if index % 2 == 1 {
                -0.5
            } else {
                0.5
            };
            for &node in layer {
                let at = Point::new(index as f64 * spacing.x, (self.rows[node] + shift) * spacing.y);
                network.nodes[node].at = Some(whole(at));
            }
        }
    }

    fn most_rows(&self) -> usize {
        self.layers.iter().map(Vec::len).max().unwrap_or(1)
    }

    /// The distance between two layers, as x, and between two rows, as y.
    fn spacing(&self, has_vertical_arcs: bool) -> Vec2 {
        let usual = if self.most_rows() < 3 {
            Vec2::new(COLUMN, 1.5 * ROW)
        } else if has_vertical_arcs {
            Vec2::new(1.25 * COLUMN, 1.35 * ROW)
        } else {
            Vec2::new(COLUMN, ROW)
        };
        // A tall drawing is stretched sideways, so that its arcs do not all run steeply.
        let least_width = 1.2 * self.most_rows() as f64 * ROW;
        Vec2::new(usual.x.max(least_width / self.layers.len() as f64), usual.y)
    }
}
