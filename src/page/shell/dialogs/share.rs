//! The dialog with the links, and the HTML that embeds the page in another.

use yew::prelude::*;

use super::link_warnings::link_warnings;
use super::props::ShareDialogProps;
use super::share_link::ShareLink;
use crate::page::controls::{Button, CopyField, Modal, text};
use crate::page::shell::state::Tab;
use crate::picture::svg::escape;

#[component]
pub fn ShareDialog(ShareDialogProps { step, exercise, embedded }: &ShareDialogProps) -> Html {
    let url = step.url(false);
    html! {
        <Modal title="Share">
            <CopyField label="Link to this step" value={url.clone()} />
            <CopyField label="Link to practise this network" value={exercise.url(false)} />
            <CopyField label="Embed in a web page" value={iframe(embedded)} />
            <p class="hint">{ text("The whole network is in the link itself. Nothing is sent to a server.") }</p>
            for warning in link_warnings(&url) {
                <p class="hint">{ text(warning) }</p>
            }
            <Button class="link" label="Set homework for a class" action={Tab::Course} />
        </Modal>
    }
}

/// The HTML that shows the compact page inside another page.
fn iframe(link: &ShareLink) -> String {
    let source = escape(&link.url(true));
    let title = escape(link.title());
    format!(
        r#"<iframe src="{source}" title="{title}" width="100%" height="520" style="border: 1px solid #ccc"></iframe>"#
    )
}
