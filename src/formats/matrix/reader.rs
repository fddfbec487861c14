//! Reads the arcs of one matrix, or of two matrices on the same nodes.

use super::entries::{is_infinite, is_nothing, is_placeholder};
use super::find::find_matrix;
use super::node_matrix::NodeMatrix;
use super::stated_ends::choose_ends;
use crate::error::{Place, Result, refuse};
use crate::formats::draft::Draft;
use crate::formats::fit::Fit;
use crate::formats::input::ReaderInput;
use crate::formats::interpretation::Alternative;
use crate::formats::notation::WrittenBounds;
use crate::formats::notices::{Assumption, LoneNumberPlace, MatrixNodes};
use crate::formats::options::{Column, OneNumber};
use crate::formats::table::{self, Numbers, Row, is_number};
use crate::formats::vocabulary;
use crate::network::{Amount, Arc, NodeId};

pub fn fit(input: &ReaderInput) -> Option<Fit> {
    let matrix = find_matrix(input.table())?;
    let has_no_loops = matrix.diagonal().all(|entry| is_nothing(entry) || is_infinite(entry));
    let has_two_blocks = matrix.rows.len() > matrix.tails.len();
    if has_no_loops {
        Some(Fit::Strong)
    } else if matrix.is_labelled {
        Some(Fit::Good)
    } else if has_two_blocks {
        None
    } else if matches!(matrix.heads.len(), 3 | 4) {
        // Three or four numbers to a row are just what arcs look like.
        Some(Fit::Faint)
    } else {
        Some(Fit::Fair)
    }
}

pub fn read(input: &ReaderInput, draft: &mut Draft) -> Result<()> {
    let Some(matrix) = find_matrix(input.table()) else {
        refuse!(Malformed, "expected a matrix, with as many rows as columns");
    };
    matrix.check_names()?;
    for &line in matrix.rows.iter().map(|row| &row.line).chain(&matrix.other_lines) {
        draft.omissions.account_for_row(line);
    }
    let reader = MatrixReader {
        matrix: &matrix,
        numbers: Numbers::new(input.table(), (matrix.first_entry..).take(matrix.heads.len()).collect()),
        tails: add_nodes(&matrix.tails, draft)?,
        heads: add_nodes(&matrix.heads, draft)?,
    };
    let size = draft.network().nodes.len();
    let nodes = if matrix.is_labelled { MatrixNodes::Named(size) } else { MatrixNodes::Numbered(size) };
    match block_meanings(&matrix, input, draft)[..] {
        [Some(first), Some(second)] if first != second => {
            draft.interpretation.assume(Assumption::TwoTitledMatrices(nodes, [first, second]));
            add_arcs(reader.entry_pairs(draft)?, [first, second], draft)?;
        }
        [_, _] => reader.read_untitled_blocks(nodes, draft)?,
        ref only => {
            draft.interpretation.assume(Assumption::OneMatrix(nodes));
            if only == [Some(Column::Lower)] && draft.options.one_number.is_none() {
                draft.interpretation.assume(Assumption::MatrixTitleSaysLower);
                draft.interpretation.offer(Alternative::OneNumber(OneNumber::Capacity));
                draft.options.one_number = Some(OneNumber::Lower);
            }
            reader.read_one_block(draft)?;
        }
    }
    choose_ends(&matrix, input, draft)
}

fn add_nodes(names: &[String], draft: &mut Draft) -> Result<Vec<NodeId>> {
    names.iter().map(|name| draft.node(table::name(name))).collect()
}

/// For each block, what its title or its name in a program says that it holds.
fn block_meanings(matrix: &NodeMatrix, input: &ReaderInput, draft: &mut Draft) -> Vec<Option<Column>> {
    let mut meanings = Vec::new();
    let mut end_of_previous = 0;
    for (index, block) in matrix.rows.chunks(matrix.tails.len()).enumerate() {
        let title = input.list_names.get(index).cloned().unwrap_or_else(|| {
            let above = input.table().rows().take_while(|row| row.line < block[0].line);
            above.filter(|row| row.line > end_of_previous).map(|row| row.joined() + " ").collect()
        });
        let meaning = title_meaning(&title);
        if meaning.is_some() && !title.contains(|letter: char| letter.is_ascii_digit()) {
            draft.omissions.account_for(end_of_previous + 1..block[0].line);
        }
        meanings.push(meaning);
        end_of_previous = block[block.len() - 1].line;
    }
    meanings
}

/// The one meaning that the words of a title suggest. "Maximum flow example" suggests two, and so has none.
fn title_meaning(title: &str) -> Option<Column> {
    let words = title.split(|letter: char| !letter.is_alphabetic()).filter(|word| word.chars().count() > 2);
    let mut suggested =
        words.filter_map(vocabulary::suggested).filter(|column| !matches!(column, Column::From | Column::To));
    let first = suggested.next()?;
    if suggested.all(|other| other == first) { Some(first) } else { None }
}

struct MatrixReader<'a> {
    matrix: &'a NodeMatrix,
    numbers: Numbers<'a>,
    /// The node of each row of a block.
    tails: Vec<NodeId>,
    /// The node of each column.
    heads: Vec<NodeId>,
}

/// What two blocks hold in the same place.
struct EntryPair {
    from: NodeId,
    to: NodeId,
    /// The amounts of the first block and of the second. `None` is unlimited.
    amounts: [Option<Amount>; 2],
}

