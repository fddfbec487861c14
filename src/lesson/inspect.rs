//! How a node's e or an arc's r is computed.

use super::StepView;
use super::wording::{Sum, capacity, pair};
use crate::network::{Amount, Arc, Item, Network, NodeId};

/// One line for each formula; none while there is no flow.
pub fn inspect(shown: &Network, step_view: &StepView, item: Item) -> Vec<String> {
    if step_view.arcs.iter().any(|arc| arc.flow.is_none()) {
        return Vec::new();
    }
    // The sum of `term` over the arcs that are `wanted`, given each one's flow.
    let sum = |wanted: &dyn Fn(&Arc) -> bool, term: fn(&Arc, Option<Amount>) -> Option<Amount>| {
        Sum(shown
            .arcs
            .iter()
            .zip(&step_view.arcs)
            .filter(|(arc, _)| !arc.is_loop() && wanted(arc))
            .map(|(arc, seen)| term(arc, seen.flow))
            .collect())
    };
    let difference = |plus: &[&Sum], minus: &[&Sum]| {
        let total = |sums: &[&Sum]| sums.iter().map(|sum| sum.total()).sum::<Option<i128>>();
        capacity(total(plus).zip(total(minus)).and_then(|(plus, minus)| Amount::from_millionths(plus - minus)))
    };
    let residual = |i: NodeId, j: NodeId| {
        let (along, against) = (|arc: &Arc| (arc.from, arc.to) == (i, j), |arc: &Arc| (arc.from, arc.to) == (j, i));
        let (c, back) = (sum(&against, |arc, _| arc.capacity), sum(&against, |_, flow| flow));
        let (f, l) = (sum(&along, |_, flow| flow), sum(&along, |arc, _| Some(arc.lower)));
        let (ij, ji) = (pair(shown, i, j), pair(shown, j, i));
        let (formula, numbers) = match (f.0.is_empty(), c.0.is_empty()) {
            (_, true) => (format!("f{ij} − l{ij}"), format!("{} − {}", f.terms(), l.terms())),
            (true, _) => (format!("c{ji} − f{ji}"), format!("{} − {}", c.terms(), back.terms())),
            _ => (
                format!("c{ji} − f{ji} + f{ij} − l{ij}"),
                format!("{} − {} + {} − {}", c.terms(), back.terms(), f.terms(), l.terms()),
            ),
        };
        format!("r{ij} = {formula} = {numbers} = {}", difference(&[&c, &f], &[&back, &l]))
    };
    match item {
        Item::Node(node) => {
            let (out, into) =
                (sum(&|arc| arc.from == node, |_, flow| flow), sum(&|arc| arc.to == node, |_, flow| flow));
            vec![format!(
                "e({}) = out − in = {} − {} = {}",
                shown.name(node),
                out.terms(),
                into.terms(),
                difference(&[&out], &[&into])
            )]
        }
        Item::Arc(arc) => match shown.arcs[arc] {
            arc if arc.is_loop() => vec!["A loop takes no part: its flow leaves and enters the same node.".to_owned()],
            arc => vec![residual(arc.from, arc.to), residual(arc.to, arc.from)],
        },
    }
}
