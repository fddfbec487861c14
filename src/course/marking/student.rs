//! The marks for one student's hand-in.

use super::sentences;
use super::work::{WorkMark, mark_work, total};
use crate::course::exercise::exercises;
use crate::course::files::{Assignment, ExerciseWork, HandIn};
use crate::error::{Result, refuse};
use crate::teaching::judge::MistakeKind;
use crate::words::{count, quoted};

#[derive(Clone, Debug, PartialEq)]
pub struct StudentMark {
    /// The name of the file that was handed in.
    pub file: String,
    pub hand_in: HandIn,
    pub exercises: Vec<WorkMark>,
}

impl StudentMark {
    /// Reads and marks a hand-in. An exercise that it leaves out is marked as if nothing had been done.
    pub(super) fn of_file(assignment: &Assignment, file: &str, bytes: &[u8]) -> Result<Self> {
        let hand_in = HandIn::read(bytes)?;
        if hand_in.assignment.as_ref().is_some_and(|id| *id != assignment.id()) {
            refuse!(Invalid, "it was handed in by {} for another assignment", quoted(&hand_in.student));
        }
        if hand_in.work.len() > assignment.exercises.len() {
            let handed_in = count(hand_in.work.len(), "exercise");
            refuse!(Invalid, "it has {handed_in}, and this assignment has {}", assignment.exercises.len());
        }
        let no_work = ExerciseWork::default();
        let mut marks = Vec::new();
        for (index, exercise) in exercises(assignment, &hand_in.student)?.iter().enumerate() {
            marks.push(mark_work(exercise, hand_in.work.get(index).unwrap_or(&no_work)));
        }
        Ok(Self { file: file.to_owned(), hand_in, exercises: marks })
    }

    pub fn score(&self) -> f64 {
        total(&self.exercises)
    }

    /// The mistakes that the hand-in lists, followed by those that the replay has found.
    pub(super) fn mistakes(&self) -> impl Iterator<Item = MistakeKind> {
        let names = self.hand_in.work.iter().flat_map(|work| &work.mistakes);
        let listed = names.filter_map(|name| MistakeKind::from_stored_name(name));
        let found = self.exercises.iter().filter_map(|mark| mark.mistake);
        listed.chain(found)
    }

    /// Says, for each exercise that has less than full marks, what it lacks.
    pub fn notes(&self) -> String {
        let mut notes = Vec::new();
        for (index, mark) in self.exercises.iter().enumerate() {
            if let Some(shortfall) = &mark.shortfall {
                notes.push(sentences::exercise_note(index + 1, shortfall));
            }
        }
        notes.join(" ")
    }
}
