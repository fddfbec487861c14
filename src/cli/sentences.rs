//! The lines of text that `solve` and `explain` share. They speak of the problem as it is stated.

use crate::network::{Amount, ArcId, Item, Network};
use crate::solver::stated::construction::Construction;
use crate::solver::{Goal, Solution};

pub fn value(network: &Network, goal: Goal, solution: &Solution) -> String {
    match goal {
        Goal::Minimum => format!("Minimum flow: {}", solution.value),
        Goal::Maximum => format!("Maximum flow: {}", solution.value),
        Goal::Feasible if network.sources.is_empty() => "A feasible flow, which meets every supply and demand".into(),
        Goal::Feasible => format!("A feasible flow of value {}", solution.value),
    }
}

/// An arc as `arc a -> b`, or an undirected edge as `edge a -- b`.
pub fn arc_name(network: &Network, id: ArcId) -> String {
    let arc = &network.arcs[id];
    if arc.is_undirected {
        format!("edge {} -- {}", network.name(arc.from), network.name(arc.to))
    } else {
        network.place(Item::Arc(id)).to_string()
    }
}

/// An arc with its `flow` between its bounds. The flow on an undirected edge has a sign, and is also given in words.
pub fn arc_with_flow(network: &Network, id: ArcId, flow: Amount) -> String {
    let arc = &network.arcs[id];
    let (name, capacity) = (arc_name(network, id), arc.capacity_text());
    if !arc.is_undirected {
        return format!("{name}: {} ≤ {flow} ≤ {capacity}", arc.lower);
    }
    let sign = if arc.capacity == Some(Amount::ZERO) { "" } else { "-" };
    let bounds = format!("{name}: {sign}{capacity} ≤ {flow} ≤ {capacity}");
    let [from, to] = if flow.is_negative() { [arc.to, arc.from] } else { [arc.from, arc.to] };
    if flow == Amount::ZERO {
        bounds
    } else {
        format!("{bounds} ({} from {} to {})", flow.magnitude(), network.name(from), network.name(to))
    }
}

/// Whether a cut with no node in it proves the value. It does if it parts a common source from all the stated nodes.
pub fn is_empty_cut_real(network: &Network) -> bool {
    Construction::all_for(network).contains(&Construction::CommonSource)
}

/// Gives both totals if the supplies and the demands differ, and no source or sink can make up the difference.
pub fn imbalance(network: &Network) -> Option<String> {
    let supplies = || network.nodes.iter().map(|node| node.terms.supply.millionths());
    let supply = Amount::from_millionths(supplies().map(|supply| supply.max(0)).sum())?;
    let demand = Amount::from_millionths(supplies().map(|supply| (-supply).max(0)).sum())?;
    let advice = if supply > demand && network.sinks.is_empty() {
        "For a node that sends at most an amount, make it a source with that capacity"
    } else if supply < demand && network.sources.is_empty() {
        "For a node that receives at most an amount, make it a sink with that capacity"
    } else {
        return None;
    };
    Some(format!("The supplies total {supply} and the demands {demand}, and each must be met exactly.\n{advice}."))
}

/// The source's side of a cut, with the reason if it is empty.
pub fn cut_side(network: &Network, inside: &[impl AsRef<str>], through: &[impl AsRef<str>]) -> String {
    let nodes = node_set(inside, through);
    if !inside.is_empty() || !through.is_empty() {
        return nodes;
    }
    let supplies = if network.has_supplies() { " and the supplies" } else { "" };
    format!("{nodes}, since the sources' own bounds{supplies} settle the value")
}

/// The nodes `inside` a cut or a witness, and those that its border passes `through`.
pub fn node_set(inside: &[impl AsRef<str>], through: &[impl AsRef<str>]) -> String {
    let names = if inside.is_empty() { "no node".to_owned() } else { listed(inside) };
    if through.is_empty() { names } else { format!("{names}; the border passes through {}", listed(through)) }
}

fn listed(names: &[impl AsRef<str>]) -> String {
    names.iter().map(AsRef::as_ref).collect::<Vec<_>>().join(", ")
}
