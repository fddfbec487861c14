//! Small problems that are not plain networks. The lessons and the examples share them.

use super::placing::placed;
use crate::network::{Cover, Network, NetworkBuilder};

/// Two factories ship to two shops, over two-way roads and through a warehouse.
pub fn factories() -> Network {
    let limits = NetworkBuilder::empty().node_bounds("north", 0, 7).node_bounds("south", 0, 5);
    let roads = limits
        .node_bounds("depot", 0, 6)
        .edge("north", "town", 3)
        .edge("north", "depot", 5)
        .edge("south", "depot", 4)
        .edge("depot", "town", 4)
        .edge("depot", "port", 5);
    let network = roads.source("north").source("south").sink("town").sink("port").build();
    placed(network, &[(0, 0), (0, 260), (260, 160), (520, 0), (520, 260)])
}

/// Two mills supply two bakeries. Just one plan meets all the terms.
pub fn flour() -> Network {
    let nodes = NetworkBuilder::empty()
        .supply("hill", 6)
        .supply("dale", 3)
        .node_bounds("depot", 0, 4)
        .supply("town", -3)
        .supply("port", -6);
    let roads = nodes
        .arc("hill", "town", 0, 5)
        .arc("hill", "depot", 0, 3)
        .arc("dale", "depot", 0, 4)
        .arc("depot", "port", 0, 7)
        .edge("town", "port", 3);
    placed(roads.build(), &[(0, 0), (0, 300), (220, 190), (440, 0), (440, 300)])
}

/// Four people, and the jobs that each can do. Three of them share two jobs.
pub fn jobs() -> Network {
    let mut builder = NetworkBuilder::empty();
    for person in ["Ann", "Bo", "Cy", "Di"] {
        builder = builder.source(person).node_bounds(person, 0, 1);
    }
    for job in ["cook", "shop", "drive", "wash"] {
        builder = builder.sink(job).node_bounds(job, 0, 1);
    }
    let skills = [
        ("Ann", "cook"),
        ("Ann", "shop"),
        ("Ann", "drive"),
        ("Bo", "cook"),
        ("Cy", "cook"),
        ("Cy", "wash"),
        ("Di", "wash"),
    ];
    for (person, job) in skills {
        builder = builder.unlimited_arc(person, job, 0);
    }
    placed(builder.build(), &[(0, 0), (0, 130), (0, 260), (0, 390), (380, 260), (380, 130), (380, 0), (380, 390)])
}

/// Two rivers of three villages each, and a canal between them. The longest route is in no smallest cover.
pub fn rivers() -> Network {
    let mut builder = NetworkBuilder::empty().cover(Cover::Nodes);
    for (from, to) in [("Ash", "Elm"), ("Elm", "Oak"), ("Fir", "Yew"), ("Yew", "Bay"), ("Elm", "Yew")] {
        builder = builder.unlimited_arc(from, to, 0);
    }
    placed(builder.build(), &[(0, 0), (190, 0), (400, 0), (20, 260), (230, 260), (420, 260)])
}
