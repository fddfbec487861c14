//! Text that the browser may translate.
//!
//! A translator puts its own elements in place of text nodes. Yew would go on writing to the nodes that are gone, or
//! fail to insert beside them. So any text that can change, or has siblings that can, is shown through [`text`] or
//! [`Paragraph`], in an element that is replaced whole and never edited.

use yew::html::IntoPropValue;
use yew::prelude::*;

use super::attributes::class_if;
use super::dispatch::{Dispatch, use_dispatch};
use crate::page::shell::state::{Overlay, ShellAction};
use crate::teaching::Prose;
use crate::teaching::interactive::glossary;
use crate::teaching::prose::{Chunk, PieceKind, Span, SpanKind};

/// A node's name with more characters than this is set like a phrase.
const LONGEST_SHORT_NAME: usize = 12;

/// Shows `prose`, with its names and formulas marked as not to be translated.
pub fn text(prose: impl Into<Prose>) -> Html {
    let prose = prose.into();
    html! { <span key={key_of(&prose)}>{ for prose.spans().iter().map(show_span) }</span> }
}

/// A key that differs whenever the elements for `prose` do, so that Yew replaces them.
fn key_of(prose: &Prose) -> String {
    prose.spans().iter().map(|span| format!("{}{}{:?}\0", span.kind as u8, span.text, span.nodes)).collect()
}

fn show_span(span: &Span) -> Html {
    match span.kind {
        SpanKind::Words => html! { { &span.text } },
        SpanKind::Name if span.nodes.is_empty() => html! { <span translate="no">{ &span.text }</span> },
        SpanKind::Name if is_one_node_name(span) => {
            html! { <span translate="no" class={node_name_class(&span.text)}>{ &span.text }</span> }
        }
        SpanKind::Name | SpanKind::Formula => {
            html! { <span translate="no">{ for span.chunks().iter().map(show_chunk) }</span> }
        }
    }
}

/// Whether the whole text of `span` is the name of a node.
fn is_one_node_name(span: &Span) -> bool {
    span.nodes.iter().all(|node| node.len() == span.text.len())
}

/// A name inside which a line could break gets the class `phrase`, which puts it in a box of its own. Other names get
/// no box, because a comma after a box could be moved to the start of the next line.
fn node_name_class(name: &str) -> Classes {
    let is_phrase = name.chars().count() > LONGEST_SHORT_NAME || name.contains([' ', '-']);
    classes!("node-name", class_if(is_phrase, "phrase"))
}

/// Shows a part of a formula. A space at its start is put outside its element, so that a line can break there.
fn show_chunk(Chunk { pieces, is_unbroken }: &Chunk) -> Html {
    let mut starts_with_space = false;
    let mut shown_pieces = Vec::new();
    for (index, &(piece, kind)) in pieces.iter().enumerate() {
        if kind == PieceKind::Node {
            shown_pieces.push(html! { <span class="node-name argument">{ piece }</span> });
        } else if kind == PieceKind::Variable {
            shown_pieces.push(html! { <var>{ piece }</var> });
        } else if index == 0
            && let Some(after_space) = piece.strip_prefix(' ')
        {
            starts_with_space = true;
            shown_pieces.push(html! { { after_space } });
        } else {
            shown_pieces.push(html! { { piece } });
        }
    }
    html! {
        <>
            if starts_with_space {
                { " " }
            }
            <span class={class_if(*is_unbroken, "unbroken")}>{ for shown_pieces }</span>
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
    let pieces = glossary::mark_terms(prose).into_iter().map(|(span, term)| match term {
        Some(term) => glossary_link(&span, term, &dispatch),
        None => show_span(&span),
    });
    html! { <p key={key_of(prose)} class={class.clone()}>{ for pieces }</p> }
}

/// Opens the glossary's entry with the index `term`. It is a link because a line could break between a button and the
/// full stop after it.
fn glossary_link(span: &Span, term: usize, dispatch: &Dispatch) -> Html {
    let onclick = dispatch.map(move |event: MouseEvent| {
        event.prevent_default();
        ShellAction::ToggleOverlay(Overlay::Term(term))
    });
    html! { <a href="#glossary" class="term" {onclick}>{ show_span(span) }</a> }
}

/// An error, which a screen reader announces at once.
#[component]
pub fn Alert(ProseProps { prose, class }: &ProseProps) -> Html {
    html! { <p class={classes!("error", class.clone())} role="alert">{ text(prose) }</p> }
}

/// Lets markup be given where a prop takes [`Prose`].
macro_rules! accept_as_prose_prop {
    ($($markup:ty),+) => {$(
        impl IntoPropValue<Prose> for $markup {
            fn into_prop_value(self) -> Prose {
                self.into()
            }
        }
    )+};
}

accept_as_prose_prop!(&str, String, &Prose);
