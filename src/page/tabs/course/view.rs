//! The Course tab.

use yew::prelude::*;

use super::props::{CourseProps, ExerciseRowProps, MarksProps, StudentRow};
use super::state::CourseAction;
use crate::course::paper::Paper;
use crate::page::controls::choice::ActionButton;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{Alert, Button, IconButton, Labelled, OpenFile, Select, Table, TextArea, TextField, text};
use crate::page::files::action::{Export, Open};
use crate::page::shell::dialogs::props::cautions;
use crate::page::shell::dialogs::share::Copyable;

#[component]
pub fn Course(course: &CourseProps) -> Html {
    let (CourseProps { title, exercises, link, ids, marks }, dispatch) = (course.clone(), use_dispatch());
    let disabled = link.is_err();
    let link = match link {
        Ok(url) => html! {
            <div>
                <Copyable label="Link for the class" value={url.clone()} />
                for caution in cautions(&url).skip(1) {
                    <p class="note">{ text(caution) }</p>
                }
            </div>
        },
        Err(fault) => html! { <Alert prose={fault} /> },
    };
    html! {
        <main class="sheet">
            <div class="columns course">
                <section class="stack">
                    <h2>{ "Set an assignment" }</h2>
                    <div class="fields">
                        <Labelled label="Title">
                            <TextField name="Title" placeholder="Homework" value={title} on_type={dispatch.map(CourseAction::TypeTitle)} />
                        </Labelled>
                        <Button label="New assignment" action={CourseAction::New} />
                    </div>
                    for exercise in exercises {
                        <ExerciseRow ..exercise />
                    }
                    <div class="tools">
                        <Button label="Add a generated exercise" action={CourseAction::AddGenerated} />
                        <Button label="Add the open network" action={CourseAction::AddOwn} />
                    </div>
                    <h3>{ "Give it out" }</h3>
                    { link }
                    <div class="tools">
                        <Button label="Save the assignment" action={Export::Assignment} {disabled} />
                        <Button label="SCORM package" action={Export::Scorm} {disabled} />
                        <Button label="Try it as a student" action={Open::OwnAssignment} {disabled} />
                    </div>
                    <p class="note">{ "Keep the file or the link. Changing an exercise makes another assignment, which cannot mark this one's hand-ins." }</p>
                    <h3>{ "On paper" }</h3>
                    <TextArea label="Student ids, one to a line" placeholder="id17\nid18" value={ids} on_type={dispatch.map(CourseAction::TypeIds)} />
                    <div class="tools">
                        <Button label="Print worksheets" action={Export::ClassPapers(Paper::Worksheet)} {disabled} />
                        <Button label="Print keys" action={Export::ClassPapers(Paper::Solution)} {disabled} />
                    </div>
                </section>
                <Marks ..marks />
            </div>
        </main>
    }
}

#[component]
fn ExerciseRow(exercise: &ExerciseRowProps) -> Html {
    let ExerciseRowProps { index, network, goals, algorithms, hints, can_remove } = exercise.clone();
    let network = match network {
        Ok(choices) => html! { <Select name="Difficulty" {choices} /> },
        Err(title) => html! { <div class="field own"><span>{ "Your network" }</span><b>{ text(title) }</b></div> },
    };
    html! {
        <div class="fields set-exercise" role="group" aria-label={format!("Exercise {}", index + 1)}>
            { network }
            <Select name="Goal" choices={goals} />
            if let Some(choices) = algorithms {
                <Select name="Algorithm" {choices} />
            }
            <Select name="Hints" choices={hints} />
            <IconButton class="icon delete" label={format!("Remove exercise {}", index + 1)} action={CourseAction::Remove(index)} disabled={!can_remove} />
        </div>
    }
}

#[component]
fn Marks(MarksProps { progress, summary, students, problems, mistakes }: &MarksProps) -> Html {
    let row = |StudentRow { student, score, runs }: &StudentRow| {
        html! {
            <tr>
                <th scope="row">{ text(student) }</th>
                <td><b>{ text(score.as_str()) }</b></td>
                for (ActionButton { label, action }, shortfall) in runs {
                    <td title={shortfall.clone()}><Button class="link" {label} action={action.clone()} /></td>
                }
            </tr>
        }
    };
    html! {
        <section class="stack marks-list">
            <h2>{ "Mark the hand-ins" }</h2>
            <p>{ "Drop them all on this page. If their assignment is not the one shown here, drop its file too, or paste its link." }</p>
            <div class="tools">
                <OpenFile label="Open hand-ins" takes_several=true />
                <Button label="Export marks" action={Export::Marks} disabled={students.is_empty() || progress.is_some()} />
                <Button label="Clear" action={CourseAction::ClearHandIns} disabled={students.is_empty() && problems.is_empty()} />
            </div>
            if let Some(progress) = progress {
                <progress aria-label="Marking" value={progress.to_string()} />
            }
            <div role="status" aria-label="Marking result">
                if let Some(summary) = summary {
                    <p>{ text(summary.as_str()) }</p>
                }
                for problem in problems {
                    <p class="error">{ text(problem) }</p>
                }
            </div>
            if !mistakes.is_empty() {
                <Table caption="The commonest mistakes" columns={vec!["Kind", "Students", "Times"]} rows={mistakes.clone()} />
            }
            if let Some(first) = students.first() {
                <div class="wide">
                    <table class="figures" aria-label="Marks">
                        <thead>
                            <tr>
                                <th scope="col">{ "Student" }</th>
                                <th scope="col">{ "Score" }</th>
                                for number in 1..=first.runs.len() {
                                    <th scope="col">{ text(format!("Exercise {number}")) }</th>
                                }
                            </tr>
                        </thead>
                        <tbody>{ for students.iter().map(row) }</tbody>
                    </table>
                </div>
            }
        </section>
    }
}
