//! The view of the answer to a problem as stated, and the terms of its proof.

use super::proof_terms::{CutTerm, NodeTerm, NodeTermKind};
use super::step_view::{ArcMark, StepView};
use crate::network::{Amount, ArcId, Cover, Network, NodeId};
use crate::solver::stated::folding::{StatedSet, StatedWitness};

/// The set of nodes that proves an answer.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum StatedProof {
    CutOfMinimum(StatedSet),
    CutOfMaximum(StatedSet),
    Witness(StatedWitness),
}

/// How an amount that crosses the border of a set counts in the set's sum.
struct Weight {
    bound: Option<Amount>,
    is_capacity: bool,
    is_subtracted: bool,
}

impl StepView {
    /// The view of an answer in the terms of the `stated` problem. The `flow` is negative where it runs backwards on an
    /// undirected edge. A witness has no flow, and a flow that is only feasible has no proof.
    pub fn of_stated_answer(stated: &Network, flow: Option<&[Amount]>, proof: Option<&StatedProof>) -> Self {
        let mut step_view = Self::plain(stated);
        for (place, arc) in step_view.arcs.iter_mut().enumerate() {
            arc.flow = flow.map(|flow| flow[place]);
        }
        if let Some(flow) = flow {
            step_view.measure_nodes(stated, flow);
        }
        if let Some(proof) = proof {
            step_view.show_proof(stated, proof);
        }
        step_view
    }

    /// Works out what passes each node, and the value.
    fn measure_nodes(&mut self, stated: &Network, flow: &[Amount]) {
        let mut inflow = vec![0; stated.nodes.len()];
        let mut outflow = vec![0; stated.nodes.len()];
        for (arc, amount) in stated.arcs.iter().zip(flow) {
            let (tail, head) = if amount.is_negative() { (arc.to, arc.from) } else { (arc.from, arc.to) };
            outflow[tail] += amount.millionths().abs();
            inflow[head] += amount.millionths().abs();
        }
        let mut value = 0;
        for node in stated.node_ids() {
            let mut passing = inflow[node].max(outflow[node]);
            if stated.cover.is_some() {
                // A node that must be covered and has no arcs is a route by itself.
                passing = passing.max(stated.bounds_of_node(node).0.millionths());
                value += passing - inflow[node];
            } else if stated.is_source(node) {
                passing = outflow[node] - inflow[node];
                value += passing;
            } else if stated.is_sink(node) {
                passing = inflow[node] - outflow[node];
            }
            self.nodes[node].passing = Some(Amount::saturating_from_millionths(passing));
        }
        self.value = Some(Amount::saturating_from_millionths(value));
    }

    /// Marks the set of `proof` and lists its terms, which add up to the value or to the shortfall.
    fn show_proof(&mut self, stated: &Network, proof: &StatedProof) {
        let set = match proof {
            StatedProof::CutOfMinimum(set) | StatedProof::CutOfMaximum(set) => set,
            StatedProof::Witness(witness) => &witness.set,
        };
        self.is_mirrored = matches!(proof, StatedProof::CutOfMaximum(_));
        self.is_witness = matches!(proof, StatedProof::Witness(_));
        self.lacks_flow = matches!(proof, StatedProof::Witness(witness) if witness.lacks_flow);
        for &node in &set.inside {
            self.nodes[node].is_inside = true;
        }
        for &node in &set.through {
            self.nodes[node].is_on_border = true;
        }
        for arc in stated.arc_ids() {
            self.list_terms_of_arc(stated, arc);
        }
        for node in stated.node_ids() {
            self.list_terms_of_node(stated, node);
        }
    }

    /// How an amount between two `bounds` counts, if it `leaves` the set or else enters it.
    fn weigh(&self, (lower, capacity): (Amount, Option<Amount>), leaves: bool) -> Weight {
        let sums_what_enters = self.is_witness && !self.lacks_flow;
        let is_subtracted = leaves == sums_what_enters;
        // Only the cut of a maximum gives the most that its sum can be. The others give the least.
        let is_capacity = is_subtracted != self.is_mirrored;
        Weight { bound: if is_capacity { capacity } else { Some(lower) }, is_capacity, is_subtracted }
    }

    fn list_terms_of_arc(&mut self, stated: &Network, id: ArcId) {
        let arc = &stated.arcs[id];
        let directions = [(arc.from, arc.to), (arc.to, arc.from)];
        let mut terms = Vec::new();
        for &(tail, head) in &directions[..if arc.is_undirected { 2 } else { 1 }] {
            let leaves = self.nodes[tail].is_exit_inside();
            if leaves != self.nodes[head].is_inside {
                let Weight { bound, is_capacity, is_subtracted } = self.weigh(stated.bounds_of_arc(id), leaves);
                terms.push(CutTerm { arc: id, bound, is_capacity, is_subtracted });
            }
        }
        // An edge has no lower bound to speak of, and neither has an arc where the nodes are to be covered.
        if arc.is_undirected || stated.cover == Some(Cover::Nodes) {
            terms.retain(|term| term.is_capacity);
        }
        if !terms.is_empty() {
            self.arcs[id].mark = ArcMark::Crossing;
        }
        self.cut_terms.extend(terms);
    }

    fn list_terms_of_node(&mut self, stated: &Network, node: NodeId) {
        let view = self.nodes[node];
        let bounds = stated.bounds_of_node(node);
        let mut flows = Vec::new();
        if view.is_on_border {
            flows.push((NodeTermKind::Passing, bounds, view.is_inside));
        }
        if stated.cover.is_none() {
            let terms = stated.nodes[node].terms;
            let exactly = (terms.supply.magnitude(), Some(terms.supply.magnitude()));
            // What a source sends enters a witness. A cut is about all that is sent, so one outside adds to its sum.
            if stated.is_source(node) && view.is_inside == self.is_witness {
                flows.push((NodeTermKind::Sent, bounds, !self.is_witness));
            } else if stated.is_sink(node) && view.is_inside {
                flows.push((NodeTermKind::Received, bounds, true));
            } else if terms.has_supply() && view.is_inside {
                flows.push((NodeTermKind::Supply, exactly, false));
            } else if terms.has_demand() && view.is_exit_inside() {
                flows.push((NodeTermKind::Demand, exactly, true));
            }
        }
        for (kind, bounds, leaves) in flows {
            let Weight { bound, is_capacity, is_subtracted } = self.weigh(bounds, leaves);
            let is_capacity = is_capacity && !matches!(kind, NodeTermKind::Supply | NodeTermKind::Demand);
            let says_nothing = !is_capacity && bound == Some(Amount::ZERO) && kind != NodeTermKind::Passing;
            if !says_nothing {
                self.node_terms.push(NodeTerm { node, kind, bound, is_capacity, is_subtracted });
            }
        }
    }
}

impl Network {
    /// The lower bound and the capacity that hold on `arc`. A cover has its own.
    fn bounds_of_arc(&self, arc: ArcId) -> (Amount, Option<Amount>) {
        match self.cover {
            Some(cover) => (Amount::whole(i64::from(cover == Cover::Arcs)), None),
            None => (self.arcs[arc].lower, self.arcs[arc].capacity),
        }
    }

    /// The lower bound and the capacity that hold on `node`. A cover has its own.
    fn bounds_of_node(&self, node: NodeId) -> (Amount, Option<Amount>) {
        match self.cover {
            Some(cover) => (Amount::whole(i64::from(cover == Cover::Nodes)), None),
            None => (self.nodes[node].terms.lower, self.nodes[node].terms.capacity),
        }
    }
}
