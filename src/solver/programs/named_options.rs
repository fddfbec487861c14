//! Options that come from a file, a script or a control on the page.

use std::str::FromStr;

use crate::error::{Error, Result};
use crate::solver::{Algorithm, Goal, Options};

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

    /// These options for `goal`. A path algorithm of another goal is replaced by that of `goal`, and a change of goal
    /// resets the start to its default.
    pub(crate) fn turned_to(self, goal: Goal) -> Self {
        let mut options = Self { goal, ..self };
        if !self.algorithm.serves(goal) {
            match goal {
                Goal::Minimum => options.algorithm = Algorithm::DecreasingPath,
                Goal::Maximum => options.algorithm = Algorithm::AugmentingPath,
                Goal::Feasible => {}
            }
        }
        if goal != self.goal {
            options.start = None;
        }
        options
    }
}

fn parse_if_given<T: FromStr<Err = Error>>(name: Option<&str>) -> Result<Option<T>> {
    name.map(str::parse).transpose()
}
