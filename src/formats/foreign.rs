//! Formats that we know and do not read. Each is refused by name, with what to do instead.

use super::fit::Fit;
use super::input::ReaderInput;
use super::table::{Row, is_number};
use crate::error::{Result, refuse};

/// A format's mark is within this many lines of the top.
const TOP_LINES: usize = 60;

struct ForeignFormat {
    name: &'static str,
    /// Whether a trimmed line shows that the text is in this format.
    is_mark: fn(&str) -> bool,
    advice: &'static str,
}

const TYPE_THE_ARCS: &str = "write its arcs one to a line, as in \"s a 2..7\"";

const FOREIGN_FORMATS: &[ForeignFormat] = &[
    ForeignFormat {
        name: "AMPL or MathProg data",
        is_mark: |line| {
            (line.starts_with("param") || line.starts_with("set ")) && (line.contains(":=") || line.ends_with(';'))
        },
        advice: "keep only the rows of the arcs, \
                 under a header that names their columns, such as \"from to lower capacity\"",
    },
    ForeignFormat { name: "a Mermaid diagram", is_mark: is_mermaid_heading, advice: TYPE_THE_ARCS },
    ForeignFormat {
        name: "GML",
        is_mark: |line| {
            ["graph[", "node[", "edge["].iter().any(|mark| line.replace(' ', "").starts_with(mark)) || line == "graph"
        },
        advice: "save the graph as GraphML instead, as networkx, yEd and Gephi all can",
    },
    ForeignFormat {
        name: "a TikZ picture",
        is_mark: |line| {
            ["\\begin{tikzpicture}", "\\tikz", "\\draw", "\\path", "\\node"].iter().any(|mark| line.starts_with(mark))
        },
        advice: TYPE_THE_ARCS,
    },
    ForeignFormat {
        name: "LaTeX",
        is_mark: |line| line.starts_with("\\documentclass") || line.starts_with("\\begin{"),
        advice: TYPE_THE_ARCS,
    },
    ForeignFormat {
        name: "a Pajek network",
        is_mark: |line| line.to_ascii_lowercase().starts_with("*vertices"),
        advice: "save the graph as GraphML instead",
    },
    ForeignFormat {
        name: "LEMON's graph format",
        is_mark: |line| line == "@nodes" || line == "@arcs",
        advice: "keep only the rows of its @arcs, \
                 under a header that names their columns, such as \"from to lower capacity\"",
    },
    ForeignFormat {
        name: "XML or HTML, but not GraphML",
        is_mark: is_markup,
        advice: "save the graph as GraphML, or its arcs as CSV",
    },
    ForeignFormat {
        name: "a program",
        is_mark: |line| ["add_edge(", "addEdge(", "#include"].iter().any(|mark| line.contains(mark)),
        advice: "have it write the graph as node-link JSON or GraphML, or paste just its matrix or its list of arcs",
    },
];

fn is_mermaid_heading(line: &str) -> bool {
    let words: Vec<&str> = line.split([' ', ';']).collect();
    matches!(words[..], ["flowchart"] | ["flowchart" | "graph", "LR" | "RL" | "TD" | "TB" | "BT", ..])
}

fn is_markup(line: &str) -> bool {
    let line = line.to_ascii_lowercase();
    ["<?xml", "<!doctype", "<html", "<svg", "<gexf", "<mxfile"].iter().any(|mark| line.starts_with(mark))
}

/// Refuses `input` if a format that we do not read fits it better than the `best` of our readers does.
pub fn check(input: &ReaderInput, best: Option<Fit>) -> Result<()> {
    if best >= Some(Fit::Headed) {
        return Ok(());
    }
    for ForeignFormat { name, is_mark, advice } in FOREIGN_FORMATS {
        if input.text.lines().take(TOP_LINES).map(str::trim).any(is_mark) {
            refuse!(Unsupported, "this is {name}, which minflow does not read; {advice}");
        }
    }
    if best < Some(Fit::Good) && has_tagged_lines(&input.table().sample) {
        refuse!(
            Unsupported,
            "each line begins with a letter that says what it is, in a format that minflow does not know; \
             {TYPE_THE_ARCS}"
        );
    }
    Ok(())
}

/// Whether the rows are like `n 10 50` and `e 0 1 7`: a tag, and then numbers.
fn has_tagged_lines(sample: &[Row]) -> bool {
    const TAGS: [&str; 9] = ["n", "e", "v", "a", "p", "node", "edge", "arc", "vertex"];
    let rows: Vec<&Row> = sample.iter().filter(|row| !row.is_comment() && row.cells().skip(2).any(is_number)).collect();
    // A tag that is also the head of an arc is a node's name.
    let is_tag = |cell: &str| {
        TAGS.iter().any(|tag| tag.eq_ignore_ascii_case(cell)) && !rows.iter().any(|row| row.cell(1) == cell)
    };
    rows.len() > 1
        && rows.iter().all(|row| is_tag(row.cell(0)))
        && rows.iter().any(|row| is_number(row.cell(1)) || row.cell(0).len() > 1)
}
