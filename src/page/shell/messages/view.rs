//! The bar below the header that shows errors and notices.

use yew::prelude::*;

use super::props::{MessagesProps, UnreadableWorkProps};
use crate::page::controls::choice::ActionButton;
use crate::page::controls::{Alert, Button, IconButton, class_if, text};
use crate::page::files::action::Export;
use crate::page::session::action::Action;

#[component]
pub fn MessageBar(messages: &MessagesProps) -> Html {
    html! {
        <section class={classes!("messages", class_if(!messages.is_empty(), "shown"))} aria-label="Messages">
            <div>
                if let Some(error) = &messages.error {
                    <Alert prose={error} />
                }
                for UnreadableWorkProps { key, reason } in &messages.unreadable {
                    <div class="error" role="alert">
                        <p>{ text(reason) }</p>
                        <Button label="Download it" action={Export::Stored(key.clone())} />
                    </div>
                }
                <div role="status" aria-label="Notices">
                    for notice in &messages.notices {
                        <p>{ text(notice) }</p>
                    }
                </div>
            </div>
            <div class="tools">
                for ActionButton { label, action } in &messages.offers {
                    <Button class="link" {label} action={action.clone()} />
                }
            </div>
            if !messages.is_empty() {
                <IconButton class="icon close" label="Dismiss" action={Action::DismissMessages} />
            }
        </section>
    }
}
