//! The panel of the Practice tab.

use yew::prelude::*;

use super::props::{Answers, ExerciseProps, GeneratorProps, PracticeProps, QuestionProps, SummaryProps};
use super::state::PracticeAction;
use crate::course::paper::Paper;
use crate::page::browser::ids;
use crate::page::controls::choice::ActionButton;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{Button, Fold, Labelled, Paragraph, Select, Table, TextField, text};
use crate::page::files::action::{Export, Open};
use crate::page::panels::explanation::view::ExplanationPanel;
use crate::page::panels::tables::view::StateFold;
use crate::page::shell::header::view::Item;
use crate::page::shell::state::Panel;
use crate::page::storage::recents::Recent;
use crate::page::tabs::network::view::{ActiveList, Choices, Pseudocode};
use crate::teaching::Prose;
use crate::teaching::practice::{Aid, Feedback, Reply};

#[component]
pub fn Practice(practice: &PracticeProps) -> Html {
    let PracticeProps { choices, finished, generator, exercise } = practice.clone();
    let pseudocode = exercise.iter().flatten().next().map(|exercise| exercise.pseudocode.clone());
    let exercise = exercise.map(|exercise| match exercise {
        Ok(exercise) => html! { <Exercise ..exercise /> },
        Err(obstacle) => html! { <ExplanationPanel ..obstacle /> },
    });
    html! {
        <div class="stack">
            if let Some(choices) = choices.clone() {
                <Choices ..choices />
            }
            { exercise.unwrap_or_default() }
            if choices.is_some() {
                <div class="choices more-exercises">
                    <Button label="New exercise" action={Open::NextExercise} />
                    <Fold title="Seed, difficulty and printing" panel={Panel::Generator} is_unfolded={generator.is_some()}>
                        if let Some(generator) = generator {
                            <Generator ..generator />
                        }
                    </Fold>
                    <Fold title="Finished exercises" panel={Panel::Finished} is_unfolded={finished.is_some()}>
                        for Recent { key, title, note, open, .. } in finished.iter().flatten() {
                            <Item key={key.as_str()} {title} note={note.as_str()} action={open.clone()} />
                        }
                        if finished.as_ref().is_some_and(Vec::is_empty) {
                            <small>{ "None yet." }</small>
                        }
                    </Fold>
                </div>
            }
            if let Some(lines) = pseudocode {
                <div class="stack"><Pseudocode {lines} /></div>
            }
        </div>
    }
}

