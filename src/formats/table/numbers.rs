//! Numbers in cells: decimal commas and grouped thousands, read only where they can mean one thing.

use std::{borrow::Cow, cell::OnceCell};

use super::{Separator, Table, is_number};
use crate::error::{Result, refuse};
use crate::words::quoted;

pub fn is_grouping(letter: char) -> bool {
    matches!(letter, ' ' | '\u{a0}' | '\u{202f}' | '\u{2009}' | '\'' | '’')
}

/// `text` with the digits and the marks of East Asian, Arabic and Indian scripts as ASCII.
pub fn with_ascii_digits(text: &str) -> Cow<'_, str> {
    let ascii = |letter: char| match letter {
        '．' | '٫' => Some('.'),
        '－' => Some('-'),
        _ => ['０', '٠', '۰', '०']
            .into_iter()
            .find_map(|zero| char::from_digit(u32::from(letter).checked_sub(zero.into())?, 10)),
    };
    if text.is_ascii() || !text.chars().any(|letter| ascii(letter).is_some()) {
        return text.into();
    }
    text.chars().map(|letter| ascii(letter).unwrap_or(letter)).collect::<String>().into()
}

/// Rewrites the numbers of one table in plain form.
pub struct Numbers<'a> {
    table: &'a Table<'a>,
    columns: Vec<usize>,
    /// The decimal mark that the table's other numbers agree on. Sought only when a cell such as `1,234` needs it.
    evidence: OnceCell<Option<char>>,
}

impl<'a> Numbers<'a> {
    /// For a table whose numbers stand in `columns`.
    pub fn new(table: &'a Table<'a>, columns: Vec<usize>) -> Self {
        Self { table, columns, evidence: OnceCell::new() }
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

    fn usual_mark(&self, cell: &str) -> Result<char> {
        let evidence = self.evidence.get_or_init(|| {
            let (mut point, mut comma) = (false, false);
            for row in self.table.rows().filter(|row| !row.is_comment()) {
                for mark in self
                    .columns
                    .iter()
                    .map(|&column| row.cell(column))
                    .filter(|cell| is_number(cell))
                    .filter_map(decimal_mark)
                {
                    *if mark == '.' { &mut point } else { &mut comma } = true;
                }
            }
            (point != comma).then_some(if point { '.' } else { ',' })
        });
        match evidence {
            Some(mark) => Ok(*mark),
            // Semicolons come from countries where a point may group thousands.
            None if cell.contains('.') && self.table.separator != Separator::Mark(b';') => Ok('.'),
            None => refuse!(
                Ambiguous,
                "{} could be a decimal or a number of thousands; write {} or {cell}0",
                quoted(cell),
                cell.replace(['.', ','], "")
            ),
        }
    }
}

/// The decimal mark that a number shows by itself. `1,234` and `1.234` show none.
fn decimal_mark(cell: &str) -> Option<char> {
    let at = cell.rfind(['.', ','])?;
    let (before, after) = (cell[..at].trim_start_matches(['+', '-', '−']), &cell[at + 1..]);
    let (mark, other) = if cell[at..].starts_with('.') { ('.', ',') } else { (',', '.') };
    if before.contains(mark) {
        return Some(other);
    }
    let could_group = (1..=3).contains(&before.len()) && !before.starts_with('0') && after.len() == 3;
    let is_digits = before.bytes().chain(after.bytes()).all(|byte| byte.is_ascii_digit());
    (!(could_group && is_digits)).then_some(mark)
}
