//! The kinds of mistake that are counted, and the names under which they are stored.

use crate::teaching::algorithms::TurnMistake;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MistakeKind {
    /// The node has no deficit, or is s or t.
    NotActive,
    /// Another node is part-way through its examination.
    Unfinished,
    /// The rule takes another node first.
    OutOfTurn(TurnMistake),
    /// The arc has r(i, j) = 0.
    NoResidual,
    /// The arc has d(j) ≠ d(i) + 1.
    NotOneApart,
    /// A relabel was chosen too early.
    AdmissibleRemains,
    /// The amount is not the least of its limits.
    WrongAmount,
    /// The label is not one above the lowest neighbour's.
    WrongLabel,
    /// The set is not a cut, or not one that matches the value.
    WrongCut,
    /// The number is the negative of the right one.
    WrongSign,
    /// The paths were declared at an end too early.
    PathRemains,
    /// A question about building phase 1's reduction, or about reading its flow back, was answered wrongly.
    WrongReduction,
    /// A written move is not of this algorithm, or names no node.
    NoSuchMove,
    /// The path is longer than the shortest, which Edmonds-Karp must take.
    NotShortest,
    /// The named bound does not change the answer, or it was said that none does.
    WrongBound,
    /// A path of a split does not fit the flow that is left.
    WrongSplit,
    /// A construction for a problem as stated was picked or made wrongly.
    WrongConstruction,
}

impl MistakeKind {
    /// Lists every kind, in the order of the questions.
    pub fn all() -> impl Iterator<Item = Self> {
        [
            Self::NotActive,
            Self::Unfinished,
            Self::OutOfTurn(TurnMistake::BehindInQueue),
            Self::OutOfTurn(TurnMistake::NotHighest),
            Self::OutOfTurn(TurnMistake::NotLarge),
            Self::OutOfTurn(TurnMistake::NotLowest),
            Self::OutOfTurn(TurnMistake::BehindInList),
            Self::NoResidual,
            Self::NotOneApart,
            Self::AdmissibleRemains,
            Self::WrongAmount,
            Self::WrongLabel,
            Self::WrongCut,
            Self::WrongSign,
            Self::PathRemains,
            Self::NotShortest,
            Self::WrongReduction,
            Self::NoSuchMove,
            Self::WrongBound,
            Self::WrongSplit,
            Self::WrongConstruction,
        ]
        .into_iter()
    }

    /// Saved work and hand-ins hold these names, so they must never change. What is displayed is [`Self::title`].
    pub fn stored_name(self) -> &'static str {
        match self {
            Self::NotActive => "not active",
            Self::Unfinished => "examination left unfinished",
            Self::OutOfTurn(TurnMistake::BehindInQueue) => "not the front of the queue",
            Self::OutOfTurn(TurnMistake::NotHighest) => "not the highest label",
            Self::OutOfTurn(TurnMistake::NotLarge) => "deficit not large",
            Self::OutOfTurn(TurnMistake::NotLowest) => "not the lowest large deficit",
            Self::OutOfTurn(TurnMistake::BehindInList) => "not the first in the list",
            Self::NotShortest => "not a shortest path",
            Self::NoResidual => "no residual capacity",
            Self::NotOneApart => "labels do not differ by one",
            Self::AdmissibleRemains => "an admissible arc remains",
            Self::WrongAmount => "wrong amount",
            Self::WrongLabel => "wrong label",
            Self::WrongCut => "wrong cut",
            Self::WrongSign => "wrong sign",
            Self::PathRemains => "a path remains",
            Self::WrongReduction => "wrong reduction",
            Self::NoSuchMove => "no such move",
            Self::WrongBound => "wrong bound",
            Self::WrongSplit => "wrong split",
            Self::WrongConstruction => "wrong construction",
        }
    }

    pub fn from_stored_name(name: &str) -> Option<Self> {
        Self::all().find(|kind| kind.stored_name() == name)
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn the_stored_names_are_those_that_saved_work_holds() {
        let names: Vec<&str> = MistakeKind::all().map(MistakeKind::stored_name).collect();
        let released = [
            "not active",
            "examination left unfinished",
            "not the front of the queue",
            "not the highest label",
            "deficit not large",
            "not the lowest large deficit",
            "not the first in the list",
            "no residual capacity",
            "labels do not differ by one",
            "an admissible arc remains",
            "wrong amount",
            "wrong label",
            "wrong cut",
            "wrong sign",
            "a path remains",
            "not a shortest path",
            "wrong reduction",
            "no such move",
            "wrong bound",
            "wrong split",
            "wrong construction",
        ];
        assert_eq!(names, released);
    }

    #[test]
    fn a_kind_is_found_by_its_stored_name_and_by_no_other() {
        for kind in MistakeKind::all() {
            assert_eq!(MistakeKind::from_stored_name(kind.stored_name()), Some(kind));
        }
        assert_eq!(MistakeKind::from_stored_name("excess not large"), None);
    }
}
