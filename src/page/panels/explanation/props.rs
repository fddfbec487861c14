//! What is told about a step.

use yew::Properties;

use crate::page::controls::choice::{ActionButton, ListOption};
use crate::teaching::{Explanation, Prose};

/// What is announced at each step. The remarks follow it, unannounced.
#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ExplanationPanelProps {
    /// What a screen reader calls it.
    pub name: String,
    pub explanation: Explanation,
    pub remarks: Vec<Remark>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Remark {
    Point(Prose),
    Links(Vec<ActionButton>),
    NextStep(ActionButton),
    /// Work of unknown length, and the way to give it up.
    Waiting(ActionButton),
    Faults(Vec<Prose>),
    Ends {
        source: Vec<ListOption>,
        sink: Vec<ListOption>,
    },
}

impl ExplanationPanelProps {
    pub fn new(explanation: Explanation, remarks: Vec<Remark>) -> Self {
        Self { name: "Explanation".to_owned(), explanation, remarks }
    }
}
