//! Work as it is stored: a network with the place reached in it, which a share link holds too, or a schedule's tables.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::fields::{self, Object, Value, check_version};
use super::json::{self, NetworkFile};
use super::json_text::write_compact;
use super::tasks::Tables;
use super::{ArcNotation, Draft, Limits, ReadOptions};
use crate::error::{Result, refuse};
use crate::network::Network;
use crate::solver::Options;

const TABLES_FORMAT: &str = "minflow-schedule";
const VERSION: usize = 1;

/// How far a learner has come. The words in it belong to `lesson::practice`.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(default)]
pub struct Progress {
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub moves: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub results: Vec<String>,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub mistakes: Vec<String>,
}

impl Progress {
    pub fn is_empty(&self) -> bool {
        *self == Self::default()
    }
}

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
pub struct Saved {
    pub network: Rc<Network>,
    pub options: Options,
    pub notation: ArcNotation,
    /// Whether the run shown is that of phase 1.
    pub phase_one: bool,
    pub step: usize,
    /// Whether to open in the Practice tab.
    pub practising: bool,
    pub progress: Progress,
    /// When it was stored, in seconds since 1970; 0 in a link.
    pub time: u64,
}

/// [`Saved`] as it is written. `N` is the network, which the network file's own code reads and writes.
#[derive(Serialize, Deserialize)]
struct SavedFile<N> {
    format: String,
    #[serde(default)]
    version: usize,
    algorithm: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    start: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    heuristics: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    notation: Option<String>,
    #[serde(default, skip_serializing_if = "is_default")]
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

impl Saved {
    pub fn write(&self) -> String {
        write_compact(&SavedFile {
            format: json::SAVED_FORMAT.to_owned(),
            version: VERSION,
            algorithm: Some(self.options.algorithm.to_string()),
            start: self.options.start.map(|start| start.to_string()),
            heuristics: self.options.heuristics.map(|heuristics| heuristics.to_string()),
            notation: (!is_default(&self.notation)).then(|| self.notation.to_string()),
            phase_one: self.phase_one,
            step: self.step,
            practising: self.practising,
            progress: self.progress.clone(),
            time: self.time,
            network: NetworkFile::new(&self.network),
        })
    }

    pub fn read(text: &str, limits: Limits) -> Result<Self> {
        let text = fields::prepare(text)?;
        let top = open(&text, json::SAVED_FORMAT, "saved work")?;
        let mut draft = Draft::new(limits, ReadOptions::default());
        json::read_object(&top.require("network")?.object()?, &mut draft)?;
        let file: SavedFile<serde::de::IgnoredAny> = fields::parse(&text)?;
        Ok(Self {
            network: Rc::new(draft.finish()?.network),
            options: Options::named(file.algorithm.as_deref(), file.start.as_deref(), file.heuristics.as_deref())?,
            notation: file.notation.as_deref().map(str::parse).transpose()?.unwrap_or_default(),
            phase_one: file.phase_one,
            step: file.step,
            practising: file.practising,
            progress: file.progress,
            time: file.time,
        })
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
        write_compact(&TablesFile { format: TABLES_FORMAT.to_owned(), version: VERSION, tables, time })
    }

    pub fn read(text: &str) -> Result<Self> {
        open(text, TABLES_FORMAT, "saved schedule")?;
        let TablesFile { tables, time, .. } = fields::parse(text)?;
        Ok(Self { tables, time })
    }
}

/// The top of `text`, which must be in a version of `format` that this release reads.
fn open<'a>(text: &'a str, format: &str, what: &str) -> Result<Object<'a>> {
    let top = Value::root(text).object()?;
    if !top.has_format(format) {
        refuse!(Unsupported, "this is not work saved by minflow");
    }
    check_version(&top, what, VERSION)?;
    Ok(top)
}
