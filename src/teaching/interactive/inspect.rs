//! How a node's e or an arc's r is computed.

use crate::network::{Amount, Arc, Item, Network, NodeId};
use crate::picture::StepView;
use crate::teaching::wording::{Sum, capacity, pair};
use crate::teaching::{Prose, prose};

/// One line for each formula; none while there is no flow.
pub fn inspect(shown: &Network, step_view: &StepView, item: Item) -> Vec<Prose> {
    if step_view.arcs.iter().any(|arc| arc.flow.is_none()) {
        return Vec::new();
    }
    // The arcs from i to j, each with its flow. `None` stands for any node.
    let between = |i: Option<NodeId>, j: Option<NodeId>| {
        let is_wanted = |arc: &Arc| !arc.is_loop() && i.is_none_or(|i| i == arc.from) && j.is_none_or(|j| j == arc.to);
        let flows = step_view.arcs.iter().map(|seen| seen.flow);
        shown
            .arcs
            .iter()
            .zip(flows)
            .filter(|(arc, _)| is_wanted(arc))
            .map(|(&arc, flow)| Arc { flow, ..arc })
            .collect::<Vec<_>>()
    };
    let sum = |arcs: &[Arc], term: fn(&Arc) -> Option<Amount>| Sum(arcs.iter().map(term).collect());
    let difference = |plus: &[&Sum], minus: &[&Sum]| {
        let total = |sums: &[&Sum]| sums.iter().map(|sum| sum.total()).sum::<Option<i128>>();
        capacity(total(plus).zip(total(minus)).and_then(|(plus, minus)| Amount::from_millionths(plus - minus)))
    };
    let residual = |from: NodeId, to: NodeId| {
        // What can be sent one way is what can be cancelled the other.
        let (i, j) = if step_view.is_mirrored { (to, from) } else { (from, to) };
        let (along, against) = (between(Some(i), Some(j)), between(Some(j), Some(i)));
        let (c, back) = (sum(&against, |arc| arc.capacity), sum(&against, |arc| arc.flow));
        let (f, l) = (sum(&along, |arc| arc.flow), sum(&along, |arc| Some(arc.lower)));
        let (ij, ji) = (pair(shown, i, j), pair(shown, j, i));
        let (formula, numbers) = match (f.0.is_empty(), c.0.is_empty()) {
            (_, true) => (format!("f{ij} − l{ij}"), format!("{} − {}", f.terms(), l.terms())),
            (true, _) => (format!("c{ji} − f{ji}"), format!("{} − {}", c.terms(), back.terms())),
            _ => (
                format!("c{ji} − f{ji} + f{ij} − l{ij}"),
                format!("{} − {} + {} − {}", c.terms(), back.terms(), f.terms(), l.terms()),
            ),
        };
        Prose::from(format!(
            "⟦r{} = {formula} = {numbers} = {}⟧",
            pair(shown, from, to),
            difference(&[&c, &f], &[&back, &l])
        ))
    };
    match item {
        Item::Node(node) => {
            let [out, into] =
                [between(Some(node), None), between(None, Some(node))].map(|arcs| sum(&arcs, |arc| arc.flow));
            let (words, plus, minus) =
                if step_view.is_mirrored { ("in − out", into, out) } else { ("out − in", out, into) };
            let (name, e) = (prose::node(shown.name(node)), difference(&[&plus], &[&minus]));
            vec![format!("⟦e({name}) = {words} = {} − {} = {e}⟧", plus.terms(), minus.terms()).into()]
        }
        Item::Arc(arc) => match shown.arcs[arc] {
            arc if arc.is_loop() => vec!["A loop takes no part: its flow leaves and enters the same node.".into()],
            arc => vec![residual(arc.from, arc.to), residual(arc.to, arc.from)],
        },
    }
}
