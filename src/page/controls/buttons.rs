//! Things to press.

use web_sys::HtmlInputElement;
use yew::prelude::*;

use super::dispatch::use_dispatch;
use super::{flag, text};
use crate::page::browser::input;
use crate::page::session::action::Action;
use crate::page::shell::state::{Panel, ShellAction};
use crate::page::tabs::schedule::state::TableField;
use crate::teaching::Prose;

#[derive(PartialEq, Properties)]
pub struct ButtonProps {
    pub label: Prose,
    pub action: Action,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    pub id: Option<AttrValue>,
    #[prop_or_default]
    pub disabled: bool,
    /// For a button that is on or off.
    #[prop_or_default]
    pub pressed: Option<bool>,
    /// For a button that opens something.
    #[prop_or_default]
    pub expanded: Option<bool>,
    /// For a button that has nothing to do, but is not disabled, so that the keyboard's focus is not lost.
    #[prop_or_default]
    pub idle: Option<bool>,
}

#[component]
pub fn Button(props: &ButtonProps) -> Html {
    let onclick = use_dispatch().always(props.action.clone());
    html! {
        <button
            type="button"
            class={props.class.clone()}
            id={&props.id}
            disabled={props.disabled}
            aria-pressed={props.pressed.map(flag)}
            aria-expanded={props.expanded.map(flag)}
            data-idle={props.idle.map(flag)}
            {onclick}
        >
            { text(&props.label) }
        </button>
    }
}

/// A button that shows the icon of its class. Its label is its tooltip.
#[component]
pub fn IconButton(props: &ButtonProps) -> Html {
    let onclick = use_dispatch().always(props.action.clone());
    html! {
        <button
            type="button"
            class={props.class.clone()}
            aria-label={props.label.to_string()}
            title={props.label.to_string()}
            disabled={props.disabled}
            aria-pressed={props.pressed.map(flag)}
            aria-expanded={props.expanded.map(flag)}
            data-idle={props.idle.map(flag)}
            {onclick}
        />
    }
}

#[derive(PartialEq, Properties)]
pub struct FoldProps {
    pub title: &'static str,
    pub panel: Panel,
    pub is_unfolded: bool,
    #[prop_or_default]
    pub children: Html,
}

/// A heading that folds its content away.
#[component]
pub fn Fold(FoldProps { title, panel, is_unfolded, children }: &FoldProps) -> Html {
    html! {
        <div class="fold">
            <Button class="fold-title" label={*title} action={ShellAction::Toggle(*panel)} expanded={*is_unfolded} />
            if *is_unfolded {
                { children.clone() }
            }
        </div>
    }
}

#[derive(PartialEq, Properties)]
pub struct OpenFileProps {
    pub label: &'static str,
    #[prop_or_default]
    pub field: Option<TableField>,
    #[prop_or_default]
    pub takes_several: bool,
}

#[component]
pub fn OpenFile(&OpenFileProps { label, field, takes_several }: &OpenFileProps) -> Html {
    let dispatch = use_dispatch();
    let onchange = move |event: Event| {
        let chooser: HtmlInputElement = event.target_unchecked_into();
        for file in chooser.files().iter().flat_map(input::files_in) {
            input::open_file(file, field, &dispatch);
        }
        // So that the same file can be opened again.
        chooser.set_value("");
    };
    html! {
        <label class="button">
            { text(label) }
            <input type="file" multiple={takes_several} {onchange} />
        </label>
    }
}
