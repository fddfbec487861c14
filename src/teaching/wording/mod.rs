//! How names, numbers and sums are written in a sentence. Everything here gives the markup of [`super::prose`].

mod of_network;
mod of_snapshot;
mod sum;

pub use of_network::{capacity, list, names, pair, route};
pub use of_snapshot::Wording;
pub use sum::{Sum, crossing};
