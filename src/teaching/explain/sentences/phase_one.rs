//! The sentences about the steps that only phase 1 has. It shares its searches and paths with the path algorithms.

use crate::picture::Ink;
use crate::solver::Reduction;
use crate::teaching::explain::explanation::Explanation;
use crate::teaching::explain::figure::Figure;
use crate::teaching::wording::Wording;

pub fn lower_bounds() -> Explanation {
    Explanation::new(
        "Put every arc at its lower bound",
        "The bounds now hold, but a node may take in too much (⟦e < 0⟧) or too little (⟦e > 0⟧).",
    )
    .with_consequence("Phase 1 tries to even them out, so that flow is conserved.")
}

pub fn reduction(wording: Wording, reduction: &Reduction) -> Explanation {
    let new_source = wording.name(reduction.problem.source);
    let new_sink = wording.name(reduction.problem.sink);
    let s = wording.source();
    let t = wording.sink();
    let text =
        format!("{new_source} supplies what each node takes in too much, and {new_sink} collects what each lacks.");
    let needed = Figure::new("In all, they have to move", "", wording.amount(reduction.needed), Ink::Active);
    let reason = format!("Each arc keeps its spare capacity ⟦c − ℓ⟧, and an unlimited arc leads from {t} back to {s}.");
    Explanation::new("Reduce to a maximum flow problem", text)
        .with_figures(vec![needed])
        .with_consequence("A feasible flow exists exactly if all of that can get across.")
        .with_reason("What becomes of the arcs?", reason)
}

pub fn feasible(wording: Wording, value: i64) -> Explanation {
    Explanation::new(
        format!("A feasible flow of value {}", wording.amount(value)),
        "Everything got across, so adding the lower bounds back gives a flow that is conserved and within its bounds.",
    )
    .with_consequence("Phase 2 can start from it.")
}
