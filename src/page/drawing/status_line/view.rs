//! The line under the drawing.

use yew::prelude::*;

use super::props::{Status, StatusLineProps};
use crate::page::controls::{Alert, Button, text};

#[component]
pub fn StatusLine(StatusLineProps { line, offers, is_idle }: &StatusLineProps) -> Html {
    let line = match line {
        Status::Hint(hint) => html! { <p class="hint">{ text(hint) }</p> },
        Status::Error(error) => html! { <Alert prose={error} /> },
        Status::Selected { announcement, formulas } => html! {
            <>
                <p class="unseen">{ text(announcement) }</p>
                for formula in formulas {
                    <p class="formula">{ text(formula) }</p>
                }
            </>
        },
    };
    html! {
        <div class={classes!("strip", is_idle.then_some("idle"))}>
            <div role="status" aria-label="Selection">{ line }</div>
            <div class="tools edits">
                for offer in offers {
                    <Button label={&offer.label} action={offer.action.clone()} />
                }
            </div>
        </div>
    }
}
