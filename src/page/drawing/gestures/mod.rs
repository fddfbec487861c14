//! Turns the events of a mouse, a pen or fingers into what the user means.
//!
//! A [`Gesture`] is a state that holds all of its own data, so it is completed or given up as a whole.

mod gesture;
mod input;
mod intent;
mod interaction;

pub use gesture::Gesture;
pub use input::{PointerInput, PointerPhase, Tool};
pub use intent::Intent;
pub use interaction::{GestureContext, Interaction};
