//! The dialog with the links, and the HTML that embeds the page in another.

use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::props::{ShareLink, ShareProps, cautions};
use crate::page::browser::clipboard;
use crate::page::controls::{Button, Labelled, Modal, text};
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

#[derive(PartialEq, Properties)]
pub struct CopyableProps {
    pub label: &'static str,
    pub value: AttrValue,
}

#[component]
pub fn Copyable(CopyableProps { label, value }: &CopyableProps) -> Html {
    let (field, outcome) = (use_node_ref(), use_state(|| ""));
    let onclick = {
        let (field, outcome) = (field.clone(), outcome.setter());
        move |_| {
            let (Some(field), outcome) = (field.cast::<HtmlInputElement>(), outcome.clone()) else { return };
            spawn_local(async move {
                let is_copied = clipboard::copy(&field).await;
                outcome.set(if is_copied {
                    "Copied."
                } else {
                    "The browser would not copy it. It is selected: press ⟦Ctrl+C⟧."
                });
            });
        }
    };
    let onblur = {
        let outcome = outcome.setter();
        move |_| outcome.set("")
    };
    html! {
        <div class="copyable">
            <div class="fields">
                <Labelled label={*label}><input ref={field} type="text" readonly=true {value} {onblur} /></Labelled>
                <button type="button" aria-label={format!("Copy: {label}")} {onclick}>{ "Copy" }</button>
            </div>
            <p class="hint" role="status">{ text(*outcome) }</p>
        </div>
    }
}
