//! What the tests of teaching share: whole runs, the examples, and checks on texts.

use std::rc::Rc;

use proptest::prelude::*;
use strum::VariantArray;

use super::explain::explain;
use super::interactive::examples::EXAMPLES;
use super::snapshot::{Obstacle, Snapshot, StartCache};
use crate::network::Network;
use crate::solver::{Algorithm, Goal, Heuristics, Options};

impl Snapshot {
    /// Gives the first snapshot of a run.
    pub fn open(network: &Network, options: Options) -> Result<Self, Obstacle> {
        StartCache::found(network, options).snapshot(options)
    }
}

pub fn with(algorithm: Algorithm) -> Options {
    Options::default().algorithm(algorithm)
}

/// Gives options for each of the `algorithms` with each choice of heuristics.
pub fn with_all_heuristics(algorithms: &[Algorithm]) -> Vec<Options> {
    let mut all = Vec::new();
    for &algorithm in algorithms {
        for &heuristics in Heuristics::VARIANTS {
            all.push(with(algorithm).heuristics(heuristics));
        }
    }
    all
}

/// Draws an algorithm for a minimum, and heuristics.
pub fn any_options() -> impl Strategy<Value = Options> {
    (prop::sample::select(Algorithm::serving(Goal::Minimum)), prop::sample::select(Heuristics::VARIANTS))
        .prop_map(|(algorithm, heuristics)| with(algorithm).heuristics(heuristics))
}

/// Gives `snapshot` and every snapshot after it.
pub fn snapshots(mut snapshot: Snapshot) -> Vec<Snapshot> {
    let mut snapshots = vec![snapshot.clone()];
    while snapshot.advance() {
        snapshots.push(snapshot.clone());
    }
    snapshots
}

/// Gives every snapshot of a run.
pub fn run(network: &Network, options: Options) -> Vec<Snapshot> {
    snapshots(Snapshot::open(network, options).unwrap())
}

/// Gives the snapshot after a number of steps, or the last if the run is shorter.
pub fn after_steps(network: &Network, options: Options, steps: usize) -> Snapshot {
    let mut snapshots = run(network, options);
    snapshots.swap_remove(steps.min(snapshots.len() - 1))
}

pub fn at_end(network: &Network, options: Options) -> Snapshot {
    after_steps(network, options, usize::MAX)
}

/// Gives the title and the text of a snapshot's explanation as plain text.
pub fn explained(network: &Network, snapshot: &Snapshot) -> String {
    let explanation = explain(&snapshot.shown(&Rc::new(network.clone())), snapshot);
    format!("{}. {}", explanation.title, explanation.in_full())
}

/// Gives the network of the example whose title begins with `title`.
pub fn example(title: &str) -> Network {
    EXAMPLES.iter().find(|example| example.network.title.starts_with(title)).unwrap().network.clone()
}

#[track_caller]
pub fn assert_says(text: &str, parts: &[&str]) {
    assert!(parts.iter().all(|part| text.contains(part)), "{text}");
}
