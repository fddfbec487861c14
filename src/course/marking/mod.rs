//! Marks, from replaying each hand-in against its student's own exercises.

use std::cmp::Reverse;

use serde::Serialize;

use super::files::{Assignment, ExerciseWork, HandIn};
use super::{SetExercise, exercises};
use crate::error::{Error, Result, error, refuse};
use crate::formats::write::{CsvWriter, guarded};
use crate::teaching::Prose;
use crate::teaching::practice::{MistakeKind, Progress, Question};
use crate::words::{count, quoted};

/// The share of an exercise's marks that its cut or witness gets, if it needs one.
const CUT_SHARE: f64 = 0.2;

#[derive(Clone, Debug, PartialEq)]
pub struct WorkMark {
    /// From 0 to 100.
    pub score: f64,
    /// Why it is less than that.
    pub shortfall: Option<Prose>,
    /// Of the first illegal move, or of a wrong cut.
    mistake: Option<MistakeKind>,
    pub has_all_moves: bool,
}

/// The moves earn their marks by the share of the way that the legal ones go. The cut counts once they are complete.
pub fn mark_work(exercise: &SetExercise, work: &ExerciseWork) -> WorkMark {
    let mut practice = exercise.practice(&Progress::default());
    let cut_share = if practice.needs_a_set() { CUT_SHARE } else { 0.0 };
    let mut legal = 0;
    let fault = work
        .moves
        .iter()
        .filter(|operation| operation.is_move())
        .find_map(|operation| practice.perform(operation).map(|()| legal += 1).err());
    let left = practice.moves_left();
    let has_all_moves = fault.is_none() && left == 0;
    let partly = |left: usize| (1.0 - cut_share) * legal as f64 / (legal + left) as f64;
    let (share, shortfall, mistake) = match (fault, left) {
        (Some(mistake), _) => (
            partly(left.max(1)),
            Some(Prose::from(format!("Move {} is illegal. ", legal + 1)).followed_by(&mistake.reason)),
            Some(mistake.kind),
        ),
        (None, 1..) if legal == 0 => (0.0, Some("It has no pull, push, relabel or path yet.".into()), None),
        (None, 1..) => (
            partly(left),
            Some(format!("It stops after {}, with about {left} to go.", count(legal, "move")).into()),
            None,
        ),
        (None, 0) => match practice.conclude(Some(&work.cut[..]).filter(|cut| !cut.is_empty())) {
            Ok(()) if matches!(practice.question, Question::Finished(_)) => (1.0, None, None),
            // With no move to make, the cut is all of the work.
            Ok(()) => (
                if legal == 0 { 0.0 } else { 1.0 - cut_share },
                Some("The moves are complete, but the set that proves the answer is missing.".into()),
                None,
            ),
            Err(mistake) => (if legal == 0 { 0.0 } else { 1.0 - cut_share }, Some(mistake.reason), Some(mistake.kind)),
        },
    };
    WorkMark { score: tenths(100.0 * share), shortfall, mistake, has_all_moves }
}

/// Rounded down, so that only full marks show as 100.
fn tenths(score: f64) -> f64 {
    (score * 10.0 + 1e-6).floor() / 10.0
}

/// Every exercise counts the same.
pub fn total(marks: &[WorkMark]) -> f64 {
    tenths(marks.iter().map(|mark| mark.score).sum::<f64>() / marks.len().max(1) as f64)
}

#[derive(Clone, Debug, PartialEq)]
pub struct StudentMark {
    pub file: String,
    pub hand_in: HandIn,
    pub exercises: Vec<WorkMark>,
}

impl StudentMark {
    pub fn score(&self) -> f64 {
        total(&self.exercises)
    }

    /// Those that the hand-in owns up to, and those that the replay has found.
    fn mistakes(&self) -> impl Iterator<Item = MistakeKind> {
        let owned =
            self.hand_in.work.iter().flat_map(|work| &work.mistakes).filter_map(|name| MistakeKind::named(name));
        owned.chain(self.exercises.iter().filter_map(|mark| mark.mistake))
    }

    fn notes(&self) -> String {
        let note = |(number, mark): (usize, &WorkMark)| {
            Some(format!("Exercise {number}: {}", mark.shortfall.as_ref()?.spelt_out()))
        };
        (1..).zip(&self.exercises).filter_map(note).collect::<Vec<_>>().join(" ")
    }
}

/// One kind of mistake, over the whole class.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Tally {
    pub kind: &'static str,
    pub students: usize,
    pub times: usize,
}

