//! The paper's theorems as live figures: each count beside the bound that is proved for it.

use crate::teaching::{Prose, Snapshot};
use crate::words::grouped;

#[derive(Clone, Debug, PartialEq)]
pub struct Meter {
    pub name: String,
    pub reading: Prose,
    /// How much of its bound the count has used, where the theorem gives a number.
    pub share: Option<f64>,
}

/// Empty for the algorithms that the theorems are not about.
pub fn meters(snapshot: &Snapshot) -> Vec<Meter> {
    if !snapshot.algorithm().is_preflow() {
        return Vec::new();
    }
    let (state, counts) = (snapshot.state(), snapshot.run.counts);
    let (n, m) = (u64::from(state.n()), state.residual.slot_count() as u64);
    let goal = snapshot.setup.plan.goal;
    let meter =
        |name: &str, reading: String, share| Meter { name: goal.say(name), reading: goal.say(&reading).into(), share };
    let bounded = |name, count: u64, formula: &str, bound: u64| {
        meter(
            name,
            format!("{} of ⟦{formula} = {}⟧", grouped(count), grouped(bound)),
            Some(count as f64 / bound.max(1) as f64),
        )
    };
    let noncanceling = format!(
        "{}, which decide the ⟦{}⟧ bound",
        grouped(counts.noncanceling_pulls),
        snapshot.algorithm().text().bound
    );
    let mut meters = vec![
        meter("Size", format!("⟦n = {n}, m = {m}⟧ with the reverse arcs"), None),
        bounded("Relabels (Theorem 3)", counts.relabels, "2n²", 2 * n * n),
        bounded("Canceling pulls (Theorem 3)", counts.canceling_pulls, "nm", n * m),
        meter("Noncanceling pulls", noncanceling, None),
    ];
    if let Some((machine, bar)) = snapshot.run.machine().and_then(|machine| Some((machine, machine.dominator()?))) {
        let scale = snapshot.setup.problem.scale;
        let largest = machine.largest_deficit(state).unwrap_or(0);
        let working = state.active().filter(|&node| !machine.is_set_aside(state, node));
        let potential = working
            .map(|node| -state.deficit[node] as f64 * f64::from(state.label[node]))
            .fold(0.0, |sum, term| sum + term)
            / bar as f64;
        meters.extend([
            meter(
                "Largest deficit (Theorem 7)",
                format!("⟦e_max = {}⟧ of ⟦r̄ = {}⟧", scale.amount(largest), scale.amount(bar)),
                Some(largest as f64 / bar as f64),
            ),
            meter(
                "Potential (Theorem 8)",
                format!("⟦F = −Σ e·d / r̄ = {}⟧ of ⟦2n² = {}⟧", (potential * 100.0).round() / 100.0, grouped(2 * n * n)),
                Some(potential / (2 * n * n) as f64),
            ),
            bounded(
                "Noncanceling in this phase (Theorem 8)",
                counts.noncanceling_pulls - snapshot.pulls_before_phase,
                "8n²",
                8 * n * n,
            ),
        ]);
    }
    meters
}
