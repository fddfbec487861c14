//! The choices that shape a run.

use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use super::Algorithm;
use crate::error::Error;
use crate::network::Network;

/// The feasible flow that a run starts from.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
#[non_exhaustive]
pub enum Start {
    /// The flow given with the network, checked.
    Given,
    /// A feasible flow raised as far as it goes, which leaves the most to watch.
    Maximum,
    /// Whatever phase 1 finds, which is the quickest.
    Feasible,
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
    pub(crate) algorithm: Algorithm,
    pub(crate) start: Option<Start>,
    pub(crate) heuristics: Option<Heuristics>,
}

impl Options {
    /// Chooses the algorithm. The default is highest-label.
    pub fn algorithm(self, algorithm: Algorithm) -> Self {
        Self { algorithm, ..self }
    }

    /// Chooses the starting flow. The default is the given flow if the network has one; otherwise any feasible flow
    /// for `solve`, and a maximum flow for `trace`.
    pub fn start(self, start: Start) -> Self {
        Self { start: Some(start), ..self }
    }

    /// Chooses the heuristics. The default is all of them for `solve`, and none for `trace`.
    pub fn heuristics(self, heuristics: Heuristics) -> Self {
        Self { heuristics: Some(heuristics), ..self }
    }

    /// The options with these names, as a file or a script gives them.
    #[cfg(feature = "programs")]
    pub(crate) fn named(algorithm: Option<&str>, start: Option<&str>, heuristics: Option<&str>) -> Result<Self, Error> {
        Ok(Self {
            algorithm: algorithm.map(str::parse).transpose()?.unwrap_or_default(),
            start: start.map(str::parse).transpose()?,
            heuristics: heuristics.map(str::parse).transpose()?,
        })
    }

    /// Fills in what is open for a run that nobody watches.
    pub(crate) fn for_speed(self, network: &Network) -> Plan {
        self.settle(network, Start::Feasible, Heuristics::All)
    }

    /// Fills in what is open for a run that is watched.
    pub(crate) fn for_watching(self, network: &Network) -> Plan {
        self.settle(network, Start::Maximum, Heuristics::None)
    }

    fn settle(self, network: &Network, start: Start, heuristics: Heuristics) -> Plan {
        Plan {
            algorithm: self.algorithm,
            start: self.start.unwrap_or_else(|| if network.has_given_flow() { Start::Given } else { start }),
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
    pub algorithm: Algorithm,
    pub start: Start,
    pub heuristics: Heuristics,
}
