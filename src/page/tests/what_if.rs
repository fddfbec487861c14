//! Changing a bound in What if: by the pointer and by keys, with undo and Escape.

use kurbo::{Point, Vec2};

use super::{BrowserTab, MOUSE};
use crate::network::{Amount, ArcId, Item};
use crate::page::answer::state::{AnswerAction, AnswerView};
use crate::page::drawing::gestures::{PointerInput, PointerPhase};
use crate::page::drawing::state::DrawingAction;
use crate::page::editor::Edit;
use crate::page::files::action::Open;
use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::page::shell::keys::{self, Focus, KeyPress};
use crate::page::tabs::network::state::RunAction;
use crate::page::what_if::bound::ItemBound;
use crate::page::what_if::handles::BoundHandle;
use crate::page::what_if::props::WhatIfProps;
use crate::page::what_if::state::WhatIfAction;
use crate::solver::{Bound, Goal, Start};

/// Its minimum is 3, which the lower bound of the second arc holds up. Its maximum is 6.
const CHAIN: &str = "from to lower capacity\ns a 1 6\na t 3 9";
const SECOND_LOWER: ItemBound = ItemBound::of_arc(ArcId(1), Bound::Lower);

fn what_if(text: &str) -> Session {
    let mut session = BrowserTab::default().load("");
    session.open_text(text).wait().act(PlayerAction::End).act(AnswerAction::Show(AnswerView::WhatIf)).wait();
    session
}

fn panel(session: &Session) -> WhatIfProps {
    WhatIfProps::of(session.what_if.as_ref().expect("What if is on show"), session.document.editor())
}

fn title(session: &Session) -> String {
    panel(session).title.to_string()
}

fn bounds(session: &Session) -> Vec<String> {
    session.network().arcs.iter().map(|arc| format!("{}..{}", arc.lower, arc.capacity_text())).collect()
}

fn press<'a>(session: &'a mut Session, names: &[&str]) -> &'a mut Session {
    for name in names {
        let key = KeyPress { name, code: "", has_control: false, has_shift: false, focus: Focus::Drawing };
        session.act(keys::action_for(session, key).unwrap());
    }
    session
}

fn mouse(session: &mut Session, phase: PointerPhase, at: Point) {
    let input = PointerInput { phase, id: MOUSE, at, is_finger: false, extends: false, time: 0.0 };
    session.act(DrawingAction::Point(input));
}

/// Presses the handle of `bound`, and pulls it outwards by 16 pixels for each of the `steps`.
fn pull(session: &mut Session, bound: ItemBound, steps: f64) -> Point {
    let viewport = session.drawing.interaction().viewport;
    let handle = BoundHandle::of(session.drawing.diagram(), bound, viewport.zoom).unwrap();
    let start = viewport.to_screen(handle.centre);
    let end = start + handle.outwards * 16.0 * steps;
    mouse(session, PointerPhase::Down, start);
    mouse(session, PointerPhase::Move, start.midpoint(end));
    mouse(session, PointerPhase::Move, end);
    end
}

#[test]
fn it_starts_on_the_bound_that_holds_the_value() {
    let mut session = what_if(CHAIN);
    assert_eq!(session.what_if.as_ref().unwrap().chosen(), SECOND_LOWER);
    session.act(AnswerAction::Show(AnswerView::Proof)).act(RunAction::Goal(Goal::Maximum)).act(PlayerAction::End);
    session.act(AnswerAction::Show(AnswerView::WhatIf));
    assert_eq!(panel(&session).plot.bound_title.to_string(), "capacity of (s, a)");
    assert_eq!(title(press(&mut session, &["ArrowRight"])), "Maximum flow: 7");
}

#[test]
fn a_drag_shows_its_answer_at_once_and_is_one_edit_when_it_is_let_go() {
    let mut session = what_if(CHAIN);
    let revision = session.run.revision();
    let end = pull(&mut session, SECOND_LOWER, 2.0);
    assert_eq!(session.drawing.diagram().step_view.value, Some(5.into()));
    assert_eq!(panel(&session).before.unwrap().to_string(), "was 3");
    assert_eq!(session.run.revision(), revision, "no run is made during the drag");

    mouse(&mut session, PointerPhase::Up, end);
    assert_eq!(bounds(session.wait()), ["1..6", "5..9"]);
    assert!(session.playhead().is_at_end);
    assert_eq!(title(session.act(Edit::Undo).wait()), "Minimum flow: 3");
    assert!(session.playhead().is_at_end);
    assert_eq!(title(session.act(Edit::Redo).wait()), "Minimum flow: 5");
}

