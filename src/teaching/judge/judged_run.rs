//! A run whose moves are chosen by somebody else, and judged before they are made.

use std::rc::Rc;

use crate::network::Network;
use crate::solver::Options;
use crate::teaching::practice::{Practice, Progress, Verdict};
use crate::teaching::trace::operation::Operation;
use crate::teaching::{Obstacle, StartCache};

#[derive(Clone, Debug)]
pub struct JudgedRun(Practice);

impl JudgedRun {
    pub fn new(drawing: &Rc<Network>, start_cache: &StartCache, options: Options) -> Result<Self, Obstacle> {
        Practice::new(drawing, start_cache, options, &Progress::default()).map(Self)
    }

    pub fn needs_a_set(&self) -> bool {
        self.0.needs_a_set()
    }

    pub fn moves_left(&self) -> usize {
        self.0.moves_left()
    }

    pub fn is_finished(&self) -> bool {
        self.0.is_finished()
    }

    pub fn perform(&mut self, operation: &Operation) -> Verdict {
        self.0.perform(operation)
    }

    pub fn conclude(&mut self, set: Option<&[String]>) -> Verdict {
        self.0.conclude(set)
    }
}
