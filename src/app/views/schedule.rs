//! The Schedule tab.

use yew::prelude::*;

use crate::app::canvas::Canvas;
use crate::app::controls::{Alert, Button, Fold, IconButton, Labelled, OpenFile, Table, TextArea, TextField, text};
use crate::app::dispatch::use_dispatch;
use crate::app::ids;
use crate::lesson::Prose;
use crate::scene::gantt;
use crate::screen::canvas::CanvasContent;
use crate::screen::schedule::{ScheduleProps, TasksProps, size_of_problem, who_does_what};
use crate::session::{Export, Open, Panel, Roster, ScheduleAction, Shared, TableField};

#[component]
pub fn Schedule(schedule: &ScheduleProps) -> Html {
    let ScheduleProps { tasks, outcome } = schedule.clone();
    let outcome = outcome.map(|outcome| match outcome {
        Ok(roster) => html! { <Workers {roster} /> },
        Err(error) => html! { <Alert prose={error} /> },
    });
    html! {
        <main class="sheet schedule">
            <Tasks ..tasks />
            <section class="stack">{ outcome.unwrap_or_default() }</section>
        </main>
    }
}

#[component]
fn Tasks(TasksProps { tables, can_undo, can_redo, can_go_back, has_pairs_unfolded }: &TasksProps) -> Html {
    let dispatch = use_dispatch();
    let typing_in = |field| dispatch.map(move |typed| ScheduleAction::Type(field, typed));
    let problem = "Each task needs one worker, who needs a setup time between two tasks. This is the machine setup \
                   problem, and the fewest workers are a minimum flow.";
    let pairs = if tables.pairs.trim().is_empty() { "Setup times by pair" } else { "Setup times by pair (in use)" };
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
            <TextArea
                class="tasks"
                label="Tasks: type, paste, or use Open file"
                placeholder="task,start,end\nA,9:00,10:30"
                value={tables.tasks.clone()}
                on_type={typing_in(TableField::Tasks)}
            />
            if *can_go_back {
                <Button class="link" label="Back to the table that was here before" action={ScheduleAction::GoBack} />
            }
            <Labelled label="Setup time between tasks (minutes, with clock times)">
                <TextField name="Setup time" placeholder="0" value={tables.setup.clone()} on_type={typing_in(TableField::Setup)} />
            </Labelled>
            <Fold title={pairs} panel={Panel::Pairs} is_unfolded={*has_pairs_unfolded}>
                <div class="stack">
                    <TextArea
                        id={ids::PAIRS}
                        label="Rows of earlier task, later task and time; or a matrix"
                        placeholder="from,to,setup\nCut,Weld,30"
                        value={tables.pairs.clone()}
                        on_type={typing_in(TableField::Pairs)}
                    />
                    <OpenFile label="Open setup table" is_setup_table=true />
                </div>
            </Fold>
        </section>
    }
}

#[derive(PartialEq, Properties)]
struct WorkersProps {
    roster: Shared<Roster>,
}

#[component]
fn Workers(WorkersProps { roster }: &WorkersProps) -> Html {
    let workers = roster.assignment.len();
    html! {
        <>
            <div role="status" aria-label="Explanation">
                <h2>{ text(format!("Fewest workers: {workers}")) }</h2>
                <p>{ text(size_of_problem(roster)) }</p>
                for notice in &roster.notices {
                    <p class="hint">{ text(Prose::of_message(notice)) }</p>
                }
            </div>
            <div class="tools">
                <Button class="primary" label="Export CSV" action={Export::Roster} />
                if roster.is_worth_drawing() {
                    <Button label="Step through the network" action={Open::Staffing} />
                } else {
                    <small>{ "The network is too dense to be worth drawing." }</small>
                }
            </div>
            <div class="picture" style={format!("height:{}px", gantt::height(workers))}>
                <Canvas name="Gantt chart. The table below says the same." content={CanvasContent::Gantt(roster.clone())} />
            </div>
            <Table class="words roster" caption="Who does what" columns={vec!["Worker", "Tasks"]} rows={who_does_what(roster)} />
        </>
    }
}
