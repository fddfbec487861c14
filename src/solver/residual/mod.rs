//! The residual network: r(i, j) for every ordered pair of nodes that an arc joins in either direction.
//!
//! Each pair has one 16-byte slot, and all slots lie in one array, grouped by node. The slots of j are the pairs (i, j)
//! that enter it, because those are what a pull and a relabel look through. They stand in the order of the file's arcs.
//! Parallel and opposite arcs share their two pairs.

mod build;
mod network;
mod settle;
mod slot;

pub use network::Residual;
pub use slot::{Slot, SlotId};
