//! What the Schedule tab shows of the fewest workers: the proof, and the chart with its legend and its buttons.

use yew::Properties;

use super::action::ScheduleAction;
use super::chart::ChartAction;
use super::roster::Roster;
use crate::page::canvas::content::CanvasContent;
use crate::page::controls::choice::ActionButton;
use crate::page::shared::Shared;
use crate::teaching::Prose;
use crate::timetable::chart::gantt::{GanttWindow, MOST_ROWS};
use crate::timetable::chart::period::Period;
use crate::timetable::{MINUTE, Schedule};
use crate::words::count;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct WorkersProps {
    pub roster: Shared<Roster>,
    pub window: GanttWindow,
    pub ignores_places: bool,
}

/// A button that moves the chart.
pub struct ChartButton {
    pub label: &'static str,
    pub action: ChartAction,
    pub is_enabled: bool,
}

impl ChartButton {
    fn new(label: &'static str, action: ChartAction, is_enabled: bool) -> Self {
        Self { label, action, is_enabled }
    }
}

/// An entry in the chart's legend.
pub struct ChartKey {
    /// The CSS class that draws a sample of the mark.
    pub class: &'static str,
    pub meaning: String,
}

impl WorkersProps {
    fn schedule(&self) -> &Schedule {
        &self.roster.timetable.schedule
    }

    pub fn chart(&self) -> CanvasContent {
        CanvasContent::Gantt(self.roster.clone(), self.window)
    }

    /// The beginning of the sentence that [`Self::proof`] goes on with, as in `For 5 tasks at 2 places,`.
    pub fn size(&self) -> String {
        let schedule = self.schedule();
        let tasks = count(schedule.tasks.len(), "task");
        if schedule.places.is_empty() {
            format!("For {tasks},")
        } else {
            format!("For {tasks} at {},", count(schedule.places.len(), "place"))
        }
    }

    pub fn proof(&self) -> Prose {
        Prose::from("no fewer will do. ").followed_by(&Prose::of_message(self.roster.proof.trim_end_matches('.')))
    }

    /// The button that reads the table the other way: with its places, or without them.
    pub fn places_button(&self) -> Option<ActionButton> {
        if self.ignores_places {
            Some(ActionButton::new("Count the places", ScheduleAction::IgnorePlaces(false)))
        } else if !self.schedule().places.is_empty() {
            Some(ActionButton::new("Ignore the places", ScheduleAction::IgnorePlaces(true)))
        } else {
            None
        }
    }

    /// The buttons to move the chart. Those for time and for workers appear only if some of that is out of view.
    pub fn chart_buttons(&self) -> Vec<ChartButton> {
        let whole = Period::of(self.schedule());
        let GanttWindow { period, first_worker } = self.window;
        let worker_count = self.roster.assignment.len();
        let mut buttons = vec![ChartButton::new("Zoom in", ChartAction::ZoomIn, true)];
        if period != whole {
            buttons.push(ChartButton::new("Zoom out", ChartAction::ZoomOut, true));
            buttons.push(ChartButton::new("Earlier", ChartAction::Earlier, period.from > whole.from));
            buttons.push(ChartButton::new("Later", ChartAction::Later, period.until() < whole.until()));
        }
        if worker_count > MOST_ROWS {
            let has_more = first_worker + MOST_ROWS < worker_count;
            buttons.push(ChartButton::new("Previous workers", ChartAction::PreviousWorkers, first_worker > 0));
            buttons.push(ChartButton::new("Next workers", ChartAction::NextWorkers, has_more));
        }
        buttons
    }

    pub fn legend(&self) -> Vec<ChartKey> {
        let schedule = self.schedule();
        let proof = if self.roster.is_clash { "no two can share a worker" } else { "where workers run short" };
        let mut keys = vec![ChartKey { class: "proof", meaning: proof.to_owned() }];
        if schedule.setup > 0 || !schedule.pair_setups.is_empty() {
            keys.push(ChartKey { class: "setup", meaning: "setup".to_owned() });
        }
        if !schedule.travel.is_empty() {
            keys.push(ChartKey { class: "travel", meaning: "travel".to_owned() });
        }
        // The axis has dates only at midnights, and a part of the chart may have none in it.
        let period = self.window.period;
        if period != Period::of(schedule) && !schedule.dates.is_empty() {
            let from = schedule.show(period.from - period.from % MINUTE);
            keys.push(ChartKey { class: "plain", meaning: format!("from {from}") });
        }
        keys
    }
}
