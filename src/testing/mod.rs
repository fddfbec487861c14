//! What the unit tests share: untidy random networks, and answers reached without the solver.

pub mod model;
pub mod push_model;
#[cfg(feature = "programs")]
pub mod textbook;

use proptest::prelude::*;
use proptest::test_runner::RngSeed;

use crate::network::{Amount, Arc, Network, NodeId};

/// The same cases on every run.
pub fn seeded(cases: u32) -> ProptestConfig {
    ProptestConfig { cases, rng_seed: RngSeed::Fixed(2007), failure_persistence: None, ..ProptestConfig::default() }
}

/// One of the networks under `tests/cases/networks`.
pub fn case(name: &str) -> Network {
    let path = format!("{}/tests/cases/networks/{name}.json", env!("CARGO_MANIFEST_DIR"));
    crate::read(std::fs::read(path).unwrap()).unwrap().network
}

/// A network from rows of from, to, lower, capacity and perhaps flow, parted by semicolons.
pub fn typed(arcs: &str) -> Network {
    crate::read(format!("from to lower capacity flow\n{}", arcs.replace(';', "\n"))).unwrap().network
}

/// A network around a given flow, with arcs anywhere: into s, out of t, parallel, opposite, loops, unlimited.
pub fn planted() -> impl Strategy<Value = Network> {
    (2..9_u32).prop_flat_map(|n| {
        let walk = (prop::collection::vec(0..n, 0..5), 1..10_i64, prop::bool::weighted(0.85));
        let idle = prop::collection::vec((0..n, 0..n), 0..6);
        let slack = prop::collection::vec((0..14_i64, prop::option::weighted(0.85, 0..6_i64), any::<bool>()), 40);
        (prop::collection::vec(walk, 1..5), idle, slack).prop_map(move |(walks, idle, slack)| {
            let mut flows: Vec<(u32, u32, i64)> = Vec::new();
            for (middle, amount, is_path) in walks {
                let stops = if is_path {
                    [&[0], &middle[..], &[n - 1]].concat()
                } else {
                    [&middle[..], &middle[..middle.len().min(1)]].concat()
                };
                for pair in stops.windows(2) {
                    let merges = slack[flows.len()].2;
                    match flows.iter_mut().find(|arc| merges && (arc.0, arc.1) == (pair[0], pair[1])) {
                        Some(arc) => arc.2 += amount,
                        None => flows.push((pair[0], pair[1], amount)),
                    }
                }
            }
            flows.extend(idle.iter().map(|&(from, to)| (from, to, 0)));
            let mut network = Network { source: Some(NodeId(0)), sink: Some(NodeId(n - 1)), ..Network::default() };
            (0..n).for_each(|node| _ = network.push_node(format!("n{node}"), None));
            let arcs = flows.iter().zip(&slack).map(|(&(from, to, flow), &(below, above, _))| Arc {
                lower: Amount::whole((flow - below).max(0)),
                capacity: above.map(|above| Amount::whole(flow + above)),
                flow: Some(Amount::whole(flow)),
                ..Arc::free(NodeId(from), NodeId(to))
            });
            network.arcs = arcs.collect();
            network
        })
    })
}

/// The same, with a limit on every arc that leaves the source.
pub fn planted_for_pushes() -> impl Strategy<Value = Network> {
    planted().prop_map(|mut network| {
        for arc in network.arcs.iter_mut().filter(|arc| arc.from == NodeId(0) && arc.capacity.is_none()) {
            arc.capacity = arc.given_flow().to_i64().map(|flow| Amount::whole(flow + 7));
        }
        network
    })
}

/// A network with no given flow and a few lower bounds raised, so that many have no feasible flow.
pub fn unplanted() -> impl Strategy<Value = Network> {
    (planted(), prop::collection::vec((any::<prop::sample::Index>(), 0..12_i64), 0..3)).prop_map(
        |(mut network, raises)| {
            network.arcs.iter_mut().for_each(|arc| arc.flow = None);
            for (index, lower) in raises.into_iter().take(network.arcs.len()) {
                let arc = index.get_mut(&mut network.arcs);
                arc.lower = arc.capacity.unwrap_or(Amount::whole(lower)).min(Amount::whole(lower));
            }
            network
        },
    )
}

/// The least and the greatest value of a flow, by Hoffman's theorem over every set of nodes; `None` if infeasible.
/// A greatest value that nothing limits is `i64::MAX`.
pub fn value_range(network: &Network) -> Option<(i64, i64)> {
    let (mut least, mut greatest) = (0, i64::MAX);
    'sets: for set in 0..1_u32 << network.nodes.len() {
        let holds = |node: NodeId| set >> node.0 & 1 == 1;
        // The least net flow that can leave the set.
        let mut forced = 0;
        for arc in &network.arcs {
            match (holds(arc.from), holds(arc.to), arc.capacity) {
                (true, false, _) => forced += arc.lower.to_i64().unwrap(),
                (false, true, Some(capacity)) => forced -= capacity.to_i64().unwrap(),
                (false, true, None) => continue 'sets,
                _ => {}
            }
        }
        match (holds(network.source.unwrap()), holds(network.sink.unwrap())) {
            (true, false) => least = least.max(forced),
            (false, true) => greatest = greatest.min(-forced),
            _ if forced > 0 => return None,
            _ => {}
        }
    }
    (least <= greatest).then_some((least, greatest))
}

pub fn minimum(network: &Network) -> Option<Amount> {
    value_range(network).map(|(least, _)| Amount::whole(least))
}
