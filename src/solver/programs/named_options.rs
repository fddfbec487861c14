//! Options that come from a file or a script, which gives each of them by name.

use std::str::FromStr;

use crate::error::{Error, Result};
use crate::solver::Options;

impl Options {
    /// The options with these names. A name that is missing leaves the default.
    pub(crate) fn named(algorithm: Option<&str>, start: Option<&str>, heuristics: Option<&str>) -> Result<Self> {
        Ok(Self {
            algorithm: parse_if_given(algorithm)?.unwrap_or_default(),
            start: parse_if_given(start)?,
            heuristics: parse_if_given(heuristics)?,
            ..Self::default()
        })
    }

    /// These options, with the goal and the labels of these names. A name that is missing gives the default.
    pub(crate) fn and_named(self, goal: Option<&str>, labels: Option<&str>) -> Result<Self> {
        let labels = parse_if_given(labels)?.unwrap_or_default();
        let goal = parse_if_given(goal)?.unwrap_or_default();
        self.labels(labels).aimed_at(goal)
    }
}

fn parse_if_given<T: FromStr<Err = Error>>(name: Option<&str>) -> Result<Option<T>> {
    name.map(str::parse).transpose()
}
