//! The panel of the Practice tab.

use yew::prelude::*;

use super::props::{ExerciseProps, GeneratorProps, PracticeProps, SummaryProps};
use super::question_view::PracticeQuestion;
use super::state::PracticeAction;
use crate::course::paper::Paper;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{Button, DataTable, Fold, Labelled, MenuItem, Select, TextField};
use crate::page::files::action::{Export, Open};
use crate::page::panels::active_list::ActiveListPanel;
use crate::page::panels::explanation::view::ExplanationPanel;
use crate::page::panels::pseudocode::Pseudocode;
use crate::page::panels::run_options::view::RunOptions;
use crate::page::panels::tables::state::view::StateFold;
use crate::page::shell::state::Panel;
use crate::page::storage::recents::Recent;

#[component]
pub fn PracticeTab(practice: &PracticeProps) -> Html {
    let PracticeProps { run_options, finished, generator, exercise } = practice.clone();
    let offers_more_exercises = run_options.is_some();
    let pseudocode = match &exercise {
        Some(Ok(exercise)) if !exercise.pseudocode.is_empty() => Some(exercise.pseudocode.clone()),
        _ => None,
    };
    let exercise = match exercise {
        Some(Ok(exercise)) => html! { <ExercisePanel ..exercise /> },
        Some(Err(obstacle)) => html! { <ExplanationPanel ..obstacle /> },
        None => Html::default(),
    };
    html! {
        <div class="stack">
            if let Some(run_options) = run_options {
                <RunOptions ..run_options />
            }
            { exercise }
            if offers_more_exercises {
                { more_exercises(generator, finished) }
            }
            if let Some(lines) = pseudocode {
                <div class="stack"><Pseudocode {lines} /></div>
            }
        </div>
    }
}

fn more_exercises(generator: Option<GeneratorProps>, finished: Option<Vec<Recent>>) -> Html {
    html! {
        <div class="choices more-exercises">
            <Button label="New exercise" action={Open::NextExercise} />
            <Fold title="Seed, difficulty and printing" panel={Panel::Generator} is_unfolded={generator.is_some()}>
                if let Some(generator) = generator {
                    <ExerciseGenerator ..generator />
                }
            </Fold>
            <Fold title="Finished exercises" panel={Panel::Finished} is_unfolded={finished.is_some()}>
                for Recent { key, title, note, open, .. } in finished.iter().flatten() {
                    <MenuItem key={key.as_str()} {title} note={note.as_str()} action={open.clone()} />
                }
                if finished.as_ref().is_some_and(Vec::is_empty) {
                    <small>{ "None yet." }</small>
                }
            </Fold>
        </div>
    }
}

#[component]
fn ExerciseGenerator(GeneratorProps { seed, difficulties }: &GeneratorProps) -> Html {
    let dispatch = use_dispatch();
    html! {
        <div class="stack">
            <div class="fields">
                <Labelled label="Seed">
                    <TextField
                        name="Seed"
                        inputmode="numeric"
                        value={seed.clone()}
                        on_type={dispatch.map(PracticeAction::TypeSeed)}
                        on_enter={dispatch.always(Open::Exercise)}
                    />
                </Labelled>
                <Select name="Difficulty" choices={difficulties.clone()} />
                <Button label="Make it" action={Open::Exercise} />
            </div>
            <div class="fields">
                <Button label="Print worksheet" action={Export::Paper(Paper::Worksheet)} />
                <Button label="Print solution" action={Export::Paper(Paper::Solution)} />
            </div>
        </div>
    }
}

#[component]
fn ExercisePanel(exercise: &ExerciseProps) -> Html {
    let ExerciseProps { question, worklist, summary, state, .. } = exercise.clone();
    html! {
        <>
            <PracticeQuestion ..question />
            if let Some(list) = worklist {
                <ActiveListPanel {list} />
            }
            if let Some(summary) = summary {
                <PracticeSummary ..summary />
            }
            <StateFold {state} />
        </>
    }
}

#[component]
fn PracticeSummary(SummaryProps { moves, mistakes }: &SummaryProps) -> Html {
    html! {
        <section class="stack" aria-label="Summary">
            <DataTable caption="Your moves" columns={vec!["Result", "Moves"]} rows={moves.clone()} />
            if !mistakes.is_empty() {
                <DataTable caption="Your mistakes" columns={vec!["Kind", "Times"]} rows={mistakes.clone()} />
            }
        </section>
    }
}
