//! The lists of the user's recent networks, finished exercises, assignments and tables.

use super::coursework::Coursework;
use super::saved::{SavedTables, SavedWork};
use super::storable::Storable;
use super::store::StoredEntry;
use crate::page::files::action::{Export, Open};
use crate::page::session::Session;
use crate::page::session::action::Action;
use crate::solver::{Goal, Options};
use crate::teaching::practice::Credit;
use crate::teaching::{Prose, prose};
use crate::words::count;

/// A table's title is at most this many characters of one of its rows.
const PREVIEW_LENGTH: usize = 48;

/// One line of such a list.
#[derive(Clone, Debug, PartialEq)]
pub struct Recent {
    pub key: String,
    pub title: Prose,
    /// Some facts that tell this piece of work from the others.
    pub note: String,
    /// What pressing the line does.
    pub open: Action,
    pub removal: Removal,
}

/// The state of the button that removes a line's work.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Removal {
    /// The work is open, and so cannot be removed.
    NotOffered,
    Offered,
    /// The user has pressed the button, and is being asked to confirm.
    ToBeConfirmed,
}

/// What a list says about a piece of work, apart from when it was stored.
struct WorkSummary {
    title: Prose,
    facts: Vec<String>,
}

pub fn networks(session: &Session) -> Vec<Recent> {
    list(session, session.document.work_store().entries(), summarise_network, Open::RecentNetwork)
}

/// The exercises that have been finished, with their results.
pub fn finished(session: &Session) -> Vec<Recent> {
    let mut entries = session.document.work_store().entries();
    entries.retain(|entry| entry.work.as_ref().is_ok_and(|work| work.progress.answer.is_some()));
    list(session, entries, summarise_finished_exercise, Open::RecentNetwork)
}

pub fn assignments(session: &Session) -> Vec<Recent> {
    list(session, session.course.work_store().entries(), summarise_coursework, Open::RecentCoursework)
}

pub fn tables(session: &Session) -> Vec<Recent> {
    list(session, session.schedule.work_store().entries(), summarise_tables, Open::RecentTables)
}

/// A line for each of the `entries`. The function `open` makes the action that opens the entry with a given key.
fn list<W: Storable>(
    session: &Session,
    entries: Vec<StoredEntry<W>>,
    summarise: fn(&W) -> WorkSummary,
    open: fn(String) -> Open,
) -> Vec<Recent> {
    let now = session.environment.storage.now();
    let mut lines = Vec::new();
    for entry in entries {
        let key = entry.key.clone();
        let removal = removal_of(session, &entry);
        let Ok(work) = &entry.work else {
            lines.push(unreadable_line(key, removal));
            continue;
        };
        let WorkSummary { title, mut facts } = summarise(work);
        if entry.is_open {
            facts.push("open now".to_owned());
        } else if work.time() != 0 {
            facts.push(ago(now.saturating_sub(work.time())));
        }
        if !entry.is_saved {
            facts.push("not saved".to_owned());
        }
        lines.push(Recent { open: open(key.clone()).into(), key, title, note: facts.join(", "), removal });
    }
    lines
}

fn removal_of<W>(session: &Session, entry: &StoredEntry<W>) -> Removal {
    if entry.is_open {
        Removal::NotOffered
    } else if session.shell.to_forget() == Some(entry.key.as_str()) {
        Removal::ToBeConfirmed
    } else {
        Removal::Offered
    }
}

/// Work that cannot be read can still be downloaded.
fn unreadable_line(key: String, removal: Removal) -> Recent {
    let open = Export::Stored(key.clone()).into();
    Recent { key, title: "Unreadable work".into(), note: "Download it".to_owned(), open, removal }
}

fn summarise_network(work: &SavedWork) -> WorkSummary {
    let SavedWork { network, progress, options, .. } = work;
    let mut facts = vec![count(network.nodes.len(), "node"), count(network.arcs.len(), "arc")];
    if !progress.is_empty() {
        facts.push(format!("{} flow", options.goal));
        add_algorithm(&mut facts, options);
        facts.push(format!("{} practised", count(progress.moves.len(), "move")));
    }
    if progress.answer.is_some() {
        facts.push("finished".to_owned());
    }
    WorkSummary { title: Prose::of_title(network), facts }
}

fn summarise_finished_exercise(work: &SavedWork) -> WorkSummary {
    let SavedWork { network, progress, options, .. } = work;
    let results = progress.results.iter().take(progress.moves.len());
    let right = results.filter(|result| Credit::from_stored_name(result) == Some(Credit::FirstTry)).count();

    let mut facts = Vec::new();
    if let Some(answer) = &progress.answer {
        facts.push(answer.clone());
    }
    add_algorithm(&mut facts, options);
    facts.push(format!("{right} of {} right at the first try", count(progress.moves.len(), "move")));
    WorkSummary { title: Prose::of_title(network), facts }
}

/// The search for a feasible flow has no choice of algorithm, so none is named for it.
fn add_algorithm(facts: &mut Vec<String>, options: &Options) {
    if options.goal != Goal::Feasible {
        facts.push(options.goal.title_of(options.algorithm));
    }
}

fn summarise_coursework(work: &Coursework) -> WorkSummary {
    let owner = match &work.student {
        Some(student) => format!("the work of {}", prose::name(student)),
        None => "set by you".to_owned(),
    };
    WorkSummary {
        title: Prose::of_name(work.assignment.title_or_default()),
        facts: vec![count(work.assignment.exercises.len(), "exercise"), owner],
    }
}

fn summarise_tables(saved: &SavedTables) -> WorkSummary {
    let lines: Vec<&str> = saved.tables.tasks.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
    // A line with no digit is a header, which many tables share, so it makes a poor title.
    let first_row = lines.iter().find(|line| line.chars().any(|letter| letter.is_ascii_digit()));
    let title = match first_row.or(lines.first()) {
        Some(row) => {
            let preview: String = row.replace('\t', " ").chars().take(PREVIEW_LENGTH).collect();
            Prose::of_name(&preview)
        }
        None => "No tasks".into(),
    };
    WorkSummary { title, facts: vec![count(lines.len(), "line")] }
}

/// Says how long ago something was, given the time since then in `seconds`.
fn ago(seconds: u64) -> String {
    let minutes = (seconds / 60) as usize;
    let hours = minutes / 60;
    let days = hours / 24;
    if days >= 2 {
        format!("{} ago", count(days, "day"))
    } else if hours >= 2 {
        format!("{} ago", count(hours, "hour"))
    } else if minutes >= 1 {
        format!("{} ago", count(minutes, "minute"))
    } else {
        "just now".to_owned()
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn an_age_is_given_in_minutes_hours_or_days() {
        assert_eq!([59, 60, 7200, 200_000].map(ago), ["just now", "1 minute ago", "2 hours ago", "2 days ago"]);
    }
}
