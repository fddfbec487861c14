//! The panel of a lesson: its text, its question, and the controls for the answer.

use yew::prelude::*;

use super::action::LessonAction;
use super::props::{Awaited, LessonProps};
use super::routes::RouteSlider;
use crate::page::answer::view::brief_answer_details;
use crate::page::browser::ids;
use crate::page::controls::choice::ActionButton;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::question::{NumberAnswer, Prompt};
use crate::page::controls::{Button, CopyField, Fold, Paragraph, Select, class_if, text, title_text};
use crate::page::shell::state::Panel;

#[component]
pub fn LessonPanel(lesson: &LessonProps) -> Html {
    let LessonProps { place, section_count, explanation, question, verdict, awaited, sliders, exhibit, .. } =
        lesson.clone();
    let on_answer = use_dispatch().map(LessonAction::Predict);
    let answered_count = place + usize::from(matches!(awaited, Awaited::GoingOn(_)));
    let answers = answer_controls(&awaited, question, on_answer);
    let verdict = match verdict {
        None => Html::default(),
        Some(Ok(reply)) => html! { <Paragraph class="outcome" prose={reply} /> },
        Some(Err(reply)) => html! { <Paragraph class="wrong" prose={reply} /> },
    };
    html! {
        <div class={classes!("stack", "lesson", class_if(lesson.shows_answer, "shows-answer"))}>
            <div class="lesson-top">
                <Select name="Lesson" choices={lesson.chapters.clone()} is_labelled=false />
                <Button class="link" label={lesson.label_for_leaving} action={LessonAction::Leave} />
            </div>
            <div class="lesson-top">
                <Button label="Back" action={LessonAction::Back} />
                <progress aria-label="Progress" value={answered_count.to_string()} max={section_count.to_string()} />
                <small class="unbroken">{ text(format!("{} of {section_count}", place + 1)) }</small>
            </div>
            <div role="status" aria-label="Explanation">
                <h2>{ title_text(&explanation.title) }</h2>
                <Paragraph prose={&explanation.text} />
            </div>
            <div class="question">
                <Prompt prose={question} takes_focus={!matches!(awaited, Awaited::Number | Awaited::GoingOn(_))} />
                if !sliders.is_empty() {
                    <div class="routes">
                        for slider in sliders {
                            <RouteSlider ..slider />
                        }
                    </div>
                }
                if let Some(exhibit) = exhibit {
                    <div class="exhibit">{ brief_answer_details(exhibit) }</div>
                }
                <div role="status" aria-label="Answer">{ verdict }</div>
                <div class="answers">{ answers }</div>
            </div>
            <Fold title="Share this lesson" panel={Panel::LessonLink} is_unfolded={lesson.shows_link}>
                <CopyField label="Link to this lesson" value={lesson.link.clone()} />
            </Fold>
        </div>
    }
}

fn answer_controls(awaited: &Awaited, question: &'static str, on_answer: Callback<String>) -> Html {
    match awaited {
        Awaited::Pick | Awaited::Turn => Html::default(),
        // A deficit is negative, and a phone's number pad may have no minus sign.
        Awaited::Number => html! { <NumberAnswer key={question} name="Your answer" inputmode="text" {on_answer} /> },
        Awaited::OneOf(buttons) => html! {
            for ActionButton { label, action } in buttons {
                <Button {label} action={action.clone()} />
            }
        },
        Awaited::End(latest) => {
            html! { <p class="outcome" role="status" aria-label="Latest step">{ text(latest) }</p> }
        }
        Awaited::GoingOn(buttons) => html! {
            for (index, ActionButton { label, action }) in buttons.iter().enumerate() {
                <Button
                    id={if index == 0 { Some(ids::QUESTION) } else { None }}
                    class={classes!(class_if(index == 0, "primary"))}
                    {label}
                    action={action.clone()}
                />
            }
        },
    }
}
