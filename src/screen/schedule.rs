//! The Schedule tab.

use yew::Properties;

use super::tables::Row;
use crate::formats::tasks::Tables;
use crate::lesson::Prose;
use crate::schedule::{DAY, Task};
use crate::session::{Panel, Roster, Session, Shared};
use crate::words::count;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ScheduleProps {
    pub tasks: TasksProps,
    /// `None` until the tables have been read.
    pub outcome: Option<Result<Shared<Roster>, Prose>>,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct TasksProps {
    pub tables: Shared<Tables>,
    pub can_undo: bool,
    pub can_redo: bool,
    pub can_go_back: bool,
    pub has_pairs_unfolded: bool,
}

impl ScheduleProps {
    pub fn of(session: &Session) -> Self {
        let schedule = session.schedule();
        let tasks = TasksProps {
            tables: Shared::from(schedule.tables()),
            can_undo: schedule.can_undo(),
            can_redo: schedule.can_redo(),
            can_go_back: schedule.can_go_back(),
            has_pairs_unfolded: session.shell().is_unfolded(Panel::Pairs),
        };
        Self {
            tasks,
            outcome: schedule.outcome().map(|outcome| outcome.clone().map_err(|error| Prose::of_error(&error))),
        }
    }
}

pub fn size_of_problem(roster: &Roster) -> String {
    let (tasks, network) = (count(roster.schedule.tasks.len(), "task"), &roster.staffing.network);
    format!(
        "For {tasks}, by a network of {} and {}.",
        count(network.nodes.len(), "node"),
        count(network.arcs.len(), "arc")
    )
}

/// Each worker's number, and their tasks, one to a line.
pub fn who_does_what(Roster { schedule, assignment, .. }: &Roster) -> Vec<Row> {
    let line = |&task: &usize| {
        let Task { name, start, end } = &schedule.tasks[task];
        let ends_within_a_day = !schedule.dates.is_empty() && end - start < DAY;
        let until = if ends_within_a_day { schedule.notation.show(end % DAY) } else { schedule.show(*end) };
        format!("{}–{until}  {name}", schedule.show(*start))
    };
    let row = |(worker, tasks): (usize, &Vec<usize>)| {
        vec![Prose::of_formula(worker), Prose::of_name(&tasks.iter().map(line).collect::<Vec<_>>().join("\n"))]
    };
    (1..).zip(assignment).map(row).collect()
}
