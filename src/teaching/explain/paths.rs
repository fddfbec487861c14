//! The steps of the path algorithms, and of phase 1 as it is watched.

use super::Explanation;
use crate::solver::{Algorithm, Direction, Path};
use crate::teaching::wording::Wording;
use crate::words::count;

pub fn search(wording: Wording, length: Option<u32>) -> Explanation {
    let state = wording.state();
    let (root, goal, arcs) = match wording.snapshot.direction() {
        Direction::Along => (
            state.source,
            state.sink,
            "with ⟦r > 0⟧: forwards where flow is above its lower bound, backwards where there is spare capacity",
        ),
        Direction::Against if wording.snapshot.is_phase_one() => {
            (state.sink, state.source, "that have room: spare capacity forwards, or flow to take back")
        }
        Direction::Against => (
            state.sink,
            state.source,
            "that have room: spare capacity forwards, or flow above the lower bound backwards",
        ),
    };
    let (root, goal) = (wording.name(root), wording.name(goal));
    let found = match length {
        Some(length) => format!(
            "The shortest paths to {goal} have {}; the next search comes when none of them is left.",
            count(length as usize, "arc")
        ),
        None => format!("It does not reach {goal}, so no path is left."),
    };
    Explanation::new(
        format!("Search from {root}"),
        format!("A breadth-first search measures each node's distance ⟦d⟧ from {root}, over arcs {arcs}. {found}"),
    )
}

pub fn along_path(wording: Wording, path: &Path) -> Explanation {
    let (snapshot, g, value) = (wording.snapshot, wording.amount(path.amount), wording.value());
    let (least, changes) =
        (format!("⟦min({}) = {g}⟧", wording.capacities(path, path.amount)), wording.flow_changes(path.slots.len()));
    let (verb, text) = match &snapshot.setup.reduction {
        Some(reduction) => {
            let needed = wording.amount(reduction.needed);
            ("Send", format!("The tightest arc allows {least}.{changes} That makes {value} of the {needed} needed."))
        }
        None if snapshot.algorithm() == Algorithm::ReverseMaxFlow => {
            let start = snapshot.setup.start_value;
            let [sent, start] = [start - snapshot.state().value(), start].map(|units| wording.amount(units));
            (
                "Send",
                format!(
                    "The tightest arc allows {least}. In all, {sent} has now gone back, so the value is ⟦{start} − {sent} = {value}⟧."
                ),
            )
        }
        None => (
            wording.goal().pick("Cancel", "Send"),
            format!(
                "The least residual capacity on this path is {least}.{changes} Flow stays conserved, and the value falls to {value}."
            ),
        ),
    };
    wording.explanation(&format!("{verb} {g} along {}", wording.route(&snapshot.stops(path))), &text)
}

pub fn reduction(wording: Wording) -> Explanation {
    let Some(reduction) = wording.snapshot.shown_reduction() else {
        let text = "The bounds hold, but flow need not be conserved. A node with ⟦e < 0⟧ takes in too much, and one with ⟦e > 0⟧ too little. \
                    Phase 1 tries to even them out.";
        return Explanation::new("Put every arc at its lower bound", text);
    };
    let text = format!(
        "Each arc keeps its spare capacity ⟦c − l⟧. {} supplies what each node takes in too much, {} collects what each lacks, and an unlimited arc leads from \
         {} back to {}. A feasible flow exists exactly if all {} can get across.",
        wording.name(reduction.problem.source),
        wording.name(reduction.problem.sink),
        wording.sink(),
        wording.source(),
        wording.amount(reduction.needed)
    );
    Explanation::new("Reduce to a maximum flow problem", text)
}

pub fn feasible(wording: Wording, flow: &[i64]) -> Explanation {
    let text = "Everything got across. Adding the lower bounds back to the maximum flow gives a flow that is conserved and within its bounds. \
                Phase 2 can start from it.";
    Explanation::new(
        format!("A feasible flow of value {}", wording.amount(wording.snapshot.setup.problem.value(flow))),
        text,
    )
}
