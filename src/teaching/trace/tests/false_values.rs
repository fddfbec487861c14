//! Whatever a line states is checked, and every legal way of stating it is accepted.

use std::cell::RefCell;
use std::collections::BTreeSet;

use proptest::prelude::*;
use proptest::test_runner::TestRunner;
use serde_json::{Value, json};

use super::{any_options, assert_legal, checked, solvers_trace};
use crate::error::Place;
use crate::formats::limits::Limits;
use crate::network::Network;
use crate::solver::{Algorithm, Goal, Heuristics, Options, Start};
use crate::teaching::trace::operation::read_trace;
use crate::teaching::trace::verdict::Verdict;
use crate::testing::{planted, seeded, typed, unplanted};

/// Every key that `trace` writes, after the operation that has it.
const KEYS_OF_TRACES: &str = "augment.amount augment.path decrease.amount decrease.path done.value feasible.flow \
    gap.level gap.nodes global.labels global.nodes infeasible.witness maximum_preflow.op maximum_preflow.value \
    minimum_preflow.op minimum_preflow.value phase.dominator pull.amount pull.canceling pull.node pull.to push.amount \
    push.canceling push.node push.to reduce.needed reduce.sink reduce.source relabel.label relabel.node \
    restore.amount restore.path search.length start.flow start.helper_sink start.helper_source unbounded.path";

fn plus_one(number: &Value) -> Value {
    json!(number.as_f64().unwrap() + 1.0)
}

/// Values for `key` that are false whatever choices the rule allows.
fn false_values(network: &Network, line: &Value, key: &str) -> Vec<Value> {
    let source = json!(network.name(network.first_source().unwrap()));
    let value = &line[key];
    let items = value.as_array().cloned().unwrap_or_default();
    let with_item = |index: usize, item: Value| {
        let mut changed = value.clone();
        changed[index] = item;
        changed
    };
    let mut values = Vec::new();
    match key {
        "op" if value == "minimum_preflow" => values.push(json!("maximum_preflow")),
        "op" if value == "maximum_preflow" => values.push(json!("minimum_preflow")),
        "op" => {}
        "length" if value.is_null() => values.push(json!(1)),
        "length" => values.extend([plus_one(value), Value::Null]),
        "amount" | "label" | "level" | "needed" | "value" => values.extend([plus_one(value), json!(-1)]),
        "dominator" => values.extend([json!(value.as_f64().unwrap() * 3.0), json!(0)]),
        "canceling" => values.push(json!(value == false)),
        "node" => values.extend([line["to"].as_str().map_or(json!("nobody"), Value::from), json!("nobody")]),
        "to" => values.push(line["node"].clone()),
        "source" | "sink" => values.push(source),
        "helper_sink" | "helper_source" if value.is_null() => values.push(json!("t′")),
        "helper_sink" | "helper_source" => values.extend([Value::Null, source]),
        "witness" => values.extend([json!([]), json!(network.nodes().collect::<Vec<_>>())]),
        "path" => {
            // A path may leave out the nodes that the solver adds. The rest of a restored path is another legal one, if
            // it begins at an active node.
            let is_drawn = |name: &Value| network.find(name.as_str().unwrap()).is_some();
            if is_drawn(&items[0]) && line["op"] != "restore" {
                values.push(json!(items[1..]));
            }
            if is_drawn(&items[items.len() - 1]) {
                values.push(json!(items[..items.len() - 1]));
            }
            values.extend([with_item(1, items[0].clone()), with_item(0, json!("nobody")), json!([])]);
        }
        "nodes" | "labels" | "flow" => {
            let extra_item = if key == "nodes" { source } else { json!(1) };
            values.push(json!([items.clone(), vec![extra_item]].concat()));
            for (index, item) in items.iter().enumerate() {
                values.push(json!([&items[..index], &items[index + 1..]].concat()));
                let is_loop = key == "flow" && network.arcs[index].from == network.arcs[index].to;
                if item.is_number() && !is_loop {
                    values.push(with_item(index, plus_one(item)));
                }
            }
        }
        other => panic!("no false value is known for {other}"),
    }
    values
}

/// Gives the keys that were tried. A run with no choice of start is needed, so that no other starting flow is true.
fn check_each_false_value(network: &Network, options: Options) -> Vec<String> {
    let lines = solvers_trace(network, options);
    assert_legal(network, options, &lines);
    let mut tried = Vec::new();
    for (index, written) in lines.iter().enumerate() {
        let line: Value = serde_json::from_str(written).unwrap();
        for key in line.as_object().unwrap().keys() {
            for value in false_values(network, &line, key) {
                let mut false_line = line.clone();
                false_line[key] = value;
                let changed = [&lines[..index], &[false_line.to_string()]].concat();
                let verdict = checked(network, options, &changed).verdict;
                let fails_there = matches!(verdict, Verdict::Illegal(Place::Line(number), _) if number == index + 1);
                assert!(fails_there, "{false_line} in place of {written}: {verdict:?}");
                tried.push(format!("{}.{key}", line["op"].as_str().unwrap()));
            }
        }
    }
    tried
}

