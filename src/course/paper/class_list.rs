//! Reads the list of a class's student ids.

use crate::formats::table;

/// What a column of ids may be headed, in lower case and without spaces.
const HEADINGS: [&str; 4] = ["id", "student", "studentid", "ids"];

/// The list may be a table from a spreadsheet. The ids are then its first column, below any heading.
pub fn student_ids(list: &str) -> Vec<&str> {
    list.lines().map(first_cell).filter(|cell| !cell.is_empty()).skip_while(|cell| is_heading(cell)).collect()
}

fn first_cell(line: &str) -> &str {
    let cell = line.split([',', ';', '\t']).next().unwrap_or_default();
    cell.trim().trim_matches('"')
}

fn is_heading(cell: &str) -> bool {
    HEADINGS.contains(&table::key(cell).as_str())
}
