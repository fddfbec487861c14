//! The elements of the list of routes, of the buttons that step through the cuts, and of the facts of a chosen arc.

use yew::prelude::*;

use super::props::{ArcFactsProps, CutPosition, CutStepperProps, FindingsPanel, RouteListProps, StrandRow, TrialTable};
use crate::page::answer::state::AnswerAction;
use crate::page::controls::dispatch::{Dispatch, use_dispatch};
use crate::page::controls::{Button, IconButton, Select, class_if, text};
use crate::teaching::Prose;

pub fn findings_panel(panel: FindingsPanel) -> Html {
    match panel {
        FindingsPanel::Routes(routes) => html! { <RouteList ..routes /> },
        FindingsPanel::Cuts(cuts) => html! { <CutStepper ..cuts /> },
        FindingsPanel::WhatMatters(facts) => html! { <ArcFacts ..facts /> },
    }
}

pub fn brief_findings_panel(panel: FindingsPanel) -> Html {
    match panel {
        FindingsPanel::Routes(routes) => html! { <RouteList ..routes /> },
        FindingsPanel::Cuts(cuts) => cuts.position.as_ref().map(cut_buttons).unwrap_or_default(),
        FindingsPanel::WhatMatters(ArcFactsProps { arcs, facts, trials: Some(trials), .. }) => html! {
            <div class="findings">
                if let Some(chosen) = arcs.iter().find(|arc| arc.is_chosen) {
                    <h3>{ text(Prose::from("The arc ").followed_by(&chosen.label)) }</h3>
                }
                <p>{ text(facts) }</p>
                { trial_table(&trials) }
            </div>
        },
        FindingsPanel::WhatMatters(_) => Html::default(),
    }
}

#[component]
fn RouteList(RouteListProps { routes, unlisted_routes, cycles, unlisted_cycles }: &RouteListProps) -> Html {
    let dispatch = use_dispatch();
    html! {
        <div class="findings">
            { strand_list("Routes", routes, unlisted_routes.as_ref(), &dispatch) }
            if !cycles.is_empty() {
                <h3>{ text("Cycles") }</h3>
            }
            { strand_list("Cycles", cycles, unlisted_cycles.as_ref(), &dispatch) }
        </div>
    }
}

fn strand_list(name: &'static str, rows: &[StrandRow], unlisted: Option<&Prose>, dispatch: &Dispatch) -> Html {
    html! {
        <>
            if !rows.is_empty() {
                <ul class="strands" aria-label={name}>{ for rows.iter().map(|row| strand_row(row, dispatch)) }</ul>
            }
            if let Some(unlisted) = unlisted {
                <p class="aside-note">{ text(unlisted) }</p>
            }
        </>
    }
}

fn strand_row(row: &StrandRow, dispatch: &Dispatch) -> Html {
    let point = AnswerAction::PointAtStrand(Some(row.place));
    let leave = AnswerAction::PointAtStrand(None);
    html! {
        <li>
            <button
                type="button"
                class={class_if(row.is_followed, "followed")}
                style={format!("--strand:var(--{})", row.ink)}
                aria-pressed={row.is_pinned.to_string()}
                onclick={dispatch.always(AnswerAction::TogglePin(row.place))}
                onpointerenter={dispatch.always(point)}
                onpointerleave={dispatch.always(leave)}
                onfocus={dispatch.always(point)}
                onblur={dispatch.always(leave)}
            >
                <b>{ text(row.amount.as_str()) }</b>
                <span class="unseen">{ " along " }</span>
                { text(&row.path) }
            </button>
        </li>
    }
}

#[component]
fn CutStepper(CutStepperProps { position, note }: &CutStepperProps) -> Html {
    html! {
        <div class="findings">
            if let Some(position) = position {
                { cut_buttons(position) }
            }
            <p>{ text(note) }</p>
        </div>
    }
}

fn cut_buttons(&CutPosition { place, last_place, ref in_words }: &CutPosition) -> Html {
    let is_first = place == 0;
    let is_last = place == last_place;
    let previous = AnswerAction::ShowCut(place.saturating_sub(1));
    let next = AnswerAction::ShowCut(place + 1);
    html! {
        <div class="cut-stepper" role="group" aria-label="Optimal cuts">
            <Button label="Smallest" action={AnswerAction::ShowCut(0)} disabled={is_first} />
            <IconButton class="icon previous" label="Previous cut" action={previous} disabled={is_first} />
            { text(in_words.as_str()) }
            <IconButton class="icon previous turned" label="Next cut" action={next} disabled={is_last} />
            <Button label="Largest" action={AnswerAction::ShowCut(last_place)} disabled={is_last} />
        </div>
    }
}

#[component]
fn ArcFacts(ArcFactsProps { arcs, facts, trials, uniqueness }: &ArcFactsProps) -> Html {
    html! {
        <div class="findings">
            <p>{ text(uniqueness) }</p>
            <div class="arc-choice"><Select name="Arc" choices={arcs.clone()} /></div>
            <p role="status" aria-label="The chosen arc">{ text(facts) }</p>
            if let Some(trials) = trials {
                { trial_table(trials) }
            }
        </div>
    }
}

fn trial_table(TrialTable { headings, rows }: &TrialTable) -> Html {
    html! {
        <table class="trials" aria-label="The answer with one bound changed">
            <thead>
                <tr>
                    for heading in headings {
                        <th scope="col">{ text(heading.as_str()) }</th>
                    }
                </tr>
            </thead>
            <tbody>
                for (bound, cells) in rows {
                    <tr>
                        <th scope="row">{ text(*bound) }</th>
                        for cell in cells {
                            <td class={class_if(cell.has_changed, "changed")}>{ text(cell.result.as_str()) }</td>
                        }
                    </tr>
                }
            </tbody>
        </table>
    }
}
