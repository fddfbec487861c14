//! The Schedule tab.

use yew::prelude::*;

use super::props::{ScheduleProps, TasksProps, WorkersProps};
use super::state::{ScheduleAction, TableField};
use crate::page::browser::ids;
use crate::page::canvas::view::Canvas;
use crate::page::controls::choice::ActionButton;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{
    Alert, Button, Fold, IconButton, Labelled, OpenFile, Select, Table, TextArea, TextField, text,
};
use crate::page::files::action::{Export, Open};
use crate::page::shell::state::Panel;
use crate::teaching::Prose;
use crate::timetable::chart::gantt;

#[component]
pub fn Schedule(schedule: &ScheduleProps) -> Html {
    let ScheduleProps { tasks, is_working, outcome, remedy } = schedule.clone();
    let outcome = outcome.map(|outcome| match outcome {
        Ok(workers) => html! { <Workers ..workers /> },
        Err(error) => html! { <Alert prose={error} /> },
    });
    html! {
        <main class="sheet schedule">
            <Tasks ..tasks />
            <section class="stack">
                if is_working {
                    <div class="tools">
                        <progress aria-label="Finding the fewest workers" />
                        <Button label="Stop" action={ScheduleAction::Stop} />
                    </div>
                } else {
                    { outcome.unwrap_or_default() }
                    if let Some(ActionButton { label, action }) = remedy {
                        <div class="tools"><Button {label} {action} /></div>
                    }
                }
            </section>
        </main>
    }
}

#[component]
fn Tasks(props: &TasksProps) -> Html {
    let TasksProps { tables, can_undo, can_redo, can_go_back, excerpt, feed_date, columns, .. } = props;
    let dispatch = use_dispatch();
    let typing_in = |field| dispatch.map(move |typed| ScheduleAction::Type(field, typed));
    let problem = "Each task needs a worker, who needs a setup time between two tasks. This is the machine setup \
                   problem, and the fewest workers are a minimum flow.";
    let pairs = if tables.pairs.trim().is_empty() { "Setup times by pair" } else { "Setup times by pair (in use)" };
    let travel = if tables.travel.trim().is_empty() { "Travel times" } else { "Travel times (in use)" };
    html! {
        <section class="stack asked">
            <div class="heading">
                <h2>{ "Who does which task?" }</h2>
                <div class="tools">
                    <IconButton class="icon undo" label="Undo" action={ScheduleAction::Undo} disabled={!can_undo} />
                    <IconButton class="icon redo" label="Redo" action={ScheduleAction::Redo} disabled={!can_redo} />
                </div>
            </div>
            <p>{ problem }</p>
            if let Some(date) = feed_date {
                <Labelled label="Date of the feed's trips">
                    <TextField name="Date" placeholder="2026-03-14" value={date.clone()} on_type={dispatch.map(ScheduleAction::TypeDate)} />
                </Labelled>
            }
            if let Some(excerpt) = excerpt {
                <pre class="excerpt" translate="no" tabindex="0" role="region" aria-label="The first rows of the tasks">{ excerpt }</pre>
                <Button class="link" label="These are the first rows. Edit them all" action={ScheduleAction::EditWhole} />
            } else {
                <TextArea
                    class="tasks"
                    label="Tasks: type, paste, or use Open file"
                    placeholder="task,start,end\nA,9:00,10:30"
                    value={tables.tasks.clone()}
                    on_type={typing_in(TableField::Tasks)}
                />
            }
            if *can_go_back {
                <Button class="link" label="Back to the table that was here before" action={ScheduleAction::GoBack} />
            }
            <Fold title={if tables.columns.is_empty() { "Columns" } else { "Columns (set by you)" }} panel={Panel::Columns} is_unfolded={columns.is_some()}>
                <div class="roles">
                    for (name, example, choices) in columns.iter().flatten() {
                        <div>
                            <Select name={name.clone()} choices={choices.clone()} />
                            <small>{ text(example) }</small>
                        </div>
                    }
                </div>
                if !tables.columns.is_empty() {
                    <Button class="link" label="Guess the columns again" action={ScheduleAction::GuessRoles} />
                }
            </Fold>
            <Labelled label="Setup time between tasks (minutes, with clock times)">
                <TextField name="Setup time" placeholder="0" value={tables.setup.clone()} on_type={typing_in(TableField::Setup)} />
            </Labelled>
            <Fold title={pairs} panel={Panel::Pairs} is_unfolded={props.has_pairs_unfolded}>
                <div class="stack">
                    <TextArea
                        id={ids::PAIRS}
                        label="Rows of earlier task, later task and time; or a matrix"
                        placeholder="from,to,setup\nCut,Weld,30"
                        value={tables.pairs.clone()}
                        on_type={typing_in(TableField::Pairs)}
                    />
                    <OpenFile label="Open setup table" field={TableField::Pairs} />
                </div>
            </Fold>
            <Fold title={travel} panel={Panel::Travel} is_unfolded={props.has_travel_unfolded}>
                <div class="stack">
                    <TextArea
                        id={ids::TRAVEL}
                        label="Rows of place, place and time; or a matrix"
                        placeholder="from,to,minutes\nBirch,Alder,20"
                        value={tables.travel.clone()}
                        on_type={typing_in(TableField::Travel)}
                    />
                    <OpenFile label="Open travel table" field={TableField::Travel} />
                </div>
            </Fold>
        </section>
    }
}

#[component]
fn Workers(props: &WorkersProps) -> Html {
    let (roster, (caption, rows)) = (&props.roster, props.who_does_what());
    let workers = roster.assignment.len();
    html! {
        <>
            <div class="stack" role="status" aria-label="Explanation">
                <h2>{ text(format!("Fewest workers: {workers}")) }</h2>
                <p>{ text(props.size()) }{ " " }{ text(props.proof()) }</p>
                <div>
                    for notice in &roster.timetable.notices {
                        <p class="hint">{ text(Prose::of_message(notice)) }</p>
                    }
                </div>
            </div>
            <div class="tools">
                <Button class="primary" label="Export CSV" action={Export::Roster} />
                if roster.taught.is_some() {
                    <Button label="Step through the network" action={Open::Staffing} />
                } else {
                    <small>{ "The network is too dense to be worth drawing." }</small>
                }
                if let Some(ActionButton { label, action }) = props.readings() {
                    <Button {label} {action} />
                }
            </div>
            <div class="chart-tools">
                <ul class="legend" aria-label="Legend">
                    for (key, meaning) in props.keys() {
                        <li class={classes!("key", key)}>{ text(meaning) }</li>
                    }
                </ul>
                <div class="tools">
                    for (label, action, is_enabled) in props.moves() {
                        <Button key={label} {label} action={ScheduleAction::Chart(action)} disabled={!is_enabled} />
                    }
                </div>
            </div>
            <div class="picture" style={format!("height:{}px", gantt::height(workers))}>
                <Canvas name="Gantt chart. The table below says the same." content={props.chart()} />
            </div>
            <Table class="words roster" {caption} columns={vec!["Worker", "Tasks"]} {rows} />
        </>
    }
}
