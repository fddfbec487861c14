//! A whole run as a table, one step to a row.

use std::rc::Rc;

use crate::error::{Result, refuse};
use crate::formats::write::{CsvWriter, guarded};
use crate::network::{Network, NodeId};
use crate::solver::Goal;
use crate::teaching::wording::{Wording, list};
use crate::teaching::{Prose, Snapshot, explain};
use crate::words::count;

const MOST_STEPS: usize = 20_000;

pub fn header(goal: Goal) -> [String; 5] {
    ["Step", "Operation", "Why", "Deficits after", "Value after"].map(|column| goal.say(column))
}

/// The rows from `snapshot` to the end of its run.
pub fn rows(drawing: &Rc<Network>, mut snapshot: Snapshot) -> Result<Vec<[String; 5]>> {
    let mut ahead = snapshot.clone();
    if (0..=MOST_STEPS).all(|_| ahead.advance()) {
        refuse!(
            TooLarge,
            "the run has more than the limit of {} for a table; \"minflow trace\" writes a run of any length",
            count(MOST_STEPS, "step")
        );
    }
    let (mut rows, mut shown) = (Vec::new(), snapshot.shown(drawing));
    loop {
        if snapshot.is_phase_one() && (snapshot.position == 1 || snapshot.run.is_over()) {
            shown = snapshot.shown(drawing);
        }
        let (wording, told) = (Wording { shown: &shown, snapshot: &snapshot }, explain(&shown, &snapshot));
        let active: Vec<NodeId> = snapshot.state().active().collect();
        let value = if snapshot.is_phase_one() { String::new() } else { wording.value() };
        rows.push([
            snapshot.position.to_string(),
            told.title.spelt_out(),
            told.text.spelt_out().replace(":\n", ": ").replace(".\n", ". ").replace('\n', ". "),
            Prose::from(list(&active, ", ", |node| wording.e(node))).to_string(),
            value,
        ]);
        if !snapshot.advance() {
            return Ok(rows);
        }
    }
}

pub fn to_csv(goal: Goal, rows: &[[String; 5]]) -> String {
    let mut csv = CsvWriter::new(&header(goal).each_ref().map(String::as_str));
    rows.iter().for_each(|row| csv.row(row.iter().map(|cell| guarded(cell))));
    csv.finish()
}
