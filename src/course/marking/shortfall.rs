//! The ways in which the work on an exercise can fall short of full marks.

use crate::teaching::Prose;
use crate::teaching::judge::MistakeKind;
use crate::teaching::judge::follow_ups::FollowUp;

pub enum Shortfall {
    /// Only the first `right` of the questions that are `asked` about the constructions have an answer.
    UnfinishedConstructions {
        right: usize,
        asked: usize,
    },
    /// The answer about the constructions with this `number`, counted from 1, is wrong.
    WrongConstruction {
        number: usize,
        reason: Prose,
    },
    /// Only the first `right` of the questions that are `asked` about the reduction have an answer.
    UnfinishedReduction {
        right: usize,
        asked: usize,
    },
    /// The answer about the reduction with this `number`, counted from 1, is wrong.
    WrongReduction {
        number: usize,
    },
    NoMoves,
    /// The move with this `number`, counted from 1, breaks the rules. The moves after it are not looked at.
    IllegalMove {
        number: usize,
        kind: MistakeKind,
        reason: Prose,
    },
    /// Every move is legal, but the run is not over. `left` is how many more moves the solver would make.
    Unfinished {
        made: usize,
        left: usize,
    },
    /// The moves are complete, but no cut or witness is given.
    MissingSet,
    /// The moves are complete, but the cut or witness is refused.
    WrongConclusion {
        kind: MistakeKind,
        reason: Prose,
    },
    /// This question, which follows the cut, has no answer or only a part of one.
    Unanswered(FollowUp),
    WrongAnswer {
        question: FollowUp,
        kind: MistakeKind,
        reason: Prose,
    },
}

impl Shortfall {
    /// The kind of mistake, where the work is wrong rather than incomplete.
    pub fn mistake(&self) -> Option<MistakeKind> {
        match self {
            Self::IllegalMove { kind, .. } | Self::WrongConclusion { kind, .. } | Self::WrongAnswer { kind, .. } => {
                Some(*kind)
            }
            Self::WrongReduction { .. } => Some(MistakeKind::WrongReduction),
            Self::WrongConstruction { .. } => Some(MistakeKind::WrongConstruction),
            Self::UnfinishedConstructions { .. }
            | Self::UnfinishedReduction { .. }
            | Self::NoMoves
            | Self::Unfinished { .. }
            | Self::MissingSet
            | Self::Unanswered(_) => None,
        }
    }

    pub fn has_all_moves(&self) -> bool {
        matches!(self, Self::MissingSet | Self::WrongConclusion { .. })
    }
}
