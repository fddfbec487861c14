//! A matrix with a row and a column for each node: bare or labelled, alone or as one for each bound.

use std::collections::HashSet;

use super::arcs::is_aside;
use super::fit::{Fit, Input};
use super::notation::WrittenBounds;
use super::table::{self, Numbers, Row, Table, is_number, key, with_ascii_digits};
use super::{Column, Draft, OneNumber, ReadChoice, ends, is_unlimited, vocabulary};
use crate::error::{Place, Result, error, refuse};
use crate::network::{Amount, Arc, NodeId};
use crate::words::{count, quoted};

/// Besides its rows, a file may have this many for titles, headings and counts.
const OTHER_ROWS: usize = 10;

/// Of the two blocks, in one place. `None` is unlimited.
type Entries = [Option<Amount>; 2];

struct Matrix {
    /// One block of rows, or two.
    rows: Vec<Row>,
    /// The cell of a row in which its entries begin.
    first: usize,
    tails: Vec<String>,
    heads: Vec<String>,
    is_labelled: bool,
    ends: Vec<String>,
}

fn is_empty(entry: &str) -> bool {
    ["", "-", "–", "—", ".", "x", "X", "None", "null", "NaN", "nan"].contains(&entry)
}

fn is_zero(entry: &str) -> bool {
    with_ascii_digits(entry).replace(',', ".").parse() == Ok(0.0)
}

fn is_entry(cell: &str) -> bool {
    is_empty(cell) || is_number(cell) || WrittenBounds::of_numbers(cell).is_some()
}

pub fn fit(input: &Input) -> Option<Fit> {
    let matrix = Matrix::find(input.table())?;
    let has_no_loops = matrix.entries().all(|(_, tail, head, entry)| {
        tail != head || is_empty(entry) || is_zero(entry) || is_unlimited(entry) || entry == "-1"
    });
    match (has_no_loops, matrix.is_labelled, matrix.heads.len()) {
        (true, ..) => Some(Fit::Strong),
        (false, true, _) => Some(Fit::Good),
        _ if matrix.rows.len() > matrix.tails.len() => None,
        // Three or four numbers to a row are just what arcs look like.
        (false, false, 3 | 4) => Some(Fit::Faint),
        (false, false, _) => Some(Fit::Fair),
    }
}

pub fn read(input: &Input, draft: &mut Draft) -> Result<()> {
    let table = input.table();
    let matrix =
        Matrix::find(table).ok_or_else(|| error!(Malformed, "expected a matrix, with as many rows as columns"))?;
    matrix.check_names()?;
    let nodes = matrix
        .tails
        .iter()
        .chain(&matrix.heads)
        .map(|name| draft.node(table::name(name)))
        .collect::<Result<Vec<_>>>()?;
    let (tails, heads) = nodes.split_at(matrix.tails.len());
    let size = draft.network().nodes.len();
    let names = if matrix.is_labelled { count(size, "node") } else { format!("the nodes 1 to {size}") };
    let numbers = Numbers::new(table, (matrix.first..matrix.first + heads.len()).collect());
    match matrix.meanings(input)[..] {
        [Some(one), Some(other)] if one != other && [one, other] != [Column::Skip; 2] => {
            draft.interpretation.guess(&format!(
                "read by their titles as two matrices on {names}: {} and {}",
                one.title(),
                other.title()
            ));
            matrix.read_titled([one, other], &numbers, heads, draft)?;
        }
        [_, _] => {
            draft
                .interpretation
                .guess(&format!("read as a matrix of lower bounds and a matrix of capacities, on {names}"));
            matrix.read_pair(&numbers, heads, draft)?;
        }
        ref only => {
            draft
                .interpretation
                .guess(&format!("read as a matrix of {names}, with an arc from each row to each column"));
            if only == [Some(Column::Lower)] && draft.options.one_number.is_none() {
                draft.interpretation.guess("by its title, each number is the lower bound");
                draft.interpretation.offer(ReadChoice::OneNumber(OneNumber::Capacity));
                draft.options.one_number = Some(OneNumber::Lower);
            }
            matrix.read_single(&numbers, tails, heads, draft)?;
        }
    }
    matrix.choose_ends(input, draft)
}

