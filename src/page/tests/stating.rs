//! Drawing a problem with several sources and sinks, supplies, limits on nodes and two-way edges.

use super::*;
use crate::network::{ArcId, Cover};
use crate::page::drawing::status_line::props::StatusLineProps;
use crate::page::tabs::network::state::RunAction;
use crate::solver::{Goal, Options, solve_for};

const ROADS: &str = "from to capacity\ns w 9\nf w 9\nt w 9\nw shop 9\nf shop 2";

fn opened(text: &str) -> Session {
    let mut session = BrowserTab::default().load("");
    session.open_text(text);
    session
}

impl Session {
    fn select_node(&mut self, name: &str) -> &mut Self {
        let node = self.document.network().find(name).unwrap();
        self.act(Edit::Select(vec![Item::Node(node)]))
    }

    fn select_arcs(&mut self, places: &[u32]) -> &mut Self {
        self.act(Edit::Select(places.iter().map(|&place| Item::Arc(ArcId(place))).collect()))
    }

    fn selection_buttons(&self) -> Vec<String> {
        StatusLineProps::of(self).buttons.iter().map(|button| button.label.to_string()).collect()
    }

    fn press_under_drawing(&mut self, label: &str) -> &mut Self {
        let mut buttons = StatusLineProps::of(self).buttons.into_iter();
        self.act(buttons.find(|button| button.label.to_string() == label).expect(label).action)
    }

    fn type_in_field(&mut self, text: &str) -> &mut Self {
        let field = self.document.editor().typing().unwrap().field;
        self.run_all([Edit::Type(field, 0, text.to_owned()), Edit::Commit])
    }

    fn stated_maximum(&self) -> Option<i64> {
        solve_for(self.document.network(), Goal::Maximum, Options::default()).unwrap().value()?.to_i64()
    }

    fn typing_error(&self) -> String {
        self.document.editor().typing().unwrap().error.as_ref().unwrap().to_string()
    }
}

#[test]
fn two_factories_ship_to_two_shops_and_each_change_is_one_undo() {
    let mut session = opened(ROADS);
    let plain = session.document.network().clone();
    session.select_node("f").press_under_drawing("Another source").press_under_drawing("Limit").type_in_field("5");
    session.select_node("s").press_under_drawing("Limit").type_in_field("7");
    session.select_node("shop").press_under_drawing("Another sink");
    session.select_arcs(&[0, 1, 2, 3, 4]).press_under_drawing("Two-way");
    assert_eq!(session.stated_maximum(), Some(12));
    session.select_node("w").press_under_drawing("Limit").type_in_field("6");
    assert_eq!(session.stated_maximum(), Some(6 + 2));
    session.run_all(vec![Edit::Undo; 6]);
    assert_eq!(*session.document.network(), plain);
}

#[test]
fn a_limit_is_shown_as_it_was_typed_and_no_text_takes_it_away() {
    let mut session = opened(ROADS);
    for text in ["6", "2..6", "2..", ""] {
        session.select_node("w").press_under_drawing("Limit").type_in_field(text).press_under_drawing("Limit");
        assert_eq!(session.document.editor().typing().unwrap().cells, [text]);
        session.act(Edit::Escape);
    }
    assert!(session.document.network().is_plain());
}

#[test]
fn a_node_is_a_source_or_has_a_supply_but_never_both() {
    let mut session = opened(ROADS);
    session.select_node("s").press_under_drawing("Supply").type_in_field("4");
    session.select_node("t").press_under_drawing("Supply").type_in_field("−4");
    assert_eq!((session.document.network().source(), session.document.network().sink()), (None, None));
    assert_eq!(session.document.network().faults(), []);
    session.select_node("s").press_under_drawing("Make source");
    assert_eq!(session.document.network().faults(), []);
}

#[test]
fn a_lower_bound_and_two_ways_refuse_each_other_with_the_reason() {
    let mut session = opened("from to lower capacity\ns a 1 4\na t 0 4");
    session.select_arcs(&[0, 1]).press_under_drawing("Two-way");
    assert!(session.document.network().is_plain());

    session.select_arcs(&[1]).press_under_drawing("Two-way").press_under_drawing("Edit bounds").type_in_field("1..3");
    assert!(session.typing_error().contains("needs a direction"));
    assert_eq!(session.type_in_field("3").document.network().arcs[1].capacity, Some(Amount::whole(3)));
}

#[test]
fn the_table_shows_and_takes_a_two_way_edge() {
    let mut session = opened("from to capacity\ns a 4\ns t 2");
    session.type_row(2, &["t", "a", "<>", "3"]);
    assert_eq!(session.stated_maximum(), Some(2 + 3));
    assert_eq!(crate::page::editor::typing::row_text(session.document.network(), 2)[2], "↔");
}

#[test]
fn a_cover_asks_for_no_bounds() {
    let mut session = opened(ROADS);
    session.act(Edit::SetCover(Some(Cover::Nodes)));
    assert_eq!(session.select_node("w").selection_buttons(), ["Rename", "Delete"]);
    session.act(Edit::Connect { from: NodeId(0), to: None, at: Point::new(0.0, 500.0) });
    assert!(session.document.editor().typing().is_none());
}

#[test]
fn a_lone_number_is_a_capacity_for_a_maximum_and_is_asked_about_for_a_minimum() {
    let mut session = opened("from to lower capacity\ns a 1 4\na t 0 4");
    session.select_arcs(&[1]).press_under_drawing("Edit bounds").type_in_field("3");
    assert!(session.typing_error().contains("for a capacity alone"));
    session.act(RunAction::Goal(Goal::Maximum)).type_in_field("3");
    assert_eq!(session.stated_maximum(), Some(3));
}
