//! The options of a list and the buttons that props describe, each with the action that it sends.

use strum::VariantArray;

use crate::page::drawing::state::DrawingAction;
use crate::page::session::action::Action;
use crate::picture::arc_notation::ArcNotation;
use crate::solver::{Algorithm, Goal};
use crate::teaching::Prose;

/// One option of a drop-down list.
#[derive(Clone, Debug, PartialEq)]
pub struct ListOption {
    /// The `value` attribute, by which scripts know the option.
    pub value: String,
    pub label: Prose,
    pub is_chosen: bool,
    pub action: Action,
}

/// The options for some values with their labels. Picking one sends the action that `choose` makes of its value.
pub fn list<T: Copy + PartialEq + ToString, A: Into<Action>>(
    labelled_values: impl IntoIterator<Item = (T, impl Into<Prose>)>,
    chosen: T,
    choose: impl Fn(T) -> A,
) -> Vec<ListOption> {
    let mut options = Vec::new();
    for (value, label) in labelled_values {
        options.push(ListOption {
            value: value.to_string(),
            label: label.into(),
            is_chosen: value == chosen,
            action: choose(value).into(),
        });
    }
    options
}

/// The options for the algorithms that serve `goal`.
pub fn algorithms<A: Into<Action>>(goal: Goal, chosen: Algorithm, choose: impl Fn(Algorithm) -> A) -> Vec<ListOption> {
    let titled = Algorithm::serving(goal).into_iter().map(|algorithm| (algorithm, goal.title_of(algorithm)));
    list(titled, chosen, choose)
}

/// The options for how an arc's numbers are written.
pub fn notations(chosen: ArcNotation) -> Vec<ListOption> {
    let titled = ArcNotation::VARIANTS.iter().map(|&notation| (notation, Prose::of_formula(notation.title())));
    list(titled, chosen, DrawingAction::ChooseNotation)
}

/// A button whose label or action depends on the state.
#[derive(Clone, Debug, PartialEq)]
pub struct ActionButton {
    pub label: Prose,
    pub action: Action,
}

impl ActionButton {
    pub fn new(label: impl Into<Prose>, action: impl Into<Action>) -> Self {
        Self { label: label.into(), action: action.into() }
    }
}
