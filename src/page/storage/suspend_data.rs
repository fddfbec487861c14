//! A student's attempts as SCORM suspend data: a short text that a course system keeps between visits.
//!
//! The text is a version, a full stop, and the attempts as packed JSON.

use super::coursework::{Attempt, Coursework};
use super::json;
use super::packing::{pack, unpack};
use crate::formats::limits::Limits;
use crate::formats::write::compact_json;

const VERSION_PREFIX: &str = "1.";

/// SCORM 1.2 keeps no more than this many characters for a student.
const MOST_CHARACTERS: usize = 4096;

impl Coursework {
    /// The attempts as suspend data. Until they fit they lose their credits, then their mistakes, and last of all the
    /// ends of their moves.
    pub fn to_suspend_data(&self) -> String {
        let mut attempts = self.attempts.clone();
        let mut round = 0;
        loop {
            let data = format!("{VERSION_PREFIX}{}", pack(&compact_json(&attempts)));
            if data.len() <= MOST_CHARACTERS {
                return data;
            }
            for attempt in &mut attempts {
                shorten(attempt, round);
            }
            round += 1;
        }
    }

    /// The attempts in the `data` that [`Self::suspended`] has written, or `None` if it cannot be read.
    pub fn attempts_in_suspend_data(data: &str) -> Option<Vec<Attempt>> {
        let packed = data.strip_prefix(VERSION_PREFIX)?;
        let text = unpack(packed, Limits::PAGE).ok()?;
        json::parse(&text).ok()
    }
}

/// Drops a part of `attempt`. The earlier the `round`, the less that part matters to the mark.
fn shorten(attempt: &mut Attempt, round: usize) {
    let progress = &mut attempt.progress;
    if round == 0 {
        progress.results.clear();
    } else if round == 1 {
        progress.mistakes.clear();
    } else if round == 2 && !attempt.best.is_empty() {
        // Of the two lists of moves, only the one that earns the mark is kept.
        progress.moves = std::mem::take(&mut attempt.best);
    } else {
        let nine_tenths = progress.moves.len() * 9 / 10;
        progress.moves.truncate(nine_tenths);
    }
}
