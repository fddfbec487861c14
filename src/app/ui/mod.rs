//! The few kinds of element and control that all views are made of. Each `html!` is compiled where it stands, so
//! building views from these keeps the download small.

mod elements;

use wasm_bindgen::JsCast;
use web_sys::HtmlInputElement;
use yew::prelude::*;

pub use elements::*;

use super::input;
use crate::lesson::glossary;
use crate::session::{Action, Overlay, Picture, Session, Setting, Switch};

/// What a view works with.
#[derive(Clone, Copy)]
pub struct Ui<'a> {
    pub session: &'a Session,
    pub send: &'a Callback<Action>,
    pub canvases: &'a [NodeRef],
}

/// What a text field does when the user is done with it.
#[derive(Clone, Default)]
pub struct Endings {
    pub enter: Option<Action>,
    pub escape: Option<Action>,
    pub leave: Option<Action>,
}

impl Ui<'_> {
    fn on<E: 'static>(self, action: Action) -> Callback<E> {
        self.send.reform(move |_| action.clone())
    }

    /// Sends the action, if any, that `translate` makes of an event.
    fn on_some<E: 'static>(self, translate: impl Fn(E) -> Option<Action> + 'static) -> Callback<E> {
        let send = self.send.clone();
        Callback::from(move |event| translate(event).into_iter().for_each(|action| send.emit(action)))
    }

    /// Sends the value of the field, list or slider that an event came from.
    fn on_value<E: AsRef<Event> + 'static>(self, setting: Setting) -> Callback<E> {
        self.on_some(move |event: E| {
            let value = js_sys::Reflect::get(input::target(event.as_ref())?.as_ref(), &"value".into());
            Some(Action::Set(setting, value.ok()?.as_string()?))
        })
    }

    pub fn pressable(self, class: &'static str, children: Vec<Html>, action: Action) -> Html {
        html! { <button type="button" {class} onclick={self.on(action)}>{ children }</button> }
    }

    pub fn button(self, class: &'static str, label: &str, action: Action) -> Html {
        self.pressable(class, vec![plain(label)], action)
    }

    /// A button that shows the icon of its class. Its name is also its tooltip.
    pub fn icon(self, class: &'static str, name: &str, action: Action) -> Html {
        with(named(self.pressable(class, Vec::new(), action), name), "title", name)
    }

    /// A list to choose from, given as values and what they are called.
    pub fn select(self, name: &str, setting: Setting, chosen: &str, options: &[(&str, &str)]) -> Html {
        let option = |&(value, label): &(&str, &str)| {
            html! { <option value={value.to_owned()} selected={value == chosen}>{ label }</option> }
        };
        // A list that the user has touched no longer follows `selected`, so its value is set as well.
        let list = html! { <select ~value={chosen.to_owned()} onchange={self.on_value(setting)}>{ options.iter().map(option).collect::<Vec<_>>() }</select> };
        named(list, name)
    }

    /// `control` with its name written above it.
    pub fn labelled(self, name: &str, control: Html) -> Html {
        tag("label", "field", vec![text("span", "", name), control])
    }

    pub fn choice(self, name: &str, setting: Setting, chosen: &str, options: &[(&str, &str)]) -> Html {
        self.labelled(name, self.select(name, setting, chosen, options))
    }

    pub fn input(self, name: &str, setting: Setting, value: &str, endings: Endings) -> Html {
        let Endings { enter, escape, leave } = endings;
        let onkeydown = self.on_some(move |event: KeyboardEvent| {
            let action = match js_sys::Reflect::get(&event, &"key".into()).ok()?.as_string()?.as_str() {
                "Enter" if !event.is_composing() => enter.clone(),
                "Escape" => escape.clone(),
                _ => None,
            };
            action.inspect(|_| event.prevent_default())
        });
        let (oninput, onfocusout) = (self.on_value(setting), leave.map(|action| self.on(action)));
        let field = html! {
            <input type="text" autocomplete="off" autocapitalize="off" spellcheck="false" value={value.to_owned()} {oninput} {onkeydown} {onfocusout} />
        };
        named(field, name)
    }

    pub fn text_area(self, setting: Setting, value: &str, placeholder: &'static str) -> Html {
        html! { <textarea spellcheck="false" autocapitalize="off" wrap="off" {placeholder} value={value.to_owned()} oninput={self.on_value(setting)} /> }
    }

    pub fn slider(self, name: &str, setting: Setting, value: usize, max: usize) -> Html {
        named(
            html! { <input type="range" max={max.to_string()} value={value.to_string()} oninput={self.on_value(setting)} /> },
            name,
        )
    }

    pub fn file(self, class: &'static str, name: &str, is_setup_table: bool) -> Html {
        let send = self.send.clone();
        let onchange = move |event: Event| {
            let Some(field) = input::target(&event).map(JsCast::unchecked_into::<HtmlInputElement>) else { return };
            field
                .files()
                .and_then(|files| files.get(0))
                .into_iter()
                .for_each(|file| input::read_file(file, is_setup_table, &send));
            // So that the same file can be opened again.
            field.set_value("");
        };
        tag("label", class, vec![text("span", "", name), html! { <input type="file" {onchange} /> }])
    }

    pub fn toggle(self, class: &'static str, label: &str, switch: Switch) -> Html {
        pressed(self.button(class, label, Action::Toggle(switch)), self.session.is_on(switch))
    }

    /// A heading that folds its content away. The content is not even built until it is wanted.
    pub fn fold(self, title: &str, switch: Switch, content: &dyn Fn() -> Html) -> Html {
        let is_open = self.session.is_on(switch);
        let heading = with(
            self.button("fold-title", title, Action::Toggle(switch)),
            "aria-expanded",
            if is_open { "true" } else { "false" },
        );
        div("fold", vec![heading, when(is_open, content)])
    }

    /// A paragraph whose terms lead to the glossary.
    pub fn prose(self, class: &'static str, prose: &str) -> Html {
        let piece = |(piece, term): (crate::lesson::prose::Span, Option<usize>)| match term {
            Some(term) => {
                with(self.button("term", &piece.text, Action::Raise(Some(Overlay::Term(term)))), "role", "link")
            }
            None => plain(&piece.unbroken()),
        };
        tag("p", class, glossary::mark_terms(&prose.into()).into_iter().map(piece).collect())
    }

    pub fn canvas(self, picture: Picture, name: &str) -> Html {
        let pointer: Option<Callback<PointerEvent>> = match picture {
            Picture::Drawing => Some(self.on_some(|event| input::on_drawing(&event))),
            Picture::Below => Some(self.on_some(|event| input::on_heights(&event))),
            _ => None,
        };
        let is_embedded = self.session.is_embedded;
        let onwheel =
            (picture == Picture::Drawing).then(|| self.on_some(move |event| input::on_wheel(&event, is_embedded)));
        let canvas = html! {
            <canvas
                ref={&self.canvases[picture as usize]}
                role={if picture == Picture::Drawing { "application" } else { "img" }}
                onpointerdown={pointer.clone()}
                onpointermove={pointer.clone()}
                onpointerup={pointer.clone()}
                onpointercancel={pointer.clone()}
                onpointerleave={pointer}
                {onwheel}
            />
        };
        named(canvas, name)
    }

    pub fn dialog(self, title: &str, content: Vec<Html>) -> Html {
        let close = Action::Raise(None);
        let heading = div("dialog-title", vec![text("h2", "", title), self.icon("icon close", "Close", close.clone())]);
        // The dialog is all covered by its body, so a click on the dialog itself is one on its backdrop.
        let onclick = self.on_some(|event: MouseEvent| {
            (input::target(&event)?.tag_name() == "DIALOG").then_some(Action::Raise(None))
        });
        let body = div("dialog-body", [vec![heading], content].concat());
        named(html! { <dialog oncancel={self.on(close)} {onclick}>{ body }</dialog> }, title)
    }
}
