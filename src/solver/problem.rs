//! A checked network in whole units: all that the solver knows of its input.

use crate::error::ErrorKind;
use crate::network::{Amount, Arc, Fault, Network, NodeId, Scale};

/// The most that a network's bounds and given flows may add up to, in units. No sum in the solver can then wrap.
const LARGEST_TOTAL: i64 = 10_i64.pow(18);

/// The capacity of an unlimited arc. It is more than any cut can ask for, so it never binds.
pub const UNLIMITED: i64 = 1 << 61;

/// An arc in units. 0 ≤ `lower` ≤ `capacity` ≤ [`UNLIMITED`].
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ScaledArc {
    pub from: NodeId,
    pub to: NodeId,
    pub lower: i64,
    pub capacity: i64,
}

impl ScaledArc {
    pub fn is_unlimited(&self) -> bool {
        self.capacity == UNLIMITED
    }

    pub fn is_loop(&self) -> bool {
        self.from == self.to
    }
}

/// A network that has passed its checks, with every amount as a whole number of units.
///
/// Nodes and arcs keep the ids that they have in the network. Whatever the solver adds comes after them.
#[derive(Clone, Debug)]
pub struct Problem {
    pub node_count: usize,
    pub arcs: Vec<ScaledArc>,
    pub source: NodeId,
    pub sink: NodeId,
    pub scale: Scale,
    /// Whether the last node and arc are a helper that the solver added. For a minimum that is the sink t′ with the arc
    /// (t, t′), and for a maximum the source s′ with the arc (s′, s).
    pub has_helper: bool,
    /// Whether the flow is to be a maximum. See `mirror.rs`.
    pub is_mirrored: bool,
}

impl Problem {
    /// Checks and scales `network`, with its given flow if that is to be used.
    pub fn new(network: &Network, with_given_flow: bool) -> Result<Self, Vec<Fault>> {
        let (Some(source), Some(sink)) = (network.first_source(), network.first_sink()) else {
            return Err(why_not_taken(network));
        };
        if source == sink || !network.has_plain_nodes() {
            return Err(why_not_taken(network));
        }
        let Some(ScaledArcs { arcs, scale, total }) = scale_arcs(network, with_given_flow) else {
            return Err(why_not_taken(network));
        };
        if with_given_flow {
            let faults = network.flow_faults();
            if !faults.is_empty() {
                return Err(faults);
            }
        }
        if total > LARGEST_TOTAL {
            return Err(vec![too_large(scale)]);
        }
        Ok(Self { node_count: network.nodes.len(), arcs, source, sink, scale, has_helper: false, is_mirrored: false })
    }

    /// The lower bound of each arc, which is also the flow that phase 1 starts from.
    pub fn lower_bounds(&self) -> Vec<i64> {
        self.arcs.iter().map(|arc| arc.lower).collect()
    }

    /// e(i) = flow out − flow in, for every node.
    pub fn deficits(&self, flow: &[i64]) -> Vec<i64> {
        let mut deficit = vec![0_i64; self.node_count];
        // Flow that circles through unlimited arcs may overflow a partial sum, but each total fits.
        for (arc, &flow) in self.arcs.iter().zip(flow) {
            deficit[arc.from] = deficit[arc.from].wrapping_add(flow);
            deficit[arc.to] = deficit[arc.to].wrapping_sub(flow);
        }
        deficit
    }

    /// Where an arc leaves t, adds the sink t′ behind it. Otherwise lowering the arcs into t would leave residual arcs
    /// into it, and nothing would keep the value from going below zero.
    pub fn add_helper_if_needed(&mut self) {
        if self.arcs.iter().any(|arc| arc.from == self.sink && !arc.is_loop()) {
            let helper = NodeId::new(self.node_count);
            self.arcs.push(ScaledArc { from: self.sink, to: helper, lower: 0, capacity: UNLIMITED });
            self.node_count += 1;
            self.sink = helper;
            self.has_helper = true;
        }
    }

    /// Takes the helper sink away again.
    pub fn remove_helper(&mut self) {
        if self.has_helper {
            self.sink = self.drawn_sink();
            self.node_count -= 1;
            self.has_helper = false;
            self.arcs.pop();
        }
    }

