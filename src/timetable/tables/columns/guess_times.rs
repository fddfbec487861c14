//! Guesses which columns say when a task starts and ends: by their headings where those tell, or else by their cells.

use std::cmp::Ordering;

use super::column::{ColumnRole, TaskColumn};
use super::guess::RoleGuess;
use super::heading::Boundary;
use crate::formats::table::{Row, is_number};
use crate::timetable::DAY;
use crate::timetable::tables::cells::content::CellContent;
use crate::timetable::tables::cells::date::{MonthDay, WrittenDate};
use crate::timetable::tables::cells::duration::is_duration;
use crate::timetable::tables::cells::moment::{Moment, MomentForm};

/// Gives out the roles of the start, the end, the duration and the range. `rows` are the table's first tasks.
pub fn assign(guess: &mut RoleGuess, rows: &[&Row]) {
    let mut start = guess.best_free(|column| TimeRank::of(column, [Boundary::Start, Boundary::Departure]));
    let mut end = guess.best_free(|column| TimeRank::of(column, [Boundary::End, Boundary::Arrival]));
    if starts_with_arrival(guess.columns, rows, start, end) {
        std::mem::swap(&mut start, &mut end);
    }

    let range = guess.best_free(range_rank);
    if range.is_some() && !(holds_times(guess, start) && holds_times(guess, end)) {
        guess.give(ColumnRole::Times, range);
        return;
    }
    guess.give(ColumnRole::Start, start);
    guess.give(ColumnRole::End, end);
    if end.is_none() {
        guess.give(ColumnRole::Duration, guess.first_free(holds_durations));
    }
    assign_by_cells(guess);
}

/// How well a column suits the start or the end. An earlier field counts for more than a later one.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
struct TimeRank {
    cells: TimeCells,
    is_more_than_from_or_to: bool,
    says_time: bool,
}

/// The cells that a column of starts or ends may have, from the least convincing to the most.
#[derive(PartialEq, Eq, PartialOrd, Ord)]
enum TimeCells {
    /// The cells are no times, but the heading leaves no doubt. They will be refused later, by their rows.
    Unreadable,
    Dates,
    Numbers,
    ClockTimes,
}

impl TimeRank {
    /// A column has a rank only if its heading speaks of one of the `boundaries`.
    fn of(column: &TaskColumn, boundaries: [Boundary; 2]) -> Option<Self> {
        let heading = &column.heading;
        if !boundaries.contains(&heading.boundary()?) || heading.says_detail() {
            return None;
        }
        let cells = if column.content == CellContent::Clock {
            TimeCells::ClockTimes
        } else if column.content == CellContent::Number && !heading.says_place() && !heading.has_any("date day") {
            TimeCells::Numbers
        } else if column.content == CellContent::Date {
            TimeCells::Dates
        } else if heading.is_plain_time() && !heading.is_from_or_to() {
            TimeCells::Unreadable
        } else {
            return None;
        };
        Some(Self {
            cells,
            is_more_than_from_or_to: !heading.is_from_or_to(),
            says_time: heading.is_plain_time() || heading.has_any("time"),
        })
    }
}

/// A column of ranges ranks higher if they have more than plain numbers in them.
fn range_rank(column: &TaskColumn) -> Option<bool> {
    if column.content == CellContent::Range { Some(!is_number(&column.example)) } else { None }
}

fn holds_times(guess: &RoleGuess, column: Option<usize>) -> bool {
    column.is_some_and(|index| matches!(guess.columns[index].content, CellContent::Clock | CellContent::Number))
}

fn holds_durations(column: &TaskColumn) -> bool {
    column.heading.says_duration() && (column.example.is_empty() || is_duration(&column.example))
}

/// Whether the column that was found for the `end` holds arrivals that begin the tasks, as for stays in a hotel.
fn starts_with_arrival(columns: &[TaskColumn], rows: &[&Row], start: Option<usize>, end: Option<usize>) -> bool {
    let Some(arrival) = end else { return false };
    if columns[arrival].heading.boundary() != Some(Boundary::Arrival) {
        return false;
    }
    let Some(departure) = start else { return true };
    if columns[departure].heading.boundary() != Some(Boundary::Departure) {
        return false;
    }
    // Each row has a vote. In a tie, the column further left is the start.
    let mut votes_for_stays = 0;
    for row in rows {
        match compare_moments(row.cell(arrival), row.cell(departure)) {
            Some(Ordering::Less) => votes_for_stays += 1,
            Some(Ordering::Greater) => votes_for_stays -= 1,
            Some(Ordering::Equal) | None => {}
        }
    }
    votes_for_stays > 0 || (votes_for_stays == 0 && arrival < departure)
}

/// Which of the two comes first. Clock times with no date are put in the order that makes the task shorter.
fn compare_moments(arrival: &str, departure: &str) -> Option<Ordering> {
    let arrival = Moment::of(arrival)?;
    let departure = Moment::of(departure)?;
    if departure.form == MomentForm::Number || !departure.date.is_empty() {
        let by_date = sortable_date(arrival).cmp(&sortable_date(departure));
        return Some(by_date.then(arrival.time.cmp(&departure.time)));
    }
    match (departure.time - arrival.time).rem_euclid(DAY) {
        0 => Some(Ordering::Equal),
        stay => Some(stay.cmp(&(DAY / 2))),
    }
}

/// The year and the day of a moment, read with the month first where that is possible.
fn sortable_date(moment: Moment) -> Option<(Option<i32>, MonthDay)> {
    let WrittenDate::Calendar(date) = WrittenDate::of(moment.date)? else { return None };
    Some((date.year, date.month_first.unwrap_or(date.day_first)))
}

/// Finds a start or an end that no heading names. Clock times are taken from the left. Plain numbers and dates are
/// taken only where they leave no choice.
fn assign_by_cells(guess: &mut RoleGuess) {
    let mut missing_roles = Vec::new();
    if !guess.has(ColumnRole::Start) {
        missing_roles.push(ColumnRole::Start);
    }
    if !guess.has(ColumnRole::End) && !guess.has(ColumnRole::Duration) {
        missing_roles.push(ColumnRole::End);
    }

    let clocks = unexplained_columns(guess, CellContent::Clock);
    let dates = unexplained_columns(guess, CellContent::Date);
    let mut numbers = unexplained_columns(guess, CellContent::Number);
    let has_three_columns = guess.columns.len() == 3;
    if has_three_columns && numbers.len() == 3 {
        // The first of three numbers is the task's name.
        numbers.remove(0);
    }
    let found = if clocks.len() >= missing_roles.len() {
        clocks
    } else if clocks.is_empty() && numbers.len() == 2 && missing_roles.len() == 2 {
        numbers
    } else if clocks.is_empty() && dates.len() == 2 {
        dates
    } else if has_three_columns && guess.columns[0].title.is_empty() {
        vec![1, 2]
    } else {
        Vec::new()
    };
    for (role, index) in missing_roles.into_iter().zip(found) {
        guess.give(role, Some(index));
    }
}

/// The free columns with this `content`, less those whose headings say that they hold names or numbers of workers.
fn unexplained_columns(guess: &RoleGuess, content: CellContent) -> Vec<usize> {
    guess.free_columns(|column| {
        column.content == content && column.heading.as_name().is_none() && !column.heading.says_worker_count()
    })
}
