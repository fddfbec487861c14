//! A text that the user can copy, such as a link.

use wasm_bindgen_futures::spawn_local;
use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::fields::Labelled;
use super::text::text;
use crate::page::browser::clipboard;
use crate::teaching::prose;

#[derive(PartialEq, Properties)]
pub struct CopyFieldProps {
    pub label: &'static str,
    pub value: AttrValue,
}

/// A read-only field with a Copy button, and a line below them that says whether copying worked.
#[component]
pub fn CopyField(CopyFieldProps { label, value }: &CopyFieldProps) -> Html {
    let field = use_node_ref();
    let status = use_state(String::new);
    let onclick = {
        let field = field.clone();
        let status = status.setter();
        move |_| {
            if let Some(field) = field.cast::<HtmlInputElement>() {
                spawn_local(copy_and_report(field, status.clone()));
            }
        }
    };
    let onblur = {
        let status = status.setter();
        move |_| status.set(String::new())
    };
    html! {
        <div class="copyable">
            <div class="fields">
                <Labelled label={*label}><input ref={field} type="text" readonly=true {value} {onblur} /></Labelled>
                <button type="button" aria-label={format!("Copy: {label}")} {onclick}>{ "Copy" }</button>
            </div>
            <p class="hint" role="status">{ text(status.as_str()) }</p>
        </div>
    }
}

async fn copy_and_report(field: HtmlInputElement, status: UseStateSetter<String>) {
    let is_copied = clipboard::copy(&field).await;
    if is_copied {
        status.set("Copied.".to_owned());
    } else {
        status.set(format!("The browser would not copy it. It is selected: press {}.", prose::name("Ctrl+C")));
    }
}
