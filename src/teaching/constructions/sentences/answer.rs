//! The answer in the user's own terms. No sentence here names a node or an arc that a construction has added.

use super::phrases::{item_name, listed, name, supply_and_demand};
use super::proof;
use super::stages::covered;
use crate::network::{Amount, Cover, Item, Network};
use crate::picture::StepView;
use crate::solver::Goal;
use crate::teaching::Explanation;
use crate::teaching::constructions::folded::FoldedAnswer;
use crate::teaching::wording::{capacity, route};
use crate::words::count;

/// The `step_view` must be that of the `answer`.
pub fn explanation(stated: &Network, answer: &FoldedAnswer, step_view: &StepView) -> Explanation {
    match answer {
        FoldedAnswer::Optimum { goal, cut, .. } => optimum(stated, *goal, cut.is_some(), step_view),
        FoldedAnswer::Covered { cover, antichain, .. } => fewest_routes(stated, *cover, antichain),
        FoldedAnswer::Feasible(_) => feasible(stated, step_view),
        FoldedAnswer::Infeasible(_) => infeasible(stated, step_view),
        FoldedAnswer::Unbounded(path) => {
            let text = format!(
                "There is a feasible flow, and nothing on the path {} has a limit. Any amount can be added along it, \
                 so the flow is unbounded.",
                route(stated, path)
            );
            Explanation::new("No maximum flow", text)
        }
    }
}

fn optimum(stated: &Network, goal: Goal, has_cut: bool, step_view: &StepView) -> Explanation {
    let value = step_view.value.unwrap_or(Amount::ZERO);
    let title = format!("{} flow: {}", goal.pick("Minimum", "Maximum"), value.typeset());
    if !has_cut {
        return Explanation::new(title, "The value may not be negative, so no flow can be smaller.");
    }
    let text = format!(
        "{} No flow can be {}, because of the cut {}.{}",
        what_is_sent(stated, step_view),
        goal.pick("smaller", "larger"),
        proof::set(stated, step_view, "S"),
        proof::on_nodes(stated, step_view)
    );
    let mut consequence = "This flow sends just that, so the cut proves it.".to_owned();
    let [supply, _] = supply_and_demand(stated);
    if supply != Amount::ZERO {
        let plain_value = Amount::saturating_from_millionths(value.millionths() + supply.millionths());
        consequence += &format!(" The run ended at ⟦{plain_value}⟧, since it counted the supplies of ⟦{supply}⟧ too.");
    }
    Explanation::new(title, text).with_figures(proof::cut_figures(step_view)).with_consequence(consequence)
}

/// Says how much each source sends.
fn what_is_sent(stated: &Network, step_view: &StepView) -> String {
    let sent = |&node| format!("{} sends ⟦{}⟧", name(stated, node), capacity(step_view.nodes[node].passing));
    format!("Here {}.", listed(stated.sources.iter().map(sent)))
}

fn fewest_routes(stated: &Network, cover: Cover, antichain: &[Item]) -> Explanation {
    let thing = covered(cover);
    let title = format!("Minimum flow: {}", antichain.len());
    let marked = listed(antichain.iter().map(|&item| item_name(stated, item)));
    match antichain.len() {
        0 => Explanation::new(title, format!("There is no {thing} to pass, so no route is needed.")),
        1 => Explanation::new(title, format!("One route passes every {thing}."))
            .with_consequence(format!("It takes a route to pass {marked}, so none can be spared.")),
        number => {
            let proof = format!(
                "No route can pass two of the {} {marked}, because no path leads from one of them to another. Such a \
                 set is an antichain. Each of them needs a route of its own, so no cover has fewer.",
                count(number, thing)
            );
            let text = format!("Together, {} pass every {thing}.", count(number, "route"));
            Explanation::new(title, text).with_consequence(proof)
        }
    }
}

fn feasible(stated: &Network, step_view: &StepView) -> Explanation {
    if !stated.sources.is_empty() {
        let title = format!("A feasible flow of value {}", capacity(step_view.value));
        let text = format!("{} The flow keeps to all that is stated.", what_is_sent(stated, step_view));
        return Explanation::new(title, text);
    }
    let [supply, _] = supply_and_demand(stated);
    let text = format!("The supplies of ⟦{supply}⟧ are all sent on, every demand is met, and every bound is kept.");
    Explanation::new("A feasible flow", text)
}

fn infeasible(stated: &Network, step_view: &StepView) -> Explanation {
    let set = proof::set(stated, step_view, "X");
    let mut text = if step_view.lacks_flow {
        format!("More flow is needed from the set {set} than can get into it.")
    } else {
        format!("More flow is forced into the set {set} than can get out of it.")
    };
    text += &proof::on_nodes(stated, step_view);
    let gap = capacity(step_view.cut_total());
    let consequence = format!("The two differ by ⟦{gap}⟧, so no flow can work. Such a set is called a witness.");
    Explanation::new("No feasible flow", text)
        .with_figures(proof::witness_figures(step_view))
        .with_consequence(consequence)
}
