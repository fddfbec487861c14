//! What a student and a lecturer are told about a mark.

use super::shortfall::Shortfall;
use crate::teaching::Prose;
use crate::words::count;

pub fn shortfall(shortfall: &Shortfall) -> Prose {
    match shortfall {
        Shortfall::NoMoves => "It has no pull, push, relabel or path yet.".into(),
        Shortfall::IllegalMove { number, reason, .. } => {
            Prose::from(format!("Move {number} is illegal. ")).followed_by(reason)
        }
        Shortfall::Unfinished { made, left } => {
            format!("It stops after {}, with about {left} to go.", count(*made, "move")).into()
        }
        Shortfall::MissingSet => "The moves are complete, but the set that proves the answer is missing.".into(),
        Shortfall::WrongConclusion { reason, .. } => reason.clone(),
    }
}

/// A note for the table of marks, about the exercise with this `number`.
pub fn exercise_note(number: usize, shortfall: &Prose) -> String {
    format!("Exercise {number}: {}", shortfall.spelt_out())
}
