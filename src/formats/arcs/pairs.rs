//! A plain list of pairs, such as `a b`. With no numbers it is a network only for a cover, or where nodes have terms.

use std::collections::HashSet;
use std::ops::Range;

use super::other_rows::read_lone_node;
use super::shape::is_annotation;
use crate::error::{Error, Result, error};
use crate::formats::draft::Draft;
use crate::formats::follow_statements::read_statements;
use crate::formats::interpretation::Alternative;
use crate::formats::notices::Assumption;
use crate::formats::options::Format;
use crate::formats::problem_statements::ProblemStatement;
use crate::formats::table::{self, Row, Table};
use crate::network::Arc;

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
    table.read(first_line, |row| if is_annotation(row) { Ok(()) } else { read_row(row, draft) })?;
    draft.omissions.account_for(0..usize::MAX);
    draft.omissions.note_other_rows(table);
    read_statements(table, draft, |name, draft| draft.node(name))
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
    match row.filled() {
        1 => read_lone_node(row.cell(0), row.line, draft),
        2 => {
            let arc = Arc::free(draft.node(tail)?, draft.node(table::name(row.cell(1)))?);
            draft.add_arc(Arc { is_undirected: row.is_two_way, ..arc })
        }
        _ => Err(error!(Malformed, "it has more than the two names that the rows above have")),
    }
}