#[component]
fn Generator(GeneratorProps { seed, difficulties }: &GeneratorProps) -> Html {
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
fn Exercise(exercise: &ExerciseProps) -> Html {
    let ExerciseProps { question, worklist, summary, state, .. } = exercise.clone();
    html! {
        <>
            <Question ..question />
            if let Some(list) = worklist {
                <ActiveList {list} />
            }
            if let Some(summary) = summary {
                <Summary ..summary />
            }
            <StateFold {state} />
        </>
    }
}

#[component]
fn Question(question: &QuestionProps) -> Html {
    let reply = PracticeAction::Reply;
    let on_answer = use_dispatch().map(move |typed| reply(Reply::Number(typed)));
    let answers = match &question.answers {
        Answers::OneOf(offers) => html! {
            for ActionButton { label, action } in offers {
                <Button {label} action={action.clone()} />
            }
        },
        &Answers::Typed(name) => {
            // A quiz's answer may be negative, and a phone's number pad may have no minus sign.
            let inputmode = if name == "Your answer" { "text" } else { "decimal" };
            html! { <NumberAnswer key={question.prompt.to_string()} {name} {inputmode} {on_answer} /> }
        }
        Answers::Cut(nodes, check) => html! {
            <>
                for (ActionButton { label, action }, is_marked) in nodes {
                    <Button {label} action={action.clone()} pressed={*is_marked} />
                }
                <Button class="primary" label={&check.label} action={check.action.clone()} />
            </>
        },
        Answers::Onward(offers) => html! {
            for (index, ActionButton { label, action }) in offers.iter().enumerate() {
                <Button class={classes!((index == 0).then_some("primary"))} {label} action={action.clone()} />
            }
        },
    };
    html! {
        <div class="question">
            <small class="rule">{ text(&question.rule) }</small>
            <Prompt prose={&question.prompt} takes_focus={!question.answers.are_typed()} />
            <div class="answers" role="group" aria-label="Answers">{ answers }</div>
            <div class="tools">
                if question.aid != Aid::None {
                    <Button label="Hint" action={reply(Reply::Hint)} disabled={!question.has_more_hints} />
                }
                if question.aid == Aid::All {
                    <Button label="Show me" action={reply(Reply::ShowMe)} disabled={question.is_finished} />
                }
                <Button label="Undo" action={reply(Reply::Undo)} disabled={!question.can_undo} />
                <Button label="Start over" action={PracticeAction::StartOver} />
            </div>
            <div class="stack" role="status" aria-label="Explanation">
                for hint in &question.hints {
                    <Paragraph class="point" prose={hint} />
                }
                { feedback(&question.feedback) }
            </div>
            if question.can_ask_for_labels {
                <Button class="link" label="Work out the starting labels yourself first" action={reply(Reply::AskForLabels)} />
            }
        </div>
    }
}

fn feedback(feedback: &Feedback) -> Html {
    match feedback {
        Feedback::Told(told) if told.title.is_empty() => Html::default(),
        Feedback::Told(told) => html! {
            <div class="happened">
                <h3>{ text(&told.title) }</h3>
                <Paragraph prose={&told.text} />
            </div>
        },
        Feedback::Wrong(mistake) => html! {
            <div class="wrong">
                <h3>{ text("Not that") }</h3>
                <Paragraph prose={&mistake.reason} />
            </div>
        },
        Feedback::Unread => html! { <p class="wrong">{ text("Type a number, such as 3.") }</p> },
    }
}

#[derive(PartialEq, Properties)]
pub struct PromptProps {
    pub prose: Prose,
    /// It does unless a field or a button is there to take it.
    pub takes_focus: bool,
}

#[component]
pub fn Prompt(PromptProps { prose, takes_focus }: &PromptProps) -> Html {
    html! { <h2 id={takes_focus.then_some(ids::QUESTION)} tabindex={takes_focus.then_some("-1")}>{ text(prose) }</h2> }
}

#[derive(PartialEq, Properties)]
pub struct NumberAnswerProps {
    pub name: &'static str,
    pub inputmode: &'static str,
    pub on_answer: Callback<String>,
}

/// The field in which a number is answered, with its button. It needs a key that changes with the question.
#[component]
pub fn NumberAnswer(NumberAnswerProps { name, inputmode, on_answer }: &NumberAnswerProps) -> Html {
    let typed = use_state(String::new);
    let on_type = Callback::from({
        let typed = typed.setter();
        move |text| typed.set(text)
    });
    let check = on_answer.reform({
        let typed = typed.clone();
        move |()| (*typed).clone()
    });
    html! {
        <>
            <TextField id={ids::QUESTION} name={*name} inputmode={*inputmode} value={(*typed).clone()} {on_type} on_enter={check.clone()} />
            <button type="button" class="primary" onclick={check.reform(drop)}>{ text("Check") }</button>
        </>
    }
}

#[component]
fn Summary(SummaryProps { moves, mistakes }: &SummaryProps) -> Html {
    html! {
        <section class="stack" aria-label="Summary">
            <Table caption="Your moves" columns={vec!["Result", "Moves"]} rows={moves.clone()} />
            if !mistakes.is_empty() {
                <Table caption="Your mistakes" columns={vec!["Kind", "Times"]} rows={mistakes.clone()} />
            }
        </section>
    }
}
