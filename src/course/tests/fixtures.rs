//! The assignments and files that these tests start from.

use crate::course::files::{Assignment, ExerciseSpec};
use crate::course::{SetExercise, exercises};
use crate::solver::{Algorithm, Goal, Options};
use crate::teaching::generate::Difficulty;

/// A file under `tests/frozen`.
pub fn frozen(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/frozen/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

/// An assignment of one generated exercise.
pub fn assignment(goal: Goal, algorithm: Algorithm, difficulty: Difficulty) -> Assignment {
    let options = Options::default().algorithm(algorithm).turned_to(goal);
    let exercises = vec![ExerciseSpec { options, difficulty, ..ExerciseSpec::default() }];
    Assignment { seed: 5, exercises, ..Assignment::default() }
}

pub fn first_exercise(assignment: &Assignment, student: &str) -> SetExercise {
    exercises(assignment, student).unwrap().remove(0)
}
