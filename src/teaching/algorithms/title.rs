//! The titles of the algorithms.

use crate::solver::{Algorithm, Direction, Goal, Method};
use crate::teaching::vocabulary::Vocabulary;

impl Goal {
    /// Gives the title that `algorithm` has when it serves this goal.
    pub(crate) fn title_of(self, algorithm: Algorithm) -> String {
        match algorithm.method() {
            Method::Preflow(rule) => rule.texts().title(Vocabulary::of(self)),
            Method::Paths(Direction::Along) => "Decreasing paths".to_owned(),
            Method::Paths(Direction::Against) if algorithm == Algorithm::AugmentingPath => {
                "Augmenting paths".to_owned()
            }
            Method::Paths(Direction::Against) => "Max flow from t to s".to_owned(),
        }
    }
}
