//! Drawing and typing a network.

use super::*;
use crate::page::files::action::Open;
use crate::page::player::state::PlayerAction;
use crate::page::session::action::Action;
use crate::page::shell::keys;
use crate::page::tabs::network::state::RunAction;
use std::rc::Rc;

#[test]
fn a_network_is_drawn_with_clicks_and_drags_and_each_gesture_is_one_undo() {
    let mut session = drawn();
    assert_eq!(session.finish(), Some(Amount::whole(3)));
    let (whole, position) = (Rc::clone(session.network()), session.playhead().position);

    session.drag(Point::new(280.0, 90.0), Point::new(300.0, -60.0));
    assert_eq!(
        (session.network().at(NodeId(2)), session.playhead().position),
        (Point::new(300.0, -60.0), position),
        "moving keeps the run"
    );
    session.act(Edit::Delete);
    assert_eq!((session.network().nodes.len(), session.network().arcs.len(), session.playhead().position), (2, 0, 0));

    session.run_all([Edit::Undo, Edit::Undo]);
    assert_eq!(*session.network(), whole);
    assert_eq!(session.act(Edit::Undo).network().arcs.len(), 1);
    assert_eq!(*session.act(Edit::Redo).network(), whole);
}

#[test]
fn deleting_a_middle_node_leaves_the_other_arcs_and_ends_right() {
    let mut session = BrowserTab::default().load("");
    session
        .open_text("s a 0 1\ns b 0 2\na t 0 3\nb t 0 4")
        .run_all([Edit::Select(vec![Item::Node(NodeId(1))]), Edit::Delete]);
    assert_eq!(crate::formats::write::arc_table(session.network()), "from,to,lower,capacity\r\ns,b,0,2\r\nb,t,0,4\r\n");
}

#[test]
fn what_cannot_be_typed_is_kept_with_its_reason_and_a_bad_bound_is_marked() {
    let mut session = drawn();
    let reason = |session: &Session| {
        session
            .document
            .editor()
            .typing()
            .and_then(|typing| typing.error.as_ref())
            .map(ToString::to_string)
            .unwrap_or_default()
    };
    assert!(reason(session.double_click(Point::new(280.0, 90.0)).enter("t")).contains("already named"));
    assert_eq!(session.enter("Cluj").network().name(NodeId(2)), "Cluj");

    let label = session.drawing.diagram().place(Item::Arc(ArcId(0)));
    for (text, part) in
        [("7", "lower..capacity"), ("2...7", "two dots"), ("1..1,000", "thousands"), ("x..3", "not a number")]
    {
        assert!(reason(session.double_click(label).enter(text)).contains(part));
    }
    assert_eq!(
        session.enter("9..4").drawing.diagram().step_view.faults,
        [(Item::Arc(ArcId(0)), "the lower bound 9 is above the capacity 4".into())]
    );
    assert_eq!(session.double_click(label).enter("0,5 ≤ 3 ≤ ∞").network().arcs[0].flow, Some(Amount::whole(3)));
}

#[test]
fn a_second_finger_aborts_a_drag_and_pinches() {
    let mut session = drawn();
    let (before, zoom) = (Rc::clone(session.network()), session.drawing.interaction().viewport.zoom);
    session.touch(PointerPhase::Down, 1, Point::new(0.0, 0.0));
    session.touch(PointerPhase::Move, 1, Point::new(50.0, 0.0));
    session.touch(PointerPhase::Down, 2, Point::new(150.0, 0.0));
    session.touch(PointerPhase::Move, 2, Point::new(250.0, 0.0));
    assert_eq!(*session.network(), before);
    assert!((session.drawing.interaction().viewport.zoom / zoom - 2.0).abs() < 1e-6);
}

#[test]
fn several_nodes_move_together_and_the_drawing_cannot_be_lost() {
    let mut session = drawn();
    session
        .act(Edit::Use(Tool::Area))
        .drag(Point::new(-60.0, -60.0), Point::new(330.0, 150.0))
        .drag(Point::new(0.0, 0.0), Point::new(0.0, 40.0));
    assert_eq!(
        session.network().node_ids().map(|node| session.network().at(node).y).collect::<Vec<_>>(),
        [40.0, 0.0, 130.0]
    );
    session.act(Edit::Use(Tool::Move)).drag(Point::new(200.0, -150.0), Point::new(90_000.0, 90_000.0));
    assert!(session.drawing.interaction().viewport.visible().overlaps(session.drawing.diagram().geometry.bounds));
}

