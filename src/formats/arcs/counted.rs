//! The input of programming contests: `n m` or `n m s t`, and then m arcs.

use super::{Body, is_aside, rows};
use crate::error::{Place, Result, error, refuse};
use crate::formats::fit::{Fit, Input};
use crate::formats::table::{Row, Table, is_number};
use crate::formats::{Draft, ends};
use crate::words::count;

/// One way of taking the first rows for counts, and what the other rows are then found to hold.
struct Counts {
    /// The line of the first count, and the lines of the arcs.
    line: usize,
    lines: std::ops::Range<usize>,
    nodes: Option<usize>,
    arcs: Option<usize>,
    ends: Option<[String; 2]>,
    /// Whether the counts are one row that could as well be an arc.
    is_like_an_arc: bool,
    found: Found,
}

#[derive(Default)]
struct Found {
    arcs: usize,
    /// The lowest and the highest number of a node, if they have numbers.
    ids: Option<(usize, usize)>,
    /// For the source and the sink, whether an arc enters it and whether one leaves it.
    traffic: [(bool, bool); 2],
}

pub fn fit(input: &Input) -> Option<Fit> {
    best(input.table())?.fit()
}

pub fn read(input: &Input, draft: &mut Draft) -> Result<()> {
    let table = input.table();
    let counts = best(table)
        .ok_or_else(|| error!(Malformed, "expected a line with the numbers of nodes and arcs, and then the arcs"))?;
    let place = Place::Row(counts.line);
    if let Some(claimed) = counts.arcs.filter(|&claimed| claimed != counts.found.arcs) {
        refuse!(Malformed at place, "as a count line this promises {}, but the file has {}", count(claimed, "arc"), counts.found.arcs);
    }
    if let (false, Some(nodes), Some((_, highest))) = (counts.has_room_for_ids(), counts.nodes, counts.found.ids) {
        refuse!(Malformed at place, "as a count line this promises {}, but the file has a node {highest}", count(nodes, "node"));
    }
    draft.interpretation.guess(&format!("read as a count line, then {}", count(counts.found.arcs, "arc")));
    rows::read(&Body { table, lines: counts.lines.clone(), headings: None, is_counted: true }, draft)?;
    if let Some([source, sink]) = &counts.ends {
        draft.network().source = Some(draft.node(source)?);
        draft.network().sink = Some(draft.node(sink)?);
    } else if let Some((lowest, highest)) = counts.found.ids {
        let first = lowest.min(1);
        let last = counts.nodes.map_or(highest, |nodes| highest.max((nodes + first).saturating_sub(1)));
        ends::take_first_and_last([first, last].map(|id| draft.builder.find(&id.to_string())), draft);
    }
    draft.network().sort_nodes_by_key(|name| name.parse::<usize>().ok());
    Ok(())
}

fn best(table: &Table) -> Option<Counts> {
    let rows: Vec<&Row> =
        table.sample.iter().filter(|row| !is_aside(row)).skip_while(|row| !is_number(row.cell(0))).take(6).collect();
    let short = rows.iter().take(4).take_while(|row| row.filled() <= 2).count();
    // A first line of just "1" may be the number of test cases.
    let has_cases = rows.first()?.filled() == 1 && rows[0].cell(0) == "1";
    let splits = [Some(0..short.max(1)), has_cases.then(|| 1..short.max(2))];
    let candidates = splits
        .into_iter()
        .flatten()
        .flat_map(|split| [false, true].map(|is_swapped| Counts::new(table, rows.get(split.clone())?, is_swapped)));
    candidates.flatten().rev().max_by_key(Counts::fit)
}

