//! Files and links: bytes in, a network and notices out, and back again. One file for each format.

mod arc_table;
mod dimacs;
mod ends;
mod fields;
pub mod json;
mod json_text;
#[cfg(feature = "page")]
pub mod link;
mod node_link;
#[cfg(feature = "programs")]
pub mod report;
#[cfg(feature = "programs")]
#[cfg_attr(not(feature = "page"), expect(dead_code, reason = "the command uses only part of it"))]
pub mod saved;
pub mod table;
#[cfg(feature = "programs")]
pub mod tasks;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
pub mod text;
#[cfg(feature = "programs")]
pub mod write;

pub use ends::Ends;

use crate::error::{Result, refuse};
use crate::network::{Amount, Arc, Network, NetworkBuilder, NodeId, check_name};
use crate::words::{count, grouped};

/// How much a reader takes before it refuses.
#[derive(Clone, Copy, Debug)]
pub struct Limits {
    pub megabytes: usize,
    pub nodes: usize,
    pub arcs: usize,
    #[cfg_attr(not(feature = "programs"), expect(dead_code, reason = "the library reads no tasks"))]
    pub tasks: usize,
}

impl Limits {
    pub const NATIVE: Self = Self { megabytes: 1024, nodes: 10_000_000, arcs: 10_000_000, tasks: 4_000 };
    #[cfg(feature = "programs")]
    pub const PAGE: Self = Self { megabytes: 16, nodes: 5_000, arcs: 50_000, tasks: 1_000 };

    pub fn bytes(&self) -> usize {
        self.megabytes << 20
    }

    pub fn check_bytes(&self, bytes: u64) -> Result<()> {
        if bytes > self.bytes() as u64 {
            refuse!(TooLarge, "the input is larger than the limit of {} MB", grouped(self.megabytes as u64));
        }
        Ok(())
    }

    pub fn check_size(&self, nodes: usize, arcs: usize) -> Result<()> {
        for (size, limit, noun) in [(nodes, self.nodes, "node"), (arcs, self.arcs, "arc")] {
            if size > limit {
                refuse!(TooLarge, "the network has more than the limit of {}", count(limit, noun));
            }
        }
        Ok(())
    }
}

/// A network that has been read, and what its reader wants you to know.
#[derive(Clone, Debug, PartialEq)]
#[non_exhaustive]
pub struct Reading {
    /// The network. It has no source or no sink if the input left that open.
    pub network: Network,
    /// What was ignored, dropped or assumed.
    pub notices: Vec<String>,
}

/// Reads minflow JSON, networkx node-link JSON, DIMACS `max` or `min`, or a table of arcs, telling which by content.
///
/// ```
/// let reading = minflow::read("from,to,lower,capacity\ns,a,2,7\na,t,0,inf")?;
/// assert_eq!(reading.network.arc_count(), 2);
/// # Ok::<(), minflow::Error>(())
/// ```
///
/// # Errors
/// If the input is malformed or ambiguous, or is past 1,024 MB, ten million nodes or ten million arcs.
pub fn read(input: impl AsRef<[u8]>) -> Result<Reading> {
    read_within(input.as_ref(), Limits::NATIVE, Ends::default())
}

/// [`read`] with other limits, and with the source and the sink named by the caller if it wants.
pub fn read_within(bytes: &[u8], limits: Limits, ends: Ends) -> Result<Reading> {
    limits.check_bytes(bytes.len() as u64)?;
    let mut draft = Draft::new(limits);
    let text = text::decode(bytes, &mut draft.notices)?;
    if text.trim().is_empty() {
        refuse!(Malformed, "the input is empty");
    } else if fields::is_json(&text) {
        read_json(&text, &mut draft)?;
    } else if dimacs::is_dimacs(&text) {
        dimacs::read(&text, &mut draft)?;
    } else {
        arc_table::read(&text, &mut draft)?;
    }
    draft.finish(ends)
}

fn read_json(text: &str, draft: &mut Draft) -> Result<()> {
    let text = fields::prepare(text)?;
    let top = fields::Value::root(&text).object()?;
    if top.has_format(json::SAVED_FORMAT) {
        json::read(&top.require("network")?.object()?, draft)
    } else if top.get("format").is_none() && top.get("arcs").is_none() {
        node_link::read(&top, draft)
    } else {
        json::read(&top, draft)
    }
}

/// A network being read: the checks and the notices that all formats share.
pub struct Draft {
    builder: NetworkBuilder,
    limits: Limits,
    notices: Vec<String>,
    /// Whether a missing source or sink is to be inferred. Our own files say what they mean.
    infers_ends: bool,
    boundless: usize,
}

impl Draft {
    fn new(limits: Limits) -> Self {
        Self { builder: NetworkBuilder::empty(), limits, notices: Vec::new(), infers_ends: true, boundless: 0 }
    }

    fn network(&mut self) -> &mut Network {
        &mut self.builder.network
    }

    /// The node called `name`, added if it is new.
    fn node(&mut self, name: &str) -> Result<NodeId> {
        if let Some(node) = self.builder.find(name) {
            return Ok(node);
        }
        check_name(name)?;
        self.limits.check_size(self.builder.network.nodes.len() + 1, 0)?;
        Ok(self.builder.node(name))
    }

    fn add_arc(&mut self, arc: Arc) -> Result<()> {
        self.limits.check_size(0, self.builder.network.arcs.len() + 1)?;
        self.network().arcs.push(arc);
        Ok(())
    }

    fn capacity(&mut self, text: &str) -> Result<Option<Amount>> {
        if is_unlimited(text) {
            return Ok(None);
        }
        let capacity = Amount::parse_capacity(text)?;
        self.boundless += usize::from(capacity.is_none());
        Ok(capacity)
    }

    fn finish(mut self, ends: Ends) -> Result<Reading> {
        if self.boundless > 0 {
            self.notices
                .push(format!("a capacity above 10^15 was read as unlimited on {}", count(self.boundless, "arc")));
        }
        let mut network = self.builder.network;
        network.arcs.shrink_to_fit();
        ends.apply(&mut network)?;
        if self.infers_ends {
            ends::infer(&mut network, &mut self.notices);
        }
        Ok(Reading { network, notices: self.notices })
    }
}

/// Whether `text` is one of the ways people write "no limit".
pub fn is_unlimited(text: &str) -> bool {
    const WORDS: [&str; 9] =
        ["", "∞", "inf", "infinity", "infinite", "unlimited", "unbounded", "no limit", fields::INFINITY];
    let text = text.strip_prefix('+').unwrap_or(text);
    WORDS.iter().any(|word| word.eq_ignore_ascii_case(text))
}
