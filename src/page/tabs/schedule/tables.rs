//! What only the page asks of a schedule's tables.

use crate::timetable::tables::{self, Tables, TaskColumn};

impl Tables {
    /// The columns of the table of tasks, each with the role that it is taken to have.
    pub fn task_columns(&self) -> Vec<TaskColumn> {
        tables::columns_of(self)
    }
}
