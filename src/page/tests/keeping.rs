//! Work is kept, whatever is opened and whatever storage does.

use super::*;
use crate::network::Network;
use crate::page::drawing::state::DrawingAction;
use crate::page::drawing::state::DrawingView;
use crate::page::files::action::{Export, Open};
use crate::page::session::action::Action;
use crate::page::session::effect::Effect;
use crate::page::shell::state::{ShellAction, Tab};
use crate::page::storage::link;
use crate::page::storage::saved::SavedWork;
use crate::page::tabs::network::state::RunAction;
use crate::page::tabs::practice::state::PracticeAction;
use crate::page::tabs::schedule::action::ScheduleAction;
use std::rc::Rc;

#[test]
fn nothing_opened_destroys_the_drawing_even_after_a_reload() {
    let tab = BrowserTab::default();
    let shared = SavedWork {
        network: Rc::new(Network { title: "Linked".into(), ..case("six-nodes") }),
        step: 3,
        ..SavedWork::default()
    };
    tab.load("").retitle("Mine");
    assert_eq!(tab.load(&link::write(&shared, false)).playhead().position, 3);
    let mut session = tab.load("");
    assert_eq!(session.network().title, "Linked");
    session.run_all([1, 2].map(Open::Example)).open_text("Pasted\ns t 1 2").open_text("s t 1 x");
    assert!(session.messages.error().unwrap().to_string().contains("row 1") && session.network().title == "Pasted");
    assert_eq!(tab.titles(), ["Pasted", "Linked", "Mine"]);

    session.run_all([Edit::Undo, Edit::Undo, Edit::Undo]).retitle("Linked again");
    assert_eq!(tab.titles(), ["Pasted", "Linked again", "Mine"]);
}

#[test]
fn a_link_opens_in_the_view_that_it_was_shared_from() {
    for view in [DrawingView::Residual, DrawingView::Heights, DrawingView::Flow] {
        let mut session = BrowserTab::default().load("");
        let link = ShareLink::here(session.act(DrawingAction::Show(view))).url(false);
        assert_eq!(BrowserTab::default().load(&link[link.find('#').unwrap()..]).view(), view);
    }
}

#[test]
fn two_tabs_keep_their_own_work() {
    let first = BrowserTab::default();
    let (mut one, second) = (first.load(""), first.other_tab());
    one.retitle("Shared");
    let mut two = second.load("");
    two.retitle("Second");
    one.retitle("First");
    assert_eq!([&first, &second].map(|tab| tab.load("").network().title.clone()), ["First", "Second"]);
}

#[test]
fn full_storage_gives_one_warning_once_there_is_work_to_lose() {
    let full = BrowserTab::default();
    full.set_room(0);
    let mut session = full.load("");
    assert!(session.warnings().is_empty());
    let warnings = session.retitle("A").retitle("B").warnings();
    assert_eq!(warnings.len(), 1);
    assert!(warnings[0].contains("full or blocked"));
}

#[test]
fn an_unreadable_entry_is_kept_as_it_is_and_can_be_downloaded() {
    let tab = BrowserTab::default();
    tab.load("").retitle("Mine");
    let key = tab.keys().remove(0);
    tab.set(&key, "{\"cut sh");
    let mut session = tab.load("");
    assert_eq!(session.messages.unreadable()[0].0, key);
    session.retitle("New").act(Action::Export(Export::Stored(key)));
    assert!(matches!(&session.take_effects()[..], [Effect::Download { text, .. }] if text == "{\"cut sh"));
}

#[test]
fn the_embedded_page_leaves_stored_work_alone() {
    let tab = BrowserTab::default();
    tab.load("").retitle("Mine");
    let before = tab.disk();
    let mut embedded =
        tab.load(&link::write(&SavedWork { network: Rc::new(case("six-nodes")), ..SavedWork::default() }, true));
    assert_eq!(embedded.act(RunAction::Algorithm(Algorithm::Fifo)).finish(), Some(Amount::whole(4)));
    assert_eq!(tab.disk(), before);
}

const TYPED: &str = "task,start,end\nMine,9:00,10:00\n";

#[test]
fn a_typed_table_comes_back_after_two_files_by_undo_and_from_the_recent_list() {
    let tab = BrowserTab::default();
    let mut session = tab.load("");
    session.type_tasks(TYPED).open_text("task,start,end\nFirst,1,2").open_text("task,start,end\nSecond,1,2");
    assert_eq!(session.run_all([ScheduleAction::Undo, ScheduleAction::Undo]).schedule.tables().tasks, TYPED);
    session.run_all([ScheduleAction::Redo, ScheduleAction::Redo]);

    let mut session = tab.load("");
    assert!(session.schedule.tables().tasks.contains("Second"));
    let recents = recents::tables(&session);
    let titles: Vec<String> = recents.iter().map(|recent| recent.title.to_string()).collect();
    assert_eq!(titles, ["Second,1,2", "First,1,2", "Mine,9:00,10:00"]);
    assert_eq!(session.act(recents[2].open.clone()).schedule.tables().tasks, TYPED);
}

