//! After each action and each frame, brings every part in line with the open network.

use std::rc::Rc;

use super::shown_inputs::ShownInputs;
use super::{Session, saving};
use crate::network::Network;
use crate::page::canvas::content::DiagramFrame;
use crate::page::constructions::morph::Morph;
use crate::page::constructions::state::StoryPart;
use crate::page::drawing::run_labels::labels_of_run;
use crate::page::drawing::shown::Subject;
use crate::page::drawing::state::DrawingView;
use crate::page::drawing::viewport::Viewport;
use crate::page::lesson::style::style_in_lesson;
use crate::page::player::state::MotionKind;
use crate::page::shared::Shared;
use crate::page::shell::state::Tab;
use crate::page::tabs::compare::state::ComparisonState;
use crate::page::{answer, lesson, what_if};
use crate::picture::geometry::Framing;
use crate::picture::heights::room::{HeightsRoom, RunLabels};
use crate::picture::{ArcKind, DiagramStyle};
use crate::teaching::Obstacle;
use crate::teaching::constructions::{FoldedAnswer, Stage};
use crate::teaching::interactive::lessons::LessonState;

pub fn refresh(session: &mut Session) {
    session.run.pose(session.document.network());
    // The work is stored first, since what follows may be long.
    saving::store(session);
    let has_restarted = session.run.follow();
    if has_restarted {
        session.comparison.outdate();
        session.player.stop();
    }
    lesson::exhibit::show_view(session);
    what_if::update::follow(session, has_restarted);
    answer::update::follow_run(session);
    answer::refresh::refresh_findings(session);
    prepare_tab(session);
    show_steps(session);
    session.drawing.refit();
}

/// Practice and the comparison are worked out only while their tab is shown.
pub fn prepare_tab(session: &mut Session) {
    match session.shell.tab() {
        Tab::Practice => session.practice.prepare(session.run.start()),
        Tab::Compare => {
            session.comparison.prepare(&session.run.posed().plain, session.run.start(), session.run.options());
        }
        Tab::Learn | Tab::Network | Tab::Schedule | Tab::Course => {}
    }
}

/// Works out the step on each canvas, unless nothing that it depends on has changed.
fn show_steps(session: &mut Session) {
    let network = Rc::clone(session.plain_network());
    if session.drawing.interaction().viewport.is_fitted {
        session.shell.make_room_for(&network);
    }
    let style = diagram_style(session);
    let heights_room = heights_room(session);
    let motion_count = session.player.motion_count();
    let inputs = ShownInputs {
        network: Shared::from(&network),
        tab: session.shell.tab(),
        run_revision: session.run.revision(),
        practice_revision: session.practice.revision(),
        comparison_revision: session.comparison.revision(),
        answer_revision: session.answer.revision(),
        position: session.playhead().position,
        style,
        heights_room,
        motion_count,
        lesson: session.lesson,
        what_if: session.what_if.as_ref().map(|state| (state.shown().clone(), state.change.is_some())),
    };
    if session.shown_inputs.as_ref() == Some(&inputs) {
        return;
    }
    let has_new_motion = session.shown_inputs.replace(inputs).is_some_and(|old| old.motion_count != motion_count);
    let departed = session.drawing.picture();
    if has_new_motion {
        session.departed_sides = session.shown_sides.each_ref().map(|side| side.diagram.clone());
    }
    if session.is_comparing() {
        show_both_sides(session, &network, style);
    } else if !show_outside_run(session, style) {
        show_main_canvas(session, &network, style, heights_room);
    }
    if has_new_motion && let Some(motion) = session.player.motion() {
        let posed = match session.shown_practice() {
            Some(practice) => practice.posed(),
            None => session.story().map(|_| session.run.posed()),
        };
        let posed = posed.filter(|_| motion.kind != MotionKind::OtherView);
        let morph = posed.and_then(|posed| Morph::between(&departed.diagram, session.drawing.diagram(), posed));
        session.drawing.move_from(departed, morph);
        if motion.kind != MotionKind::OtherView {
            session.player.pace_for(longest_way(session));
        }
    }
}

/// The most arcs that an amount travels over in the step that is being animated.
fn longest_way(session: &Session) -> usize {
    let diagrams = if session.is_comparing() {
        (0..2).map(|side| DiagramFrame::of_side(session, side).diagram).collect()
    } else {
        vec![session.drawing.picture_during(session.player.motion()).diagram]
    };
    diagrams.iter().flat_map(|diagram| &diagram.step_view.movements).map(Vec::len).max().unwrap_or(0)
}

