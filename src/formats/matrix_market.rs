//! Reads a Matrix Market file. The entry in row i and column j is an arc from node i to node j, or in a
//! symmetric matrix an undirected edge.

use super::draft::Draft;
use super::ends::take_first_and_last;
use super::fit::Fit;
use super::input::ReaderInput;
use super::notices::{Assumption, LoneNumberPlace, MatrixNodes, ReadNotice};
use crate::error::{Place, Result, refuse};
use crate::network::{Amount, Arc, NodeId};
use crate::words::{count, quoted};

const MARK: &str = "%%matrixmarket";

pub fn fit(input: &ReaderInput) -> Option<Fit> {
    let start = input.text.trim_start().get(..MARK.len())?;
    if start.eq_ignore_ascii_case(MARK) { Some(Fit::Marked) } else { None }
}

/// How the entries are listed.
#[derive(Clone, Copy, PartialEq, Eq)]
enum EntryLayout {
    /// A line has a row, a column and a number.
    Coordinates,
    /// A line has only a row and a column.
    Pattern,
    /// A line has only a number. The entries are listed one column after another, and if the matrix is symmetric,
    /// each column from the diagonal down.
    Array,
}

struct MarketSize {
    nodes: usize,
    entries: usize,
}

pub fn read(input: &ReaderInput, draft: &mut Draft) -> Result<()> {
    let mut lines = (1..).zip(input.text.lines().map(str::trim)).filter(|(_, line)| !line.is_empty());
    let (number, banner) = lines.next().unwrap_or((1, ""));
    let (layout, is_symmetric) = read_banner(banner).map_err(|error| error.at(Place::Line(number)))?;
    let mut lines = lines.filter(|(_, line)| !line.starts_with('%'));
    let Some((number, line)) = lines.next() else { refuse!(Malformed, "there is no line with the matrix's size") };
    let size = read_size(line, layout, is_symmetric).map_err(|error| error.at(Place::Line(number)))?;
    draft.limits.check_size(size.nodes, 0)?;

    draft.has_undirected_edges = is_symmetric;
    let first_row = |column| if is_symmetric { column } else { 1 };
    let mut places = (1..=size.nodes).flat_map(|column| (first_row(column)..=size.nodes).map(move |row| [row, column]));
    let mut entries = 0;
    for (number, line) in lines {
        read_entry(line, places.next(), layout, &size, draft).map_err(|error| error.at(Place::Line(number)))?;
        entries += 1;
    }
    if entries != size.entries {
        refuse!(Malformed, "the file promises {}, but has {entries}", count(size.entries, "line"));
    }
    draft.network().sort_nodes_by_key(|name| name.parse::<usize>().ok());
    report(layout, &size, draft);
    Ok(())
}

/// The layout, and whether the matrix is symmetric.
fn read_banner(line: &str) -> Result<(EntryLayout, bool)> {
    let line = line.to_ascii_lowercase();
    let [MARK, "matrix", storage, field, symmetry] = line.split_whitespace().collect::<Vec<_>>()[..] else {
        refuse!(Malformed, "expected a line such as \"%%MatrixMarket matrix coordinate real general\"");
    };
    if !["general", "symmetric"].contains(&symmetry) {
        refuse!(Unsupported, "a {symmetry} matrix is no network; save it as general or as symmetric");
    }
    let layout = match (storage, field) {
        ("coordinate", "integer" | "real" | "double") => EntryLayout::Coordinates,
        ("coordinate", "pattern") => EntryLayout::Pattern,
        ("array", "integer" | "real" | "double") => EntryLayout::Array,
        _ => refuse!(Unsupported, "a matrix of the kind {} is no network", quoted(&format!("{storage} {field}"))),
    };
    Ok((layout, symmetry == "symmetric"))
}

fn read_size(line: &str, layout: EntryLayout, is_symmetric: bool) -> Result<MarketSize> {
    let numbers: Option<Vec<usize>> = line.split_whitespace().map(|word| word.parse().ok()).collect();
    let (rows, columns, entries) = match (numbers.as_deref(), layout) {
        (Some(&[rows, columns]), EntryLayout::Array) if is_symmetric => {
            (rows, columns, rows.saturating_mul(rows.saturating_add(1)) / 2)
        }
        (Some(&[rows, columns]), EntryLayout::Array) => (rows, columns, rows.saturating_mul(columns)),
        (Some(&[rows, columns, entries]), EntryLayout::Coordinates | EntryLayout::Pattern) => (rows, columns, entries),
        _ => refuse!(Malformed, "expected the size of the matrix"),
    };
    if rows != columns || rows == 0 {
        refuse!(Malformed, "the matrix is {rows} by {columns}, but a network's has a row and a column for each node");
    }
    Ok(MarketSize { nodes: rows, entries })
}

/// Reads one entry. In an array, it is that of the row and the column at this `place`.
fn read_entry(
    line: &str,
    place: Option<[usize; 2]>,
    layout: EntryLayout,
    size: &MarketSize,
    draft: &mut Draft,
) -> Result<()> {
    let words: Vec<&str> = line.split_whitespace().collect();
    let (ends, number) = match (&words[..], layout) {
        (&[row, column, number], EntryLayout::Coordinates) => ([row.parse().ok(), column.parse().ok()], Some(number)),
        (&[row, column], EntryLayout::Pattern) => ([row.parse().ok(), column.parse().ok()], None),
        (&[number], EntryLayout::Array) => (place.map_or([None; 2], |ends| ends.map(Some)), Some(number)),
        _ => refuse!(Malformed, "{} is not an entry of the kind that the first line names", quoted(line)),
    };
    if number.is_some_and(|number| number.parse().ok() == Some(Amount::ZERO)) {
        return Ok(());
    }
    let mut arc = Arc::free(node(ends[0], size, draft)?, node(ends[1], size, draft)?);
    arc.is_undirected = draft.has_undirected_edges;
    if let Some(number) = number {
        draft.apply_lone_number(&mut arc, number, LoneNumberPlace::Matrix)?;
    }
    draft.add_arc(arc)
}

fn node(number: Option<usize>, size: &MarketSize, draft: &mut Draft) -> Result<NodeId> {
    match number {
        Some(number) if (1..=size.nodes).contains(&number) => draft.node(&number.to_string()),
        _ => refuse!(UnknownName, "the row and the column of an entry must be from 1 to {}", size.nodes),
    }
}

/// Says how the file was read, and follows the custom for its source and its sink.
fn report(layout: EntryLayout, size: &MarketSize, draft: &mut Draft) {
    draft.interpretation.assume(Assumption::OneMatrix(MatrixNodes::Numbered(size.nodes)));
    if layout == EntryLayout::Pattern && draft.options.cover.is_none() {
        draft.notify(ReadNotice::NoBounds);
    }
    let mentioned = draft.network().nodes.len();
    if mentioned < size.nodes {
        draft.notify(ReadNotice::UnmentionedNodes(size.nodes - mentioned));
    }
    let ends = [1, size.nodes].map(|number| draft.builder.network.find(&number.to_string()));
    if let [Some(first), Some(last)] = ends {
        take_first_and_last(first, last, draft);
    }
}
