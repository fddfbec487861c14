//! Reads the input of programming contests: a count line `n m`, `n m s t` or `m s t`, and then m arcs.

use std::ops::Range;

use super::body::TableBody;
use super::rows;
use super::shape::is_annotation;
use crate::error::{Place, Result, refuse};
use crate::formats::draft::Draft;
use crate::formats::ends;
use crate::formats::fit::Fit;
use crate::formats::infer_ends::Incidence;
use crate::formats::input::ReaderInput;
use crate::formats::notices::Assumption;
use crate::formats::table::{Row, Table, is_number};
use crate::words::count;

/// The four numbers of a count line may each have a row of their own.
const MOST_COUNT_ROWS: usize = 4;

pub fn fit(input: &ReaderInput) -> Option<Fit> {
    CountLine::best(input.table())?.fit()
}

pub fn read(input: &ReaderInput, draft: &mut Draft) -> Result<()> {
    let table = input.table();
    let Some(counts) = CountLine::best(table) else {
        refuse!(Malformed, "expected a line with the numbers of nodes and arcs, and then the arcs");
    };
    counts.check_promises().map_err(|error| error.at(Place::Row(counts.line)))?;
    draft.interpretation.assume(Assumption::CountLine { arcs: counts.found.arcs });
    rows::read(&TableBody { table, lines: counts.arc_lines.clone(), headings: None, has_count_line: true }, draft)?;
    // Below the arcs there can only be the row of the source and the sink, or a closing row of zeros.
    draft.omissions.account_for(counts.line..usize::MAX);
    counts.set_ends(draft)?;
    draft.has_numbered_nodes = true;
    Ok(())
}

/// One way of taking the first rows for counts, and what the other rows are then found to hold.
#[derive(Default)]
struct CountLine {
    /// The line of the first count.
    line: usize,
    arc_lines: Range<usize>,
    promised_nodes: Option<usize>,
    promised_arcs: Option<usize>,
    /// The names of the source and the sink, from the count line or from a last row of two cells.
    ends: Option<[String; 2]>,
    /// Whether the counts are one row that could as well be an arc.
    is_like_an_arc: bool,
    found: FoundArcs,
}

/// What the rows below the counts hold.
#[derive(Default)]
struct FoundArcs {
    arcs: usize,
    /// The lowest and the highest number of a node. Both are `None` if the nodes have no numbers.
    lowest_id: Option<usize>,
    highest_id: Option<usize>,
    source: Incidence,
    sink: Incidence,
}

#[derive(Clone, Copy)]
enum CountOrder {
    /// `n m`, `n m s t`, `m s t`, or just `m`.
    Usual,
    /// `m n`, `n s t`, or just `n`.
    Swapped,
}

impl CountLine {
    /// Tries each way of taking the first rows for counts, and gives the first of those that fit best.
    fn best(table: &Table) -> Option<Self> {
        let data = table.sample.iter().filter(|row| !is_annotation(row));
        let rows: Vec<&Row> = data.skip_while(|row| !is_number(row.cell(0))).take(MOST_COUNT_ROWS).collect();
        let first_row = rows.first()?;
        let short_rows = rows.iter().take_while(|row| row.filled() <= 2).count();

        let mut choices = vec![&rows[..short_rows.max(1)]];
        // A first line of just "1" may be the number of test cases.
        if first_row.filled() == 1
            && first_row.cell(0) == "1"
            && let Some(after_cases) = rows.get(1..short_rows.max(2))
        {
            choices.push(after_cases);
        }
        let mut best: Option<Self> = None;
        for count_rows in choices {
            for order in [CountOrder::Usual, CountOrder::Swapped] {
                if let Some(candidate) = Self::new(table, count_rows, order)
                    && best.as_ref().is_none_or(|best| candidate.fit() > best.fit())
                {
                    best = Some(candidate);
                }
            }
        }
        best
    }

    /// Gives `None` unless `count_rows` are counts and the rows below them are all arcs.
    fn new(table: &Table, count_rows: &[&Row], order: CountOrder) -> Option<Self> {
        let last_row = count_rows.last()?;
        let words: Vec<&str> = count_rows.iter().flat_map(|row| row.cells().take(row.filled())).collect();
        let mut counts = Self { line: count_rows[0].line, arc_lines: last_row.line + 1..usize::MAX, ..Self::default() };
        match (&words[..], order) {
            ([arcs] | [arcs, _, _], CountOrder::Usual) => counts.promised_arcs = Some(arcs.parse().ok()?),
            ([nodes] | [nodes, _, _], CountOrder::Swapped) => counts.promised_nodes = Some(nodes.parse().ok()?),
            ([nodes, arcs] | [nodes, arcs, _, _], CountOrder::Usual) | ([arcs, nodes], CountOrder::Swapped) => {
                counts.promised_nodes = Some(nodes.parse().ok()?);
                counts.promised_arcs = Some(arcs.parse().ok()?);
            }
            _ => return None,
        }
        if let [_, source, sink] | [_, _, source, sink] = words[..] {
            counts.ends = Some([source.to_owned(), sink.to_owned()]);
        }
        let is_as_wide_as_an_arc = last_row.filled() > 2;
        if let [count, _, _] = words[..]
            && is_on_an_arc(count, table, &counts.arc_lines)
        {
            return None;
        }
        let has_arcs = counts.survey_arcs(table, is_as_wide_as_an_arc);
        if has_arcs && (words.len() != 3 || counts.is_beyond_chance()) { Some(counts) } else { None }
    }

