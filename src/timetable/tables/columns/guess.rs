//! The columns of a table while their roles are being guessed. Each role goes to the best column that is still free.

use std::cmp::Reverse;

use super::column::{ColumnRole, TaskColumn};

pub struct RoleGuess<'a> {
    /// A column is free for as long as it has the role [`ColumnRole::Other`].
    pub columns: &'a mut [TaskColumn],
}

impl RoleGuess<'_> {
    /// The positions of the free columns that `suit`, from the left.
    pub fn free_columns(&self, suits: impl Fn(&TaskColumn) -> bool) -> Vec<usize> {
        let is_wanted = |column: &TaskColumn| column.role == ColumnRole::Other && suits(column);
        (0..self.columns.len()).filter(|&index| is_wanted(&self.columns[index])).collect()
    }

    pub fn first_free(&self, suits: impl Fn(&TaskColumn) -> bool) -> Option<usize> {
        self.free_columns(suits).first().copied()
    }

    /// The free column that `rank` puts highest, or the leftmost of several. A column with no rank does not count.
    pub fn best_free<R: Ord>(&self, rank: impl Fn(&TaskColumn) -> Option<R>) -> Option<usize> {
        let ranked = self.free_columns(|column| rank(column).is_some());
        ranked.into_iter().min_by_key(|&index| Reverse(rank(&self.columns[index])))
    }

    /// Gives a role to a column, if one was found.
    pub fn give(&mut self, role: ColumnRole, column: Option<usize>) {
        if let Some(index) = column {
            self.columns[index].role = role;
        }
    }

    pub fn column(&self, role: ColumnRole) -> Option<&TaskColumn> {
        self.columns.iter().find(|column| column.role == role)
    }

    pub fn has(&self, role: ColumnRole) -> bool {
        self.column(role).is_some()
    }
}
