//! Other readings of a file, and its preview.

use super::*;
use crate::formats::{Column, OneNumber};
use crate::page::editor::Edit;
use crate::page::files::import::choice::ReadChoice;
use crate::page::files::import::state::ImportAction;
use crate::page::player::props::PlayerBarProps;
use crate::page::session::action::Action;
use crate::page::shell::state::{Overlay, ShellAction, Tab};
use crate::picture::arc_notation::ArcNotation;
use std::rc::Rc;

fn bounds(session: &Session) -> Vec<String> {
    session.network().arcs.iter().map(|arc| arc.bounds_text()).collect()
}

#[test]
fn the_line_about_a_guess_offers_the_other_reading_which_takes_the_place_of_the_first() {
    let tab = BrowserTab::default();
    let mut session = tab.load("");
    let messages = Screen::of(session.open_text("3 2\n1 2 6\n2 3 3")).messages;
    assert!(
        messages.notices[0]
            .to_string()
            .starts_with("Read as a count line, then 2 arcs; the third number is the capacity")
    );
    assert_eq!(bounds(session.act(messages.offers[0].action.clone())), ["6..∞", "3..∞"]);
    assert_eq!(tab.titles().len(), 1);
    assert!(Screen::of(session.act(Tab::Compare)).messages.is_empty());
}

#[test]
fn an_ambiguous_file_changes_nothing_until_its_preview_is_accepted() {
    let mut session = BrowserTab::default().load("");
    let before = Rc::clone(session.network());
    session.open_text("x y 6\ny z 3");
    assert_eq!((session.shell.overlay(), session.network()), (Some(Overlay::Preview), &before));

    let backwards = ReadChoice::Columns(vec![Column::To, Column::From, Column::Lower]);
    session.run_all(
        [ReadChoice::OneNumber(OneNumber::Lower), backwards, ReadChoice::Sink("y".into())].map(ImportAction::Try),
    );
    assert_eq!(session.network(), &before);
    assert_eq!(bounds(session.act(ImportAction::Accept)), ["6..∞", "3..∞"]);
    assert_eq!(
        (session.shell.overlay(), session.network().source(), session.network().sink()),
        (None, Some("z"), Some("y"))
    );
}

#[test]
fn a_large_file_is_opened_over_several_frames_and_can_be_cancelled() {
    let arcs: String = (0..9000).map(|arc| format!("s n{} 0 9\n", arc % 3)).collect();
    let (text, mut session) = (format!("from to lower capacity\n{arcs}{arcs}n0 t 0 1"), BrowserTab::default().load(""));
    let before = session.network().arcs.len();
    session.open_text(&text).tick(16.0, &mut || true);
    assert_eq!(session.warnings(), ["Opening \"f\"."]);
    assert_eq!(session.act(Action::DismissMessages).wait().network().arcs.len(), before);
    assert_eq!(session.open_text(&text).wait().network().arcs.len(), 18_001);
}

/// Its maximum flow is 23.
const TEXTBOOK: &str = "s→v1 16, s→v2 13, v1→v3 12, v2→v1 4, v2→v4 14, v3→v2 9, v3→t 20, v4→v3 7, v4→t 4.";

fn value_on_show(session: &Session) -> Option<Amount> {
    session.drawing.diagram().step_view.value
}

#[test]
fn a_network_with_no_lower_bounds_starts_empty_and_is_offered_as_a_maximum_flow() {
    let mut session = BrowserTab::default().load("");
    session.open_text(TEXTBOOK).act(ImportAction::Accept).wait();
    assert_eq!(value_on_show(&session), Some(Amount::ZERO));
    assert_eq!(session.finish(), Some(Amount::ZERO));
    assert!(format!("{:?}", Screen::of(&session).main).contains("because no arc has a lower bound"));

    session.act(Action::TurnToMaximum).wait();
    assert_eq!((value_on_show(&session), session.drawing.notation()), (Some(Amount::ZERO), ArcNotation::Slash));
    assert_eq!(PlayerBarProps::of(&session).track.axis.unwrap().high, None);
    assert_eq!(session.finish(), Some(Amount::whole(23)));
}

#[test]
fn the_preview_and_the_other_tabs_offer_the_maximum_too() {
    let mut session = BrowserTab::default().load("");
    assert_eq!(session.open_text(TEXTBOOK).act(ImportAction::AcceptAsMaximum).finish(), Some(Amount::whole(23)));

    let mut session = BrowserTab::default().load("");
    let messages = Screen::of(session.act(Tab::Practice).open_text("s a 0..7\na t 0..5")).messages;
    assert_eq!(session.act(messages.offers[0].action.clone()).run.options().goal, Goal::Maximum);
}

#[test]
fn the_offer_of_other_readings_has_words_whether_the_preview_is_accepted_or_cancelled() {
    let mut session = BrowserTab::default().load("");
    session.open_text(TEXTBOOK).act(ShellAction::Close);
    assert_eq!(session.warnings(), ["It has not been opened, but it can be read in other ways."]);
    session.run_all([ImportAction::Preview, ImportAction::Accept]);
    assert_eq!(session.warnings(), ["Read 6 nodes and 9 arcs. An arc's number is its capacity."]);
}

#[test]
fn the_other_readings_go_when_undo_leads_to_another_network() {
    let mut session = BrowserTab::default().load("");
    assert!(session.open_text("s a 1 5\na t 2 4").import().is_some());
    assert!(session.act(Edit::Undo).import().is_none());
}

#[test]
fn a_list_of_pairs_is_offered_as_a_cover() {
    let mut session = BrowserTab::default().load("");
    assert_eq!(session.open_text("a c\nb c\nc d").shell.overlay(), Some(Overlay::Preview));
    assert_eq!(session.act(ImportAction::Accept).network().cover(), Some(crate::Cover::Nodes));

    let offers = Screen::of(session.open_text("from,to\na,c\nb,c")).messages.offers;
    assert_eq!(session.network().cover(), None);
    assert_eq!(session.act(offers[0].action.clone()).network().cover(), Some(crate::Cover::Nodes));
}

#[test]
fn supplies_that_only_mark_the_ends_are_offered_as_amounts() {
    let mut session = BrowserTab::default().load("");
    let offers = Screen::of(session.open_text("p min 2 1\nn 1 7\nn 2 -7\na 1 2 0 9 1")).messages.offers;
    assert!(session.network().is_plain());
    assert!(session.act(offers[0].action.clone()).network().has_supplies());
}
