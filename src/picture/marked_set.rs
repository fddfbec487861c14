//! Marks a cut or a witness in the view of a step, and adds up its terms.

use super::proof_terms::CutTerm;
use super::step_view::{ArcMark, StepView};
use crate::network::{Amount, ArcId, Network, NodeId};

impl StepView {
    /// Whether the marked set holds any node, or half of one.
    pub fn has_marked_set(&self) -> bool {
        self.nodes.iter().any(|node| node.is_inside || node.is_on_border)
    }

    /// Marks a set of nodes in place of any other, and the arcs that cross its border.
    pub fn enclose(&mut self, network: &Network, inside: &[NodeId]) {
        self.cut_terms.clear();
        for node in &mut self.nodes {
            node.is_inside = false;
        }
        for &node in inside {
            self.nodes[node].is_inside = true;
        }
        // A helper source stands on the side of the user's source, since its arc is no part of any cut.
        for arc in network.arcs.iter().skip(self.user_arc_count) {
            if self.is_added_node(arc.from) {
                self.nodes[arc.from].is_inside = self.nodes[arc.to].is_inside;
            }
        }
        for (arc, view) in network.arcs.iter().zip(&mut self.arcs) {
            if self.nodes[arc.from].is_inside != self.nodes[arc.to].is_inside {
                view.mark = ArcMark::Crossing;
            }
        }
    }

    /// Lists the terms of the enclosed set. They add up to the least that can leave a minimum's cut, to the most that
    /// can leave a maximum's, or to what a witness must take in and cannot let out.
    pub fn list_cut_terms(&mut self, network: &Network) {
        self.cut_terms.clear();
        for id in ArcId::all(self.user_arc_count) {
            let arc = &network.arcs[id];
            let leaves = self.nodes[arc.from].is_inside;
            if leaves == self.nodes[arc.to].is_inside {
                continue;
            }
            let is_subtracted = if self.is_witness { leaves } else { !leaves };
            let is_capacity = if self.is_witness || self.is_mirrored { leaves } else { !leaves };
            let bound = if is_capacity { arc.capacity } else { Some(arc.lower) };
            self.cut_terms.push(CutTerm { arc: id, bound, is_capacity, is_subtracted });
        }
    }

    /// The term of `arc`, if it has one. The terms are in the order of their arcs.
    pub fn cut_term(&self, arc: ArcId) -> Option<CutTerm> {
        let index = self.cut_terms.binary_search_by_key(&arc, |term| term.arc).ok()?;
        Some(self.cut_terms[index])
    }

    /// The bound of each term of an arc or a node, with whether it is subtracted.
    pub fn summands(&self) -> impl Iterator<Item = (Option<Amount>, bool)> {
        let of_arcs = self.cut_terms.iter().map(|term| (term.bound, term.is_subtracted));
        self.node_terms.iter().map(|term| (term.bound, term.is_subtracted)).chain(of_arcs)
    }

    /// The sum of the cut's terms, unless it is unlimited.
    pub fn cut_total(&self) -> Option<Amount> {
        let mut total = 0;
        for (bound, is_subtracted) in self.summands() {
            let bound = bound?.millionths();
            total += if is_subtracted { -bound } else { bound };
        }
        Amount::from_millionths(total)
    }
}
