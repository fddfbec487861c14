//! The DIMACS `max` and `min` formats.

use super::Draft;
use super::fit::{Fit, Input};
use crate::error::{Place, Result, error, refuse};
use crate::network::{Amount, Arc, NodeId};
use crate::words::{count, quoted};

/// The lines that are neither blank nor comments, with their numbers.
fn statements(text: &str) -> impl Iterator<Item = (usize, &str)> {
    let numbered = (1..).zip(text.lines().map(str::trim));
    numbered.filter(|(_, line)| !line.is_empty() && !line.starts_with(['c', 'C', '#', '%']))
}

pub fn fit(input: &Input) -> Option<Fit> {
    let is_dimacs = statements(input.text).next().is_some_and(|(_, line)| {
        let line = line.to_ascii_lowercase();
        let mut words = line.split_whitespace();
        words.next() == Some("p")
            && words.next().is_some_and(|kind| ["max", "min", "sp", "asn", "edge", "cnf"].contains(&kind))
    });
    is_dimacs.then_some(Fit::Marked)
}

/// What has been read so far. Until the end, a node's id is its number in the file.
#[derive(Default)]
struct Reader {
    has_costs: bool,
    /// The counts of nodes and arcs that the problem line claims.
    claimed: Option<(usize, usize)>,
    sources: Vec<NodeId>,
    sinks: Vec<NodeId>,
    /// Which numbers have been mentioned. It grows with the file, not with the claim.
    mentioned: Vec<bool>,
}

pub fn read(input: &Input, draft: &mut Draft) -> Result<()> {
    let mut reader = Reader::default();
    let mut words = Vec::new();
    draft.expect_arcs(super::text::line_count(input.text));
    for (number, line) in statements(input.text) {
        words.clear();
        words.extend(line.split_ascii_whitespace());
        if !line.is_ascii() {
            words = line.split_whitespace().collect();
        }
        reader.statement(&words, draft).map_err(|error| error.at(Place::Line(number)))?;
    }
    reader.finish(draft)
}

impl Reader {
    fn statement(&mut self, words: &[&str], draft: &mut Draft) -> Result<()> {
        match (words, self.has_costs) {
            (&["p" | "P", kind, nodes, arcs], _) if self.claimed.is_none() => {
                self.has_costs = kind.eq_ignore_ascii_case("min");
                if !self.has_costs && !kind.eq_ignore_ascii_case("max") {
                    refuse!(Unsupported, "the DIMACS problem is {}; only \"max\" and \"min\" are flows", quoted(kind));
                }
                let (nodes, arcs) = (whole(nodes)?, whole(arcs)?);
                self.claimed = Some((nodes, arcs));
                draft.limits.check_size(nodes, arcs)
            }
            _ if self.claimed.is_none() => refuse!(Malformed, "expected \"p max NODES ARCS\" or \"p min NODES ARCS\""),
            (&["n" | "N", id, role], _) => self.terminal(id, role),
            (&["a" | "A", from, to, capacity], false) => self.arc([from, to, "0", capacity], draft),
            (&["a" | "A", from, to, lower, capacity, _cost], true) => self.arc([from, to, lower, capacity], draft),
            (_, false) => refuse!(Malformed, "expected \"n ID s\", \"n ID t\" or \"a FROM TO CAPACITY\""),
            (_, true) => refuse!(Malformed, "expected \"n ID SUPPLY\" or \"a FROM TO LOWER CAPACITY COST\""),
        }
    }

    fn node(&mut self, text: &str) -> Result<NodeId> {
        let (number, (nodes, _)) = (whole(text)?, self.claimed.unwrap_or_default());
        if !(1..=nodes).contains(&number) {
            refuse!(UnknownName, "node {text} is not among the nodes 1 to {nodes} of the problem line");
        }
        if self.mentioned.len() <= number {
            self.mentioned.resize(number + 1, false);
        }
        self.mentioned[number] = true;
        Ok(NodeId::new(number))
    }

    fn terminal(&mut self, id: &str, role: &str) -> Result<()> {
        let node = self.node(id)?;
        let supply = match role {
            _ if self.has_costs => role.parse()?,
            "s" | "S" => Amount::whole(1),
            "t" | "T" => Amount::whole(-1),
            _ => refuse!(Malformed, "a node is marked \"s\" or \"t\", not {}", quoted(role)),
        };
        if supply != Amount::ZERO {
            if supply.is_negative() { &mut self.sinks } else { &mut self.sources }.push(node);
        }
        Ok(())
    }

    fn arc(&mut self, [from, to, lower, capacity]: [&str; 4], draft: &mut Draft) -> Result<()> {
        let (from, to) = (self.node(from)?, self.node(to)?);
        let capacity = draft.capacity(capacity)?;
        let lower = draft.amount(lower)?.unwrap_or(Amount::ZERO);
        draft.add_arc(Arc { from, to, lower, capacity, flow: None })
    }

    fn finish(self, draft: &mut Draft) -> Result<()> {
        let Some((nodes, arcs)) = self.claimed else { refuse!(Malformed, "there is no line \"p max NODES ARCS\"") };
        let network = &mut draft.builder.network;
        if network.arcs.len() != arcs {
            refuse!(
                Malformed,
                "the problem line promises {}, but the file has {}",
                count(arcs, "arc"),
                network.arcs.len()
            );
        }
        let renumber = |(number, &used): (usize, &bool)| {
            if used { network.push_node(number.to_string(), None) } else { NodeId::NONE }
        };
        let ids: Vec<NodeId> = self.mentioned.iter().enumerate().map(renumber).collect();
        network.arcs.iter_mut().for_each(|arc| (arc.from, arc.to) = (ids[arc.from], ids[arc.to]));

        let only = |nodes: &[NodeId]| nodes.first().filter(|_| nodes.len() == 1).map(|&node| ids[node]);
        (network.source, network.sink) = (only(&self.sources), only(&self.sinks));
        if self.sources.len() > 1 || self.sinks.len() > 1 {
            draft.infers_ends = false;
            draft
                .notices
                .push("the file has several sources or several sinks, and a minimum flow has one of each".into());
        }
        if network.nodes.len() < nodes {
            draft
                .notices
                .push(format!("left out {} that no line mentions", count(nodes - network.nodes.len(), "node")));
        }
        if self.has_costs {
            draft.notices.push("costs and supplies were dropped: a minimum flow has neither".into());
        }
        Ok(())
    }
}

/// A count too large for the machine reads as the largest, which every limit refuses.
fn whole(text: &str) -> Result<usize> {
    let digit = |number: usize, byte: u8| {
        byte.is_ascii_digit().then(|| number.saturating_mul(10).saturating_add(usize::from(byte - b'0')))
    };
    text.bytes().try_fold(0, digit).ok_or_else(|| error!(Malformed, "{} is not a whole number", quoted(text)))
}
