//! The timeline's elements: the axis, the charts, the marks under them, and the unseen slider that lies over those.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::chart::{FULL_HEIGHT, RunChart, ValueLine};
use super::marks::TimelineMark;
use super::props::{PlacedMark, TrackProps, ValueAxis};
use super::state::PlayerAction;
use crate::page::constructions::state::{StoryPart, StoryPosition};
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{class_if, text};

const TOOLTIP: &str =
    "The value of the flow at each step. Triangles mark relabels, strokes mark phases, and diamonds your own moves.";

#[component]
pub fn Track(TrackProps { position, length, charts, marks, axis, story }: &TrackProps) -> Html {
    let oninput = use_dispatch().map(|event: InputEvent| {
        let slider: HtmlInputElement = event.target_unchecked_into();
        PlayerAction::GoTo(slider.value_as_number() as usize)
    });
    let is_answer_withheld = axis.as_ref().is_some_and(|axis| axis.high.is_none());
    let max = length.to_string();
    let run = html! {
        <>
            { for charts.iter().map(show_chart) }
            <TimelineMarks marks={marks.clone()} />
        </>
    };
    html! {
        <div class={classes!("track", class_if(is_answer_withheld, "withheld"))} title={TOOLTIP}>
            if let Some(axis) = axis {
                { show_axis(axis) }
            }
            <div class="timeline" style={format!("--columns:{}", length + 1)}>
                if let Some(story) = story {
                    { show_story(*story, *position, *length, run) }
                } else {
                    { run }
                }
                <input type="range" aria-label="Timeline" {max} value={position.to_string()} {oninput} />
            </div>
            if marks.iter().any(|mark| mark.kind == TimelineMark::Relabel) {
                <span class="marks-key" aria-hidden="true">{ text("relabel") }</span>
            }
        </div>
    }
}

/// Each stage has a bead before the chart of the `run`, and the folded answer has one after it.
fn show_story(story: StoryPosition, position: usize, length: usize, run: Html) -> Html {
    let bead = |step: usize| {
        let class = classes!("bead", class_if(step <= position, "reached"), class_if(step == position, "on-show"));
        html! { <i {class} style={format!("--step:{step}")} /> }
    };
    let run_class = classes!("run-of-story", class_if(story.part != StoryPart::Run, "left-aside"));
    html! {
        <div class="story">
            { for (0..story.steps_before_run).chain([length]).map(bead) }
            <div class={run_class} style={format!("--before:{}", story.steps_before_run)}>{ run }</div>
        </div>
    }
}

/// A screen reader skips the axis, as it does the charts.
fn show_axis(ValueAxis { high, low }: &ValueAxis) -> Html {
    html! {
        <div class="value-axis" aria-hidden="true">
            { text("flow value") }
            <div translate="no">
                <span>{ high.as_deref().unwrap_or("?") }</span>
                <span>{ low }</span>
            </div>
        </div>
    }
}

fn show_chart(RunChart { line, position, height }: &RunChart) -> Html {
    html! {
        <div class="run-chart" style={format!("--step:{position};--height:{height}%")}>
            <Curve line={line.clone()} />
            <i class="present-step" />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct CurveProps {
    line: ValueLine,
}

/// The curve is there twice. The styles cut the second copy off at the present step.
///
/// The curve and the marks are components of their own so that they are not rendered again at every step.
#[component]
fn Curve(CurveProps { line }: &CurveProps) -> Html {
    let view_box = format!("0 0 {} {FULL_HEIGHT}", line.all_columns);
    html! {
        for class in ["to-come", "passed"] {
            <svg {class} viewBox={view_box.clone()} preserveAspectRatio="none" aria-hidden="true">
                <path class="value-area" d={line.area()} />
                <path class="column-borders" d={line.column_borders()} />
                <path class="value-line" d={line.path()} />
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
        TimelineMark::OwnMove => "own-move",
    }
}
