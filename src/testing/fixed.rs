//! Particular networks, from a file or written out in a test.

use crate::network::Network;

/// One of the networks under `tests/cases/networks`.
pub fn case(name: &str) -> Network {
    let path = format!("{}/tests/cases/networks/{name}.json", env!("CARGO_MANIFEST_DIR"));
    crate::read(std::fs::read(path).unwrap()).unwrap().network
}

/// A network from rows of from, to, lower, capacity and perhaps flow, separated by semicolons.
pub fn typed(arcs: &str) -> Network {
    crate::read(format!("from to lower capacity flow\n{}", arcs.replace(';', "\n"))).unwrap().network
}
