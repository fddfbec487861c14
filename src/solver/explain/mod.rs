//! What an answer says beyond its value: the routes of its flow, all its optimal cuts, and how much each arc can carry.
//!
//! All of it is read off the residual network of one optimal flow, which `flow_graph.rs` holds. `explained.rs` gives
//! the results in the terms of the problem as stated, as the library exports them.

mod components;
pub(super) mod cuts;
mod edges;
mod explained;
pub(super) mod facts;
mod flow_graph;
mod ranges;
pub(super) mod strands;

pub use cuts::{Bound, InCuts};
pub use explained::{Antichain, Explained, FlowRoute, explain};
pub use ranges::FlowRange;
