//! The dialog with the links, and the HTML that embeds the page in another.

use yew::prelude::*;

use super::props::{ShareLink, ShareProps, cautions};
pub use crate::page::controls::CopyField as Copyable;
use crate::page::controls::{Button, Modal, text};
use crate::page::shell::state::Tab;
use crate::picture::svg::escape;

#[component]
pub fn Share(ShareProps { step, exercise, embedded }: &ShareProps) -> Html {
    let url = step.url(false);
    html! {
        <Modal title="Share">
            <Copyable label="Link to this step" value={url.clone()} />
            <Copyable label="Link to practise this network" value={exercise.url(false)} />
            <Copyable label="Embed in a web page" value={iframe(embedded)} />
            for caution in cautions(&url) {
                <p class="hint">{ text(caution) }</p>
            }
            <Button class="link" label="Set homework for a class" action={Tab::Course} />
        </Modal>
    }
}

fn iframe(link: &ShareLink) -> String {
    let (source, title) = (escape(&link.url(true)), escape(link.title()));
    format!(
        r#"<iframe src="{source}" title="{title}" width="100%" height="520" style="border: 1px solid #ccc"></iframe>"#
    )
}
