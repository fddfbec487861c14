//! The state of a step part of the way through its motion. First the arcs light up, then the amount travels while the
//! pipes change their widths, and only when it has arrived do the numbers change.

use foldhash::HashMap;

use crate::network::{Amount, ArcId, NodeId};
use crate::picture::diagram::Diagram;
use crate::picture::step_view::{ArcMark, ArcView, Hop};

/// The progress at which the amount sets out, and at which it arrives.
const DEPARTURE: f64 = 0.1;
const ARRIVAL: f64 = 0.92;
const MOST_MOVING_AMOUNTS: usize = 60;

pub struct StepMotion<'a> {
    diagram: &'a Diagram,
    /// How much of its way the amount has gone, from 0 to 1.
    pub travelled: f64,
    /// The same for each arc of a path, which the amount passes one after another.
    travelled_by_arc: HashMap<ArcId, f64>,
    /// By how many millionths the step changes each node's e.
    changes: HashMap<NodeId, i128>,
}

impl<'a> StepMotion<'a> {
    pub fn new(diagram: &'a Diagram, progress: f64) -> Self {
        let step_view = &diagram.step_view;
        let travelled = ((progress - DEPARTURE) / (ARRIVAL - DEPARTURE)).clamp(0.0, 1.0);
        let mut travelled_by_arc = HashMap::default();
        for hops in step_view.movements.iter().filter(|hops| hops.len() > 1) {
            for (index, hop) in hops.iter().enumerate() {
                travelled_by_arc.insert(hop.arc, (travelled * hops.len() as f64 - index as f64).clamp(0.0, 1.0));
            }
        }
        // A deficit's e is what goes out less what comes in. An excess is counted the other way round.
        let sign = if step_view.is_mirrored { -1 } else { 1 };
        let mut changes = HashMap::default();
        for (arc, view) in diagram.shown.arcs.iter().zip(&step_view.arcs) {
            if let ArcMark::Changed(change) = view.mark {
                *changes.entry(arc.from).or_default() += sign * change.millionths();
                *changes.entry(arc.to).or_default() -= sign * change.millionths();
            }
        }
        Self { diagram, travelled, travelled_by_arc, changes }
    }

    pub fn has_arrived(&self) -> bool {
        self.travelled >= 1.0
    }

    /// The hops on which an amount is at this moment, each with the share of it that the amount has passed.
    pub fn hops_under_way(&self) -> Vec<(Hop, f64)> {
        if self.travelled == 0.0 || self.has_arrived() {
            return Vec::new();
        }
        let under_way = |hops: &Vec<Hop>| {
            // Each hop takes an equal share of the time.
            let hops_done = self.travelled * hops.len() as f64;
            hops.get(hops_done as usize).map(|&hop| (hop, hops_done.fract()))
        };
        self.diagram.step_view.movements.iter().take(MOST_MOVING_AMOUNTS).filter_map(under_way).collect()
    }

    /// How much of `arc` the amount has passed, from 0 to 1.
    pub fn travelled_along(&self, arc: ArcId) -> f64 {
        self.travelled_by_arc.get(&arc).copied().unwrap_or(self.travelled)
    }

    /// The view of `arc`. The arrowheads of an undirected edge show which way its flow runs, so that needs no sign.
    fn unsigned(&self, arc: ArcId) -> ArcView {
        let view = self.diagram.step_view.arcs[arc];
        if self.diagram.shown.arcs[arc].is_undirected {
            ArcView { flow: view.flow.map(Amount::magnitude), ..view }
        } else {
            view
        }
    }

    /// The flow that is written on `arc`: the old one, until the amount has passed.
    pub fn written_flow(&self, arc: ArcId) -> Option<Amount> {
        let view = self.unsigned(arc);
        match view.mark {
            ArcMark::Changed(change) if self.travelled_along(arc) < 1.0 => less(view.flow?, change.millionths()),
            _ => view.flow,
        }
    }

    /// The flow to which the pipe of `arc` is filled. It moves evenly from the old flow to the new.
    pub fn drawn_flow(&self, arc: ArcId) -> f64 {
        let view = self.unsigned(arc);
        let flow = view.flow.map_or(0.0, Amount::to_f64);
        match view.mark {
            ArcMark::Changed(change) => flow - change.to_f64() * (1.0 - self.travelled_along(arc)),
            _ => flow,
        }
    }

    /// The e of `node` before the step.
    pub fn old_deficit(&self, node: NodeId) -> Option<Amount> {
        let deficit = self.diagram.step_view.nodes[node].deficit;
        let Some(&change) = self.changes.get(&node) else { return deficit };
        less(deficit.unwrap_or(Amount::ZERO), change).filter(|&old| old != Amount::ZERO)
    }

    /// The e that is shown at `node`, unless that is zero.
    pub fn deficit(&self, node: NodeId) -> Option<Amount> {
        if self.has_arrived() { self.diagram.step_view.nodes[node].deficit } else { self.old_deficit(node) }
    }

    pub fn is_active(&self, node: NodeId) -> bool {
        let Diagram { shown, step_view, .. } = self.diagram;
        if self.has_arrived() || step_view.level_n.is_none() || !self.changes.contains_key(&node) {
            return step_view.nodes[node].is_active;
        }
        Some(node) != shown.first_source() && Some(node) != shown.first_sink() && self.old_deficit(node).is_some()
    }

    /// The value of the flow that is shown at `node`, which is the node where the value is measured.
    pub fn value_at(&self, node: NodeId) -> Option<Amount> {
        let value = self.diagram.step_view.value?;
        match self.changes.get(&node) {
            Some(&change) if !self.has_arrived() => less(value, change),
            _ => Some(value),
        }
    }
}

fn less(amount: Amount, millionths: i128) -> Option<Amount> {
    Amount::from_millionths(amount.millionths() - millionths)
}
