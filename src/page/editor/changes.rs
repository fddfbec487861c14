//! Changes to the shape of a network.

use kurbo::{Point, Vec2};

use super::typing::take_role;
use crate::formats::json::FARTHEST;
use crate::network::{Item, Network, NodeId};
use crate::picture::layout::whole;

/// Adds a node with the first free name: s and t while those are wanted, then a, b, c, …, then 1, 2, 3, …
pub fn add_node(network: &mut Network, at: Point) -> NodeId {
    let ends = [("s", network.source), ("t", network.sink)]
        .into_iter()
        .filter(|(_, end)| end.is_none())
        .map(|(name, _)| name.to_owned());
    let letters = ('a'..='z').filter(|letter| !"st".contains(*letter)).map(String::from);
    let numbers = (network.nodes.len()..).map(|number| number.to_string());
    let name = ends.chain(letters).chain(numbers).find(|name| network.find(name).is_none()).unwrap_or_default();
    let node = network.push_node(name, Some(within_reach(at)));
    take_role(network, node);
    node
}

pub fn shift(network: &mut Network, items: &[Item], by: Vec2) {
    for &item in items {
        if let Item::Node(node) = item {
            network.nodes[node].at = Some(within_reach(network.at(node) + by));
        }
    }
}

/// Keeps a position whole, and to what a file may hold.
fn within_reach(at: Point) -> Point {
    whole(Point::new(at.x.clamp(-FARTHEST, FARTHEST), at.y.clamp(-FARTHEST, FARTHEST)))
}

/// Removes `items` and the arcs at removed nodes. This is the one place where ids change.
pub fn remove(network: &mut Network, items: &[Item]) {
    let (mut keeps_node, mut keeps_arc) = (vec![true; network.nodes.len()], vec![true; network.arcs.len()]);
    for &item in items {
        match item {
            Item::Node(node) => keeps_node[node] = false,
            Item::Arc(arc) => keeps_arc[arc] = false,
        }
    }
    let mut fresh = NodeId::all(keeps_node.len());
    let ids: Vec<Option<NodeId>> = keeps_node.iter().map(|&keeps| if keeps { fresh.next() } else { None }).collect();
    let mut keeps = keeps_node.into_iter();
    network.nodes.retain(|_| keeps.next() == Some(true));
    let mut keeps = keeps_arc.into_iter();
    network.arcs.retain_mut(|arc| {
        let ends = (keeps.next() == Some(true)).then(|| ids[arc.from].zip(ids[arc.to])).flatten();
        ends.map(|ends| (arc.from, arc.to) = ends).is_some()
    });
    [network.source, network.sink] = [network.source, network.sink].map(|end| ids[end?]);
}

pub fn reverse(network: &mut Network, items: &[Item]) {
    for &item in items {
        if let Item::Arc(arc) = item {
            let arc = &mut network.arcs[arc];
            (arc.from, arc.to) = (arc.to, arc.from);
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Terminal {
    Source,
    Sink,
}

/// Gives `node` a role. If it had the other one, the two ends swap.
pub fn assign(network: &mut Network, role: Terminal, node: NodeId) {
    let (own, other) = match role {
        Terminal::Source => (&mut network.source, &mut network.sink),
        Terminal::Sink => (&mut network.sink, &mut network.source),
    };
    let before = own.replace(node);
    if *other == Some(node) {
        *other = before.filter(|&before| before != node);
    }
}
