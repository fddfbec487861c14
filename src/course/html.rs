//! Pieces of HTML that slides and papers share.

use crate::picture::svg::escape;
use crate::teaching::Prose;
use crate::teaching::prose::{Chunk, PieceKind, SpanKind};

/// The style that [`prose`] needs. A node's name is bold, with a ring if it could be read as an amount.
const PROSE_STYLE: &str = "\
.node{font-weight:700}\
.numeral{padding:0 .35em;border:1px solid #62666d;border-radius:1em;font-size:.88em}\
var{font-family:'STIX Two Text',Cambria,'Times New Roman',serif;font-size:1.1em;line-height:1}\
.whole{white-space:nowrap}";

/// A whole document. The `title` is plain text, and the `body` is HTML.
pub fn document(title: &str, style: &str, body: &str) -> String {
    let title = escape(title);
    format!(
        r#"<!doctype html>
<html lang="en">
<meta charset="utf-8">
<meta name="viewport" content="width=device-width">
<title>{title}</title>
<style>
{PROSE_STYLE}
{style}</style>
{body}</html>
"#
    )
}

pub fn prose(prose: &Prose) -> String {
    let mut html = String::new();
    for span in prose.spans() {
        if span.kind == SpanKind::Words {
            html += &with_line_breaks(&span.text);
        } else {
            for chunk in span.chunks() {
                html += &chunk_html(chunk, span.kind);
            }
        }
    }
    html
}

fn chunk_html(chunk: Chunk, within: SpanKind) -> String {
    let mut html = String::new();
    for (text, kind) in chunk.pieces {
        html += &match kind {
            PieceKind::Upright => with_line_breaks(text),
            PieceKind::Variable => format!("<var>{}</var>", escape(text)),
            PieceKind::Node if within == SpanKind::Name && text.parse::<f64>().is_ok() => {
                format!("<span class=\"node numeral\">{}</span>", escape(text))
            }
            PieceKind::Node => format!("<span class=\"node\">{}</span>", escape(text)),
        };
    }
    if !chunk.is_unbroken {
        return html;
    }
    // A space at the start stays outside the span, so that the line can still break there.
    match html.strip_prefix(' ') {
        Some(rest) => format!(" <span class=\"whole\">{rest}</span>"),
        None => format!("<span class=\"whole\">{html}</span>"),
    }
}

fn with_line_breaks(text: &str) -> String {
    let lines: Vec<String> = text.split('\n').map(escape).collect();
    lines.join("<br>")
}

pub fn table(class: &str, rows: &str) -> String {
    format!("<table class=\"{class}\">{rows}</table>")
}

/// A table row. The `tag` is `th` or `td`, and the `cells` are HTML already.
pub fn row(tag: &str, cells: impl IntoIterator<Item: AsRef<str>>) -> String {
    let mut html = String::from("<tr>");
    for cell in cells {
        html += &format!("<{tag}>{}</{tag}>", cell.as_ref());
    }
    html + "</tr>"
}
