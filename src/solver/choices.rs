//! The single choices that shape a run. Each parses from, and displays as, its command-line name.

use strum::{Display, EnumString, IntoStaticStr, VariantArray};

use crate::error::Error;
use crate::network::Network;

/// What kind of flow is wanted.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Hash, Default, Display, EnumString, IntoStaticStr, VariantArray)]
#[strum(serialize_all = "kebab-case", parse_err_ty = Error, parse_err_fn = Self::unknown)]
#[non_exhaustive]
pub enum Goal {
    /// A flow of the least value.
    #[default]
    Minimum,
    /// A flow of the greatest value.
    Maximum,
    /// Any flow that keeps to the bounds.
    Feasible,
}

impl Goal {
    fn unknown(text: &str) -> Error {
        Error::unknown("goal", text, Self::VARIANTS)
    }

    /// The goal that `network` poses where this one is asked for. A cover is a minimum, and with supplies and no source
    /// there is no value to choose.
    pub(crate) fn posed_by(self, network: &Network) -> Self {
        if network.cover.is_some() {
            Self::Minimum
        } else if network.sources.is_empty() && network.has_supplies() {
            Self::Feasible
        } else {
            self
        }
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
    /// Use both the gap rule and global relabels.
    All,
}

impl Heuristics {
    fn unknown(text: &str) -> Error {
        Error::unknown("heuristics", text, Self::VARIANTS)
    }

    /// Whether the gap rule is used.
    pub(crate) fn gap(self) -> bool {
        matches!(self, Self::Gap | Self::All)
    }

    /// Whether global relabels are made.
    pub(crate) fn global(self) -> bool {
        matches!(self, Self::Global | Self::All)
    }
}
