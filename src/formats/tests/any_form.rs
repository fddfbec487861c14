//! A random network, written in each form with ordinary variations, is never taken for another without a word.

use oorandom::Rand32;
use strum::VariantArray;

use super::workbooks::{ods, xlsx};
use super::*;
use crate::network::{NamedArc, NetworkBuilder};

#[derive(Clone, Copy, Debug, PartialEq, Eq, VariantArray)]
pub enum Form {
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

pub const FORMS: &[Form] = Form::VARIANTS;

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

impl Form {
    pub fn write(self, network: &Network, dice: &mut Rand32) -> String {
        let each = |pattern: &str, between: &str| {
            network.arcs().map(|arc| fill(pattern, &arc)).collect::<Vec<_>>().join(between)
        };
        let (n, m, mark) =
            (network.node_count(), network.arc_count(), one_of(dice, &[",", ";", "\t", " ", "   ", ", "]));
        let (source, sink) = (network.source().unwrap(), network.sink().unwrap());
        let entry = |from: &str, to: &str| {
            network
                .arcs()
                .find(|arc| (arc.from, arc.to) == (from, to))
                .map_or("0".to_owned(), |arc| bounds(&arc)[1].clone())
        };
        let row = |from: &str| network.nodes().map(|to| entry(from, to)).collect::<Vec<_>>();
        match self {
            Self::Header | Self::ForeignHeader => {
                let english = [
                    ("from to lower capacity", "I J L C"),
                    ("Cap Head Tail Min cost", "C J I L 3"),
                    ("u v l c", "I J L C"),
                ];
                let foreign = [
                    ("von nach Untergrenze Kapazität", "I J L C"),
                    ("od do przepustowość minimum", "I J C L"),
                    ("alku loppu ala ylä", "I J L C"),
                ];
                let (header, pattern) = one_of(dice, if self == Self::Header { &english } else { &foreign });
                let title = one_of(dice, &["", "Homework\n\n", "# sheet 3\n"]);
                format!("{title}{}\n{}", header.replace(' ', mark), each(&pattern.replace(' ', mark), "\n"))
            }
            Self::Bare => each(&"I J L C".replace(' ', mark), "\n"),
            Self::Notation => each(
                one_of(dice, &["I J L..C", "(I,J) [L,C]", "I -> J (L, C)", "I J (L;C)", "I→J: L ≤ C", "I,J,\"[L,C]\""]),
                "\n",
            ),
            Self::CountLine => {
                let counts = one_of(
                    dice,
                    &[&format!("{n} {m}"), &format!("{n} {m} {source} {sink}"), &format!("{n} {m}\n{source} {sink}")],
                )
                .clone();
                format!("{counts}\n{}\n", each("I J L C", "\n"))
            }
            Self::Matrix => {
                let rows = network.nodes().map(|from| [vec![from.to_owned()], row(from)].concat().join(mark));
                let headings = [""].into_iter().chain(network.nodes()).collect::<Vec<_>>().join(mark);
                match (network.nodes().eq((1..=n).map(|number| number.to_string())), one_of(dice, &[0, 1, 2])) {
                    (true, 0) => {
                        format!("{n}\n{}", network.nodes().map(|from| row(from).join(mark) + "\n").collect::<String>())
                    }
                    (true, 1) => format!(
                        "graph = [{}]",
                        network.nodes().map(|from| format!("[{}],\n", row(from).join(", "))).collect::<String>()
                    ),
                    _ => [headings].into_iter().chain(rows).collect::<Vec<_>>().join("\n"),
                }
            }
            Self::List => {
                format!("arcs = [{}]", each(one_of(dice, &["('I', 'J', L, C)", "[\"I\", \"J\", L, C]"]), ",\n"))
            }
            Self::Json => {
                let pattern = one_of(
                    dice,
                    &[
                        r#"{"source": "I", "target": "J", "demand": L, "cap": "C"}"#,
                        r#"{"from": "I", "to": "J", "bounds": "[L, C]"}"#,
                    ],
                );
                format!("{{\"{}\": [{}]}}", one_of(dice, &["edges", "Links", "arcs"]), each(pattern, ", "))
            }
            Self::Dot => format!(
                "digraph G {{\n{}\n}}",
                each(one_of(dice, &["I -> J [label=\"[L,C]\"];", "\"I\"->\"J\" [lower=L capacity=C]"]), "\n")
            ),
            Self::GraphMl => {
                let edges =
                    each(r#"<edge source="I" target="J"><data key="a">L</data><data key="b">C</data></edge>"#, "\n");
                format!(
                    r#"<graphml><key id="a" attr.name="lb"/><key id="b" attr.name="ub"/><graph>{edges}</graph></graphml>"#
                )
            }
        }
    }
}

/// A path from the first node to the last, and more arcs at random. A matrix can hold it if it `is_simple`.
fn random_network(dice: &mut Rand32, is_simple: bool) -> Network {
    let (size, first, has_letters) = (dice.rand_range(2..8), dice.rand_range(0..2), dice.rand_range(0..3) == 0);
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
    for &form in FORMS {
        let mut exceptions = Vec::new();
        for seed in 0..TRIES {
            let dice = &mut Rand32::new(seed);
            let network = random_network(dice, form == Form::Matrix);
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
        let allowed = if matches!(form, Form::Bare | Form::CountLine | Form::List) { TRIES as usize / 50 } else { 0 };
        assert!(exceptions.len() <= allowed, "{form:?}: {} such as {:?}", exceptions.len(), exceptions[0]);
    }
}
