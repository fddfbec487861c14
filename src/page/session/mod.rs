//! The state of the whole page, and the way from an action to the part of the page that it concerns.
//!
//! Each part has a `state`, which knows no other part, and an `update`, which says what the part's actions mean for
//! the others. [`Session`] holds the states, and `routing` hands each action to its part's `update`.
//!
//! Nothing here calls the browser. What only the browser can do is handed back as an [`Effect`](effect::Effect).

pub mod action;
pub mod effect;
mod environment;
mod frames;
pub mod open_work;
pub mod refresh;
mod routing;
pub mod saving;
mod shown_inputs;
mod startup;
mod state;

pub use environment::Environment;
pub use state::{MOST_TASKS_BESIDE_CHAINS, Session};
