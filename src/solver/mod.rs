//! The algorithms, in the words and signs of Ciupală and Ciurea. This folder knows networks, but no files or screens.
//!
//! A network is checked and scaled to a [`Problem`]. Phase 1 finds a feasible flow (`start/`, `phase_one.rs`, and the
//! fast path in `quick/`). In phase 2 a [`Run`] brings that flow to a minimum, one [`Step`] at a time, either with the
//! pull/relabel [`Machine`] or along residual paths. `solve.rs` gives only the answer, `trace/` every step, and
//! `explain/` what else follows from an answer. `stated/` reduces a problem as it is stated to a plain network.
//!
//! To add a rule for selecting the active node, see `rules/mod.rs`.

mod algorithm;
mod answer;
mod cache;
mod choices;
mod decomposition;
mod explain;
mod ledger;
mod machine;
mod mirror;
mod options;
#[cfg(feature = "page")]
pub(crate) mod page_support;
mod paths;
mod phase_one;
mod preflow;
mod problem;
#[cfg(feature = "programs")]
pub(crate) mod programs;
mod proof;
mod quick;
mod reduction;
mod residual;
mod rules;
mod run;
mod single_paths;
mod solve;
mod solve_plain;
mod start;
pub(crate) mod stated;
mod step;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod trace;

pub use algorithm::{Algorithm, Method};
pub use answer::{Answer, Outcome, Solution};
pub use choices::{Goal, Heuristics, Labels, Start};
pub use explain::{Antichain, Bound, Explained, FlowRange, FlowRoute, InCuts, explain};
pub use ledger::Ledger;
pub use machine::Machine;
pub use options::{Options, Plan};
pub use phase_one::{Feasible, Witness};
pub use preflow::{Direction, Preflow, UNREACHED};
pub use problem::{Problem, ScaledArc, UNLIMITED};
pub use proof::{verify, verify_for};
pub use quick::Quick;
pub use reduction::Reduction;
pub use residual::SlotId;
pub use rules::Rule;
pub use run::Run;
pub use single_paths::SearchOrder;
pub use solve::{solve, solve_for};
pub use start::{NoAnswer, StartingFlow, StartingFlowSearch};
pub use stated::plain_form::plain_network;
pub use step::{Counts, Path, Pull, Step};
pub use trace::{Event, Trace, trace, trace_for, trace_phase_one};
