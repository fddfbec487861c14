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

/// Nodes and arcs keep the ids they have in the network. Whatever the solver adds comes after them.
#[derive(Clone, Debug)]
pub struct Problem {
    pub node_count: usize,
    pub arcs: Vec<ScaledArc>,
    pub source: NodeId,
    pub sink: NodeId,
    pub scale: Scale,
    /// Whether the last node and arc are a helper: the sink t′ with (t, t′), or for a maximum the source s′ with (s′, s).
    pub has_helper: bool,
    /// Whether the flow is to be a maximum. See `mirror.rs`.
    pub is_mirrored: bool,
}

impl Problem {
    /// Checks and scales `network`, with its given flow if that is to be used.
    pub fn new(network: &Network, with_given_flow: bool) -> Result<Self, Vec<Fault>> {
        let Some((source, sink)) = network.source.zip(network.sink).filter(|(source, sink)| source != sink) else {
            return Err(network.faults());
        };
        let amounts = |arc: &Arc| {
            let flow = if with_given_flow { arc.given_flow() } else { Amount::ZERO };
            (arc.lower, arc.capacity.unwrap_or(Amount::ZERO), flow)
        };
        // Most networks are whole, and take one pass. A finer amount starts it over at that amount's scale.
        let (mut scale, mut total) = (Scale::WHOLE, 0_i64);
        // One spare place, for the helper sink's arc.
        let mut arcs = Vec::with_capacity(network.arcs.len() + 1);
        while let Some(arc) = network.arcs.get(arcs.len()) {
            if !arc.has_sound_bounds() {
                return Err(network.faults());
            }
            let (lower, capacity, flow) = amounts(arc);
            let finest = lower.scale().max(capacity.scale()).max(flow.scale());
            if finest > scale {
                (scale, total) = (finest, 0);
                arcs.clear();
                continue;
            }
            let (lower, capacity, flow) = (scale.units(lower), scale.units(capacity), scale.units(flow));
            total = total.saturating_add(lower.max(capacity).max(flow));
            let capacity = if arc.capacity.is_some() { capacity } else { UNLIMITED };
            arcs.push(ScaledArc { from: arc.from, to: arc.to, lower, capacity });
        }
        let faults = if with_given_flow { network.flow_faults() } else { Vec::new() };
        if !faults.is_empty() {
            return Err(faults);
        }
        if total > LARGEST_TOTAL {
            let reason = format!(
                "the numbers are too large for exact arithmetic: counted in steps of {}, the arcs' bounds add up to \
                 more than the limit of 10^18; use coarser numbers, or leave huge capacities unlimited",
                scale.amount(1)
            );
            return Err(vec![Fault { kind: ErrorKind::TooLarge, ..Fault::general(reason) }]);
        }
        Ok(Self { node_count: network.nodes.len(), arcs, source, sink, scale, has_helper: false, is_mirrored: false })
    }

    /// One in whole numbers, whose first node is the source and whose second is the sink.
    #[cfg(feature = "programs")]
    pub fn of_arcs(node_count: usize, arcs: Vec<ScaledArc>) -> Self {
        let (source, sink) = (NodeId(0), NodeId(1));
        Self { node_count, arcs, source, sink, scale: Scale::WHOLE, has_helper: false, is_mirrored: false }
    }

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

    #[cfg(feature = "programs")]
    pub fn value(&self, flow: &[i64]) -> i64 {
        self.deficits(flow)[self.source]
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
            (self.sink, self.node_count, self.has_helper) = (self.drawn_sink(), self.node_count - 1, false);
            self.arcs.pop();
        }
    }

    /// The number of arcs that the user drew.
    pub fn drawn_arcs(&self) -> usize {
        self.arcs.len() - usize::from(self.has_helper)
    }

    /// The sink that the user chose.
    pub fn drawn_sink(&self) -> NodeId {
        self.arcs.get(self.drawn_arcs()).filter(|_| !self.is_mirrored).map_or(self.sink, |helper| helper.from)
    }

    pub fn drawn_source(&self) -> NodeId {
        self.arcs.get(self.drawn_arcs()).filter(|_| self.is_mirrored).map_or(self.source, |helper| helper.to)
    }

    pub fn amounts(&self, units: &[i64]) -> Vec<Amount> {
        units.iter().map(|&units| self.scale.amount(units)).collect()
    }

    /// An arc back in the network's own numbers.
    pub fn to_arc(&self, scaled: &ScaledArc) -> Arc {
        let capacity = (!scaled.is_unlimited()).then(|| self.scale.amount(scaled.capacity));
        Arc { lower: self.scale.amount(scaled.lower), capacity, ..Arc::free(scaled.from, scaled.to) }
    }

    /// The name of the helper, if there is one.
    pub fn helper_name(&self, network: &Network) -> Option<String> {
        let end = if self.is_mirrored { self.drawn_source() } else { self.drawn_sink() };
        self.has_helper.then(|| network.unused_name(&format!("{}′", network.name(end))))
    }
}
