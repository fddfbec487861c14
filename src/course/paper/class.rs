//! The papers of a whole class, made from a list of the students' ids.

use super::kind::Paper;
use super::page::{document, exercise_page};
use crate::course::exercise::exercises;
use crate::course::files::{Assignment, HandIn};
use crate::error::{Result, refuse};
use crate::formats::table;
use crate::words::count;

const MOST_STUDENTS: usize = 2000;

/// What a column of ids may be headed, in lower case and without spaces.
const HEADINGS: [&str; 4] = ["id", "student", "studentid", "ids"];

/// One document, with a page for each exercise of each student. `ids` has one id to a line.
pub fn for_class(paper: Paper, assignment: &Assignment, ids: &str) -> Result<String> {
    let students = student_ids(ids);
    if students.is_empty() || students.len() > MOST_STUDENTS {
        refuse!(Invalid, "the list must have from 1 to {}, one to a line", count(MOST_STUDENTS, "student id"));
    }
    let mut pages = String::new();
    for student in students {
        for exercise in exercises(assignment, &HandIn::check_student(student)?)? {
            pages += &exercise_page(paper, &exercise.network, exercise.first(), assignment.notation, Some(student))?;
        }
    }
    Ok(document(assignment.title_or_default(), &pages))
}

/// The list may be a table from a spreadsheet. The ids are then its first column, below any heading.
fn student_ids(list: &str) -> Vec<&str> {
    list.lines().map(first_cell).filter(|cell| !cell.is_empty()).skip_while(|cell| is_heading(cell)).collect()
}

fn first_cell(line: &str) -> &str {
    let cell = line.split([',', ';', '\t']).next().unwrap_or_default();
    cell.trim().trim_matches('"')
}

fn is_heading(cell: &str) -> bool {
    HEADINGS.contains(&table::key(cell).as_str())
}
