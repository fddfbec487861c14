//! The JavaScript API: plain objects in and out, and errors as exceptions. `www/minflow.js` wraps it.

use serde::{Deserialize, Serialize, Serializer};
use wasm_bindgen::prelude::*;

use crate::error::{Error, ErrorKind};
use crate::formats::interpretation::Alternative;
use crate::formats::limits::Limits;
use crate::formats::write::explanation_report::{ExplanationReport, affordable_ranges, ranges_left_out};
use crate::formats::write::{Report, STEPS_ARE_OF_PLAIN_NETWORK};
use crate::formats::{self, Column, ReadOptions, Reading};
use crate::network::Amount;
use crate::solver::{self, Options, Trace};

/// A 32-bit module has less memory than a native program.
const LIMITS: Limits = Limits { megabytes: 256, nodes: 2_000_000, arcs: 2_000_000 };

/// A JavaScript number is sure to hold this many digits.
const DIGITS_OF_A_NUMBER: u32 = 15;

/// The object of options that a script passes.
#[derive(Default, Deserialize)]
#[serde(rename_all = "camelCase")]
struct ScriptOptions {
    goal: Option<String>,
    labels: Option<String>,
    algorithm: Option<String>,
    start: Option<String>,
    heuristics: Option<String>,
    source: Option<NodeNames>,
    sink: Option<NodeNames>,
    cover: Option<String>,
    supplies: Option<String>,
    from: Option<String>,
    #[serde(alias = "one_number", alias = "one-number")]
    one_number: Option<String>,
    #[serde(alias = "two_numbers", alias = "two-numbers")]
    two_numbers: Option<String>,
    columns: Option<String>,
    encoding: Option<String>,
    sheet: Option<String>,
}

/// One name, or a list of them.
#[derive(Deserialize)]
#[serde(untagged)]
enum NodeNames {
    One(String),
    Several(Vec<String>),
}

fn listed(names: Option<NodeNames>) -> Vec<String> {
    match names {
        Some(NodeNames::One(name)) => vec![name],
        Some(NodeNames::Several(names)) => names,
        None => Vec::new(),
    }
}

impl ScriptOptions {
    fn parse(object: JsValue) -> Result<Self, JsError> {
        match serde_wasm_bindgen::from_value::<Option<Self>>(object) {
            Ok(options) => Ok(options.unwrap_or_default()),
            Err(_) => Err(JsError::new("the options must be an object of strings")),
        }
    }

    fn for_solving(&self) -> Result<Options, Error> {
        let options = Options::named(self.algorithm.as_deref(), self.start.as_deref(), self.heuristics.as_deref())?;
        options.and_named(self.goal.as_deref(), self.labels.as_deref())
    }

    fn for_reading(self) -> Result<ReadOptions, Error> {
        Ok(ReadOptions {
            format: self.from.as_deref().map(str::parse).transpose()?,
            one_number: self.one_number.as_deref().map(str::parse).transpose()?,
            two_numbers: self.two_numbers.as_deref().map(str::parse).transpose()?,
            columns: self.columns.as_deref().map(parse_columns).transpose()?,
            encoding: self.encoding,
            sheet: self.sheet,
            cover: self.cover.as_deref().map(str::parse).transpose()?,
            supplies: self.supplies.as_deref().map(str::parse).transpose()?,
            ..ReadOptions::default().sources(listed(self.source)).sinks(listed(self.sink))
        })
    }
}

fn parse_columns(list: &str) -> Result<Vec<Column>, Error> {
    list.split(',').map(|column| column.trim().parse()).collect()
}

/// The options that a script would pass to get another reading, as in `{ oneNumber: "lower" }`.
fn as_script_option(alternative: &Alternative) -> String {
    let (command_name, value) = alternative.option();
    let name = match alternative {
        Alternative::OneNumber(_) => "oneNumber",
        Alternative::TwoNumbers(_) => "twoNumbers",
        _ => command_name,
    };
    format!("{{ {name}: {value:?} }}")
}

