//! Answers and events as plain objects: what `solve --json`, `trace` and the JavaScript API give.

use std::marker::PhantomData;

use serde::{Serialize, Serializer};

use crate::network::Amount;
use crate::solver::{Counts, Event, Outcome, Solution};

/// An object whose keys keep their order. Each amount is written as an `A`, such as
/// [`Exact`](crate::formats::json::writer::Exact), because JSON text and JavaScript hold different numbers of digits.
pub struct Report<'a, A> {
    fields: Vec<(&'static str, ReportValue<'a, A>)>,
}

#[derive(Serialize)]
#[serde(untagged, bound = "A: From<Amount> + Serialize")]
enum ReportValue<'a, A> {
    Flag(bool),
    /// `None` is written as `null`.
    Count(Option<u32>),
    Seconds(f64),
    Amount(A),
    /// `None` is written as `null`.
    Text(Option<&'a str>),
    Amounts(AmountList<'a, A>),
    Labels(&'a [u32]),
    Names(&'a [String]),
    Counts(&'a Counts),
}

/// Amounts that are turned into `A`s one by one as they are written.
struct AmountList<'a, A>(&'a [Amount], PhantomData<A>);

impl<'a, A: From<Amount>> Report<'a, A> {
    /// The report of a finished run that took so many `seconds`.
    pub fn of_outcome(outcome: &'a Outcome, seconds: f64) -> Self {
        match outcome {
            Outcome::Optimal(solution) => Self::status("optimal").solution(solution, seconds),
            Outcome::Feasible(solution) => Self::status("feasible").solution(solution, seconds),
            Outcome::Infeasible { witness, witness_through, lacks_flow } => {
                let report = Self::status("infeasible")
                    .names("witness", witness)
                    .names_if_any("witness_through", witness_through);
                if *lacks_flow { report.with("lacks_flow", ReportValue::Flag(true)) } else { report }
            }
            Outcome::Unbounded { path } => Self::status("unbounded").names("path", path),
        }
    }

    /// The report of one step of a run.
    pub fn of_event(event: &'a Event) -> Self {
        match event {
            Event::Start { flow, helper_source, helper_sink, .. } => {
                let start = Self::op("start").amounts("flow", flow);
                match helper_source {
                    Some(helper) => start.with("helper_sink", ReportValue::Text(None)).text("helper_source", helper),
                    None => start.with("helper_sink", ReportValue::Text(helper_sink.as_deref())),
                }
            }
            Event::Phase { dominator } => Self::op("phase").amount("dominator", *dominator),
            Event::Pull { node, to, amount, canceling } => Self::op("pull").transfer(node, to, *amount, *canceling),
            Event::Push { node, to, amount, canceling } => Self::op("push").transfer(node, to, *amount, *canceling),
            Event::Relabel { node, label } => Self::op("relabel").text("node", node).count("label", *label),
            Event::Gap { level, nodes } => Self::op("gap").count("level", *level).names("nodes", nodes),
            Event::Global { nodes, labels } => {
                Self::op("global").names("nodes", nodes).with("labels", ReportValue::Labels(labels))
            }
            Event::MinimumPreflow { value } => Self::op("minimum_preflow").amount("value", *value),
            Event::MaximumPreflow { value } => Self::op("maximum_preflow").amount("value", *value),
            Event::Unbounded { path } => Self::op("unbounded").names("path", path),
            Event::Restore { path, amount } => Self::op("restore").names("path", path).amount("amount", *amount),
            Event::Search { length } => Self::op("search").with("length", ReportValue::Count(*length)),
            Event::Decrease { path, amount } => Self::op("decrease").names("path", path).amount("amount", *amount),
            Event::Augment { path, amount } => Self::op("augment").names("path", path).amount("amount", *amount),
            Event::Reduce { source, sink, needed } => {
                Self::op("reduce").text("source", source).text("sink", sink).amount("needed", *needed)
            }
            Event::Feasible { flow } => Self::op("feasible").amounts("flow", flow),
            Event::Infeasible { witness } => Self::op("infeasible").names("witness", witness),
            Event::Done { value } => Self::op("done").amount("value", *value),
        }
    }

    fn status(status: &'static str) -> Self {
        Self { fields: Vec::new() }.text("status", status)
    }

    fn op(operation: &'static str) -> Self {
        Self { fields: Vec::new() }.text("op", operation)
    }

    fn solution(self, solution: &'a Solution, seconds: f64) -> Self {
        self.amount("value", solution.value)
            .amount("start_value", solution.start_value)
            .amounts("flow", &solution.flow)
            .names("cut", &solution.cut)
            .names_if_any("cut_through", &solution.cut_through)
            .with("counts", ReportValue::Counts(&solution.counts))
            .with("seconds", ReportValue::Seconds(seconds))
    }

    /// Adds the fields of a pull or a push.
    fn transfer(self, node: &'a str, to: &'a str, amount: Amount, canceling: bool) -> Self {
        self.text("node", node).text("to", to).amount("amount", amount).with("canceling", ReportValue::Flag(canceling))
    }

    fn text(self, key: &'static str, text: &'a str) -> Self {
        self.with(key, ReportValue::Text(Some(text)))
    }

    fn names(self, key: &'static str, names: &'a [String]) -> Self {
        self.with(key, ReportValue::Names(names))
    }

    fn names_if_any(self, key: &'static str, names: &'a [String]) -> Self {
        if names.is_empty() { self } else { self.names(key, names) }
    }

    fn count(self, key: &'static str, count: u32) -> Self {
        self.with(key, ReportValue::Count(Some(count)))
    }

    fn amount(self, key: &'static str, amount: Amount) -> Self {
        self.with(key, ReportValue::Amount(amount.into()))
    }

    fn amounts(self, key: &'static str, amounts: &'a [Amount]) -> Self {
        self.with(key, ReportValue::Amounts(AmountList(amounts, PhantomData)))
    }

    fn with(mut self, key: &'static str, value: ReportValue<'a, A>) -> Self {
        self.fields.push((key, value));
        self
    }
}

impl<A: From<Amount> + Serialize> Serialize for Report<'_, A> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_map(self.fields.iter().map(|(key, value)| (key, value)))
    }
}

impl<A: From<Amount> + Serialize> Serialize for AmountList<'_, A> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.collect_seq(self.0.iter().map(|&amount| A::from(amount)))
    }
}

/// The notice for the steps of a problem that is not plain.
pub const STEPS_ARE_OF_PLAIN_NETWORK: &str =
    "the steps are those of the plain network that this problem reduces to, with its added nodes and arcs";
