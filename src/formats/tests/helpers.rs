//! The assertions and the expected networks that the tests of the readers share.

use crate::formats::read;
use crate::network::{Arc, Network};

/// Three paths of two arcs, as [`content`] writes them.
pub const PLAIN: &str = "s t; s -> a 2.5..8; a -> t 0..∞";
pub const PATH: &str = "s t; s -> a 2..7; a -> t 0..5";
pub const NUMBERED: &str = "1 3; 1 -> 2 0..7; 2 -> 3 0..5";

/// The source, the sink and each arc, by name.
pub fn content(network: &Network) -> String {
    let mut text = format!("{} {}", network.source().unwrap_or("?"), network.sink().unwrap_or("?"));
    for arc in &network.arcs {
        let Arc { from, to, lower, flow, .. } = *arc;
        text += &format!("; {} -> {} {lower}..{}", network.name(from), network.name(to), arc.capacity_text());
        if let Some(flow) = flow {
            text += &format!(" = {flow}");
        }
    }
    text
}

/// Asserts that `input` is read as the `expected` content, and gives the notices.
#[track_caller]
pub fn reads(input: impl AsRef<[u8]>, expected: &str) -> Vec<String> {
    let reading = read(input).unwrap();
    assert_eq!(content(&reading.network), expected);
    reading.notices
}

/// Asserts that `input` is refused with a message that holds all these `parts`.
#[track_caller]
pub fn refuses(input: impl AsRef<[u8]>, parts: &[&str]) {
    let message = read(input).unwrap_err().to_string();
    assert!(parts.iter().all(|part| message.contains(part)), "{message}");
}
