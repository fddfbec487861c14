//! Moves the Gantt chart to another time or to other workers.

use super::roster::Roster;
use crate::timetable::chart::gantt::{GanttWindow, MOST_ROWS};
use crate::timetable::chart::period::Period;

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
    pub fn apply(self, window: &mut GanttWindow, roster: &Roster) {
        let whole = Period::of(&roster.timetable.schedule);
        let middle = window.period.middle();
        let length = window.period.length;
        // A quarter of what was shown stays in view.
        let step = length * 3 / 4;
        match self {
            Self::ZoomIn => window.period = whole.part(middle, length / 2),
            // The 1 makes up for what halving an odd length has lost.
            Self::ZoomOut => window.period = whole.part(middle, length * 2 + 1),
            Self::Earlier => window.period = whole.part(middle - step, length),
            Self::Later => window.period = whole.part(middle + step, length),
            Self::PreviousWorkers => window.first_worker = window.first_worker.saturating_sub(MOST_ROWS),
            Self::NextWorkers => {
                if window.first_worker + MOST_ROWS < roster.assignment.len() {
                    window.first_worker += MOST_ROWS;
                }
            }
        }
    }
}