impl Matrix {
    fn find(table: &Table) -> Option<Self> {
        let most = 2 * table.sample.iter().map(Row::len).max()? + OTHER_ROWS;
        let rows: Vec<Row> = table.rows().filter(|row| !is_aside(row)).take(most + 1).collect();
        // As in a Markdown table, every row may begin with a blank.
        let margin = rows.iter().map(|row| row.cells().take_while(|cell| cell.is_empty()).count()).min()?;
        let titles =
            rows.iter().take(OTHER_ROWS).take_while(|row| !row.cells().skip(margin + 2).any(is_number)).count();
        let labelled =
            || (0..rows.len().min(titles + 1)).find_map(|top| Self::labelled(&rows[top], &rows[top + 1..], margin));
        (rows.len() <= most).then(|| labelled().or_else(|| Self::bare(&rows, margin)))?
    }

    /// With names along the top and down the side.
    fn labelled(headings: &Row, rows: &[Row], margin: usize) -> Option<Self> {
        let tails: Vec<String> = rows.iter().map(|row| row.cell(margin).to_owned()).collect();
        let has_corner = rows.iter().all(|row| row.filled() <= headings.filled());
        let heads: Vec<String> = headings
            .cells()
            .take(headings.filled())
            .skip(margin + usize::from(has_corner))
            .map(str::to_owned)
            .collect();
        let (tail_set, head_set): (HashSet<_>, HashSet<_>) = (tails.iter().collect(), heads.iter().collect());
        let common = tail_set.intersection(&head_set).count();
        let are_names = match heads.iter().all(|name| name.len() > 1 && is_entry(name) || is_number(name)) {
            true => tails == heads && heads.is_sorted_by_key(|name| name.parse::<u64>().ok()),
            false => common > 0 && 2 * common >= tails.len().max(heads.len()),
        };
        // With enough names in common, a bad entry is an error in a matrix, and no reason to take it for arcs.
        let is_mostly_entries =
            |row: &Row| 2 * row.cells().skip(margin + 1).filter(|cell| !is_entry(cell)).count() < heads.len();
        let is_sure = common > 1 && rows.iter().all(is_mostly_entries);
        let is_row = |row: &Row| {
            row.filled() <= margin + 1 + heads.len() && (is_sure || row.cells().skip(margin + 1).all(is_entry))
        };
        let is_data = has_corner && is_number(headings.cell(margin));
        let are_distinct = (tail_set.len(), head_set.len()) == (tails.len(), heads.len());
        (are_names && !is_data && are_distinct && rows.len() > 1 && rows.iter().all(is_row)).then(|| Self {
            rows: rows.to_vec(),
            first: margin + 1,
            tails,
            heads,
            is_labelled: true,
            ends: Vec::new(),
        })
    }

