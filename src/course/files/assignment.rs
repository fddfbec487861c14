//! The assignment that a lecturer sets for a class, and its file.

use std::rc::Rc;

use serde::Serialize;

use super::envelope::{VERSION, text_of, top_object};
use super::fingerprint::fingerprint;
use crate::error::{Result, refuse};
use crate::formats::json::fields::{Object, Value};
use crate::formats::json::network_file::NetworkFile;
use crate::formats::limits::Limits;
use crate::formats::unknown_keys::UnknownKeys;
use crate::formats::write::compact_json;
use crate::network::Network;
use crate::picture::arc_notation::ArcNotation;
use crate::solver::Options;
use crate::teaching::generate::Difficulty;

pub const MOST_EXERCISES: usize = 20;

/// The limits on a lecturer's own network, which students have to solve by hand.
pub const NETWORK_LIMITS: Limits = Limits { nodes: 40, arcs: 120, ..Limits::PAGE };

/// The keys that an assignment may have. Each inner list holds all the spellings of one key.
const ASSIGNMENT_KEYS: &[&[&str]] = &[&["format"], &["version"], &["title"], &["seed"], &["notation"], &["exercises"]];
const EXERCISE_KEYS: &[&[&str]] =
    &[&["goal"], &["algorithm"], &["start"], &["labels"], &["difficulty"], &["hints"], &["network"]];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Assignment {
    pub title: String,
    /// Each student's networks are generated from this number and the student's id.
    pub seed: u64,
    pub notation: ArcNotation,
    pub exercises: Vec<ExerciseSpec>,
}

/// What the lecturer has chosen for one exercise.
#[derive(Clone, Debug, PartialEq)]
pub struct ExerciseSpec {
    pub options: Options,
    pub difficulty: Difficulty,
    pub has_hints: bool,
    /// The lecturer's own network, which every student gets. Without one, each student gets a generated network.
    pub network: Option<Rc<Network>>,
}

impl Default for ExerciseSpec {
    fn default() -> Self {
        Self { options: Options::default(), difficulty: Difficulty::Medium, has_hints: true, network: None }
    }
}

/// An [`Assignment`] as it is written.
#[derive(Serialize)]
struct AssignmentFile<'a> {
    format: &'static str,
    version: usize,
    title: &'a str,
    seed: u64,
    notation: String,
    exercises: Vec<ExerciseFile<'a>>,
}

/// An [`ExerciseSpec`] as it is written.
#[derive(Serialize)]
struct ExerciseFile<'a> {
    goal: String,
    algorithm: String,
    #[serde(skip_serializing_if = "Option::is_none")]
    start: Option<String>,
    labels: String,
    difficulty: String,
    hints: bool,
    #[serde(skip_serializing_if = "Option::is_none")]
    network: Option<NetworkFile<'a>>,
}

impl Assignment {
    pub const FORMAT: &str = "minflow-assignment";

    /// Returns the assignment, and notices about anything in the file that was ignored.
    pub fn read(bytes: &[u8]) -> Result<(Self, Vec<String>)> {
        let text = text_of(bytes)?;
        let top = top_object(&text, Self::FORMAT, "assignment")?;
        let mut unknown = UnknownKeys::default();
        top.check(ASSIGNMENT_KEYS, &mut unknown)?;

        let exercises = top.list("exercises", "exercise", |item| ExerciseSpec::read(&item.object()?, &mut unknown))?;
        let exercises = exercises.unwrap_or_default();
        if exercises.is_empty() || exercises.len() > MOST_EXERCISES {
            refuse!(Invalid, "an assignment must have from 1 to {MOST_EXERCISES} exercises");
        }
        let assignment = Self {
            title: top.read(&["title"], Value::owned_text)?.unwrap_or_default(),
            seed: top.read(&["seed"], read_seed)?.unwrap_or_default(),
            notation: top.read(&["notation"], |value| value.text()?.parse())?.unwrap_or_default(),
            exercises,
        };
        let notices = unknown.notice().into_iter().collect();
        Ok((assignment, notices))
    }

    pub fn write(&self) -> String {
        compact_json(&AssignmentFile {
            format: Self::FORMAT,
            version: VERSION,
            title: &self.title,
            seed: self.seed,
            notation: self.notation.to_string(),
            exercises: self.exercises.iter().map(ExerciseSpec::to_file).collect(),
        })
    }

    pub fn title_or_default(&self) -> &str {
        if self.title.trim().is_empty() { "Homework" } else { &self.title }
    }

    /// An id that differs between assignments that set different work. The title, the notation and the hints do not
    /// affect it. Hand-ins hold it, so the text that is hashed here must never change.
    pub fn id(&self) -> String {
        let mut work = self.seed.to_string();
        for spec in &self.exercises {
            let Options { goal, algorithm, labels, .. } = spec.options;
            work += &format!(";{goal} {algorithm} {labels} {}", spec.difficulty);
            if let Some(network) = &spec.network {
                for arc in &network.arcs {
                    work += &format!(" {} {} {}", arc.from.0, arc.to.0, arc.bounds_text());
                }
            }
        }
        format!("{:016x}", fingerprint(&work))
    }
}

impl ExerciseSpec {
    fn read(object: &Object, unknown: &mut UnknownKeys) -> Result<Self> {
        object.check(EXERCISE_KEYS, unknown)?;
        let default = Self::default();
        Ok(Self {
            options: read_options(object)?,
            difficulty: object.read(&["difficulty"], |value| value.text()?.parse())?.unwrap_or(default.difficulty),
            has_hints: object.read(&["hints"], Value::flag)?.unwrap_or(default.has_hints),
            network: object.read(&["network"], read_network)?,
        })
    }

    fn to_file(&self) -> ExerciseFile<'_> {
        ExerciseFile {
            goal: self.options.goal.to_string(),
            algorithm: self.options.algorithm.to_string(),
            start: self.options.start.map(|start| start.to_string()),
            labels: self.options.labels.to_string(),
            difficulty: self.difficulty.to_string(),
            hints: self.has_hints,
            network: self.network.as_deref().map(NetworkFile::new),
        }
    }
}

fn read_seed(value: Value) -> Result<u64> {
    let Ok(seed) = value.text()?.parse() else { refuse!(Malformed, "expected a whole number, 0 or more") };
    Ok(seed)
}

fn read_options(exercise: &Object) -> Result<Options> {
    let algorithm = exercise.read(&["algorithm"], Value::owned_text)?;
    let start = exercise.read(&["start"], Value::owned_text)?;
    let options = Options::named(algorithm.as_deref(), start.as_deref(), None)?;
    let goal = exercise.read(&["goal"], Value::owned_text)?;
    let labels = exercise.read(&["labels"], Value::owned_text)?;
    options.and_named(goal.as_deref(), labels.as_deref())
}

fn read_network(value: Value) -> Result<Rc<Network>> {
    let network = value.object()?.network(NETWORK_LIMITS)?;
    Ok(Rc::new(network))
}
