//! An assignment as the page stores it: a lecturer's draft, or a student's work on it.

use serde::{Deserialize, Serialize};
use serde_json::value::RawValue;

use super::json;
use super::storable::Storable;
use crate::course::files::{Assignment, Costs, envelope};
use crate::error::Result;
use crate::formats::write::compact_json;
use crate::teaching::practice::Progress;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Coursework {
    pub assignment: Assignment,
    /// The id of the student whose work this is. A lecturer's draft has none.
    pub student: Option<String>,
    /// The list of students' ids that a lecturer has typed.
    pub ids: String,
    /// The student's attempt at each exercise.
    pub attempts: Vec<Attempt>,
    /// The index of the exercise that is open.
    pub current: usize,
    /// When it was stored, in seconds since 1970.
    pub time: u64,
}

/// A student's work on one exercise.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Attempt {
    pub progress: Progress,
    /// The moves that got furthest, if the student has since undone them or started over. Otherwise it is empty.
    #[serde(skip_serializing_if = "Vec::is_empty")]
    pub best: Vec<String>,
    /// What the student is charged for, in an assignment that charges. Undoing or starting over never lessens it.
    #[serde(skip_serializing_if = "Costs::is_empty")]
    pub costs: Costs,
}

impl Attempt {
    /// The moves that earn the mark.
    pub fn furthest_moves(&self) -> &[String] {
        if self.best.is_empty() { &self.progress.moves } else { &self.best }
    }
}

/// [`Coursework`] as it is written.
#[derive(Serialize, Deserialize)]
struct CourseworkFile {
    format: String,
    version: usize,
    /// A whole assignment file, which [`Assignment`] reads and writes.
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
        let is_newest = self.assignment.needs_newest_version();
        compact_json(&CourseworkFile {
            format: Self::FORMAT.to_owned(),
            version: if is_newest { envelope::VERSION } else { envelope::VERSION_WITHOUT_QUESTIONS },
            assignment: RawValue::from_string(self.assignment.write()).expect("an assignment is written as JSON"),
            student: self.student.clone(),
            ids: self.ids.clone(),
            attempts: self.attempts.clone(),
            current: self.current,
            time: self.time,
        })
    }

    pub fn read(text: &str) -> Result<Self> {
        envelope::top_object(text, Self::FORMAT, "stored assignment")?;
        let CourseworkFile { assignment, student, ids, attempts, current, time, .. } = json::parse(text)?;
        let (assignment, _notices) = Assignment::read(assignment.get().as_bytes())?;
        Ok(Self { assignment, student, ids, attempts, current, time })
    }
}

impl Storable for Coursework {
    const PREFIX: &str = "minflow/course/";

    fn read(text: &str) -> Result<Self> {
        Coursework::read(text)
    }

    fn write(&self) -> String {
        Coursework::write(self)
    }

    fn time(&self) -> u64 {
        self.time
    }

    fn stored_at(self, time: u64) -> Self {
        Self { time, ..self }
    }

    /// Even a draft that has not been edited has a seed of its own, which the marking will need.
    fn is_worth_keeping(&self) -> bool {
        true
    }

    fn is_same_work(&self, other: &Self) -> bool {
        self.assignment == other.assignment
            && self.student == other.student
            && self.ids == other.ids
            && self.attempts == other.attempts
    }
}
