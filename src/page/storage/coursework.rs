//! An assignment as the page stores it: a lecturer's draft, or a student's work on it.

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::link;
use crate::course::files::{Assignment, VERSION, open};
use crate::error::Result;
use crate::formats::fields;
use crate::formats::json_text::write_compact;
use crate::teaching::practice::Progress;

/// SCORM 1.2 keeps no more than this many characters for a student.
const MOST_SUSPENDED: usize = 4096;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Coursework {
    pub assignment: Assignment,
    /// A draft has none.
    pub student: Option<String>,
    /// The list of ids that a lecturer has typed.
    pub ids: String,
    /// One for each exercise.
    pub attempts: Vec<Attempt>,
    /// The exercise that is open.
    pub current: usize,
    /// When it was stored, in seconds since 1970.
    pub time: u64,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Attempt {
    pub progress: Progress,
    /// The moves that got furthest, once they have been undone or started over.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub best: Vec<String>,
}

#[derive(Serialize, Deserialize)]
struct CourseworkFile {
    format: String,
    version: usize,
    assignment: Box<RawValue>,
    student: Option<String>,
    ids: String,
    attempts: Vec<Attempt>,
    current: usize,
    time: u64,
}

impl Coursework {
    pub const FORMAT: &str = "minflow-coursework";

    pub fn write(&self) -> String {
        let Self { assignment, student, ids, attempts, current, time } = self.clone();
        let assignment = RawValue::from_string(assignment.write()).expect("it is JSON");
        write_compact(&CourseworkFile {
            format: Self::FORMAT.to_owned(),
            version: VERSION,
            assignment,
            student,
            ids,
            attempts,
            current,
            time,
        })
    }

    pub fn read(text: &str) -> Result<Self> {
        open(text, Self::FORMAT, "stored assignment")?;
        let CourseworkFile { assignment, student, ids, attempts, current, time, .. } = fields::parse(text)?;
        Ok(Self { assignment: Assignment::read(assignment.get().as_bytes())?.0, student, ids, attempts, current, time })
    }

    /// The attempts, short enough for a course system. If need be they lose their credits, then their mistakes, and
    /// last of all the ends of their moves.
    pub fn suspended(&self) -> String {
        let mut attempts = self.attempts.clone();
        for cut in 0.. {
            let packed = format!("{VERSION}.{}", link::pack(&write_compact(&attempts)));
            if packed.len() <= MOST_SUSPENDED {
                return packed;
            }
            for Attempt { progress, best } in &mut attempts {
                match cut {
                    0 => progress.results.clear(),
                    1 => progress.mistakes.clear(),
                    2 if !best.is_empty() => progress.moves = std::mem::take(best),
                    _ => progress.moves.truncate(progress.moves.len() * 9 / 10),
                }
            }
        }
        unreachable!("no moves at all will fit")
    }

    /// The attempts in what [`Self::suspended`] has given.
    pub fn resumed(suspended: &str) -> Option<Vec<Attempt>> {
        fields::parse(&link::unpack(suspended.strip_prefix("1.")?, crate::formats::Limits::PAGE).ok()?).ok()
    }
}
