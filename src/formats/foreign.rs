//! Formats that we know and do not read. Each is refused by name, with what to do instead.

use super::fit::{Fit, Input};
use super::table::{Row, is_number};
use crate::error::{Error, error};

/// A format's mark is within this many lines of the top.
const TOP: usize = 60;

struct Foreign {
    name: &'static str,
    /// Whether a line, trimmed, gives it away.
    is_mark: fn(&str) -> bool,
    advice: &'static str,
}

const TYPE_THE_ARCS: &str = "write its arcs one to a line, as in \"s a 2..7\"";

const FOREIGN: [Foreign; 9] = [
    Foreign {
        name: "AMPL or MathProg data",
        is_mark: |line| {
            (line.starts_with("param") || line.starts_with("set ")) && (line.contains(":=") || line.ends_with(';'))
        },
        advice: "keep only the rows of the arcs, under a header that names their columns, such as \"from to lower capacity\"",
    },
    Foreign {
        name: "a Mermaid diagram",
        is_mark: |line| {
            matches!(
                line.split([' ', ';']).collect::<Vec<_>>()[..],
                ["flowchart"] | ["flowchart" | "graph", "LR" | "RL" | "TD" | "TB" | "BT", ..]
            )
        },
        advice: TYPE_THE_ARCS,
    },
    Foreign {
        name: "GML",
        is_mark: |line| {
            ["graph[", "node[", "edge["].iter().any(|mark| line.replace(' ', "").starts_with(mark)) || line == "graph"
        },
        advice: "save the graph as GraphML instead, as networkx, yEd and Gephi all can",
    },
    Foreign {
        name: "a TikZ picture",
        is_mark: |line| {
            ["\\begin{tikzpicture}", "\\tikz", "\\draw", "\\path", "\\node"].iter().any(|mark| line.starts_with(mark))
        },
        advice: TYPE_THE_ARCS,
    },
    Foreign {
        name: "LaTeX",
        is_mark: |line| line.starts_with("\\documentclass") || line.starts_with("\\begin{"),
        advice: TYPE_THE_ARCS,
    },
    Foreign {
        name: "a Pajek network",
        is_mark: |line| line.to_ascii_lowercase().starts_with("*vertices"),
        advice: "save the graph as GraphML instead",
    },
    Foreign {
        name: "LEMON's graph format",
        is_mark: |line| line == "@nodes" || line == "@arcs",
        advice: "keep only the rows of its @arcs, under a header that names their columns, such as \"from to lower capacity\"",
    },
    Foreign {
        name: "XML or HTML, but not GraphML",
        is_mark: |line| {
            ["<?xml", "<!doctype", "<html", "<svg", "<gexf", "<mxfile"]
                .iter()
                .any(|mark| line.to_ascii_lowercase().starts_with(mark))
        },
        advice: "save the graph as GraphML, or its arcs as CSV",
    },
    Foreign {
        name: "a program",
        is_mark: |line| ["add_edge(", "addEdge(", "#include"].iter().any(|mark| line.contains(mark)),
        advice: "have it write the graph as node-link JSON or GraphML, or paste just its matrix or its list of arcs",
    },
];

/// The refusal of `input`, and how well that fits. Where the `best` of our readers is sure, there is no need to look.
pub fn fit(input: &Input, best: Option<Fit>) -> Option<(Fit, Error)> {
    if best == Some(Fit::Marked) {
        return None;
    }
    let lines = || input.text.lines().take(TOP).map(str::trim);
    if let Some(Foreign { name, advice, .. }) = FOREIGN.iter().find(|foreign| lines().any(foreign.is_mark)) {
        return Some((Fit::Headed, error!(Unsupported, "this is {name}, which minflow does not read; {advice}")));
    }
    let refusal = error!(
        Unsupported,
        "each line begins with a letter that says what it is, in a format that minflow does not know; {TYPE_THE_ARCS}"
    );
    has_tagged_lines(&input.table().sample).then_some((Fit::Good, refusal))
}

/// Whether the rows are like `n 10 50` and `e 0 1 7`: a tag, and then numbers.
fn has_tagged_lines(sample: &[Row]) -> bool {
    const TAGS: [&str; 9] = ["n", "e", "v", "a", "p", "node", "edge", "arc", "vertex"];
    let rows: Vec<&Row> = sample.iter().filter(|row| !row.is_comment() && row.cells().skip(2).any(is_number)).collect();
    let is_tag = |cell: &str| {
        TAGS.iter().any(|tag| tag.eq_ignore_ascii_case(cell)) && !rows.iter().any(|row| row.cell(1) == cell)
    };
    rows.len() > 1
        && rows.iter().all(|row| is_tag(row.cell(0)))
        && rows.iter().any(|row| is_number(row.cell(1)) || row.cell(0).len() > 1)
}
