//! What the panel of What if says.

use super::bound::{ItemBound, Millionths, written};
use super::curve::{BoundCurve, CurveShape, StretchKind};
use super::solved::{SolvedNetwork, WhatIfFinding};
use crate::network::{Amount, Item, Network, NodeId};
use crate::solver::{Bound, Goal};
use crate::teaching::Prose;
use crate::teaching::constructions::sentences::{phrases, proof};
use crate::teaching::wording::names;

pub const BOUNDS_AROUND_WITNESS: &str = "The bounds around the witness";

pub fn title(solved: &SolvedNetwork) -> Prose {
    match (&solved.finding, solved.goal) {
        (WhatIfFinding::Value(value), Goal::Maximum) => format!("Maximum flow: ⟦{value}⟧").into(),
        (WhatIfFinding::Value(value), _) => format!("Minimum flow: ⟦{value}⟧").into(),
        (WhatIfFinding::Infeasible { .. }, _) => "No feasible flow".into(),
        (WhatIfFinding::Unbounded, _) => "No maximum flow".into(),
    }
}

/// What the answer was before the drag.
pub fn before_drag(finding: &WhatIfFinding) -> Prose {
    match finding {
        WhatIfFinding::Value(value) => format!("was ⟦{value}⟧").into(),
        WhatIfFinding::Infeasible { .. } => "was infeasible".into(),
        WhatIfFinding::Unbounded => "was unbounded".into(),
    }
}

pub fn edited(has_cleared_flows: bool) -> &'static str {
    if has_cleared_flows {
        "The network has been changed. Its starting flow no longer fitted, and was taken off."
    } else {
        "The network has been changed."
    }
}

pub fn bound_name(bound: Bound) -> &'static str {
    match bound {
        Bound::Lower => "Lower bound",
        Bound::Capacity => "Capacity",
    }
}

pub fn item_name(network: &Network, item: Item) -> Prose {
    phrases::item_name(network, item).into()
}

pub fn bound_title(network: &Network, ItemBound { item, bound }: ItemBound) -> Prose {
    format!("{} of {}", bound_name(bound).to_lowercase(), phrases::item_name(network, item)).into()
}

/// A bound around a witness, with what it is now, and what it would have to be to make a flow feasible alone.
pub fn term(solved: &SolvedNetwork, term: ItemBound) -> Prose {
    let now = number(term.amount_in(&solved.network));
    let amounts = match solved.repairs.iter().find(|&&(bound, _)| bound == term) {
        Some(&(_, repaired)) => format!(": ⟦{now} → {}⟧", written(repaired)),
        None => format!(": ⟦{now}⟧"),
    };
    bound_title(&solved.network, term).followed_by(&amounts.into())
}

pub fn number(amount: Option<Millionths>) -> String {
    amount.map_or_else(|| "∞".to_owned(), written)
}

/// What a screen reader says of a slider.
pub fn spoken_amount(amount: Option<Millionths>) -> String {
    amount.map_or_else(|| "unlimited".to_owned(), written)
}

pub fn value_title(goal: Goal) -> &'static str {
    if goal == Goal::Maximum { "maximum" } else { "minimum" }
}

pub fn stretch_words(kind: StretchKind, bound: Bound) -> &'static str {
    match (kind, bound) {
        (StretchKind::Infeasible, _) => "no feasible flow",
        (StretchKind::Unbounded, _) => "no maximum",
        (StretchKind::PastOtherBound, Bound::Lower) => "above the capacity",
        (StretchKind::PastOtherBound, Bound::Capacity) => "below the lower bound",
    }
}

/// What the plot means. With `has_infeasible_stretch`, the curve ends before the arc's other bound.
pub fn meaning(curve: BoundCurve, has_infeasible_stretch: bool) -> Prose {
    let value_name = value_title(curve.goal);
    let name = bound_name(curve.bound).to_lowercase();
    let (eased_side, tight_side) = match curve.bound {
        Bound::Lower => ("at\u{a0}most", "above"),
        Bound::Capacity => ("at\u{a0}least", "below"),
    };
    let worsens = if curve.goal == Goal::Maximum { "falls" } else { "rises" };
    let course = match curve.shape {
        CurveShape::Infeasible => return format!("No change of this {name} alone makes a flow feasible.").into(),
        CurveShape::Unbounded => format!("This {name} does not hold the flow back, so there is no maximum"),
        CurveShape::Flat { value } => format!("This {name} does not move the {value_name} from ⟦{}⟧", written(value)),
        CurveShape::Corner { at, value } => format!(
            "The {value_name} is ⟦{}⟧ while this {name} is {eased_side}\u{a0}⟦{}⟧, and {worsens} by one for each unit \
             {tight_side} that",
            written(value),
            written(at),
        ),
        CurveShape::Slope { .. } => {
            let grows = (curve.goal == Goal::Maximum) == (curve.bound == Bound::Capacity);
            format!("The {value_name} {} by one for each unit of this {name}", if grows { "rises" } else { "falls" })
        }
    };
    match curve.limit {
        Some(limit) if has_infeasible_stretch => {
            format!("{course}; {tight_side}\u{a0}⟦{}⟧ no flow is feasible.", written(limit)).into()
        }
        _ => format!("{course}.").into(),
    }
}

pub fn shortfall(solved: &SolvedNetwork, witness: &[NodeId], shortfall: Amount) -> Prose {
    let network = &solved.network;
    let outside: Vec<NodeId> = network.node_ids().filter(|node| witness.binary_search(node).is_err()).collect();
    // What is forced into a set is forced out of the rest, and the smaller of the two is the easier to see.
    let has_both_ends = network.first_sink().is_some_and(|sink| witness.contains(&sink));
    let fault = if solved.step_view.lacks_flow {
        format!("More is needed from {} than can get in.", proof::set(network, &solved.step_view, "X"))
    } else if !network.is_plain() {
        format!("More is forced into {} than can get out.", proof::set(network, &solved.step_view, "X"))
    } else if has_both_ends && outside.len() < witness.len() {
        format!("More is forced out of ⟦{{{}}}⟧ into ⟦X⟧ than can come back.", names(network, &outside))
    } else {
        format!("More is forced into ⟦X = {{{}}}⟧ than can get out.", names(network, witness))
    };
    let outlook = if solved.repairs.is_empty() {
        "Others may have to give too."
    } else {
        "A change with an arrow is enough alone."
    };
    let bounds = if network.has_supplies() { "These bounds, or the supplies and demands," } else { "These bounds" };
    format!("{fault} {bounds} must give by at\u{a0}least\u{a0}⟦{shortfall}⟧. {outlook}").into()
}

pub fn more_terms(count: usize) -> Prose {
    format!("and ⟦{count}⟧ more").into()
}
