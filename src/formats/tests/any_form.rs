//! A random network, written in each form with ordinary variations, is never taken for another without a word.

use oorandom::Rand32;
use strum::VariantArray;

use super::workbooks::{ods, xlsx};
use crate::formats::ReadOptions;
use crate::formats::entry::interpret;
use crate::formats::limits::Limits;
use crate::network::{NamedArc, Network, NetworkBuilder};

/// A way in which people write a network.
#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum FileStyle {
    Header,
    ForeignHeader,
    Bare,
    Notation,
    CountLine,
    Matrix,
    List,
    Json,
    Dot,
    GraphMl,
}

fn one_of<T: Copy>(dice: &mut Rand32, all: &[T]) -> T {
    all[dice.rand_range(0..all.len() as u32) as usize]
}

fn bounds(arc: &NamedArc) -> [String; 2] {
    [arc.lower.to_string(), arc.capacity.map_or("inf".to_owned(), |capacity| capacity.to_string())]
}

/// `pattern` with the arc's parts in place of I, J, L and C.
fn fill(pattern: &str, arc: &NamedArc) -> String {
    let [lower, capacity] = bounds(arc);
    let part = |letter: char| match letter {
        'I' => arc.from.to_owned(),
        'J' => arc.to.to_owned(),
        'L' => lower.clone(),
        'C' => capacity.clone(),
        other => other.into(),
    };
    pattern.chars().map(part).collect()
}

/// Fills `pattern` for each arc, and joins the results with `between`.
fn each_arc(network: &Network, pattern: &str, between: &str) -> String {
    network.arcs().map(|arc| fill(pattern, &arc)).collect::<Vec<_>>().join(between)
}

/// Headers, each with the pattern of its rows.
const ENGLISH_HEADERS: [(&str, &str); 3] =
    [("from to lower capacity", "I J L C"), ("Cap Head Tail Min cost", "C J I L 3"), ("u v l c", "I J L C")];