/// Reads the network in `bytes`, and the options for solving it.
fn read_problem(bytes: &[u8], script_options: JsValue) -> Result<(Reading, Options), JsError> {
    let script_options = ScriptOptions::parse(script_options)?;
    let options = script_options.for_solving()?;
    let (reading, interpretation) =
        formats::entry::interpret(bytes, LIMITS, &script_options.for_reading()?.for_goal(options.goal));
    let others: Vec<String> = interpretation.alternatives.iter().map(as_script_option).collect();
    match reading {
        Ok(reading) => Ok((reading, options)),
        Err(error) if error.kind() == ErrorKind::Ambiguous && !others.is_empty() => {
            Err(error.advising(&format!("or pass {}", others.join(" or "))).into())
        }
        Err(error) => Err(error.into()),
    }
}

/// An amount for a script: a number, or a string if a number might lose some of its digits.
struct ScriptAmount(Amount);

impl From<Amount> for ScriptAmount {
    fn from(amount: Amount) -> Self {
        Self(amount)
    }
}

impl Serialize for ScriptAmount {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        if self.0.digits() > DIGITS_OF_A_NUMBER {
            self.0.to_string().serialize(serializer)
        } else {
            self.0.to_f64().serialize(serializer)
        }
    }
}

/// A report with the reader's notices, since a script has no standard error to get them from.
#[derive(Serialize)]
struct ScriptReport<'a, R> {
    #[serde(flatten)]
    report: R,
    #[serde(skip_serializing_if = "Option::is_none")]
    notices: Option<&'a [String]>,
}

impl<R: Serialize> ScriptReport<'_, R> {
    fn to_object(&self) -> Result<JsValue, JsError> {
        let serializer = serde_wasm_bindgen::Serializer::json_compatible();
        self.serialize(&serializer).map_err(|_| JsError::new("a count is too large for a number"))
    }
}

/// Solves the network in `bytes`.
#[wasm_bindgen]
pub fn solve(bytes: &[u8], choices: JsValue) -> Result<JsValue, JsError> {
    let (reading, options) = read_problem(bytes, choices)?;
    let started = super::browser::clock::now();
    let outcome = solver::solve_for(&reading.network, options.goal, options)?;
    let seconds = (super::browser::clock::now() - started) / 1000.0;
    ScriptReport { report: Report::<ScriptAmount>::of_outcome(&outcome, seconds), notices: Some(&reading.notices) }
        .to_object()
}

/// Solves the network in `bytes`, and says what follows from the answer.
#[wasm_bindgen]
pub fn explain(bytes: &[u8], choices: JsValue) -> Result<JsValue, JsError> {
    let (Reading { network, mut notices }, options) = read_problem(bytes, choices)?;
    let started = super::browser::clock::now();
    let explained = solver::explain(&network, options.goal, options)?;
    let seconds = (super::browser::clock::now() - started) / 1000.0;
    let ranges = affordable_ranges(&network, &explained);
    if ranges.is_none() && explained.outcome().solution().is_some() {
        notices.push(ranges_left_out());
    }
    let report = ExplanationReport::<ScriptAmount>::new(&network, &explained, ranges.as_deref(), seconds);
    ScriptReport { report, notices: Some(&notices) }.to_object()
}

/// A run of the network in `bytes`, one step at a time.
#[wasm_bindgen(js_name = Run)]
pub struct JavaScriptRun {
    trace: Trace,
    /// The reader's notices. They are sent with the first step, and are empty after that.
    notices: Vec<String>,
}

#[wasm_bindgen(js_class = Run)]
impl JavaScriptRun {
    #[wasm_bindgen(constructor)]
    pub fn new(bytes: &[u8], choices: JsValue) -> Result<Self, JsError> {
        let (Reading { network, mut notices }, options) = read_problem(bytes, choices)?;
        let trace = solver::trace_for(&network, options.goal, options)?;
        if !network.is_plain() {
            notices.push(STEPS_ARE_OF_PLAIN_NETWORK.to_owned());
        }
        Ok(Self { trace, notices })
    }

    /// The next step, or `undefined` after the last.
    pub fn step(&mut self) -> Result<JsValue, JsError> {
        let Some(event) = self.trace.next() else { return Ok(JsValue::UNDEFINED) };
        let unsent = std::mem::take(&mut self.notices);
        let notices = if unsent.is_empty() { None } else { Some(unsent.as_slice()) };
        ScriptReport { report: Report::<ScriptAmount>::of_event(&event), notices }.to_object()
    }
}
