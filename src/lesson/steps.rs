//! A whole run as a table, one step to a row.

use std::rc::Rc;

use super::voice::{Voice, list};
use super::{Frame, explain};
use crate::error::{Result, refuse};
use crate::formats::table::write_row;
use crate::network::{Network, NodeId};
use crate::words::count;

const MOST_STEPS: usize = 20_000;

pub const HEADER: [&str; 5] = ["Step", "Operation", "Why", "Deficits after", "Value after"];

/// The rows from `frame` to the end of its run.
pub fn rows(drawing: &Rc<Network>, mut frame: Frame) -> Result<Vec<[String; 5]>> {
    let mut ahead = frame.clone();
    if (0..=MOST_STEPS).all(|_| ahead.advance()) {
        refuse!(
            "the run has more than the limit of {} for a table; \"minflow trace\" writes a run of any length",
            count(MOST_STEPS, "step")
        );
    }
    let (mut rows, mut shown) = (Vec::new(), frame.shown(drawing));
    loop {
        if frame.is_phase_one() && (frame.position == 1 || frame.run.is_over()) {
            shown = frame.shown(drawing);
        }
        let (voice, told) = (Voice { shown: &shown, frame: &frame }, explain(&shown, &frame));
        let active: Vec<NodeId> = frame.state().active().collect();
        let value = if frame.is_phase_one() { String::new() } else { voice.value() };
        rows.push([
            frame.position.to_string(),
            told.title,
            told.text.replace(":\n", ": ").replace(".\n", ". ").replace('\n', ". "),
            list(&active, ", ", &|node| voice.e(node)),
            value,
        ]);
        if !frame.advance() {
            return Ok(rows);
        }
    }
}

pub fn to_csv(rows: &[[String; 5]]) -> String {
    let mut csv = String::new();
    write_row(&mut csv, &HEADER, &[], &[]);
    rows.iter().for_each(|row| write_row(&mut csv, &[], &row.each_ref().map(String::as_str), &[]));
    csv
}
