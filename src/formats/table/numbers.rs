//! Numbers in cells: decimal commas and grouped thousands, read only where they can mean one thing.

use std::{borrow::Cow, cell::OnceCell};

use super::cells::{is_grouping, is_number, with_ascii_digits};
use super::row::Separator;
use super::structure::Table;
use crate::error::{Result, refuse};
use crate::words::quoted;

/// Rewrites the numbers of one table in plain form.
pub struct Numbers<'a> {
    table: &'a Table<'a>,
    columns: Vec<usize>,
    /// The decimal mark that the table's other numbers agree on. It is sought only when a cell such as `1,234`
    /// needs it.
    agreed_mark: OnceCell<Option<char>>,
}

impl<'a> Numbers<'a> {
    /// Prepares to read a table whose numbers stand in `columns`.
    pub fn new(table: &'a Table<'a>, columns: Vec<usize>) -> Self {
        Self { table, columns, agreed_mark: OnceCell::new() }
    }

    /// `cell` with a decimal point and no grouping. What is not a number is passed on, for its reader to refuse.
    pub fn plain<'c>(&self, cell: &'c str) -> Result<Cow<'c, str>> {
        if cell.bytes().all(|byte| byte.is_ascii_digit()) || !is_number(cell) {
            return Ok(cell.into());
        }
        if let Cow::Owned(cell) = with_ascii_digits(cell) {
            return Ok(self.plain(&cell)?.into_owned().into());
        }
        let mark = match decimal_mark(cell) {
            Some(mark) => mark,
            None if !cell.contains(['.', ',']) => '.',
            None => self.usual_mark(cell)?,
        };
        let (whole, fraction) = cell.split_once(mark).unwrap_or((cell, ""));
        let mut groups = whole.split(|letter| is_grouping(letter) || matches!(letter, '.' | ','));
        let mut digits = groups.next().unwrap_or_default().to_owned();
        for group in groups {
            if group.len() != 3 {
                return Ok(cell.into());
            }
            digits += group;
        }
        Ok(if fraction.is_empty() { digits } else { format!("{digits}.{fraction}") }.into())
    }

    /// The decimal mark for a `cell` such as `1,234`, which does not show one by itself.
    fn usual_mark(&self, cell: &str) -> Result<char> {
        if let Some(mark) = self.agreed_mark.get_or_init(|| self.find_agreed_mark()) {
            return Ok(*mark);
        }
        // Semicolons come from countries where a point may group thousands.
        if cell.contains('.') && self.table.separator != Separator::Mark(b';') {
            return Ok('.');
        }
        let thousands = cell.replace(['.', ','], "");
        refuse!(Ambiguous, "{} could be a decimal or a number of thousands; write {thousands} or {cell}0", quoted(cell))
    }

    fn find_agreed_mark(&self) -> Option<char> {
        let mut has_point = false;
        let mut has_comma = false;
        for row in self.table.rows().filter(|row| !row.is_comment()) {
            let numbers = self.columns.iter().map(|&column| row.cell(column)).filter(|cell| is_number(cell));
            for mark in numbers.filter_map(decimal_mark) {
                has_point |= mark == '.';
                has_comma |= mark == ',';
            }
        }
        match (has_point, has_comma) {
            (true, false) => Some('.'),
            (false, true) => Some(','),
            _ => None,
        }
    }
}

/// The decimal mark that a number shows by itself. `1,234` and `1.234` show none.
fn decimal_mark(cell: &str) -> Option<char> {
    let at = cell.rfind(['.', ','])?;
    let before = cell[..at].trim_start_matches(['+', '-', '−']);
    let after = &cell[at + 1..];
    let last_mark = char::from(cell.as_bytes()[at]);
    // A mark that occurs twice groups thousands, so the decimal mark is the other one.
    if before.contains(last_mark) {
        return Some(if last_mark == '.' { ',' } else { '.' });
    }
    let could_group = (1..=3).contains(&before.len()) && !before.starts_with('0') && after.len() == 3;
    let is_all_digits = before.bytes().chain(after.bytes()).all(|byte| byte.is_ascii_digit());
    if could_group && is_all_digits { None } else { Some(last_mark) }
}
