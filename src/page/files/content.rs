//! Tells what a file holds: a network, a table of tasks, an assignment, a trace or stored work.

use super::import::state::Import;
use crate::course::files::{Assignment, HandIn};
use crate::error::Result;
use crate::formats::ReadOptions;
use crate::formats::limits::Limits;
use crate::page::storage::coursework::Coursework;
use crate::page::storage::link;
use crate::page::storage::saved::{SavedTables, SavedWork, StoredKind};
use crate::teaching::trace::operation::{TraceLine, read_trace};
use crate::timetable::gtfs::Feed;
use crate::timetable::tables::{self, Tables};

/// The first step of a trace begins within this many letters.
const TRACE_START: usize = 200;

/// What a file probably holds, going by where in the page it was opened.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExpectedContent {
    Network,
    Tasks,
    SetupTimes,
    TravelTimes,
    HandIn,
}

/// What a file turns out to hold. A list of strings holds the reader's notices.
pub enum FileContent {
    Network(Box<Import>),
    /// The work in a link, or in a downloaded autosave.
    SavedWork(SavedWork),
    Tables(Tables, Vec<String>),
    Feed(Box<Feed>),
    Assignment(Assignment, Vec<String>),
    /// A lecturer's downloaded draft, or a student's downloaded work.
    Coursework(Coursework),
    /// A hand-in is read later, when it is marked.
    HandIn,
    Trace(Vec<TraceLine>),
}

/// Reads a file. If it is one table of a timetable, it takes the place of its kind among the `present` tables.
pub fn read(bytes: &[u8], expected: ExpectedContent, present: &Tables) -> Result<FileContent> {
    if expected != ExpectedContent::HandIn
        && let Some(feed) = Feed::open(bytes, Limits::PAGE, &mut |_| Ok(None))
    {
        return Ok(FileContent::Feed(Box::new(feed?)));
    }
    let mut notices = Vec::new();
    let text = match tables::text_of(bytes, Limits::PAGE, &ReadOptions::default(), &mut notices) {
        Ok(text) => text,
        // These two have readers of their own, which give the same error or offer another encoding.
        Err(_) if matches!(expected, ExpectedContent::Network | ExpectedContent::HandIn) => String::new(),
        Err(error) => return Err(error),
    };
    if let Some(content) = read_link(&text)? {
        return Ok(content);
    }
    if let Some(content) = read_course_file(bytes, &text, expected)? {
        return Ok(content);
    }
    tables::refuse_foreign(&text)?;
    match StoredKind::of(&text) {
        Some(StoredKind::Network) => Ok(FileContent::SavedWork(SavedWork::read(&text, Limits::PAGE)?)),
        Some(StoredKind::Tables) => Ok(FileContent::Tables(SavedTables::read(&text)?.tables, notices)),
        None => match read_table(text, expected, present)? {
            Some(tables) => Ok(FileContent::Tables(tables, notices)),
            None => Ok(FileContent::Network(Box::new(Import::new(bytes)))),
        },
    }
}

/// Reads one of our own links, pasted or saved in a file. It gives `None` for any other text.
fn read_link(text: &str) -> Result<Option<FileContent>> {
    let address = text.trim();
    if address.contains(char::is_whitespace) {
        return Ok(None);
    }
    let Some((_, fragment)) = address.split_once('#') else { return Ok(None) };
    if let Some(assignment) = link::read_assignment(fragment) {
        return Ok(Some(FileContent::Assignment(assignment?, Vec::new())));
    }
    if let Some(work) = link::read(fragment, Limits::PAGE) {
        return Ok(Some(FileContent::SavedWork(work?)));
    }
    Ok(None)
}

/// Reads coursework, an assignment, a hand-in or a trace. It gives `None` for any other text.
fn read_course_file(bytes: &[u8], text: &str, expected: ExpectedContent) -> Result<Option<FileContent>> {
    let is_json = text.trim_start().starts_with(['{', '[']);
    let has_format = |format: &str| is_json && text.contains(&format!("\"{format}\""));
    let start: String = text.chars().take(TRACE_START).collect();
    let is_trace = is_json && start.contains("\"op\"") && !start.contains("\"format\"");

    let content = if has_format(Coursework::FORMAT) {
        FileContent::Coursework(Coursework::read(text)?)
    } else if has_format(Assignment::FORMAT) {
        let (assignment, notices) = Assignment::read(bytes)?;
        FileContent::Assignment(assignment, notices)
    } else if has_format(HandIn::FORMAT) || expected == ExpectedContent::HandIn {
        FileContent::HandIn
    } else if is_trace {
        FileContent::Trace(read_trace(bytes, Limits::PAGE)?)
    } else {
        return Ok(None);
    };
    Ok(Some(content))
}

/// The `present` tables, with `text` in the place of one of them. It gives `None` if `text` is no such table.
fn read_table(text: String, expected: ExpectedContent, present: &Tables) -> Result<Option<Tables>> {
    match expected {
        ExpectedContent::SetupTimes => return Ok(Some(Tables { pairs: text, ..present.clone() })),
        ExpectedContent::TravelTimes => return Ok(Some(Tables { travel: text, ..present.clone() })),
        ExpectedContent::Tasks | ExpectedContent::Network | ExpectedContent::HandIn => {}
    }
    if tables::is_task_table(&text) {
        return Ok(Some(present.with_tasks(text)));
    }
    let is_network_format =
        text.trim_start().starts_with(['{', '<']) || text.contains("digraph") || text.trim_start().starts_with("graph");
    if expected != ExpectedContent::Tasks || is_network_format {
        return Ok(None);
    }
    // A table with two columns of times is taken in even if a row is bad, so that it can be mended in place. Other
    // text may be no table at all, and is taken in only if it can be read whole.
    let alone = Tables { tasks: text, ..Tables::default() };
    let columns_of_times = alone.task_columns().iter().filter(|column| column.is_timed()).count();
    if columns_of_times < 2 {
        alone.check_readable()?;
    }
    Ok(Some(present.with_tasks(alone.tasks)))
}
