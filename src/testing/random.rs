//! Small, untidy random networks for the property tests.

use proptest::prelude::*;
use proptest::sample::Index;
use proptest::test_runner::RngSeed;

use crate::network::{Amount, Arc, Network, NodeId};

/// No planted network has more arcs than this.
const MOST_ARCS: usize = 40;

/// A configuration that tries the same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(2007), failure_persistence: None, ..ProptestConfig::default() }
}

/// An amount of flow on a walk from the source to the sink, or on a closed walk.
#[derive(Clone, Debug)]
struct PlantedWalk {
    inner_nodes: Vec<u32>,
    amount: i64,
    is_from_source_to_sink: bool,
}

impl PlantedWalk {
    fn nodes(&self, sink: u32) -> Vec<u32> {
        let mut nodes = self.inner_nodes.clone();
        if self.is_from_source_to_sink {
            nodes.insert(0, 0);
            nodes.push(sink);
        } else if let Some(&first) = nodes.first() {
            nodes.push(first);
        }
        nodes
    }
}

/// The random choices that are made for one arc.
#[derive(Clone, Debug)]
struct ArcChoices {
    /// How far the lower bound is below the flow.
    slack_below: i64,
    /// How far the capacity is above the flow. `None` makes it unlimited.
    slack_above: Option<i64>,
    /// Whether an earlier arc with the same ends takes the flow instead, if there is one.
    reuses_arc: bool,
}

struct PlantedArc {
    from: u32,
    to: u32,
    flow: i64,
}

/// A network whose bounds are chosen around a given flow, so that it is feasible. Its arcs may enter s, leave t, be
/// parallel, opposite or unlimited, or be loops.
pub fn planted() -> impl Strategy<Value = Network> {
    (2..9_u32).prop_flat_map(|n| {
        let walks = prop::collection::vec(any_walk(n), 1..5);
        let empty_arcs = prop::collection::vec((0..n, 0..n), 0..6);
        let choices = prop::collection::vec(any_arc_choices(), MOST_ARCS);
        (walks, empty_arcs, choices).prop_map(move |(walks, empty_arcs, choices)| {
            let mut arcs = arcs_of_walks(n, &walks, &choices);
            arcs.extend(empty_arcs.iter().map(|&(from, to)| PlantedArc { from, to, flow: 0 }));
            network_around(n, &arcs, &choices)
        })
    })
}

fn any_walk(n: u32) -> impl Strategy<Value = PlantedWalk> {
    let parts = (prop::collection::vec(0..n, 0..5), 1..10_i64, prop::bool::weighted(0.85));
    parts.prop_map(|(inner_nodes, amount, is_from_source_to_sink)| PlantedWalk {
        inner_nodes,
        amount,
        is_from_source_to_sink,
    })
}

fn any_arc_choices() -> impl Strategy<Value = ArcChoices> {
    let parts = (0..14_i64, prop::option::weighted(0.85, 0..6_i64), any::<bool>());
    parts.prop_map(|(slack_below, slack_above, reuses_arc)| ArcChoices { slack_below, slack_above, reuses_arc })
}

fn arcs_of_walks(n: u32, walks: &[PlantedWalk], choices: &[ArcChoices]) -> Vec<PlantedArc> {
    let mut arcs: Vec<PlantedArc> = Vec::new();
    for walk in walks {
        for pair in walk.nodes(n - 1).windows(2) {
            let from = pair[0];
            let to = pair[1];
            if choices[arcs.len()].reuses_arc
                && let Some(arc) = arcs.iter_mut().find(|arc| arc.from == from && arc.to == to)
            {
                arc.flow += walk.amount;
            } else {
                arcs.push(PlantedArc { from, to, flow: walk.amount });
            }
        }
    }
    arcs
}

/// The network of `n` nodes with these arcs. Its first node is the source and its last is the sink.
fn network_around(n: u32, arcs: &[PlantedArc], choices: &[ArcChoices]) -> Network {
    let mut network = Network { sources: [NodeId(0)].into(), sinks: [NodeId(n - 1)].into(), ..Network::default() };
    for node in 0..n {
        network.push_node(format!("n{node}"), None);
    }
    for (arc, choice) in arcs.iter().zip(choices) {
        network.arcs.push(Arc {
            from: NodeId(arc.from),
            to: NodeId(arc.to),
            lower: Amount::whole((arc.flow - choice.slack_below).max(0)),
            capacity: choice.slack_above.map(|slack| Amount::whole(arc.flow + slack)),
            flow: Some(Amount::whole(arc.flow)),
            is_undirected: false,
        });
    }
    network
}

/// Like [`planted`], with a limit on every arc that leaves the source.
pub fn planted_for_pushes() -> impl Strategy<Value = Network> {
    planted().prop_map(|mut network| {
        for arc in &mut network.arcs {
            if arc.from == NodeId(0) && arc.capacity.is_none() {
                arc.capacity = arc.given_flow().to_i64().map(|flow| Amount::whole(flow + 7));
            }
        }
        network
    })
}

/// A network with no given flow and a few lower bounds changed, so that many have no feasible flow.
pub fn unplanted() -> impl Strategy<Value = Network> {
    let new_lower_bounds = prop::collection::vec((any::<Index>(), 0..12_i64), 0..3);
    (planted(), new_lower_bounds).prop_map(|(mut network, new_lower_bounds)| {
        for arc in &mut network.arcs {
            arc.flow = None;
        }
        for (index, lower) in new_lower_bounds.into_iter().take(network.arcs.len()) {
            let arc = index.get_mut(&mut network.arcs);
            let lower = Amount::whole(lower);
            arc.lower = arc.capacity.map_or(lower, |capacity| capacity.min(lower));
        }
        network
    })
}
