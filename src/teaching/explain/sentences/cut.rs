//! The sentences about a cut, and about the end of phase 2.

use crate::network::Amount;
use crate::teaching::explain::explanation::Explanation;
use crate::teaching::explain::facts::cut::{CutFacts, OptimumProof};
use crate::teaching::vocabulary::capitalised;
use crate::teaching::wording::Wording;

pub fn optimum(wording: Wording, optimum_proof: &OptimumProof) -> Explanation {
    let text = match optimum_proof {
        OptimumProof::Cut { side, bounds } => {
            format!("The cut ⟦S = {{{}}}⟧ proves it. {}", wording.names(side), proof(wording, bounds))
        }
        OptimumProof::ValueIsZero => {
            let s = wording.source();
            let t = wording.name(wording.snapshot.setup.problem.drawn_sink());
            format!(
                "The value may not be negative, and that floor is the proof. Flow could run on from {t} back to {s}, \
                 so a textbook that allows negative values would go lower."
            )
        }
    };
    Explanation::new(format!("{} flow: {}", capitalised(wording.words().minimum), wording.value()), text)
}

/// Says why no flow can pass the value of a cut.
pub fn proof(wording: Wording, cut: &CutFacts) -> String {
    let bounds = wording.goal().pick(
        "at least the lower bounds out of ⟦S⟧, and at most the capacities",
        "at most the capacities out of ⟦S⟧, and at least the lower bounds",
    );
    format!("Every flow carries {bounds} back in:\n{}", sum(wording, cut))
}

/// Works out the value of a cut.
pub fn sum(wording: Wording, cut: &CutFacts) -> String {
    let goal = wording.goal();
    let formula = goal.pick("l(S → rest) − c(rest → S)", "c(S → rest) − l(rest → S)");
    let value = match cut.value().and_then(Amount::from_millionths) {
        Some(value) => value.typeset(),
        None => goal.pick("−∞", "∞").to_owned(),
    };
    format!("⟦{formula} = {} − {} = {value}⟧", cut.leaving.terms(), cut.entering.terms())
}
