//! How a view sends an action to the session.

use yew::html::IntoPropValue;
use yew::prelude::*;

use crate::page::assignment::state::AssignmentAction;
use crate::page::drawing::state::DrawingAction;
use crate::page::editor::Edit;
use crate::page::files::action::{Export, Open};
use crate::page::files::import::state::ImportAction;
use crate::page::lesson::action::LessonAction;
use crate::page::player::state::PlayerAction;
use crate::page::session::action::Action;
use crate::page::shell::state::{ShellAction, Tab};
use crate::page::tabs::compare::state::ComparisonAction;
use crate::page::tabs::course::state::CourseAction;
use crate::page::tabs::network::state::RunAction;
use crate::page::tabs::practice::state::PracticeAction;
use crate::page::tabs::schedule::state::ScheduleAction;

#[derive(Clone, PartialEq)]
pub struct Dispatch(Callback<Action>);

impl Dispatch {
    pub fn new(carry_out: impl Fn(Action) + 'static) -> Self {
        Self(carry_out.into())
    }

    pub fn send(&self, action: impl Into<Action>) {
        self.0.emit(action.into());
    }

    /// A handler that always sends `action`.
    pub fn always<E>(&self, action: impl Into<Action>) -> Callback<E> {
        let (dispatch, action) = (self.clone(), action.into());
        Callback::from(move |_| dispatch.send(action.clone()))
    }

    /// A handler that sends what `translate` makes of its event.
    pub fn map<E, A: Into<Action>>(&self, translate: impl Fn(E) -> A + 'static) -> Callback<E> {
        self.filter_map(move |event| Some(translate(event)))
    }

    /// A handler that sends what `translate` makes of its event, if anything.
    pub fn filter_map<E, A: Into<Action>>(&self, translate: impl Fn(E) -> Option<A> + 'static) -> Callback<E> {
        let dispatch = self.clone();
        Callback::from(move |event| translate(event).into_iter().for_each(|action| dispatch.send(action)))
    }
}

#[hook]
pub fn use_dispatch() -> Dispatch {
    use_context().expect("every view is within the root")
}

/// Lets the action of any one part be given where a prop takes an [`Action`].
macro_rules! props_take {
    ($($part:ty),+) => {$(
        impl IntoPropValue<Action> for $part {
            fn into_prop_value(self) -> Action {
                self.into()
            }
        }
    )+};
}

props_take!(
    Edit,
    CourseAction,
    AssignmentAction,
    Tab,
    DrawingAction,
    RunAction,
    PlayerAction,
    PracticeAction,
    ComparisonAction,
    ScheduleAction,
    LessonAction,
    ShellAction,
    Open,
    ImportAction,
    Export
);
