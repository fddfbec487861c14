//! Problems as they are stated: with several sources or sinks, supplies, bounds on nodes, undirected edges, or a cover.
//!
//! The algorithms know none of these. A few constructions turn such a problem into its plain form, and the folding that
//! comes with that gives the answer back in the user's own nodes and arcs. `proof.rs` checks that answer against the
//! problem as stated, without using either.

pub mod construction;
pub mod folding;
pub mod plain_form;
pub(super) mod proof;
mod quick_cover;
pub(super) mod solve;
mod unfolding;