#[test]
fn nothing_moves_or_is_rescaled_during_a_drag() {
    let mut session = what_if(CHAIN);
    let places = |session: &Session| {
        let geometry = &session.drawing.diagram().geometry;
        let labels: Vec<_> = geometry.routes.iter().map(|route| route.label).collect();
        let viewport = session.drawing.interaction().viewport;
        (geometry.discs.clone(), labels, geometry.sizes, viewport, panel(session).plot.line)
    };
    let capacity = ItemBound { bound: Bound::Capacity, ..SECOND_LOWER };
    let before = places(session.act(WhatIfAction::Choose(capacity)));
    pull(&mut session, capacity, 3.0);
    assert_eq!(panel(&session).sliders[1].number, "12");
    assert_eq!(places(&session), before);
}

#[test]
fn escape_puts_a_drag_back_and_the_rest_of_it_does_nothing() {
    let mut session = what_if(CHAIN);
    let end = pull(&mut session, SECOND_LOWER, 2.0);
    press(&mut session, &["Escape"]);
    mouse(&mut session, PointerPhase::Move, end + Vec2::new(0.0, 30.0));
    mouse(&mut session, PointerPhase::Up, end);
    session.act(WhatIfAction::Grab(Bound::Lower, 0.0));
    assert_eq!(title(&session), "Minimum flow: 1");
    press(&mut session, &["Escape"]).act(WhatIfAction::Slide(0.1)).act(WhatIfAction::LetGo);
    assert_eq!(title(&session), "Minimum flow: 3");
    assert_eq!(bounds(&session), ["1..6", "3..9"]);
}

#[test]
fn each_number_of_a_label_drags_its_own_bound() {
    for (across, expected) in [(0.15, ["3..6", "3..9"]), (0.85, ["1..8", "3..9"])] {
        let mut session = what_if(CHAIN);
        let label = session.drawing.diagram().geometry.routes[0].label.rect;
        let on_number = Point::new(label.x0 + across * label.width(), label.center().y);
        let start = session.drawing.interaction().viewport.to_screen(on_number);
        mouse(&mut session, PointerPhase::Down, start);
        mouse(&mut session, PointerPhase::Move, start + Vec2::new(32.0, 0.0));
        mouse(&mut session, PointerPhase::Up, start + Vec2::new(32.0, 0.0));
        assert_eq!(bounds(&session), expected);
    }
}

#[test]
fn a_run_of_keys_is_one_edit_which_escape_takes_back() {
    let mut session = what_if(CHAIN);
    press(&mut session, &["ArrowRight", "ArrowRight", "ArrowRight", "ArrowLeft"]);
    assert_eq!(bounds(&session), ["1..6", "5..9"]);
    assert_eq!(bounds(session.act(Edit::Undo)), ["1..6", "3..9"]);

    press(&mut session, &["ArrowLeft", "ArrowDown", "ArrowLeft", "ArrowLeft"]);
    assert_eq!(bounds(&session), ["1..6", "2..7"]);
    assert_eq!(bounds(press(&mut session, &["Escape"])), ["1..6", "2..9"]);
    assert!(!session.document.editor().can_redo());
}

#[test]
fn a_bound_stops_at_zero_and_at_the_other_bound() {
    let mut session = what_if(CHAIN);
    assert_eq!(bounds(press(&mut session, &["ArrowLeft"; 5])), ["1..6", "0..9"]);
    assert_eq!(bounds(press(&mut session, &["ArrowRight"; 12])), ["1..6", "9..9"]);
}

