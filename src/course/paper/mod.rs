//! Exercises on paper: worksheets, and apart from them the keys. Both have the same tables, numbered alike.

pub mod class_list;
mod constructions;
mod kind;
mod page;
pub mod record;
mod sentences;

pub use constructions::constructions_page;
pub use kind::Paper;
pub use page::{document, exercise_page};

use super::exercise::exercises;
use super::files::Assignment;
use crate::error::Result;

/// One document, with a page for each exercise of each student.
pub fn for_class(paper: Paper, assignment: &Assignment, class: &class_list::ClassList) -> Result<String> {
    let mut pages = String::new();
    for student in class.students_to_print()? {
        for exercise in exercises(assignment, student)? {
            let (first, questions) = (exercise.first(), exercise.questions_with_keys());
            let goal = exercise.options.goal;
            pages += &constructions_page(paper, &exercise.stated, goal, assignment.notation, Some(student))?;
            pages += &exercise_page(paper, &exercise.network, first, assignment.notation, Some(student), &questions)?;
        }
    }
    Ok(document(assignment.title_or_default(), &pages))
}
