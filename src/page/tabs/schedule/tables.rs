//! What only the page asks of a schedule's tables.

use crate::error::Result;
use crate::formats::Limits;
use crate::timetable::tables::{self, Tables, TaskColumn};

impl Tables {
    /// The columns of the table of tasks, each with the role that it is taken to have.
    pub fn task_columns(&self) -> Vec<TaskColumn> {
        tables::columns_of(self)
    }

    /// Fails with the reason why the page cannot read these tables, if there is one.
    pub fn check_readable(&self) -> Result<()> {
        tables::read(self, Limits::PAGE)?;
        Ok(())
    }
}
