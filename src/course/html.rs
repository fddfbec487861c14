//! Pieces of the HTML documents that leave the page.

use crate::picture::svg::escape;
use crate::teaching::Prose;
use crate::teaching::prose::{Chunk, Span, SpanKind};

/// How they set a node's name and a formula.
const TYPE: &str = ".node{padding:0 .35em;border:1px solid #62666d;border-radius:1em;font-size:.88em;font-weight:600}.whole{white-space:nowrap}";

pub fn document(title: &str, style: &str, body: &str) -> String {
    format!(
        "<!doctype html>\n<html lang=\"en\">\n<meta charset=\"utf-8\">\n<meta name=\"viewport\" content=\"width=device-width\">\n\
         <title>{}</title>\n<style>\n{TYPE}\n{style}</style>\n{body}</html>\n",
        escape(title)
    )
}

pub fn prose(prose: &Prose) -> String {
    let lines = |text: &str| text.split('\n').map(escape).collect::<Vec<_>>().join("<br>");
    let chunk = |Chunk { pieces, is_unbroken }: Chunk| {
        let piece = |(text, is_node): (&str, bool)| {
            if is_node { format!("<span class=\"node\">{}</span>", escape(text)) } else { lines(text) }
        };
        let html: String = pieces.into_iter().map(piece).collect();
        match html.strip_prefix(' ') {
            _ if !is_unbroken => html,
            Some(rest) => format!(" <span class=\"whole\">{rest}</span>"),
            None => format!("<span class=\"whole\">{html}</span>"),
        }
    };
    let span = |span: &Span| match span.kind {
        SpanKind::Words => lines(&span.text),
        _ => span.chunks().into_iter().map(chunk).collect(),
    };
    prose.spans().iter().map(span).collect()
}

/// A row of cells that are HTML already.
pub fn row(tag: &str, cells: impl IntoIterator<Item: AsRef<str>>) -> String {
    format!(
        "<tr>{}</tr>",
        cells.into_iter().map(|cell| format!("<{tag}>{}</{tag}>", cell.as_ref())).collect::<String>()
    )
}
