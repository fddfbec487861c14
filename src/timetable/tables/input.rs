//! What the user gives for a schedule: the text of its tables, and their choices of how to read them.

use serde::{Deserialize, Serialize};

use super::columns::column::ColumnRole;

/// The page stores this, so the names of its fields are fixed.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
pub struct Tables {
    pub tasks: String,
    /// One setup time for all pairs of tasks. Blank means 0.
    pub setup: String,
    /// Setup times by pair, as a list or a matrix. It may be blank.
    pub pairs: String,
    /// Travel times between places, in the same forms.
    #[serde(default, skip_serializing_if = "String::is_empty")]
    pub travel: String,
    /// What the columns of the tasks hold, from the left. If it is empty, that is guessed.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    pub columns: Vec<ColumnRole>,
    #[serde(default, skip_serializing_if = "std::ops::Not::not")]
    pub ignores_places: bool,
}

impl Tables {
    /// Whether there are travel times that count.
    pub(super) fn has_travel(&self) -> bool {
        !self.ignores_places && !self.travel.trim().is_empty()
    }
}

/// One of the tables that may be given beside that of the tasks.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum SideTable {
    Setup,
    Travel,
}

impl SideTable {
    /// What messages call it.
    pub fn name(self) -> &'static str {
        match self {
            Self::Setup => "setup table",
            Self::Travel => "travel table",
        }
    }
}
