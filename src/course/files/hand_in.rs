//! What a student hands in: the moves, from which the marks are worked out.
//!
//! This reads the file. Only the page writes one, in `page/assignment/hand_in.rs`.

use serde::Serialize;

use super::costs::Costs;
use super::envelope::{text_of, top_object};
use crate::error::{ErrorKind, Result, refuse};
use crate::formats::json::fields::Value;
use crate::teaching::judge::constructions::WrittenConstruction;
use crate::teaching::judge::follow_ups::WrittenFollowUp;
use crate::teaching::judge::reduction::WrittenAnswer;
use crate::teaching::trace::operation::Operation;

/// A student's id has at most this many characters.
const LONGEST_ID: usize = 200;

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct HandIn {
    pub student: String,
    /// The id of the assignment, if the file gives it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub assignment: Option<String>,
    /// The work on each exercise, in the order of the assignment.
    pub work: Vec<ExerciseWork>,
}

/// What a student hands in for one exercise.
#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct ExerciseWork {
    /// The answers that make a problem as stated into a plain network. They came with version 3.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub constructions: Vec<WrittenConstruction>,
    /// The answers that build phase 1's reduction. They came with version 2.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub reduction: Vec<WrittenAnswer>,
    pub moves: Vec<Operation>,
    /// The names of the nodes in the cut, or in the witness that no flow is feasible.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub cut: Vec<String>,
    /// The answers to the questions that follow the cut. They came with version 3.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub answers: Vec<WrittenFollowUp>,
    /// The kinds of mistake made on the way. Nothing proves them.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub mistakes: Vec<String>,
    /// This came with version 2, and is kept only for an assignment that charges for mistakes and hints.
    #[serde(skip_serializing_if = "Costs::is_empty")]
    pub costs: Costs,
}

impl HandIn {
    pub const FORMAT: &str = "minflow-hand-in";

    pub fn read(bytes: &[u8]) -> Result<Self> {
        let text = match text_of(bytes) {
            Ok(text) => text,
            // The error for a PDF or a picture advises how to make a network of it, which is no help here. Taken as
            // an empty text, such a file is refused below for not being a hand-in.
            Err(error) if error.kind() == ErrorKind::Unsupported => String::new(),
            Err(error) => return Err(error),
        };
        let top = top_object(&text, Self::FORMAT, "hand-in")?;
        top.require("work")?;
        Ok(Self {
            student: Self::check_student(&top.require("student")?.text()?)?,
            assignment: top.read(&["assignment"], Value::owned_text)?,
            work: top.list("work", "exercise", ExerciseWork::read)?.unwrap_or_default(),
        })
    }

    /// Refuses what cannot be a student's id. Otherwise it returns the id without the spaces around it.
    pub fn check_student(id: &str) -> Result<String> {
        let id = id.trim();
        if id.is_empty() {
            refuse!(Malformed, "the student's id is empty");
        }
        if id.chars().count() > LONGEST_ID {
            refuse!(TooLarge, "the student's id is longer than the limit of {LONGEST_ID} characters");
        }
        if id.contains(char::is_control) {
            refuse!(Malformed, "the student's id must be one line");
        }
        Ok(id.to_owned())
    }
}

impl ExerciseWork {
    fn read(value: Value) -> Result<Self> {
        let object = value.object()?;
        Ok(Self {
            constructions: object.list("constructions", "answer", read_construction)?.unwrap_or_default(),
            reduction: object.list("reduction", "answer", read_answer)?.unwrap_or_default(),
            moves: object.list("moves", "move", Operation::read)?.unwrap_or_default(),
            cut: object.list("cut", "node", Value::owned_text)?.unwrap_or_default(),
            answers: object.list("answers", "answer", read_follow_up)?.unwrap_or_default(),
            mistakes: object.list("mistakes", "mistake", Value::owned_text)?.unwrap_or_default(),
            costs: object.read(&["costs"], Costs::read)?.unwrap_or_default(),
        })
    }
}

fn read_construction(value: Value) -> Result<WrittenConstruction> {
    let object = value.object()?;
    Ok(WrittenConstruction {
        question: object.require("question")?.owned_text()?,
        of: object.read(&["of"], Value::owned_text)?.unwrap_or_default(),
        answer: object.read(&["answer"], Value::owned_text)?.unwrap_or_default(),
        nodes: object.list("nodes", "node", Value::owned_text)?.unwrap_or_default(),
    })
}

fn read_answer(value: Value) -> Result<WrittenAnswer> {
    let object = value.object()?;
    Ok(WrittenAnswer {
        question: object.require("question")?.owned_text()?,
        of: object.read(&["of"], Value::owned_text)?.unwrap_or_default(),
        answer: object.require("answer")?.owned_text()?,
    })
}

fn read_follow_up(value: Value) -> Result<WrittenFollowUp> {
    let object = value.object()?;
    Ok(WrittenFollowUp {
        question: object.require("question")?.text()?.parse()?,
        none: object.read(&["none"], Value::flag)?.unwrap_or_default(),
        nodes: object.list("nodes", "node", Value::owned_text)?.unwrap_or_default(),
        arc: object.read(&["arc"], Value::index)?,
        bound: object.read(&["bound"], Value::owned_text)?.unwrap_or_default(),
        amount: object.read(&["amount"], |value| value.text()?.parse())?,
    })
}
