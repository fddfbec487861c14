//! The texts and the networks of the lessons.

mod covering;
mod explaining;
mod matching;
mod maximum;
mod phase_one;
mod pulls;
mod residuals;
mod rules;
mod shipping;
mod stories;
mod winter;

use super::chapter::Chapter;
use super::id::LessonId;

impl LessonId {
    pub fn chapter(self) -> &'static Chapter {
        match self {
            Self::PipesInWinter => &winter::PIPES_IN_WINTER,
            Self::RoomToFall => &residuals::ROOM_TO_FALL,
            Self::RaisingAnArc => &residuals::RAISING_AN_ARC,
            Self::FindingTheCut => &residuals::FINDING_THE_CUT,
            Self::Deficits => &pulls::DEFICITS,
            Self::PullAndRelabel => &pulls::PULL_AND_RELABEL,
            Self::TheLastUnit => &pulls::THE_LAST_UNIT,
            Self::WhichNodeGoesNext => &rules::TURNS,
            Self::DeficitScaling => &rules::SCALING,
            Self::FeasibleFlow => &phase_one::FEASIBLE_FLOW,
            Self::NoFeasibleFlow => &phase_one::NO_FEASIBLE_FLOW,
            Self::TheWholeWay => &phase_one::THE_WHOLE_WAY,
            Self::ExplainingTheAnswer => &explaining::EXPLAINING_THE_ANSWER,
            Self::FordFulkerson => &maximum::PATHS,
            Self::PushRelabel => &maximum::PUSHES,
            Self::Matching => &matching::JOBS,
            Self::Flour => &shipping::FLOUR,
            Self::Rafts => &covering::RAFTS,
            Self::Patrols => &stories::PATROLS,
            Self::TestingEveryBranch => &stories::TEST_RUNS,
            Self::RoundingATable => &stories::ROUNDING,
        }
    }

    pub fn title(self) -> &'static str {
        self.chapter().title
    }
}
