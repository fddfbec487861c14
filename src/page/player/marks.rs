//! The marks on the timeline, which show where a run relabels and where its phases begin.

use crate::solver::Step;

/// The steps are grouped into at most this many buckets, which is more than a screen can tell apart.
const MOST_BUCKETS: usize = 256;

/// A kind of step that is marked on the timeline. Where steps share a bucket, the later kind in this list is shown.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum TimelineMark {
    Relabel,
    /// A scaling phase, a search, a gap, or the stop at a minimum preflow.
    Phase,
}

impl TimelineMark {
    /// The mark for `step`, if it is of a kind that has one.
    pub fn of(step: &Step) -> Option<Self> {
        match step {
            Step::Pull(_) | Step::Path(_) | Step::Restore(_) | Step::Label { .. } | Step::Lower(_) | Step::Done => None,
            Step::Relabel { .. } => Some(Self::Relabel),
            _ => Some(Self::Phase),
        }
    }
}

/// The marks of a run, with one mark for each bucket of consecutive steps. The buckets widen as the run gets longer.
#[derive(Clone, Debug)]
pub struct MarkBuckets {
    buckets: Vec<Option<TimelineMark>>,
    steps_per_bucket: usize,
}

impl MarkBuckets {
    pub fn new() -> Self {
        Self { buckets: vec![None], steps_per_bucket: 1 }
    }

    /// Records the mark of the step at `position`. Every step must be recorded, in order.
    pub fn record(&mut self, position: usize, mark: Option<TimelineMark>) {
        if position == MOST_BUCKETS * self.steps_per_bucket {
            self.buckets = self.buckets.chunks(2).map(|pair| pair[0].max(pair[1])).collect();
            self.steps_per_bucket *= 2;
        }
        let bucket = position / self.steps_per_bucket;
        self.buckets.resize(bucket + 1, None);
        self.buckets[bucket] = self.buckets[bucket].max(mark);
    }

    /// The marks, each with the first step of its bucket.
    pub fn iter(&self) -> impl Iterator<Item = (usize, TimelineMark)> {
        self.buckets.iter().enumerate().filter_map(|(bucket, &mark)| Some((bucket * self.steps_per_bucket, mark?)))
    }
}