impl MatrixReader<'_> {
    fn read_one_block(&self, draft: &mut Draft) -> Result<()> {
        // A matrix with no zeros off its diagonal is like one of distances, where infinity stands for no arc.
        let is_infinity_no_arc = !self.matrix.off_diagonal().any(is_nothing);
        if is_infinity_no_arc && let Some(entry) = self.matrix.off_diagonal().find(|entry| is_infinite(entry)) {
            draft.interpretation.assume(Assumption::EntryMeansNoArc(entry.to_owned()));
        }
        for (row, &from) in self.matrix.rows.iter().zip(&self.tails) {
            for (column, &to) in self.heads.iter().enumerate() {
                let entry = self.matrix.entry(row, column);
                if is_nothing(entry) || (is_infinite(entry) && (is_infinity_no_arc || from == to)) {
                    continue;
                }
                let arc = Arc::free(from, to);
                self.read_entry(entry, arc, draft).map_err(|error| self.matrix.locate(error, row, column))?;
            }
        }
        Ok(())
    }

    fn read_entry(&self, entry: &str, mut arc: Arc, draft: &mut Draft) -> Result<()> {
        if let Some(notation) = several_numbers(entry) {
            draft.apply_notation(&mut arc, notation)?;
            if arc.lower == Amount::ZERO && arc.capacity == Some(Amount::ZERO) {
                return Ok(());
            }
        } else {
            draft.apply_lone_number(&mut arc, &self.numbers.plain(entry)?, LoneNumberPlace::Matrix)?;
        }
        draft.add_arc(arc)
    }

    /// The entries of both blocks, wherever either block has one that is not zero.
    fn entry_pairs(&self, draft: &mut Draft) -> Result<Vec<EntryPair>> {
        let (first_block, second_block) = self.matrix.rows.split_at(self.heads.len());
        let mut pairs = Vec::new();
        for ((first_row, second_row), &from) in first_block.iter().zip(second_block).zip(&self.heads) {
            for (column, &to) in self.heads.iter().enumerate() {
                let amounts = [self.amount(first_row, column, draft)?, self.amount(second_row, column, draft)?];
                if amounts != [Some(Amount::ZERO); 2] {
                    pairs.push(EntryPair { from, to, amounts });
                }
            }
        }
        Ok(pairs)
    }

    fn amount(&self, row: &Row, column: usize, draft: &mut Draft) -> Result<Option<Amount>> {
        let entry = self.matrix.entry(row, column);
        if is_placeholder(entry) {
            return Ok(Some(Amount::ZERO));
        }
        let amount = self.numbers.plain(entry).and_then(|number| draft.capacity(&number));
        amount.map_err(|error| self.matrix.locate(error, row, column))
    }

    /// Reads two blocks with no titles. If one is nowhere the greater, it holds the lower bounds. If neither is, the
    /// second may hold the costs of the arcs in the first.
    fn read_untitled_blocks(&self, nodes: MatrixNodes, draft: &mut Draft) -> Result<()> {
        let pairs = self.entry_pairs(draft)?;
        let meanings = if pairs.iter().all(|pair| are_bounds(pair.amounts[0], pair.amounts[1])) {
            [Column::Lower, Column::Capacity]
        } else if pairs.iter().all(|pair| are_bounds(pair.amounts[1], pair.amounts[0])) {
            [Column::Capacity, Column::Lower]
        } else if pairs.iter().all(EntryPair::could_be_capacity_and_cost) {
            [Column::Capacity, Column::Skip]
        } else {
            refuse!(
                Ambiguous at Place::Row(self.matrix.rows[self.heads.len()].line),
                "a second matrix begins here, and neither can be the lower bounds of the other; keep one"
            );
        };
        draft.interpretation.assume(Assumption::TwoUntitledMatrices(nodes, meanings));
        draft.interpretation.is_doubtful |= meanings[0] != Column::Lower;
        add_arcs(pairs, meanings, draft)
    }
}

/// Adds the arcs of two blocks that have these `meanings`. A block that is skipped holds costs.
fn add_arcs(pairs: Vec<EntryPair>, meanings: [Column; 2], draft: &mut Draft) -> Result<()> {
    if meanings.contains(&Column::Skip) {
        draft.omissions.note_costs();
    }
    for EntryPair { from, to, amounts } in pairs {
        let mut arc = Arc::free(from, to);
        let mut is_arc = false;
        for (meaning, amount) in meanings.into_iter().zip(amounts) {
            match meaning {
                Column::Lower => arc.lower = amount.unwrap_or(Amount::ZERO),
                Column::Capacity => arc.capacity = amount,
                Column::Flow => arc.flow = amount,
                Column::From | Column::To | Column::Arc | Column::Bounds | Column::Skip | Column::Direction => continue,
            }
            is_arc |= amount != Some(Amount::ZERO);
        }
        if is_arc {
            draft.add_arc(arc)?;
        }
    }
    Ok(())
}

fn are_bounds(lower: Option<Amount>, capacity: Option<Amount>) -> bool {
    lower.is_some_and(|lower| capacity.is_none_or(|capacity| lower <= capacity))
}

impl EntryPair {
    /// Where there is no arc, a matrix of costs has a zero or is infinite.
    fn could_be_capacity_and_cost(&self) -> bool {
        let [capacity, cost] = self.amounts;
        capacity != Some(Amount::ZERO) || cost.is_none()
    }
}

/// The notation in an entry, unless the entry is one number. `2,5` is one number, but `2..5` and `2-5` are not.
fn several_numbers(entry: &str) -> Option<WrittenBounds<'_>> {
    let notation = WrittenBounds::of_numbers(entry)?;
    let is_one_number = match notation {
        WrittenBounds::One(_) => true,
        WrittenBounds::Plain(_) | WrittenBounds::Named(..) => false,
        WrittenBounds::Pair(..) | WrittenBounds::Fraction(..) | WrittenBounds::Triple(_) => is_number(entry),
    };
    if is_one_number { None } else { Some(notation) }
}
