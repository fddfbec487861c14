//! Which attempt a course system has opened, and what work it goes on from.
//!
//! The course system's record decides. The browser's copy is used only if it has the same token, or if the course
//! system has no record because no commit has ever succeeded. `cmi.core.entry` is of no help, since Moodle leaves it as
//! it was when the frame is reloaded, and a failed first commit leaves it at `ab-initio`.

use crate::course::SetExercise;
use crate::page::storage::browser_copy::{BrowserCopies, BrowserCopy};
use crate::page::storage::course_record::{CourseRecord, ExerciseRecord};
use crate::page::storage::course_report::CourseReport;
use crate::page::storage::coursework::Attempt;
use crate::page::storage::suspend_data::SuspendData;
use crate::teaching::practice::{Practice, Progress};

/// Two tabs that are opened together both find no record. An attempt without work that was opened no more than this
/// many seconds ago is therefore taken to be the same one.
const OPENED_TOGETHER: u64 = 60;

/// The course system's record, for the exercises that are set now.
pub struct Resumed {
    pub record: CourseRecord,
    /// Whether the course system has work on other exercises, of which only the score is kept.
    pub is_replaced: bool,
}

/// Fills the `blank` record of the `exercises` from what the course system `holds`. The token stays empty if the
/// course system has none.
pub fn resume(blank: CourseRecord, exercises: &[SetExercise], holds: &CourseReport) -> Resumed {
    let mut record = blank;
    record.raise_to(holds.score, holds.is_complete);
    let is_replaced = match SuspendData::read(&holds.suspend_data) {
        SuspendData::Empty => false,
        SuspendData::Record(held) => {
            record.token.clone_from(&held.token);
            record.raise_to(held.score, held.is_complete);
            let is_for_these = record.has_same_exercises(&held);
            if is_for_these {
                record.exercises = held.exercises;
            }
            !is_for_these
        }
        SuspendData::Unnamed(attempts) if were_made_on(exercises, &attempts) => {
            let unmarked = |attempt| ExerciseRecord { attempt, ..ExerciseRecord::default() };
            record.exercises = attempts.into_iter().map(unmarked).collect();
            false
        }
        SuspendData::Unnamed(_) | SuspendData::Unreadable => true,
    };
    Resumed { record, is_replaced }
}

/// The token for an attempt in which the course system has none, but has this `suspend_data`.
pub fn missing_token(copies: &BrowserCopies, suspend_data: &str, now: u64) -> String {
    if !suspend_data.trim().is_empty() {
        return copies.token_for(suspend_data);
    }
    match copies.latest() {
        Some(latest) if may_be_unknown_to_course_system(&latest, now) => latest.record.token,
        _ => copies.new_token(),
    }
}

/// If this is not so, a course system without a record has begun a new attempt, or has had the old one deleted.
fn may_be_unknown_to_course_system(copy: &BrowserCopy, now: u64) -> bool {
    let is_just_opened = !copy.record.has_work() && now.saturating_sub(copy.opened) <= OPENED_TOGETHER;
    copy.accepted.is_none() || is_just_opened
}

/// Attempts that do not name their assignment are taken to be for these `exercises` if all their moves are legal there.
fn were_made_on(exercises: &[SetExercise], attempts: &[Attempt]) -> bool {
    let fits = |(exercise, attempt): (&SetExercise, &Attempt)| {
        are_all_legal(exercise, &attempt.progress.moves) && are_all_legal(exercise, &attempt.best)
    };
    exercises.len() == attempts.len() && exercises.iter().zip(attempts).all(fits)
}

fn are_all_legal(exercise: &SetExercise, moves: &[String]) -> bool {
    let replayed = Practice::new(&exercise.stated, &exercise.start, exercise.options, &Progress::of_moves(moves));
    replayed.is_ok_and(|practice| practice.progress().moves.len() >= moves.len())
}
