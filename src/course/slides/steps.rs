//! Which steps of a run get slides.

use std::ops::RangeInclusive;
use std::str::FromStr;

use crate::error::{Error, Result, refuse};
use crate::teaching::Snapshot;
use crate::words::{count, quoted};

const MOST_STEPS: usize = 500;

/// A run is not followed beyond this step.
const FARTHEST_STEP: usize = 1_000_000;

/// Some of a run's steps, numbered as in the page. With no ranges it is all of them.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Steps(Vec<RangeInclusive<usize>>);

/// A step that gets a slide.
pub struct ChosenStep {
    /// The run just before the step. The start of a run has nothing before it.
    pub before: Option<Snapshot>,
    pub after: Snapshot,
}

impl Steps {
    /// Follows the run that starts at `first`, and collects these steps of it.
    pub(super) fn collect_from(&self, first: Snapshot) -> Result<Vec<ChosenStep>> {
        let mut chosen = Vec::new();
        let mut snapshot = first;
        let mut before = None;
        loop {
            if self.contains(snapshot.position) {
                chosen.push(ChosenStep { before: before.take(), after: snapshot.clone() });
            }
            if chosen.len() > MOST_STEPS {
                let limit = count(MOST_STEPS, "step");
                refuse!(TooLarge, "that is more than the limit of {limit} for slides; choose some of them");
            }
            if self.contains(snapshot.position + 1) {
                before = Some(snapshot.clone());
            }
            if snapshot.position == self.last() || !snapshot.advance() {
                break;
            }
        }
        if let Some(beyond) = self.0.iter().find(|range| *range.start() > snapshot.position) {
            refuse!(Invalid, "there is no step {}: the last is {}", beyond.start(), snapshot.position);
        }
        Ok(chosen)
    }

    fn contains(&self, step: usize) -> bool {
        self.0.is_empty() || self.0.iter().any(|range| range.contains(&step))
    }

    /// The last step that has to be reached.
    fn last(&self) -> usize {
        let last = self.0.iter().map(|range| *range.end()).max();
        last.unwrap_or(FARTHEST_STEP).min(FARTHEST_STEP)
    }
}

impl FromStr for Steps {
    type Err = Error;

    /// Reads a list such as `0-4, 9, 12-`.
    fn from_str(text: &str) -> Result<Self> {
        let mut ranges = Vec::new();
        for part in text.split([',', ';']).map(str::trim).filter(|part| !part.is_empty()) {
            let Some(range) = parse_range(part) else {
                refuse!(Malformed, "{} is no step or range of steps, such as 7 or 3-9", quoted(part));
            };
            ranges.push(range);
        }
        Ok(Self(ranges))
    }
}

/// Reads `7`, `3-9` or `3..9`. A range with no end, such as `12-`, goes on to the end of the run.
fn parse_range(text: &str) -> Option<RangeInclusive<usize>> {
    let ends = text.split_once(['-', '–']).or(text.split_once(".."));
    let (first, last) = ends.unwrap_or((text, text));
    let first: usize = first.trim().parse().ok()?;
    let last = if last.trim().is_empty() { usize::MAX } else { last.trim().parse().ok()? };
    if first <= last { Some(first..=last) } else { None }
}
