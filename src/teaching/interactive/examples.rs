//! The networks that come with the page. Each makes one point.

use std::sync::LazyLock;

use crate::network::Network;
use crate::solver::Algorithm;

#[derive(Debug)]
pub struct Example {
    pub network: Network,
    /// In the markup of [`super::prose`].
    pub point: &'static str,
    /// The algorithm that it is about, if it is about one.
    pub algorithm: Option<Algorithm>,
    /// Whether it opens with the minimum and the maximum side by side.
    pub is_mirrored: bool,
}

macro_rules! example {
    ($name:literal, $algorithm:expr, $point:literal) => {
        Example {
            network: load(include_str!(concat!("../../../www/examples/", $name, ".json"))),
            point: $point,
            algorithm: $algorithm,
            is_mirrored: false,
        }
    };
}

/// The page opens on the first.
pub static EXAMPLES: LazyLock<Vec<Example>> = LazyLock::new(|| {
    vec![
        example!(
            "pulls-and-relabels",
            None,
            "Most of the deficit runs down to ⟦s⟧. The rest climbs past ⟦n⟧ and goes back to ⟦t⟧."
        ),
        example!(
            "downhill",
            Some(Algorithm::HighestLabel),
            "Highest-label gathers the deficits on its way down, where FIFO moves them one by one."
        ),
        example!(
            "raise-to-lower",
            None,
            "The value can fall only if one arc carries more, so a pull crosses an arc that was never drawn."
        ),
        example!(
            "large-first",
            Some(Algorithm::DeficitScaling),
            "Deficit scaling moves the large deficits first, and never lets one outgrow ⟦r̄⟧."
        ),
        example!(
            "long-climb",
            None,
            "Four nodes take turns to climb past ⟦n⟧. Switch on the gap rule under More choices, and they need not."
        ),
        example!(
            "leaves-the-sink",
            None,
            "An arc that leaves ⟦t⟧ needs a helper sink, or the run would stop too early."
        ),
        example!(
            "parallel-and-opposite",
            None,
            "⟦r⟧ belongs to the pair of nodes, so one pull can change several drawn arcs."
        ),
        example!("infeasible", None, "The lower bounds force more into two nodes than their capacities let out."),
        Example {
            is_mirrored: true,
            ..example!(
                "mirror",
                None,
                "The minimum and the maximum side by side: each push is a pull, seen in a mirror."
            )
        },
    ]
});

pub(crate) fn load(file: &str) -> Network {
    crate::formats::read(file).expect("the tests read every example").network
}
