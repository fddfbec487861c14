//! What the unit tests share: untidy random networks, and answers reached without the solver.

mod fixed;
mod hoffman;
pub mod model;
pub mod push_model;
mod random;
#[cfg(feature = "programs")]
pub mod textbook;

pub use fixed::{case, typed};
pub use hoffman::{minimum, value_range};
pub use random::{planted, planted_for_pushes, seeded, unplanted};
