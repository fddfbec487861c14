//! The timeline's elements: the charts, the marks under them, and the unseen slider that lies over both.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::chart::{FULL_HEIGHT, RunChart, ValueBars};
use super::marks::TimelineMark;
use super::props::{PlacedMark, TrackProps};
use super::state::PlayerAction;
use crate::page::controls::dispatch::use_dispatch;

#[component]
pub fn Track(TrackProps { position, length, charts, marks }: &TrackProps) -> Html {
    let oninput = use_dispatch().map(|event: InputEvent| {
        let slider: HtmlInputElement = event.target_unchecked_into();
        PlayerAction::GoTo(slider.value_as_number() as usize)
    });
    html! {
        <div
            class="timeline"
            style={format!("--columns:{}", length + 1)}
            title="The value of the flow at each step. Triangles mark relabels, and strokes mark phases."
        >
            { for charts.iter().map(show_chart) }
            <TimelineMarks marks={marks.clone()} />
            <input type="range" aria-label="Timeline" max={length.to_string()} value={position.to_string()} {oninput} />
        </div>
    }
}

/// The bars are there twice. The styles cut the second copy off at the present step.
fn show_chart(RunChart { bars, position, height }: &RunChart) -> Html {
    html! {
        <div class="run-chart" style={format!("--step:{position};--height:{height}%")}>
            <Bars bars={bars.clone()} />
            <i class="present-step" />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct BarsProps {
    bars: ValueBars,
}

/// The bars and the marks are components of their own so that they are not rendered again at every step.
#[component]
fn Bars(BarsProps { bars }: &BarsProps) -> Html {
    let view_box = format!("0 0 {} {FULL_HEIGHT}", bars.all_columns);
    let outline = bars.outline();
    html! {
        for class in ["to-come", "passed"] {
            <svg {class} viewBox={view_box.clone()} preserveAspectRatio="none" aria-hidden="true">
                <path d={outline.clone()} />
            </svg>
        }
    }
}

#[derive(PartialEq, Properties)]
struct TimelineMarksProps {
    marks: Vec<PlacedMark>,
}

#[component]
fn TimelineMarks(TimelineMarksProps { marks }: &TimelineMarksProps) -> Html {
    html! {
        <div class="marks">
            for mark in marks {
                <i class={mark_class(mark.kind)} style={format!("--step:{}", mark.step)} />
            }
        </div>
    }
}

fn mark_class(kind: TimelineMark) -> &'static str {
    match kind {
        TimelineMark::Relabel => "relabel",
        TimelineMark::Phase => "phase",
    }
}
