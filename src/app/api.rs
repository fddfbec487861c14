//! The JavaScript API: plain objects in and out, and errors as exceptions. `www/minflow.js` wraps it.

use serde::{Deserialize, Serialize};
use wasm_bindgen::prelude::*;

use crate::formats::report::{Audience, Report};
use crate::formats::{self, Ends, Limits, Reading};
use crate::solver::{self, Options, Trace};

/// A 32-bit module has less room than a native program.
const LIMITS: Limits = Limits { megabytes: 256, nodes: 2_000_000, arcs: 2_000_000, ..Limits::PAGE };

#[derive(Default, Deserialize)]
struct Choices {
    algorithm: Option<String>,
    start: Option<String>,
    heuristics: Option<String>,
    source: Option<String>,
    sink: Option<String>,
}

fn prepare(text: &str, choices: JsValue) -> Result<(Reading, Options), JsError> {
    let choices: Option<Choices> = serde_wasm_bindgen::from_value(choices)
        .map_err(|_| JsError::new("the options must be an object of strings"))?;
    let Choices { algorithm, start, heuristics, source, sink } = choices.unwrap_or_default();
    let options = Options::named(algorithm.as_deref(), start.as_deref(), heuristics.as_deref())?;
    Ok((
        formats::read_within(text.as_bytes(), LIMITS, Ends { source: source.as_deref(), sink: sink.as_deref() })?,
        options,
    ))
}

fn plain(report: &Report) -> Result<JsValue, JsError> {
    report
        .serialize(&serde_wasm_bindgen::Serializer::json_compatible())
        .map_err(|_| JsError::new("a count is too large for a number"))
}

/// Solves the network in `text`.
#[wasm_bindgen]
pub fn solve(text: &str, choices: JsValue) -> Result<JsValue, JsError> {
    let (reading, options) = prepare(text, choices)?;
    let started = super::now();
    let answer = solver::solve(&reading.network, options)?;
    plain(
        &Report::of_answer(&answer, (super::now() - started) / 1000.0, Audience::JavaScript)
            .with_notices(&reading.notices),
    )
}

/// A run of the network in `text`, one step at a time.
#[wasm_bindgen]
pub struct Run {
    trace: Trace,
    /// The reader's notices, until the first step has carried them.
    notices: Vec<String>,
}

#[wasm_bindgen]
impl Run {
    #[wasm_bindgen(constructor)]
    pub fn new(text: &str, choices: JsValue) -> Result<Self, JsError> {
        let (reading, options) = prepare(text, choices)?;
        Ok(Self { trace: solver::trace(&reading.network, options)?, notices: reading.notices })
    }

    /// The next step, or `undefined` after the last.
    pub fn step(&mut self) -> Result<JsValue, JsError> {
        let Some(event) = self.trace.next() else { return Ok(JsValue::UNDEFINED) };
        let (report, notices) = (Report::of_event(&event, Audience::JavaScript), std::mem::take(&mut self.notices));
        plain(&if notices.is_empty() { report } else { report.with_notices(&notices) })
    }
}
