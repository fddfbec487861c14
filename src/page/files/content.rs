//! What a file that is opened, dropped or pasted turns out to hold.

use super::import::state::Import;
use crate::course::files::{Assignment, HandIn};
use crate::error::Result;
use crate::formats::{Limits, ReadOptions};
use crate::page::storage::coursework::Coursework;
use crate::page::storage::link;
use crate::page::storage::saved::{SavedTables, SavedWork, StoredKind};
use crate::teaching::trace::operation::{TraceLine, read_trace};
use crate::timetable::gtfs::Feed;
use crate::timetable::tables::{self, Tables};

/// What the place that a file arrived at suggests.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Network,
    Tasks,
    Setups,
    Travel,
    HandIn,
}

pub enum FileContent {
    Network(Box<Import>),
    /// A downloaded autosave.
    Work(SavedWork),
    /// With their notices.
    Tables(Tables, Vec<String>),
    Feed(Box<Feed>),
    Assignment(Assignment, Vec<String>),
    /// A downloaded draft, or a student's downloaded work.
    Coursework(Coursework),
    /// It is read when it is marked.
    HandIn,
    Trace(Vec<TraceLine>),
}

/// One table takes the place of its kind among the `present` ones.
pub fn read(bytes: &[u8], expected: Expected, present: &Tables) -> Result<FileContent> {
    if let Some(feed) = Feed::open(bytes, Limits::PAGE, &mut |_| Ok(None)).filter(|_| expected != Expected::HandIn) {
        return feed.map(Box::new).map(FileContent::Feed);
    }
    let mut notices = Vec::new();
    let text = match tables::text_of(bytes, Limits::PAGE, &ReadOptions::default(), &mut notices) {
        // The reader of networks says the same, or offers another encoding.
        Err(_) if matches!(expected, Expected::Network | Expected::HandIn) => String::new(),
        text => text?,
    };
    if let Some(content) = of_a_link(&text).or_else(|| of_a_course(bytes, &text, expected)) {
        return content;
    }
    tables::refuse_foreign(&text)?;
    let with_tasks = |notices| FileContent::Tables(present.with_tasks(text.clone()), notices);
    Ok(match (StoredKind::of(&text), expected) {
        (Some(StoredKind::Network), _) => FileContent::Work(SavedWork::read(&text, Limits::PAGE)?),
        (Some(StoredKind::Tables), _) => FileContent::Tables(SavedTables::read(&text)?.tables, notices),
        (None, Expected::Setups) => FileContent::Tables(Tables { pairs: text, ..present.clone() }, notices),
        (None, Expected::Travel) => FileContent::Tables(Tables { travel: text, ..present.clone() }, notices),
        // A table with a bad row is taken in, to be mended in place. What may be no table at all is not.
        (None, _) if tables::is_task_table(&text) => with_tasks(notices),
        (None, Expected::Tasks) if !text.trim_start().starts_with(['{', '<']) && !text.contains("digraph") => {
            let tables = Tables { tasks: text.clone(), ..Tables::default() };
            if tables::columns_of(&tables).iter().filter(|column| column.is_timed()).count() < 2 {
                tables::read(&tables, Limits::PAGE)?;
            }
            with_tasks(notices)
        }
        (None, _) => FileContent::Network(Box::new(Import::new(bytes))),
    })
}

/// One of our own links, pasted or saved in a file.
fn of_a_link(text: &str) -> Option<Result<FileContent>> {
    let (_, fragment) = text.trim().split_once('#').filter(|_| !text.trim().contains(char::is_whitespace))?;
    let assignment = link::read_assignment(fragment).map(|read| Ok(FileContent::Assignment(read?, Vec::new())));
    assignment.or_else(|| Some(link::read(fragment, Limits::PAGE)?.map(FileContent::Work)))
}

fn of_a_course(bytes: &[u8], text: &str, expected: Expected) -> Option<Result<FileContent>> {
    let is_json = text.trim_start().starts_with(['{', '[']);
    let has = |format: &str| is_json && text.contains(&format!("\"{format}\""));
    let start: String = text.chars().take(200).collect();
    Some(match () {
        () if has(Coursework::FORMAT) => Coursework::read(text).map(FileContent::Coursework),
        () if has(Assignment::FORMAT) => {
            Assignment::read(bytes).map(|(assignment, notices)| FileContent::Assignment(assignment, notices))
        }
        () if has(HandIn::FORMAT) || expected == Expected::HandIn => Ok(FileContent::HandIn),
        () if is_json && start.contains("\"op\"") && !start.contains("\"format\"") => {
            read_trace(bytes, Limits::PAGE).map(FileContent::Trace)
        }
        () => return None,
    })
}