impl Counts {
    /// `is_swapped` says that the number of arcs comes before that of nodes.
    fn new(table: &Table, rows: &[&Row], is_swapped: bool) -> Option<Self> {
        let words: Vec<&str> = rows.iter().flat_map(|row| row.cells().take(row.filled())).collect();
        let whole = |word: &str| word.parse::<usize>().ok();
        let (nodes, arcs, ends) = match (&words[..], is_swapped) {
            (&[arcs], false) => (None, Some(whole(arcs)?), None),
            (&[nodes], true) => (Some(whole(nodes)?), None, None),
            (&[nodes, arcs], false) | (&[arcs, nodes], true) => (Some(whole(nodes)?), Some(whole(arcs)?), None),
            (&[nodes, arcs, source, sink], false) => {
                (Some(whole(nodes)?), Some(whole(arcs)?), Some([source, sink].map(str::to_owned)))
            }
            _ => return None,
        };
        let lines = rows.last()?.line + 1..usize::MAX;
        let mut counts =
            Self { line: rows[0].line, lines, nodes, arcs, ends, is_like_an_arc: false, found: Found::default() };
        counts.survey(table, rows.last()?.filled() > 2)?;
        Some(counts)
    }

    /// `None` if the rows are not all arcs. `is_wide` says that the counts are as many as an arc's cells.
    fn survey(&mut self, table: &Table, is_wide: bool) -> Option<()> {
        let first = self.lines.start;
        let mut rows = table.rows().filter(|row| row.line >= first && !is_aside(row)).peekable();
        let mut has_arcs_as_node = false;
        while let Some(row) = rows.next() {
            if rows.peek().is_none() && row.cells().all(|cell| cell == "0") {
                self.lines.end = row.line;
            } else if rows.peek().is_none() && row.filled() == 2 && self.ends.is_none() {
                (self.ends, self.lines.end) = (Some([row.cell(0), row.cell(1)].map(str::to_owned)), row.line);
            } else if row.filled() < 3 {
                return None;
            } else {
                self.note(&row);
                has_arcs_as_node |= row.cells().take(2).any(|name| name.parse().ok() == self.arcs);
                self.is_like_an_arc |= is_wide && row.filled() == 4;
            }
            if is_wide && self.is_like_an_arc && !self.has_room_for_ids() {
                return None;
            }
        }
        // An arc into a node that no other row mentions would be an odd way to begin.
        self.is_like_an_arc &= has_arcs_as_node;
        (self.found.arcs > 0).then_some(())
    }

    fn note(&mut self, arc: &Row) {
        let found = &mut self.found;
        found.arcs += 1;
        for id in arc.cells().take(2).filter_map(|name| name.parse().ok()) {
            found.ids = Some(found.ids.map_or((id, id), |(lowest, highest)| (lowest.min(id), highest.max(id))));
        }
        for (end, (is_entered, is_left)) in self.ends.iter().flatten().zip(&mut found.traffic) {
            *is_entered |= arc.cell(1) == end;
            *is_left |= arc.cell(0) == end;
        }
    }

    fn has_room_for_ids(&self) -> bool {
        self.nodes.zip(self.found.ids).is_none_or(|(nodes, (_, highest))| highest <= nodes)
    }

    fn fit(&self) -> Option<Fit> {
        let [(is_source_entered, is_source_left), (is_sink_entered, is_sink_left)] = self.found.traffic;
        let has_real_ends =
            is_source_left && is_sink_entered && self.ends.as_ref().is_some_and(|[source, sink]| source != sink);
        let is_exact = self.has_room_for_ids()
            && match self.arcs {
                Some(arcs) => arcs == self.found.arcs,
                None => self.found.ids.is_some_and(|(lowest, highest)| Some(highest + 1 - lowest.min(1)) == self.nodes),
            };
        match (is_exact, self.is_like_an_arc) {
            (true, true) if !has_real_ends => Some(Fit::Faint),
            (true, _) => Some(Fit::Good),
            // A file that is cut short, or has a row too many, must not pass as rows of arcs.
            (false, true) => (has_real_ends && !is_source_entered && !is_sink_left).then_some(Fit::Fair),
            (false, false) if self.ends.is_some() && !has_real_ends => None,
            (false, false) => (self.nodes.is_some() && self.arcs.is_some()).then_some(Fit::Fair),
        }
    }
}
