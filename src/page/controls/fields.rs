//! Fields to type in, and lists to choose from.

use web_sys::{HtmlInputElement, HtmlSelectElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::choice::ListOption;
use super::dispatch::use_dispatch;
use super::text::text;
use crate::page::browser::keyboard::key_name;
use crate::teaching::prose::SpanKind;

#[derive(PartialEq, Properties)]
pub struct LabelledProps {
    pub label: AttrValue,
    pub children: Html,
}

/// A control with its name written above it.
#[component]
pub fn Labelled(LabelledProps { label, children }: &LabelledProps) -> Html {
    html! {
        <label class="field">
            { text(label.as_str()) }
            { children.clone() }
        </label>
    }
}

#[derive(PartialEq, Properties)]
pub struct SelectProps {
    pub name: AttrValue,
    pub choices: Vec<ListOption>,
    /// Whether its name is written above it.
    #[prop_or(true)]
    pub is_labelled: bool,
}

/// A drop-down list. Picking an option sends the action of that option.
#[component]
pub fn Select(SelectProps { name, choices, is_labelled }: &SelectProps) -> Html {
    let chosen = choices.iter().find(|choice| choice.is_chosen).map(|choice| choice.value.clone());
    let onchange = use_dispatch().filter_map({
        let choices = choices.clone();
        move |event: Event| {
            let value = event.target_unchecked_into::<HtmlSelectElement>().value();
            choices.iter().find(|choice| choice.value == value).map(|choice| choice.action.clone())
        }
    });
    let mut options = Vec::new();
    if chosen.is_none() {
        options.push(html! { <option key="" value="" selected=true>{ "Choose…" }</option> });
    }
    options.extend(choices.iter().map(option));
    // A list that the user has touched no longer follows `selected`, so its value is set as well.
    let list = html! {
        <select aria-label={name} ~value={chosen.unwrap_or_default()} {onchange}>
            { for options }
        </select>
    };
    if *is_labelled {
        html! { <Labelled label={name}>{ list }</Labelled> }
    } else {
        list
    }
}

/// An `<option>` cannot hold the element that [`text`] makes. Its key has its label instead, so that the whole option
/// is replaced when the label changes.
fn option(ListOption { value, label, is_chosen, .. }: &ListOption) -> Html {
    let has_words = label.spans().iter().any(|span| span.kind == SpanKind::Words);
    let translate = if has_words { None } else { Some("no") };
    html! {
        <option key={format!("{value} {label}")} value={value.clone()} selected={*is_chosen} {translate}>
            { label.to_string() }
        </option>
    }
}

#[derive(PartialEq, Properties)]
pub struct TextFieldProps {
    pub name: AttrValue,
    pub value: AttrValue,
    pub on_type: Callback<String>,
    #[prop_or_default]
    pub on_enter: Option<Callback<()>>,
    #[prop_or_default]
    pub on_escape: Option<Callback<()>>,
    /// Called when the field loses the focus.
    #[prop_or_default]
    pub on_leave: Option<Callback<()>>,
    #[prop_or_default]
    pub id: Option<AttrValue>,
    #[prop_or_default]
    pub placeholder: Option<AttrValue>,
    /// Which keys a phone offers.
    #[prop_or_default]
    pub inputmode: Option<AttrValue>,
}

/// A field for one line of text.
#[component]
pub fn TextField(props: &TextFieldProps) -> Html {
    let on_enter = props.on_enter.clone();
    let on_escape = props.on_escape.clone();
    let onkeydown = move |event: KeyboardEvent| {
        let handler = match key_name(&event).as_deref() {
            Some("Enter") => &on_enter,
            Some("Escape") => &on_escape,
            _ => &None,
        };
        if let Some(handler) = handler {
            event.prevent_default();
            handler.emit(());
        }
    };
    let oninput = props.on_type.reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value());
    let onfocusout = props.on_leave.as_ref().map(|on_leave| on_leave.reform(drop));
    html! {
        <input
            type="text"
            autocomplete="off"
            autocapitalize="off"
            spellcheck="false"
            aria-label={&props.name}
            id={&props.id}
            placeholder={&props.placeholder}
            inputmode={&props.inputmode}
            value={&props.value}
            {oninput}
            {onfocusout}
            {onkeydown}
        />
    }
}

#[derive(PartialEq, Properties)]
pub struct TextAreaProps {
    pub label: &'static str,
    pub value: AttrValue,
    pub placeholder: &'static str,
    pub on_type: Callback<String>,
    #[prop_or_default]
    pub class: Classes,
    #[prop_or_default]
    pub id: Option<AttrValue>,
    #[prop_or_default]
    pub autofocus: bool,
}

/// A field for many lines of data, such as a table.
#[component]
pub fn TextArea(props: &TextAreaProps) -> Html {
    let oninput =
        props.on_type.reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value());
    html! {
        <Labelled label={props.label}>
            <textarea
                spellcheck="false"
                autocapitalize="off"
                wrap="off"
                translate="no"
                class={props.class.clone()}
                id={&props.id}
                autofocus={props.autofocus}
                placeholder={props.placeholder}
                value={&props.value}
                {oninput}
            />
        </Labelled>
    }
}
