//! The lists of the user's recent networks and tables.

use super::coursework::Coursework;
use super::saved::{SavedTables, SavedWork};
use super::store::{Storable, StoredEntry};
use crate::page::files::action::{Export, Open};
use crate::page::session::Session;
use crate::page::session::action::Action;
use crate::solver::Goal;
use crate::teaching::practice::Credit;
use crate::teaching::{Prose, prose};
use crate::words::{ago, count};

/// How many letters of a table's rows stand for it.
const PREVIEW: usize = 48;

#[derive(Clone, Debug, PartialEq)]
pub struct Recent {
    pub key: String,
    pub title: Prose,
    pub note: String,
    pub open: Action,
    pub removal: Removal,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Removal {
    /// It is the work that is open.
    NotOffered,
    Offered,
    ToBeConfirmed,
}

pub fn networks(session: &Session) -> Vec<Recent> {
    let describe = |SavedWork { network, progress, options, .. }: &SavedWork| {
        let mut facts = vec![count(network.nodes.len(), "node"), count(network.arcs.len(), "arc")];
        if !progress.is_empty() {
            facts.push(format!("{} flow", options.goal));
            facts.extend((options.goal != Goal::Feasible).then(|| options.goal.title_of(options.algorithm)));
            facts.push(format!("{} practised", count(progress.moves.len(), "move")));
        }
        facts.extend(progress.answer.as_ref().map(|_| "finished".to_owned()));
        (Prose::of_title(network), facts)
    };
    list(session, session.document().work_store().entries(), describe, Open::RecentNetwork)
}

/// The exercises that have been finished, with their results.
pub fn finished(session: &Session) -> Vec<Recent> {
    let mut entries = session.document().work_store().entries();
    entries.retain(|entry| entry.work.as_ref().is_ok_and(|work| work.progress.answer.is_some()));
    let describe = |SavedWork { network, progress, options, .. }: &SavedWork| {
        let results = progress.results.iter().take(progress.moves.len());
        let right = results.filter(|result| result.parse() == Ok(Credit::FirstTry)).count();
        let algorithm = (options.goal != Goal::Feasible).then(|| options.goal.title_of(options.algorithm));
        let score = format!("{right} of {} right at the first try", count(progress.moves.len(), "move"));
        (Prose::of_title(network), progress.answer.clone().into_iter().chain(algorithm).chain([score]).collect())
    };
    list(session, entries, describe, Open::RecentNetwork)
}

pub fn assignments(session: &Session) -> Vec<Recent> {
    let describe = |Coursework { assignment, student, .. }: &Coursework| {
        let whose = student
            .as_ref()
            .map_or_else(|| "set by you".to_owned(), |student| format!("the work of {}", prose::name(student)));
        (Prose::of_name(assignment.title_or_default()), vec![count(assignment.exercises.len(), "exercise"), whose])
    };
    list(session, session.course().work_store().entries(), describe, Open::RecentCoursework)
}

pub fn tables(session: &Session) -> Vec<Recent> {
    let describe = |SavedTables { tables, .. }: &SavedTables| {
        let lines: Vec<&str> = tables.tasks.lines().map(str::trim).filter(|line| !line.is_empty()).collect();
        // A line with no digit is a header, which many tables share.
        let title =
            match lines.iter().find(|line| line.contains(|letter: char| letter.is_ascii_digit())).or(lines.first()) {
                Some(row) => Prose::of_name(&row.replace('\t', " ").chars().take(PREVIEW).collect::<String>()),
                None => "No tasks".into(),
            };
        (title, vec![count(lines.len(), "line")])
    };
    list(session, session.schedule().work_store().entries(), describe, Open::RecentTables)
}

/// `describe` gives the title of a piece of work, and some facts that tell it from others.
fn list<W: Storable>(
    session: &Session,
    entries: Vec<StoredEntry<W>>,
    describe: impl Fn(&W) -> (Prose, Vec<String>),
    open: impl Fn(String) -> Open,
) -> Vec<Recent> {
    let now = session.environment().storage.now();
    let recent = |StoredEntry { key, work, is_open, is_saved }: StoredEntry<W>| {
        let removal = match session.shell().to_forget() {
            _ if is_open => Removal::NotOffered,
            Some(asked) if asked == key => Removal::ToBeConfirmed,
            _ => Removal::Offered,
        };
        let Ok(work) = work else {
            let open = Export::Stored(key.clone()).into();
            return Recent { key, title: "Unreadable work".into(), note: "Download it".to_owned(), open, removal };
        };
        let (title, mut facts) = describe(&work);
        match work.time() {
            _ if is_open => facts.push("open now".to_owned()),
            0 => {}
            time => facts.push(ago(now.saturating_sub(time))),
        }
        facts.extend((!is_saved).then(|| "not saved".to_owned()));
        Recent { open: open(key.clone()).into(), key, title, note: facts.join(", "), removal }
    };
    entries.into_iter().map(recent).collect()
}
