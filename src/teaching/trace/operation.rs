//! One line of a trace, as somebody else has written it. Only a move's own keys are needed.

use serde::{Serialize, Serializer};

use crate::error::{Error, Place, Result, refuse};
use crate::formats::fields::{self, Value, list, owned};
use crate::formats::json_text::Exact;
use crate::formats::{Limits, text};
use crate::network::Amount;

/// Each `op`, with the keys that it must have.
const OPS: [(&str, &[&str]); 18] = [
    ("pull", &["node", "to", "amount"]),
    ("push", &["node", "to", "amount"]),
    ("relabel", &["node", "label"]),
    ("decrease", &["path", "amount"]),
    ("augment", &["path", "amount"]),
    ("start", &[]),
    ("phase", &[]),
    ("gap", &[]),
    ("global", &[]),
    ("minimum_preflow", &[]),
    ("maximum_preflow", &[]),
    ("restore", &[]),
    ("search", &[]),
    ("reduce", &[]),
    ("feasible", &[]),
    ("infeasible", &[]),
    ("unbounded", &[]),
    ("done", &[]),
];

#[derive(Clone, Debug, Default, PartialEq, Serialize)]
pub struct Operation {
    pub op: &'static str,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub node: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub to: String,
    /// A path, or a witness.
    #[serde(rename = "path", skip_serializing_if = "Vec::is_empty")]
    pub nodes: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "exactly")]
    pub amount: Option<Amount>,
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "exactly")]
    pub label: Option<Amount>,
    /// The one number of a line that is no move: its `value`, `dominator`, `level`, `length` or `needed`.
    #[serde(skip)]
    pub figure: Option<Amount>,
    #[serde(skip)]
    pub canceling: Option<bool>,
    #[serde(skip)]
    pub flow: Option<Vec<Amount>>,
}

fn exactly<S: Serializer>(amount: &Option<Amount>, serializer: S) -> std::result::Result<S::Ok, S::Error> {
    amount.map(Exact).serialize(serializer)
}

impl Operation {
    pub fn pull(node: String, to: String, amount: Amount) -> Self {
        Self { op: "pull", node, to, amount: Some(amount), ..Self::default() }
    }

    pub fn relabel(node: String, label: Amount) -> Self {
        Self { op: "relabel", node, label: Some(label), ..Self::default() }
    }

    pub fn is_move(&self) -> bool {
        OPS.iter().any(|&(op, keys)| op == self.op && !keys.is_empty())
    }

    pub fn read(value: Value) -> Result<Self> {
        let (object, amount) = (value.object()?, |value: Value| value.text()?.parse::<Amount>());
        let name = object.require("op")?.text()?.to_lowercase();
        let &(op, keys) = OPS
            .iter()
            .find(|(op, _)| *op == name)
            .ok_or_else(|| Error::unknown("op", &name, &OPS.map(|(op, _)| op)))?;
        keys.iter().try_for_each(|key| object.require(key).map(drop))?;
        Ok(Self {
            op,
            node: object.read(&["node"], owned)?.unwrap_or_default(),
            to: object.read(&["to"], owned)?.unwrap_or_default(),
            nodes: list(&object, if op == "infeasible" { "witness" } else { "path" }, "node", owned)?
                .unwrap_or_default(),
            amount: object.read(&["amount"], amount)?,
            label: object.read(&["label"], amount)?,
            figure: object.read(&["value", "dominator", "level", "length", "needed"], amount)?,
            canceling: object.read(&["canceling", "saturating"], Value::flag)?,
            flow: list(&object, "flow", "flow", amount)?,
        })
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct TraceLine {
    /// Where it stands in the file.
    pub place: Place,
    pub operation: Operation,
}

/// One object to a line, or one list of them all.
pub fn read_trace(bytes: &[u8], limits: Limits) -> Result<Vec<TraceLine>> {
    limits.check_bytes(bytes.len() as u64)?;
    let (text, mut lines) = (text::decode(bytes, None)?.text, Vec::new());
    if text.trim_start().starts_with('[') {
        Value::root(&fields::prepare(&text)?).items("step", |item| {
            let place = Place::Entry { noun: "step", number: lines.len() + 1 };
            Operation::read(item).map(|operation| lines.push(TraceLine { place, operation }))
        })?;
        return Ok(lines);
    }
    for (number, line) in (1..).zip(text.lines()).filter(|(_, line)| !line.trim().is_empty()) {
        if !line.trim_start().starts_with('{') || line.trim_start().starts_with("{'") {
            refuse!(Malformed at Place::Line(number), "expected one JSON object, such as {{\"op\": \"relabel\", \"node\": \"a\", \"label\": 3}}");
        }
        let operation = fields::prepare(line).and_then(|line| Operation::read(Value::root(&line)));
        // Its errors know no lines but the one.
        let operation = operation.map_err(|error| error.without_lines().at(Place::Line(number)))?;
        lines.push(TraceLine { place: Place::Line(number), operation });
    }
    Ok(lines)
}