    /// With names along the top or down the side, or with none.
    fn bare(all: &[Row], margin: usize) -> Option<Self> {
        let has_numbers = |row: &&Row| {
            row.cells().skip(margin + 1).any(is_number) || (row.filled() == margin + 1 && is_number(row.cell(margin)))
        };
        let is_title = |row: &&Row| !has_numbers(row) || !row.cells().skip(margin + 1).all(is_entry);
        let numeric: Vec<&Row> =
            all.iter().filter(|row| !is_title(row) || row.cells().skip(margin).all(is_entry)).collect();
        let width = numeric.iter().map(|row| row.filled()).max()?;
        let (rows, short): (Vec<&Row>, Vec<&Row>) = numeric.into_iter().partition(|row| row.filled() == width);
        let first = margin
            + usize::from(
                rows.iter().all(|row| !is_number(row.cell(margin)) && !is_unlimited(row.cell(margin)))
                    && rows.len() + 1 == width - margin,
            );
        let size = width - first;
        let is_square = size > 1
            && [size, 2 * size].contains(&rows.len())
            && rows.iter().all(|row| row.cells().skip(first).all(is_entry));
        // Other numbers can only be the size, the source and the sink; and other words only stand above a block.
        let words: Vec<&str> = short.iter().flat_map(|row| row.cells().take(row.filled()).skip(margin)).collect();
        let is_size = |word: &str| word.parse() == Ok(size);
        let ends = match words[..] {
            [] => Vec::new(),
            [n] if is_size(n) => Vec::new(),
            [n, _] if is_size(n) && short[0].line < rows[0].line => Vec::new(),
            [n, source, sink] | [n, _, source, sink] if is_size(n) => vec![source.to_owned(), sink.to_owned()],
            [source, sink] if short[0].line > rows[0].line => vec![source.to_owned(), sink.to_owned()],
            _ => return None,
        };
        let is_within_a_block = |row: &Row| {
            rows.chunks(size.max(1)).any(|block| (block[0].line..block[block.len() - 1].line).contains(&row.line))
        };
        if !is_square || all.iter().filter(|row| !rows.contains(row)).any(is_within_a_block) {
            return None;
        }
        let above = all
            .iter()
            .take_while(|row| row.line < rows[0].line)
            .last()
            .filter(|row| row.filled() == width && is_title(row));
        let names: Option<Vec<String>> = match above {
            _ if first > margin => Some(rows.iter().map(|row| row.cell(margin).to_owned()).collect()),
            above => above.map(|row| row.cells().skip(margin).take(size).map(str::to_owned).collect()),
        };
        let names = names.filter(|names| names.iter().collect::<HashSet<_>>().len() == size);
        let is_labelled = names.is_some();
        let heads =
            names.or_else(|| (first == margin).then(|| (1..=size).map(|number| number.to_string()).collect()))?;
        let matrix =
            Self { rows: rows.into_iter().cloned().collect(), first, tails: heads.clone(), heads, is_labelled, ends };
        // A square table of arcs has a header too, so names on one side prove nothing without the empty diagonal.
        (!is_labelled
            || matrix.entries().all(|(_, tail, head, entry)| tail != head || is_empty(entry) || is_zero(entry)))
        .then_some(matrix)
    }

    /// What the title of each block, or its name in a program, says that it holds.
    fn meanings(&self, input: &Input) -> Vec<Option<Column>> {
        let meaning = |title: &str| {
            let words = title.split(|letter: char| !letter.is_alphabetic()).filter(|word| word.chars().count() > 2);
            let mut found =
                words.filter_map(vocabulary::suggested).filter(|column| !matches!(column, Column::From | Column::To));
            // "Maximum flow example" names no single thing.
            found.next().filter(|&first| found.all(|other| other == first))
        };
        let mut after = 0;
        let title = |(index, block): (usize, &[Row])| {
            let above = std::mem::replace(&mut after, block[block.len() - 1].line) + 1..block[0].line;
            let rows =
                input.table().rows().take_while(|row| row.line < above.end).filter(|row| above.contains(&row.line));
            meaning(
                &input.list_names.get(index).cloned().unwrap_or_else(|| rows.map(|row| row.joined() + " ").collect()),
            )
        };
        self.rows.chunks(self.tails.len()).enumerate().map(title).collect()
    }

