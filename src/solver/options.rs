//! The choices that shape a run.

use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use super::Algorithm;
use crate::error::{Error, refuse};
use crate::network::Network;

/// What kind of flow is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Default, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
#[non_exhaustive]
pub enum Goal {
    /// One of the least value.
    #[default]
    Minimum,
    /// One of the greatest value.
    Maximum,
    /// Any that keeps to the bounds.
    Feasible,
}

impl Goal {
    fn unknown(text: &str) -> Error {
        Error::unknown("goal", text, Self::VARIANTS)
    }
}

/// The labels that a preflow algorithm starts with.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Default, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
#[non_exhaustive]
pub enum Labels {
    /// The distances in the residual network.
    #[default]
    Exact,
    /// Zero everywhere, as in the book of Cormen and others.
    Zero,
}

impl Labels {
    fn unknown(text: &str) -> Error {
        Error::unknown("labels", text, Self::VARIANTS)
    }
}

/// The feasible flow that a run starts from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
#[non_exhaustive]
pub enum Start {
    /// The flow given with the network, checked.
    Given,
    /// A feasible flow raised as far as it goes, which leaves the most to watch.
    Maximum,
    /// Whatever the solver finds most quickly. That is a minimum flow.
    Feasible,
    /// The flow that the textbook's phase 1 ends with, as [`trace_phase_one`](crate::trace_phase_one) shows it.
    PhaseOne,
}

impl Start {
    fn unknown(text: &str) -> Error {
        Error::unknown("start", text, Self::VARIANTS)
    }
}

/// Shortcuts for the four preflow algorithms. They change the steps, never the minimum.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Default, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
#[non_exhaustive]
pub enum Heuristics {
    /// The algorithm as it is taught.
    #[default]
    None,
    /// Set aside nodes above an empty level, and return their deficits along paths at the end.
    Gap,
    /// Make all labels exact again from time to time.
    Global,
    /// Both.
    All,
}

impl Heuristics {
    fn unknown(text: &str) -> Error {
        Error::unknown("heuristics", text, Self::VARIANTS)
    }

    pub(crate) fn gap(self) -> bool {
        matches!(self, Self::Gap | Self::All)
    }

    pub(crate) fn global(self) -> bool {
        matches!(self, Self::Global | Self::All)
    }
}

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

    /// These options for `goal`, unless their algorithm belongs to another.
    pub(crate) fn aimed_at(self, goal: Goal) -> Result<Self, Error> {
        if goal != Goal::Feasible && !self.algorithm.serves(goal) {
            let names: Vec<&str> = Algorithm::serving(goal).into_iter().map(Into::into).collect();
            refuse!(Invalid, "{} does not find a {goal} flow; choose one of {}", self.algorithm, names.join(", "));
        }
        Ok(Self { goal, ..self })
    }

    /// These options for `goal`, with the nearest algorithm that serves it and its own default start.
    #[cfg(feature = "programs")]
    pub(crate) fn turned_to(self, goal: Goal) -> Self {
        let algorithm = match goal {
            Goal::Minimum if !self.algorithm.serves(goal) => Algorithm::DecreasingPath,
            Goal::Maximum if !self.algorithm.serves(goal) => Algorithm::AugmentingPath,
            _ => self.algorithm,
        };
        Self { goal, algorithm, start: self.start.filter(|_| goal == self.goal), ..self }
    }

    /// The options with these names, as a file or a script gives them.
    #[cfg(feature = "programs")]
    pub(crate) fn named(algorithm: Option<&str>, start: Option<&str>, heuristics: Option<&str>) -> Result<Self, Error> {
        Ok(Self {
            algorithm: algorithm.map(str::parse).transpose()?.unwrap_or_default(),
            start: start.map(str::parse).transpose()?,
            heuristics: heuristics.map(str::parse).transpose()?,
            ..Self::default()
        })
    }

    /// The same, for the goal and the labels.
    #[cfg(feature = "programs")]
    pub(crate) fn and_named(self, goal: Option<&str>, labels: Option<&str>) -> Result<Self, Error> {
        let labels = labels.map(str::parse).transpose()?.unwrap_or_default();
        self.labels(labels).aimed_at(goal.map(str::parse).transpose()?.unwrap_or_default())
    }

    /// Fills in what is open for a run that nobody watches.
    pub(crate) fn for_speed(self, network: &Network) -> Plan {
        self.settle(network, Start::Feasible, Heuristics::All)
    }

    /// Fills in what is open for a run that is watched.
    pub(crate) fn for_watching(self, network: &Network) -> Plan {
        let start = if self.goal == Goal::Maximum { Start::PhaseOne } else { Start::Maximum };
        self.settle(network, start, Heuristics::None)
    }

    fn settle(self, network: &Network, start: Start, heuristics: Heuristics) -> Plan {
        Plan {
            algorithm: self.algorithm,
            goal: self.goal,
            labels: if self.algorithm.is_preflow() { self.labels } else { Labels::Exact },
            start: self.start.unwrap_or_else(|| match self.goal {
                Goal::Feasible => Start::PhaseOne,
                _ if network.has_given_flow() => Start::Given,
                _ => start,
            }),
            heuristics: if self.algorithm.is_preflow() {
                self.heuristics.unwrap_or(heuristics)
            } else {
                Heuristics::None
            },
        }
    }
}

/// [`Options`] with nothing left open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Plan {
    pub goal: Goal,
    pub labels: Labels,
    pub algorithm: Algorithm,
    pub start: Start,
    pub heuristics: Heuristics,
}
