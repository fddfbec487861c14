//! The sentences about the steps of the path algorithms.

use super::flow_changes::flow_changes;
use crate::teaching::explain::explanation::Explanation;
use crate::teaching::explain::facts::paths::{PathFacts, PathPurpose, SearchFacts, SearchedArcs};
use crate::teaching::vocabulary::Vocabulary;
use crate::teaching::wording::Wording;
use crate::words::count;

pub fn search(wording: Wording, facts: &SearchFacts) -> Explanation {
    let from = wording.name(facts.from);
    let to = wording.name(facts.to);
    let arcs = match facts.arcs {
        SearchedArcs::Cancellable => {
            "with ⟦r > 0⟧: forwards where flow is above its lower bound, backwards where there is spare capacity"
        }
        SearchedArcs::WithRoom => "that have room: spare capacity forwards, or flow above the lower bound backwards",
        SearchedArcs::WithRoomInReduction => "that have room: spare capacity forwards, or flow to take back",
    };
    let found = match facts.length {
        Some(length) => {
            let length = count(length as usize, "arc");
            format!("The shortest paths to {to} have {length}; the next search comes when none of them is left.")
        }
        None => format!("It does not reach {to}, so no path is left."),
    };
    Explanation::new(
        format!("Search from {from}"),
        format!("A breadth-first search measures each node's distance ⟦d⟧ from {from}, over arcs {arcs}. {found}"),
    )
}

pub fn path(wording: Wording, facts: &PathFacts) -> Explanation {
    let Vocabulary { falls, .. } = wording.words();
    let amount = wording.amount(facts.path.amount);
    let least = format!("⟦min({}) = {amount}⟧", wording.capacities(facts.path, facts.path.amount));
    let changes = flow_changes(wording, &facts.changes);
    let value = wording.value();
    let text = match facts.purpose {
        PathPurpose::FillsReduction { needed } => {
            let needed = wording.amount(needed);
            format!("The tightest arc allows {least}.{changes} That makes {value} of the {needed} needed.")
        }
        PathPurpose::SendsBack { start_value, sent } => {
            let start = wording.amount(start_value);
            let sent = wording.amount(sent);
            format!(
                "The tightest arc allows {least}. In all, {sent} has now gone back, so the value is \
                 ⟦{start} − {sent} = {value}⟧."
            )
        }
        PathPurpose::ImprovesValue => format!(
            "The least residual capacity on this path is {least}.{changes} Flow stays conserved, and the value \
             {falls} to {value}."
        ),
    };
    let verb = match facts.purpose {
        PathPurpose::ImprovesValue => wording.goal().pick("Cancel", "Send"),
        PathPurpose::FillsReduction { .. } | PathPurpose::SendsBack { .. } => "Send",
    };
    let route = wording.route(&wording.snapshot.path_nodes(facts.path));
    Explanation::new(format!("{verb} {amount} along {route}"), text)
}
