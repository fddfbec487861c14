//! Which rows of a long table are on show.

use std::ops::Range;

use yew::Properties;

use crate::page::session::Session;
use crate::page::shell::state::PAGE_ROWS;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct PagerProps {
    /// The rows that are on show.
    pub rows: Range<usize>,
    /// The number of rows in the whole table.
    pub count: usize,
}

impl PagerProps {
    /// The page that the user has gone to, or the last page if a table of `count` rows ends before that.
    pub fn of(session: &Session, count: usize) -> Self {
        let last_row = count.saturating_sub(1);
        let start_of_last_page = last_row - last_row % PAGE_ROWS;
        let start = session.shell.first_row().min(start_of_last_page);
        let end = count.min(start + PAGE_ROWS);
        Self { rows: start..end, count }
    }

    /// The rows on show of a table that shares this pager, but has only `count` rows.
    pub fn rows_within(&self, count: usize) -> Range<usize> {
        self.rows.start..self.rows.end.min(count)
    }
}
