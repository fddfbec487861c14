//! Why a schedule's tables were refused, in a form that lets the command and the page offer a remedy.

use super::input::SideTable;
use crate::error::Error;

#[derive(Clone, Debug)]
pub struct TablesError {
    pub error: Error,
    pub fault: TablesFault,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum TablesFault {
    /// It is not clear what the columns of the tasks hold. The user can say so by giving their roles.
    UnclearColumns,
    /// The error is in this table, so the tasks may be readable without it.
    InSideTable(SideTable),
    Other,
}

impl TablesError {
    pub(super) fn unclear_columns(error: Error) -> Self {
        Self { error, fault: TablesFault::UnclearColumns }
    }

    pub(super) fn in_side_table(table: SideTable, error: Error) -> Self {
        Self { error: error.within(table.name()), fault: TablesFault::InSideTable(table) }
    }
}

impl From<Error> for TablesError {
    fn from(error: Error) -> Self {
        Self { error, fault: TablesFault::Other }
    }
}
