//! What a lecturer sets for a class.

use std::rc::Rc;

use serde::Serialize;

use super::{VERSION, fingerprint, open, text_of};
use crate::error::{Result, refuse};
use crate::formats::draft::Draft;
use crate::formats::fields::{Object, UnknownKeys, Value, list, owned};
use crate::formats::json::{self, NetworkFile};
use crate::formats::json_text::write_compact;
use crate::formats::{Limits, ReadOptions};
use crate::network::Network;
use crate::picture::arc_notation::ArcNotation;
use crate::solver::Options;
use crate::teaching::generate::Difficulty;

pub const MOST_EXERCISES: usize = 20;
/// A network that is solved by hand.
const LIMITS: Limits = Limits { nodes: 40, arcs: 120, ..Limits::PAGE };

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Assignment {
    pub title: String,
    pub seed: u64,
    pub notation: ArcNotation,
    pub exercises: Vec<ExerciseSpec>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct ExerciseSpec {
    pub options: Options,
    pub difficulty: Difficulty,
    pub has_hints: bool,
    /// The same for every student. Without it, each gets a generated one.
    pub network: Option<Rc<Network>>,
}

impl Default for ExerciseSpec {
    fn default() -> Self {
        Self { options: Options::default(), difficulty: Difficulty::Medium, has_hints: true, network: None }
    }
}

#[derive(Serialize)]
struct AssignmentFile<'a> {
    format: &'static str,
    version: usize,
    title: &'a str,
    seed: u64,
    notation: String,
    exercises: Vec<ExerciseFile<'a>>,
}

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

    /// With notices of what was ignored.
    pub fn read(bytes: &[u8]) -> Result<(Self, Vec<String>)> {
        let (text, mut unknown) = (text_of(bytes)?, UnknownKeys::default());
        let top = open(&text, Self::FORMAT, "assignment")?;
        top.check(&[&["format"], &["version"], &["title"], &["seed"], &["notation"], &["exercises"]], &mut unknown)?;
        let exercises = list(&top, "exercises", "exercise", |item| ExerciseSpec::read(&item.object()?, &mut unknown))?;
        let Some(exercises) = exercises.filter(|exercises| (1..=MOST_EXERCISES).contains(&exercises.len())) else {
            refuse!(Invalid, "an assignment must have from 1 to {MOST_EXERCISES} exercises");
        };
        let seed =
            |value: Value| value.text()?.parse().or_else(|_| refuse!(Malformed, "expected a whole number, 0 or more"));
        let assignment = Self {
            title: top.read(&["title"], owned)?.unwrap_or_default(),
            seed: top.read(&["seed"], seed)?.unwrap_or_default(),
            notation: top.read(&["notation"], |value| value.text()?.parse())?.unwrap_or_default(),
            exercises,
        };
        Ok((assignment, unknown.notice().into_iter().collect()))
    }

    pub fn write(&self) -> String {
        write_compact(&AssignmentFile {
            format: Self::FORMAT,
            version: VERSION,
            title: &self.title,
            seed: self.seed,
            notation: self.notation.to_string(),
            exercises: self.exercises.iter().map(ExerciseSpec::file).collect(),
        })
    }

    pub fn title_or_default(&self) -> &str {
        if self.title.trim().is_empty() { "Homework" } else { &self.title }
    }

    /// Differs between assignments that set different work, whatever they are called and however they look.
    pub fn id(&self) -> String {
        let of_exercise = |spec: &ExerciseSpec| {
            let Options { goal, algorithm, labels, .. } = spec.options;
            let arcs = spec.network.iter().flat_map(|network| &network.arcs);
            let arcs: String = arcs.map(|arc| format!(" {} {} {}", arc.from.0, arc.to.0, arc.bounds_text())).collect();
            format!(";{goal} {algorithm} {labels} {}{arcs}", spec.difficulty)
        };
        format!(
            "{:016x}",
            fingerprint(&format!("{}{}", self.seed, self.exercises.iter().map(of_exercise).collect::<String>()))
        )
    }
}

impl ExerciseSpec {
    #[cfg(feature = "page")]
    pub fn check_size(network: &Network) -> Result<()> {
        LIMITS.check_size(network.nodes.len(), network.arcs.len())
    }

    fn read(object: &Object, unknown: &mut UnknownKeys) -> Result<Self> {
        let keys = ["goal", "algorithm", "start", "labels", "difficulty", "hints", "network"].map(|key| [key]);
        object.check(&keys.each_ref().map(|key| &key[..]), unknown)?;
        let [goal, algorithm, start, labels] =
            ["goal", "algorithm", "start", "labels"].map(|key| object.read(&[key], owned));
        let network = |value: Value| {
            let mut draft = Draft::new(LIMITS, ReadOptions::default());
            json::read_object(&value.object()?, &mut draft)?;
            Ok(Rc::new(draft.finish()?.network))
        };
        let options = Options::named(algorithm?.as_deref(), start?.as_deref(), None)?;
        Ok(Self {
            options: options.and_named(goal?.as_deref(), labels?.as_deref())?,
            difficulty: object.read(&["difficulty"], |value| value.text()?.parse())?.unwrap_or(Difficulty::Medium),
            has_hints: object.read(&["hints"], Value::flag)?.unwrap_or(true),
            network: object.read(&["network"], network)?,
        })
    }

    fn file(&self) -> ExerciseFile<'_> {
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
