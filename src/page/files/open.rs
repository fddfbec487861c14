//! Opens what the user has asked for: an example, an exercise, a lesson, stored work, a link or a file.

use super::action::Open;
use super::receive;
use crate::error::Result;
use crate::formats::limits::Limits;
use crate::page::drawing::state::{DrawingAction, DrawingView};
use crate::page::editor::{Edit, Editor};
use crate::page::session::Session;
use crate::page::session::effect::Effect;
use crate::page::session::open_work::{self, open_network, open_work};
use crate::page::session::refresh::refresh;
use crate::page::shell::state::{Panel, Tab};
use crate::page::storage::link;
use crate::page::tabs::compare::state::ComparisonAction;
use crate::page::tabs::{course, schedule};
use crate::page::{assignment, lesson, shell};
use crate::picture::arc_notation::ArcNotation;
use crate::solver::{Goal, Options};
use crate::teaching::interactive::examples::{EXAMPLES, Example};

pub fn open(session: &mut Session, what: Open) -> Result<()> {
    // A file can be dropped on the page while a field is being typed in, or a node dragged.
    session.document.apply(Edit::Commit)?;
    refresh(session);
    session.messages.allow_warning_again();
    session.incoming_file = None;
    match what {
        Open::Blank => {
            open_network(session, Editor::blank(), session.run.asked_options(), Tab::Network);
            session.shell.unfold(Panel::Tools, true);
        }
        Open::Example(index) => open_example(session, &EXAMPLES[index]),
        Open::Exercise => open_exercise(session, 0)?,
        Open::NextExercise => open_exercise(session, 1)?,
        Open::Lesson(id) => lesson::update::open(session, id),
        Open::Staffing => schedule::update::open_staffing_network(session),
        Open::RecentNetwork(key) => open_work::open_recent(session, &key)?,
        Open::RecentTables(key) => {
            session.schedule.open_recent(&key)?;
            shell::update::show_tab(session, Tab::Schedule);
        }
        Open::RecentCoursework(key) => course::update::open_recent(session, &key)?,
        Open::OwnAssignment => {
            let own = session.course.assignment()?.clone();
            assignment::update::open(session, own, None)?;
        }
        Open::StudentRun { student, exercise } => course::update::open_student_run(session, student, exercise)?,
        Open::Link(fragment) => open_link(session, &fragment)?,
        Open::Pasted => receive::receive_pasted(session)?,
        Open::File { name, bytes, field } => receive::receive_file(session, name, bytes, field)?,
    }
    Ok(())
}

fn open_example(session: &mut Session, example: &Example) {
    let algorithm = example.algorithm.unwrap_or(session.run.asked_options().algorithm);
    let options = Options::default().algorithm(algorithm).turned_to(example.goal());
    let tab = if example.is_mirrored { Tab::Compare } else { session.shell.tab() };
    open_network(session, example.network.clone(), options, tab);
    if example.goal() == Goal::Maximum {
        session.drawing.apply(DrawingAction::ChooseNotation(ArcNotation::Slash), None);
    }
    if example.is_mirrored {
        session.comparison.apply(ComparisonAction::Mirror);
    }
}

/// Opens the exercise whose seed is `seeds_ahead` more than the one that is typed.
fn open_exercise(session: &mut Session, seeds_ahead: u32) -> Result<()> {
    let network = session.practice.generate(seeds_ahead)?;
    open_network(session, network, session.run.asked_options(), Tab::Practice);
    Ok(())
}

/// Opens the assignment, the lesson or the work in the `fragment` of an address. Any other fragment is ignored.
fn open_link(session: &mut Session, fragment: &str) -> Result<()> {
    if session.environment.course_system.is_some() {
        // The course system's score is for the packaged assignment, so nothing may take its place.
        return Ok(());
    }
    if let Some(linked) = link::read_assignment(fragment) {
        return assignment::update::open(session, linked?, None);
    }
    if let Some(linked) = link::read_lesson(fragment) {
        let id = linked?;
        assignment::update::leave(session);
        lesson::update::open(session, id);
        if !session.is_embedded {
            session.effects.push(Effect::ClearFragment);
        }
        return Ok(());
    }
    let Some(linked) = link::read(fragment, Limits::PAGE) else { return Ok(()) };
    let work = linked?;
    assignment::update::leave(session);
    open_work(session, work);
    let view = if link::is_residual(fragment) {
        DrawingView::Residual
    } else if link::is_heights(fragment) {
        DrawingView::Heights
    } else {
        DrawingView::Flow
    };
    session.drawing.apply(DrawingAction::Show(view), None);
    session.player.set_looping(link::is_loop(fragment) && session.is_embedded);
    // Until the work is stored, the link is the only place that a reload could get it back from.
    if !session.is_embedded && !session.has_unsaved_work() {
        session.effects.push(Effect::ClearFragment);
    }
    Ok(())
}
