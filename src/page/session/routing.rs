//! The session's three entry points: it starts, it takes an action, and it lets a frame pass.

use super::action::Action;
use super::refresh::refresh;
use super::{Environment, Session, frames, saving, startup};
use crate::error::Result;
use crate::page::editor::{self, Edit};
use crate::page::files::action::Open;
use crate::page::files::{export, import, open};
use crate::page::tabs::network::state::RunAction;
use crate::page::tabs::{compare, course, network, practice, schedule};
use crate::page::{answer, assignment, drawing, lesson, own_move, player, shell, what_if};

impl Session {
    /// Opens the link in the address, or else what the user last worked on, or else the first example.
    pub fn new(environment: Environment) -> Self {
        let fragment = environment.url.split_once('#').unwrap_or_default().1.to_owned();
        let mut session = startup::resume(environment, &fragment);
        session.update(Open::Link(fragment).into());
        session
    }

    /// Carries out `action`. If it fails, the error is shown to the user.
    pub fn update(&mut self, action: Action) {
        let is_allowed = self.open_assignment.is_none() || action.is_allowed_in_an_assignment();
        if is_allowed && let Err(error) = self.route(action) {
            self.messages.report(error);
        }
        self.settle();
    }

    /// One frame of the screen: lets `elapsed` milliseconds pass, and does a slice of any long work.
    pub fn tick(&mut self, elapsed: f64, has_time: &mut impl FnMut() -> bool) {
        if let Err(error) = frames::pass_frame(self, elapsed, has_time) {
            self.messages.report(error);
        }
        self.settle();
    }

    /// Whether [`Self::tick`] has anything to do. While it has not, the page is idle and draws nothing.
    pub fn is_busy(&self) -> bool {
        frames::has_work(self)
    }

    fn route(&mut self, action: Action) -> Result<()> {
        what_if::update::make_way_for(self, &action)?;
        match action {
            Action::Run(RunAction::Goal(goal)) => network::update::choose_goal(self, goal)?,
            Action::Run(action) => network::update::apply(self, action),
            Action::GoOnToPhaseTwo(goal) => network::update::go_on_to_phase_two(self, goal)?,
            Action::TurnToMaximum => network::maximum::turn_to(self),
            Action::Answer(action) => answer::update::apply(self, action),
            Action::WhatIf(action) => what_if::update::apply(self, action)?,
            Action::OwnMove(action) => own_move::update::apply(self, action),
            Action::Practice(action) => practice::update::apply(self, action)?,
            Action::Comparison(action) => compare::update::apply(self, action),
            Action::Schedule(action) => schedule::update::apply(self, action),
            Action::SaveAWorker => schedule::update::go_to_next_worker_saved(self),
            Action::Course(action) => course::update::apply(self, action)?,
            Action::Assignment(action) => assignment::update::apply(self, action)?,
            Action::Lesson(action) => lesson::update::apply(self, action),

            Action::Edit(edit) => {
                drawing::update::make_way_for(self, &edit)?;
                editor::update::apply(self, edit)?;
            }
            Action::EnterCell { row, column } => editor::update::enter_cell(self, row, column)?,
            Action::Drawing(action) => drawing::update::apply(self, action)?,
            Action::Pick(node) => drawing::update::pick(self, node)?,
            Action::Player(action) => {
                player::update::apply(self, action);
                lesson::update::notice_end_of_run(self);
            }

            Action::Open(what) => open::open(self, what)?,
            Action::Import(action) => import::update::apply(self, action)?,
            Action::Export(what) => export::export(self, &what)?,
            Action::Forget(key) => saving::forget(self, &key),
            Action::StorageChanged => saving::catch_up_with_storage(self),

            Action::Shell(action) => shell::update::apply(self, action),
            Action::Show(tab) => {
                lesson::update::bring_back_interrupted_work(self);
                compare::showcase::switch_to(self, tab);
            }
            Action::TogglePresenting => shell::update::toggle_presenting(self),
            Action::DismissMessages => shell::update::dismiss_messages(self),
            Action::Fail(error) => return Err(error),
        }
        Ok(())
    }

    /// Brings all the parts in line with one another, after an action or a frame.
    fn settle(&mut self) {
        refresh(self);
        // Whatever ended the pointer's gesture must also put down the node that it was dragging.
        if self.document.editor().is_dragging() && !self.drawing.interaction().is_dragging() {
            self.update(Edit::Drop.into());
        }
    }
}
