//! Covers: the routes must pass everything, and an antichain of their number shows that no fewer do.

use proptest::prelude::*;

use crate::network::{Amount, Arc, Cover, Network, NetworkBuilder, NodeId};
use crate::solver::{Antichain, Goal, Options, Start, explain, solve, solve_for, verify_for};
use crate::testing::seeded;

/// Its arcs follow a hidden order of the nodes, and have bounds that a cover must take no notice of.
fn acyclic() -> impl Strategy<Value = Network> {
    let order = (1..10_u32).prop_flat_map(|n| Just((0..n).collect::<Vec<u32>>()).prop_shuffle());
    (order, prop::collection::vec((0..9_usize, 0..9_usize, 0..3_i64), 0..16)).prop_map(|(order, pairs)| {
        let mut network = Network::default();
        for node in 0..order.len() {
            network.push_node(node.to_string(), None);
        }
        for (one, other, lower) in pairs {
            let [one, other] = [one % order.len(), other % order.len()];
            if one != other {
                let arc = Arc::free(NodeId(order[one.min(other)]), NodeId(order[one.max(other)]));
                network.arcs.push(Arc { lower: Amount::whole(lower), capacity: Some(Amount::whole(1)), ..arc });
            }
        }
        network
    })
}

fn leads_to(network: &Network, from: NodeId, to: NodeId) -> bool {
    from == to || network.arcs.iter().any(|arc| arc.from == from && leads_to(network, arc.to, to))
}

fn pairs(text: &str) -> Network {
    let mut builder = NetworkBuilder::empty();
    for (from, to) in text.split(", ").filter_map(|pair| pair.split_once(' ')) {
        builder = builder.unlimited_arc(from, to, 0);
    }
    builder.cover(Cover::Nodes).build()
}

proptest! {
    #![proptest_config(seeded(400))]

    #[test]
    fn the_routes_pass_all_and_match_an_antichain(mut network in acyclic(), is_of_arcs: bool, is_fast: bool) {
        network.set_cover(Some(if is_of_arcs { Cover::Arcs } else { Cover::Nodes }));
        let options = if is_fast { Options::default() } else { Options::default().start(Start::Maximum) };
        let explained = explain(&network, Goal::Minimum, options).unwrap();
        prop_assert_eq!(verify_for(&network, Goal::Minimum, explained.outcome()), Ok(()));
        let routes: Vec<_> = explained.routes().collect();
        for route in &routes {
            let hops = route.arcs.iter().map(|&arc| network.arcs().nth(arc).unwrap());
            prop_assert!(hops.map(|arc| [arc.from, arc.to]).eq(route.path.windows(2).map(|pair| [pair[0], pair[1]])));
        }
        // Each member is given by where a route enters it and where it leaves it.
        let members: Vec<[NodeId; 2]> = match explained.antichain().unwrap() {
            Antichain::Nodes(names) => {
                prop_assert!(network.nodes().all(|name| routes.iter().any(|route| route.path.contains(&name))));
                names.iter().map(|name| [network.find(name).unwrap(); 2]).collect()
            }
            Antichain::Arcs(places) => {
                prop_assert!((0..network.arcs.len()).all(|arc| routes.iter().any(|route| route.arcs.contains(&arc))));
                places.iter().map(|&arc| [network.arcs[arc].from, network.arcs[arc].to]).collect()
            }
        };
        prop_assert_eq!(members.len(), routes.len());
        prop_assert_eq!(explained.outcome().value(), Some(Amount::whole(routes.len() as i64)));
        for (place, &[_, exit]) in members.iter().enumerate() {
            for (other_place, &[entry, _]) in members.iter().enumerate() {
                prop_assert!(place == other_place || !leads_to(&network, exit, entry));
            }
        }
    }
}

#[test]
fn a_cycle_is_refused_by_name() {
    let refusal = |text: &str| solve(&pairs(text), Options::default()).unwrap_err().to_string();
    assert!(refusal("c d, x a, a b, b c, c a").ends_with("the cycle c -> a -> b -> c"));
    assert!(refusal("a b, b b").ends_with("the cycle b -> b"));
    let ring: Vec<String> = (0..50).map(|node| format!("{node} {}", (node + 1) % 50)).collect();
    assert!(refusal(&ring.join(", ")).contains("a cycle of 50 arcs that begins 0 -> 1 -> 2"));
}

#[test]
fn no_nodes_take_no_routes() {
    let network = pairs("");
    let explained = explain(&network, Goal::Minimum, Options::default()).unwrap();
    assert_eq!(
        (explained.outcome().value(), explained.antichain()),
        (Some(Amount::ZERO), Some(Antichain::Nodes(vec![])))
    );
}

#[test]
fn a_cover_has_no_maximum() {
    let error = solve_for(&pairs("a b"), Goal::Maximum, Options::default()).unwrap_err();
    assert!(error.to_string().contains("no maximum"));
}
