//! What keeps a network from being solved.

use super::{Amount, Arc, Item, Network};
use crate::error::{Error, ErrorKind};

/// More faults than anyone reads; the search stops here.
const MOST_FAULTS: usize = 50;

/// One thing wrong with a network.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    /// Where to mark it, unless it is about the whole network.
    pub item: Option<Item>,
    pub kind: ErrorKind,
    pub reason: String,
}

impl Fault {
    pub fn general(reason: impl Into<String>) -> Self {
        Self { item: None, kind: ErrorKind::Invalid, reason: reason.into() }
    }

    fn at(item: Item, reason: String) -> Self {
        Self { item: Some(item), kind: ErrorKind::Invalid, reason }
    }

    pub fn to_error(&self, network: &Network) -> Error {
        let error = Error::new(self.kind, &self.reason);
        match self.item {
            Some(item) => error.at(network.place(item)),
            None => error,
        }
    }
}

impl Network {
    /// What is wrong with the source, the sink and the bounds.
    pub(crate) fn faults(&self) -> Vec<Fault> {
        let mut faults = Vec::new();
        for (end, role) in [(self.source, "source"), (self.sink, "sink")] {
            if end.is_none() {
                faults.push(Fault::general(format!("no {role} is chosen")));
            }
        }
        if let Some(both) = self.source.filter(|_| self.source == self.sink) {
            faults.push(Fault::at(Item::Node(both), "the source and the sink must differ".to_owned()));
        }
        faults.extend(self.arc_faults(bounds_fault));
        faults
    }

    /// What is wrong with the given starting flow of a network that has no other fault.
    pub(crate) fn flow_faults(&self) -> Vec<Fault> {
        if !self.arcs.is_empty() && !self.has_given_flow() {
            return vec![Fault::general("the start \"given\" needs starting flows, and no arc has one")];
        }
        let mut faults: Vec<Fault> = self.arc_faults(flow_fault).collect();
        let mut traffic = vec![(0, 0); self.nodes.len()];
        for arc in self.arcs.iter().filter(|arc| !arc.is_loop()) {
            let flow = arc.given_flow().millionths();
            traffic[arc.to].0 += flow;
            traffic[arc.from].1 += flow;
        }
        let show = |sum| Amount::from_millionths(sum).map_or_else(|| "too much".to_owned(), |sum| sum.to_string());
        let unbalanced = self.node_ids().filter_map(|node| {
            let (enters, leaves) = traffic[node];
            let rule = match Some(node) {
                end if end == self.sink => return None,
                end if end == self.source => (enters > leaves).then_some("has a negative value")?,
                _ => (enters != leaves).then_some("is not conserved")?,
            };
            let reason = format!("the starting flow {rule}: in = {}, out = {}", show(enters), show(leaves));
            Some(Fault::at(Item::Node(node), reason))
        });
        faults.extend(unbalanced.take(MOST_FAULTS));
        faults
    }

    fn arc_faults(&self, find: impl Fn(&Arc) -> Option<String>) -> impl Iterator<Item = Fault> {
        self.arc_ids().filter_map(move |id| Some(Fault::at(Item::Arc(id), find(&self.arcs[id])?))).take(MOST_FAULTS)
    }
}

impl Arc {
    /// Whether 0 ≤ l ≤ c.
    pub fn has_sound_bounds(&self) -> bool {
        !self.lower.is_negative() && self.capacity.is_none_or(|capacity| self.lower <= capacity)
    }
}

fn bounds_fault(arc: &Arc) -> Option<String> {
    (!arc.has_sound_bounds()).then(|| match arc.capacity.filter(|_| !arc.lower.is_negative()) {
        None => format!("the lower bound {} is negative", arc.lower),
        Some(capacity) if capacity.is_negative() => format!("the capacity {capacity} is negative"),
        Some(capacity) => format!("the lower bound {} is above the capacity {capacity}", arc.lower),
    })
}

fn flow_fault(arc: &Arc) -> Option<String> {
    let flow = arc.flow?;
    match arc.capacity {
        _ if flow < arc.lower => Some(format!("the starting flow {flow} is below the lower bound {}", arc.lower)),
        Some(capacity) if flow > capacity => Some(format!("the starting flow {flow} is above the capacity {capacity}")),
        _ => None,
    }
}
