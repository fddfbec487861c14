//! The words about which bounds matter.

use foldhash::HashMap;

use crate::network::{Amount, Arc, ArcId, Network, NodeId};
use crate::page::answer::sensitivity::{MOST_ARCS_FOR_STUDY, Sensitivity};
use crate::solver::{Bound, FlowRange, Goal, InCuts};
use crate::teaching::vocabulary::Vocabulary;
use crate::teaching::{Explanation, Prose, prose};
use crate::words::{count, grouped};

/// More arcs or nodes than this are counted, and not named.
const MOST_ARCS_NAMED: usize = 4;

pub fn explanation(title: Prose, network: &Network, sensitivity: &Sensitivity) -> Explanation {
    Explanation {
        consequence: on_tightening(sensitivity).into(),
        ..Explanation::new(title, on_easing(network, sensitivity))
    }
}

/// Says which bounds better the value if one of them alone is eased.
fn on_easing(network: &Network, sensitivity: &Sensitivity) -> String {
    let goal = sensitivity.goal();
    let minimum = Vocabulary::of(goal).minimum;
    let unit = sensitivity.unit().typeset();
    let mut changes = Vec::new();
    for (bound, verb) in [(Bound::Lower, "reduce"), (Bound::Capacity, "raise")] {
        let arcs = sensitivity.arcs_bound_by(bound);
        let nodes = sensitivity.nodes_bound_by(bound);
        if !arcs.is_empty() || !nodes.is_empty() {
            changes.push(format!("{verb} the {} of {}", bound_name(bound), any_of(network, &arcs, &nodes)));
        }
    }
    if !changes.is_empty() {
        let falls = goal.pick("falls", "rises");
        // A change of a supply or a demand can move the value too.
        let change = if network.has_supplies() { "bound" } else { "change" };
        return format!(
            "The {minimum} {falls} by ⟦{unit}⟧ if you {} by ⟦{unit}⟧. No other single {change} does that.",
            changes.join(", or ")
        );
    }
    if goal == Goal::Minimum && sensitivity.value() == Amount::ZERO {
        return "No change can make the minimum smaller, since a value may not be negative.".to_owned();
    }
    let smaller = goal.pick("smaller", "larger");
    format!("No change to one arc alone makes the {minimum} {smaller}, because some cut would still prove this value.")
}

/// Says what follows if one bound is tightened.
fn on_tightening(sensitivity: &Sensitivity) -> String {
    let goal = sensitivity.goal();
    let unit = sensitivity.unit().typeset();
    if !sensitivity.has_cuts() {
        return format!("Tighten any one arc by ⟦{unit}⟧, and it stays ⟦0⟧, or no flow is feasible any more.");
    }
    let rises = goal.pick("rises", "falls");
    format!(
        "Tighten any bound in the sum of an optimal cut by ⟦{unit}⟧, and it {rises} by ⟦{unit}⟧, or no flow is \
        feasible any more."
    )
}

fn any_of(network: &Network, arcs: &[ArcId], nodes: &[NodeId]) -> String {
    let mut names = if arcs.len() > MOST_ARCS_NAMED {
        vec![format!("any one of {}", count(arcs.len(), "arc"))]
    } else {
        arc_names(network, arcs)
    };
    if nodes.len() > MOST_ARCS_NAMED {
        names.push(format!("any one of {}", count(nodes.len(), "node")));
    } else {
        names.extend(nodes.iter().map(|&node| prose::node(network.name(node))));
    }
    let last = names.pop().unwrap_or_default();
    if names.is_empty() { last } else { format!("{} or {last}", names.join(", ")) }
}

/// Writes `(a, b)` for each of `arcs`, and its bounds too if they have to tell it from a parallel arc.
pub fn arc_names(network: &Network, arcs: &[ArcId]) -> Vec<String> {
    let ends = |arc: &Arc| (arc.from, arc.to);
    let mut counts: HashMap<_, usize> = arcs.iter().map(|&arc| (ends(&network.arcs[arc]), 0)).collect();
    for arc in &network.arcs {
        counts.entry(ends(arc)).and_modify(|count| *count += 1);
    }
    let name = |&id: &ArcId| {
        let arc = &network.arcs[id];
        let [from, to] = [arc.from, arc.to].map(|node| prose::node(network.name(node)));
        let pair = if arc.is_undirected { format!("{from} – {to}") } else { format!("({from}, {to})") };
        if counts[&ends(arc)] > 1 {
            format!("⟦{pair} [{}, {}]⟧", arc.lower.typeset(), arc.capacity_text())
        } else {
            format!("⟦{pair}⟧")
        }
    };
    arcs.iter().map(name).collect()
}

pub fn bound_name(bound: Bound) -> &'static str {
    match bound {
        Bound::Lower => "lower bound",
        Bound::Capacity => "capacity",
    }
}

pub fn on_uniqueness(sensitivity: &Sensitivity) -> Prose {
    let minimum = Vocabulary::of(sensitivity.goal()).minimum;
    if sensitivity.is_flow_unique {
        format!("This is the only {minimum} flow.").into()
    } else {
        format!("This is not the only {minimum} flow.").into()
    }
}

pub fn on_arc(goal: Goal, in_cuts: InCuts, range: Option<FlowRange>) -> Prose {
    let minimum = Vocabulary::of(goal).minimum;
    let crosses = match in_cuts {
        InCuts::All => "It crosses every optimal cut",
        InCuts::Some => "It crosses only some optimal cuts",
        InCuts::None => "It crosses no optimal cut",
    };
    let Some(FlowRange { least, most, has_no_least, .. }) = range else {
        let most_arcs = grouped(MOST_ARCS_FOR_STUDY as u64);
        return format!("{crosses}. More is worked out only in networks of up to {most_arcs} arcs.").into();
    };
    let carries = match most {
        Some(most) if has_no_least => format!("⟦{}⟧ or any less in a {minimum} flow", most.typeset()),
        None if has_no_least => format!("any amount either way in a {minimum} flow"),
        Some(most) if most == least => format!("⟦{}⟧ in every {minimum} flow", least.typeset()),
        Some(most) => format!("from ⟦{}⟧ to ⟦{}⟧ in a {minimum} flow", least.typeset(), most.typeset()),
        None => format!("⟦{}⟧ or any more in a {minimum} flow", least.typeset()),
    };
    let sign = if least.is_negative() { " A negative amount runs from the second node to the first." } else { "" };
    format!("{crosses}, and carries {carries}.{sign}").into()
}

/// The headings of the table of trials.
pub fn trial_headings(sensitivity: &Sensitivity) -> [String; 3] {
    let unit = sensitivity.unit().typeset();
    let minimum = Vocabulary::of(sensitivity.goal()).minimum;
    [format!("The {minimum}, if its"), format!("is {unit} less"), format!("is {unit} more")]
}

/// What becomes of the value `before`. `after` is `None` if no flow is feasible.
pub fn trial_result(before: Amount, after: Option<Amount>) -> String {
    match after {
        None => "infeasible".to_owned(),
        Some(after) if after < before => format!("falls to {}", after.typeset()),
        Some(after) if after > before => format!("rises to {}", after.typeset()),
        Some(after) => format!("stays {}", after.typeset()),
    }
}

/// Stands for a trial that cannot be made, as of a bound below 0 or of an unlimited capacity.
pub const NO_TRIAL: &str = "–";
pub const INVITATION: &str =
    "Choose an arc, here or in the picture, to see how much it can carry and what its bounds do.";
