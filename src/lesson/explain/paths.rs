//! The steps of the path algorithms, and of phase 1 as it is watched.

use super::{Explanation, route};
use crate::lesson::voice::Voice;
use crate::solver::{Algorithm, Path};
use crate::words::{brief, count};

pub fn search(voice: Voice, length: Option<u32>) -> Explanation {
    let state = voice.frame.state();
    let (root, goal, arcs) = match voice.frame.algorithm() {
        Algorithm::DecreasingPath => (state.source, state.sink, "that have flow to cancel"),
        _ if voice.frame.is_phase_one() => (state.sink, state.source, "that have room for more flow"),
        _ => (
            state.sink,
            state.source,
            "that have room: spare capacity forwards, or flow above the lower bound backwards",
        ),
    };
    let (root, goal) = (voice.name(root), voice.name(goal));
    let found = match length {
        Some(length) => format!(
            "The shortest paths to {goal} have {}; all of them are used before the next search.",
            count(length as usize, "arc")
        ),
        None => format!("It does not reach {goal}, so no path is left."),
    };
    Explanation::new(
        format!("Search from {root}"),
        format!("A breadth-first search measures each node's distance d from {root}, over arcs {arcs}. {found}"),
    )
}

pub fn along_path(voice: Voice, path: &Path) -> Explanation {
    let (frame, residual, g) = (voice.frame, &voice.frame.state().residual, voice.amount(path.amount));
    let (mut nodes, mut slots) = (path.nodes(residual), path.slots.clone());
    let decreases = frame.algorithm() == Algorithm::DecreasingPath;
    if decreases {
        nodes.reverse();
        slots.reverse();
    }
    let before = |&slot| {
        frame
            .residual_capacity(slot)
            .map_or_else(|| "∞".to_owned(), |_| voice.amount(residual[slot].residual + path.amount))
    };
    let least = format!("min({}) = {g}", brief(&mut slots.iter().map(before), ", "));
    let (verb, text) = match &frame.subject.reduction {
        Some(reduction) => {
            let (sent, needed) = (voice.amount(-frame.state().value()), voice.amount(reduction.needed));
            ("Send", format!("The tightest arc allows {least}. That makes {sent} of the {needed} needed."))
        }
        None if decreases => (
            "Cancel",
            format!(
                "The least residual capacity on this path is {least}. Flow stays conserved, and the value falls to {}.",
                voice.value()
            ),
        ),
        None => {
            let (sent, start) = (
                voice.amount(frame.subject.start_value - frame.state().value()),
                voice.amount(frame.subject.start_value),
            );
            (
                "Send",
                format!(
                    "The tightest arc allows {least}. {sent} has now gone back in all, so the value is {start} − {sent} = {}.",
                    voice.value()
                ),
            )
        }
    };
    Explanation::new(format!("{verb} {g} along {}", route(voice, &nodes)), text)
}

pub fn reduction(voice: Voice) -> Explanation {
    let Some(reduction) = voice.frame.shown_reduction() else {
        let text = "The bounds hold, but flow need not be conserved. A node with e < 0 takes in too much, and one with e > 0 too little. \
                    Phase 1 tries to even them out.";
        return Explanation::new("Put every arc at its lower bound", text);
    };
    let text = format!(
        "Each arc keeps its spare capacity c − l. {} supplies what each node takes in too much, {} collects what each lacks, and an unlimited arc leads from \
         {} back to {}. A feasible flow exists exactly if all {} can get across.",
        voice.name(reduction.problem.source),
        voice.name(reduction.problem.sink),
        voice.sink(),
        voice.source(),
        voice.amount(reduction.needed)
    );
    Explanation::new("Reduce to a maximum flow problem", text)
}

pub fn feasible(voice: Voice, flow: &[i64]) -> Explanation {
    let text = "Everything got across. Adding the lower bounds back to the maximum flow gives a flow that is conserved and within its bounds. \
                Phase 2 can start from it.";
    Explanation::new(
        format!("A feasible flow of value {}", voice.amount(voice.frame.subject.problem.value(flow))),
        text,
    )
}
