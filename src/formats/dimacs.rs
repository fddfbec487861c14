//! Reads the DIMACS `max` and `min` formats.

use std::collections::BTreeMap;

use super::draft::Draft;
use super::fit::Fit;
use super::input::ReaderInput;
use super::notices::ReadNotice;
use super::text::line_count;
use crate::error::{Place, Result, refuse};
use crate::network::{Amount, Arc, Network, NodeId};
use crate::words::{count, quoted};

/// The problems that are recognised as DIMACS. All but the first two are then refused by name.
const PROBLEM_KINDS: [&str; 6] = ["max", "min", "sp", "asn", "edge", "cnf"];

pub fn fit(input: &ReaderInput) -> Option<Fit> {
    let (_, first_line) = content_lines(input.text).next()?;
    let first_line = first_line.to_ascii_lowercase();
    let mut words = first_line.split_whitespace();
    let is_problem_line = words.next()? == "p" && PROBLEM_KINDS.contains(&words.next()?);
    if is_problem_line { Some(Fit::Marked) } else { None }
}

pub fn read(input: &ReaderInput, draft: &mut Draft) -> Result<()> {
    let mut lines = content_lines(input.text);
    let Some((number, line)) = lines.next() else { refuse!(Malformed, "there is no line \"p max NODES ARCS\"") };
    let mut reader = DimacsReader::from_problem_line(line, draft).map_err(|error| error.at(Place::Line(number)))?;
    draft.expect_arcs(line_count(input.text));

    let mut words = Vec::new();
    for (number, line) in lines {
        words.clear();
        // Splitting at ASCII spaces alone is quicker.
        if line.is_ascii() {
            words.extend(line.split_ascii_whitespace());
        } else {
            words.extend(line.split_whitespace());
        }
        reader.read_line(&words, draft).map_err(|error| error.at(Place::Line(number)))?;
    }
    reader.finish(draft)
}

/// The lines that are neither blank nor comments, with their numbers.
fn content_lines(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let numbered = (1..).zip(text.lines().map(str::trim));
    numbered.filter(|(_, line)| !line.is_empty() && !line.starts_with(['c', 'C', '#', '%']))
}

/// What has been read so far. Until the end, a node's id is its number in the file.
#[derive(Default)]
struct DimacsReader {
    /// Whether the problem is `min`, whose arcs have lower bounds and costs and whose nodes have supplies.
    has_costs: bool,
    promised_nodes: usize,
    promised_arcs: usize,
    sources: Vec<NodeId>,
    sinks: Vec<NodeId>,
    supplies: BTreeMap<NodeId, Amount>,
    /// Which numbers have been mentioned. It grows with the file, since the problem line may promise far too many.
    is_mentioned: Vec<bool>,
}

impl DimacsReader {
    fn from_problem_line(line: &str, draft: &Draft) -> Result<Self> {
        let words: Vec<&str> =
            if line.is_ascii() { line.split_ascii_whitespace().collect() } else { line.split_whitespace().collect() };
        let ["p" | "P", kind, nodes, arcs] = words[..] else {
            refuse!(Malformed, "expected \"p max NODES ARCS\" or \"p min NODES ARCS\"");
        };
        let has_costs = kind.eq_ignore_ascii_case("min");
        if !has_costs && !kind.eq_ignore_ascii_case("max") {
            refuse!(Unsupported, "the DIMACS problem is {}; only \"max\" and \"min\" are flows", quoted(kind));
        }
        let promised_nodes = whole_number(nodes)?;
        let promised_arcs = whole_number(arcs)?;
        draft.limits.check_size(promised_nodes, promised_arcs)?;
        Ok(Self { has_costs, promised_nodes, promised_arcs, ..Self::default() })
    }

