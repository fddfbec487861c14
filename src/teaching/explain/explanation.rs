//! The text that stands beside the picture of a step.

use super::figure::Figure;
use crate::teaching::prose::Prose;

/// The parts are shown in the order of the fields. Any but the title may be empty.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Explanation {
    /// What happened.
    pub title: Prose,
    /// The idea of the step, in plain words.
    pub text: Prose,
    /// The few numbers that decide the step, as the rows of a table.
    pub figures: Vec<Figure>,
    /// What follows from the step.
    pub consequence: Prose,
    pub reason: Option<Reason>,
}

/// The finer reason for a step, such as why the rule chose this node. A reader can do without it at first.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Reason {
    pub question: Prose,
    pub answer: Prose,
}

impl Explanation {
    pub fn new(title: impl Into<Prose>, text: impl Into<Prose>) -> Self {
        Self { title: title.into(), text: text.into(), ..Self::default() }
    }

    pub(in crate::teaching) fn with_figures(self, figures: Vec<Figure>) -> Self {
        Self { figures, ..self }
    }

    pub(in crate::teaching) fn with_consequence(self, consequence: impl Into<Prose>) -> Self {
        Self { consequence: consequence.into(), ..self }
    }

    pub(super) fn with_reason(self, question: impl Into<Prose>, answer: impl Into<Prose>) -> Self {
        Self { reason: Some(Reason { question: question.into(), answer: answer.into() }), ..self }
    }
}
