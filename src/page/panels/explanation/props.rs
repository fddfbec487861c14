//! The props of the explanation panel.

use yew::Properties;

use crate::page::controls::choice::{ActionButton, ListOption};
use crate::teaching::explain::Reason;
use crate::teaching::{Explanation, Prose};

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ExplanationPanelProps {
    /// What a screen reader calls the panel.
    pub name: String,
    /// A screen reader announces this at each step.
    pub explanation: Explanation,
    /// These are shown below the explanation, and are not announced.
    pub remarks: Vec<Remark>,
}

/// A text or some controls below an explanation.
#[derive(Clone, Debug, PartialEq)]
pub enum Remark {
    /// Something worth noticing, such as the point of an example.
    Point(Prose),
    /// The finer reason for a step. Its question unfolds its answer.
    Reason { reason: Reason, is_unfolded: bool },
    /// Buttons that look like links.
    Links(Vec<ActionButton>),
    /// A prominent button for what the user will most likely do next.
    NextStep(ActionButton),
    /// A progress bar for work of unknown length, and the button that cancels that work.
    Waiting(ActionButton),
    /// What is wrong with the network.
    Faults(Vec<Prose>),
    /// The lists from which the source and the sink are chosen.
    Terminals { source: Vec<ListOption>, sink: Vec<ListOption> },
}

impl ExplanationPanelProps {
    pub fn new(explanation: Explanation, remarks: Vec<Remark>) -> Self {
        Self { name: "Explanation".to_owned(), explanation, remarks }
    }
}