/// What the heights have to fit into, if the main canvas is to show them.
fn heights_room(session: &Session) -> Option<HeightsRoom> {
    if session.view() != DrawingView::Heights {
        return None;
    }
    let size = session.drawing.largest_picture(session.shell.type_zoom());
    Some(HeightsRoom { size, top: session.top_label().unwrap_or(u32::MAX), allows_brief_labels: true })
}

fn diagram_style(session: &Session) -> DiagramStyle {
    let zoom = session.shell.type_zoom();
    let mut style = session.drawing.style(zoom);
    if let Some(lesson) = session.lesson {
        style = style_in_lesson(style, lesson);
    }
    if session.is_comparing() {
        style.arc_kind = ArcKind::Flow;
        style.framing = Framing::canvas(Viewport::largest_picture(session.comparison.canvas(), zoom));
    }
    style
}

fn show_both_sides(session: &mut Session, network: &Rc<Network>, style: DiagramStyle) {
    let [left, right] = &mut session.shown_sides;
    let timelines = session.comparison.timelines();
    *left = left.next(Subject::Step(timelines[0].snapshot()), network, style);
    // A large network's geometry is worked out once for both sides. A mirror has its own, and is always small.
    let previous = if ComparisonState::can_mirror(network) { &*right } else { &*left };
    *right = previous.next(Subject::Step(timelines[1].snapshot()), network, style);
}

/// Shows a construction, or the problem as stated with its answer or its faults. Says whether one of those was due.
fn show_outside_run(session: &mut Session, style: DiagramStyle) -> bool {
    let posed = session.run.posed();
    if !posed.has_constructions() || session.what_if.is_some() {
        return false;
    }
    let part = session.story().map_or(StoryPart::Run, |story| story.part);
    let mut show = |subject: Subject| session.drawing.show(subject, &posed.stated, style, None, &RunLabels::default());
    match (part, session.run.timeline()) {
        (StoryPart::Stage(number), _) => show(Subject::Stage(&Stage::of(posed, number), session.run.stated_goal())),
        (StoryPart::Run, Ok(_)) => return false,
        (StoryPart::Answer, Ok(timeline)) => {
            show(Subject::Folded(posed, &FoldedAnswer::of_run(posed, timeline.snapshot()), session.answer.findings()));
        }
        (_, Err(Obstacle::Faults(faults))) => show(Subject::Obstacle(&Obstacle::Faults(posed.stated_faults(faults)))),
        (_, Err(obstacle)) => match FoldedAnswer::of_obstacle(posed, obstacle) {
            Some(answer) => show(Subject::Folded(posed, &answer, None)),
            None => show(Subject::Plain),
        },
    }
    session.document.keep_selection_within(&session.drawing.diagram().shown);
    true
}

fn show_main_canvas(
    session: &mut Session,
    network: &Rc<Network>,
    style: DiagramStyle,
    heights_room: Option<HeightsRoom>,
) {
    if let Some(state) = &session.what_if {
        let subject = Subject::WhatIf { solved: state.shown(), holds_still: state.change.is_some() };
        let stated = Rc::clone(session.network());
        session.drawing.show(subject, &stated, style, None, &RunLabels::default());
        session.document.keep_selection_within(&stated);
        return;
    }
    let step = match (session.shell.tab(), session.practice.practice()) {
        (Tab::Practice, Some(practice)) => practice.as_ref().map(Subject::Practice),
        _ => match session.run.own_moves().draft() {
            Some(draft) => Ok(Subject::Draft(draft)),
            None => session.run.timeline().as_ref().map(|timeline| Subject::Step(timeline.snapshot())),
        },
    };
    let shows_flow = session.lesson.is_none_or(LessonState::shows_flow);
    let subject = match (session.lesson, step) {
        (lesson, Ok(Subject::Step(snapshot))) if shows_flow => match (session.answer.findings(), lesson) {
            (Some(findings), _) => Subject::Answer(snapshot, findings),
            (None, Some(lesson)) => Subject::Lesson(lesson, snapshot),
            (None, None) => Subject::Step(snapshot),
        },
        (None, Ok(step)) => step,
        (_, Err(obstacle)) if shows_flow && !session.is_unfinished_drawing(obstacle) => Subject::Obstacle(obstacle),
        _ => Subject::Plain,
    };
    let run = heights_room.map(|_| labels_of_run(network, session.run.start(), session.run.options()));
    session.drawing.show(subject, network, style, heights_room, &run.unwrap_or_default());
    session.document.keep_selection_within(&session.drawing.diagram().shown);
}
