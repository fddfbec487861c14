//! The sentences about the steps that only phase 1 has. It shares its searches and paths with the path algorithms.

use crate::solver::Reduction;
use crate::teaching::explain::explanation::Explanation;
use crate::teaching::wording::Wording;

pub fn lower_bounds() -> Explanation {
    Explanation::new(
        "Put every arc at its lower bound",
        "The bounds hold, but flow need not be conserved. A node with ⟦e < 0⟧ takes in too much, and one with \
         ⟦e > 0⟧ too little. Phase 1 tries to even them out.",
    )
}

pub fn reduction(wording: Wording, reduction: &Reduction) -> Explanation {
    let new_source = wording.name(reduction.problem.source);
    let new_sink = wording.name(reduction.problem.sink);
    let s = wording.source();
    let t = wording.sink();
    let needed = wording.amount(reduction.needed);
    let text = format!(
        "Each arc keeps its spare capacity ⟦c − l⟧. {new_source} supplies what each node takes in too much, \
         {new_sink} collects what each lacks, and an unlimited arc leads from {t} back to {s}. A feasible flow \
         exists exactly if all {needed} can get across."
    );
    Explanation::new("Reduce to a maximum flow problem", text)
}

pub fn feasible(wording: Wording, value: i64) -> Explanation {
    Explanation::new(
        format!("A feasible flow of value {}", wording.amount(value)),
        "Everything got across. Adding the lower bounds back to the maximum flow gives a flow that is conserved and \
         within its bounds. Phase 2 can start from it.",
    )
}
