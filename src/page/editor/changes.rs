//! Changes to the nodes and arcs of a network.

use kurbo::{Point, Vec2};

use crate::error::{Result, refuse};
use crate::formats::limits::FARTHEST;
use crate::network::{Amount, Arc, ArcId, Item, Network, NodeId};
use crate::page::what_if::bound::ItemBound;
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
    if lacks(network, Terminal::Source) && is_free("s") {
        return "s".to_owned();
    }
    if lacks(network, Terminal::Sink) && is_free("t") {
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

/// Whether the network has no such `terminal`, and needs one. A cover does not, and nor do supplies.
fn lacks(network: &Network, terminal: Terminal) -> bool {
    let has_none = match terminal {
        Terminal::Source => network.sources.is_empty(),
        Terminal::Sink => network.sinks.is_empty(),
    };
    has_none && network.cover.is_none() && !network.has_supplies()
}

/// Makes a node that is called s the source, and one that is called t the sink, if the network has none yet.
pub fn make_terminal_by_name(network: &mut Network, node: NodeId) {
    if network.is_terminal(node) {
        return;
    }
    match network.name(node) {
        "s" | "S" if lacks(network, Terminal::Source) => network.set_only_source(node),
        "t" | "T" if lacks(network, Terminal::Sink) => network.set_only_sink(node),
        _ => {}
    }
}

/// Makes `node` the only source or sink. If it was the only one of the other kind, the two kinds change places.
pub fn set_terminal(network: &mut Network, terminal: Terminal, node: NodeId) {
    network.nodes[node].terms.supply = Amount::ZERO;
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

/// Makes `node` a source or a sink beside the others, in place of whatever it was.
pub fn add_terminal(network: &mut Network, terminal: Terminal, node: NodeId) {
    drop_terminal(network, node);
    network.nodes[node].terms.supply = Amount::ZERO;
    match terminal {
        Terminal::Source => network.sources.insert(node),
        Terminal::Sink => network.sinks.insert(node),
    };
}

pub fn drop_terminal(network: &mut Network, node: NodeId) {
    network.sources.remove(&node);
    network.sinks.remove(&node);
}

/// A source or a sink that is given a supply or a demand is one no longer.
pub fn set_supply(network: &mut Network, node: NodeId, supply: Amount) {
    network.nodes[node].terms.supply = supply;
    if supply != Amount::ZERO {
        drop_terminal(network, node);
    }
}

/// An edge that gets a direction gets that of its starting flow.
pub fn set_two_way(network: &mut Network, id: ArcId, is_two_way: bool) -> Result<()> {
    if is_two_way && network.arcs[id].lower > Amount::ZERO {
        refuse!(Invalid at network.place(Item::Arc(id)), "its lower bound needs a direction; make that 0 first");
    }
    let arc = &mut network.arcs[id];
    if arc.is_undirected && arc.flow.is_some_and(Amount::is_negative) {
        reverse(arc);
    }
    arc.is_undirected = is_two_way;
    Ok(())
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
            reverse(&mut network.arcs[arc]);
        }
    }
}

/// The starting flow of an undirected edge goes on running the same way.
fn reverse(arc: &mut Arc) {
    std::mem::swap(&mut arc.from, &mut arc.to);
    if arc.is_undirected {
        arc.flow = arc.flow.map(|flow| Amount::saturating_from_millionths(-flow.millionths()));
    }
}

/// A starting flow that the new bound makes faulty is taken off every arc.
pub fn set_bound(network: &mut Network, bound: ItemBound, amount: Amount) {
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
