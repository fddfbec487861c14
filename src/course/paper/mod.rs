//! Exercises on paper: worksheets, and apart from them the keys. Both have the same tables, numbered alike.

mod class_list;
mod kind;
mod page;
mod record;
mod sentences;

pub use kind::Paper;
pub use page::{document, exercise_page};

use super::exercise::exercises;
use super::files::{Assignment, HandIn};
use crate::error::{Result, refuse};
use crate::words::count;

const MOST_STUDENTS: usize = 2000;

/// One document, with a page for each exercise of each student. `ids` has one id to a line.
pub fn for_class(paper: Paper, assignment: &Assignment, ids: &str) -> Result<String> {
    let students = class_list::student_ids(ids);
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
