//! The student's side of a course: an assignment being done.

use std::rc::Rc;

use crate::course::files::{Assignment, ExerciseWork, HandIn};
use crate::course::marking::{self, WorkMark};
use crate::course::{self, SetExercise};
use crate::error::Result;
pub use crate::page::storage::course_system::CourseSystem;
use crate::page::storage::course_system::{self, CourseReport};
use crate::page::storage::coursework::{Attempt, Coursework};
use crate::page::storage::saved::SavedWork;
use crate::teaching::practice::Progress;
use crate::words::count;

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum AssignmentAction {
    TypeId(String),
    Begin,
    /// Goes back to typing an id.
    ChangeStudent,
    GoTo(usize),
    Leave,
}

pub struct AssignmentState {
    work: Coursework,
    typed_id: String,
    /// These two are empty until the student is known.
    exercises: Vec<SetExercise>,
    marks: Vec<WorkMark>,
    /// What was open before, to go back to.
    before: SavedWork,
    course_system: Option<Rc<dyn CourseSystem>>,
}

impl AssignmentState {
    pub fn new(assignment: Assignment, before: SavedWork, course_system: Option<Rc<dyn CourseSystem>>) -> Self {
        let work = Coursework { assignment, ..Coursework::default() };
        Self { work, typed_id: String::new(), exercises: Vec::new(), marks: Vec::new(), before, course_system }
    }

    pub fn work(&self) -> &Coursework {
        &self.work
    }

    pub fn typed_id(&self) -> &str {
        &self.typed_id
    }

    pub fn marks(&self) -> &[WorkMark] {
        &self.marks
    }

    pub fn before(&self) -> &SavedWork {
        &self.before
    }

    pub fn is_reported(&self) -> bool {
        self.course_system.is_some()
    }

    /// The exercise that is open, and the progress on it.
    pub fn current(&self) -> Option<(&SetExercise, &Progress)> {
        Some((self.exercises.get(self.work.current)?, &self.work.attempts[self.work.current].progress))
    }

    pub fn type_id(&mut self, id: String) {
        self.typed_id = id;
    }

    pub fn forget_student(&mut self) {
        self.typed_id = self.work.student.take().unwrap_or_default();
        (self.exercises, self.marks) = Default::default();
    }

    /// Sets the exercises of `student`. Of the `stored` work and the course system's, each goes on from the further.
    pub fn begin(&mut self, student: &str, stored: Option<Coursework>) -> Result<()> {
        let student = HandIn::check_student(student)?;
        self.exercises = course::exercises(&self.work.assignment, &student)?;
        let suspended = self
            .course_system
            .as_ref()
            .and_then(|system| Coursework::resumed(&system.get(course_system::SUSPEND_DATA)));
        let (stored, suspended) = (stored.unwrap_or_default(), suspended.unwrap_or_default());
        let further = |(index, exercise): (usize, &SetExercise)| {
            let [here, there] =
                [&stored.attempts, &suspended].map(|attempts| attempts.get(index).cloned().unwrap_or_default());
            if mark(exercise, &there).score > mark(exercise, &here).score || here.progress.is_empty() {
                there
            } else {
                here
            }
        };
        self.work.attempts = self.exercises.iter().enumerate().map(further).collect();
        self.marks =
            self.exercises.iter().zip(&self.work.attempts).map(|(exercise, attempt)| mark(exercise, attempt)).collect();
        let unfinished = self.marks.iter().position(|mark| mark.shortfall.is_some()).unwrap_or(0);
        self.work.current =
            if stored.student.is_some() { stored.current.min(self.exercises.len() - 1) } else { unfinished };
        self.work.student = Some(student);
        Ok(())
    }

    pub fn go_to(&mut self, exercise: usize) {
        self.work.current = exercise.min(self.exercises.len().saturating_sub(1));
    }

    /// Takes the `progress` on the open exercise, and says whether that is news.
    pub fn record(&mut self, progress: &Progress) -> bool {
        let index = self.work.current;
        let Some((exercise, attempt)) = self.exercises.get(index).zip(self.work.attempts.get_mut(index)) else {
            return false;
        };
        if attempt.progress == *progress {
            return false;
        }
        let best = if attempt.best.is_empty() { attempt.progress.moves.clone() } else { attempt.best.clone() };
        *attempt = Attempt { progress: progress.clone(), best: Vec::new() };
        match mark(exercise, attempt) {
            now if now.score >= self.marks[index].score => self.marks[index] = now,
            _ => attempt.best = best,
        }
        true
    }

    /// Tells the course system, if there is one, and says whether all is well.
    pub fn report(&self) -> bool {
        let is_complete = self.marks.iter().all(|mark| mark.shortfall.is_none());
        self.course_system.as_ref().is_none_or(|system| {
            let report =
                CourseReport { suspend_data: self.work.suspended(), score: marking::total(&self.marks), is_complete };
            report.send_to(system.as_ref())
        })
    }

    pub fn advice_on_hand_in(&self) -> String {
        let finished = self.marks.iter().filter(|mark| mark.shortfall.is_none()).count();
        format!(
            "the hand-in is among your downloads, with {finished} of {} finished; send that file to your lecturer",
            count(self.marks.len(), "exercise")
        )
    }

    pub fn hand_in(&self) -> HandIn {
        HandIn {
            student: self.work.student.clone().unwrap_or_default(),
            assignment: Some(self.work.assignment.id()),
            work: self
                .exercises
                .iter()
                .zip(&self.work.attempts)
                .map(|(exercise, attempt)| written(exercise, attempt))
                .collect(),
        }
    }
}

/// The moves that got furthest, with all the mistakes.
fn written(exercise: &SetExercise, Attempt { progress, best }: &Attempt) -> ExerciseWork {
    let moves = if best.is_empty() { &progress.moves } else { best }.clone();
    let practice = exercise.practice(&Progress { moves, ..Progress::default() });
    ExerciseWork { moves: practice.operations(), cut: practice.set_names(), mistakes: progress.mistakes.clone() }
}

fn mark(exercise: &SetExercise, attempt: &Attempt) -> WorkMark {
    marking::mark_work(exercise, &written(exercise, attempt))
}
