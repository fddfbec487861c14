//! Text that the browser may translate.
//!
//! A translator puts its own elements in place of text nodes. Yew would go on writing to the nodes that are gone, or
//! fail to insert beside them. So any text that can change, or has siblings that can, is shown through [`text`] or
//! [`Paragraph`], in an element that is replaced whole and never edited.

use yew::html::IntoPropValue;
use yew::prelude::*;

use super::dispatch::use_dispatch;
use crate::page::shell::state::{Overlay, ShellAction};
use crate::teaching::prose::{Chunk, Span, SpanKind};
use crate::teaching::{Prose, glossary};

pub fn text(prose: impl Into<Prose>) -> Html {
    let prose = prose.into();
    html! { <span key={key(&prose)}>{ for prose.spans().iter().map(span) }</span> }
}

/// Differs whenever the elements for `prose` do.
fn key(prose: &Prose) -> String {
    prose.spans().iter().map(|span| format!("{}{}{:?}\0", span.kind as u8, span.text, span.nodes)).collect()
}

fn span(span: &Span) -> Html {
    match span.kind {
        SpanKind::Words => html! { { &span.text } },
        SpanKind::Name if span.nodes.is_empty() => html! { <span translate="no">{ &span.text }</span> },
        SpanKind::Name if span.nodes.iter().all(|node| node.len() == span.text.len()) => {
            html! { <span translate="no" class={node_class(&span.text)}>{ &span.text }</span> }
        }
        SpanKind::Name | SpanKind::Formula => {
            html! { <span translate="no">{ for span.chunks().iter().map(chunk) }</span> }
        }
    }
}

/// A name that a line could end in gets a box of its own. Others do not, or the comma after one could begin a line.
fn node_class(name: &str) -> Classes {
    let is_phrase = name.chars().count() > 12 || name.contains([' ', '-']);
    classes!("node-name", is_phrase.then_some("phrase"))
}

/// The space that it begins with is left outside, where a line can end.
fn chunk(Chunk { pieces, is_unbroken }: &Chunk) -> Html {
    let has_space = pieces.first().is_some_and(|&(text, is_node)| !is_node && text.starts_with(' '));
    let piece = |(index, &(text, is_node)): (usize, &(&str, bool))| match is_node {
        true => html! { <span class="node-name argument">{ text }</span> },
        false => html! { { &text[usize::from(index == 0 && has_space)..] } },
    };
    html! {
        <>
            { has_space.then_some(" ") }
            <span class={is_unbroken.then_some("unbroken")}>{ for pieces.iter().enumerate().map(piece) }</span>
        </>
    }
}

#[derive(PartialEq, Properties)]
pub struct ProseProps {
    pub prose: Prose,
    #[prop_or_default]
    pub class: Classes,
}

/// A paragraph whose terms lead to the glossary.
#[component]
pub fn Paragraph(ProseProps { prose, class }: &ProseProps) -> Html {
    let dispatch = use_dispatch();
    let piece = |(piece, term): (Span, Option<usize>)| match term {
        Some(term) => {
            // Not a button, which a line could part from the full stop after it.
            let onclick = dispatch.map(move |event: MouseEvent| {
                event.prevent_default();
                ShellAction::Raise(Overlay::Term(term))
            });
            html! { <a href="#glossary" class="term" {onclick}>{ span(&piece) }</a> }
        }
        None => span(&piece),
    };
    html! { <p key={key(prose)} class={class.clone()}>{ for glossary::mark_terms(prose).into_iter().map(piece) }</p> }
}

/// An error, which a screen reader announces at once.
#[component]
pub fn Alert(ProseProps { prose, class }: &ProseProps) -> Html {
    html! { <p class={classes!("error", class.clone())} role="alert">{ text(prose) }</p> }
}

/// Lets markup be given where a prop takes [`Prose`].
macro_rules! props_take {
    ($($markup:ty),+) => {$(
        impl IntoPropValue<Prose> for $markup {
            fn into_prop_value(self) -> Prose {
                self.into()
            }
        }
    )+};
}

props_take!(&str, String, &Prose);
