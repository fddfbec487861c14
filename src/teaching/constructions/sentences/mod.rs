//! The words about the constructions, and about the answer that is folded back.

pub mod answer;
mod phrases;
pub mod proof;
pub mod stages;
