//! The assignment that a lecturer sets for a class, and its file.

use std::rc::Rc;

use serde::Serialize;

use super::envelope::{VERSION, VERSION_WITHOUT_QUESTIONS, text_of, top_object};
use super::scoring::Scoring;
use super::version::AssignmentVersion;
use crate::error::{Result, refuse};
use crate::formats::json::fields::{Object, Value};
use crate::formats::json::network_file::NetworkFile;
use crate::formats::limits::Limits;
use crate::formats::unknown_keys::UnknownKeys;
use crate::formats::write::compact_json;
use crate::network::Network;
use crate::picture::arc_notation::ArcNotation;
use crate::solver::{Goal, Options};
use crate::teaching::generate::Difficulty;
use crate::teaching::judge::follow_ups::FollowUp;

pub const MOST_EXERCISES: usize = 20;

/// The limits on a lecturer's own network, which students have to solve by hand.
pub const NETWORK_LIMITS: Limits = Limits { nodes: 40, arcs: 120, ..Limits::PAGE };

/// The keys that an assignment may have. Each inner list holds all the spellings of one key.
const ASSIGNMENT_KEYS: &[&[&str]] = &[&["format"], &["version"], &["title"], &["seed"], &["notation"], &["exercises"]];
const EXERCISE_KEYS: &[&[&str]] =
    &[&["goal"], &["algorithm"], &["start"], &["labels"], &["difficulty"], &["hints"], &["network"], QUESTIONS_KEY];
/// The keys that version 2 adds to an assignment, and to an exercise.
const SCORING_KEY: &[&str] = &["scoring"];
const PLAIN_KEY: &[&str] = &["plain"];
/// The key that version 3 adds to an exercise.
const QUESTIONS_KEY: &[&str] = &["questions"];

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Assignment {
    pub version: AssignmentVersion,
    pub title: String,
    /// Each student's networks are generated from this number and the student's id.
    pub seed: u64,
    pub notation: ArcNotation,
    pub scoring: Scoring,
    pub exercises: Vec<ExerciseSpec>,
}

/// What the lecturer has chosen for one exercise.
#[derive(Clone, Debug, PartialEq)]
pub struct ExerciseSpec {
    pub options: Options,
    pub difficulty: Difficulty,
    pub has_hints: bool,
    /// Whether a generated maximum is to have capacities only, and to start from zero flow. See [`Self::is_plain`].
    pub plain: bool,
    /// The questions that follow a minimum or a maximum, in order and each once.
    pub questions: Vec<FollowUp>,
    /// The lecturer's own network, which every student gets. Without one, each student gets a generated network.
    pub network: Option<Rc<Network>>,
}

impl Default for ExerciseSpec {
    fn default() -> Self {
        Self {
            options: Options::default(),
            difficulty: Difficulty::Medium,
            has_hints: true,
            plain: false,
            questions: Vec::new(),
            network: None,
        }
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
    #[serde(skip_serializing_if = "Option::is_none")]
    scoring: Option<String>,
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
    #[serde(skip_serializing_if = "std::ops::Not::not")]
    plain: bool,
    #[serde(skip_serializing_if = "Vec::is_empty")]
    questions: Vec<String>,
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
        let version = read_version(&top)?;
        check_keys(&top, ASSIGNMENT_KEYS, SCORING_KEY, version, &mut unknown)?;

        let exercises =
            top.list("exercises", "exercise", |item| ExerciseSpec::read(&item.object()?, version, &mut unknown))?;
        let exercises = exercises.unwrap_or_default();
        if exercises.is_empty() || exercises.len() > MOST_EXERCISES {
            refuse!(Invalid, "an assignment must have from 1 to {MOST_EXERCISES} exercises");
        }
        let assignment = Self {
            version,
            title: top.read(&["title"], Value::owned_text)?.unwrap_or_default(),
            seed: top.read(&["seed"], read_seed)?.unwrap_or_default(),
            notation: top.read(&["notation"], |value| value.text()?.parse())?.unwrap_or_default(),
            scoring: top.read(SCORING_KEY, |value| value.text()?.parse())?.unwrap_or_default(),
            exercises,
        };
        let number = top.read(&["version"], Value::index)?.unwrap_or(1);
        if assignment.has_questions() && number <= VERSION_WITHOUT_QUESTIONS {
            refuse!(Invalid, "\"questions\" needs \"version\": 3");
        }
        if assignment.has_constructions() && number <= VERSION_WITHOUT_QUESTIONS {
            refuse!(Invalid, "a network that is not plain needs \"version\": 3 on the assignment");
        }
        let notices = unknown.notice().into_iter().collect();
        Ok((assignment, notices))
    }

