//! The choice among the questions that follow an answer, and the list of the learner's paths.

use yew::prelude::*;

use super::follow_ups::{FollowUpsProps, GivenPath, OfferedQuestion};
use super::state::PracticeAction;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{class_if, text};
use crate::teaching::practice::Reply;

#[component]
pub fn FollowUpChoice(FollowUpsProps { questions, marks, is_on_plain_network, .. }: &FollowUpsProps) -> Html {
    let dispatch = use_dispatch();
    let answer = if *is_on_plain_network { "the plain network's answer" } else { "the answer" };
    let heading = match marks {
        Some(marks) => format!("Questions on {answer}, for {marks} of the 100 marks"),
        None => format!("Questions on {answer}"),
    };
    html! {
        <div class="follow-ups" role="group" aria-label="Questions on the answer">
            <small>{ text(heading) }</small>
            for &OfferedQuestion { question, is_shown, is_answered } in questions {
                <button
                    type="button"
                    class={class_if(is_answered, "answered")}
                    aria-pressed={is_shown.to_string()}
                    onclick={dispatch.always(PracticeAction::Reply(Reply::TakeUp(question)))}
                >
                    { text(question.title()) }
                    if is_answered {
                        <span class="unseen">{ "(answered)" }</span>
                    }
                </button>
            }
        </div>
    }
}

pub fn given_paths(paths: &[GivenPath]) -> Html {
    html! {
        if !paths.is_empty() {
            <ul class="given-paths" aria-label="Your paths">
                for GivenPath { amount, stops, ink } in paths {
                    <li style={format!("--strand:var(--{ink})")}>
                        <b>{ text(amount.as_str()) }</b>
                        <span class="unseen">{ " along " }</span>
                        { text(stops) }
                    </li>
                }
            </ul>
        }
    }
}
