//! Whatever a user typed or drew can be got back, unless they deleted it.
//!
//! Everything typed or drawn here leaves a mark of its own, which is then looked for in the raw text of the storage.

use std::collections::BTreeSet;

use proptest::prelude::*;

use super::*;
use crate::page::files::action::Open;
use crate::page::session::action::Action;
use crate::page::shell::state::Tab;
use crate::page::storage::link;
use crate::page::tabs::network::state::RunAction;
use crate::page::tabs::practice::state::PracticeAction;
use crate::page::tabs::schedule::state::ScheduleAction;
use crate::testing::seeded;

/// Marks are the numbers that begin with these digits, and have three more.
const MARK: &str = "7777";

#[derive(Clone, Debug)]
enum Deed {
    TypeTitle,
    TypeArc,
    DrawNode,
    TypeTask,
    /// Leaves the field with the focus, as it is when a file is dropped.
    BeginTitleAndOpen(Open),
    OpenFile(&'static str),
    OpenLink,
    OpenRecent(prop::sample::Index),
    Forget(prop::sample::Index),
    /// Within one document, undo and redo delete what they take back.
    Travel(Action),
    Act(Action),
    CatchUp,
    Reload,
    /// Leaves this many bytes free.
    Fill(usize),
}

fn deeds() -> impl Strategy<Value = Deed> {
    use prop::sample::select;
    let openings =
        vec![Open::Blank, Open::Example(0), Open::Example(1), Open::NextExercise, Open::Lesson(0), Open::Staffing];
    let files = vec!["s a 1 2\na t 0 3", "task,start,end\nA,1,2", "task,start,end\nB,1,3", "s t 1 x"];
    let travels = [Edit::Undo, Edit::Undo, Edit::Redo].map(Action::from).into_iter();
    let travels = travels.chain([ScheduleAction::Undo, ScheduleAction::Undo, ScheduleAction::Redo].map(Action::from));
    let mut actions = vec![
        ScheduleAction::GoBack.into(),
        PracticeAction::Reply(Reply::ShowMe).into(),
        PracticeAction::Reply(Reply::ShowMe).into(),
        PracticeAction::StartOver.into(),
        Edit::Tidy.into(),
        Action::DismissMessages,
    ];
    actions.extend([Tab::Network, Tab::Practice, Tab::Practice].map(Action::from));
    actions.extend([Algorithm::Fifo, Algorithm::HighestLabel].map(|rule| RunAction::Algorithm(rule).into()));
    prop_oneof![
        6 => select(vec![Deed::TypeTitle, Deed::TypeArc, Deed::DrawNode, Deed::TypeTask, Deed::TypeTask]),
        1 => select(openings.clone()).prop_map(Deed::BeginTitleAndOpen),
        1 => select(openings).prop_map(|open| Deed::Act(open.into())),
        2 => select(files).prop_map(Deed::OpenFile),
        2 => any::<prop::sample::Index>().prop_map(Deed::OpenRecent),
        1 => any::<prop::sample::Index>().prop_map(Deed::Forget),
        4 => select(travels.collect::<Vec<_>>()).prop_map(Deed::Travel),
        5 => select(actions).prop_map(Deed::Act),
        4 => select(vec![Deed::CatchUp, Deed::CatchUp, Deed::Reload, Deed::Reload, Deed::OpenLink]),
        1 => select(vec![0, 40, 900, 1_000_000, 1_000_000]).prop_map(Deed::Fill),
    ]
}

fn marks_in(text: &str) -> BTreeSet<String> {
    let numbers = text.split(|letter: char| !letter.is_ascii_digit());
    numbers.filter(|number| number.len() == MARK.len() + 3 && number.starts_with(MARK)).map(str::to_owned).collect()
}

struct User {
    tabs: [BrowserTab; 2],
    sessions: [Session; 2],
    marks_made: usize,
    /// The marks that the user has neither deleted, nor given up after a warning.
    owned: BTreeSet<String>,
}

impl User {
    fn new() -> Self {
        let first = BrowserTab::default();
        let tabs = [first.other_tab(), first];
        Self { sessions: tabs.each_ref().map(|tab| tab.load("")), tabs, marks_made: 0, owned: BTreeSet::new() }
    }

    fn new_mark(&mut self) -> String {
        self.marks_made += 1;
        let mark = format!("{MARK}{:03}", self.marks_made);
        self.owned.insert(mark.clone());
        mark
    }

    fn stored(&self) -> BTreeSet<String> {
        self.tabs[0].disk().values().flat_map(|text| marks_in(text)).collect()
    }

    /// The marks that a tab lists as not saved, and warns about.
    fn held_back(&self, tab: usize) -> BTreeSet<String> {
        let session = &self.sessions[tab];
        let unsaved = listed(session).into_iter().filter(|entry| !entry.is_saved);
        let marks: BTreeSet<String> = unsaved.flat_map(|entry| entry.marks).collect();
        let warns = session.warnings().iter().any(|warning| warning.contains("full or blocked"));
        assert!(marks.is_empty() || (session.has_unsaved_work() && (warns || session.messages.is_warning_dismissed())));
        marks
    }

