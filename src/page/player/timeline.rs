//! Going anywhere in a run.
//!
//! A scout runs ahead once to learn the run's length, and leaves sparse checkpoints. Any step is then a replay from
//! the checkpoint before it, so memory does not grow with the number of steps.

use crate::solver::{Step, UNREACHED};
use crate::teaching::Snapshot;

/// The memory that checkpoints may take before every other one is dropped.
const CHECKPOINT_BYTES: usize = 48 << 20;
const MOST_CHECKPOINTS: usize = 256;
/// One more copy is kept at most this many steps back, so that stepping back costs the same all through a run.
const NEAR: usize = 128;
/// The marks are merged down to this many places, which is more than a screen can tell apart.
const MOST_PLACES: usize = 256;

/// A kind of step that is marked on the timeline. Where steps share a place, the later kind here wins.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum TimelineMark {
    Relabel,
    /// A scaling phase, a search, a gap, or the stop at a minimum preflow.
    Phase,
}

#[derive(Clone, Debug)]
pub struct Timeline {
    snapshot: Snapshot,
    near: Snapshot,
    /// The snapshots at 0, `interval`, 2·`interval`, …
    checkpoints: Vec<Snapshot>,
    interval: usize,
    scout: Snapshot,
    /// The mark for each run of `place_width` steps.
    marks: Vec<Option<TimelineMark>>,
    place_width: usize,
    top_label: u32,
}

impl Timeline {
    pub fn new(snapshot: Snapshot) -> Self {
        Self {
            near: snapshot.clone(),
            checkpoints: vec![snapshot.clone()],
            interval: 4 * NEAR,
            scout: snapshot.clone(),
            marks: vec![None],
            place_width: 1,
            top_label: 0,
            snapshot,
        }
    }

    pub fn snapshot(&self) -> &Snapshot {
        &self.snapshot
    }

    /// The number of steps known so far.
    pub fn len(&self) -> usize {
        self.scout.position
    }

    pub fn is_scouted(&self) -> bool {
        self.scout.is_last()
    }

    /// The highest label in the steps known so far.
    pub fn top_label(&self) -> u32 {
        self.top_label
    }

    /// The marks, each with the first step of its place.
    pub fn marks(&self) -> impl Iterator<Item = (usize, TimelineMark)> {
        self.marks.iter().enumerate().filter_map(|(place, &mark)| Some((place * self.place_width, mark?)))
    }

    /// Sends the scout on until it has finished or time is up.
    pub fn scout(&mut self, has_time: &mut impl FnMut() -> bool) {
        while (0..self.scout.run.stride()).all(|_| self.scout_step()) && has_time() {}
    }

    fn scout_step(&mut self) -> bool {
        if !self.scout.advance() {
            return false;
        }
        let position = self.scout.position;
        let mark = match self.scout.step {
            Some(Step::Pull(_) | Step::Path(_) | Step::Restore(_)) => None,
            Some(Step::Relabel { new, .. }) => {
                self.top_label = self.top_label.max(new);
                Some(TimelineMark::Relabel)
            }
            ref step => {
                let labels = self.scout.state().label.iter().copied();
                self.top_label = labels.filter(|&label| label != UNREACHED).fold(self.top_label, u32::max);
                (!matches!(step, None | Some(Step::Label { .. } | Step::Lower(_) | Step::Done)))
                    .then_some(TimelineMark::Phase)
            }
        };
        if position == MOST_PLACES * self.place_width {
            self.marks = self.marks.chunks(2).map(|pair| pair[0].max(pair[1])).collect();
            self.place_width *= 2;
        }
        let place = position / self.place_width;
        self.marks.resize(place + 1, None);
        self.marks[place] = self.marks[place].max(mark);

        if position.is_multiple_of(self.interval) {
            self.checkpoints.push(self.scout.clone());
            if self.checkpoints.len() > (CHECKPOINT_BYTES / self.scout.bytes()).clamp(4, MOST_CHECKPOINTS) {
                self.interval *= 2;
                self.checkpoints.retain(|snapshot| snapshot.position.is_multiple_of(self.interval));
            }
        }
        true
    }

    /// Goes to `position`, or to the end if that comes first. Scouts as far as it must.
    pub fn seek(&mut self, position: usize) {
        while self.len() < position && self.scout_step() {}
        let position = position.min(self.len());
        let checkpoint = &self.checkpoints[position / self.interval];
        let near = Some(&self.near).filter(|near| (checkpoint.position..=position).contains(&near.position));
        let start = near.unwrap_or(checkpoint);
        if !(start.position..=position).contains(&self.snapshot.position) {
            self.snapshot = start.clone();
        }
        while self.snapshot.position < position && self.snapshot.advance() {
            if self.snapshot.position == position - position % NEAR {
                self.near = self.snapshot.clone();
            }
        }
    }

    #[cfg(all(test, not(target_arch = "wasm32")))]
    pub fn checkpoint_count(&self) -> usize {
        self.checkpoints.len()
    }
}
