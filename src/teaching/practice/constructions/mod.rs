//! Practice on a problem as stated: the constructions that come before the run, and the folding back after it.

mod folding;
mod offers;
mod picture;
mod replies;
pub(super) mod sentences;
mod state;
pub mod stored;

pub use state::Constructing;
pub(super) use state::StatedPractice;
