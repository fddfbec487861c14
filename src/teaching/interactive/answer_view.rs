//! The views of an answer. The user chooses among them at the end of a run, and a lesson chooses for its learner.

/// A way of looking at the answer.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum AnswerView {
    /// The last step of the run, with the cut that the algorithm has found, or the witness.
    #[default]
    Proof,
    Routes,
    Cuts,
    WhatMatters,
    WhatIf,
}
