//! Which part of the session an action goes to, and what it means for the other parts.

use std::rc::Rc;

use kurbo::Point;

use super::Session;
use super::action::Action;
use super::effect::{Effect, FocusTarget};
use crate::error::Result;
use crate::network::Item;
use crate::page::drawing::gestures::Intent;
use crate::page::drawing::state::DrawingAction;
use crate::page::editor::Edit;
use crate::page::files::export::export;
use crate::page::player::state::PlayerAction;
use crate::page::shell::state::{Overlay, Panel, ShellAction, Tab};
use crate::page::tabs::compare::state::ComparisonAction;
use crate::page::tabs::network::state::RunAction;
use crate::page::tabs::practice::state::PracticeAction;
use crate::teaching::lessons::LessonAnswer;

impl Session {
    pub fn dispatch(&mut self, action: Action) -> Result<()> {
        match action {
            _ if self.open_assignment.is_some() && !action.is_allowed_in_a_sitting() => {}
            Action::Edit(edit) => {
                self.drawing.let_go();
                self.edit(edit)?;
            }
            Action::Drawing(DrawingAction::Point(_)) if self.shows_chains_alone() => {}
            Action::Drawing(action) => {
                let tool = self.is_editable().then(|| self.document.editor().tool());
                if let Some(intent) = self.drawing.apply(action, tool) {
                    self.carry_out(intent)?;
                }
            }
            Action::Run(action) => self.choose(action),
            Action::Player(action) => self.play(action),
            Action::Practice(action) => self.practise(action),
            Action::Comparison(action) => {
                if matches!(action, ComparisonAction::ChooseSide(..) | ComparisonAction::Mirror) {
                    self.player.stop();
                }
                self.comparison.apply(action);
            }
            Action::Schedule(action) => {
                self.schedule.apply(action).into_iter().for_each(|notices| self.messages.begin_anew(notices))
            }
            Action::SaveAWorker => self.save_a_worker(),
            Action::Course(action) => {
                self.messages.withdraw_error();
                self.course.apply(
                    action,
                    self.document.network(),
                    self.run.options(),
                    self.environment.storage.unique(),
                )?;
            }
            Action::AssignmentState(action) => self.go_on_sitting(action)?,
            Action::LessonState(action) => self.go_on_touring(action),
            Action::Shell(action) => {
                let was_pasting = self.shell.overlay() == Some(Overlay::Paste);
                if action == ShellAction::Raise(Overlay::Share) {
                    // The link is to the step on show.
                    self.player.stop();
                }
                if action == ShellAction::Close && (was_pasting || self.shell.overlay() == Some(Overlay::Examples)) {
                    self.effects.push(Effect::Focus(FocusTarget::Examples));
                }
                self.shell.apply(action);
                // The dialog for pasting shows its own error, which goes with it.
                if was_pasting != (self.shell.overlay() == Some(Overlay::Paste)) {
                    self.messages.withdraw_error();
                }
            }
            Action::Open(open) => self.open(open)?,
            Action::Import(action) => self.go_on_importing(action)?,
            Action::Export(what) => {
                self.effects.push(export(self, what.clone())?);
                self.messages.withdraw_error();
                self.note_exported(&what);
                if matches!(self.shell.overlay(), Some(Overlay::Exports | Overlay::Slides)) {
                    self.shell.apply(ShellAction::Close);
                }
            }
            Action::Show(tab) => self.show_tab(tab),
            Action::TogglePresenting => {
                let is_presenting = !self.shell.is_presenting();
                self.shell.present(is_presenting);
                self.messages.begin_anew(Vec::new());
                self.import = None;
                self.drawing.set_fitted(true);
                self.effects.push(Effect::Fullscreen(is_presenting));
            }
            Action::Pick(node) => self.tap(Some(Item::Node(node)), Point::ZERO, false, false)?,
            Action::EnterCell { row, column } => self.enter_cell(row, column)?,
            Action::GoOnToPhaseTwo(goal) => {
                let flows = self.drawing.diagram().step_view.arcs.iter().filter_map(|arc| arc.flow).collect();
                self.choose(RunAction::Goal(goal));
                self.document.apply(Edit::SetFlows(flows))?;
            }
            Action::Forget(key) => {
                self.document.forget(&key);
                self.schedule.forget(&key);
                self.course.work_store_mut().forget(&key);
                self.messages.forget(&key);
                self.effects.push(Effect::Focus(FocusTarget::Examples));
                // The room that either shelf has made is there for both.
                self.dispatch(Action::StorageChanged)?;
            }
            Action::StorageChanged => {
                self.document.catch_up_with_storage();
                self.schedule.catch_up_with_storage();
                self.course.work_store_mut().catch_up();
            }
            Action::Fail(error) => return Err(error),
            Action::DismissMessages => {
                self.messages.dismiss();
                (self.import, self.incoming_file) = (None, None);
            }
        }
        Ok(())
    }

    pub fn show_tab(&mut self, tab: Tab) {
        if tab == Tab::Course {
            // From now on its link may be given out.
            self.course.store();
        }
        self.shell.show(tab);
        self.lesson = None;
        self.player.stop();
        self.drawing.let_go();
        self.document.let_go();
        self.messages.begin_anew(Vec::new());
        self.import = None;
        self.effects.push(Effect::ScrollToTop);
    }

