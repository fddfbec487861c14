//! The panel of the lessons.

use yew::prelude::*;

use super::action::LessonAction;
use super::props::{Awaited, LessonProps};
use crate::page::browser::ids;
use crate::page::controls::choice::ActionButton;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{Button, Paragraph, Select, text};
use crate::page::tabs::practice::view::{NumberAnswer, Prompt};

#[component]
pub fn LessonPanel(lesson: &LessonProps) -> Html {
    let LessonProps { chapters, place: (place, count), can_go_back, explanation, question, verdict, awaited } =
        lesson.clone();
    let on_answer = use_dispatch().map(LessonAction::Predict);
    let answers = match &awaited {
        Awaited::Pick => Html::default(),
        // A deficit is negative, and a phone's number pad may have no minus sign.
        Awaited::Number => html! { <NumberAnswer key={question} name="Your answer" inputmode="text" {on_answer} /> },
        Awaited::OneOf(offers) => html! {
            for ActionButton { label, action } in offers {
                <Button {label} action={action.clone()} />
            }
        },
        Awaited::End(latest) => {
            html! { <p class="happened" role="status" aria-label="Latest step">{ text(latest) }</p> }
        }
        Awaited::GoingOn(offers) => html! {
            for (index, ActionButton { label, action }) in offers.iter().enumerate() {
                <Button id={(index == 0).then_some(ids::QUESTION)} class={classes!((index == 0).then_some("primary"))} {label} action={action.clone()} />
            }
        },
    };
    let verdict = verdict.map(|verdict| match verdict {
        Ok(praise) => html! { <Paragraph class="happened" prose={praise} /> },
        Err(nudge) => html! { <Paragraph class="wrong" prose={nudge} /> },
    });
    html! {
        <div class="stack lesson">
            <div class="lesson-top">
                <Select name="Lesson" choices={chapters} is_labelled=false />
                <Button class="link" label="Skip the lesson" action={LessonAction::Leave} />
            </div>
            <div class="lesson-top">
                <Button label="Back" action={LessonAction::Back} idle={!can_go_back} />
                <progress aria-label="Progress" value={place.to_string()} max={count.to_string()} />
                <small class="unbroken">{ text(format!("{} of {count}", place + 1)) }</small>
            </div>
            <div role="status" aria-label="Explanation">
                <h2>{ text(&explanation.title) }</h2>
                <Paragraph prose={&explanation.text} />
            </div>
            <div class="question">
                <Prompt prose={question} takes_focus={!matches!(awaited, Awaited::Number | Awaited::GoingOn(_))} />
                <div role="status" aria-label="Answer">{ verdict.unwrap_or_default() }</div>
                <div class="answers">{ answers }</div>
            </div>
        </div>
    }
}