#[test]
fn any_false_value_fails_at_its_line() {
    let tried = RefCell::new(BTreeSet::new());
    let cases = (prop_oneof![3 => planted(), 1 => unplanted()], any_options());
    let outcome = TestRunner::new(seeded(500)).run(&cases, |(network, options)| {
        let start = options.goal.pick(Start::Maximum, Start::PhaseOne);
        let options = if options.goal == Goal::Feasible { options } else { options.start(start) };
        tried.borrow_mut().extend(check_each_false_value(&network, options));
        Ok(())
    });
    outcome.unwrap();
    assert_eq!(Vec::from_iter(tried.into_inner()).join(" "), KEYS_OF_TRACES);
}

proptest! {
    #![proptest_config(seeded(400))]

    /// With its arcs in another order, the solver makes other moves, and restores and shares the flow in other ways.
    #[test]
    fn the_trace_of_a_program_that_lists_its_arcs_in_another_order_is_legal(
        network in planted(),
        options in any_options(),
    ) {
        let options = options.algorithm(Algorithm::Generic);
        let mut reordered = network.clone();
        reordered.arcs.reverse();
        let mut lines = Vec::new();
        for written in solvers_trace(&reordered, options) {
            let mut line: Value = serde_json::from_str(&written).unwrap();
            for key in ["flow", "nodes", "labels"] {
                if let Some(Value::Array(items)) = line.get_mut(key) {
                    items.reverse();
                }
            }
            lines.push(line.to_string());
        }
        assert_legal(&network, options, &lines);
    }
}

#[test]
fn a_false_restore_or_gap_is_told_what_is_true() {
    let network = typed("s a 2 7; a b 0 9; b t 0 9");
    let options = Options::default().heuristics(Heuristics::Gap);
    let lines = solvers_trace(&network, options);
    let sentence_with = |op: &str, key: &str, value: Value| {
        let index = lines.iter().position(|line| line.contains(op)).unwrap();
        let mut line: Value = serde_json::from_str(&lines[index]).unwrap();
        line[key] = value;
        checked(&network, options, &[&lines[..index], &[line.to_string()]].concat()).sentence().to_string()
    };
    assert!(sentence_with("restore", "amount", json!(1)).ends_with("The amount to put back is 2, not 1."));
    assert!(sentence_with("restore", "path", json!(["a", "t"])).ends_with("came to a from t is left to go back."));
    assert!(sentence_with("gap", "nodes", json!(["a"])).ends_with("The gap sets aside a, b."));
}

#[test]
fn phases_may_begin_too_high_and_go_on_after_the_last_move_but_must_fall() {
    let network = typed("s a 0 4; a t 0 4");
    let options = Options::default().algorithm(Algorithm::DeficitScaling);
    let is_legal = |before: &[u32], after: &[u32]| {
        let phase = |dominator: &u32| json!({"op": "phase", "dominator": dominator}).to_string();
        let mut lines: Vec<String> = before.iter().map(phase).collect();
        lines.push(json!({"op": "pull", "node": "a", "to": "s", "amount": 4}).to_string());
        lines.extend(after.iter().map(phase));
        matches!(checked(&network, options, &lines).verdict, Verdict::Legal(_))
    };
    assert!(is_legal(&[16, 8, 4], &[2, 1]));
    assert!(!is_legal(&[4, 8], &[]) && !is_legal(&[2], &[]) && !is_legal(&[], &[4]) && !is_legal(&[], &[3]));
}

#[test]
fn a_second_key_cannot_hide_a_false_value() {
    for line in [
        r#"{"op": "done", "value": 4, "value": 5}"#,
        r#"{"op": "pull", "node": "a", "to": "s", "amount": 1, "canceling": true, "saturating": false}"#,
    ] {
        assert!(read_trace(line.as_bytes(), Limits::NATIVE).is_err(), "{line}");
    }
    let network = typed("s a 2 7; a t 0 9");
    let pull = json!({"op": "pull", "node": "a", "to": "s", "amount": 5}).to_string();
    let relabel = json!({"op": "relabel", "node": "a", "label": 9, "amount": 4}).to_string();
    let verdict = checked(&network, Options::default(), &[pull, relabel]).verdict;
    assert!(matches!(verdict, Verdict::Illegal(Place::Line(2), _)));
}

#[test]
fn null_does_not_pass_for_a_number() {
    for line in [r#"{"op": "done", "value": null}"#, r#"{"op": "phase", "dominator": null}"#] {
        let error = read_trace(line.as_bytes(), Limits::NATIVE).unwrap_err().to_string();
        assert!(error.starts_with("line 1: ") && error.contains("is null"), "{error}");
    }
    assert!(read_trace(br#"{"op": "search", "length": null}"#, Limits::NATIVE).is_ok());
}
