//! Lists of JSON objects, valid and damaged, checked against serde_json's own values and against each other.

use std::ops::Range;

use proptest::prelude::*;
use proptest::sample::Index;

use crate::error::Result;
use crate::formats::json::fields::{ListItem, Object, Value};
use crate::formats::json::syntax::visit_members;
use crate::formats::read;
use crate::testing::seeded;

#[rustfmt::skip]
const VALUES: [&str; 22] = [
    "0", "7", "12", "1.5", "-3", "2e1", "null", "\"\"", "\"4\"", "\"a\"", "\"é\"", "\"\\u0061\"",
    "[1]", "true",
    "07", "1.", "-", ".5", "nul", "\"\t\"", "\"\\x\"", "\"",
];
const SCALAR_VALUES: Range<usize> = 0..12;
const VALID_VALUES: Range<usize> = 0..14;
const ALL_VALUES: Range<usize> = 0..VALUES.len();

/// A place, how many characters to remove there, and what to insert.
type TextEdit = Option<(Index, usize, String)>;

fn arcs(values: Range<usize>) -> impl Strategy<Value = String> {
    let arc = (values.clone(), values).prop_map(|(lower, capacity)| {
        format!(r#"{{"from": "s", "to": "t", "lower": {}, "capacity": {}}}"#, VALUES[lower], VALUES[capacity])
    });
    prop::collection::vec(arc, 1..5).prop_map(|arcs| arcs.join(",\n"))
}

fn text_edit() -> impl Strategy<Value = TextEdit> {
    prop::option::of((any::<Index>(), 0..2_usize, "[-0\"{}\\[\\],: \n\x0c]{0,1}"))
}

fn edited(text: &str, edit: TextEdit) -> String {
    let mut letters: Vec<char> = text.chars().collect();
    if let Some((index, removed, inserted)) = edit {
        let at = index.index(letters.len());
        letters.splice(at..at + removed, inserted.chars());
    }
    letters.into_iter().collect()
}

/// The document put together again from its members, or `None` if it is refused.
fn rebuilt(document: &str) -> Option<serde_json::Value> {
    let mut members = serde_json::Map::new();
    let outcome = visit_members(document, |member| {
        members.insert(serde_json::from_str(member.key).unwrap(), serde_json::from_str(member.value).unwrap());
        Ok(())
    });
    outcome.ok()?;
    Some(members.into())
}

/// Adds the members of `object` to `seen`, and refuses the object if its lower bound is not a whole number.
fn note_members(object: &Object, seen: &mut Vec<String>) -> Result<()> {
    seen.extend(object.members().map(|(key, value)| format!("{key}: {}", value.as_written())));
    object.read(&["lower"], Value::index)?;
    Ok(())
}

fn note_item(item: ListItem, seen: &mut Vec<String>) -> Result<()> {
    match item {
        ListItem::Object { object, .. } => note_members(object, seen),
        ListItem::Other(value) => Err(value.not_an_object()),
    }
}

proptest! {
    #![proptest_config(seeded(3000))]

    #[test]
    fn just_the_valid_documents_pass(valid in arcs(VALID_VALUES), doubtful in arcs(ALL_VALUES), edit in text_edit()) {
        let text = edited(&format!(r#"{{"version": 1, "arcs": [{valid}, {doubtful}], "nodes": []}}"#), edit);
        prop_assert_eq!(rebuilt(&text), serde_json::from_str(&text).ok(), "{}", text);
    }

    #[test]
    fn arcs_under_a_key_are_read_as_in_a_bare_list(arcs in arcs(SCALAR_VALUES)) {
        prop_assert_eq!(read(format!(r#"{{"edges": [{arcs}]}}"#)), read(format!("[{arcs}]")));
    }

    #[test]
    fn objects_read_in_one_pass_are_those_read_one_by_one(arcs in arcs(VALID_VALUES), edit in text_edit()) {
        let text = edited(&format!("[{arcs}]"), edit);
        let list = Value::root(&text);
        let mut in_one_pass = Vec::new();
        let mut one_by_one = Vec::new();
        prop_assert_eq!(
            list.objects("arc", |item| note_item(item, &mut in_one_pass)),
            list.items("arc", |item| note_members(&item.object()?, &mut one_by_one))
        );
        prop_assert_eq!(in_one_pass, one_by_one);
    }
}
