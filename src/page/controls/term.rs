//! A term of the glossary in a sentence, whose definition opens just below it.

use gloo::events::EventListener;
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{HtmlElement, Node};
use yew::prelude::*;

use super::attributes::flag;
use super::dispatch::use_dispatch;
use crate::page::shell::state::{Overlay, ShellAction};

#[derive(PartialEq, Properties)]
pub struct GlossaryTermProps {
    /// The term as the sentence spells it.
    pub spelling: AttrValue,
    /// The term as the glossary lists it.
    pub name: &'static str,
    pub meaning: Html,
}

/// The term is a link because a line could break between a button and the full stop after it.
#[component]
pub fn GlossaryTerm(GlossaryTermProps { spelling, name, meaning }: &GlossaryTermProps) -> Html {
    let is_open = use_state_eq(|| false);
    let whole = use_node_ref();
    let link = use_node_ref();
    let definition = use_node_ref();
    use_open_definition(&is_open, &whole, &definition);

    let toggle = {
        let is_open = is_open.clone();
        move |event: MouseEvent| {
            event.prevent_default();
            is_open.set(!*is_open);
        }
    };
    let close = {
        let is_open = is_open.clone();
        let link = link.clone();
        Callback::from(move |()| {
            is_open.set(false);
            focus(&link);
        })
    };
    let onkeydown = {
        let was_open = *is_open;
        let close = close.clone();
        move |event: KeyboardEvent| {
            if was_open && event.key() == "Escape" {
                // Otherwise the page would take the same press as a wish to give something up.
                event.stop_propagation();
                close.emit(());
            }
        }
    };
    let open_help = use_dispatch().always(ShellAction::ToggleOverlay(Overlay::Help));
    html! {
        <span ref={whole} {onkeydown}>
            <a ref={link} href="#glossary" class="term" aria-expanded={flag(*is_open)} onclick={toggle}>{ spelling }</a>
            if *is_open {
                <span ref={definition} class="definition" role="dialog" aria-label={*name} tabindex="-1">
                    <b>{ *name }</b>
                    <button type="button" class="icon close" aria-label="Close" onclick={close.reform(|_| ())} />
                    { meaning.clone() }
                    <button type="button" class="link" onclick={open_help}>{ "All the terms are in the help" }</button>
                </span>
            }
        </span>
    }
}

/// Gives the focus to a `definition` that has opened. A press or the focus anywhere outside `whole` closes it.
#[hook]
fn use_open_definition(is_open: &UseStateHandle<bool>, whole: &NodeRef, definition: &NodeRef) {
    let setter = is_open.setter();
    let whole = whole.clone();
    let definition = definition.clone();
    use_effect_with(**is_open, move |&is_open| {
        let mut listeners = Vec::new();
        if is_open {
            focus(&definition);
            for name in ["pointerdown", "focusin"] {
                let setter = setter.clone();
                let whole = whole.clone();
                listeners.push(EventListener::new(&document(), name, move |event| {
                    if !is_within(event, &whole) {
                        setter.set(false);
                    }
                }));
            }
        }
        move || drop(listeners)
    });
}

fn is_within(event: &Event, element: &NodeRef) -> bool {
    let target = event.target().and_then(|target| target.dyn_into::<Node>().ok());
    element.get().is_some_and(|element| element.contains(target.as_ref()))
}

fn focus(element: &NodeRef) {
    if let Some(element) = element.cast::<HtmlElement>() {
        _ = element.focus();
    }
}
