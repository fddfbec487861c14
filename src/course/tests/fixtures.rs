//! The assignments and files that these tests start from.

use std::rc::Rc;

use crate::course::files::{Assignment, AssignmentVersion, ExerciseSpec, ExerciseWork};
use crate::course::marking::{Marks, StudentMark};
use crate::course::{SetExercise, exercises};
use crate::error::Result;
use crate::network::Network;
use crate::solver::{Algorithm, Goal, Options};
use crate::teaching::generate::Difficulty;
use crate::teaching::practice::{HelpLevel, Practice, Progress, Reply};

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

/// An assignment of one exercise on the lecturer's own `network`.
pub fn of_own_network(version: AssignmentVersion, network: Network, goal: Goal) -> Assignment {
    let mut assignment = Assignment { version, ..assignment(goal, Algorithm::Fifo, Difficulty::Easy) };
    assignment.exercises[0].network = Some(Rc::new(network));
    assignment
}

/// The solver's own moves, and its cut.
pub fn solvers_work(exercise: &SetExercise) -> ExerciseWork {
    let practice = Practice::new(&exercise.stated, &exercise.start, exercise.options, &Progress::default());
    let mut practice = practice.unwrap().with_help_level(HelpLevel::All);
    while !practice.is_finished() {
        practice.reply(if practice.is_asking() { Reply::ShowMe } else { Reply::GoOn });
    }
    ExerciseWork {
        constructions: practice.construction_answers(),
        moves: practice.operations(),
        cut: practice.set_names(),
        reduction: practice.reduction_answers(),
        ..ExerciseWork::default()
    }
}

/// The mark of a hand-in's file, or the reason why it is not counted.
pub fn mark_file(assignment: &Assignment, bytes: &[u8]) -> Result<StudentMark> {
    let mut marks = Marks::default();
    marks.add(assignment, "f", Ok(bytes.to_vec()));
    marks.students.pop().ok_or_else(|| marks.rejected.remove(0).reason)
}
