//! A learner's practice, as it is stored.

use serde::{Deserialize, Serialize};

use super::constructions;
use super::follow_ups::stored;
use super::stored_move::StoredMove;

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
    /// How many hints have been given. They are counted only in an assignment, where they may cost marks.
    #[serde(skip_serializing_if = "is_zero")]
    pub hints: usize,
    /// Whether the learner has chosen to begin with the starting labels.
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    pub asks_for_labels: bool,
    /// What was found, once the exercise is finished.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub answer: Option<String>,
}

impl Progress {
    /// The progress that consists of these stored `moves`, with no record of how they were found.
    pub fn of_moves(moves: &[String]) -> Self {
        let first_of_run = moves.iter().find(|made| !made.starts_with(constructions::stored::SIGN));
        // Outside phase 1, which has no labels, a first move that answers a quiz gives a starting label.
        let asks_for_labels = first_of_run == Some(&StoredMove::Quiz.write());
        Self { moves: moves.to_vec(), asks_for_labels, ..Self::default() }
    }

    /// Whether any of the stored `moves` comes before or after the run: it belongs to a construction, or answers a
    /// question that follows the cut. Older formats cannot hold those.
    pub fn goes_beyond_run(moves: &[String]) -> bool {
        moves.iter().any(|made| made.starts_with([constructions::stored::SIGN, stored::SIGN]))
    }

    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

fn is_zero(count: &usize) -> bool {
    *count == 0
}
