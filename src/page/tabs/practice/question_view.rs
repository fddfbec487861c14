//! The present question of practice, with its answers, its tools and the feedback on the last reply.

use strum::VariantArray;
use yew::prelude::*;

use super::answers::{Answers, AskedNumber, MarkButton};
use super::follow_ups_view::{FollowUpChoice, given_paths};
use super::props::QuestionProps;
use super::state::PracticeAction;
use crate::page::controls::choice::ActionButton;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::question::{NumberAnswer, Prompt};
use crate::page::controls::{Button, Paragraph, class_if, text, title_text};
use crate::page::panels::explanation::body::ExplanationBody;
use crate::page::tabs::network::state::RunAction;
use crate::solver::Goal;
use crate::teaching::practice::{Feedback, HelpLevel, PracticeStage, Reply};

#[component]
pub fn PracticeQuestion(question: &QuestionProps) -> Html {
    let reply = PracticeAction::Reply;
    let on_number = use_dispatch().map(move |typed| reply(Reply::Number(typed)));
    html! {
        <div class="question">
            { question.stage.map(stages).unwrap_or_default() }
            <small class="rule">{ text(&question.rule) }</small>
            <Prompt prose={&question.prompt} takes_focus={!question.answers.are_typed()} />
            if let Some(advice) = &question.advice {
                <Paragraph prose={advice} />
            }
            <div class="answers" role="group" aria-label="Answers">{ answers(question, on_number) }</div>
            <div class="tools">
                if question.help_level != HelpLevel::None {
                    <Button label="Hint" action={reply(Reply::Hint)} disabled={!question.has_more_hints} />
                }
                if question.help_level == HelpLevel::All {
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
            if let Some(follow_ups) = &question.follow_ups {
                { given_paths(&follow_ups.paths) }
                <FollowUpChoice ..follow_ups.clone() />
            }
            if let Some(lesson) = question.lesson {
                <Button
                    class="link"
                    label={format!("Lesson: {}", lesson.title())}
                    action={PracticeAction::OpenLesson(lesson)}
                />
            }
            if let Some(marks) = question.construction_marks {
                <small>{ text(format!("The constructions earn {marks} of the 100 marks.")) }</small>
            }
            if question.can_skip_constructions {
                <Button class="link" label="Skip the constructions" action={reply(Reply::SkipConstructions)} />
            }
            if question.can_ask_for_labels {
                <Button
                    class="link"
                    label="Work out the starting labels yourself first"
                    action={reply(Reply::AskForLabels)}
                />
            }
        </div>
    }
}

/// Past the first stage, its title is a link back to it, since the tab opens with a feasible flow given.
fn stages(present: PracticeStage) -> Html {
    html! {
        <ol class="stages" aria-label="The way to a minimum">
            for &stage in PracticeStage::VARIANTS {
                <li aria-current={(stage == present).then_some("step")}>
                    if stage == PracticeStage::FeasibleFlow && stage < present {
                        <Button class="link" label={stage.title()} action={RunAction::Goal(Goal::Feasible)} />
                    } else {
                        { text(stage.title()) }
                    }
                </li>
            }
        </ol>
    }
}

fn answers(question: &QuestionProps, on_number: Callback<String>) -> Html {
    match &question.answers {
        Answers::OneOf(buttons) => html! {
            for ActionButton { label, action } in buttons {
                <Button {label} action={action.clone()} />
            }
        },
        Answers::Typed(asked) => {
            let name = match asked {
                AskedNumber::Amount => "Amount",
                AskedNumber::NewLabel => "New label",
                AskedNumber::QuizAnswer => "Your answer",
            };
            // A quiz's answer may be negative, and a phone's number pad may have no minus sign.
            let inputmode = if *asked == AskedNumber::QuizAnswer { "text" } else { "decimal" };
            html! { <NumberAnswer key={question.prompt.to_string()} {name} {inputmode} on_answer={on_number} /> }
        }
        Answers::Cut { nodes, check, denial } => html! {
            <>
                for MarkButton { button, is_marked } in nodes {
                    <Button label={&button.label} action={button.action.clone()} pressed={*is_marked} />
                }
                <Button class="primary" label={&check.label} action={check.action.clone()} />
                if let Some(denial) = denial {
                    <Button label={&denial.label} action={denial.action.clone()} />
                }
            </>
        },
        Answers::Onward(buttons) => html! {
            for (index, ActionButton { label, action }) in buttons.iter().enumerate() {
                <Button class={classes!(class_if(index == 0, "primary"))} {label} action={action.clone()} />
            }
        },
    }
}

fn feedback(feedback: &Feedback) -> Html {
    match feedback {
        Feedback::Happened(explanation) if explanation.title.is_empty() => Html::default(),
        Feedback::Happened(explanation) => html! {
            <div class="outcome">
                <h3>{ title_text(&explanation.title) }</h3>
                <ExplanationBody explanation={explanation.clone()} />
            </div>
        },
        Feedback::Wrong(mistake) => html! {
            <div class="wrong">
                <h3>{ text("Not that") }</h3>
                <Paragraph prose={&mistake.reason} />
            </div>
        },
        Feedback::NotANumber => html! { <p class="wrong">{ text("Type a number, such as 3 or 1.5.") }</p> },
    }
}