    /// The source may have no column, and the sink no row. Any other name on one side only is no node.
    fn check_names(&self) -> Result<()> {
        let is_sum = |name: &String| ["total", "sum", "supply", "demand"].contains(&key(name).as_str());
        let (tails, heads): (HashSet<_>, HashSet<_>) = (self.tails.iter().collect(), self.heads.iter().collect());
        let last = self.heads.len() - 1;
        let odd_row =
            self.tails.iter().enumerate().find(|&(index, name)| is_sum(name) || (index > 0 && !heads.contains(name)));
        let odd_column = self
            .heads
            .iter()
            .enumerate()
            .find(|&(index, name)| is_sum(name) || (index < last && !tails.contains(name)));
        match odd_row.map(|(_, name)| ("row", name)).or(odd_column.map(|(_, name)| ("column", name))) {
            Some((side, name)) => refuse!(
                Malformed,
                "the matrix has a {side} {} that is not one of its nodes; remove it, or give the node both a row and a column",
                quoted(name)
            ),
            None => Ok(()),
        }
    }

    /// Each entry, with its row and the names of its two nodes.
    fn entries(&self) -> impl Iterator<Item = (&Row, &str, &str, &str)> {
        self.rows.iter().zip(self.tails.iter().cycle()).flat_map(move |(row, tail)| {
            self.heads
                .iter()
                .enumerate()
                .map(move |(column, head)| (row, tail.as_str(), head.as_str(), row.cell(self.first + column)))
        })
    }

    /// Names the place of an entry in its error.
    fn at<T>(&self, row: &Row, column: usize, outcome: Result<T>) -> Result<T> {
        outcome.map_err(|error| error.at(Place::Column(self.heads[column].clone())).at(Place::Row(row.line)))
    }

    fn read_single(&self, numbers: &Numbers, tails: &[NodeId], heads: &[NodeId], draft: &mut Draft) -> Result<()> {
        let others = || self.entries().filter(|(_, tail, head, _)| tail != head).map(|(.., entry)| entry);
        let has_zeros = others().any(|entry| is_zero(entry) || is_empty(entry));
        // As in a matrix of distances.
        let is_gap = |entry: &str| !has_zeros && (is_unlimited(entry) || entry == "-1");
        if let Some(gap) = others().find(|entry| is_gap(entry)) {
            draft.interpretation.guess(&format!("{} means no arc", quoted(gap)));
        }
        for (row, &from) in self.rows.iter().zip(tails) {
            for (column, &to) in heads.iter().enumerate() {
                let entry = row.cell(self.first + column);
                if !(is_empty(entry)
                    || is_zero(entry)
                    || is_gap(entry)
                    || (from == to && (is_unlimited(entry) || entry == "-1")))
                {
                    self.at(row, column, read_entry(entry, numbers, Arc::free(from, to), draft))?;
                }
            }
        }
        Ok(())
    }

    /// The two nodes and the two entries, wherever either block has one that is not zero.
    fn pairs(&self, numbers: &Numbers, nodes: &[NodeId], draft: &mut Draft) -> Result<Vec<(NodeId, NodeId, Entries)>> {
        let (above, below) = self.rows.split_at(nodes.len());
        let mut pairs = Vec::new();
        for ((one, other), &from) in above.iter().zip(below).zip(nodes) {
            for (column, &to) in nodes.iter().enumerate() {
                let mut number = |row: &Row| match row.cell(self.first + column) {
                    entry if is_empty(entry) => Ok(Some(Amount::ZERO)),
                    entry => self.at(row, column, numbers.plain(entry).and_then(|entry| draft.capacity(&entry))),
                };
                let bounds = [number(one)?, number(other)?];
                pairs.extend((bounds != [Some(Amount::ZERO); 2]).then_some((from, to, bounds)));
            }
        }
        Ok(pairs)
    }

    fn read_titled(&self, meanings: [Column; 2], numbers: &Numbers, nodes: &[NodeId], draft: &mut Draft) -> Result<()> {
        for (from, to, entries) in self.pairs(numbers, nodes, draft)? {
            let entry = |column| entries[meanings.iter().position(|&meaning| meaning == column)?];
            let (lower, capacity) = (entry(Column::Lower).unwrap_or(Amount::ZERO), entry(Column::Capacity));
            if meanings
                .iter()
                .zip(entries)
                .any(|(&meaning, entry)| meaning != Column::Skip && entry != Some(Amount::ZERO))
            {
                draft.add_arc(Arc { from, to, lower, capacity, flow: entry(Column::Flow) })?;
            }
        }
        Ok(())
    }

