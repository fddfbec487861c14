//! What a student hands in: the moves, from which the marks are worked out.

use serde::Serialize;

use super::{open, text_of};
use crate::error::{ErrorKind, Result, refuse};
use crate::formats::fields::{Value, list, owned};
use crate::teaching::trace::operation::Operation;

const LONGEST_ID: usize = 200;

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct HandIn {
    pub student: String,
    /// The assignment's id, where the file gives it.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub assignment: Option<String>,
    /// For each exercise in turn.
    pub work: Vec<ExerciseWork>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct ExerciseWork {
    pub moves: Vec<Operation>,
    /// The cut, or the witness.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub cut: Vec<String>,
    /// The kinds of mistake made on the way. Nothing proves them, so they never count towards a mark.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub mistakes: Vec<String>,
}

#[cfg(feature = "page")]
#[derive(Serialize)]
struct HandInFile<'a> {
    format: &'static str,
    version: usize,
    #[serde(flatten)]
    hand_in: &'a HandIn,
}

impl HandIn {
    pub const FORMAT: &str = "minflow-hand-in";

    pub fn read(bytes: &[u8]) -> Result<Self> {
        // A PDF or a picture would get advice on how to make a network of it.
        let text = text_of(bytes).or_else(|error| match error.kind() {
            ErrorKind::Unsupported => Ok(String::new()),
            _ => Err(error),
        })?;
        let top = open(&text, Self::FORMAT, "hand-in")?;
        let work = |item: Value| {
            let object = item.object()?;
            Ok(ExerciseWork {
                moves: list(&object, "moves", "move", Operation::read)?.unwrap_or_default(),
                cut: list(&object, "cut", "node", owned)?.unwrap_or_default(),
                mistakes: list(&object, "mistakes", "mistake", owned)?.unwrap_or_default(),
            })
        };
        top.require("work")?;
        Ok(Self {
            student: Self::check_student(&owned(top.require("student")?)?)?,
            assignment: top.read(&["assignment"], owned)?,
            work: list(&top, "work", "exercise", work)?.unwrap_or_default(),
        })
    }

    #[cfg(feature = "page")]
    pub fn write(&self) -> String {
        crate::formats::json_text::write_file(&HandInFile {
            format: Self::FORMAT,
            version: super::VERSION,
            hand_in: self,
        })
    }

    /// A student's id, without the spaces around it.
    pub fn check_student(id: &str) -> Result<String> {
        match id.trim() {
            "" => refuse!(Malformed, "the student's id is empty"),
            id if id.chars().count() > LONGEST_ID => {
                refuse!(TooLarge, "the student's id is longer than the limit of {LONGEST_ID} characters")
            }
            id if id.contains(char::is_control) => refuse!(Malformed, "the student's id must be one line"),
            id => Ok(id.to_owned()),
        }
    }
}
