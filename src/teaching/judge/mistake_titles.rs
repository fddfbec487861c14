//! What each kind of mistake is called in a table of mistakes. These titles are never stored.

use super::mistake_kind::MistakeKind;
use crate::solver::Goal;
use crate::teaching::algorithms::TurnMistake;
use crate::teaching::vocabulary::Vocabulary;

impl MistakeKind {
    pub fn title(self, goal: Goal) -> String {
        let deficit = Vocabulary::of(goal).deficit;
        match self {
            Self::NotActive => "not active".into(),
            Self::Unfinished => "examination left unfinished".into(),
            Self::OutOfTurn(TurnMistake::BehindInQueue) => "not the front of the queue".into(),
            Self::OutOfTurn(TurnMistake::NotHighest) => "not the highest label".into(),
            Self::OutOfTurn(TurnMistake::NotLarge) => format!("{deficit} not large"),
            Self::OutOfTurn(TurnMistake::NotLowest) => format!("not the lowest large {deficit}"),
            Self::OutOfTurn(TurnMistake::BehindInList) => "not the first in the list".into(),
            Self::NotShortest => "not a shortest path".into(),
            Self::NoResidual => "no residual capacity".into(),
            Self::NotOneApart => "labels do not differ by one".into(),
            Self::AdmissibleRemains => "an admissible arc remains".into(),
            Self::WrongAmount => "wrong amount".into(),
            Self::WrongLabel => "wrong label".into(),
            Self::WrongCut => "wrong cut".into(),
            Self::WrongSign => "wrong sign".into(),
            Self::PathRemains => "a path remains".into(),
            Self::WrongReduction => "wrong reduction".into(),
            Self::NoSuchMove => "no such move".into(),
            Self::WrongBound => "wrong bound".into(),
            Self::WrongSplit => "wrong split into paths".into(),
            Self::WrongConstruction => "wrong construction".into(),
        }
    }
}
