//! What a lecturer can do in the Course tab.

use crate::course::files::{ExerciseSpec, Scoring};
use crate::picture::arc_notation::ArcNotation;
use crate::solver::{Algorithm, Goal, Start};
use crate::teaching::generate::Difficulty;
use crate::teaching::judge::follow_ups::FollowUp;

#[derive(Clone, Debug, PartialEq)]
pub enum CourseAction {
    /// Begins another assignment, with a seed of its own.
    New,
    TypeTitle(String),
    ChooseScoring(Scoring),
    ChooseNotation(ArcNotation),
    TypeIds(String),
    /// Puts the list in a file with these bytes in place of the ids that are typed.
    OpenClassList(Vec<u8>),
    /// Takes the ids from the column with this heading.
    ChooseIdColumn(String),
    TypePreviewId(String),
    /// Shows the exercise with this index in the preview.
    Preview(usize),
    ShowKey(bool),
    /// Adds an exercise in which each student gets a generated network.
    AddGenerated,
    /// Adds the network that is open in the other tabs.
    AddOwn,
    /// Changes the exercise with this index.
    Change(usize, ExerciseChange),
    /// Sets the questions that follow the answer of the exercise with this index.
    SetQuestions(usize, Vec<FollowUp>),
    /// Removes the exercise with this index, unless it is the only one.
    Remove(usize),
    /// The link for the class has been copied, or may have been.
    NoteGivenOut,
    ClearHandIns,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExerciseChange {
    Goal(Goal),
    Algorithm(Algorithm),
    Difficulty(Difficulty),
    Start(Start),
    Plain(bool),
    Hints(bool),
}

impl ExerciseChange {
    pub(super) fn apply_to(self, spec: &mut ExerciseSpec) {
        match self {
            Self::Goal(goal) => {
                spec.options = spec.options.turned_to(goal);
                if goal == Goal::Feasible {
                    spec.questions.clear();
                }
            }
            Self::Algorithm(algorithm) => spec.options.algorithm = algorithm,
            Self::Difficulty(difficulty) => spec.difficulty = difficulty,
            // A network that has a flow starts from it without being told to.
            Self::Start(Start::Given) => spec.options.start = None,
            Self::Start(start) => spec.options.start = Some(start),
            Self::Plain(plain) => {
                spec.plain = plain;
                spec.options.start = None;
            }
            Self::Hints(has_hints) => spec.has_hints = has_hints,
        }
    }
}
