//! Work as it is stored: a network with the place reached in it, which a share link holds too, or a schedule's tables.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use crate::error::{Result, refuse};
use crate::formats::draft::Draft;
use crate::formats::fields::{self, Object, Value, check_version};
use crate::formats::json::{self, NetworkFile};
use crate::formats::json_text::write_compact;
use crate::formats::{Limits, ReadOptions};
use crate::network::Network;
use crate::picture::arc_notation::ArcNotation;
use crate::solver::{Algorithm, Goal, Options, Start};
use crate::teaching::practice::Progress;
use crate::timetable::tables::Tables;

const TABLES_FORMAT: &str = "minflow-schedule";
const TABLES_VERSION: usize = 2;
/// Version 2 adds the goals, and the practice of more than the four rules. What version 1 can hold is written in that.
const VERSION: usize = 2;

/// What a stored text holds.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum StoredKind {
    Network,
    Tables,
}

impl StoredKind {
    /// `None` for any other text. Ours begin with their format, so a large file need not be parsed to tell.
    pub fn of(text: &str) -> Option<Self> {
        let start: String = text.chars().filter(|letter| !letter.is_whitespace()).take(40).collect();
        match start.strip_prefix(r#"{"format":""#)?.split('"').next()? {
            json::SAVED_FORMAT => Some(Self::Network),
            TABLES_FORMAT => Some(Self::Tables),
            _ => None,
        }
    }
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct SavedWork {
    pub network: Rc<Network>,
    pub options: Options,
    pub notation: ArcNotation,
    pub step: usize,
    /// Whether to open in the Practice tab.
    pub practising: bool,
    pub progress: Progress,
    /// When it was stored, in seconds since 1970; 0 in a link.
    pub time: u64,
}

/// [`SavedWork`] as it is written. `N` is the network, which the network file's own code reads and writes.
#[derive(Serialize, Deserialize)]
struct SavedFile<N> {
    format: String,
    #[serde(default)]
    version: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    goal: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    labels: Option<String>,
    algorithm: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    start: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    heuristics: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    notation: Option<String>,
    /// Version 1's way of saying that the goal is a feasible flow.
    #[serde(default, skip_serializing)]
    phase_one: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    step: usize,
    #[serde(default, skip_serializing_if = "is_default")]
    practising: bool,
    #[serde(flatten)]
    progress: Progress,
    #[serde(default, skip_serializing_if = "is_default")]
    time: u64,
    network: N,
}

fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}

impl SavedWork {
    fn is_of_practice(&self) -> bool {
        self.practising || !self.progress.is_empty()
    }

    fn fits_version_1(&self) -> bool {
        let Options { goal, labels, start, algorithm, .. } = self.options;
        (goal, labels) == Default::default()
            && start != Some(Start::PhaseOne)
            && (algorithm.is_preflow() || !self.is_of_practice())
            && !self.progress.asks_for_labels
    }

    /// In version 1, practice was always of a minimum flow by a rule, whatever was being watched.
    fn migrated_from_version_1(mut self, is_phase_one: bool) -> Self {
        if self.is_of_practice() && !self.options.algorithm.is_preflow() {
            self.options.algorithm = Algorithm::HighestLabel;
        } else if is_phase_one && !self.is_of_practice() {
            self.options.goal = Goal::Feasible;
        }
        self
    }

    pub fn write(&self) -> String {
        write_compact(&SavedFile {
            format: json::SAVED_FORMAT.to_owned(),
            version: if self.fits_version_1() { 1 } else { VERSION },
            goal: (!is_default(&self.options.goal)).then(|| self.options.goal.to_string()),
            labels: (!is_default(&self.options.labels)).then(|| self.options.labels.to_string()),
            algorithm: Some(self.options.algorithm.to_string()),
            start: self.options.start.map(|start| start.to_string()),
            heuristics: self.options.heuristics.map(|heuristics| heuristics.to_string()),
            notation: (!is_default(&self.notation)).then(|| self.notation.to_string()),
            phase_one: false,
            step: self.step,
            practising: self.practising,
            progress: self.progress.clone(),
            time: self.time,
            network: NetworkFile::new(&self.network),
        })
    }

    pub fn read(text: &str, limits: Limits) -> Result<Self> {
        let text = fields::prepare(text)?;
        let top = open(&text, json::SAVED_FORMAT, "saved work", VERSION)?;
        let mut draft = Draft::new(limits, ReadOptions::default());
        json::read_object(&top.require("network")?.object()?, &mut draft)?;
        let file: SavedFile<serde::de::IgnoredAny> = fields::parse(&text)?;
        let options = Options::named(file.algorithm.as_deref(), file.start.as_deref(), file.heuristics.as_deref())?;
        let saved = Self {
            network: Rc::new(draft.finish()?.network),
            options: options.and_named(file.goal.as_deref(), file.labels.as_deref())?,
            notation: file.notation.as_deref().map(str::parse).transpose()?.unwrap_or_default(),
            step: file.step,
            practising: file.practising,
            progress: file.progress,
            time: file.time,
        };
        Ok(if file.version < 2 { saved.migrated_from_version_1(file.phase_one) } else { saved })
    }
}

/// The tables of the Schedule tab.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SavedTables {
    pub tables: Tables,
    /// When they were stored, in seconds since 1970; 0 if that is not known.
    pub time: u64,
}

#[derive(Serialize, Deserialize)]
struct TablesFile {
    format: String,
    #[serde(default)]
    version: usize,
    #[serde(flatten)]
    tables: Tables,
    #[serde(default, skip_serializing_if = "is_default")]
    time: u64,
}

impl SavedTables {
    pub fn write(&self) -> String {
        let Self { tables, time } = self.clone();
        let version = if tables.is_plain() { 1 } else { TABLES_VERSION };
        write_compact(&TablesFile { format: TABLES_FORMAT.to_owned(), version, tables, time })
    }

    pub fn read(text: &str) -> Result<Self> {
        open(text, TABLES_FORMAT, "saved schedule", TABLES_VERSION)?;
        let TablesFile { tables, time, .. } = fields::parse(text)?;
        Ok(Self { tables, time })
    }
}

/// The top of `text`, which must be in a version of `format` that this release reads.
fn open<'a>(text: &'a str, format: &str, what: &str, newest: usize) -> Result<Object<'a>> {
    let top = Value::root(text).object()?;
    if !top.has_format(format) {
        refuse!(Unsupported, "this is not work saved by minflow");
    }
    check_version(&top, what, newest)?;
    Ok(top)
}
