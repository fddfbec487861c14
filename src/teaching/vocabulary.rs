//! The words that differ between a minimum flow and its mirror, a maximum flow.
//!
//! A sentence that serves both goals names each such word by its field here, so it is written only once.

use crate::solver::Goal;

/// The terms of one goal. The fields are named by a minimum's words.
#[derive(Debug, PartialEq, Eq)]
pub struct Vocabulary {
    pub minimum: &'static str,
    pub pull: &'static str,
    pub pulls: &'static str,
    pub deficit: &'static str,
    pub a_deficit: &'static str,
    pub deficits: &'static str,
    pub canceling: &'static str,
    pub noncanceling: &'static str,
    /// What the value of the flow does during a run.
    pub fall: &'static str,
    pub falls: &'static str,
}

const MINIMUM: Vocabulary = Vocabulary {
    minimum: "minimum",
    pull: "pull",
    pulls: "pulls",
    deficit: "deficit",
    a_deficit: "a deficit",
    deficits: "deficits",
    canceling: "canceling",
    noncanceling: "noncanceling",
    fall: "fall",
    falls: "falls",
};

const MAXIMUM: Vocabulary = Vocabulary {
    minimum: "maximum",
    pull: "push",
    pulls: "pushes",
    deficit: "excess",
    a_deficit: "an excess",
    deficits: "excesses",
    canceling: "saturating",
    noncanceling: "nonsaturating",
    fall: "rise",
    falls: "rises",
};

impl Vocabulary {
    /// Phase 1, whose goal is a feasible flow, uses the words of a minimum.
    pub fn of(goal: Goal) -> &'static Self {
        match goal {
            Goal::Minimum | Goal::Feasible => &MINIMUM,
            Goal::Maximum => &MAXIMUM,
        }
    }
}
