//! The names by which links, stored progress and other parts of the page know the lessons.

use strum::{EnumString, IntoStaticStr};

use crate::solver::Algorithm;
use crate::teaching::Snapshot;
use crate::teaching::practice::{Question, QuizTopic};

/// A lesson's name is in links and in storage, and its number is its value in the list of lessons. Neither may change.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, EnumString, IntoStaticStr)]
#[strum(serialize_all = "kebab-case")]
pub enum LessonId {
    PullAndRelabel = 0,
    PipesInWinter = 1,
    RaisingAnArc = 2,
    WhichNodeGoesNext = 3,
    FindingTheCut = 4,
    DeficitScaling = 5,
    FeasibleFlow = 6,
    PushRelabel = 7,
    FordFulkerson = 8,
    Patrols = 9,
    TestingEveryBranch = 10,
    RoundingATable = 11,
    RoomToFall = 12,
    Deficits = 13,
    TheLastUnit = 14,
    NoFeasibleFlow = 15,
    TheWholeWay = 16,
    ExplainingTheAnswer = 17,
    Matching = 18,
    Flour = 19,
    Rafts = 20,
}

impl LessonId {
    /// The name in a link, such as `pipes-in-winter`.
    pub fn name(self) -> &'static str {
        self.into()
    }

    /// The lesson that teaches how to answer a `question` of Practice, which is asked at `snapshot`.
    pub fn preparing_for(question: &Question, snapshot: &Snapshot) -> Option<Self> {
        let is_maximum = snapshot.state().is_mirrored;
        let is_scaling = snapshot.algorithm() == Algorithm::DeficitScaling;
        let lesson = match question {
            Question::Construction | Question::Finished(_) => return None,
            Question::Cut(_) if snapshot.is_phase_one() => Self::NoFeasibleFlow,
            _ if snapshot.is_phase_one() => Self::FeasibleFlow,
            Question::Path(_) | Question::PathAmount(_) | Question::Cut(_) if is_maximum => Self::FordFulkerson,
            Question::Path(_) | Question::PathAmount(_) => Self::RaisingAnArc,
            _ if is_maximum => Self::PushRelabel,
            Question::Cut(_) => Self::FindingTheCut,
            Question::Node | Question::Amount(..) if is_scaling => Self::DeficitScaling,
            Question::Node | Question::Quiz(QuizTopic::Label(_)) => Self::WhichNodeGoesNext,
            // A node that is as high as the sink, or nearly, holds a deficit that is on its way back there.
            Question::Operation(node) | Question::Arc(node) | Question::Label(node)
                if snapshot.label(*node).is_some_and(|label| label + 1 >= snapshot.state().n()) =>
            {
                Self::TheLastUnit
            }
            _ => Self::PullAndRelabel,
        };
        Some(lesson)
    }
}
