//! Follows a pointer that takes hold of a bound in the drawing.

use kurbo::{Line, Vec2};

use super::axis::BoundAxis;
use super::grip::{BoundGrip, GripFinder, GripPlace};
use super::handles::{HandleMarks, PullRuler};
use super::state::{BoundChange, BoundPress, WhatIfState};
use super::update;
use crate::error::Result;
use crate::page::drawing::gestures::{Gesture, PointerInput, PointerPhase, Tool};
use crate::page::drawing::viewport::Viewport;
use crate::page::session::Session;

/// The pointer goes this many pixels for one step, unless the whole axis would then be longer than `LONGEST_PULL`.
const PIXELS_PER_STEP: f64 = 16.0;
const LONGEST_PULL: f64 = 240.0;
/// A ruler with more steps than this has ticks only at its ends.
const MOST_TICKS: usize = 30;

/// Takes in one event of the main canvas. Says whether it belongs to the drag of a bound, and so to no other gesture.
pub fn follow(session: &mut Session, event: PointerInput) -> Result<bool> {
    let Some(state) = &session.what_if else { return Ok(false) };
    if let Some(BoundChange::Pulling(press)) = state.change {
        pull(session, press, event)?;
        return Ok(true);
    }
    let press = state.press.filter(|press| press.input.id == event.id);
    match (event.phase, press) {
        (PointerPhase::Move, Some(press)) if !event.is_still_at(press.input) => {
            session.drawing.end_interaction();
            update::begin_drag(session, press.grip.bound, BoundChange::Pulling(press))?;
            pull(session, press, event)?;
            return Ok(true);
        }
        (PointerPhase::Move, Some(_)) => return Ok(false),
        (PointerPhase::Up, Some(press)) => update::choose(session, press.grip.bound)?,
        (PointerPhase::Down, _) => update::keep_change(session)?,
        _ => {}
    }
    let grip = grip_at(session, event);
    if let Some(state) = &mut session.what_if {
        let is_down = event.phase == PointerPhase::Down;
        state.press = if is_down { grip.map(|grip| BoundPress { input: event, grip }) } else { None };
        state.hovered = if event.is_finger { None } else { grip };
    }
    Ok(false)
}

/// The bound that a press at the place of `event` takes hold of.
fn grip_at(session: &Session, event: PointerInput) -> Option<BoundGrip> {
    let state = session.what_if.as_ref()?;
    let interaction = session.drawing.interaction();
    let is_drawing = session.is_editable() && session.document.editor().tool() != Tool::Move;
    if is_drawing || event.extends || interaction.gesture != Gesture::Idle || event.phase == PointerPhase::Cancel {
        return None;
    }
    let viewport = interaction.viewport;
    let diagram = session.drawing.diagram();
    let finder = GripFinder { diagram, solved: state.settled(), chosen: state.chosen(), zoom: viewport.zoom };
    let grip = finder.find(viewport.to_picture(event.at), event.hit_tolerance())?;
    if state.is_choice_fixed() && grip.bound != state.chosen() { None } else { Some(grip) }
}

fn pull(session: &mut Session, press: BoundPress, event: PointerInput) -> Result<()> {
    let Some(state) = &mut session.what_if else { return Ok(()) };
    if event.id != press.input.id {
        return Ok(());
    }
    state.hovered = None;
    match event.phase {
        PointerPhase::Move => {
            let growth = match press.grip.place {
                GripPlace::Number => Vec2::new(1.0, -1.0),
                GripPlace::Pipe { outwards } => outwards,
            };
            let pixels = (event.at - press.input.at).dot(growth);
            state.try_at(share_at_press(state) + pixels / axis_length(state.study().axis))
        }
        PointerPhase::Up => update::keep_change(session),
        PointerPhase::Down | PointerPhase::Cancel => update::put_back(session),
    }
}

/// Where on the axis the chosen bound was when the drag began.
fn share_at_press(state: &WhatIfState) -> f64 {
    state.study().axis.share(state.chosen().amount_in(&state.settled().network))
}

/// How many pixels the pointer goes from one end of the axis to the other.
fn axis_length(axis: BoundAxis) -> f64 {
    (axis.step_count() as f64 * PIXELS_PER_STEP).min(LONGEST_PULL)
}

/// The handles, and during a drag the ruler, on a canvas with this `viewport`.
pub fn marks(state: &WhatIfState, viewport: Viewport) -> HandleMarks {
    let hovered = state.hovered.map(|grip| grip.bound);
    HandleMarks {
        chosen: state.chosen(),
        is_choice_fixed: state.is_choice_fixed(),
        hovered,
        ruler: ruler(state, viewport),
    }
}

fn ruler(state: &WhatIfState, viewport: Viewport) -> Option<PullRuler> {
    let Some(BoundChange::Pulling(press)) = state.change else { return None };
    let GripPlace::Pipe { outwards } = press.grip.place else { return None };
    let axis = state.study().axis;
    let place_of = |amount| {
        let pixels = (axis.share(amount) - share_at_press(state)) * axis_length(axis);
        viewport.to_picture(press.input.at + outwards * pixels)
    };
    let [least, most] = state.chosen().allowed_in(&state.settled().network).map(|amount| amount.min(axis.end));
    let steps = ((most - least) / axis.step()) as usize;
    Some(PullRuler {
        line: Line::new(place_of(Some(least)), place_of(Some(most))),
        spaces: if steps <= MOST_TICKS { steps } else { 1 },
        knob: place_of(state.amount()),
    })
}
