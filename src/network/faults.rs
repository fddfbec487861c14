//! What keeps a network from being solved.

use super::{Amount, Arc, Item, Network, NodeId};
use crate::error::{Error, ErrorKind, error};

/// A check of the arcs or of the nodes stops when it has found this many faults.
pub(super) const MOST_FAULTS: usize = 50;

/// One thing wrong with a network.
#[derive(Clone, Debug, PartialEq)]
pub struct Fault {
    /// The node or arc that is at fault, or `None` if the fault is in the network as a whole.
    pub item: Option<Item>,
    pub kind: ErrorKind,
    pub reason: String,
    /// The figures that show the fault, if the reason does not hold them.
    pub figures: Option<String>,
}

impl Fault {
    pub fn general(reason: impl Into<String>) -> Self {
        Self { item: None, kind: ErrorKind::Invalid, reason: reason.into(), figures: None }
    }

    pub(super) fn at(item: Item, reason: String) -> Self {
        Self { item: Some(item), kind: ErrorKind::Invalid, reason, figures: None }
    }

    pub fn to_error(&self, network: &Network) -> Error {
        let error = match &self.figures {
            Some(figures) => Error::new(self.kind, format!("{}: {figures}", self.reason)),
            None => Error::new(self.kind, &self.reason),
        };
        match self.item {
            Some(item) => error.at(network.place(item)),
            None => error,
        }
    }
}

/// The first of a network's faults, as an error.
pub fn refusal(network: &Network, faults: &[Fault]) -> Error {
    match faults.first() {
        Some(fault) => fault.to_error(network),
        None => error!(Invalid, "the network cannot be solved"),
    }
}

/// The given flow into and out of one node, in millionths.
#[derive(Clone, Copy, Default)]
struct NodeFlow {
    inflow: i128,
    outflow: i128,
}

impl Network {
    /// What is wrong with the problem, apart from any starting flow.
    pub(crate) fn faults(&self) -> Vec<Fault> {
        if self.cover.is_some() {
            return self.cover_faults();
        }
        let mut faults = Vec::new();
        if self.sources.is_empty() && !self.has_supplies() {
            faults.push(Fault::general("no source is chosen"));
        }
        if self.sinks.is_empty() && !self.has_supplies() {
            faults.push(Fault::general("no sink is chosen"));
        }
        faults.extend(self.node_faults());
        faults.extend(self.arc_faults(|arc| edge_fault(arc).or_else(|| bounds_fault(arc.lower, arc.capacity))));
        faults
    }

    /// What is wrong with the given starting flow of a plain network that has no other fault.
    pub(crate) fn flow_faults(&self) -> Vec<Fault> {
        if !self.arcs.is_empty() && !self.has_given_flow() {
            return vec![Fault::general("the start \"given\" needs starting flows, and no arc has one")];
        }
        let mut node_flows = vec![NodeFlow::default(); self.nodes.len()];
        for arc in self.arcs.iter().filter(|arc| !arc.is_loop()) {
            let flow = arc.given_flow().millionths();
            node_flows[arc.to].inflow += flow;
            node_flows[arc.from].outflow += flow;
        }
        let node_faults = self.node_ids().filter_map(|node| self.balance_fault(node, node_flows[node]));
        self.arc_faults(flow_fault).chain(node_faults.take(MOST_FAULTS)).collect()
    }

    /// Flow must be conserved at every node but the source and the sink, and the source may not take in more than it
    /// sends out.
    fn balance_fault(&self, node: NodeId, NodeFlow { inflow, outflow }: NodeFlow) -> Option<Fault> {
        let is_source = self.first_source() == Some(node);
        let is_balanced = if is_source { inflow <= outflow } else { inflow == outflow };
        if is_balanced || self.first_sink() == Some(node) {
            return None;
        }
        let complaint = if is_source { "has a negative value" } else { "is not conserved" };
        let fault = Fault::at(Item::Node(node), format!("the starting flow {complaint}"));
        let figures = format!("in = {}, out = {}", sum_text(inflow), sum_text(outflow));
        Some(Fault { figures: Some(figures), ..fault })
    }

    /// A fault for each arc against which `check` gives a reason.
    pub(super) fn arc_faults(&self, check: impl Fn(&Arc) -> Option<String>) -> impl Iterator<Item = Fault> {
        let fault_of = move |id| {
            let reason = check(&self.arcs[id])?;
            Some(Fault::at(Item::Arc(id), reason))
        };
        self.arc_ids().filter_map(fault_of).take(MOST_FAULTS)
    }
}

fn sum_text(millionths: i128) -> String {
    match Amount::from_millionths(millionths) {
        Some(sum) => sum.to_string(),
        None => "too much".to_owned(),
    }
}

/// Why these bounds break 0 ≤ l ≤ c, if they do.
pub(super) fn bounds_fault(lower: Amount, capacity: Option<Amount>) -> Option<String> {
    if lower.is_negative() {
        return Some(format!("the lower bound {lower} is negative"));
    }
    let capacity = capacity?;
    if capacity.is_negative() {
        Some(format!("the capacity {capacity} is negative"))
    } else if lower > capacity {
        Some(format!("the lower bound {lower} is above the capacity {capacity}"))
    } else {
        None
    }
}

/// Why the arc's starting flow breaks l ≤ f ≤ c, if it does.
fn flow_fault(arc: &Arc) -> Option<String> {
    let flow = arc.flow?;
    if flow < arc.lower {
        return Some(format!("the starting flow {flow} is below the lower bound {}", arc.lower));
    }
    let capacity = arc.capacity?;
    if flow > capacity {
        return Some(format!("the starting flow {flow} is above the capacity {capacity}"));
    }
    None
}

/// Why an undirected edge cannot have its lower bound, if it has one.
fn edge_fault(arc: &Arc) -> Option<String> {
    if arc.is_undirected && arc.lower > Amount::ZERO {
        Some("a lower bound needs a direction, and this edge is undirected".to_owned())
    } else {
        None
    }
}