    fn choose(&mut self, action: RunAction) {
        self.run.apply(action);
        match action {
            RunAction::Goal(_) => self.drawing.set_fitted(true),
            // The table is where flows are typed.
            RunAction::Start(_) if self.run.awaits_flows() => {
                self.shell.unfold(Panel::ArcTable, true);
                self.shell.unfold(Panel::Tools, true);
            }
            _ => {}
        }
    }

    pub fn play(&mut self, action: PlayerAction) {
        self.with_player(|player, timelines, is_pending| player.apply(action, timelines, is_pending));
        self.notice_end_of_run();
    }

    fn practise(&mut self, action: PracticeAction) {
        if action == PracticeAction::StartOver
            && self.practice.progress().answer.is_some()
            && self.open_assignment.is_none()
        {
            self.document.keep_as_it_is();
        }
        let outcome = self.practice.apply(action);
        if outcome.has_moved {
            self.player.animate();
        }
        if outcome.has_new_question {
            self.effects.push(Effect::Focus(FocusTarget::Question));
        }
    }

    pub fn notice_end_of_run(&mut self) {
        if self.playhead().is_at_end {
            self.answer_tour(LessonAnswer::Finished);
        }
    }

    fn carry_out(&mut self, intent: Intent) -> Result<()> {
        self.edit(match intent {
            Intent::Tap { hit, at, extends, is_double } => {
                return self.tap(hit.and_then(|hit| self.drawing.diagram().item(hit)), at, extends, is_double);
            }
            Intent::Drag { node, by } => Edit::Drag { node, by },
            Intent::Drop => Edit::Drop,
            Intent::AbortDrag => Edit::Escape,
            Intent::Connect { from, to, at } => Edit::Connect { from, to, at },
            Intent::Enclose { area, extends } => Edit::Enclose { area, extends },
        })
    }

    /// A tap edits where the drawing can be changed, answers in practice, and elsewhere selects.
    fn tap(&mut self, item: Option<Item>, at: Point, extends: bool, is_double: bool) -> Result<()> {
        if self.is_editable() {
            return self.edit(Edit::Tap { item, at, extends, is_double });
        }
        if self.shell.tab() == Tab::Practice && matches!(self.practice.practice(), Some(Ok(_))) {
            let replies = item.map(|item| self.practice.replies_to_tap(item)).unwrap_or_default();
            replies.into_iter().for_each(|reply| self.practise(PracticeAction::Reply(reply)));
            return Ok(());
        }
        self.document.apply(Edit::Select(item.into_iter().collect()))?;
        item.into_iter().for_each(|item| self.answer_tour(LessonAnswer::Picked(item)));
        Ok(())
    }

    /// An edit, and what it means for the view and the keyboard's focus.
    fn edit(&mut self, edit: Edit) -> Result<()> {
        if edit == Edit::Retype && !self.is_editable() {
            // Where nothing can be typed, Enter gives the selection as an answer.
            if let &[item] = self.document.editor().selection() {
                self.answer_tour(LessonAnswer::Picked(item));
            }
            return Ok(());
        }
        if edit == Edit::ClearFlows {
            self.run.apply(RunAction::Start(None));
        }
        let (before, typed_on) = (Rc::clone(self.network()), self.document.editor().typed_item());
        let follows_selection = matches!(edit, Edit::Cycle { .. } | Edit::AddNode(_) | Edit::Nudge(_))
            || (edit == Edit::Drop && self.document.editor().is_dragging());
        let (tidies, commits) = (edit == Edit::Tidy, edit == Edit::Commit);
        let applied = self.document.apply(edit);

        let editor = self.document.editor();
        if !Rc::ptr_eq(&before, editor.network()) && before.nodes != editor.network().nodes {
            // The picture must not slide away under the user's hand, but a node that the table adds may be anywhere.
            let is_typed_in = commits && before.nodes.len() < editor.network().nodes.len();
            let goes_on_fitting = self.drawing.board().viewport.is_fitted && editor.is_layout_automatic();
            self.drawing.set_fitted(tidies || is_typed_in || goes_on_fitting);
        }
        if editor.typed_item() != typed_on {
            let target = if editor.typed_item().is_some() { FocusTarget::InPlaceField } else { FocusTarget::Drawing };
            self.effects.push(Effect::Focus(target));
        }
        if let Some(&item) = editor.selection().last().filter(|_| follows_selection) {
            self.refresh();
            self.drawing.reveal(item);
        }
        applied
    }

    fn enter_cell(&mut self, row: usize, column: usize) -> Result<()> {
        self.edit(Edit::Commit)?;
        if self.document.editor().typing().is_none() {
            let new_row = self.network().arcs.len();
            // A new arc begins with its tail.
            let (row, column) = if row < new_row { (row, column) } else { (new_row, 0) };
            self.shell.apply(ShellAction::ShowRowsFrom(row));
            self.effects.push(Effect::Focus(FocusTarget::Cell { row, column }));
        }
        Ok(())
    }
}
