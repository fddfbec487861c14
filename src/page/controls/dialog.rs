//! A dialog over the page.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use super::buttons::IconButton;
use super::dispatch::use_dispatch;
use super::text::text;
use crate::page::browser::elements::target;
use crate::page::browser::errors::refusal;
use crate::page::session::action::Action;
use crate::page::shell::state::ShellAction;

#[derive(PartialEq, Properties)]
pub struct ModalProps {
    pub title: &'static str,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

/// A modal dialog. Its Close button, the Escape key and a click outside it all close it.
#[component]
pub fn Modal(ModalProps { title, class, children }: &ModalProps) -> Html {
    let node = use_node_ref();
    let dispatch = use_dispatch();
    use_show_modal(&node);

    // When the user selects text and lets go outside the dialog, the browser reports a click on the backdrop. That
    // must not close the dialog, so a click counts only if it also began on the backdrop.
    let began_on_backdrop = use_mut_ref(|| false);
    let onpointerdown = {
        let began_on_backdrop = began_on_backdrop.clone();
        move |event: PointerEvent| *began_on_backdrop.borrow_mut() = is_on_backdrop(&event)
    };
    let onclick = dispatch.filter_map(move |event: MouseEvent| {
        if began_on_backdrop.take() && is_on_backdrop(&event) { Some(ShellAction::Close) } else { None }
    });
    let oncancel = dispatch.always(ShellAction::Close);
    html! {
        <dialog ref={node} class={class.clone()} aria-label={*title} {oncancel} {onpointerdown} {onclick}>
            <div class="dialog-body">
                <div class="dialog-title">
                    <h2>{ text(*title) }</h2>
                    <IconButton class="icon close" label="Close" action={ShellAction::Close} />
                </div>
                { children.clone() }
            </div>
        </dialog>
    }
}

/// The dialog is all covered by its body, so an event on the dialog itself is one on its backdrop.
fn is_on_backdrop(event: &Event) -> bool {
    target(event).is_some_and(|target| target.has_type::<HtmlDialogElement>())
}

/// Shows the dialog, and gives the focus back to the control that opened it when the dialog is removed.
#[hook]
fn use_show_modal(node: &NodeRef) {
    let dispatch = use_dispatch();
    use_effect_with(node.clone(), move |node| {
        let dialog: HtmlDialogElement = node.cast().expect("an effect follows the render");
        let opener = document().active_element().and_then(|opener| opener.dyn_into::<HtmlElement>().ok());
        if let Err(thrown) = dialog.show_modal() {
            dispatch.send(Action::Fail(refusal("show the dialog", &thrown)));
        }
        move || {
            dialog.close();
            if let Some(opener) = opener {
                _ = opener.focus();
            }
        }
    });
}