    /// Three numbers are just what an arc looks like. They are a count and the two ends only if all three are right.
    fn is_beyond_chance(&self) -> bool {
        let FoundArcs { source, sink, .. } = self.found;
        self.are_promises_kept() && source.is_left && sink.is_entered && !(source.is_entered && sink.is_left)
    }

    /// Looks through the rows below the counts, and says whether they can be its arcs.
    fn survey_arcs(&mut self, table: &Table, is_as_wide_as_an_arc: bool) -> bool {
        let first_line = self.arc_lines.start;
        let mut rows = table.rows().filter(|row| row.line >= first_line && !is_annotation(row)).peekable();
        let mut is_arc_count_a_node = false;
        while let Some(row) = rows.next() {
            let is_last = rows.peek().is_none();
            if is_last && row.cells().all(|cell| cell == "0") {
                // Some contests end their input with a row of zeros.
                self.arc_lines.end = row.line;
            } else if is_last && row.filled() == 2 && self.ends.is_none() {
                self.ends = Some([row.cell(0), row.cell(1)].map(str::to_owned));
                self.arc_lines.end = row.line;
            } else if row.filled() < 3 {
                return false;
            } else {
                self.note_arc(&row);
                is_arc_count_a_node |= row.cells().take(2).any(|name| name.parse().ok() == self.promised_arcs);
                self.is_like_an_arc |= is_as_wide_as_an_arc && row.filled() == 4;
            }
            if self.is_like_an_arc && !self.has_room_for_ids() {
                return false;
            }
        }
        // As an arc, the count line would enter a node that no other row mentions, which would be an odd way to begin.
        self.is_like_an_arc &= is_arc_count_a_node;
        self.found.arcs > 0
    }

    fn note_arc(&mut self, arc: &Row) {
        let found = &mut self.found;
        found.arcs += 1;
        for id in arc.cells().take(2).filter_map(|name| name.parse::<usize>().ok()) {
            found.lowest_id = Some(found.lowest_id.unwrap_or(id).min(id));
            found.highest_id = Some(found.highest_id.unwrap_or(id).max(id));
        }
        if let Some([source, sink]) = &self.ends {
            found.source.is_left |= arc.cell(0) == source;
            found.source.is_entered |= arc.cell(1) == source;
            found.sink.is_left |= arc.cell(0) == sink;
            found.sink.is_entered |= arc.cell(1) == sink;
        }
    }

    fn has_room_for_ids(&self) -> bool {
        self.promised_nodes.zip(self.found.highest_id).is_none_or(|(nodes, highest)| highest <= nodes)
    }

    /// The number from which the nodes are counted, which is 0 or 1.
    fn first_id(&self) -> usize {
        self.found.lowest_id.unwrap_or(1).min(1)
    }

    fn are_promises_kept(&self) -> bool {
        if !self.has_room_for_ids() {
            return false;
        }
        if let Some(arcs) = self.promised_arcs {
            return arcs == self.found.arcs;
        }
        self.found.highest_id.is_some_and(|highest| Some(highest + 1 - self.first_id()) == self.promised_nodes)
    }

    fn fit(&self) -> Option<Fit> {
        let FoundArcs { source, sink, .. } = self.found;
        let are_ends_distinct = self.ends.as_ref().is_some_and(|[source, sink]| source != sink);
        let has_real_ends = are_ends_distinct && source.is_left && sink.is_entered;
        if self.are_promises_kept() {
            return Some(if self.is_like_an_arc && !has_real_ends { Fit::Faint } else { Fit::Good });
        }
        // A file that is cut short, or has a row too many, still fits, so that it does not pass as rows of arcs.
        let is_plausible = if self.is_like_an_arc {
            has_real_ends && !source.is_entered && !sink.is_left
        } else {
            (self.ends.is_none() || has_real_ends) && self.promised_nodes.is_some() && self.promised_arcs.is_some()
        };
        if is_plausible { Some(Fit::Fair) } else { None }
    }

    fn check_promises(&self) -> Result<()> {
        let found = self.found.arcs;
        if let Some(arcs) = self.promised_arcs
            && arcs != found
        {
            refuse!(Malformed, "as a count line this promises {}, but the file has {found}", count(arcs, "arc"));
        }
        if let (Some(nodes), Some(highest)) = (self.promised_nodes, self.found.highest_id)
            && highest > nodes
        {
            let promised = count(nodes, "node");
            refuse!(Malformed, "as a count line this promises {promised}, but the file has a node {highest}");
        }
        Ok(())
    }

    /// Takes the source and the sink that the file gives, or else the first node and the last.
    fn set_ends(&self, draft: &mut Draft) -> Result<()> {
        if let Some([source, sink]) = &self.ends {
            let source = draft.node(source)?;
            draft.network().set_only_source(source);
            let sink = draft.node(sink)?;
            draft.network().set_only_sink(sink);
            return Ok(());
        }
        let Some(highest) = self.found.highest_id else { return Ok(()) };
        let last_promised = self.promised_nodes.map_or(0, |nodes| (nodes + self.first_id()).saturating_sub(1));
        let ids = [self.first_id(), highest.max(last_promised)];
        if let [Some(first), Some(last)] = ids.map(|id| draft.builder.find(&id.to_string())) {
            ends::take_first_and_last(first, last, draft);
        }
        Ok(())
    }
}

/// Whether a row on these `lines` has an end called `name`.
fn is_on_an_arc(name: &str, table: &Table, lines: &Range<usize>) -> bool {
    table.rows().any(|row| lines.contains(&row.line) && row.cells().take(2).any(|end| end == name))
}
