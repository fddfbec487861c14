//! Answers and events as plain objects: what `solve --json`, `trace` and the JavaScript API give.

use serde::Serialize;
use serde::ser::{SerializeMap, Serializer};

use crate::formats::json::writer::Exact;
use crate::network::Amount;
use crate::solver::{Counts, Event, Outcome};

/// Who will read a report, which decides how an amount is written exactly.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Audience {
    /// JSON text takes any number of digits.
    #[cfg_attr(not(feature = "cli"), expect(dead_code, reason = "each program has its own"))]
    Json,
    /// A JavaScript number holds 15 digits for certain; an amount with more becomes a string.
    #[cfg_attr(not(feature = "page"), expect(dead_code, reason = "each program has its own"))]
    JavaScript,
}

/// An object whose keys keep their order.
#[derive(Debug)]
pub struct Report<'a> {
    audience: Audience,
    fields: Vec<(&'static str, Field<'a>)>,
}

#[derive(Clone, Copy, Debug)]
enum Field<'a> {
    Null,
    Flag(bool),
    Count(u32),
    Seconds(f64),
    Amount(Amount),
    Text(&'a str),
    Amounts(&'a [Amount]),
    Labels(&'a [u32]),
    Names(&'a [String]),
    Counts(&'a Counts),
}

impl<'a> Report<'a> {
    pub fn of_outcome(outcome: &'a Outcome, seconds: f64, audience: Audience) -> Self {
        let fields = match outcome {
            Outcome::Optimal(solution) | Outcome::Feasible(solution) => vec![
                ("status", Field::Text(if matches!(outcome, Outcome::Optimal(_)) { "optimal" } else { "feasible" })),
                ("value", Field::Amount(solution.value)),
                ("start_value", Field::Amount(solution.start_value)),
                ("flow", Field::Amounts(&solution.flow)),
                ("cut", Field::Names(&solution.cut)),
                ("counts", Field::Counts(&solution.counts)),
                ("seconds", Field::Seconds(seconds)),
            ],
            Outcome::Infeasible { witness } => {
                vec![("status", Field::Text("infeasible")), ("witness", Field::Names(witness))]
            }
            Outcome::Unbounded { path } => vec![("status", Field::Text("unbounded")), ("path", Field::Names(path))],
        };
        Self { audience, fields }
    }

    /// For a reader that has no standard error to get them from.
    #[cfg(feature = "page")]
    pub fn with_notices(mut self, notices: &'a [String]) -> Self {
        self.fields.push(("notices", Field::Names(notices)));
        self
    }

    pub fn of_event(event: &'a Event, audience: Audience) -> Self {
        use Field::{Amount, Amounts, Count, Flag, Labels, Names, Null, Text};
        let (op, rest): (_, &[_]) = match event {
            Event::Start { flow, helper_source: Some(helper), .. } => {
                ("start", &[("flow", Amounts(flow)), ("helper_sink", Null), ("helper_source", Text(helper))])
            }
            Event::Start { flow, helper_sink, .. } => {
                ("start", &[("flow", Amounts(flow)), ("helper_sink", helper_sink.as_deref().map_or(Null, Text))])
            }
            Event::Phase { dominator } => ("phase", &[("dominator", Amount(*dominator))]),
            Event::Pull { node, to, amount, canceling } | Event::Push { node, to, amount, canceling } => (
                if matches!(event, Event::Pull { .. }) { "pull" } else { "push" },
                &[("node", Text(node)), ("to", Text(to)), ("amount", Amount(*amount)), ("canceling", Flag(*canceling))],
            ),
            Event::Relabel { node, label } => ("relabel", &[("node", Text(node)), ("label", Count(*label))]),
            Event::Gap { level, nodes } => ("gap", &[("level", Count(*level)), ("nodes", Names(nodes))]),
            Event::Global { nodes, labels } => ("global", &[("nodes", Names(nodes)), ("labels", Labels(labels))]),
            Event::MinimumPreflow { value } => ("minimum_preflow", &[("value", Amount(*value))]),
            Event::MaximumPreflow { value } => ("maximum_preflow", &[("value", Amount(*value))]),
            Event::Unbounded { path } => ("unbounded", &[("path", Names(path))]),
            Event::Restore { path, amount } => ("restore", &[("path", Names(path)), ("amount", Amount(*amount))]),
            Event::Search { length } => ("search", &[("length", length.map_or(Null, Count))]),
            Event::Decrease { path, amount } => ("decrease", &[("path", Names(path)), ("amount", Amount(*amount))]),
            Event::Augment { path, amount } => ("augment", &[("path", Names(path)), ("amount", Amount(*amount))]),
            Event::Reduce { source, sink, needed } => {
                ("reduce", &[("source", Text(source)), ("sink", Text(sink)), ("needed", Amount(*needed))])
            }
            Event::Feasible { flow } => ("feasible", &[("flow", Amounts(flow))]),
            Event::Infeasible { witness } => ("infeasible", &[("witness", Names(witness))]),
            Event::Done { value } => ("done", &[("value", Amount(*value))]),
        };
        Self { audience, fields: [&[("op", Text(op))], rest].concat() }
    }
}

impl Serialize for Report<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        let mut map = serializer.serialize_map(Some(self.fields.len()))?;
        self.fields.iter().try_for_each(|&(key, field)| map.serialize_entry(key, &Written(field, self.audience)))?;
        map.end()
    }
}

struct Written<'a>(Field<'a>, Audience);

impl Serialize for Written<'_> {
    fn serialize<S: Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        match self.0 {
            Field::Null => serializer.serialize_none(),
            Field::Flag(flag) => flag.serialize(serializer),
            Field::Count(count) => count.serialize(serializer),
            Field::Seconds(seconds) => seconds.serialize(serializer),
            Field::Text(text) => text.serialize(serializer),
            Field::Labels(labels) => labels.serialize(serializer),
            Field::Names(names) => names.serialize(serializer),
            Field::Counts(counts) => counts.serialize(serializer),
            Field::Amounts(amounts) => {
                serializer.collect_seq(amounts.iter().map(|&amount| Written(Field::Amount(amount), self.1)))
            }
            Field::Amount(amount) => match self.1 {
                Audience::Json => Exact(amount).serialize(serializer),
                Audience::JavaScript if amount.digits() > 15 => amount.to_string().serialize(serializer),
                Audience::JavaScript => amount.to_f64().serialize(serializer),
            },
        }
    }
}
