use kurbo::{Line, ParamCurveNearest};

use super::*;
use crate::teaching::generate::Family;
use crate::testing::case;
use crate::testing::textbook::{cross, textbook};

fn tidied(mut network: Network) -> Network {
    tidy(&mut network);
    network
}

fn textbooks() -> impl Iterator<Item = Network> {
    (0..27).map(|seed| tidied(textbook(seed, 6 + seed as usize % 9)))
}

#[test]
fn the_source_is_left_the_sink_right_and_no_two_nodes_in_one_place() {
    let others = [case("six-nodes"), case("arc-leaves-sink"), Family::Layers.network(2000), Family::Comb.network(500)];
    for network in others.map(tidied).into_iter().chain(textbooks().take(9)) {
        let (source, sink) = (network.source.unwrap(), network.sink.unwrap());
        let mut inner =
            network.node_ids().filter(|&node| node != source && node != sink).map(|node| network.at(node).x);
        assert!(inner.all(|x| network.at(source).x < x && x < network.at(sink).x));
        let places: std::collections::HashSet<String> =
            network.nodes.iter().map(|node| format!("{:?}", node.at)).collect();
        assert_eq!(places.len(), network.nodes.len());
    }
}

#[test]
fn small_networks_have_few_crossings_and_no_arc_near_a_stranger() {
    let mut crossings = 0;
    for network in textbooks() {
        let lines: Vec<Line> =
            network.arcs.iter().map(|arc| Line::new(network.at(arc.from), network.at(arc.to))).collect();
        for (index, (&line, arc)) in lines.iter().zip(&network.arcs).enumerate() {
            crossings += lines[..index].iter().filter(|&&other| cross(line, other)).count();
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
    moved.nodes.iter_mut().for_each(|node| node.at = Some(Point::ZERO));
    assert_eq!(tidied(moved), first);
}
