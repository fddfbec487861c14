//! The networks that come with the page. Each makes one point.

use std::sync::LazyLock;

use super::stated_networks::{factories, flour, jobs, rivers};
use crate::network::Network;
use crate::solver::{Algorithm, Goal};

#[derive(Debug)]
pub struct Example {
    pub network: Network,
    /// What it shows, in the markup of [`crate::teaching::prose`].
    pub point: &'static str,
    /// The algorithm that it is about, if it is about one.
    pub algorithm: Option<Algorithm>,
    /// Whether it opens with the minimum and the maximum side by side.
    pub is_mirrored: bool,
    goal: Goal,
}

impl Example {
    fn new(file: &str, point: &'static str) -> Self {
        Self { network: load(file), point, algorithm: None, is_mirrored: false, goal: Goal::Minimum }
    }

    /// A problem that has to be made plain before it is run.
    fn stated(title: &str, network: Network, goal: Goal, point: &'static str) -> Self {
        let network = Network { title: title.to_owned(), ..network };
        Self { network, point, algorithm: None, is_mirrored: false, goal }
    }

    fn about(self, algorithm: Algorithm) -> Self {
        Self { algorithm: Some(algorithm), ..self }
    }

    /// The goal that it makes its point about. That is a maximum wherever its algorithm finds no minimum.
    pub fn goal(&self) -> Goal {
        let needs_maximum = self.algorithm.is_some_and(|algorithm| !algorithm.serves(Goal::Minimum));
        if needs_maximum { Goal::Maximum } else { self.goal }
    }

    fn mirrored(self) -> Self {
        Self { is_mirrored: true, ..self }
    }
}

/// The page opens on the first example.
pub static EXAMPLES: LazyLock<Vec<Example>> = LazyLock::new(|| {
    vec![
        Example::new(
            include_str!("../../../www/examples/pulls-and-relabels.json"),
            "Most of the deficit runs down to ⟦s⟧. The rest climbs past ⟦n⟧ and goes back to ⟦t⟧.",
        ),
        Example::new(
            include_str!("../../../www/examples/downhill.json"),
            "Highest-label gathers the deficits on its way down, where FIFO moves them one by one.",
        )
        .about(Algorithm::HighestLabel),
        Example::new(
            include_str!("../../../www/examples/raise-to-lower.json"),
            "The value can fall only if one arc carries more, so a pull crosses an arc that was never drawn.",
        ),
        Example::new(
            include_str!("../../../www/examples/large-first.json"),
            "Deficit scaling moves the large deficits first, and never lets one outgrow ⟦r̄⟧.",
        )
        .about(Algorithm::DeficitScaling),
        Example::new(
            include_str!("../../../www/examples/long-climb.json"),
            "Four nodes take turns to climb past ⟦n⟧. Switch on the gap rule under More choices, and they need not.",
        ),
        Example::new(
            include_str!("../../../www/examples/leaves-the-sink.json"),
            "An arc that leaves ⟦t⟧ needs a helper sink, or the run would stop too early.",
        ),
        Example::new(
            include_str!("../../../www/examples/parallel-and-opposite.json"),
            "⟦r⟧ belongs to the pair of nodes, so one pull can change several drawn arcs.",
        ),
        Example::new(
            include_str!("../../../www/examples/infeasible.json"),
            "The lower bounds force more into two nodes than their capacities let out.",
        ),
        Example::new(
            include_str!("../../../www/examples/mirror.json"),
            "The minimum and the maximum side by side: each push is a pull, seen in a mirror.",
        )
        .mirrored(),
        Example::new(
            include_str!("../../../www/examples/backward-arc.json"),
            "After two paths no way forward is left. The third reaches the maximum by crossing an arc backwards.",
        )
        .about(Algorithm::FordFulkerson),
        Example::stated(
            "Factories and shops",
            factories(),
            Goal::Maximum,
            "Two factories make up to 7 and 5. They ship over two-way roads, and the warehouse handles at most 6.",
        ),
        Example::stated(
            "Supplies and demands",
            flour(),
            Goal::Feasible,
            "Two mills must ship exactly what two bakeries need. Is there a plan?",
        ),
        Example::stated(
            "Matching people to jobs",
            jobs(),
            Goal::Maximum,
            "Each person takes at most one job. The cut shows why one of them goes without.",
        ),
        Example::stated(
            "Covering with routes",
            rivers(),
            Goal::Minimum,
            "The fewest routes that pass every node, with an antichain as the proof.",
        ),
    ]
});

/// What the Compare tab opens on. Highest-label gathers its deficits, and FIFO moves them one by one. It is laid out
/// for a small canvas.
pub static SHOWCASE: LazyLock<Network> =
    LazyLock::new(|| load(include_str!("../../../www/examples/four-deficits.json")));

/// Reads the text of a network that is built into the page.
pub(super) fn load(file: &str) -> Network {
    crate::formats::read(file).expect("the tests read every example").network
}
