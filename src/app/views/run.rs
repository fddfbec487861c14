//! The panel of the Network tab.

use yew::prelude::*;

use super::tables::{ArcTable, StateFold};
use super::told::Told;
use crate::app::controls::{Button, Fold, Select, text};
use crate::lesson::{Line, Meter, Worklist};
use crate::screen::run::{ChoicesProps, Details, RunProps, StepDetailsProps};
use crate::session::{Panel, RunAction};

#[component]
pub fn Run(run: &RunProps) -> Html {
    let RunProps { choices, told, details } = run.clone();
    let details = details.map(|details| match details {
        Details::Arcs(table) => html! { <ArcTable ..table /> },
        Details::Step(step) => html! { <StepDetails ..step /> },
    });
    html! {
        <div class="stack">
            if let Some(choices) = choices {
                <Choices ..choices />
            } else {
                <div class="choices lesson-top">
                    <h3>{ "Phase 1: a feasible flow" }</h3>
                    <Button label="Back to phase 2" action={RunAction::WatchPhaseOne(false)} />
                </div>
            }
            <Told ..told />
            <div class="stack details">{ details.unwrap_or_default() }</div>
        </div>
    }
}

#[component]
fn Choices(choices: &ChoicesProps) -> Html {
    let ChoicesProps { algorithms, starts, heuristics, has_heuristics_on, is_unfolded } = choices.clone();
    let title = if has_heuristics_on { "More choices (heuristics are on)" } else { "More choices" };
    html! {
        <div class="choices">
            <div class="fields">
                <Select name="Algorithm" choices={algorithms} />
                <Select name="Start" choices={starts} />
            </div>
            <Fold {title} panel={Panel::MoreChoices} {is_unfolded}>
                <div class="fields">
                    if let Some(choices) = heuristics {
                        <Select name="Heuristics" {choices} />
                    }
                    <Button label="Watch phase 1" action={RunAction::WatchPhaseOne(true)} />
                </div>
            </Fold>
        </div>
    }
}

#[component]
fn StepDetails(details: &StepDetailsProps) -> Html {
    let StepDetailsProps { pseudocode, worklist, has_meters, meters, state } = details.clone();
    html! {
        <>
            <Pseudocode lines={pseudocode} />
            if let Some(list) = worklist {
                <ActiveList {list} />
            }
            if has_meters {
                <Fold title="The theorems at work" panel={Panel::Meters} is_unfolded={meters.is_some()}>
                    <div class="meters">{ for meters.iter().flatten().map(meter) }</div>
                </Fold>
            }
            <StateFold {state} />
        </>
    }
}

#[derive(PartialEq, Properties)]
struct PseudocodeProps {
    lines: Vec<Line>,
}

#[component]
fn Pseudocode(PseudocodeProps { lines }: &PseudocodeProps) -> Html {
    html! {
        <ol class="code" aria-label="Pseudocode" translate="no">
            for line in lines {
                <li style={format!("--depth:{}", line.depth)} aria-current={line.is_lit.then_some("step")}>{ line.text }</li>
            }
        </ol>
    }
}

#[derive(PartialEq, Properties)]
pub struct ActiveListProps {
    pub list: Worklist,
}

#[component]
pub fn ActiveList(ActiveListProps { list }: &ActiveListProps) -> Html {
    html! {
        <div class="worklist" role="group" aria-label="Active list">
            <h3>{ text(&list.title) }</h3>
            for row in &list.rows {
                <div>
                    <small>{ text(&row.caption) }</small>
                    for entry in &row.entries {
                        <span class={classes!("chip", list.is_next(entry).then_some("next"))}>{ text(&entry.text) }</span>
                    }
                    if row.entries.is_empty() {
                        { text("none") }
                    }
                </div>
            }
            if list.rows.is_empty() {
                <div>{ text("none") }</div>
            }
        </div>
    }
}

fn meter(Meter { name, reading, share }: &Meter) -> Html {
    html! {
        <div>
            <small>{ text(*name) }</small>
            { text(reading) }
            if let Some(share) = share {
                <progress aria-label={*name} value={share.to_string()} />
            }
        </div>
    }
}
