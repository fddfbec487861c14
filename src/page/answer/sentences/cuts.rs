//! The words about the optimal cuts.

use crate::network::Network;
use crate::page::answer::cuts::{CutFindings, MOST_CUTS_COUNTED};
use crate::picture::StepView;
use crate::teaching::constructions::PosedProblem;
use crate::teaching::constructions::sentences::{phrases, proof};
use crate::teaching::explain::Figure;
use crate::teaching::{Explanation, Prose, Wording};

pub fn explanation(title: Prose, wording: Wording, cuts: &CutFindings) -> Explanation {
    let side = format!("⟦S = {{{}}}⟧", wording.names(&cuts.side));
    Explanation { figures: Figure::of_cut(wording, &cuts.side), ..Explanation::new(title, which_cut(cuts, &side)) }
}

/// The same for a problem as stated. The `step_view` must show the cut.
pub fn stated_explanation(title: Prose, stated: &Network, step_view: &StepView, cuts: &CutFindings) -> Explanation {
    let text = which_cut(cuts, &proof::set(stated, step_view, "S")) + &proof::on_nodes(stated, step_view);
    Explanation { figures: proof::cut_figures(step_view), ..Explanation::new(title, text) }
}

fn which_cut(cuts: &CutFindings, side: &str) -> String {
    if cuts.stop_count == 1 {
        format!("Only one cut proves it: {side}.")
    } else {
        let which = match cuts.place {
            0 => "The smallest".to_owned(),
            place if place == cuts.last_place() => "The largest".to_owned(),
            place => format!("Number {}", place + 1),
        };
        let number = if cuts.has_uncounted_cuts() { format!("More than {MOST_CUTS_COUNTED}") } else { total(cuts) };
        format!("{number} cuts prove it. {which} is {side}.")
    }
}

fn total(cuts: &CutFindings) -> String {
    if cuts.has_uncounted_cuts() { format!("more than {MOST_CUTS_COUNTED}") } else { cuts.stop_count.to_string() }
}

/// Says where the cut on show is among them all.
pub fn position(cuts: &CutFindings) -> String {
    if cuts.has_uncounted_cuts() && cuts.place == cuts.last_place() {
        format!("last of {}", total(cuts))
    } else {
        format!("{} of {}", cuts.place + 1, total(cuts))
    }
}

pub fn on_free_nodes(wording: Wording, cuts: &CutFindings) -> Prose {
    let nodes = wording.names(&cuts.free_nodes);
    let rest = OTHER_NODES_STAY;
    match cuts.free_nodes.len() {
        0 => NO_FREE_NODE.into(),
        1 => format!("Node ⟦{nodes}⟧ can be on either side. {rest}").into(),
        _ if cuts.has_uncounted_cuts() => format!("Each of the nodes ⟦{nodes}⟧ can be on either side. {rest}").into(),
        _ if cuts.are_free_nodes_independent() => {
            format!("Each of the nodes ⟦{nodes}⟧ can be on either side, wherever the others are. {rest}").into()
        }
        _ => format!("The nodes ⟦{nodes}⟧ can be on either side, but not in every combination. {rest}").into(),
    }
}

/// In a problem as stated, a border can also move from one side of a node into it.
pub fn on_free_stated_nodes(posed: &PosedProblem, cuts: &CutFindings) -> Prose {
    if cuts.free_nodes.is_empty() {
        return NO_FREE_NODE.into();
    }
    let nodes = phrases::listed_nodes(&posed.stated, &posed.stated_nodes(&cuts.free_nodes));
    format!("The border moves only at {nodes}. {OTHER_NODES_STAY}").into()
}

const NO_FREE_NODE: &str = "No node can change sides: any other cut gives a weaker bound.";
const OTHER_NODES_STAY: &str = "Every other node is on the same side in all of these cuts.";
pub const NO_CUT: &str = "No cut proves this minimum: every cut would allow a value below ⟦0⟧.";
