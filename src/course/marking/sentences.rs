//! What a student and a lecturer are told about a mark.

use super::flaw::Flaw;
use super::shortfall::Shortfall;
use crate::course::files::scoring::{HINT_COST, MISTAKE_COST};
use crate::course::files::{Costs, Scoring};
use crate::teaching::Prose;
use crate::words::count;

impl Scoring {
    /// The rule, as it is stated to a student.
    pub fn rule(self) -> String {
        match self {
            Self::Completion => "Your score is for how far you get, and mistakes and hints cost nothing.".to_owned(),
            Self::Costs => format!(
                "Each mistake costs {MISTAKE_COST} and each hint {HINT_COST} of an exercise's 100 marks, taken from \
                 those that you have yet to earn, so your score never falls."
            ),
        }
    }
}

/// What a lecturer can rely on in marks that are given by this rule.
pub fn what_marks_prove(scoring: Scoring) -> &'static str {
    match scoring {
        Scoring::Completion => {
            "The replay proves that the moves are right. It does not prove who made them, or with what help."
        }
        Scoring::Costs => {
            "The replay proves that the moves are right, but not who made them. Mistakes and hints are counted by \
             the student's browser, so a student who edits the hand-in or begins again in another browser avoids \
             their cost."
        }
    }
}

/// A warning about the exercise with this `number`.
pub fn warning(number: usize, flaw: Flaw) -> String {
    let what = match flaw {
        Flaw::NothingToDo => "leaves nothing to do: it needs no move and no cut, so it earns no marks without work",
        Flaw::OnlyTheReduction => {
            "leaves nothing to do but to build the reduction: its lower bounds are a flow already"
        }
        Flaw::NoMoveNeeded => "needs no move, so it leaves little to do but to give the set that proves the answer",
        Flaw::NoRun => "needs no move and no cut on its plain network, so its constructions are nearly all its work",
        Flaw::OnlyTheQuestions => "needs no move and no cut, so all its marks are for its questions",
        Flaw::StartIgnored => "is generated, and an assignment of version 1 ignores its \"start\"; use version 2",
    };
    format!("Exercise {number} {what}.")
}

pub fn shortfall(shortfall: &Shortfall) -> Prose {
    match shortfall {
        Shortfall::UnfinishedConstructions { right: 0, .. } => "The constructions have not been made.".into(),
        Shortfall::UnfinishedConstructions { right, asked } => {
            format!("The constructions stop after {right} of their {asked} questions.").into()
        }
        Shortfall::WrongConstruction { number, reason } => {
            Prose::from(format!("Answer {number} about the constructions is wrong. ")).followed_by(reason)
        }
        Shortfall::UnfinishedReduction { right: 0, .. } => "The reduction has not been built.".into(),
        Shortfall::UnfinishedReduction { right, asked } => {
            format!("The reduction stops after {right} of its {asked} questions.").into()
        }
        Shortfall::WrongReduction { number } => format!("Answer {number} about the reduction is wrong.").into(),
        Shortfall::NoMoves => "It has no pull, push, relabel or path yet.".into(),
        Shortfall::IllegalMove { number, reason, .. } => {
            Prose::from(format!("Move {number} is illegal. ")).followed_by(reason)
        }
        Shortfall::Unfinished { made, left } => {
            format!("It stops after {}, with about {left} to go.", count(*made, "move")).into()
        }
        Shortfall::MissingSet => "The moves are complete, but the set that proves the answer is missing.".into(),
        Shortfall::WrongConclusion { reason, .. } => reason.clone(),
        Shortfall::Unanswered(question) => format!("“{}” has not been answered in full.", question.title()).into(),
        Shortfall::WrongAnswer { question, reason, .. } => {
            Prose::from(format!("An answer to “{}” is wrong. ", question.title())).followed_by(reason)
        }
    }
}

pub const NOT_COUNTED: &str = "It leaves nothing to do, and is not counted.";

pub const MAY_BE_FOR_ANOTHER: &str =
    "The page writes no such fault, so the file has been edited, or is for another assignment with the same id.";

/// Says what has brought the `earned` marks down.
pub fn costs(earned: f64, costs: Costs) -> String {
    let (mistakes, hints) = (count(costs.mistakes, "mistake"), count(costs.hints, "hint"));
    format!("The replay earns {earned}, before the cost of {mistakes} and {hints} that the student's browser counted.")
}

/// A note for the table of marks, about the exercise with this `number`.
pub fn exercise_note(number: usize, remarks: &[String]) -> String {
    format!("Exercise {number}: {}", remarks.join(" "))
}
