//! The panel of What if. All that changes its height is below the plot and the sliders, so they hold still in a drag.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::drag_surface::DragSurface;
use super::plot_view::BoundPlot;
use super::props::{BoundSliderProps, WhatIfProps, WitnessBounds};
use super::sentences;
use super::state::WhatIfAction;
use crate::page::controls::choice::ActionButton;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{Button, Select, class_if, text};
use crate::page::editor::Edit;

#[component]
pub fn WhatIfPanel(props: &WhatIfProps) -> Html {
    let WhatIfProps { arcs, plot, sliders, limited_arc, meaning, witness, note, .. } = props.clone();
    html! {
        <div class="what-if">
            <div class="what-if-head">
                { headline(props) }
                <Select name="Arc" choices={arcs} is_labelled=false />
            </div>
            <BoundPlot ..plot />
            <div class="bound-sliders">
                for slider in sliders {
                    <BoundSlider ..slider />
                }
                if let Some(arc) = limited_arc {
                    <Button class="link" label="No limit" action={Edit::RemoveLimit(arc)} />
                }
            </div>
            <p class="meaning">{ text(meaning) }</p>
            if let Some(witness) = witness {
                { show_witness(witness) }
            }
            if let Some(note) = note {
                <p class="note">
                    { text(note) }
                    <Button class="link" label="Undo the last change" action={Edit::Undo} />
                </p>
            }
        </div>
    }
}

/// Only the answer, the plot and the slider of the chosen bound.
#[component]
pub fn BriefWhatIfPanel(props: &WhatIfProps) -> Html {
    html! {
        <div class="what-if">
            <div class="what-if-head">{ headline(props) }</div>
            <BoundPlot ..props.plot.clone() />
            for slider in props.sliders.iter().filter(|slider| slider.is_chosen) {
                <BoundSlider ..slider.clone() />
            }
        </div>
    }
}

fn headline(WhatIfProps { title, before, witness, .. }: &WhatIfProps) -> Html {
    html! {
        <div role="status" aria-label="What if">
            <h2 class={class_if(witness.is_some(), "infeasible")}>{ text(title) }</h2>
            if let Some(before) = before {
                <small>{ text(before) }</small>
            }
        </div>
    }
}

/// The input element is unseen, and serves keys and screen readers. The knob is drawn on the axis of the plot.
#[component]
fn BoundSlider(props: &BoundSliderProps) -> Html {
    let BoundSliderProps { bound, name, is_chosen, number, spoken, least, most, step, value, share, reach } =
        props.clone();
    let dispatch = use_dispatch();
    let oninput = dispatch.filter_map(move |event: InputEvent| {
        let amount = event.target_unchecked_into::<HtmlInputElement>().value().parse().ok()?;
        Some(WhatIfAction::Set(bound.bound, amount))
    });
    let [from, to] = reach;
    html! {
        <div class={classes!("bound-slider", bound.bound.to_string(), class_if(is_chosen, "chosen"))}>
            <div aria-hidden="true">{ text(name) }<b translate="no">{ number }</b></div>
            <div class="bound-track" style={format!("--at:{share};--from:{from};--to:{to}")}>
                <input
                    type="range"
                    aria-label={name}
                    aria-valuetext={spoken}
                    min={least}
                    max={most}
                    {step}
                    {value}
                    {oninput}
                    onfocus={dispatch.always(WhatIfAction::Choose(bound))}
                />
                <div class="knob" />
                <DragSurface bound={bound.bound} />
            </div>
        </div>
    }
}

fn show_witness(WitnessBounds { shortfall, buttons, more }: WitnessBounds) -> Html {
    html! {
        <div class="witness-bounds">
            <p>{ text(shortfall.with_nodes_announced()) }</p>
            <div role="group" aria-label={sentences::BOUNDS_AROUND_WITNESS}>
                for (ActionButton { label, action }, is_chosen) in buttons {
                    <Button {label} {action} pressed={is_chosen} />
                }
                if let Some(more) = more {
                    <small>{ text(more) }</small>
                }
            </div>
        </div>
    }
}
