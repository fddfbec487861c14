//! A plain list of pairs, such as `a b`. With no numbers it is a network only for a cover, or where nodes have terms.

use std::collections::HashSet;
use std::ops::Range;

use super::other_rows::read_lone_node;
use super::pair_headings::{ends_headed_by, first_arc_looks_like_headings};
use super::shape::is_annotation;
use crate::error::{Error, Place, Result, error, refuse};
use crate::formats::draft::Draft;
use crate::formats::follow_statements::read_statements;
use crate::formats::interpretation::Alternative;
use crate::formats::notices::{Assumption, ReadNotice};
use crate::formats::options::{Column, Format};
use crate::formats::problem_statements::{ProblemStatement, words};
use crate::formats::table::{self, Row, Table};
use crate::network::Arc;
use crate::words::quoted;

/// Whether the table begins with a pair, and its first rows hold nothing but pairs and single nodes.
pub fn is_list(table: &Table) -> bool {
    let mut rows = table.sample.iter().filter(|row| !is_annotation(row));
    let is_pair = |row: &Row| row.filled() == 2 && !row.cell(0).is_empty();
    table.header.is_none() && rows.next().is_some_and(is_pair) && rows.all(|row| is_pair(row) || row.filled() == 1)
}

/// Whether the table states enough to be a problem without any bounds on its arcs.
pub fn states_problem(table: &Table) -> bool {
    let is_about_problem = |statement| !matches!(statement, ProblemStatement::Ends(..));
    table.rows().any(|row| row.is_two_way || ProblemStatement::in_row(&row).is_some_and(is_about_problem))
}

/// Whether some name comes twice, as it does in a graph and hardly in a few lines of prose.
pub fn has_shared_name(table: &Table) -> bool {
    let mut names = HashSet::new();
    let rows = table.sample.iter().filter(|row| !is_annotation(row));
    rows.flat_map(|row| row.cells().take(row.filled())).any(|name| !names.insert(name))
}

/// The refusal of a list of pairs of which nothing is asked.
pub fn no_problem(draft: &mut Draft) -> Error {
    draft.interpretation.offer_covers();
    error!(Ambiguous, "these pairs have no bounds; ask for the fewest routes, or add bounds as in \"a b 2..7\"")
}

pub fn read(table: &Table, draft: &mut Draft) -> Result<()> {
    let mut first_line = 0;
    if draft.options.format.is_none()
        && let Some(counts) = PairCounts::of(table)
    {
        draft.interpretation.assume(Assumption::CountLine { arcs: counts.pairs });
        draft.interpretation.offer(Alternative::Format(Format::Table));
        draft.limits.check_size(counts.nodes.len(), 0)?;
        // A node with no arc needs a route of its own.
        for number in counts.nodes {
            draft.node(&number.to_string())?;
        }
        first_line = counts.line + 1;
    }
    let Some(first_row) = table.rows().find(|row| !is_annotation(row)) else { return Ok(()) };
    if let Some(ends) = headed_ends(table, &first_row)? {
        read_under_headings(table, &first_row, ends, draft)?;
    } else {
        table.read(first_line, |row| if is_annotation(row) { Ok(()) } else { read_row(row, draft) })?;
        if first_arc_looks_like_headings(draft.network()) {
            draft.notify(ReadNotice::HeadingsAsArc(first_row.line));
            draft.interpretation.is_doubtful = true;
        }
    }
    draft.omissions.account_for(0..usize::MAX);
    draft.omissions.note_other_rows(table);
    read_statements(table, draft, |name, draft| draft.node(name))
}

/// What the two columns hold, if the `first` row heads them. It does not if a later row has one of its words as a name.
fn headed_ends(table: &Table, first: &Row) -> Result<Option<[Column; 2]>> {
    let ends = ends_headed_by(first).map_err(|error| error.at(Place::Row(first.line)));
    let shares_name = |row: Row| row.cells().take(2).any(|name| name == first.cell(0) || name == first.cell(1));
    if matches!(ends, Ok(None)) || first.is_two_way || table.rows().filter(|row| row.line > first.line).any(shares_name)
    {
        return Ok(None);
    }
    ends
}

fn read_under_headings(table: &Table, headings: &Row, ends: [Column; 2], draft: &mut Draft) -> Result<()> {
    let is_backward = ends[0] == Column::To;
    let [from, to] = if is_backward { [1, 0] } else { [0, 1] }.map(|index| headings.cell(index).to_owned());
    draft.interpretation.assume(Assumption::PairHeadings { row: headings.line, from, to });
    table.read(headings.line + 1, |row| {
        if is_annotation(row) {
            Ok(())
        } else if ["", "-", "–", "—", "none", "None"].contains(&row.cell(1)) && row.filled() <= 2 {
            draft.node(table::name(row.cell(0))).map(|_| ())
        } else if is_backward && row.filled() == 2 {
            read_row(&Row::of(row.line, &[row.cell(1), row.cell(0)]), draft)
        } else {
            read_row(row, draft)
        }
    })?;
    let builder = &draft.builder;
    let lists_nodes = |name: &&str| words(name).count() > 1 && words(name).all(|word| builder.find(word).is_some());
    if let Some(list) = builder.network.nodes().find(lists_nodes) {
        refuse!(Malformed, "{} names several nodes; give each pair a row of its own", quoted(list));
    }
    Ok(())
}

/// A first row that gives the numbers of nodes and of pairs, as in programming contests.
struct PairCounts {
    line: usize,
    nodes: Range<usize>,
    pairs: usize,
}

impl PairCounts {
    /// Gives `None` unless both numbers come out right.
    fn of(table: &Table) -> Option<Self> {
        let numbers_of = |row: &Row| Some([row.cell(0).parse::<usize>().ok()?, row.cell(1).parse().ok()?]);
        let mut rows = table.rows().filter(|row| !is_annotation(row));
        let first = rows.next()?;
        let [nodes, pairs] = numbers_of(&first)?;
        let (mut found, mut lowest, mut highest) = (0, 1, 0);
        for row in rows {
            let [from, to] = numbers_of(&row)?;
            (found, lowest, highest) = (found + 1, lowest.min(from).min(to), highest.max(from).max(to));
        }
        let nodes = lowest..nodes.checked_add(lowest)?;
        (found == pairs && found > 0 && nodes.contains(&highest)).then_some(Self { line: first.line, nodes, pairs })
    }
}

fn read_row(row: &Row, draft: &mut Draft) -> Result<()> {
    let tail = table::name(row.cell(0));
    if let Some(cell) = row.cells().find(|cell| cell.ends_with(':') || cell.contains("->")) {
        refuse!(Malformed, "{} is not one name; write one pair to a row, as in \"a b\"", quoted(cell));
    }
    match row.filled() {
        1 => read_lone_node(row.cell(0), row.line, draft),
        2 => {
            let arc = Arc::free(draft.node(tail)?, draft.node(table::name(row.cell(1)))?);
            draft.add_arc(Arc { is_undirected: row.is_two_way, ..arc })
        }
        _ => Err(error!(Malformed, "it has more than the two names that the rows above have")),
    }
}
