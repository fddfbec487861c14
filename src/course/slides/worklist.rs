//! A rule's queue or buckets, and the room that they take under the picture.

use super::layout::{LEFT_WIDTH, line_count, width_of};
use crate::network::Network;
use crate::teaching::algorithms::worklist::{Worklist, WorklistRow};
use crate::teaching::{self, Snapshot};

/// The height of the title's line, with the space under the last line.
const FIXED_HEIGHT: f64 = 36.0;
/// The height of each line of entries.
pub const LINE_HEIGHT: f64 = 38.0;
/// The space at each side of an active node's text, inside its outline. Any other entry has it only on its right.
pub const ENTRY_PADDING: f64 = 11.0;
/// The space after a caption or an entry.
pub const ENTRY_GAP: f64 = 8.0;
/// The further space after a row.
pub const ROW_GAP: f64 = 16.0;

/// The worklist at `snapshot`. Only the entries of active nodes keep their nodes, as only those get a deficit's colour.
pub fn of_step(shown: &Network, snapshot: &Snapshot) -> Option<Worklist> {
    let mut worklist = teaching::worklist(shown, snapshot)?;
    for entry in worklist.rows.iter_mut().flat_map(|row| &mut row.entries) {
        entry.node = entry.node.filter(|&node| snapshot.state().is_active(node));
    }
    Some(worklist)
}

/// The rows that have entries. They follow each other like the words of a paragraph.
pub fn filled_rows(worklist: &Worklist) -> Vec<&WorklistRow> {
    worklist.rows.iter().filter(|row| !row.entries.is_empty()).collect()
}

pub fn height(worklist: &Worklist) -> f64 {
    let mut widths = Vec::new();
    for row in filled_rows(worklist) {
        for (index, entry) in row.entries.iter().enumerate() {
            let mut width = width_of(&entry.text) + ENTRY_PADDING;
            if entry.node.is_some() {
                width += ENTRY_PADDING;
            }
            // A caption stays on the line of its first entry.
            if index == 0 {
                width += width_of(&row.caption) + ENTRY_GAP;
            }
            if index + 1 == row.entries.len() {
                width += ROW_GAP;
            }
            widths.push(width);
        }
    }
    FIXED_HEIGHT + LINE_HEIGHT * line_count(widths, ENTRY_GAP, LEFT_WIDTH) as f64
}
