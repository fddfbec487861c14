//! The format in which a network is saved with the place reached in it. Storage and share links both use it.

use std::rc::Rc;

use serde::{Deserialize, Serialize};

use super::envelope::{is_default, top_object};
use crate::error::Result;
use crate::formats::json::network_file::{NetworkFile, SAVED_FORMAT};
use crate::formats::json::prepare::prepare;
use crate::formats::limits::Limits;
use crate::formats::write::compact_json;
use crate::network::Network;
use crate::page::storage::json;
use crate::picture::PictureStyle;
use crate::picture::arc_notation::ArcNotation;
use crate::solver::{Algorithm, Goal, Labels, Options, Start};
use crate::teaching::practice::{OwnMoves, Progress};

/// Version 2 adds the goals, and practice of the path algorithms. Version 3 adds the user's own moves in a run.
/// Version 4 adds constructions, and answers to the questions that follow the cut. Work is written in the first version
/// that can hold it, so that older releases still open it.
const NEWEST_VERSION: usize = 4;

/// A network, with the options of its run and the place that the user has reached.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct SavedWork {
    pub network: Rc<Network>,
    pub options: Options,
    pub notation: ArcNotation,
    pub style: PictureStyle,
    /// The step of the run that is on show.
    pub step: usize,
    /// The moves of the run that the user has chosen.
    pub own_moves: OwnMoves,
    /// Whether to open in the Practice tab.
    pub practising: bool,
    pub progress: Progress,
    /// When it was stored, in seconds since 1970. It is 0 in a link.
    pub time: u64,
}

/// [`SavedWork`] as it is written. `N` is the network, which the network file's own code reads and writes.
#[derive(Serialize, Deserialize)]
struct SavedFile<N> {
    format: String,
    #[serde(default)]
    version: usize,
    #[serde(skip_serializing_if = "Option::is_none")]
    goal: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    labels: Option<String>,
    algorithm: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    start: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    heuristics: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    notation: Option<String>,
    #[serde(skip_serializing_if = "Option::is_none")]
    style: Option<String>,
    /// Version 1 has no `goal`, and sets this to say that the goal is a feasible flow.
    #[serde(default, skip_serializing)]
    phase_one: bool,
    #[serde(default, skip_serializing_if = "is_default")]
    step: usize,
    #[serde(default, skip_serializing_if = "is_default")]
    own_moves: OwnMoves,
    #[serde(default, skip_serializing_if = "is_default")]
    practising: bool,
    #[serde(flatten)]
    progress: Progress,
    #[serde(default, skip_serializing_if = "is_default")]
    time: u64,
    network: N,
}

impl SavedWork {
    pub fn write(&self) -> String {
        compact_json(&SavedFile {
            format: SAVED_FORMAT.to_owned(),
            version: self.first_fitting_version(),
            goal: name_unless_default(self.options.goal),
            labels: name_unless_default(self.options.labels),
            algorithm: Some(self.options.algorithm.to_string()),
            start: self.options.start.map(|start| start.to_string()),
            heuristics: self.options.heuristics.map(|heuristics| heuristics.to_string()),
            notation: name_unless_default(self.notation),
            style: name_unless_default(self.style),
            phase_one: false,
            step: self.step,
            own_moves: self.own_moves.clone(),
            practising: self.practising,
            progress: self.progress.clone(),
            time: self.time,
            network: NetworkFile::new(&self.network),
        })
    }

    pub fn read(text: &str, limits: Limits) -> Result<Self> {
        let text = prepare(text)?;
        let top = top_object(&text, SAVED_FORMAT, "saved work", NEWEST_VERSION)?;

        // The reader of network files reads the network, and serde reads all the other fields.
        let network = Rc::new(top.require("network")?.object()?.network(limits)?);
        let file: SavedFile<serde::de::IgnoredAny> = json::parse(&text)?;

        let options = Options::named(file.algorithm.as_deref(), file.start.as_deref(), file.heuristics.as_deref())?;
        let options = options.and_named(file.goal.as_deref(), file.labels.as_deref())?;
        let notation = match &file.notation {
            Some(name) => name.parse()?,
            None => ArcNotation::default(),
        };
        let style = match &file.style {
            Some(name) => name.parse()?,
            None => PictureStyle::default(),
        };
        let mut saved = Self {
            network,
            options,
            notation,
            style,
            step: file.step,
            own_moves: file.own_moves,
            practising: file.practising,
            progress: file.progress,
            time: file.time,
        };
        if file.version < 2 {
            saved.migrate_from_version_1(file.phase_one);
        }
        Ok(saved)
    }

    fn includes_practice(&self) -> bool {
        self.practising || !self.progress.is_empty()
    }

    fn first_fitting_version(&self) -> usize {
        if Progress::goes_beyond_run(&self.progress.moves) {
            4
        } else if !self.own_moves.is_empty() {
            3
        } else if self.fits_version_1() {
            1
        } else {
            2
        }
    }

    fn fits_version_1(&self) -> bool {
        let Options { goal, labels, start, algorithm, .. } = self.options;
        let practises_paths = self.includes_practice() && !algorithm.is_preflow();
        goal == Goal::Minimum
            && labels == Labels::Exact
            && start != Some(Start::PhaseOne)
            && !practises_paths
            && !self.progress.asks_for_labels
    }

    /// In version 1, practice is always of a minimum flow by a preflow rule, whatever algorithm is being watched.
    fn migrate_from_version_1(&mut self, is_phase_one: bool) {
        if self.includes_practice() && !self.options.algorithm.is_preflow() {
            self.options.algorithm = Algorithm::HighestLabel;
        } else if is_phase_one && !self.includes_practice() {
            self.options.goal = Goal::Feasible;
        }
    }
}

fn name_unless_default<T: Default + PartialEq + ToString>(value: T) -> Option<String> {
    if is_default(&value) { None } else { Some(value.to_string()) }
}
