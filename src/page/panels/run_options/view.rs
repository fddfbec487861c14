//! The lists of a run's options: the goal and the algorithm, and the others under a fold.

use yew::prelude::*;

use super::props::RunOptionsProps;
use crate::page::controls::{Fold, Select, text};
use crate::page::shell::state::Panel;

#[component]
pub fn RunOptions(props: &RunOptionsProps) -> Html {
    let RunOptionsProps { goals, algorithms, starts, heuristics, labels, notations, has_heuristics_on, is_unfolded } =
        props.clone();
    let notice = has_heuristics_on.then_some("heuristics are on");
    let summary = match (&starts, &heuristics) {
        (Some(_), Some(_)) => "starting flow, heuristics",
        (Some(_), None) => "starting flow",
        (None, Some(_)) => "heuristics",
        (None, None) => "notation",
    };
    html! {
        <div class="choices run-options">
            <div class="fields goal-and-algorithm">
                <Select name="Goal" choices={goals} is_labelled=false />
                if let Some(choices) = algorithms {
                    <small>{ text("by") }</small>
                    <Select name="Algorithm" {choices} is_labelled=false />
                }
            </div>
            <Fold title="More choices" panel={Panel::MoreChoices} {is_unfolded} {notice} {summary}>
                <div class="fields pairs">
                    if let Some(choices) = starts {
                        <Select name="Start" {choices} />
                    }
                    if let Some(choices) = heuristics {
                        <Select name="Heuristics" {choices} />
                    }
                    if let Some(choices) = labels {
                        <Select name="Starting labels" {choices} />
                    }
                    <Select name="Notation" choices={notations} />
                </div>
            </Fold>
        </div>
    }
}
