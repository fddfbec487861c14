//! The options that a caller gives, and the plan that they become once the defaults are filled in.

use super::{Algorithm, Goal, Heuristics, Labels, Start};
use crate::error::{Error, refuse};
use crate::network::Network;

/// The choices for [`solve`](crate::solve) and [`trace`](crate::trace). What is left open gets the default that
/// suits the call.
///
/// ```
/// use minflow::{Algorithm, Options, Start};
///
/// let options = Options::default().algorithm(Algorithm::Fifo).start(Start::Maximum);
/// assert_eq!(options, Options::default().algorithm("fifo".parse()?).start("maximum".parse()?));
/// # Ok::<(), minflow::Error>(())
/// ```
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
#[must_use]
pub struct Options {
    pub(crate) goal: Goal,
    pub(crate) algorithm: Algorithm,
    pub(crate) labels: Labels,
    pub(crate) start: Option<Start>,
    pub(crate) heuristics: Option<Heuristics>,
}

impl Options {
    /// Chooses the algorithm. The default is highest-label.
    pub fn algorithm(self, algorithm: Algorithm) -> Self {
        Self { algorithm, ..self }
    }

    /// Chooses the starting flow. The default is the given flow if the network has one; otherwise
    /// [`Start::Feasible`] for `solve`, and for `trace` a maximum flow, or phase 1's if that is the goal.
    /// For [`Goal::Feasible`] it is always phase 1's.
    pub fn start(self, start: Start) -> Self {
        Self { start: Some(start), ..self }
    }

    /// Chooses the heuristics. The default is all of them for `solve`, and none for `trace`.
    pub fn heuristics(self, heuristics: Heuristics) -> Self {
        Self { heuristics: Some(heuristics), ..self }
    }

    /// Chooses the starting labels. The default is exact.
    pub fn labels(self, labels: Labels) -> Self {
        Self { labels, ..self }
    }

    /// These options for `goal`, or an error if their algorithm belongs to another goal.
    pub(crate) fn aimed_at(self, goal: Goal) -> Result<Self, Error> {
        if goal != Goal::Feasible && !self.algorithm.serves(goal) {
            let names: Vec<&str> = Algorithm::serving(goal).into_iter().map(Into::into).collect();
            refuse!(Invalid, "{} does not find a {goal} flow; choose one of {}", self.algorithm, names.join(", "));
        }
        Ok(Self { goal, ..self })
    }

    /// Fills in what is open for a run that nobody watches.
    pub(crate) fn for_speed(self, network: &Network) -> Plan {
        self.with_defaults(network, Start::Feasible, Heuristics::All)
    }

    /// Fills in what is open for a run that is watched.
    pub(crate) fn for_watching(self, network: &Network) -> Plan {
        let start = if self.goal == Goal::Maximum { Start::PhaseOne } else { Start::Maximum };
        self.with_defaults(network, start, Heuristics::None)
    }

    fn with_defaults(self, network: &Network, default_start: Start, default_heuristics: Heuristics) -> Plan {
        let Self { goal, algorithm, .. } = self;
        let start = if let Some(start) = self.start {
            start
        } else if goal == Goal::Feasible {
            Start::PhaseOne
        } else if network.has_given_flow() {
            Start::Given
        } else {
            default_start
        };
        if algorithm.is_preflow() {
            let heuristics = self.heuristics.unwrap_or(default_heuristics);
            Plan { goal, algorithm, start, labels: self.labels, heuristics }
        } else {
            // The choices of labels and heuristics do not apply to a path algorithm.
            Plan { goal, algorithm, start, labels: Labels::Exact, heuristics: Heuristics::None }
        }
    }
}

/// The settings that a run really uses: the caller's [`Options`], with a default in place of each that was left open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plan {
    pub goal: Goal,
    pub labels: Labels,
    pub algorithm: Algorithm,
    pub start: Start,
    pub heuristics: Heuristics,
}