    fn read_line(&mut self, words: &[&str], draft: &mut Draft) -> Result<()> {
        if self.has_costs {
            match *words {
                ["n" | "N", id, supply] => self.read_supply(id, supply),
                ["a" | "A", from, to, lower, capacity, _cost] => self.read_arc([from, to, lower, capacity], draft),
                _ => refuse!(Malformed, "expected \"n ID SUPPLY\" or \"a FROM TO LOWER CAPACITY COST\""),
            }
        } else {
            match *words {
                ["n" | "N", id, role] => self.read_role(id, role),
                ["a" | "A", from, to, capacity] => self.read_arc([from, to, "0", capacity], draft),
                _ => refuse!(Malformed, "expected \"n ID s\", \"n ID t\" or \"a FROM TO CAPACITY\""),
            }
        }
    }

    fn node(&mut self, text: &str) -> Result<NodeId> {
        let number = whole_number(text)?;
        let last = self.promised_nodes;
        if !(1..=last).contains(&number) {
            refuse!(UnknownName, "node {text} is not among the nodes 1 to {last} of the problem line");
        }
        if self.is_mentioned.len() <= number {
            self.is_mentioned.resize(number + 1, false);
        }
        self.is_mentioned[number] = true;
        Ok(NodeId::new(number))
    }

    fn read_supply(&mut self, id: &str, supply: &str) -> Result<()> {
        let node = self.node(id)?;
        if self.supplies.insert(node, supply.parse()?).is_some() {
            refuse!(Ambiguous, "the supply of node {id} is given twice");
        }
        Ok(())
    }

    fn read_role(&mut self, id: &str, role: &str) -> Result<()> {
        let node = self.node(id)?;
        match role {
            "s" | "S" => self.sources.push(node),
            "t" | "T" => self.sinks.push(node),
            _ => refuse!(Malformed, "a node is marked \"s\" or \"t\", not {}", quoted(role)),
        }
        Ok(())
    }

    fn read_arc(&mut self, [from, to, lower, capacity]: [&str; 4], draft: &mut Draft) -> Result<()> {
        let from = self.node(from)?;
        let to = self.node(to)?;
        let capacity = draft.capacity(capacity)?;
        let lower = draft.amount(lower)?.unwrap_or(Amount::ZERO);
        draft.add_arc(Arc { lower, capacity, ..Arc::free(from, to) })
    }

    fn finish(self, draft: &mut Draft) -> Result<()> {
        let arcs = draft.network().arcs.len();
        if arcs != self.promised_arcs {
            let promised = count(self.promised_arcs, "arc");
            refuse!(Malformed, "the problem line promises {promised}, but the file has {arcs}");
        }
        self.add_mentioned_nodes(draft.network());

        let nodes = draft.network().nodes.len();
        if nodes < self.promised_nodes {
            draft.notify(ReadNotice::UnmentionedNodes(self.promised_nodes - nodes));
        }
        if self.has_costs {
            draft.omissions.note_costs();
        }
        Ok(())
    }

    /// Makes a node for each number that was mentioned, and gives the arcs, the ends and the supplies those nodes' ids.
    fn add_mentioned_nodes(&self, network: &mut Network) {
        let mut ids = vec![NodeId::NONE; self.is_mentioned.len()];
        for (number, &is_mentioned) in self.is_mentioned.iter().enumerate() {
            if is_mentioned {
                ids[number] = network.push_node(number.to_string(), None);
            }
        }
        for arc in &mut network.arcs {
            arc.from = ids[arc.from];
            arc.to = ids[arc.to];
        }
        network.sources.extend(self.sources.iter().map(|&source| ids[source]));
        network.sinks.extend(self.sinks.iter().map(|&sink| ids[sink]));
        for (&node, &supply) in &self.supplies {
            network.nodes[ids[node]].terms.supply = supply;
        }
    }
}

/// Reads a count or a node's number. One that is too large for the machine reads as the largest, which every limit
/// refuses.
fn whole_number(text: &str) -> Result<usize> {
    let mut number = 0_usize;
    for byte in text.bytes() {
        if !byte.is_ascii_digit() {
            refuse!(Malformed, "{} is not a whole number", quoted(text));
        }
        number = number.saturating_mul(10).saturating_add(usize::from(byte - b'0'));
    }
    Ok(number)
}
