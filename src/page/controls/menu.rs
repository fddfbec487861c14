//! A menu that drops down from a button, and its items.

use yew::prelude::*;

use super::dispatch::use_dispatch;
use super::text::text;
use crate::page::session::action::Action;
use crate::page::shell::state::ShellAction;
use crate::teaching::Prose;

#[derive(PartialEq, Properties)]
pub struct MenuProps {
    pub children: Html,
}

/// An open menu. A click anywhere else lands on its backdrop, and closes it.
#[component]
pub fn Menu(MenuProps { children }: &MenuProps) -> Html {
    let onclick = use_dispatch().always(ShellAction::Close);
    html! {
        <>
            <button type="button" class="backdrop" aria-label="Close the menu" tabindex="-1" {onclick} />
            <div class="menu-items">{ children.clone() }</div>
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct MenuItemProps {
    pub title: Prose,
    pub note: Prose,
    pub action: Action,
}

/// A button with a title, and a note in small type below it.
#[component]
pub fn MenuItem(MenuItemProps { title, note, action }: &MenuItemProps) -> Html {
    let onclick = use_dispatch().always(action.clone());
    html! {
        <button type="button" class="item" {onclick}>
            { text(title) }
            <small>{ text(note) }</small>
        </button>
    }
}
