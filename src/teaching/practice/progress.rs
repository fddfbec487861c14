//! A learner's practice, as it is stored.

use serde::{Deserialize, Serialize};

/// How far a learner has come. Its lists are kept as text, so that work with words unknown to this release still opens.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    /// The moves made, in the notation of `stored_move.rs`.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub moves: Vec<String>,
    /// The stored name of the credit for each move.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub results: Vec<String>,
    /// The stored name of the kind of each mistake.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub mistakes: Vec<String>,
    /// Whether the learner has chosen to begin with the starting labels.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub asks_for_labels: bool,
    /// What was found, once the exercise is finished.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub answer: Option<String>,
}

impl Progress {
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}
