//! Changes to the nodes and arcs of a network.

use kurbo::{Point, Vec2};

use crate::formats::limits::FARTHEST;
use crate::network::{Amount, Item, Network, NodeId};
use crate::page::what_if::bound::ArcBound;
use crate::picture::layout::whole;

/// One of the two ends of a network.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Terminal {
    Source,
    Sink,
}

/// Adds a node with the first free name.
pub fn add_node(network: &mut Network, at: Point) -> NodeId {
    let name = free_name(network);
    let node = network.push_node(name, Some(storable_position(at)));
    make_terminal_by_name(network, node);
    node
}

/// The names are tried in this order: s if there is no source, t if there is no sink, the other letters, and numbers.
fn free_name(network: &Network) -> String {
    let is_free = |name: &str| network.find(name).is_none();
    if network.first_source().is_none() && is_free("s") {
        return "s".to_owned();
    }
    if network.first_sink().is_none() && is_free("t") {
        return "t".to_owned();
    }
    for letter in 'a'..='z' {
        let name = letter.to_string();
        if !matches!(letter, 's' | 't') && is_free(&name) {
            return name;
        }
    }
    let mut number = network.nodes.len();
    while !is_free(&number.to_string()) {
        number += 1;
    }
    number.to_string()
}

/// Makes a node that is called s the source, and one that is called t the sink, if the network has none yet.
pub fn make_terminal_by_name(network: &mut Network, node: NodeId) {
    if network.first_source() == Some(node) || network.first_sink() == Some(node) {
        return;
    }
    match network.name(node) {
        "s" | "S" if network.first_source().is_none() => network.set_only_source(node),
        "t" | "T" if network.first_sink().is_none() => network.set_only_sink(node),
        _ => {}
    }
}

/// Makes `node` the source or the sink. If it was the other of the two, the source and the sink change places.
pub fn set_terminal(network: &mut Network, terminal: Terminal, node: NodeId) {
    let (chosen, other) = match terminal {
        Terminal::Source => (&mut network.sources, &mut network.sinks),
        Terminal::Sink => (&mut network.sinks, &mut network.sources),
    };
    let previous = std::mem::replace(chosen, [node].into());
    if other.remove(&node) && other.is_empty() {
        // A node that was both the source and the sink has no other node to change places with.
        other.extend(previous.into_iter().filter(|&earlier| earlier != node));
    }
}

/// Moves the nodes among `items`.
pub fn move_nodes(network: &mut Network, items: &[Item], by: Vec2) {
    for &item in items {
        if let Item::Node(node) = item {
            network.nodes[node].at = Some(storable_position(network.at(node) + by));
        }
    }
}

/// The nearest position that has whole coordinates, and is within the range that a file may hold.
fn storable_position(at: Point) -> Point {
    whole(Point::new(at.x.clamp(-FARTHEST, FARTHEST), at.y.clamp(-FARTHEST, FARTHEST)))
}

/// Removes `items`, and the arcs at removed nodes. This is the only change that alters the ids of what remains.
pub fn remove(network: &mut Network, items: &[Item]) {
    let mut is_node_removed = vec![false; network.nodes.len()];
    let mut is_arc_removed = vec![false; network.arcs.len()];
    for &item in items {
        match item {
            Item::Node(node) => is_node_removed[node] = true,
            Item::Arc(arc) => is_arc_removed[arc] = true,
        }
    }

    // For each old node, its new id, or `None` if it is removed.
    let mut new_ids: Vec<Option<NodeId>> = Vec::with_capacity(network.nodes.len());
    let old_nodes = std::mem::take(&mut network.nodes);
    for (node, is_removed) in old_nodes.into_iter().zip(is_node_removed) {
        if is_removed {
            new_ids.push(None);
        } else {
            new_ids.push(Some(NodeId::new(network.nodes.len())));
            network.nodes.push(node);
        }
    }

    let old_arcs = std::mem::take(&mut network.arcs);
    for (mut arc, is_removed) in old_arcs.into_iter().zip(is_arc_removed) {
        if !is_removed
            && let Some(from) = new_ids[arc.from]
            && let Some(to) = new_ids[arc.to]
        {
            arc.from = from;
            arc.to = to;
            network.arcs.push(arc);
        }
    }
    network.sources = network.sources.iter().filter_map(|&source| new_ids[source]).collect();
    network.sinks = network.sinks.iter().filter_map(|&sink| new_ids[sink]).collect();
}

/// Reverses the arcs among `items`.
pub fn reverse_arcs(network: &mut Network, items: &[Item]) {
    for &item in items {
        if let Item::Arc(arc) = item {
            let arc = &mut network.arcs[arc];
            std::mem::swap(&mut arc.from, &mut arc.to);
        }
    }
}

/// A starting flow that the new bound makes faulty is taken off every arc.
pub fn set_bound(network: &mut Network, bound: ArcBound, amount: Amount) {
    if bound.amount_in(network) == Some(amount.millionths()) {
        return;
    }
    bound.set_in(network, amount);
    if !network.flow_faults().is_empty() {
        clear_flows(network);
    }
}

pub fn set_flows(network: &mut Network, flows: &[Amount]) {
    for (arc, &flow) in network.arcs.iter_mut().zip(flows) {
        arc.flow = Some(flow);
    }
}

pub fn clear_flows(network: &mut Network) {
    for arc in &mut network.arcs {
        arc.flow = None;
    }
}