#[test]
fn the_witness_says_how_far_to_go_until_a_flow_appears() {
    let mut session = what_if("from to lower capacity\ns a 1 3\na t 5 9");
    let witness = panel(&session).witness.unwrap();
    assert!(witness.shortfall.to_string().contains("must give by at\u{a0}least\u{a0}2"));
    let listed: Vec<String> = witness.buttons.iter().map(|(button, _)| button.label.to_string()).collect();
    assert_eq!(listed, ["capacity of (s, a): 3 → 5", "lower bound of (a, t): 5 → 3"]);

    session.act(witness.buttons[0].0.action.clone());
    assert!(panel(press(&mut session, &["ArrowRight"])).witness.unwrap().shortfall.to_string().contains("\u{a0}1."));
    assert_eq!(title(press(&mut session, &["ArrowRight"]).wait()), "Minimum flow: 5");
    pull(&mut session, SECOND_LOWER, 1.0);
    assert_eq!(title(&session), "No feasible flow");
    assert!(session.drawing.diagram().step_view.is_witness);
}

#[test]
fn a_given_flow_stays_while_it_fits_and_never_becomes_a_fault() {
    let mut session = what_if("from to lower capacity flow\ns a 1 6 4\na t 3 9 4");
    session.act(RunAction::Start(Some(Start::Given)));
    let flow = |session: &Session| session.network().arcs[0].flow;
    assert_eq!(flow(press(&mut session, &["ArrowRight"])), Some(Amount::from(4)));
    assert_eq!(flow(press(&mut session, &["ArrowRight"]).wait()), None);
    assert!(session.run.timeline().is_ok() && panel(&session).note.unwrap().contains("taken off"));
    assert_eq!(flow(session.act(Edit::Undo)), Some(Amount::from(4)));
    assert_eq!(panel(&session).note, None);
}

#[test]
fn decimals_move_by_their_smallest_unit_even_past_a_whole_number() {
    let mut session = what_if("from to lower capacity\ns a 1 6\na t 2.9 9");
    assert_eq!(title(press(&mut session, &["ArrowRight", "ArrowRight"])), "Minimum flow: 3.1");
}

#[test]
fn another_step_or_another_network_leaves_it() {
    assert!(what_if(CHAIN).act(PlayerAction::Previous).what_if.is_none());
    assert!(what_if(CHAIN).act(Open::Example(0)).what_if.is_none());
}

#[test]
fn undo_is_offered_for_a_change_and_never_for_the_opening_of_the_network() {
    let mut session = what_if(CHAIN);
    press(&mut session, &["ArrowRight"]).wait();
    session.act(AnswerAction::Show(AnswerView::Proof)).act(AnswerAction::Show(AnswerView::WhatIf));
    assert!(panel(&session).note.is_some());
    assert_eq!(panel(session.act(Edit::Undo)).note, None);
}

#[test]
fn it_opens_on_the_arc_that_is_selected() {
    let mut session = what_if(CHAIN);
    session.act(AnswerAction::Show(AnswerView::WhatMatters)).act(Edit::Select(vec![Item::Arc(ArcId(0))]));
    session.act(AnswerAction::Show(AnswerView::WhatIf));
    assert_eq!(session.what_if.unwrap().chosen().arc(), Some(ArcId(0)));
}

#[test]
fn a_bound_that_is_not_enough_alone_has_no_arrow() {
    let session = what_if("from to lower capacity\ns d 2 4\nd e 2 4\ne t 1 1");
    let witness = panel(&session).witness.unwrap();
    let with_arrows =
        witness.buttons.iter().map(|(button, _)| button.label.to_string()).filter(|label| label.contains('→'));
    assert_eq!(with_arrows.collect::<Vec<_>>(), ["capacity of (e, t): 1 → 2"]);

    let twice_short = what_if("from to lower capacity\ns a 1 1\na b 2 9\nb t 0 9\ns c 3 3\nc t 0 1");
    assert!(panel(&twice_short).witness.unwrap().shortfall.to_string().ends_with("Others may have to give too."));
}

#[test]
fn a_capacity_can_be_made_unlimited_again() {
    let mut session = what_if(CHAIN);
    let arc = panel(&session).limited_arc.unwrap();
    assert_eq!(bounds(session.act(Edit::RemoveLimit(arc))), ["1..6", "3..∞"]);
    assert_eq!(panel(&session).limited_arc, None);
}
