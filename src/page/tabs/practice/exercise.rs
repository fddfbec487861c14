//! What is being practised, and when two exercises count as the same.

use std::rc::Rc;

use crate::network::Network;
use crate::page::storage::saved::SavedWork;
use crate::solver::{Goal, Options};
use crate::teaching::stated::run_options::run_options;

/// A problem as stated, with a goal, an algorithm and a start. Moves made in one exercise mean nothing in another.
#[derive(Clone, Debug, Default)]
pub struct Exercise {
    pub(super) network: Rc<Network>,
    options: Options,
}

impl Exercise {
    /// The `options` are those of the run on the plain network.
    /// Drops the options that do not apply: practice is without heuristics, and phase 1 has no options at all.
    pub fn new(network: &Rc<Network>, options: Options) -> Self {
        let options = if options.goal == Goal::Feasible {
            Options { goal: Goal::Feasible, ..Options::default() }
        } else {
            Options { heuristics: None, ..options }
        };
        Self { network: Rc::clone(network), options }
    }

    pub fn of(work: &SavedWork) -> Self {
        Self::new(&work.network, run_options(&work.network, work.options))
    }

    pub fn options(&self) -> Options {
        self.options
    }

    /// Says whether `work` holds progress on this exercise.
    pub fn is_practised_in(&self, work: &SavedWork) -> bool {
        !work.progress.is_empty() && self.is_same(&Self::of(work))
    }

    /// Names and positions make no other exercise, and neither do options that lead to the same run.
    pub(super) fn is_same(&self, other: &Self) -> bool {
        if !Rc::ptr_eq(&self.network, &other.network) && !self.network.poses_same_problem(&other.network) {
            return false;
        }
        self.options == other.options
            || self.options.for_watching(&self.network) == other.options.for_watching(&other.network)
    }
}
