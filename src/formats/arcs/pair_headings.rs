//! The headings of a list of pairs, such as `before,after` or `task,predecessor`.

use crate::error::{Result, refuse};
use crate::formats::options::Column;
use crate::formats::table::{Row, key};
use crate::formats::vocabulary;
use crate::network::Network;
use crate::words::quoted;

const EARLIER: [&str; 13] = [
    "before",
    "earlier",
    "predecessor",
    "pred",
    "previous",
    "parent",
    "prerequisite",
    "prereq",
    "dependency",
    "dependencies",
    "dependson",
    "requires",
    "needs",
];
const LATER: [&str; 8] = ["after", "later", "successor", "succ", "next", "child", "children", "dependent"];
/// These head the things themselves, and leave the direction to the other heading.
const SUBJECTS: [&str; 11] =
    ["task", "activity", "job", "step", "course", "package", "item", "node", "vertex", "id", "name"];

/// Whether a `heading` is one of the `words`, or the plural of one.
fn is_among(heading: &str, words: &[&str]) -> bool {
    let key = key(heading);
    let word = key.strip_suffix("id").filter(|word| !word.is_empty()).unwrap_or(&key);
    words.contains(&word) || words.contains(&word.trim_end_matches('s'))
}

/// The end of an arc that a heading stands for.
fn end_of(heading: &str) -> Option<Column> {
    if is_among(heading, &EARLIER) {
        Some(Column::From)
    } else if is_among(heading, &LATER) {
        Some(Column::To)
    } else {
        // A shorter word is more likely the name of a node.
        vocabulary::suggested(heading).filter(|end| heading.len() > 2 && matches!(end, Column::From | Column::To))
    }
}

/// What the first two columns hold, if `row` heads them.
pub fn ends_headed_by(row: &Row) -> Result<Option<[Column; 2]>> {
    let headings = [row.cell(0), row.cell(1)];
    let has_subject = headings.iter().any(|heading| is_among(heading, &SUBJECTS));
    if has_subject && headings.iter().any(|heading| is_among(heading, &["before", "after"])) {
        let [first, second] = headings.map(quoted);
        refuse!(Malformed, "{first} and {second} do not say which comes first; call the columns \"from\" and \"to\"");
    }
    Ok(match (headings.map(end_of), has_subject) {
        ([Some(first), Some(second)], _) if first != second => Some([first, second]),
        ([Some(Column::From), None] | [None, Some(Column::To)], true) => Some([Column::From, Column::To]),
        ([Some(Column::To), None] | [None, Some(Column::From)], true) => Some([Column::To, Column::From]),
        _ => None,
    })
}

/// Whether the first arc joins two words that occur nowhere else and look unlike all the other names.
pub fn first_arc_looks_like_headings(network: &Network) -> bool {
    let mut arcs = network.arcs.iter();
    let Some(first) = arcs.next() else { return false };
    let ends = [first.from, first.to];
    let looks = ends.map(|end| NameLook::of(network.name(end)));
    let mut other_nodes = network.node_ids().filter(|node| !ends.contains(node));
    network.arcs.len() > 1
        && looks.iter().all(|look| !look.has_digit)
        && arcs.all(|arc| !ends.contains(&arc.from) && !ends.contains(&arc.to))
        && other_nodes.all(|node| !looks.contains(&NameLook::of(network.name(node))))
}

#[derive(PartialEq, Eq)]
struct NameLook {
    has_digit: bool,
    has_capital: bool,
    is_short: bool,
}

impl NameLook {
    fn of(name: &str) -> Self {
        Self {
            has_digit: name.contains(char::is_numeric),
            has_capital: name.contains(char::is_uppercase),
            is_short: name.chars().count() <= 2,
        }
    }
}
