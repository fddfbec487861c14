//! The panel of the Network tab.

use yew::prelude::*;

use super::props::{RunDetails, RunProps, StepDetailsProps};
use crate::page::controls::{Fold, Select, text};
use crate::page::panels::explanation::view::ExplanationPanel;
use crate::page::panels::run_options::props::RunOptionsProps;
use crate::page::panels::tables::view::{ArcTable, StateFold};
use crate::page::shell::state::Panel;
use crate::teaching::{Meter, PseudocodeLine, Worklist};

#[component]
pub fn Run(run: &RunProps) -> Html {
    let RunProps { choices, told, details } = run.clone();
    let details = details.map(|details| match details {
        RunDetails::Arcs(table) => html! { <ArcTable ..table /> },
        RunDetails::Step(step) => html! { <StepDetails ..step /> },
    });
    html! {
        <div class="stack">
            <Choices ..choices />
            <ExplanationPanel ..told />
            <div class="stack details">{ details.unwrap_or_default() }</div>
        </div>
    }
}

#[component]
pub fn Choices(choices: &RunOptionsProps) -> Html {
    let RunOptionsProps { goals, algorithms, more, has_heuristics_on, is_unfolded } = choices.clone();
    let title = if has_heuristics_on { "More choices (heuristics are on)" } else { "More choices" };
    html! {
        <div class="choices">
            <div class="fields aim">
                <Select name="Goal" choices={goals} />
                if let Some(choices) = algorithms {
                    <Select name="Algorithm" {choices} />
                }
            </div>
            <Fold {title} panel={Panel::MoreChoices} {is_unfolded}>
                <div class="fields pairs">
                    for (name, choices) in more {
                        <Select key={name} {name} {choices} />
                    }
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
pub struct PseudocodeProps {
    pub lines: Vec<PseudocodeLine>,
}

#[component]
pub fn Pseudocode(PseudocodeProps { lines }: &PseudocodeProps) -> Html {
    html! {
        <ol class="code" aria-label="Pseudocode" translate="no">
            for line in lines {
                <li style={format!("--depth:{}", line.depth)} aria-current={line.is_lit.then_some("step")}>{ &line.text }</li>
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
            <small>{ text(name.as_str()) }</small>
            { text(reading) }
            if let Some(share) = share {
                <progress aria-label={name.clone()} value={share.to_string()} />
            }
        </div>
    }
}
