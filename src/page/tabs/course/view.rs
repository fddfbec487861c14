//! The Course tab: setting an assignment, giving it out, and marking it.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::action::CourseAction;
use super::exercise_row::{ExerciseNetwork, ExerciseRowProps};
use super::marks_view::MarkHandIns;
use super::preview_view::StudentPreview;
use super::props::{ClassListProps, CourseProps};
use super::sentences::{KEEP_THE_ASSIGNMENT, WHAT_AN_ASSIGNMENT_IS};
use crate::course::paper::Paper;
use crate::page::browser::uploads;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{
    Alert, Button, CopyField, IconButton, Labelled, Select, TextArea, TextField, class_if, text,
};
use crate::page::files::action::{Export, Open};
use crate::page::shell::dialogs::link_warnings::link_warnings;
use crate::teaching::Prose;

#[component]
pub fn Course(props: &CourseProps) -> Html {
    let has_hand_ins = !props.marks.students.is_empty() || !props.marks.problems.is_empty();
    html! {
        <main class="tab-page">
            <div class={classes!("course", class_if(has_hand_ins, "has-hand-ins"))}>
                <SetAssignment ..props.clone() />
                <StudentPreview ..props.preview.clone() />
                <GiveOut ..props.clone() />
                <MarkHandIns ..props.marks.clone() />
            </div>
        </main>
    }
}

#[component]
fn SetAssignment(props: &CourseProps) -> Html {
    let CourseProps { title, notations, scorings, scoring_rule, exercises, warnings, .. } = props;
    let dispatch = use_dispatch();
    html! {
        <section class="stack set-assignment">
            <div class="course-heading">
                <h2 class="numbered"><span aria-hidden="true">{ "1" }</span>{ "Set an assignment" }</h2>
                <Button label="New assignment" action={CourseAction::New} />
            </div>
            <p>{ WHAT_AN_ASSIGNMENT_IS }</p>
            <div class="assignment-fields">
                <Labelled label="Title">
                    <TextField
                        name="Title"
                        placeholder="Homework"
                        value={title.clone()}
                        on_type={dispatch.map(CourseAction::TypeTitle)}
                    />
                </Labelled>
                <Select name="Notation" choices={notations.clone()} />
                <Select name="Scoring" choices={scorings.clone()} />
            </div>
            <p class="note">{ text(scoring_rule.as_str()) }</p>
            for exercise in exercises {
                <ExerciseRow ..exercise.clone() />
            }
            <div class="course-warnings" role="status" aria-label="Warnings about the exercises">
                for warning in warnings {
                    <p>{ text(warning.as_str()) }</p>
                }
            </div>
            <div class="tools">
                <Button label="Add a generated exercise" action={CourseAction::AddGenerated} />
                <Button label="Add the open network" action={CourseAction::AddOwn} />
            </div>
        </section>
    }
}

#[component]
fn ExerciseRow(props: &ExerciseRowProps) -> Html {
    let ExerciseRowProps {
        index,
        network,
        goals,
        algorithms,
        bounds,
        starts,
        hints,
        questions,
        can_remove,
        is_previewed,
    } = props.clone();
    let name = format!("Exercise {}", index + 1);
    let network = match network {
        ExerciseNetwork::Generated { difficulties } => html! { <Select name="Difficulty" choices={difficulties} /> },
        ExerciseNetwork::Own { title } => html! {
            <div class="field own-network"><span>{ "Your network" }</span><b>{ text(title) }</b></div>
        },
    };
    let class = classes!("set-exercise", class_if(is_previewed && can_remove, "is-previewed"));
    html! {
        <div {class} role="group" aria-label={name.clone()}>
            <h3>{ text(name) }</h3>
            { network }
            <Select name="Goal" choices={goals} />
            if let Some(choices) = algorithms {
                <Select name="Algorithm" {choices} />
            }
            <Select name="Hints" choices={hints} />
            if let Some(choices) = bounds {
                <Select name="Bounds" {choices} />
            }
            if let Some(choices) = starts {
                <Select name="Start" {choices} />
            }
            if let Some(choices) = questions {
                <Select name="Questions" {choices} />
            }
            <IconButton
                class="icon delete"
                label={format!("Remove exercise {}", index + 1)}
                action={CourseAction::Remove(index)}
                disabled={!can_remove}
            />
        </div>
    }
}

/// The ways of giving the assignment out, which are disabled while it cannot be set.
#[component]
fn GiveOut(CourseProps { link, class_list, .. }: &CourseProps) -> Html {
    let dispatch = use_dispatch();
    let onclick = dispatch.always(CourseAction::NoteGivenOut);
    let oncopy = dispatch.always(CourseAction::NoteGivenOut);
    let disabled = link.is_err();
    html! {
        <section class="stack give-out">
            <h2 class="numbered"><span aria-hidden="true">{ "2" }</span>{ "Give it out" }</h2>
            <div {onclick} {oncopy}>
                { link_or_fault(link) }
            </div>
            <div class="tools">
                <Button label="Save the assignment" action={Export::Assignment} {disabled} />
                <Button label="SCORM package" action={Export::Scorm} {disabled} />
                <Button label="Try it as a student" action={Open::OwnAssignment} {disabled} />
            </div>
            <p class="note">{ KEEP_THE_ASSIGNMENT }</p>
            <OnPaper ..class_list.clone() />
        </section>
    }
}

fn link_or_fault(link: &Result<String, Prose>) -> Html {
    match link {
        Ok(url) => html! {
            <>
                <CopyField label="Link for the class" value={url.clone()} />
                for warning in link_warnings(url) {
                    <p class="note">{ text(warning) }</p>
                }
            </>
        },
        Err(fault) => html! { <Alert prose={fault.clone()} /> },
    }
}

#[component]
fn OnPaper(ClassListProps { ids, columns, reading, can_print }: &ClassListProps) -> Html {
    let dispatch = use_dispatch();
    let disabled = !can_print;
    let reading = match reading {
        Ok(sentences) => html! { <p class="note">{ text(Prose::of_name(&sentences.join(" "))) }</p> },
        Err(error) => html! { <p class="error">{ text(error) }</p> },
    };
    html! {
        <>
            <h3>{ "On paper" }</h3>
            <TextArea
                label="Student ids, one to a line"
                placeholder="id17\nid18"
                value={ids.clone()}
                on_type={dispatch.map(CourseAction::TypeIds)}
            />
            if columns.len() > 1 {
                <Select name="Column of ids" choices={columns.clone()} />
            }
            <div role="status" aria-label="How the class list was read">{ reading }</div>
            <div class="tools">
                <OpenClassList />
                <Button label="Print worksheets" action={Export::ClassPapers(Paper::Worksheet)} {disabled} />
                <Button label="Print keys" action={Export::ClassPapers(Paper::Solution)} {disabled} />
            </div>
        </>
    }
}

/// Any other file that is opened in this tab is taken for a hand-in, so a class list has a chooser of its own.
#[component]
fn OpenClassList() -> Html {
    let dispatch = use_dispatch();
    let onchange = move |event: Event| {
        let chooser: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = chooser.files().and_then(|files| files.get(0)) {
            uploads::send_once_read(file, &dispatch, |bytes| CourseAction::OpenClassList(bytes).into());
        }
        // The browser reports only a change of the value, so it is cleared to let the same file be opened again.
        chooser.set_value("");
    };
    html! {
        <label class="button">
            { text("Open a class list") }
            <input type="file" {onchange} />
        </label>
    }
}
