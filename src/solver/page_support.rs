//! What only the page needs of the solver: its lists and switches of options, and runs that share time with drawing.

pub use super::explain::cuts::OptimalCuts;
pub use super::explain::facts::FlowFacts;
pub use super::explain::strands::Strand;
use super::programs::steering::SLOTS_BETWEEN_CLOCK_CHECKS;
use super::run::RunStage;
use super::{Algorithm, Run};
use crate::solver::step::Counts;

const MOST_STEPS_BETWEEN_CLOCK_CHECKS: usize = 128;
/// About how many slots the steps that are replayed in one frame may visit.
const SLOTS_IN_ONE_REPLAY: usize = 1_000_000;
const MOST_SEARCHES_IN_ONE_REPLAY: usize = 5000;

impl Algorithm {
    /// The algorithms that are rules of the machine.
    pub(crate) fn rules() -> Vec<Self> {
        Self::OFFERED.into_iter().filter(|algorithm| algorithm.is_preflow()).collect()
    }

    /// Whether a run gives the nodes labels.
    pub(crate) fn has_labels(self) -> bool {
        self.search_order().is_none()
    }
}

impl Run {
    /// How many steps may be taken between two looks at the clock.
    pub fn stride(&self) -> usize {
        if matches!(self.stage, RunStage::Paths(_) | RunStage::SinglePaths(_)) {
            // One step of a path algorithm may search the whole network.
            let slots_per_step = self.state.residual.slot_count().max(1);
            (SLOTS_BETWEEN_CLOCK_CHECKS / slots_per_step).clamp(1, MOST_STEPS_BETWEEN_CLOCK_CHECKS)
        } else {
            MOST_STEPS_BETWEEN_CLOCK_CHECKS
        }
    }

    /// How many steps may be replayed in one frame. There is a limit only where every step is a whole search.
    pub fn replay_limit(&self) -> Option<usize> {
        let slots_per_step = self.state.residual.slot_count().max(1);
        let limit = (SLOTS_IN_ONE_REPLAY / slots_per_step).clamp(1, MOST_SEARCHES_IN_ONE_REPLAY);
        if matches!(self.stage, RunStage::SinglePaths(_)) { Some(limit) } else { None }
    }
}

impl Counts {
    /// The number of operations of all kinds.
    pub(crate) fn total(&self) -> u64 {
        self.canceling_pulls + self.noncanceling_pulls + self.relabels + self.gaps + self.searches + self.paths
    }
}