    pub fn write(&self) -> String {
        compact_json(&AssignmentFile {
            format: Self::FORMAT,
            version: if self.needs_newest_version() { VERSION } else { self.version.number() },
            title: &self.title,
            seed: self.seed,
            notation: self.notation.to_string(),
            scoring: (self.version != AssignmentVersion::One).then(|| self.scoring.to_string()),
            exercises: self.exercises.iter().map(ExerciseSpec::to_file).collect(),
        })
    }

    /// Whether it sets anything that a file of version 2 cannot hold.
    pub fn needs_newest_version(&self) -> bool {
        self.has_questions() || self.has_constructions()
    }

    fn has_constructions(&self) -> bool {
        self.exercises.iter().filter_map(|spec| spec.network.as_ref()).any(|network| !network.is_plain())
    }

    pub fn has_questions(&self) -> bool {
        self.exercises.iter().any(|spec| !spec.questions.is_empty())
    }

    pub fn title_or_default(&self) -> &str {
        if self.title.trim().is_empty() { "Homework" } else { &self.title }
    }
}

impl ExerciseSpec {
    /// Whether the exercise is a plain one. The choice of `plain` means something only for a generated maximum.
    pub fn is_plain(&self) -> bool {
        self.plain && self.options.goal == Goal::Maximum && self.network.is_none()
    }

    fn read(object: &Object, version: AssignmentVersion, unknown: &mut UnknownKeys) -> Result<Self> {
        check_keys(object, EXERCISE_KEYS, PLAIN_KEY, version, unknown)?;
        let default = Self::default();
        let options = read_options(object)?;
        Ok(Self {
            options,
            questions: read_questions(object, options.goal)?,
            difficulty: object.read(&["difficulty"], |value| value.text()?.parse())?.unwrap_or(default.difficulty),
            has_hints: object.read(&["hints"], Value::flag)?.unwrap_or(default.has_hints),
            plain: object.read(PLAIN_KEY, Value::flag)?.unwrap_or(default.plain),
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
            plain: self.plain,
            questions: self.questions.iter().map(FollowUp::to_string).collect(),
            network: self.network.as_deref().map(NetworkFile::new),
        }
    }
}

/// A file that names no version is of version 1.
fn read_version(top: &Object) -> Result<AssignmentVersion> {
    let is_first = top.read(&["version"], Value::index)?.is_none_or(|number| number == 1);
    Ok(if is_first { AssignmentVersion::One } else { AssignmentVersion::Two })
}

/// Notes the keys of `object` that are not among the `keys`, nor the `new_key` of version 2. Version 1 is refused with
/// the new key, since ignoring it would give other marks than the lecturer means.
fn check_keys(
    object: &Object,
    keys: &[&[&str]],
    new_key: &[&str],
    version: AssignmentVersion,
    unknown: &mut UnknownKeys,
) -> Result<()> {
    if version == AssignmentVersion::One && object.read(new_key, |_| Ok(()))?.is_some() {
        refuse!(Invalid, "\"{}\" needs \"version\": 2", new_key[0]);
    }
    object.check(&[keys, &[new_key]].concat(), unknown)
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

fn read_questions(exercise: &Object, goal: Goal) -> Result<Vec<FollowUp>> {
    let mut questions: Vec<FollowUp> =
        exercise.list("questions", "question", |value| value.text()?.parse())?.unwrap_or_default();
    if goal == Goal::Feasible && !questions.is_empty() {
        refuse!(Invalid, "\"questions\" needs the goal of a minimum or a maximum");
    }
    questions.sort();
    questions.dedup();
    Ok(questions)
}

fn read_network(value: Value) -> Result<Rc<Network>> {
    let network = value.object()?.network(NETWORK_LIMITS)?;
    Ok(Rc::new(network))
}
