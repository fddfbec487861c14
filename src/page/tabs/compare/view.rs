//! The Compare tab.

use yew::prelude::*;

use super::props::{CompareProps, CountsProps, DuelProps, GrowthProps, Parting, SideProps};
use super::state::ComparisonAction;
use crate::page::canvas::view::Canvas;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{Button, Select, Table, text};
use crate::page::files::action::Export;
use crate::page::panels::explanation::view::ExplanationPanel;
use crate::page::player::state::PlayerAction;

#[component]
pub fn Compare(compare: &CompareProps) -> Html {
    let CompareProps { goals, duel, counts, growth } = compare.clone();
    let duel = match duel {
        Ok(duel) => html! { <Duel ..duel /> },
        Err(obstacle) => html! { <ExplanationPanel ..obstacle /> },
    };
    html! {
        <main class="sheet">
            <div class="duel">
                <Select name="Goal" choices={goals} />
                { duel }
            </div>
            <div class="columns">
                if let Some(counts) = counts {
                    <Counts ..counts />
                }
                <Growth ..growth />
            </div>
        </main>
    }
}

#[component]
fn Duel(DuelProps { origin, parting, sides }: &DuelProps) -> Html {
    let where_they_part = match *parting {
        Parting::Unknown => Html::default(),
        Parting::Never => text("They take the very same steps."),
        Parting::Mirrored => {
            text("One side pulls its way to the minimum, and the other pushes its way to the maximum.")
        }
        Parting::Here(step) => html! { <b>{ text(format!("They part here, at step {step}.")) }</b> },
        Parting::Elsewhere(step) => html! {
            <Button class="link" label={format!("They first part at step {step}")} action={PlayerAction::GoTo(step)} />
        },
    };
    html! {
        <>
            <div class={classes!("parting", matches!(parting, Parting::Here(_)).then_some("now"))}>
                { text(origin) }
                { where_they_part }
            </div>
            <div class="columns">
                for side in sides {
                    <Side ..side.clone() />
                }
            </div>
        </>
    }
}

#[component]
fn Side(side: &SideProps) -> Html {
    let SideProps { name, algorithms, content, told } = side.clone();
    let on_resize = use_dispatch().map(ComparisonAction::Resize);
    html! {
        <div class="side">
            <Select {name} choices={algorithms} />
            <div class="picture"><Canvas name={format!("{name} drawing")} {content} {on_resize} /></div>
            <ExplanationPanel ..told />
        </div>
    }
}

#[component]
fn Counts(CountsProps { caption, columns, rows, progress, is_paused }: &CountsProps) -> Html {
    html! {
        <section class="stack">
            <h2>{ "Operations on this network" }</h2>
            <div class="wide" role="group" tabindex="0" aria-label="Operation counts">
                <Table caption={caption.clone()} columns={columns.clone()} rows={rows.clone()} />
            </div>
            if let Some(progress) = progress {
                <div class="tools">
                    <progress aria-label="Counting" value={progress.to_string()} />
                    <Button
                        label={if *is_paused { "Go on counting" } else { "Cancel counting" }}
                        action={ComparisonAction::PauseCounting(!is_paused)}
                    />
                </div>
            }
        </section>
    }
}

#[component]
fn Growth(growth: &GrowthProps) -> Html {
    let GrowthProps { families, measures, point, note, plot, progress, was_cancelled, can_export } = growth.clone();
    html! {
        <section class="stack growth">
            <h2>{ "Growth with size" }</h2>
            <div class="fields">
                <Select name="Family" choices={families} />
                <Select name="Count" choices={measures} />
                if progress.is_some() {
                    <Button label="Cancel" action={ComparisonAction::CancelGrowth} />
                } else {
                    <Button class="primary" label="Measure" action={ComparisonAction::StartGrowth} />
                }
            </div>
            <p>{ text(point) }</p>
            <div class="picture plot">
                <Canvas name="Plot of operations against nodes. Export CSV gives its figures." content={plot} />
            </div>
            if let Some(progress) = progress {
                <progress aria-label="Measuring" value={progress.to_string()} />
            }
            if was_cancelled {
                <small>{ "Cancelled. What was measured until then is shown." }</small>
            }
            <p class="note">{ text(note) }</p>
            <div class="tools">
                <Button label="Export CSV" action={Export::Growth} disabled={!can_export} />
                <Button label="Export plot as SVG" action={Export::PlotSvg} disabled={!can_export} />
                <Button label="Export plot as PNG" action={Export::PlotPng} disabled={!can_export} />
            </div>
        </section>
    }
}
