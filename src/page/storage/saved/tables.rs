//! The format in which the tables of the Schedule tab are saved.

use serde::{Deserialize, Serialize};

use super::envelope::{is_default, top_object};
use crate::error::Result;
use crate::formats::write::compact_json;
use crate::page::storage::json;
use crate::timetable::tables::Tables;

pub const FORMAT: &str = "minflow-schedule";

/// Tables that version 1 can hold are written in version 1, so that older releases still open them.
const NEWEST_VERSION: usize = 2;

/// The tables of the Schedule tab.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct SavedTables {
    pub tables: Tables,
    /// When they were stored, in seconds since 1970. It is 0 if that is not known.
    pub time: u64,
}

/// [`SavedTables`] as they are written.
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
        let version = if self.tables.fits_version_1() { 1 } else { NEWEST_VERSION };
        compact_json(&TablesFile { format: FORMAT.to_owned(), version, tables: self.tables.clone(), time: self.time })
    }

    pub fn read(text: &str) -> Result<Self> {
        top_object(text, FORMAT, "saved schedule", NEWEST_VERSION)?;
        let file: TablesFile = json::parse(text)?;
        Ok(Self { tables: file.tables, time: file.time })
    }
}