const FOREIGN_HEADERS: [(&str, &str); 3] = [
    ("von nach Untergrenze Kapazität", "I J L C"),
    ("od do przepustowość minimum", "I J C L"),
    ("alku loppu ala ylä", "I J L C"),
];
const NOTATIONS: [&str; 6] = ["I J L..C", "(I,J) [L,C]", "I -> J (L, C)", "I J (L;C)", "I→J: L ≤ C", "I,J,\"[L,C]\""];
const LIST_ITEMS: [&str; 2] = ["('I', 'J', L, C)", "[\"I\", \"J\", L, C]"];
const JSON_ARCS: [&str; 2] =
    [r#"{"source": "I", "target": "J", "demand": L, "cap": "C"}"#, r#"{"from": "I", "to": "J", "bounds": "[L, C]"}"#];
const DOT_ARCS: [&str; 2] = ["I -> J [label=\"[L,C]\"];", "\"I\"->\"J\" [lower=L capacity=C]"];

impl FileStyle {
    pub fn write(self, network: &Network, dice: &mut Rand32) -> String {
        let separator = one_of(dice, &[",", ";", "\t", " ", "   ", ", "]);
        match self {
            Self::Header => with_header(network, &ENGLISH_HEADERS, separator, dice),
            Self::ForeignHeader => with_header(network, &FOREIGN_HEADERS, separator, dice),
            Self::Bare => each_arc(network, &"I J L C".replace(' ', separator), "\n"),
            Self::Notation => each_arc(network, one_of(dice, &NOTATIONS), "\n"),
            Self::CountLine => with_count_line(network, dice),
            Self::Matrix => as_matrix(network, separator, dice),
            Self::List => format!("arcs = [{}]", each_arc(network, one_of(dice, &LIST_ITEMS), ",\n")),
            Self::Json => {
                let arcs = each_arc(network, one_of(dice, &JSON_ARCS), ", ");
                format!("{{\"{}\": [{arcs}]}}", one_of(dice, &["edges", "Links", "arcs"]))
            }
            Self::Dot => format!("digraph G {{\n{}\n}}", each_arc(network, one_of(dice, &DOT_ARCS), "\n")),
            Self::GraphMl => {
                let keys = r#"<key id="a" attr.name="lb"/><key id="b" attr.name="ub"/>"#;
                let edge = r#"<edge source="I" target="J"><data key="a">L</data><data key="b">C</data></edge>"#;
                format!("<graphml>{keys}<graph>{}</graph></graphml>", each_arc(network, edge, "\n"))
            }
        }
    }
}

fn with_header(network: &Network, headers: &[(&str, &str)], separator: &str, dice: &mut Rand32) -> String {
    let (header, pattern) = one_of(dice, headers);
    let title = one_of(dice, &["", "Homework\n\n", "# sheet 3\n"]);
    let rows = each_arc(network, &pattern.replace(' ', separator), "\n");
    format!("{title}{}\n{rows}", header.replace(' ', separator))
}

fn with_count_line(network: &Network, dice: &mut Rand32) -> String {
    let ends = format!("{} {}", network.source().unwrap(), network.sink().unwrap());
    let after_counts = one_of(dice, &["", &format!(" {ends}"), &format!("\n{ends}")]).to_owned();
    let rows = each_arc(network, "I J L C", "\n");
    format!("{} {}{after_counts}\n{rows}\n", network.node_count(), network.arc_count())
}

/// The capacities of the arcs out of one node, with 0 where there is no arc.
fn matrix_row(network: &Network, from: &str, separator: &str) -> String {
    let entry = |to| match network.arcs().find(|arc| arc.from == from && arc.to == to) {
        Some(arc) => fill("C", &arc),
        None => "0".to_owned(),
    };
    network.nodes().map(entry).collect::<Vec<_>>().join(separator)
}

fn as_matrix(network: &Network, separator: &str, dice: &mut Rand32) -> String {
    let size = network.node_count();
    let needs_no_labels = network.nodes().eq((1..=size).map(|number| number.to_string()));
    let rows = |write_row: &dyn Fn(&str) -> String| network.nodes().map(write_row).collect::<String>();
    match one_of(dice, &[0, 1, 2]) {
        0 if needs_no_labels => format!("{size}\n{}", rows(&|from| matrix_row(network, from, separator) + "\n")),
        1 if needs_no_labels => {
            format!("graph = [{}]", rows(&|from| format!("[{}],\n", matrix_row(network, from, ", "))))
        }
        _ => {
            let headings = rows(&|to| format!("{separator}{to}"));
            headings + &rows(&|from| format!("\n{from}{separator}{}", matrix_row(network, from, separator)))
        }
    }
}

/// A path from the first node to the last, and more arcs at random. A matrix can hold it if it `is_simple`.
fn random_network(dice: &mut Rand32, is_simple: bool) -> Network {
    let size = dice.rand_range(2..8);
    let first = dice.rand_range(0..2);
    let has_letters = dice.rand_range(0..3) == 0;
    let name = |node: u32| {
        if has_letters {
            ["s", "a", "b", "c", "d", "e", "n", "t"][if node + 1 == size { 7 } else { node as usize }].to_owned()
        } else {
            (first + node).to_string()
        }
    };
    let mut pairs: Vec<(u32, u32)> = (1..size).map(|node| (node - 1, node)).collect();
    for _ in 0..dice.rand_range(0..7) {
        let pair = (dice.rand_range(0..size), dice.rand_range(0..size));
        if pair.0 != pair.1 && !(is_simple && pairs.contains(&pair)) {
            pairs.insert(dice.rand_range(0..pairs.len() as u32 + 1) as usize, pair);
        }
    }
    let builder = pairs.into_iter().fold(NetworkBuilder::new(&name(0), &name(size - 1)), |builder, (from, to)| {
        let lower = if is_simple { 0 } else { i64::from(dice.rand_range(0..4)) };
        match dice.rand_range(0..8) {
            0 if !is_simple => builder.unlimited_arc(&name(from), &name(to), lower),
            room => builder.arc(&name(from), &name(to), lower, lower + i64::from(room.max(1))),
        }
    });
    let mut network = builder.build();
    network.sort_nodes_by_key(|name| name.parse::<u32>().ok());
    network
}

fn sorted_arcs(network: &Network) -> Vec<String> {
    let mut arcs: Vec<String> = network.arcs().map(|arc| fill("I J L C", &arc)).collect();
    arcs.sort();
    arcs
}

/// The same text as it might be saved, or its cells in a workbook.
fn saved(text: &str, dice: &mut Rand32) -> Vec<u8> {
    let rows = |row: fn(String) -> String, cell: fn(&str) -> String| {
        text.lines().map(|line| row(line.split('\t').map(cell).collect())).collect::<String>()
    };
    match dice.rand_range(0..8) {
        0 => format!("\u{feff}{}\r\n\r\n", text.replace('\n', "\r\n")).into_bytes(),
        1 => format!("\u{feff}{text}").encode_utf16().flat_map(u16::to_le_bytes).collect(),
        2 => format!("\n{}", text.replace('\n', " \n")).into_bytes(),
        3 | 4 if text.contains('\t') => {
            xlsx(&rows(|cells| format!("<row>{cells}</row>"), |text| format!(r#"<c t="str"><v>{text}</v></c>"#)))
        }
        5 | 6 if text.contains('\t') => ods(&rows(
            |cells| format!("<table-row>{cells}</table-row>"),
            |text| format!("<table-cell><p>{text}</p></table-cell>"),
        )),
        _ => text.into(),
    }
}

#[test]
fn a_network_in_any_form_is_read_back_or_else_refused_or_noticed() {
    const TRIES: u64 = 400;
    for &form in FileStyle::VARIANTS {
        let mut exceptions = Vec::new();
        for seed in 0..TRIES {
            let dice = &mut Rand32::new(seed);
            let network = random_network(dice, form == FileStyle::Matrix);
            let text = form.write(&network, dice);
            match interpret(&saved(&text, dice), Limits::PAGE, &ReadOptions::default()) {
                (Ok(reading), _) if sorted_arcs(&reading.network) == sorted_arcs(&network) => continue,
                (Ok(reading), interpretation) => assert!(
                    interpretation.line() == reading.notices.first().cloned()
                        && !interpretation.alternatives.is_empty(),
                    "{text}"
                ),
                (Err(error), interpretation) => assert!(
                    error.kind() == crate::ErrorKind::Ambiguous && !interpretation.alternatives.is_empty(),
                    "{text}\n{error}"
                ),
            }
            exceptions.push(text);
        }
        // Only rows of bare numbers can really be two things.
        let allowed = if matches!(form, FileStyle::Bare | FileStyle::CountLine | FileStyle::List) {
            TRIES as usize / 50
        } else {
            0
        };
        assert!(exceptions.len() <= allowed, "{form:?}: {} such as {:?}", exceptions.len(), exceptions[0]);
    }
}
