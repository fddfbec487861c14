//! Tiny problems that mix all that can be stated, and a model that tries every flow in whole numbers.

use proptest::prelude::*;

use crate::network::{Amount, Arc, Cover, Network, NodeId, NodeTerms};

/// A problem with no fault. Nothing in it is unlimited unless `may_be_unlimited`.
pub fn stated_problem(most_nodes: u32, most_arcs: usize, may_be_unlimited: bool) -> impl Strategy<Value = Network> {
    (2..=most_nodes).prop_flat_map(move |n| {
        let node = (0..9_u8, -2..=2_i64, 0..12_u8, 0..=3_i64);
        let arc = (0..n, 0..n, 0..8_u8, 0..=3_i64);
        let parts = (prop::collection::vec(node, n as usize), prop::collection::vec(arc, 1..=most_arcs), 0..5_u8);
        parts.prop_map(move |(nodes, arcs, style)| build(&nodes, &arcs, style, may_be_unlimited))
    })
}

fn build(nodes: &[(u8, i64, u8, i64)], arcs: &[(u32, u32, u8, i64)], style: u8, may_be_unlimited: bool) -> Network {
    let mut network = Network::default();
    let has_terminals = style > 0;
    for (place, &(role, supply, bounds, room)) in nodes.iter().enumerate() {
        // These are the names that the reduction would like to give.
        let name = ["s", "a", "a′", "t", "s0"].get(place).map_or(place.to_string(), |name| (*name).to_owned());
        let node = network.push_node(name, None);
        let lower = i64::from(bounds == 0);
        let capacity = if bounds < 5 { Some(Amount::whole(lower + room)) } else { None };
        let mut terms = NodeTerms { lower: Amount::whole(lower), capacity, ..NodeTerms::FREE };
        if has_terminals && (role == 0 || (place == 0 && role < 8)) {
            network.sources.insert(node);
        } else if has_terminals && (role == 1 || (place == 1 && role < 8)) {
            network.sinks.insert(node);
        } else if role < 4 || !has_terminals {
            terms.supply = Amount::whole(supply);
        }
        network.nodes[node].terms = terms;
    }
    if !has_terminals && nodes[0].0 > 1 {
        let others: i64 = network.nodes[1..].iter().map(|node| whole(node.terms.supply)).sum();
        network.nodes[0].terms.supply = Amount::whole(-others);
    }
    for &(from, to, kind, room) in arcs {
        let mut arc = Arc::free(NodeId(from), NodeId(to));
        let is_forced = |node: NodeId| network.nodes[node].terms.lower > Amount::ZERO && !network.is_terminal(node);
        arc.is_undirected = kind >= 4 && !is_forced(arc.from) && !is_forced(arc.to);
        arc.lower = Amount::whole(i64::from(kind == 0));
        let is_unlimited = may_be_unlimited && kind % 2 == 1;
        arc.capacity = if is_unlimited { None } else { Some(Amount::whole(whole(arc.lower) + room)) };
        network.arcs.push(arc);
    }
    if !network.faults().is_empty() {
        // It has no supply, and lacks a source or a sink.
        network.set_only_source(NodeId(0));
        network.set_only_sink(NodeId(1));
        for arc in &mut network.arcs {
            arc.is_undirected = false;
        }
    }
    network
}

pub fn whole(amount: Amount) -> i64 {
    amount.to_i64().expect("the amounts are whole")
}

/// Every feasible flow in whole numbers, with its value. No arc may be unlimited.
pub fn all_flows(network: &Network) -> Vec<(i64, Vec<i64>)> {
    let mut flows = vec![Vec::new()];
    for arc in &network.arcs {
        let most = whole(arc.capacity.unwrap());
        let least = if arc.is_undirected { -most } else { whole(arc.lower) };
        flows =
            flows.iter().flat_map(|flow| (least..=most).map(move |amount| [&flow[..], &[amount]].concat())).collect();
    }
    flows.into_iter().filter_map(|flow| Some((value_if_feasible(network, &flow)?, flow))).collect()
}

fn value_if_feasible(network: &Network, flow: &[i64]) -> Option<i64> {
    let mut value = 0;
    for node in network.node_ids() {
        let (mut entering, mut leaving) = (0, 0);
        for (arc, &amount) in network.arcs.iter().zip(flow) {
            if arc.from == node {
                leaving += amount.max(0);
                entering += (-amount).max(0);
            }
            if arc.to == node {
                entering += amount.max(0);
                leaving += (-amount).max(0);
            }
        }
        let NodeTerms { supply, lower, capacity } = network.nodes[node].terms;
        let bounded = if network.is_source(node) {
            value += leaving - entering;
            leaving - entering
        } else if network.is_sink(node) {
            entering - leaving
        } else if leaving == entering + whole(supply) {
            entering + whole(supply).max(0)
        } else {
            return None;
        };
        if bounded < whole(lower) || capacity.is_some_and(|capacity| bounded > whole(capacity)) {
            return None;
        }
    }
    Some(value)
}

/// A small problem that is not plain: one with all that can be stated mixed, or a cover of an acyclic graph.
pub fn problem_with_constructions() -> impl Strategy<Value = Network> {
    let problems = (stated_problem(6, 8, true), 0..6_u8).prop_map(|(mut network, kind)| {
        network.cover = [Cover::Nodes, Cover::Arcs].get(usize::from(kind)).copied();
        if network.cover.is_some() {
            network.arcs.retain(|arc| arc.from != arc.to);
            for arc in &mut network.arcs {
                *arc = Arc::free(arc.from.min(arc.to), arc.from.max(arc.to));
            }
        }
        network
    });
    problems.prop_filter("it must need constructions", |network| !network.is_plain() && network.faults().is_empty())
}
