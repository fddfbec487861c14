//! The table of who does what, which says in words what the chart shows.

use super::roster::Roster;
use crate::page::controls::TableRow;
use crate::teaching::Prose;
use crate::timetable::DAY;
use crate::timetable::chart::gantt::GanttWindow;
use crate::words::grouped;

/// With more tasks than this, the table has only the workers that the chart shows, from the time that it shows.
const MOST_TASKS_IN_WHOLE_TABLE: usize = 1_000;
/// Each worker then has no more tasks listed than this.
const MOST_TASKS_OF_WORKER: usize = 20;

pub struct RosterTable {
    pub caption: String,
    /// For each worker, their number and their tasks, one to a line.
    pub rows: Vec<TableRow>,
}

impl RosterTable {
    pub fn of(roster: &Roster, window: GanttWindow) -> Self {
        let tasks = &roster.timetable.schedule.tasks;
        let mut rows = Vec::new();
        if tasks.len() <= MOST_TASKS_IN_WHOLE_TABLE {
            for (worker, own_tasks) in roster.assignment.iter().enumerate() {
                rows.push(worker_row(roster, worker, own_tasks));
            }
            return Self { caption: "Who does what".to_owned(), rows };
        }
        for worker in window.workers(roster.assignment.len()) {
            let own_tasks = &roster.assignment[worker];
            let first = own_tasks.partition_point(|&task| tasks[task].end < window.period.from);
            let end = own_tasks.len().min(first + MOST_TASKS_OF_WORKER);
            rows.push(worker_row(roster, worker, &own_tasks[first..end]));
        }
        Self { caption: "Who does what, where the chart is. The CSV has all of it".to_owned(), rows }
    }
}

/// A row with the `listed` tasks of a worker, and a count of their others.
fn worker_row(roster: &Roster, worker: usize, listed: &[usize]) -> TableRow {
    let mut lines: Vec<String> = listed.iter().map(|&task| task_line(roster, task)).collect();
    let left_out = roster.assignment[worker].len() - listed.len();
    if left_out > 0 {
        lines.push(format!("… ({} more)", grouped(left_out as u64)));
    }
    vec![Prose::of_formula(worker + 1), Prose::of_name(&lines.join("\n"))]
}

/// As in `08:00–09:30  Cut, Ulm → Bonn`, with a diamond if the proof points the task out.
fn task_line(roster: &Roster, index: usize) -> String {
    let schedule = &roster.timetable.schedule;
    let task = &schedule.tasks[index];
    let start = schedule.show(task.start);
    // The date is not repeated at the end of a task that takes less than a day.
    let is_date_clear = !schedule.dates.is_empty() && task.end - task.start < DAY;
    let end = if is_date_clear { schedule.notation.show(task.end % DAY) } else { schedule.show(task.end) };

    let mut line = format!("{start}–{end}  {}", task.name);
    if !schedule.places.is_empty() {
        line += &format!(", {}", schedule.places[task.origin]);
        if task.destination != task.origin {
            line += &format!(" → {}", schedule.places[task.destination]);
        }
    }
    if roster.is_marked[index] {
        line += "  ◆";
    }
    line
}
