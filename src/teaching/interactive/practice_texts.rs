//! The parts of explanations that practice shows on their own.

use crate::network::NodeId;
use crate::teaching::explain::facts::cut::CutFacts;
use crate::teaching::explain::sentences::{cut, start};
use crate::teaching::explain::{Explanation, explain};
use crate::teaching::wording::Wording;

/// Explains the start of a run, without the words that would give a learner the first move or the answer.
pub fn task(wording: Wording) -> Explanation {
    if wording.snapshot.is_phase_one() {
        explain(wording.shown, wording.snapshot)
    } else {
        start::starting_with(wording, start::aim(wording))
    }
}

/// Says why no flow can pass the value of the cut with this source `side`.
pub fn cut_proof(wording: Wording, side: &[NodeId]) -> String {
    let bounds = wording.goal().pick(
        "at least the lower bounds out of ⟦S⟧, and at most the capacities",
        "at most the capacities out of ⟦S⟧, and at least the lower bounds",
    );
    let sum = cut::sum(wording, &CutFacts::of(wording.shown, wording.snapshot, side));
    format!("Every flow carries {bounds} back in:\n{sum}")
}
