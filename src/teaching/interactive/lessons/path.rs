//! The order in which the lessons are meant to be taken.

use super::id::LessonId;

/// Some lessons that belong together.
#[derive(Debug)]
pub struct LessonGroup {
    pub title: &'static str,
    pub lessons: &'static [LessonId],
}

pub const PATH: &[LessonGroup] = &[
    LessonGroup {
        title: "The least that will do",
        lessons: &[LessonId::PipesInWinter, LessonId::RoomToFall, LessonId::RaisingAnArc, LessonId::FindingTheCut],
    },
    LessonGroup {
        title: "The preflow method",
        lessons: &[
            LessonId::Deficits,
            LessonId::PullAndRelabel,
            LessonId::TheLastUnit,
            LessonId::WhichNodeGoesNext,
            LessonId::DeficitScaling,
        ],
    },
    LessonGroup {
        title: "From bounds to a proof",
        lessons: &[
            LessonId::FeasibleFlow,
            LessonId::NoFeasibleFlow,
            LessonId::TheWholeWay,
            LessonId::ExplainingTheAnswer,
        ],
    },
    LessonGroup {
        title: "Maximum flow",
        lessons: &[LessonId::FordFulkerson, LessonId::PushRelabel, LessonId::Matching, LessonId::Flour],
    },
    LessonGroup {
        title: "Flows in disguise",
        lessons: &[LessonId::Patrols, LessonId::TestingEveryBranch, LessonId::Rafts, LessonId::RoundingATable],
    },
];

impl LessonId {
    /// The lesson with which the path begins.
    pub const FIRST: Self = PATH[0].lessons[0];

    pub fn along_the_path() -> impl Iterator<Item = Self> {
        PATH.iter().flat_map(|group| group.lessons).copied()
    }

    /// The lesson after this one, unless this is the last.
    pub fn next(self) -> Option<Self> {
        Self::along_the_path().skip_while(|&lesson| lesson != self).nth(1)
    }
}
