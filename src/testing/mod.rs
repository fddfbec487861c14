//! What the unit tests share: untidy random networks, and answers reached without the solver.

pub mod augmenting_model;
mod fixed;
mod hoffman;
pub mod list_model;
pub mod model;
pub mod push_model;
mod random;
pub mod stated;
#[cfg(feature = "programs")]
pub mod textbook;

pub use fixed::{case, typed};
pub use hoffman::{minimum, value_range};
pub use random::{planted, planted_for_pushes, seeded, unplanted};
