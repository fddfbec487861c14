//! Minimum flows in networks with lower bounds and capacities, by the preflow algorithms of Ciupală and Ciurea.
//!
//! Build a [`Network`] with a [`NetworkBuilder`] or [`read`] one, then [`solve`] it, or [`trace`] the run one pull or
//! relabel at a time. All arithmetic is exact, and every answer carries a proof that [`verify`] can check.
//! [`solve_for`] and [`trace_for`] do the same for a maximum or a feasible flow, and [`explain`] gives the routes of a
//! flow, all its optimal cuts, and how much each arc can carry. A network may also have several sources and sinks,
//! supplies, bounds on nodes and undirected edges, or ask for a [`Cover`].
//!
//! ```
//! use minflow::{Answer, NetworkBuilder, Options};
//!
//! let network = NetworkBuilder::new("s", "t")
//!     .arc("s", "a", 1, 8)
//!     .arc("s", "b", 0, 6)
//!     .arc("a", "b", 2, 3)
//!     .arc("a", "t", 3, 6)
//!     .unlimited_arc("b", "t", 1)
//!     .build();
//! let answer = minflow::solve(&network, Options::default())?;
//! minflow::verify(&network, &answer)?;
//!
//! let Answer::Optimal(solution) = answer else { panic!("no feasible flow") };
//! assert_eq!(solution.value.to_i64(), Some(5));
//! assert_eq!(solution.cut, ["s", "a"]);
//! # Ok::<(), minflow::Error>(())
//! ```
//!
//! With `default-features = false` the crate is the library alone. The feature `cli` adds the `minflow` command, and
//! `page` the Yew page.

mod error;
mod formats;
mod network;
mod solver;
mod words;

#[cfg(feature = "programs")]
mod course;
#[cfg(feature = "programs")]
mod picture;
#[cfg(feature = "programs")]
mod teaching;
#[cfg(feature = "programs")]
mod timetable;

#[cfg(all(test, not(target_arch = "wasm32")))]
mod testing;

#[cfg(feature = "cli")]
#[doc(hidden)]
pub mod cli;

#[cfg(feature = "page")]
mod page;

/// The entry point of the page, for `src/bin/page.rs`.
#[cfg(feature = "page")]
#[doc(hidden)]
pub mod app {
    pub use crate::page::start;
}

pub use error::{Error, ErrorKind, Place};
pub use formats::{Column, Format, OneNumber, ReadOptions, Reading, Supplies, TwoNumbers, read, read_with};
pub use network::{Amount, Cover, NamedArc, NamedNode, Network, NetworkBuilder};
pub use solver::{
    Algorithm, Answer, Antichain, Bound, Counts, Event, Explained, FlowRange, FlowRoute, Goal, Heuristics, InCuts,
    Labels, Options, Outcome, Solution, Start, Trace, explain, plain_network, solve, solve_for, trace, trace_for,
    trace_phase_one, verify, verify_for,
};
