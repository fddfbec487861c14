//! Lists to choose from, and buttons whose number and words depend on the state.

use strum::VariantArray;

use crate::page::session::action::Action;
use crate::page::tabs::network::state::RunAction;
use crate::solver::{Algorithm, Goal};
use crate::teaching::Prose;

/// One line of a list.
#[derive(Clone, Debug, PartialEq)]
pub struct ListOption {
    /// What scripts know it by.
    pub value: String,
    pub label: Prose,
    pub is_chosen: bool,
    pub action: Action,
}

/// A list of `all` the values with their labels, in which picking one does what `choose` makes of it.
pub fn list<T: Copy + PartialEq + ToString, A: Into<Action>>(
    all: impl IntoIterator<Item = (T, impl Into<Prose>)>,
    chosen: T,
    choose: impl Fn(T) -> A,
) -> Vec<ListOption> {
    let choice = |value: T, label| ListOption {
        value: value.to_string(),
        label,
        is_chosen: value == chosen,
        action: choose(value).into(),
    };
    all.into_iter().map(|(value, label)| choice(value, label.into())).collect()
}

pub fn algorithms<A: Into<Action>>(goal: Goal, chosen: Algorithm, choose: impl Fn(Algorithm) -> A) -> Vec<ListOption> {
    list(Algorithm::serving(goal).into_iter().map(|algorithm| (algorithm, goal.title_of(algorithm))), chosen, choose)
}

pub fn goals(chosen: Goal) -> Vec<ListOption> {
    list(Goal::VARIANTS.iter().map(|&goal| (goal, goal.title())), chosen, RunAction::Goal)
}

/// A button.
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