#[derive(Clone, Debug, Default)]
pub struct Marks {
    /// One for each student, in the order of their ids.
    pub students: Vec<StudentMark>,
    /// The files that were set aside, each with the reason.
    pub problems: Vec<(String, Error)>,
}

impl Marks {
    /// Of two hand-ins by one student, the better counts.
    pub fn add(&mut self, assignment: &Assignment, file: &str, bytes: Result<Vec<u8>>) {
        let mut mark = match bytes.and_then(|bytes| mark(assignment, file, &bytes)) {
            Ok(mark) => mark,
            Err(error) => return self.problems.push((file.to_owned(), error)),
        };
        let id = |mark: &StudentMark| mark.hand_in.student.to_lowercase();
        match self.students.binary_search_by_key(&id(&mark), id) {
            Err(place) => self.students.insert(place, mark),
            Ok(place) => {
                if mark.score() > self.students[place].score() {
                    std::mem::swap(&mut mark, &mut self.students[place]);
                }
                let (student, kept) = (quoted(&mark.hand_in.student), &self.students[place]);
                let error = error!(
                    Ambiguous,
                    "it repeats the student {student}; {} counts instead, with {} against {}",
                    quoted(&kept.file),
                    kept.score(),
                    mark.score()
                );
                self.problems.push((mark.file, error));
            }
        }
    }

    /// The commonest first.
    pub fn mistakes(&self) -> Vec<Tally> {
        let tally = |kind: MistakeKind| {
            let counts = self.students.iter().map(|student| student.mistakes().filter(|&made| made == kind).count());
            Tally {
                kind: kind.name(),
                students: counts.clone().filter(|&times| times > 0).count(),
                times: counts.sum(),
            }
        };
        let mut tallies: Vec<Tally> = MistakeKind::all().map(tally).filter(|tally| tally.times > 0).collect();
        tallies.sort_by_key(|tally| Reverse((tally.students, tally.times)));
        tallies
    }

    pub fn to_csv(&self, assignment: &Assignment) -> String {
        let numbered: Vec<String> =
            (1..=assignment.exercises.len()).map(|number| format!("exercise_{number}")).collect();
        let header = ["student", "score"]
            .into_iter()
            .chain(numbered.iter().map(String::as_str))
            .chain(["mistakes", "notes", "file"]);
        let mut csv = CsvWriter::new(&header.collect::<Vec<_>>());
        for mark in &self.students {
            let scores = [mark.score()]
                .into_iter()
                .chain(mark.exercises.iter().map(|each| each.score))
                .map(|score| score.to_string());
            let rest = [mark.mistakes().count().to_string(), mark.notes(), guarded(&mark.file).into()];
            csv.row([guarded(&mark.hand_in.student).into()].into_iter().chain(scores).chain(rest));
        }
        csv.finish()
    }

    #[cfg(feature = "cli")]
    pub fn to_json(&self) -> serde_json::Value {
        let student = |mark: &StudentMark| {
            let exercises: Vec<f64> = mark.exercises.iter().map(|each| each.score).collect();
            serde_json::json!({"student": mark.hand_in.student, "score": mark.score(), "exercises": exercises, "notes": mark.notes(), "file": mark.file})
        };
        let problem = |(file, error): &(String, Error)| serde_json::json!({"file": file, "reason": error.to_string()});
        serde_json::json!({
            "marks": self.students.iter().map(student).collect::<Vec<_>>(),
            "problems": self.problems.iter().map(problem).collect::<Vec<_>>(),
            "mistakes": self.mistakes(),
        })
    }
}

fn mark(assignment: &Assignment, file: &str, bytes: &[u8]) -> Result<StudentMark> {
    let hand_in = HandIn::read(bytes)?;
    if hand_in.assignment.as_ref().is_some_and(|id| *id != assignment.id()) {
        refuse!(Invalid, "it was handed in by {} for another assignment", quoted(&hand_in.student));
    }
    if hand_in.work.len() > assignment.exercises.len() {
        refuse!(
            Invalid,
            "it has {}, and this assignment has {}",
            count(hand_in.work.len(), "exercise"),
            assignment.exercises.len()
        );
    }
    let (set, blank) = (exercises(assignment, &hand_in.student)?, ExerciseWork::default());
    let exercises =
        set.iter().enumerate().map(|(index, exercise)| mark_work(exercise, hand_in.work.get(index).unwrap_or(&blank)));
    Ok(StudentMark { file: file.to_owned(), exercises: exercises.collect(), hand_in })
}