#[test]
fn typing_in_a_table_is_undone_a_burst_at_a_time() {
    let mut session = BrowserTab::default().load("");
    session.type_tasks("a").type_tasks("ab").wait().type_tasks("abc").type_tasks("abcd");
    assert_eq!(session.act(ScheduleAction::Undo).schedule.tables().tasks, "ab");
}

#[test]
fn practice_is_still_there_when_its_exercise_comes_back() {
    let there_and_back: [[Action; 2]; 3] = [
        [Edit::DeleteArc(ArcId(0)).into(), Edit::Undo.into()],
        [Algorithm::Fifo, Algorithm::default()].map(|rule| RunAction::Algorithm(rule).into()),
        [Open::Blank.into(), Open::Example(0).into()],
    ];
    for [there, back] in there_and_back {
        let tab = BrowserTab::default();
        let mut session = tab.load("");
        session.act(Tab::Practice).run_all([Reply::ShowMe, Reply::ShowMe].map(PracticeAction::Reply));
        let progress = session.practice.progress().clone();
        assert_eq!(progress.moves.len(), 2);
        assert!(session.act(Tab::Network).act(there).practice.progress().is_empty());
        assert_eq!(*session.act(back).act(Tab::Practice).practice.progress(), progress);
        assert_eq!(*tab.load("").practice.progress(), progress);
    }
}

#[test]
fn the_warning_about_an_unsaved_network_stays_until_that_network_is_saved() {
    let tab = BrowserTab::default();
    tab.set_room(300);
    let mut session = tab.load("");
    let warnings = session.retitle("Too large").warnings();
    assert_eq!(warnings.len(), 1);
    assert_eq!(session.type_tasks(TYPED).warnings(), warnings);
    assert_eq!(tab.keys().len(), 1, "the table is small enough to be stored");

    tab.set_room(usize::MAX);
    assert!(session.act(Action::StorageChanged).warnings().is_empty());
    assert_eq!(tab.titles(), ["Too large"]);
}

#[test]
fn two_tabs_that_write_before_either_sees_the_other_both_keep_their_work() {
    for is_same_entry in [false, true] {
        let first = BrowserTab::default();
        if is_same_entry {
            first.load("").retitle("Shared");
        }
        let second = first.other_tab();
        let (mut one, mut two) = (first.load(""), second.load(""));
        one.retitle("First");
        two.retitle("Second");
        let mut titles = first.titles();
        titles.sort();
        assert_eq!(titles, ["First", "Second"]);
    }
}

#[test]
fn a_recent_entry_is_removed_only_when_that_is_confirmed_and_alone() {
    let tab = BrowserTab::default();
    let mut session = tab.load("");
    session.retitle("Old").act(Open::Blank).retitle("Kept").act(Open::Blank).retitle("Open");
    let removals =
        |session: &Session| recents::networks(session).iter().map(|recent| recent.removal).collect::<Vec<_>>();
    assert_eq!(removals(&session), [Removal::NotOffered, Removal::Offered, Removal::Offered]);

    let key = recents::networks(&session).remove(2).key;
    assert_eq!(removals(session.act(ShellAction::AskToForget(key.clone())))[2], Removal::ToBeConfirmed);
    assert_eq!(tab.titles(), ["Open", "Kept", "Old"]);
    session.act(Action::Forget(key));
    assert_eq!(tab.titles(), ["Open", "Kept"]);
}

#[test]
fn removing_an_entry_makes_room_for_work_that_was_refused() {
    let tab = BrowserTab::default();
    let mut session = tab.load("");
    session.retitle("Old");
    tab.set_room(tab.bytes());
    assert_eq!(session.act(Open::Blank).retitle("New").warnings().len(), 1);
    assert!(recents::networks(&session)[0].note.ends_with("not saved"));
    assert!(session.act(Action::Forget(tab.keys().remove(0))).warnings().is_empty());
    assert_eq!(tab.titles(), ["New"]);
}

#[test]
fn a_network_that_takes_all_the_room_can_still_be_changed() {
    let tab = BrowserTab::default();
    let mut session = tab.load("");
    session.retitle("One");
    tab.set_room(tab.bytes());
    assert!(session.retitle("Two").warnings().is_empty());
    assert_eq!(tab.titles(), ["Two"]);
}
