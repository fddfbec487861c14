//! The JavaScript API: plain objects in and out, and errors as exceptions. `www/minflow.js` wraps it.

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use crate::error::{Error, ErrorKind};
use crate::formats::report::{Audience, Report};
use crate::formats::{self, Limits, ReadChoice, ReadOptions, Reading};
use crate::solver::{self, Options, Trace};

/// A 32-bit module has less room than a native program.
const LIMITS: Limits = Limits { megabytes: 256, nodes: 2_000_000, arcs: 2_000_000, ..Limits::PAGE };

#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
struct Choices {
    goal: Option<String>,
    labels: Option<String>,
    algorithm: Option<String>,
    start: Option<String>,
    heuristics: Option<String>,
    source: Option<String>,
    sink: Option<String>,
    from: Option<String>,
    #[serde(alias = "one_number", alias = "one-number")]
    one_number: Option<String>,
    #[serde(alias = "two_numbers", alias = "two-numbers")]
    two_numbers: Option<String>,
    columns: Option<String>,
    encoding: Option<String>,
    sheet: Option<String>,
}

impl Choices {
    fn for_reading(self) -> Result<ReadOptions, Error> {
        Ok(ReadOptions {
            format: self.from.as_deref().map(str::parse).transpose()?,
            one_number: self.one_number.as_deref().map(str::parse).transpose()?,
            two_numbers: self.two_numbers.as_deref().map(str::parse).transpose()?,
            columns: self
                .columns
                .map(|list| list.split(',').map(|column| column.trim().parse()).collect())
                .transpose()?,
            encoding: self.encoding,
            sheet: self.sheet,
            source: self.source,
            sink: self.sink,
        })
    }
}

/// As in `{ oneNumber: "lower" }`.
fn as_option(read_choice: &ReadChoice) -> String {
    let (name, value) = read_choice.option();
    format!("{{ {}: {value:?} }}", name.replace("-n", "N"))
}

fn prepare(bytes: &[u8], choices: JsValue) -> Result<(Reading, Options), JsError> {
    let choices: Option<Choices> = serde_wasm_bindgen::from_value(choices)
        .map_err(|_| JsError::new("the options must be an object of strings"))?;
    let choices = choices.unwrap_or_default();
    let options =
        Options::named(choices.algorithm.as_deref(), choices.start.as_deref(), choices.heuristics.as_deref())?;
    let options = options.and_named(choices.goal.as_deref(), choices.labels.as_deref())?;
    let (reading, interpretation) = formats::interpret(bytes, LIMITS, &choices.for_reading()?);
    let others: Vec<String> = interpretation.alternatives.iter().map(as_option).collect();
    match reading {
        Err(error) if error.kind() == ErrorKind::Ambiguous && !others.is_empty() => {
            Err(error.advising(&format!("or pass {}", others.join(" or "))).into())
        }
        reading => Ok((reading?, options)),
    }
}

fn plain(report: &Report) -> Result<JsValue, JsError> {
    report
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .map_err(|_| JsError::new("a count is too large for a number"))
}

/// Solves the network in `bytes`.
#[wasm_bindgen]
pub fn solve(bytes: &[u8], choices: JsValue) -> Result<JsValue, JsError> {
    let (reading, options) = prepare(bytes, choices)?;
    let started = super::now();
    let outcome = solver::solve_for(&reading.network, options.goal, options)?;
    plain(
        &Report::of_outcome(&outcome, (super::now() - started) / 1000.0, Audience::JavaScript)
            .with_notices(&reading.notices),
    )
}

/// A run of the network in `bytes`, one step at a time.
#[wasm_bindgen]
pub struct Run {
    trace: Trace,
    /// The reader's notices, until the first step has carried them.
    notices: Vec<String>,
}

#[wasm_bindgen]
impl Run {
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8], choices: JsValue) -> Result<Self, JsError> {
        let (reading, options) = prepare(bytes, choices)?;
        Ok(Self { trace: solver::trace_for(&reading.network, options.goal, options)?, notices: reading.notices })
    }

    /// The next step, or `undefined` after the last.
    pub fn step(&mut self) -> Result<JsValue, JsError> {
        let Some(event) = self.trace.next() else { return Ok(JsValue::UNDEFINED) };
        let (report, notices) = (Report::of_event(&event, Audience::JavaScript), std::mem::take(&mut self.notices));
        plain(&if notices.is_empty() { report } else { report.with_notices(&notices) })
    }
}
