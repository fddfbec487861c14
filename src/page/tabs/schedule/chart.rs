//! Moving about the chart of a roster.

use super::roster::Roster;
use crate::timetable::chart::gantt::{MOST_ROWS, Window};
use crate::timetable::chart::time_axis::Period;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ChartAction {
    ZoomIn,
    ZoomOut,
    Earlier,
    Later,
    PreviousWorkers,
    NextWorkers,
}

impl ChartAction {
    pub fn apply(self, window: &mut Window, roster: &Roster) {
        let (all, workers) = (Period::of(&roster.timetable.schedule), roster.assignment.len());
        let Window { period, first_worker } = window;
        let (middle, length) = (period.middle(), period.length);
        match self {
            Self::ZoomIn => *period = all.part(middle, length / 2),
            Self::ZoomOut => *period = all.part(middle, length * 2 + 1),
            Self::Earlier => *period = all.part(middle - length * 3 / 4, length),
            Self::Later => *period = all.part(middle + length * 3 / 4, length),
            Self::PreviousWorkers => *first_worker = first_worker.saturating_sub(MOST_ROWS),
            Self::NextWorkers if *first_worker + MOST_ROWS < workers => *first_worker += MOST_ROWS,
            Self::NextWorkers => {}
        }
    }
}
