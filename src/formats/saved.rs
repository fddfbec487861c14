//! A network with the place reached in it: the content of an autosave and of a share link.

use std::fmt::Write;
use std::rc::Rc;

use super::fields::{self, Object, Value, check_version, string};
use super::tasks::Tables;
use super::{Draft, Ends, Limits, json};
use crate::error::{Result, refuse};
use crate::network::Network;
use crate::solver::Options;

const FORMAT: &str = "minflow-saved";
const VERSION: usize = 1;

/// How far a learner has come. The words in it belong to `lesson::practice`.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Progress {
    pub moves: Vec<String>,
    pub results: Vec<String>,
    pub mistakes: Vec<String>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Saved {
    pub network: Rc<Network>,
    pub options: Options,
    /// Whether the run shown is that of phase 1.
    pub phase_one: bool,
    pub step: usize,
    /// Whether to open in the Practice tab.
    pub practising: bool,
    pub progress: Progress,
    /// When it was stored, in seconds since 1970; 0 in a link.
    pub time: usize,
}

pub(super) fn is_saved(top: &Object) -> bool {
    top.get("format").is_some_and(|format| format.text().is_ok_and(|format| format == FORMAT))
}

impl Saved {
    pub fn write(&self) -> String {
        let Options { algorithm, start, heuristics } = self.options;
        let mut text = format!(r#"{{"format":"{FORMAT}","version":{VERSION},"algorithm":"{algorithm}""#);
        let list =
            |words: &[String]| format!("[{}]", words.iter().map(|word| string(word)).collect::<Vec<_>>().join(","));
        let members = [
            ("start", start.map(|start| string(&start.to_string()))),
            ("heuristics", heuristics.map(|heuristics| string(&heuristics.to_string()))),
            ("phase_one", self.phase_one.then(|| "true".to_owned())),
            ("step", (self.step > 0).then(|| self.step.to_string())),
            ("practising", self.practising.then(|| "true".to_owned())),
            ("moves", Some(list(&self.progress.moves))),
            ("results", Some(list(&self.progress.results))),
            ("mistakes", Some(list(&self.progress.mistakes))),
            ("time", (self.time > 0).then(|| self.time.to_string())),
            ("network", Some(self.network.to_json())),
        ];
        for (key, value) in members {
            if let Some(value) = value.filter(|value| value != "[]") {
                _ = write!(text, r#","{key}":{value}"#);
            }
        }
        text + "}"
    }

    pub fn read(text: &str, limits: Limits) -> Result<Self> {
        let text = fields::prepare(text)?;
        let top = Value::root(&text).object()?;
        if !is_saved(&top) {
            refuse!(Unsupported, "this is not work saved by minflow");
        }
        check_version(&top, "saved work", VERSION)?;
        let mut draft = Draft::new(limits);
        json::read(&top.require("network")?.object()?, &mut draft)?;
        let words = |key: &str| {
            let mut words = Vec::new();
            top.read(&[key], |list| list.items("word", |word| word.text().map(|word| words.push(word.into_owned()))))
                .map(|_| words)
        };
        let flag = |key: &str| top.read(&[key], Value::flag).map(Option::unwrap_or_default);
        let number = |key: &str| top.read(&[key], Value::index).map(Option::unwrap_or_default);
        Ok(Self {
            network: Rc::new(draft.finish(Ends::default())?.network),
            options: read_options(&top)?,
            phase_one: flag("phase_one")?,
            step: number("step")?,
            practising: flag("practising")?,
            progress: Progress { moves: words("moves")?, results: words("results")?, mistakes: words("mistakes")? },
            time: number("time")?,
        })
    }
}

fn read_options(top: &Object) -> Result<Options> {
    Ok(Options {
        algorithm: top.read(&["algorithm"], |name| name.text()?.parse())?.unwrap_or_default(),
        start: top.read(&["start"], |name| name.text()?.parse())?,
        heuristics: top.read(&["heuristics"], |name| name.text()?.parse())?,
    })
}

impl Tables {
    pub fn write_saved(&self) -> String {
        let [tasks, setup, pairs] = [&self.tasks, &self.setup, &self.pairs].map(|text| string(text));
        format!(
            r#"{{"format":"minflow-schedule","version":{VERSION},"tasks":{tasks},"setup":{setup},"pairs":{pairs}}}"#
        )
    }

    pub fn read_saved(text: &str) -> Result<Self> {
        let top = Value::root(text).object()?;
        check_version(&top, "saved schedule", VERSION)?;
        let text = |key: &str| top.require(key)?.text().map(String::from);
        Ok(Self { tasks: text("tasks")?, setup: text("setup")?, pairs: text("pairs")? })
    }
}
