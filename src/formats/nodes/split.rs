//! Takes the tables of nodes out of a text that also holds arcs.

use std::ops::Range;

use super::header::{NodeHeader, is_name_word};
use super::table::NodeTable;
use crate::formats::arcs::shape::{SCHEMA, is_annotation, looks_like_arc};
use crate::formats::node_vocabulary::NodeKey;
use crate::formats::options::Column;
use crate::formats::table::rows::Rows;
use crate::formats::table::{Row, Separator, Table};
use crate::formats::vocabulary;

/// Further tables of nodes are left among the arcs, where they are refused.
const MOST_TABLES: usize = 8;
/// A longer line is no header.
pub const LONGEST_HEADER: usize = 1000;

const SEPARATORS: [Separator; 5] =
    [Separator::Mark(b'\t'), Separator::Mark(b';'), Separator::Mark(b','), Separator::Mark(b'|'), Separator::Spaces];

/// A text as its tables of nodes and the rest. Every line keeps its number.
pub struct SplitText {
    pub tables: Vec<NodeTable>,
    /// The text with blank lines in place of those tables.
    pub rest: String,
}

/// A header of nodes, on the line at `index`.
struct TableStart {
    index: usize,
    separator: Separator,
    header: NodeHeader,
}

impl SplitText {
    /// Gives `None` if the text has no table of nodes.
    pub fn of(text: &str) -> Option<Self> {
        if !text.lines().any(may_be_header) {
            return None;
        }
        let lines: Vec<&str> = text.lines().collect();
        let starts: Vec<TableStart> =
            (0..lines.len()).filter_map(|index| table_start(&lines, index)).take(MOST_TABLES).collect();
        let has_arcs_above = has_arcs(&lines[..starts.first()?.index].join("\n"));

        let mut rest = lines.clone();
        let mut tables = Vec::new();
        for (place, start) in starts.iter().enumerate() {
            let next_start = starts.get(place + 1).map(|next| next.index);
            let end = table_end(&lines, start.index + 1..next_start.unwrap_or(lines.len()), has_arcs_above);
            let mut own_text = "\n".repeat(start.index + 1);
            for index in start.index + 1..end {
                // Comments and statements are left to the reader of the arcs.
                if !is_annotation_line(lines[index], start.separator) {
                    own_text += std::mem::take(&mut rest[index]);
                }
                own_text.push('\n');
            }
            rest[start.index] = "";
            if let Some(title) = title_above(&lines, start) {
                rest[title] = "";
            }
            let mut header = start.header.clone();
            header.row.line = start.index + 1;
            tables.push(NodeTable { header, separator: start.separator, text: own_text });
        }
        Some(Self { tables, rest: rest.join("\n") })
    }

    /// Whether the rest holds more than titles and comments.
    pub fn has_arcs(&self) -> bool {
        has_arcs(&self.rest)
    }
}

/// A quick test that spares nearly every line of a large table a closer look.
fn may_be_header(line: &str) -> bool {
    let before_units = line.bytes().take_while(|byte| !matches!(byte, b'(' | b'['));
    let is_term = |word: &str| word.len() > 1 && (NodeKey::of_heading(word).is_some() || is_name_word(word));
    line.len() <= LONGEST_HEADER
        && !before_units.into_iter().any(|byte| byte.is_ascii_digit())
        && line.split(|letter: char| !letter.is_alphabetic()).any(is_term)
}

/// The first separator that parts `line` into several cells, and those cells.
pub fn split_header(line: &str) -> Option<(Separator, Row)> {
    let is_split_by = |separator| row_of(line, separator).filter(|row| row.filled() > 1);
    SEPARATORS.into_iter().find_map(|separator| Some((separator, is_split_by(separator)?)))
}

pub fn row_of(line: &str, separator: Separator) -> Option<Row> {
    Rows::new(line, separator).next()
}

fn table_start(lines: &[&str], index: usize) -> Option<TableStart> {
    if !may_be_header(lines[index]) || is_header_of_arcs(lines[index]) {
        return None;
    }
    let (separator, row) = split_header(lines[index])?;
    let header = NodeHeader::recognise(&row).filter(|_| !is_annotation(&row))?;
    let first_row =
        lines[index + 1..].iter().filter_map(|line| row_of(line, separator)).find(|row| !is_annotation(row))?;
    if header.suits(&first_row) { Some(TableStart { index, separator, header }) } else { None }
}

/// Parsing a line by itself is slow, so that is done only if it has a mark that some comment or statement has.
fn is_annotation_line(line: &str, separator: Separator) -> bool {
    let begins_with_node =
        line.trim_start().get(.."node".len()).is_some_and(|start| start.eq_ignore_ascii_case("node"));
    let has_mark = line.contains(['#', '/', ':', '=']) || line.contains("--") || begins_with_node;
    has_mark && row_of(line, separator).is_some_and(|row| is_annotation(&row))
}

pub fn is_header_of_arcs(line: &str) -> bool {
    let is_head = |word: &str| vocabulary::column(word) == Some(Column::To);
    let mut words = line.split([',', ';', '|', '\t', ' ']).chain(line.split([',', ';', '|', '\t']));
    words.any(is_head) && Table::sniff(line, &SCHEMA).header.is_some()
}

pub fn is_blank(line: &str) -> bool {
    line.trim_matches([' ', '\t', ',', ';', '"']).is_empty()
}

/// Where a table ends that can reach over these `rows`. A header of arcs ends it. So does a blank line or an arrow,
/// unless the arcs have come before it.
fn table_end(lines: &[&str], rows: Range<usize>, has_arcs_above: bool) -> usize {
    let has_digit =
        |line: &str| line.split(['(', '[']).next().unwrap_or_default().contains(|letter: char| letter.is_ascii_digit());
    if let Some(header) = rows.clone().find(|&index| !has_digit(lines[index]) && is_header_of_arcs(lines[index])) {
        return header;
    }
    let has_arrow = |line: &str| ["->", "→", " -- ", "↔"].iter().any(|arrow| line.contains(arrow));
    let ends_table = |&index: &usize| has_arrow(lines[index]) || (!has_arcs_above && is_blank(lines[index]));
    rows.clone().skip_while(|&index| is_blank(lines[index])).find(ends_table).unwrap_or(rows.end)
}

/// The index of a line such as "Nodes" above the header.
fn title_above(lines: &[&str], start: &TableStart) -> Option<usize> {
    let index = lines[..start.index].iter().rposition(|line| !is_blank(line))?;
    let row = row_of(lines[index], start.separator)?;
    let is_title =
        row.filled() == 1 && !is_annotation(&row) && !row.cell(0).contains(|letter: char| letter.is_ascii_digit());
    if is_title && !lines[index].contains("->") { Some(index) } else { None }
}

fn has_arcs(text: &str) -> bool {
    let table = Table::sniff(text, &SCHEMA);
    let rows: Vec<&Row> = table.sample.iter().filter(|row| !is_annotation(row)).collect();
    let pairs = rows.iter().filter(|row| row.filled() == 2).count();
    table.header.is_some() || pairs > 1 || rows.iter().any(|row| looks_like_arc(row))
}
