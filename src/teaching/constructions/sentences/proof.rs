//! The sum of a cut or a witness in a problem as stated, where nodes count as well as arcs.

use super::phrases::{listed, listed_nodes, name};
use crate::network::{Amount, Network, NodeId};
use crate::picture::proof_terms::{NodeTerm, NodeTermKind};
use crate::picture::{Ink, StepView};
use crate::teaching::explain::Figure;
use crate::teaching::wording::{Sum, capacity, names};

/// Writes `S = {a, b}`, with this `letter`, for the nodes that lie wholly inside the marked set.
pub fn set(stated: &Network, step_view: &StepView, letter: &str) -> String {
    let is_within = |&node: &NodeId| step_view.nodes[node].is_inside && !step_view.nodes[node].is_on_border;
    let within: Vec<NodeId> = stated.node_ids().filter(is_within).collect();
    format!("⟦{letter} = {{{}}}⟧", names(stated, &within))
}

/// Sentences on the nodes whose own bounds are in the sum. Each begins with a space.
pub fn on_nodes(stated: &Network, step_view: &StepView) -> String {
    let of_kind = |kind| step_view.node_terms.iter().filter(move |term| term.kind == kind);
    let mut text = String::new();
    let passed: Vec<NodeId> = of_kind(NodeTermKind::Passing).map(|term| term.node).collect();
    if !passed.is_empty() {
        let nodes = listed_nodes(stated, &passed);
        text += &format!(" Its border runs through {nodes}, since what can pass there is limited too.");
    }
    let limit = |term: &NodeTerm| {
        let sends = if term.kind == NodeTermKind::Sent { "sends" } else { "receives" };
        let at_most = if term.is_capacity { "at most" } else { "at least" };
        format!("{} {sends} {at_most} ⟦{}⟧", name(stated, term.node), capacity(term.bound))
    };
    let limits: Vec<String> = of_kind(NodeTermKind::Sent).chain(of_kind(NodeTermKind::Received)).map(limit).collect();
    if !limits.is_empty() {
        text += &format!(" It also counts that {}.", listed(limits));
    }
    text
}

/// The terms that are added, and then those that are subtracted, each with how many are supplies or demands.
fn sides(step_view: &StepView) -> [(Sum, usize); 2] {
    [false, true].map(|wanted| {
        let is_shown =
            |&(bound, is_subtracted): &(Option<Amount>, bool)| is_subtracted == wanted && bound != Some(Amount::ZERO);
        let is_fixed = |term: &NodeTerm| matches!(term.kind, NodeTermKind::Supply | NodeTermKind::Demand);
        let fixed = step_view.node_terms.iter().filter(|term| term.is_subtracted == wanted && is_fixed(term));
        (Sum(step_view.summands().filter(is_shown).map(|(bound, _)| bound).collect()), fixed.count())
    })
}

/// Begins a row with what it adds up: `bounds`, the `fixed` amounts of supplies or demands, or both.
fn row(bounds: &str, fixed: &str, verb: &str, (sum, fixed_count): &(Sum, usize), ink: Ink) -> Figure {
    let words = match *fixed_count {
        0 => format!("The {bounds} {verb}"),
        count if count == sum.0.len() => format!("The {fixed} {verb}"),
        _ => format!("The {fixed} and {bounds} {verb}"),
    };
    Figure::of_sum(&words, sum, ink)
}

/// The rows that work out the cut of a minimum or a maximum.
pub fn cut_figures(step_view: &StepView) -> Vec<Figure> {
    let [added, subtracted] = sides(step_view);
    let (mut figures, back, net) = if step_view.is_mirrored {
        let out = row("capacities", "demands", "let out", &added, Ink::Text);
        let back = row("lower bounds", "supplies", "force in", &subtracted, Ink::LowerBound);
        (vec![out], back, "The sources send at most")
    } else {
        let out = row("lower bounds", "demands", "force out", &added, Ink::LowerBound);
        let back = row("capacities", "supplies", "let in", &subtracted, Ink::Text);
        (vec![out], back, "The sources send at least")
    };
    if subtracted.0.is_empty() {
        figures[0].ink = Ink::Cut;
        return figures;
    }
    let difference = format!("{} − {}", added.0.result(), subtracted.0.result());
    figures.extend([back, Figure::result(net, &difference, capacity(step_view.cut_total()), Ink::Cut)]);
    figures
}

/// The rows that work out a witness.
pub fn witness_figures(step_view: &StepView) -> Vec<Figure> {
    let [forced, allowed] = sides(step_view);
    if step_view.lacks_flow {
        vec![
            row("lower bounds", "demands", "take out at least", &forced, Ink::Fault),
            row("capacities", "supplies", "let in at most", &allowed, Ink::Text),
        ]
    } else {
        vec![
            row("lower bounds", "supplies", "force in at least", &forced, Ink::Fault),
            row("capacities", "demands", "let out at most", &allowed, Ink::Text),
        ]
    }
}
