//! Reads the lines of a trace that somebody else has written.

use serde::{Serialize, Serializer};
use strum::VariantArray;

use super::details::{ClaimDetails, read_amount};
use super::operation_kind::{OperationKey, OperationKind};
use crate::error::{Place, Result, refuse};
use crate::formats::json::fields::{Object, Value};
use crate::formats::json::prepare::prepare;
use crate::formats::json::writer::Exact;
use crate::formats::limits::Limits;
use crate::formats::text;
use crate::formats::unknown_keys::UnknownKeys;
use crate::network::Amount;

/// One line of a trace, or one move of a hand-in. Only the fields of a move are ever written.
#[derive(Clone, Debug, PartialEq, Serialize)]
pub struct Operation {
    pub op: OperationKind,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub node: String,
    #[serde(skip_serializing_if = "String::is_empty")]
    pub to: String,
    /// The nodes of a path.
    #[serde(rename = "path", skip_serializing_if = "Vec::is_empty")]
    pub nodes: Vec<String>,
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "serialize_exactly")]
    pub amount: Option<Amount>,
    #[serde(skip_serializing_if = "Option::is_none", serialize_with = "serialize_exactly")]
    pub label: Option<Amount>,
    #[serde(skip)]
    pub canceling: Option<bool>,
    /// What a line that is no move states.
    #[serde(skip)]
    pub details: Box<ClaimDetails>,
}

pub fn serialize_exactly<S: Serializer>(
    amount: &Option<Amount>,
    serializer: S,
) -> std::result::Result<S::Ok, S::Error> {
    amount.map(Exact).serialize(serializer)
}

impl Operation {
    pub fn is_move(&self) -> bool {
        self.op.is_move()
    }

    pub fn read(value: Value) -> Result<Self> {
        let object = value.object()?;
        let name = object.require(OperationKey::Op.stored_name())?.text()?.to_lowercase();
        let op = OperationKind::from_stored_name(&name)?;
        refuse_repeated_keys(&object)?;
        for key in op.required_keys() {
            object.require(key.stored_name())?;
        }
        let mut operation = Self {
            op,
            node: object.read(&[OperationKey::Node.stored_name()], Value::owned_text)?.unwrap_or_default(),
            to: object.read(&[OperationKey::To.stored_name()], Value::owned_text)?.unwrap_or_default(),
            nodes: object.list(OperationKey::Path.stored_name(), "node", Value::owned_text)?.unwrap_or_default(),
            amount: None,
            label: None,
            canceling: read_canceling(&object)?,
            details: Box::default(),
        };
        if op == OperationKind::Relabel {
            operation.label = object.read(&[OperationKey::Label.stored_name()], read_amount)?;
        } else if op.is_move() {
            operation.amount = object.read(&[OperationKey::Amount.stored_name()], read_amount)?;
        } else {
            *operation.details = ClaimDetails::read(op, value, &object)?;
        }
        Ok(operation)
    }
}

/// Only one of a key's two values would be checked.
fn refuse_repeated_keys(object: &Object) -> Result<()> {
    let names: Vec<&str> = OperationKey::VARIANTS.iter().map(|key| key.stored_name()).collect();
    let keys: Vec<&[&str]> = names.chunks(1).collect();
    object.check(&keys, &mut UnknownKeys::default())
}

fn read_canceling(object: &Object) -> Result<Option<bool>> {
    let canceling = object.read(&[OperationKey::Canceling.stored_name()], Value::flag)?;
    let saturating = object.read(&[OperationKey::Saturating.stored_name()], Value::flag)?;
    if canceling.is_some() && saturating.is_some() && canceling != saturating {
        refuse!(Ambiguous, "\"canceling\" and \"saturating\" mean the same, but their values differ");
    }
    Ok(canceling.or(saturating))
}

#[derive(Clone, Debug, PartialEq)]
pub struct TraceLine {
    /// Where the operation stands in its file.
    pub place: Place,
    pub operation: Operation,
}

/// Reads a trace that has one JSON object to a line, or that is one JSON list of them all.
pub fn read_trace(bytes: &[u8], limits: Limits) -> Result<Vec<TraceLine>> {
    limits.check_bytes(bytes.len() as u64)?;
    let text = text::decode(bytes, None)?.text;
    if text.trim_start().starts_with('[') { read_list(&text) } else { read_lines(&text) }
}

fn read_list(text: &str) -> Result<Vec<TraceLine>> {
    let mut lines = Vec::new();
    Value::root(&prepare(text)?).items("step", |item| {
        let place = Place::Entry { noun: "step", number: lines.len() + 1 };
        lines.push(TraceLine { place, operation: Operation::read(item)? });
        Ok(())
    })?;
    Ok(lines)
}

fn read_lines(text: &str) -> Result<Vec<TraceLine>> {
    const EXAMPLE: &str = r#"{"op": "relabel", "node": "a", "label": 3}"#;
    let mut lines = Vec::new();
    for (number, line) in (1..).zip(text.lines()) {
        let content = line.trim();
        if content.is_empty() {
            continue;
        }
        let is_python_dictionary = content.starts_with("{'");
        if !content.starts_with('{') || is_python_dictionary {
            refuse!(Malformed at Place::Line(number), "expected one JSON object, such as {EXAMPLE}");
        }
        // The line is read by itself, so an error in it would say that it is in line 1.
        let operation = read_line(line).map_err(|error| error.without_lines().at(Place::Line(number)))?;
        lines.push(TraceLine { place: Place::Line(number), operation });
    }
    Ok(lines)
}

fn read_line(line: &str) -> Result<Operation> {
    let json = prepare(line)?;
    Operation::read(Value::root(&json))
}