    fn perform(&mut self, tab: usize, deed: Deed) {
        match deed {
            Deed::TypeTitle => _ = self.begin_title(tab).act(Edit::Commit),
            Deed::BeginTitleAndOpen(open) => _ = self.begin_title(tab).act(open),
            Deed::TypeArc => {
                let (mark, session) = (self.new_mark(), self.sessions[tab].act(Tab::Network));
                let row = TypedField::Row(session.network().arcs.len());
                session.run_all([Edit::Type(row, 0, "s".into()), Edit::Type(row, 1, mark), Edit::Commit]);
            }
            Deed::DrawNode => {
                let (mark, session) = (self.new_mark(), self.sessions[tab].act(Tab::Network));
                session.act(Edit::AddNode(session.drawing.free_spot())).act(Edit::Retype).enter(&mark);
            }
            Deed::TypeTask => {
                let (mark, session) = (self.new_mark(), &mut self.sessions[tab]);
                session.type_tasks(&format!("{}\n{mark},1,2", session.schedule.tables().tasks)).wait();
            }
            Deed::OpenFile(text) => _ = self.sessions[tab].open_text(text),
            Deed::OpenLink => {
                _ = self.sessions[tab].act(Open::Link(link::write(&self.sessions[1 - tab].work(), false)))
            }
            Deed::OpenRecent(index) => {
                if let Some(entry) = pick(listed(&self.sessions[tab]), index) {
                    self.sessions[tab].act(entry.open);
                }
            }
            Deed::Forget(index) => {
                if let Some(entry) = pick(listed(&self.sessions[tab]), index).filter(|entry| !entry.is_open) {
                    self.owned = &self.owned - &entry.marks;
                    self.sessions[tab].act(Action::Forget(entry.key));
                }
            }
            Deed::Travel(action) => {
                let before = open_documents(&self.sessions[tab]);
                for (before, after) in before.iter().zip(open_documents(self.sessions[tab].act(action))) {
                    if before.0 == after.0 {
                        self.owned = &self.owned - &(&before.1 - &after.1);
                    }
                }
            }
            Deed::Act(action) => _ = self.sessions[tab].act(action),
            Deed::CatchUp => {
                if self.tabs[tab].catch_up() {
                    self.sessions[tab].act(Action::StorageChanged);
                }
            }
            Deed::Reload => {
                self.owned = &self.owned - &(&self.held_back(tab) - &self.stored());
                self.sessions[tab] = self.tabs[tab].load("");
            }
            Deed::Fill(free) => self.tabs[tab].set_room(self.tabs[tab].bytes() + free),
        }
    }

    fn begin_title(&mut self, tab: usize) -> &mut Session {
        let (mark, session) = (self.new_mark(), self.sessions[tab].act(Tab::Network));
        session.act(Edit::Type(TypedField::Title, 0, format!("{} {mark}", session.network().title)))
    }
}

struct Listed {
    key: String,
    open: Open,
    marks: BTreeSet<String>,
    is_open: bool,
    is_saved: bool,
}

/// A tab's two lists of recent work.
fn listed(session: &Session) -> Vec<Listed> {
    fn list<W: Storable>(entries: Vec<StoredEntry<W>>, open: fn(String) -> Open) -> impl Iterator<Item = Listed> {
        entries.into_iter().map(move |StoredEntry { key, work, is_open, is_saved }| Listed {
            open: open(key.clone()),
            key,
            marks: marks_in(&work.unwrap().write()),
            is_open,
            is_saved,
        })
    }
    let networks = list(session.document.work_store().entries(), Open::RecentNetwork);
    networks.chain(list(session.schedule.work_store().entries(), Open::RecentTables)).collect()
}

fn pick(mut entries: Vec<Listed>, index: prop::sample::Index) -> Option<Listed> {
    (!entries.is_empty()).then(|| entries.remove(index.index(entries.len())))
}

/// The number of the open network and of the open tables, each with its marks.
fn open_documents(session: &Session) -> [(u32, BTreeSet<String>); 2] {
    [
        (session.document.editor().document(), marks_in(&session.network().to_json())),
        (session.schedule.document(), marks_in(&session.schedule.tables().tasks)),
    ]
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn what_was_typed_or_drawn_is_stored_or_else_listed_with_a_warning(
        deeds in prop::collection::vec((prop::bool::weighted(0.3), deeds()), 1..60),
    ) {
        let mut user = User::new();
        for (is_rival, deed) in deeds {
            user.perform(usize::from(is_rival), deed);
            let within_reach = &(&user.stored() | &user.held_back(0)) | &user.held_back(1);
            prop_assert_eq!(&user.owned - &within_reach, BTreeSet::new());
        }
    }
}