    /// The block that is nowhere the greater holds the lower bounds.
    fn read_pair(&self, numbers: &Numbers, nodes: &[NodeId], draft: &mut Draft) -> Result<()> {
        let (pairs, below) = (self.pairs(numbers, nodes, draft)?, &self.rows[nodes.len()..]);
        let is_lower = |side: usize| {
            pairs.iter().all(|(.., bounds)| {
                bounds[side].is_some_and(|lower| bounds[1 - side].is_none_or(|capacity| lower <= capacity))
            })
        };
        let Some(side) = (0..2).find(|&side| is_lower(side)) else {
            refuse!(Ambiguous at Place::Row(below[0].line), "a second matrix begins here, and neither can be the lower bounds of the other; keep one");
        };
        draft.interpretation.is_doubtful |= side == 1;
        pairs.iter().try_for_each(|&(from, to, bounds)| {
            draft.add_arc(Arc {
                lower: bounds[side].unwrap_or(Amount::ZERO),
                capacity: bounds[1 - side],
                ..Arc::free(from, to)
            })
        })
    }

    fn choose_ends(&self, input: &Input, draft: &mut Draft) -> Result<()> {
        let table = input.table();
        let stated: Vec<String> = table.rows().filter_map(|row| ends::stated_in(&row)).map(|(_, name)| name).collect();
        let ends = || stated.iter().chain(&self.ends).filter(|_| !self.is_labelled);
        let has = |number: usize| ends().any(|name| *name == number.to_string());
        let counts_from_zero = has(0) || (!input.list_names.is_empty() && !has(self.heads.len()));
        if ends().next().is_some() && !has(self.heads.len()) {
            draft
                .interpretation
                .guess(&format!("the file counts its source and its sink from {}", u8::from(!counts_from_zero)));
            draft.interpretation.is_doubtful |= !has(0);
        }
        let node = |name: &str, draft: &mut Draft| {
            let shifted = name
                .parse::<usize>()
                .ok()
                .filter(|_| counts_from_zero)
                .map(|index| index.saturating_add(1).to_string());
            draft
                .builder
                .find(shifted.as_deref().unwrap_or(name))
                .ok_or_else(|| error!(UnknownName, "the matrix has no node {}", quoted(name)))
        };
        if let [source, sink] = &self.ends[..] {
            (draft.network().source, draft.network().sink) = (Some(node(source, draft)?), Some(node(sink, draft)?));
        }
        ends::read_statements(table, draft, node)?;
        if !self.is_labelled {
            ends::take_first_and_last([0, self.heads.len() - 1].map(|index| Some(NodeId::new(index))), draft);
        }
        Ok(())
    }
}

fn read_entry(entry: &str, numbers: &Numbers, mut arc: Arc, draft: &mut Draft) -> Result<()> {
    match WrittenBounds::of_numbers(entry).filter(|notation| {
        !matches!(notation, WrittenBounds::One(_)) && (!is_number(entry) || matches!(notation, WrittenBounds::Plain(_)))
    }) {
        Some(notation) => {
            draft.apply_notation(&mut arc, notation)?;
            if (arc.lower, arc.capacity) == (Amount::ZERO, Some(Amount::ZERO)) {
                return Ok(());
            }
        }
        None => match draft.one_number("each number") {
            OneNumber::Capacity => arc.capacity = draft.capacity(&numbers.plain(entry)?)?,
            OneNumber::Lower => arc.lower = draft.amount(&numbers.plain(entry)?)?.unwrap_or(Amount::ZERO),
        },
    }
    draft.add_arc(arc)
}
