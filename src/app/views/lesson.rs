//! The panel of the first lesson.

use yew::prelude::*;

use super::practice::{NumberAnswer, Prompt};
use crate::app::controls::{Button, Paragraph, text};
use crate::app::dispatch::use_dispatch;
use crate::app::ids;
use crate::lesson::tour::STOPS;
use crate::screen::lesson::{Awaited, LessonProps};
use crate::session::TourAction;

#[component]
pub fn Lesson(LessonProps { place, explanation, question, verdict, awaited }: &LessonProps) -> Html {
    let on_answer = use_dispatch().map(TourAction::Predict);
    let answers = match awaited {
        Awaited::Pick => Html::default(),
        // A deficit is negative, and a phone's number pad may have no minus sign.
        Awaited::Number => html! { <NumberAnswer name="Your answer" inputmode="text" {on_answer} /> },
        Awaited::End(latest) => {
            html! { <p class="happened" role="status" aria-label="Latest step">{ text(latest) }</p> }
        }
        Awaited::GoingOn(label) => {
            html! { <Button id={ids::QUESTION} class="primary" label={*label} action={TourAction::Continue} /> }
        }
    };
    let verdict = verdict.map(|verdict| match verdict {
        Ok(praise) => html! { <Paragraph class="happened" prose={praise} /> },
        Err(nudge) => html! { <Paragraph class="wrong" prose={nudge} /> },
    });
    html! {
        <div class="stack lesson">
            <div class="lesson-top">
                <small>{ text(format!("First lesson, {} of {}", place + 1, STOPS.len())) }</small>
                <Button class="link" label="Skip the lesson" action={TourAction::Leave} />
            </div>
            <progress aria-label="Lesson" value={place.to_string()} max={STOPS.len().to_string()} />
            <div role="status" aria-label="Explanation">
                <h2>{ text(&explanation.title) }</h2>
                <Paragraph prose={&explanation.text} />
            </div>
            <div class="question">
                <Prompt prose={*question} takes_focus={matches!(awaited, Awaited::Pick | Awaited::End(_))} />
                <div role="status" aria-label="Answer">{ verdict.unwrap_or_default() }</div>
                <div class="answers">{ answers }</div>
            </div>
        </div>
    }
}
