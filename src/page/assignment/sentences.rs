//! What a student is told about an assignment.

use crate::teaching::{Prose, prose};
use crate::words::count;

/// Shown with the field for the student's id.
pub fn welcome(exercises: usize) -> String {
    format!(
        "This assignment has {}. They are made from your id, so type it exactly. Your work is kept in this browser. \
         At the end, save a hand-in file and send it to your lecturer.",
        count(exercises, "exercise")
    )
}

pub fn exercise_label(number: usize, is_finished: bool) -> String {
    if is_finished { format!("Exercise {number} ✓") } else { format!("Exercise {number}") }
}

/// `is_reported` says whether the score goes to a course system.
pub fn score(student: &str, score: f64, is_reported: bool) -> Prose {
    let reported = if is_reported { ", reported" } else { "" };
    format!("{}: ⟦{score}⟧ of ⟦100⟧{reported}", prose::name(student)).into()
}

/// Shown when the hand-in has been saved.
pub fn advice_on_hand_in(finished: usize, exercises: usize) -> String {
    format!(
        "the hand-in is among your downloads, with {finished} of {} finished; send that file to your lecturer",
        count(exercises, "exercise")
    )
}
