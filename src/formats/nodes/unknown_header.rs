//! Refuses a table of nodes whose headings are not known. Its rows would pass for arcs, or be passed over.

use super::header::is_name_word;
use super::split::{LONGEST_HEADER, is_blank, is_header_of_arcs, row_of, split_header};
use crate::error::{Place, Result, refuse};
use crate::formats::arcs::shape::{is_annotation, looks_like_arc};
use crate::formats::table::{Row, Separator, Table, is_number};
use crate::formats::vocabulary::is_unlimited;
use crate::network::NetworkBuilder;
use crate::words::quoted;

/// Checks the `text` of a `table` of arcs, of which as much as possible has been `read`.
pub fn check_no_unknown_header(text: &str, table: &Table, read: &NetworkBuilder) -> Result<()> {
    let has_digit = |line: &str| line.bytes().any(|byte| byte.is_ascii_digit());
    let is_arc =
        |row: &&Row| looks_like_arc(row) && !is_annotation(row) && !row.cell(2).starts_with(char::is_alphabetic);
    let first_arc_line = table.sample.iter().find(is_arc).map_or(usize::MAX, |row| row.line);
    let line_of_units = table.header.as_ref().map(|header| header.row.line + 1);
    let mut lines_at_top = Vec::new();
    let mut begins_block = true;
    for (number, (line, next_line)) in (1..).zip(text.lines().zip(text.lines().skip(1))) {
        // Above the first arc, a line may be the title or the headings of the arcs themselves.
        let may_head_arcs = table.header.is_none() && number < first_arc_line;
        if !has_digit(line)
            && has_digit(next_line)
            && !lines_at_top.contains(&line)
            && line_of_units != Some(number)
            && let Some(start) = BlockStart::of(line, next_line)
        {
            let is_header = if may_head_arcs { start.is_too_narrow_for_arcs() } else { start.is_header(begins_block) };
            if is_header && start.names_node(number + 1, table, read) && !is_header_of_arcs(line) {
                refuse!(
                    Malformed at Place::Row(number),
                    "{} seems to head a table of nodes, but its headings are not known; \
                     use \"node\" and any of \"supply\", \"demand\", \"lower\", \"capacity\" and \"role\"",
                    quoted(line.trim())
                );
            }
            if may_head_arcs {
                lines_at_top.push(line);
            }
        }
        begins_block = is_blank(line);
    }
    Ok(())
}

/// A row of words over a row with numbers.
struct BlockStart {
    separator: Separator,
    words: Row,
    first_row: Row,
}

impl BlockStart {
    fn of(line: &str, next_line: &str) -> Option<Self> {
        let (separator, words) = split_header(line).filter(|_| line.len() <= LONGEST_HEADER)?;
        let first_row = row_of(next_line, separator)?;
        let is_arc = words.is_two_way
            || line.contains(['>', '→'])
            || words.cells().any(|word| !word.is_empty() && is_unlimited(word))
            || first_row.cells().take(2).any(|name| !name.is_empty() && words.cells().any(|word| word == name));
        let has_values = first_row.filled() <= words.filled() && first_row.cells().skip(1).any(is_number);
        let is_start = has_values && !is_arc && !is_annotation(&words) && !is_annotation(&first_row);
        is_start.then_some(Self { separator, words, first_row })
    }

    fn is_too_narrow_for_arcs(&self) -> bool {
        is_name_word(self.words.cell(0)) && self.words.filled() == 2 && !is_number(self.first_row.cell(0))
    }

    /// Without a word such as "node", it must stand apart and have a name and then a number under it.
    fn is_header(&self, begins_block: bool) -> bool {
        let has_name_and_number = !is_number(self.first_row.cell(0)) && is_number(self.first_row.cell(1));
        // Spaces also split a title into cells.
        let could_be_title = self.separator == Separator::Spaces && self.first_row.filled() != self.words.filled();
        is_name_word(self.words.cell(0)) || (begins_block && has_name_and_number && !could_be_title)
    }

    /// Whether the first row, which is on this `line`, begins with a node of the arcs.
    fn names_node(&self, line: usize, table: &Table, read: &NetworkBuilder) -> bool {
        let name = self.first_row.cell(0);
        let mut arcs = table.sample.iter().filter(|row| row.line != line && looks_like_arc(row));
        read.find(name).is_some() || arcs.any(|arc| arc.cell(0) == name || arc.cell(1) == name)
    }
}
