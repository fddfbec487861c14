//! A lesson takes over the open network and the run, and moves them to each of its sections. The work that was open
//! before comes back when the lesson is left.

use std::rc::Rc;

use super::action::LessonAction;
use super::exhibit;
use crate::page::answer::state::AnswerView;
use crate::page::drawing::state::{DrawingAction, DrawingView};
use crate::page::player::state::PlayerAction;
use crate::page::session::effect::{Effect, FocusTarget};
use crate::page::session::open_work::{open_work, show_work};
use crate::page::session::refresh::refresh;
use crate::page::session::{Session, saving};
use crate::page::shell::state::{Panel, Tab};
use crate::page::storage::saved::SavedWork;
use crate::page::tabs::learn::state::Interrupted;
use crate::page::tabs::network::state::RunAction;
use crate::page::{player, shell};
use crate::teaching::interactive::lessons::{LessonAnswer, LessonId, LessonState};

pub fn apply(session: &mut Session, action: LessonAction) {
    let Some(lesson) = session.lesson else { return };
    match action {
        LessonAction::Predict(typed) => answer(session, LessonAnswer::typed(&typed)),
        LessonAction::Choose(option) => answer(session, LessonAnswer::Chose(option)),
        LessonAction::Turn { route, wanted } => turn(session, lesson, route, wanted),
        LessonAction::Continue => match lesson.onward() {
            Some(next) => go_to_section(session, next),
            None if session.learn.has_interrupted_practice() => leave_for(session, Tab::Practice),
            // The lesson's own network stays open, to be practised on.
            None => shell::update::show_tab(session, Tab::Practice),
        },
        LessonAction::Back => match lesson.back() {
            Some(earlier) => go_to_section(session, earlier),
            None => leave_for(session, Tab::Learn),
        },
        LessonAction::Leave => {
            let tab = session.learn.interrupted.as_ref().map_or(Tab::Learn, |interrupted| interrupted.tab);
            leave_for(session, tab);
        }
    }
}

/// Opens a lesson where the learner left it.
pub fn open(session: &mut Session, id: LessonId) {
    go_to_section(session, session.learn.opening_of(id));
}

fn leave_for(session: &mut Session, tab: Tab) {
    bring_back_interrupted_work(session);
    shell::update::show_tab(session, tab);
}

/// If a lesson is open, this ends it and opens the work that it interrupted.
pub fn bring_back_interrupted_work(session: &mut Session) {
    if session.lesson.is_none() {
        return;
    }
    session.answer.show(AnswerView::Proof);
    let Some(Interrupted { work, .. }) = session.learn.interrupted.take() else { return };
    // The opening of the lesson's network is taken back, so that Undo still leads to the user's last edit.
    session.document.take_back_opening();
    if *session.network() == work.network {
        session.document.return_to_entry_of(&work);
        show_work(session, &work);
    } else {
        open_work(session, work);
    }
}

/// Shows the network and the step of the section that `lesson` is at.
pub fn go_to_section(session: &mut Session, lesson: LessonState) {
    if session.lesson.is_none() {
        let step = session.step_in_network_tab();
        let work = SavedWork { step, ..session.work() };
        session.learn.interrupted = Some(Interrupted { work, tab: session.shell.tab() });
    }
    if session.lesson.is_none() || **session.network() != lesson.network() {
        open_network_of(session, lesson);
    }
    session.run.apply(RunAction::Goal(lesson.options().goal));
    session.run.apply(RunAction::Algorithm(lesson.options().algorithm));
    session.lesson = Some(lesson);
    session.learn.record(lesson);
    // The next step may have more nodes, as the reduction does, and all of them must be in sight.
    session.drawing.set_fitted(true);
    if !lesson.is_answered() {
        session.document.end_interaction();
    }
    exhibit::arrange_view(session, lesson);
    refresh(session);
    player::update::apply(session, PlayerAction::GoTo(lesson.step()));
    notice_end_of_run(session);
    session.effects.push(Effect::Focus(FocusTarget::Question));
}

fn open_network_of(session: &mut Session, lesson: LessonState) {
    if session.lesson.is_some() {
        session.document.take_back_opening();
    }
    let work = session.document.open(SavedWork {
        network: Rc::new(lesson.network()),
        options: lesson.options(),
        notation: session.drawing.notation(),
        style: session.drawing.picture_style(),
        ..SavedWork::default()
    });
    shell::update::show_tab(session, Tab::Learn);
    saving::restore(session, &work);
    session.drawing.apply(DrawingAction::Show(DrawingView::Flow), None);
    session.shell.unfold(Panel::ArcTable, false);
}

/// Tells the lesson what the learner has done, if a lesson is waiting for an answer.
pub fn answer(session: &mut Session, answer: LessonAnswer) {
    let Some(mut lesson) = session.lesson else { return };
    if lesson.is_answered() {
        return;
    }
    lesson.answer(answer);
    session.lesson = Some(lesson);
    if lesson.is_answered() {
        go_to_section(session, lesson);
    }
}

/// The flow can still be turned once the task is done, so the focus stays on its slider.
fn turn(session: &mut Session, mut lesson: LessonState, route: usize, wanted: i64) {
    lesson.turn(route, wanted);
    session.lesson = Some(lesson);
}

/// Some sections ask the learner to step the run to its end.
pub fn notice_end_of_run(session: &mut Session) {
    if session.playhead().is_at_end {
        answer(session, LessonAnswer::Finished);
    }
}
