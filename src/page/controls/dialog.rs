//! A dialog over the page.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{HtmlDialogElement, HtmlElement};
use yew::prelude::*;

use super::dispatch::use_dispatch;
use super::{IconButton, text};
use crate::page::browser::input;
use crate::page::refusal;
use crate::page::session::action::Action;
use crate::page::shell::state::ShellAction;

#[derive(PartialEq, Properties)]
pub struct ModalProps {
    pub title: &'static str,
    #[prop_or_default]
    pub class: Classes,
    pub children: Html,
}

#[component]
pub fn Modal(ModalProps { title, class, children }: &ModalProps) -> Html {
    let (node, dispatch) = (use_node_ref(), use_dispatch());
    use_showing(&node);

    // A drag that begins on a text in the dialog and ends outside it is a click on the backdrop too.
    let began_on_backdrop = use_mut_ref(|| false);
    let onpointerdown = {
        let began_on_backdrop = began_on_backdrop.clone();
        move |event: PointerEvent| *began_on_backdrop.borrow_mut() = is_on_backdrop(&event)
    };
    let onclick = dispatch.filter_map(move |event: MouseEvent| {
        (began_on_backdrop.take() && is_on_backdrop(&event)).then_some(ShellAction::Close)
    });
    html! {
        <dialog ref={node} class={class.clone()} aria-label={*title} oncancel={dispatch.always(ShellAction::Close)} {onpointerdown} {onclick}>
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
    input::target(event).is_some_and(|target| target.has_type::<HtmlDialogElement>())
}

/// Shows the dialog, and in the end gives the focus back to what opened it.
#[hook]
fn use_showing(node: &NodeRef) {
    let dispatch = use_dispatch();
    use_effect_with(node.clone(), move |node| {
        let dialog: HtmlDialogElement = node.cast().expect("an effect follows the render");
        let opener = document().active_element().and_then(|opener| opener.dyn_into::<HtmlElement>().ok());
        if let Err(thrown) = dialog.show_modal() {
            dispatch.send(Action::Fail(refusal("show the dialog", &thrown)));
        }
        move || {
            dialog.close();
            _ = opener.map(|opener| opener.focus());
        }
    });
}
