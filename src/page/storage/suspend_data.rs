//! A student's work as SCORM suspend data: a short text that a course system keeps between visits.
//!
//! The text is a version, a full stop, and packed JSON. Version 2 holds a [`CourseRecord`]. Version 3 is the same, with
//! constructions and answers to questions among its moves. Version 1 held only a list of attempts.

use super::course_record::{CourseRecord, ExerciseRecord};
use super::course_report::PADDING;
use super::coursework::Attempt;
use super::json;
use super::packing::{pack, unpack};
use crate::formats::limits::Limits;
use crate::formats::write::compact_json;
use crate::teaching::practice::Progress;

/// SCORM 1.2 keeps no more than 4,096 characters for a student, and the padding must also fit.
const MOST_CHARACTERS: usize = 4096 - PADDING.len();

/// The ways to shorten an exercise's record, from the least loss to the greatest. None of them touches its mark or
/// what its mistakes and hints cost.
const SHORTENINGS: [fn(&mut ExerciseRecord); 5] =
    [drop_credits, drop_mistakes, keep_only_furthest_moves, trim_finished_moves, trim_moves];

#[derive(Debug, PartialEq)]
pub enum SuspendData {
    /// Nothing has been committed in this attempt.
    Empty,
    /// The attempts of version 1, which does not say what assignment they are for.
    Unnamed(Vec<Attempt>),
    Record(CourseRecord),
    /// The text is damaged, or is another package's.
    Unreadable,
}

impl SuspendData {
    pub fn read(text: &str) -> Self {
        if text.trim().is_empty() {
            return Self::Empty;
        }
        let Some((version, packed)) = text.trim().split_once('.') else { return Self::Unreadable };
        let Ok(unpacked) = unpack(packed, Limits::PAGE) else { return Self::Unreadable };
        match version {
            "1" => json::parse(&unpacked).map_or(Self::Unreadable, Self::Unnamed),
            "2" | "3" => json::parse(&unpacked).map_or(Self::Unreadable, Self::Record),
            _ => Self::Unreadable,
        }
    }
}

impl CourseRecord {
    /// The record as suspend data, shortened until it fits.
    pub fn to_suspend_data(&self) -> String {
        let mut record = self.clone();
        let mut data = record.packed();
        for shorten in SHORTENINGS {
            while data.len() > MOST_CHARACTERS {
                let before = record.exercises.clone();
                record.exercises.iter_mut().for_each(shorten);
                if record.exercises == before {
                    break;
                }
                data = record.packed();
            }
        }
        data
    }

    fn packed(&self) -> String {
        let goes_beyond_run = self.exercises.iter().any(|ExerciseRecord { attempt, .. }| {
            Progress::goes_beyond_run(&attempt.progress.moves) || Progress::goes_beyond_run(&attempt.best)
        });
        let version = if goes_beyond_run { 3 } else { 2 };
        format!("{version}.{}", pack(&compact_json(self)))
    }
}

fn drop_credits(exercise: &mut ExerciseRecord) {
    exercise.attempt.progress.results.clear();
}

fn drop_mistakes(exercise: &mut ExerciseRecord) {
    exercise.attempt.progress.mistakes.clear();
}

fn keep_only_furthest_moves(exercise: &mut ExerciseRecord) {
    let attempt = &mut exercise.attempt;
    if !attempt.best.is_empty() {
        let furthest = Progress::of_moves(&std::mem::take(&mut attempt.best));
        attempt.progress = Progress { hints: attempt.progress.hints, ..furthest };
    }
}

/// The student has no need to go on from the moves of a finished exercise, so they are the first to be lost.
fn trim_finished_moves(exercise: &mut ExerciseRecord) {
    if exercise.is_finished {
        trim_moves(exercise);
    }
}

fn trim_moves(exercise: &mut ExerciseRecord) {
    let progress = &mut exercise.attempt.progress;
    progress.moves.truncate(progress.moves.len() * 9 / 10);
    progress.answer = None;
}
