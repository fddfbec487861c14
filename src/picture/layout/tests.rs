//! Tests of the automatic layout.

use std::collections::HashSet;

use kurbo::{Line, ParamCurveNearest, Point};

use super::tidy;
use crate::network::{Arc, Network};
use crate::teaching::generate::families::Family;
use crate::testing::case;
use crate::testing::textbook::{cross, textbook};

fn tidied(mut network: Network) -> Network {
    tidy(&mut network);
    network
}

/// Networks of 6 to 14 nodes, like those in a textbook, laid out.
fn textbook_networks() -> impl Iterator<Item = Network> {
    (0..27).map(|seed| tidied(textbook(seed, 6 + seed as usize % 9)))
}

fn line_of(network: &Network, arc: &Arc) -> Line {
    Line::new(network.at(arc.from), network.at(arc.to))
}

#[test]
fn the_source_is_left_the_sink_right_and_no_two_nodes_in_one_place() {
    let others = [case("six-nodes"), case("arc-leaves-sink"), Family::Layers.network(2000), Family::Comb.network(500)];
    for network in others.map(tidied).into_iter().chain(textbook_networks().take(9)) {
        let source = network.first_source().unwrap();
        let sink = network.first_sink().unwrap();
        for node in network.node_ids().filter(|&node| node != source && node != sink) {
            assert!(network.at(source).x < network.at(node).x && network.at(node).x < network.at(sink).x);
        }
        let places: HashSet<String> = network.nodes.iter().map(|node| format!("{:?}", node.at)).collect();
        assert_eq!(places.len(), network.nodes.len());
    }
}

#[test]
fn small_networks_have_few_crossings_and_no_arc_passes_close_to_a_node() {
    let mut crossings = 0;
    for network in textbook_networks() {
        for (index, arc) in network.arcs.iter().enumerate() {
            let line = line_of(&network, arc);
            crossings += network.arcs[..index].iter().filter(|other| cross(line, line_of(&network, other))).count();
            for node in network.node_ids().filter(|&node| node != arc.from && node != arc.to) {
                assert!(line.nearest(network.at(node), 0.1).distance_sq > 50.0 * 50.0, "{}", network.to_json());
            }
        }
    }
    assert!(crossings <= 9, "{crossings}");
}

#[test]
fn a_network_gets_the_same_layout_wherever_its_nodes_were() {
    let first = tidied(textbook(3, 12));
    let mut moved = first.clone();
    for node in &mut moved.nodes {
        node.at = Some(Point::ZERO);
    }
    assert_eq!(tidied(moved), first);
}
