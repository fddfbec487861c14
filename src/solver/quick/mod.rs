//! The fast path: phase 1 for a run that nobody watches, written for speed.
//!
//! It does the job of `phase_one.rs` with the same pulls and relabels, under the FIFO rule with global relabels. It
//! differs from the machine in three ways: parallel arcs are not merged, there is no gap rule, and a node that could
//! not pass a deficit on is relabelled before it is given one. Property tests check that both give the same answers.
//!
//! Read it in this order:
//!
//! 1. `rounds.rs` has [`Quick`], which balances the network twice and so finds a minimum flow.
//! 2. `discharge.rs` has the loop that balances it: discharge, pull and relabel.
//! 3. `distances.rs` has the breadth-first search that makes the labels exact.
//! 4. `graph.rs` has the residual network that they work on, packed to fit in the processor's cache.
//!
//! The page is compiled for size, which inlines little. So the inner loops use plain indices, and the functions that
//! they call are inlined by force.

mod discharge;
mod distances;
mod graph;
mod rounds;

pub use rounds::Quick;