#[test]
fn the_table_adds_arcs_and_the_nodes_that_they_name() {
    let mut session = BrowserTab::default().load("");
    session.act(Open::Blank);
    for (row, cells) in [["s", "x", "2", "7"], ["x", "t", "", ""]].into_iter().enumerate() {
        for (column, cell) in cells.into_iter().enumerate() {
            session.act(Edit::Type(TypedField::Row(row), column, cell.into())).act(Edit::Commit);
        }
    }
    assert_eq!((session.network().arcs.len(), session.finish()), (2, Some(Amount::whole(2))));
}

#[test]
fn nodes_typed_into_a_drawing_made_by_hand_are_in_sight_and_apart() {
    let mut session = drawn();
    for (row, ends) in [["a", "b"], ["a", "c"], ["d", "t"], ["e", "b"]].into_iter().enumerate() {
        session.type_row(2 + row, &ends);
    }
    let places: Vec<Point> = session.network().node_ids().map(|node| session.network().at(node)).collect();
    assert_eq!(places.len(), 7);
    let visible = session.drawing.interaction().viewport.visible();
    let scaling = session.drawing.diagram().geometry.scaling;
    for (index, &at) in places.iter().enumerate() {
        assert!(visible.contains(scaling.to_picture(at)));
        assert!(places[..index].iter().all(|other| other.distance(at) > 100.0));
    }
}

#[test]
fn choosing_the_sink_as_the_source_swaps_them() {
    let mut session = drawn();
    session.act(Edit::Assign(Terminal::Source, NodeId(1)));
    assert_eq!((session.network().first_source(), session.network().first_sink()), (Some(NodeId(1)), Some(NodeId(0))));
}

#[test]
fn a_layout_made_by_hand_survives_an_undone_tidy_and_an_edit_in_the_table() {
    let mut session = drawn();
    let by_hand = session.network().nodes.clone();
    session.run_all([Edit::Tidy, Edit::Undo, Edit::Type(TypedField::Row(0), 3, "8".into()), Edit::Commit]);
    assert_eq!((&session.network().nodes, session.network().arcs[0].capacity), (&by_hand, Some(Amount::whole(8))));
}

#[test]
fn a_drag_goes_on_when_phase_1_ends_under_it() {
    let mut session = drawn();
    let (from, to) = (Point::new(280.0, 90.0), Point::new(300.0, -60.0));
    session.act(RunAction::Goal(crate::solver::Goal::Feasible)).act(PlayerAction::Next);
    assert_eq!(session.drawing.diagram().shown.nodes.len(), 5, "the reduction has two nodes of its own");
    session.touch(PointerPhase::Down, MOUSE, from);
    session.touch(PointerPhase::Move, MOUSE, from.lerp(to, 0.5));
    session.finish();
    session.touch(PointerPhase::Move, MOUSE, to);
    session.touch(PointerPhase::Up, MOUSE, to);
    assert!(!session.document.editor().is_dragging());
    assert!(session.network().at(NodeId(2)).distance(to) < 1.0);
    assert_eq!(session.act(Edit::Undo).network().at(NodeId(2)), from);
}

#[test]
fn shortcuts_go_by_the_place_of_a_key_on_a_layout_with_other_letters() {
    let session = drawn();
    let press = |name, code, has_control| {
        keys::action_for(&session, KeyPress { name, code, has_control, has_shift: false, focus: Focus::Drawing })
    };
    assert_eq!(press("я", "KeyZ", true), Some(Edit::Undo.into()));
    assert_eq!(press("ф", "KeyA", false), Some(Edit::StartOrEndArc.into()));
    assert_eq!(press("π", "KeyP", false), Some(Action::TogglePresenting));
    assert_eq!(press("z", "KeyY", true), Some(Edit::Undo.into()), "a German keyboard has its own Z");
}

#[test]
fn each_notation_can_be_typed_on_an_arc() {
    for (typed, meant) in [
        ("3/7", "0..3..7"),
        ("[2,7]", "2..7"),
        ("(2;7)", "2..7"),
        ("(1,5; 7)", "1.5..7"),
        ("[2,7] 3", "2..3..7"),
        ("(2, 3, ∞)", "2..3..∞"),
    ] {
        let mut session = drawn();
        session.act(Edit::Select(vec![Item::Arc(ArcId(0))])).act(Edit::Retype).enter(typed);
        assert_eq!(session.network().arcs[0].bounds_text(), meant, "{typed}");
    }
}
