//! The sentence that says how a step has changed the drawn arcs.

use crate::teaching::explain::facts::flow_changes::FlowChange;
use crate::teaching::wording::{Wording, pair};
use crate::words::brief;

pub fn flow_changes(wording: Wording, changes: &[FlowChange]) -> String {
    let separator = if changes.len() == 2 { " and " } else { ", " };
    format!("Flow {}.", brief(changes.iter().map(|change| one_change(wording, change)), separator))
}

fn one_change(wording: Wording, change: &FlowChange) -> String {
    let arc = &wording.shown.arcs[change.arc];
    let verb = if change.amount > 0 { "rises" } else { "falls" };
    format!("{verb} by {} on {}", wording.amount(change.amount.abs()), pair(wording.shown, arc.from, arc.to))
}
