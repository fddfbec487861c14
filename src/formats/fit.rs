//! Which reader an input goes to: each says how well it fits, the best wins, and a tie is an ambiguity.

use std::cell::OnceCell;
use std::cmp::Reverse;

use super::table::{Separator, Table};
use super::workbook::{self, Sheet};
use super::{Draft, Format, ReadChoice, arcs, dimacs, dot, foreign, graphml, json, lists, matrix, text};
use crate::error::{Error, Result, error, refuse};
use crate::words::quoted;

/// How well a reader fits the whole of an input.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Fit {
    /// It could be read so, but oddly.
    Faint,
    /// It has the shape of the form, as other things might.
    Fair,
    /// It holds a count or a label that comes out right.
    Good,
    /// It holds several things that would hardly all come out right by chance.
    Strong,
    /// A header names its columns.
    Headed,
    /// It begins with the form's own mark.
    Marked,
}

/// Text, and the same text as a table for the readers that want one.
pub struct Input<'a> {
    pub text: &'a str,
    /// If it was program code: the names of its lists.
    pub list_names: Vec<String>,
    table: OnceCell<Table<'a>>,
}

impl<'a> Input<'a> {
    fn new(text: &'a str) -> Self {
        Self { text, list_names: Vec::new(), table: OnceCell::new() }
    }

    /// For cells that we have parted by tabs ourselves.
    fn of_cells(text: &'a str) -> Self {
        Self {
            text,
            list_names: Vec::new(),
            table: Table::parted_by(text, Separator::Mark(b'\t'), &arcs::SCHEMA).into(),
        }
    }

    pub fn table(&self) -> &Table<'a> {
        self.table.get_or_init(|| Table::sniff(self.text, &arcs::SCHEMA))
    }
}

struct Reader {
    format: Format,
    fit: fn(&Input) -> Option<Fit>,
    read: fn(&Input, &mut Draft) -> Result<()>,
}

/// Those whose form has a mark come first, so that a large file of theirs is never taken apart as a table.
const READERS: [Reader; 7] = [
    Reader { format: Format::Json, fit: json::reader::fit, read: json::reader::read },
    Reader { format: Format::Dimacs, fit: dimacs::fit, read: dimacs::read },
    Reader { format: Format::Dot, fit: dot::fit, read: dot::read },
    Reader { format: Format::GraphMl, fit: graphml::fit, read: graphml::read },
    Reader { format: Format::Table, fit: arcs::fit, read: arcs::read },
    Reader { format: Format::CountLine, fit: arcs::counted::fit, read: arcs::counted::read },
    Reader { format: Format::Matrix, fit: matrix::fit, read: matrix::read },
];

pub fn read(bytes: &[u8], draft: &mut Draft) -> Result<()> {
    draft.limits.check_bytes(bytes.len() as u64)?;
    if workbook::is_archive(bytes) || draft.options.format == Some(Format::Workbook) {
        return read_workbook(&workbook::read(bytes, draft.limits)?, draft);
    }
    let decoded = text::decode(bytes, draft.options.encoding.as_deref())?;
    draft.interpretation.encoding = decoded.code_page;
    if decoded.text.trim().is_empty() {
        refuse!(Malformed, "the input is empty");
    }
    let outcome = match lists::to_cells(&decoded.text) {
        Some(cells) => {
            let cells = cells?;
            let list_names = cells.names.clone();
            read_input(&Input { list_names, ..Input::of_cells(&cells.into_text(draft)) }, draft)
        }
        None => read_input(&Input::new(&decoded.text), draft),
    };
    decoded.guess.inspect(|guess| draft.interpretation.guess(guess));
    outcome
}

/// The readers that fit `input`, the best first.
fn rank(input: &Input) -> Vec<(Fit, &'static Reader)> {
    let mut ranking = Vec::new();
    for reader in &READERS {
        match (reader.fit)(input) {
            Some(fit) if fit >= Fit::Headed => return vec![(fit, reader)],
            fit => ranking.extend(fit.map(|fit| (fit, reader))),
        }
    }
    ranking.sort_by_key(|&(fit, _)| Reverse(fit));
    ranking
}

fn read_input(input: &Input, draft: &mut Draft) -> Result<()> {
    let ranking = rank(input);
    draft.interpretation.formats = ranking.iter().map(|(_, reader)| reader.format).collect();
    if let Some(reader) = READERS.iter().find(|reader| Some(reader.format) == draft.options.format) {
        draft.interpretation.formats.retain(|&format| format != reader.format);
        draft.interpretation.formats.insert(0, reader.format);
        return (reader.read)(input, draft);
    }
    let best = ranking.first().map(|&(fit, _)| fit);
    if let Some((_, refusal)) = foreign::fit(input, best).filter(|&(fit, _)| Some(fit) > best) {
        return Err(refusal);
    }
    match ranking[..] {
        [] => Err(no_network()),
        [(fit, one), (second, other), ..] if fit == second => {
            ranking.iter().for_each(|(_, reader)| draft.interpretation.offer(ReadChoice::Format(reader.format)));
            refuse!(Ambiguous, "this could be {} or {}", one.format.title(), other.format.title())
        }
        [(fit, reader), ref others @ ..] => {
            draft.interpretation.is_doubtful |= fit == Fit::Faint;
            let outcome = (reader.read)(input, draft);
            others.iter().for_each(|(_, other)| draft.interpretation.offer(ReadChoice::Format(other.format)));
            outcome
        }
    }
}

pub fn no_network() -> Error {
    error!(
        Unsupported,
        "no network was found: expected rows of arcs such as \"s a 2..7\", a matrix, JSON, DIMACS, DOT or GraphML"
    )
}

/// Reads the sheet that was asked for, or else the first of those that fit best.
fn read_workbook(sheets: &[Sheet], draft: &mut Draft) -> Result<()> {
    let fit = |sheet: &Sheet| rank(&Input::of_cells(&sheet.cells)).first().map(|&(fit, _)| fit);
    let sheet = workbook::choose(sheets, draft.options.sheet.as_deref(), fit)?;
    let others = || sheets.iter().filter(|other| other.name != sheet.name);
    draft.interpretation.sheets = [sheet].into_iter().chain(others()).map(|sheet| sheet.name.clone()).collect();
    let outcome = read_input(&Input::of_cells(&sheet.cells), draft);
    if sheets.len() > 1 && draft.options.sheet.is_none() {
        draft.interpretation.guess(&format!("only the sheet {} was read", quoted(&sheet.name)));
        for other in others().filter(|other| fit(other).is_some()) {
            draft.interpretation.is_doubtful |= fit(other) == fit(sheet);
            draft.interpretation.offer(ReadChoice::Sheet(other.name.clone()));
        }
    }
    outcome.map_err(|error| error.within(format!("sheet {}", quoted(&sheet.name))))
}
