//! The result of checking a trace.

use crate::error::Place;
use crate::teaching::Prose;
use crate::teaching::judge::JudgedRun;

#[derive(Clone, Debug)]
pub struct TraceCheck {
    pub verdict: Verdict,
    /// The run after the legal moves of the trace. There is none if there is no flow to start from.
    pub(super) run: Option<JudgedRun>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Verdict {
    /// Every line is right, and the trace reaches this answer.
    Legal(Prose),
    /// The line at this place is the first that is wrong, for this reason.
    Illegal(Place, Prose),
    /// Every line is right, but this is left to do.
    Incomplete(Prose),
}

impl TraceCheck {
    pub fn legal_moves(&self) -> usize {
        self.run.as_ref().map_or(0, |run| run.choices.len())
    }
}
