//! Refuses a table of tasks whose columns cannot be used, before any of its rows is read.

use super::column::{ColumnRole, TaskColumn};
use super::layout::ColumnLayout;
use crate::error::{Error, Place, Result, error, refuse};
use crate::formats::table::Row;
use crate::timetable::tables::cells::content::CellContent;
use crate::timetable::tables::cells::date::is_date;
use crate::timetable::tables::cells::moment::Moment;
use crate::timetable::tables::error::TablesError;

pub fn check(layout: &ColumnLayout) -> std::result::Result<(), TablesError> {
    refuse_repeated_role(layout)?;
    refuse_task_above_header(layout).map_err(TablesError::unclear_columns)?;
    if layout.columns.is_empty() {
        return Err(no_tasks_error().into());
    }
    refuse_column_for_each_day(layout)?;
    refuse_missing_times(layout)?;
    if layout.has(ColumnRole::Origin) != layout.has(ColumnRole::Destination) {
        return Err(error!(Invalid at top_row(layout), "an origin and a destination are needed together").into());
    }
    Ok(())
}

pub fn no_tasks_error() -> Error {
    error!(Malformed, "no tasks were found: expected rows of task, start and end")
}

/// The row that an error about the columns points to: the header, or else the first task.
fn top_row(layout: &ColumnLayout) -> Place {
    Place::Row(layout.table.header.as_ref().map_or(layout.first_line, |header| header.row.line))
}

fn refuse_repeated_role(layout: &ColumnLayout) -> Result<()> {
    for (index, column) in layout.columns.iter().enumerate() {
        for (other_index, other) in layout.columns.iter().enumerate() {
            if other_index != index && repeats_role(column, other, layout.is_stated) {
                let one = layout.label(index);
                let other = layout.label(other_index);
                refuse!(Ambiguous at top_row(layout), "{one} and {other} both hold the {}; keep one", column.role);
            }
        }
    }
    Ok(())
}

/// Whether `other` has the role of `column` too, or would have had as good a claim to it when the roles were guessed.
fn repeats_role(column: &TaskColumn, other: &TaskColumn, is_stated: bool) -> bool {
    if is_stated {
        return column.role != ColumnRole::Other && other.role == column.role;
    }
    matches!(column.role, ColumnRole::Start | ColumnRole::End)
        && !column.title.is_empty()
        && other.heading == column.heading
}

/// The rows above the header are skipped as a title, so a task among them would be lost without a word.
fn refuse_task_above_header(layout: &ColumnLayout) -> Result<()> {
    let Some(header) = &layout.table.header else { return Ok(()) };
    let header_line = header.row.line;
    for row in &layout.table.sample {
        if row.line < header_line && looks_like_task(layout, row) {
            refuse!(
                Ambiguous at Place::Row(row.line),
                "this looks like a task, but it stands above the header in row {header_line}"
            );
        }
    }
    Ok(())
}

fn looks_like_task(layout: &ColumnLayout, row: &Row) -> bool {
    let has_moment = |role| Moment::of(layout.cell(row, role)).is_some();
    !row.is_comment()
        && row.filled() == layout.columns.len()
        && has_moment(ColumnRole::Start)
        && has_moment(ColumnRole::End)
}

fn refuse_column_for_each_day(layout: &ColumnLayout) -> Result<()> {
    if !layout.is_stated && layout.columns.iter().filter(|column| holds_one_day(column)).count() > 1 {
        refuse!(
            Unsupported at top_row(layout),
            "this table has a column for each day; give each task a row of its own, with its day in a column"
        );
    }
    Ok(())
}

/// A row of dates is not taken for a header, so the day may be the column's first cell and not its title.
fn holds_one_day(column: &TaskColumn) -> bool {
    column.content == CellContent::Range && (is_date(&column.title) || is_date(&column.example))
}

fn refuse_missing_times(layout: &ColumnLayout) -> std::result::Result<(), TablesError> {
    if layout.has_times() {
        return Ok(());
    }
    if layout.is_stated {
        return Err(error!(Invalid, "choose a column for the start, and one for the end or the duration").into());
    }
    Err(TablesError::unclear_columns(error!(
        Ambiguous at top_row(layout),
        "it is not clear which columns hold the start and the end; name them in a header, such as task,start,end"
    )))
}
