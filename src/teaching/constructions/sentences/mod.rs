//! The words about the constructions, and about the answer that is folded back.

pub mod answer;
pub mod phrases;
pub mod proof;
pub mod stages;
