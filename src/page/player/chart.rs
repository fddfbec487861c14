//! The chart on the timeline: a column for each step, as tall as the flow's value after it.

use std::fmt::Write;

use super::profile::charted_value;
use super::timeline::Timeline;

/// The height of the chart, in its own units. A column is one unit wide.
pub const FULL_HEIGHT: u8 = 100;
/// The height of the lowest value, so that every step has a column.
const LEAST_HEIGHT: u8 = 12;
/// Up to this many columns stand apart. More are joined into one area.
const MOST_SEPARATE_COLUMNS: usize = 64;
/// The gap on each side of a column is this share of the chart's width.
const HALF_GAP: f64 = 0.0015;

/// The chart of one run.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct RunChart {
    pub bars: ValueBars,
    /// The step on show, which is the last one if this run is over while another goes on.
    pub position: usize,
    /// The height of that step's column.
    pub height: u8,
}

/// The part of a run's chart that stays the same from step to step.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ValueBars {
    pub heights: Vec<u8>,
    steps_per_bar: usize,
    /// The columns that this run fills: one for the start, and one for each step.
    filled_columns: usize,
    /// The columns of the longest run.
    pub all_columns: usize,
}

impl RunChart {
    /// The charts of runs that move together, on one scale that includes 0.
    pub fn of_all(timelines: &[Timeline]) -> Vec<Self> {
        let samples = timelines.iter().flat_map(|timeline| timeline.profile().samples());
        let (low, high) = samples.fold((0, 0), |(low, high), &value| (value.min(low), value.max(high)));
        let all_columns = timelines.iter().map(Timeline::len).max().unwrap_or(0) + 1;
        let chart = |timeline: &Timeline| Self {
            bars: ValueBars {
                heights: timeline.profile().samples().iter().map(|&value| height_of(value, low, high)).collect(),
                steps_per_bar: timeline.profile().steps_per_sample(),
                filled_columns: timeline.len() + 1,
                all_columns,
            },
            position: timeline.snapshot().position,
            height: height_of(charted_value(timeline.snapshot()), low, high),
        };
        timelines.iter().map(chart).collect()
    }
}

fn height_of(value: i64, low: i64, high: i64) -> u8 {
    let share = (value as f64 - low as f64) / (high as f64 - low as f64).max(1.0);
    LEAST_HEIGHT + (share.clamp(0.0, 1.0) * f64::from(FULL_HEIGHT - LEAST_HEIGHT)).round() as u8
}

impl ValueBars {
    /// The bars as the data of one SVG path.
    pub fn outline(&self) -> String {
        let gap = if self.all_columns <= MOST_SEPARATE_COLUMNS { HALF_GAP * self.all_columns as f64 } else { 0.0 };
        let mut outline = format!("M0 {FULL_HEIGHT}");
        for (index, height) in self.heights.iter().enumerate() {
            let left = (index * self.steps_per_bar) as f64 + gap;
            let right = ((index + 1) * self.steps_per_bar).min(self.filled_columns) as f64 - gap;
            let top = FULL_HEIGHT - height;
            _ = write!(outline, "H{left:.2}V{top}H{right:.2}");
            if gap > 0.0 {
                _ = write!(outline, "V{FULL_HEIGHT}");
            }
        }
        outline + &format!("V{FULL_HEIGHT}Z")
    }
}

#[cfg(test)]
mod tests {
    use super::*;
    use crate::solver::{Algorithm, Options};
    use crate::teaching::StartCache;
    use crate::teaching::generate::families::Family;

    fn worked_out_comb(size: usize) -> Timeline {
        let options = Options::default().algorithm(Algorithm::Fifo);
        let first = StartCache::found(&Family::Comb.network(size), options).snapshot(options).unwrap();
        let mut timeline = Timeline::new(first);
        timeline.work_ahead(&mut || true);
        timeline
    }

    #[test]
    fn each_sample_is_the_value_after_its_step() {
        for size in [6, 100] {
            let mut timeline = worked_out_comb(size);
            let profile = timeline.profile().clone();
            assert_eq!(profile.samples().len(), timeline.len() / profile.steps_per_sample() + 1);
            assert!(profile.samples().len() <= 256);
            assert_eq!(profile.steps_per_sample() > 1, size == 100);
            assert_ne!(profile.samples().first(), profile.samples().last());
            for (index, &sample) in profile.samples().iter().enumerate() {
                timeline.seek(index * profile.steps_per_sample());
                assert_eq!(sample, timeline.snapshot().state().value());
            }
        }
    }

    #[test]
    fn a_column_grows_evenly_with_its_value_and_never_vanishes() {
        assert_eq!([0, 4, 8].map(|value| height_of(value, 0, 8)), [12, 56, 100]);
        assert_eq!([-2, 0].map(|value| height_of(value, -2, 0)), [12, 100]);
        assert_eq!(height_of(0, 0, 0), 12);
    }

    #[test]
    fn few_columns_stand_apart_and_many_are_one_area_that_ends_with_the_run() {
        let few = ValueBars { heights: vec![100, 40], steps_per_bar: 1, filled_columns: 2, all_columns: 20 };
        assert_eq!(few.outline(), "M0 100H0.03V0H0.97V100H1.03V60H1.97V100V100Z");
        let many = ValueBars { steps_per_bar: 64, filled_columns: 70, all_columns: 70, ..few };
        assert_eq!(many.outline(), "M0 100H0.00V0H64.00H64.00V60H70.00V100Z");
    }
}
