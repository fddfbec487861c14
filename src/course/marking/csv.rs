//! The marks of a class as a CSV table, with a row for each student.

use super::class::Marks;
use super::student::StudentMark;
use crate::course::files::Assignment;
use crate::formats::write::{CsvWriter, guarded};

impl Marks {
    pub fn to_csv(&self, assignment: &Assignment) -> String {
        let exercise_columns: Vec<String> =
            (1..=assignment.exercises.len()).map(|number| format!("exercise_{number}")).collect();
        let mut header = vec!["student", "score"];
        header.extend(exercise_columns.iter().map(String::as_str));
        header.extend(["mistakes", "notes", "file"]);

        let mut csv = CsvWriter::new(&header);
        for mark in &self.students {
            csv.row(cells(mark));
        }
        csv.finish()
    }
}

/// The id and the file's name come from a student, so they are guarded against being taken for formulas.
fn cells(mark: &StudentMark) -> Vec<String> {
    let mut cells = vec![guarded(&mark.hand_in.student).into(), mark.score().to_string()];
    for exercise in &mark.exercises {
        cells.push(exercise.score.to_string());
    }
    cells.push(mark.mistakes().count().to_string());
    cells.push(mark.notes());
    cells.push(guarded(&mark.file).into());
    cells
}
