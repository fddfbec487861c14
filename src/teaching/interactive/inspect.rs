//! Shows how the e of a node or the r of an arc is worked out from the flows.

use crate::network::{Amount, Arc, Item, Network, NodeId};
use crate::picture::StepView;
use crate::teaching::prose::{self, Prose};
use crate::teaching::wording::{Sum, capacity, pair};

/// Gives one line for each formula, or none while there is no flow. A problem that is not plain has no e and no r.
pub fn inspect(shown: &Network, step_view: &StepView, item: Item) -> Vec<Prose> {
    if !shown.is_plain() || step_view.arcs.iter().any(|arc| arc.flow.is_none()) {
        return Vec::new();
    }
    match item {
        Item::Node(node) => vec![e_formula(shown, step_view, node)],
        Item::Arc(arc) => {
            let arc = &shown.arcs[arc];
            if arc.is_loop() {
                return vec!["A loop takes no part: its flow leaves and enters the same node.".into()];
            }
            vec![r_formula(shown, step_view, arc.from, arc.to), r_formula(shown, step_view, arc.to, arc.from)]
        }
    }
}

fn e_formula(shown: &Network, step_view: &StepView, node: NodeId) -> Prose {
    let out = ArcSums::of(shown, step_view, |arc| arc.from == node).flow;
    let into = ArcSums::of(shown, step_view, |arc| arc.to == node).flow;
    let formula = if step_view.is_mirrored { "in − out" } else { "out − in" };
    let [plus, minus] = if step_view.is_mirrored { [into, out] } else { [out, into] };
    let name = prose::node(shown.name(node));
    let e = difference(&[&plus], &[&minus]);
    format!("⟦e({name}) = {formula} = {} − {} = {e}⟧", plus.terms(), minus.terms()).into()
}

fn r_formula(shown: &Network, step_view: &StepView, from: NodeId, to: NodeId) -> Prose {
    // For a maximum, r is what can be sent one way, which is what can be cancelled the other way.
    let [i, j] = if step_view.is_mirrored { [to, from] } else { [from, to] };
    let along = ArcSums::of(shown, step_view, |arc| arc.from == i && arc.to == j);
    let against = ArcSums::of(shown, step_view, |arc| arc.from == j && arc.to == i);
    let mut symbols = Vec::new();
    let mut numbers = Vec::new();
    if !against.flow.is_empty() {
        let ji = pair(shown, j, i);
        symbols.push(format!("c{ji} − f{ji}"));
        numbers.push(format!("{} − {}", against.capacity.terms(), against.flow.terms()));
    }
    if !along.flow.is_empty() {
        let ij = pair(shown, i, j);
        symbols.push(format!("f{ij} − ℓ{ij}"));
        numbers.push(format!("{} − {}", along.flow.terms(), along.lower.terms()));
    }
    let r = difference(&[&against.capacity, &along.flow], &[&against.flow, &along.lower]);
    format!("⟦r{} = {} = {} = {r}⟧", pair(shown, from, to), symbols.join(" + "), numbers.join(" + ")).into()
}

/// The bounds and the flows of some arcs.
#[derive(Default)]
struct ArcSums {
    lower: Sum,
    flow: Sum,
    capacity: Sum,
}

impl ArcSums {
    /// Sums over the wanted arcs, but never over a loop.
    fn of(shown: &Network, step_view: &StepView, is_wanted: impl Fn(&Arc) -> bool) -> Self {
        let mut sums = Self::default();
        for (arc, arc_view) in shown.arcs.iter().zip(&step_view.arcs) {
            if !arc.is_loop() && is_wanted(arc) {
                sums.lower.0.push(Some(arc.lower));
                sums.flow.0.push(arc_view.flow);
                sums.capacity.0.push(arc.capacity);
            }
        }
        sums
    }
}

/// Writes the total of the sums in `plus` less the total of those in `minus`.
fn difference(plus: &[&Sum], minus: &[&Sum]) -> String {
    let total = |sums: &[&Sum]| sums.iter().map(|sum| sum.total()).sum::<Option<i128>>();
    match (total(plus), total(minus)) {
        (Some(plus), Some(minus)) => capacity(Amount::from_millionths(plus - minus)),
        _ => capacity(None),
    }
}
