//! Things to type in and to choose from.

use web_sys::{HtmlInputElement, HtmlSelectElement, HtmlTextAreaElement};
use yew::prelude::*;

use super::choice::ListOption;
use super::dispatch::use_dispatch;
use super::text;
use crate::page::browser::input::key_name;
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
    let unchosen = chosen.is_none().then(|| html! { <option key="" value="" selected=true>{ "Choose…" }</option> });
    // A list that the user has touched no longer follows `selected`, so its value is set as well.
    let list = html! {
        <select aria-label={name} ~value={chosen.unwrap_or_default()} {onchange}>
            { for unchosen.into_iter().chain(choices.iter().map(option)) }
        </select>
    };
    if *is_labelled {
        html! { <Labelled label={name}>{ list }</Labelled> }
    } else {
        list
    }
}

/// An option can hold no element, so it is itself what is replaced when its text changes.
fn option(ListOption { value, label, is_chosen, .. }: &ListOption) -> Html {
    let has_words = label.spans().iter().any(|span| span.kind == SpanKind::Words);
    html! {
        <option key={format!("{value} {label}")} value={value.clone()} selected={*is_chosen} translate={(!has_words).then_some("no")}>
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

#[component]
pub fn TextField(props: &TextFieldProps) -> Html {
    let (on_enter, on_escape) = (props.on_enter.clone(), props.on_escape.clone());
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
            oninput={props.on_type.reform(|event: InputEvent| event.target_unchecked_into::<HtmlInputElement>().value())}
            onfocusout={props.on_leave.as_ref().map(|on_leave| on_leave.reform(drop))}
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

#[component]
pub fn TextArea(props: &TextAreaProps) -> Html {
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
                oninput={props.on_type.reform(|event: InputEvent| event.target_unchecked_into::<HtmlTextAreaElement>().value())}
            />
        </Labelled>
    }
}