    /// The number of arcs that the user drew.
    pub fn drawn_arcs(&self) -> usize {
        self.arcs.len() - usize::from(self.has_helper)
    }

    /// The arc that joins the helper to the network, if there is a helper.
    fn helper_arc(&self) -> Option<&ScaledArc> {
        self.arcs.get(self.drawn_arcs())
    }

    /// The sink that the user chose.
    pub fn drawn_sink(&self) -> NodeId {
        match self.helper_arc() {
            Some(arc) if !self.is_mirrored => arc.from,
            _ => self.sink,
        }
    }

    /// The source that the user chose.
    pub fn drawn_source(&self) -> NodeId {
        match self.helper_arc() {
            Some(arc) if self.is_mirrored => arc.to,
            _ => self.source,
        }
    }

    /// Numbers of units, converted back to the network's own amounts.
    pub fn amounts(&self, units: &[i64]) -> Vec<Amount> {
        units.iter().map(|&units| self.scale.amount(units)).collect()
    }

    /// The `flow` on the arcs that the user drew, in the network's own amounts.
    pub fn drawn_amounts(&self, flow: &[i64]) -> Vec<Amount> {
        self.amounts(&flow[..self.drawn_arcs()])
    }

    /// An arc, converted back to the network's own amounts.
    pub fn to_arc(&self, scaled: &ScaledArc) -> Arc {
        let capacity = if scaled.is_unlimited() { None } else { Some(self.scale.amount(scaled.capacity)) };
        Arc { lower: self.scale.amount(scaled.lower), capacity, ..Arc::free(scaled.from, scaled.to) }
    }

    /// The name of the helper, if there is one.
    pub fn helper_name(&self, network: &Network) -> Option<String> {
        if !self.has_helper {
            return None;
        }
        let end = if self.is_mirrored { self.drawn_source() } else { self.drawn_sink() };
        Some(network.unused_name(&format!("{}′", network.name(end))))
    }
}

/// A network's arcs in the units of the coarsest scale at which all their amounts are whole.
struct ScaledArcs {
    arcs: Vec<ScaledArc>,
    scale: Scale,
    /// The sum of each arc's largest finite amount. It saturates if it overflows.
    total: i64,
}

/// Converts the arcs to units. Returns `None` if an arc is undirected or its bounds are wrong.
fn scale_arcs(network: &Network, with_given_flow: bool) -> Option<ScaledArcs> {
    let mut scale = Scale::WHOLE;
    let mut total = 0_i64;
    // The one spare place is for the helper's arc.
    let mut arcs = Vec::with_capacity(network.arcs.len() + 1);
    while let Some(arc) = network.arcs.get(arcs.len()) {
        if arc.is_undirected || !arc.has_sound_bounds() {
            return None;
        }
        let finite_capacity = arc.capacity.unwrap_or(Amount::ZERO);
        let flow = if with_given_flow { arc.given_flow() } else { Amount::ZERO };
        let finest = arc.lower.scale().max(finite_capacity.scale()).max(flow.scale());
        if finest > scale {
            // Start over at the finer scale. Most networks have whole amounts only, and so take one pass.
            scale = finest;
            total = 0;
            arcs.clear();
            continue;
        }
        let lower = scale.units(arc.lower);
        let finite_capacity = scale.units(finite_capacity);
        total = total.saturating_add(lower.max(finite_capacity).max(scale.units(flow)));
        let capacity = if arc.capacity.is_some() { finite_capacity } else { UNLIMITED };
        arcs.push(ScaledArc { from: arc.from, to: arc.to, lower, capacity });
    }
    Some(ScaledArcs { arcs, scale, total })
}

fn too_large(scale: Scale) -> Fault {
    let reason = format!(
        "the numbers are too large for exact arithmetic: counted in steps of {}, the arcs' bounds add up to \
         more than the limit of 10^18; use coarser numbers, or leave huge capacities unlimited",
        scale.amount(1)
    );
    Fault { kind: ErrorKind::TooLarge, ..Fault::general(reason) }
}

/// The faults of `network`. If it has none, it is only not plain.
fn why_not_taken(network: &Network) -> Vec<Fault> {
    let mut faults = network.faults();
    if faults.is_empty() {
        faults.push(Fault::general(
            "this needs a plain network, with one source, one sink and bounds on directed arcs alone",
        ));
    }
    faults
}
