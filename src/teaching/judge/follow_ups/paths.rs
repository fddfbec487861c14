//! Judges a split of the flow into paths, one path at a time.
//!
//! A path is given by its nodes, so it may draw on all the parallel arcs between two of them. Whatever is taken, the
//! rest is a flow, and has a path for as long as it has a value. So no right path can spoil the split.

use std::collections::VecDeque;

use super::fault::FollowUpFault;
use super::judge::FollowUpJudge;
use crate::network::{Amount, ArcId, NodeId};
use crate::teaching::wording::Sum;

impl FollowUpJudge {
    pub fn arcs_from(&self, node: NodeId) -> impl Iterator<Item = ArcId> {
        let crossings = self.facts.graph.crossings_from(node).iter();
        crossings.filter(|crossing| crossing.is_along).map(|crossing| crossing.arc)
    }

    pub fn arcs_between(&self, from: NodeId, to: NodeId) -> impl Iterator<Item = ArcId> {
        self.arcs_from(from).filter(move |&arc| self.network.arcs[arc].to == to)
    }

    /// What is left on each of the arcs from one node to another.
    pub fn left_between(&self, from: NodeId, to: NodeId) -> Sum {
        Sum(self.arcs_between(from, to).map(|arc| Some(self.unrouted[arc])).collect())
    }

    fn millionths_between(&self, from: NodeId, to: NodeId) -> i128 {
        self.left_between(from, to).total().unwrap_or_default()
    }

    /// Checks that a path with these `stops`, of which there is at least one, can go on to `next`.
    pub fn check_next_stop(&self, stops: &[NodeId], next: NodeId) -> Result<(), FollowUpFault> {
        let from = stops[stops.len() - 1];
        if stops.contains(&next) {
            Err(FollowUpFault::RepeatedNode(next))
        } else if self.arcs_between(from, next).next().is_none() {
            Err(FollowUpFault::NoArc { from, to: next })
        } else if self.millionths_between(from, next) == 0 {
            Err(FollowUpFault::TooLittleLeft { from, to: next })
        } else {
            Ok(())
        }
    }

    pub(super) fn take_path(&mut self, stops: &[NodeId], amount: Amount) -> Result<(), FollowUpFault> {
        if stops.first() != Some(&self.source()) || stops.last() != Some(&self.sink()) {
            return Err(FollowUpFault::NotFromSourceToSink);
        }
        for place in 1..stops.len() {
            self.check_next_stop(&stops[..place], stops[place])?;
        }
        if amount <= Amount::ZERO {
            return Err(FollowUpFault::AmountNotPositive);
        }
        if let Some(hop) = stops.windows(2).find(|hop| self.millionths_between(hop[0], hop[1]) < amount.millionths()) {
            return Err(FollowUpFault::TooLittleLeft { from: hop[0], to: hop[1] });
        }
        if amount > self.value_left {
            return Err(FollowUpFault::MoreThanTheValue);
        }
        let mut left: Vec<i128> = self.unrouted.iter().map(|amount| amount.millionths()).collect();
        self.take_strands(stops, amount, &mut left);
        let unrouted = left.into_iter().map(exact_amount).collect::<Result<_, _>>()?;
        self.value_left = exact_amount(self.value_left.millionths() - amount.millionths())?;
        self.unrouted = unrouted;
        Ok(())
    }

    /// Takes a path off the millionths that are `left` on the arcs, which must suffice. Gives the arcs and the
    /// millionths of each strand. There is just one, unless no single one of some parallel arcs has enough left.
    pub fn take_strands(&self, stops: &[NodeId], amount: Amount, left: &mut [i128]) -> Vec<(Vec<ArcId>, i128)> {
        let mut strands = Vec::new();
        let mut wanted = amount.millionths();
        while wanted > 0 {
            // The arc that fits best is the one that the learner most likely means.
            let misfit = |arc: &ArcId| (left[arc.index()] < wanted, (left[arc.index()] - wanted).abs());
            let has_flow_left = |arc: &ArcId| left[arc.index()] > 0;
            let best_arc = |hop: &[NodeId]| self.arcs_between(hop[0], hop[1]).filter(has_flow_left).min_by_key(misfit);
            let arcs: Vec<ArcId> = stops.windows(2).filter_map(best_arc).collect();
            let taken = arcs.iter().map(|arc| left[arc.index()]).fold(wanted, i128::min);
            for arc in &arcs {
                left[arc.index()] -= taken;
            }
            wanted -= taken;
            strands.push((arcs, taken));
        }
        strands
    }

    /// The most that a path with these `stops` can still carry.
    pub fn most_along(&self, stops: &[NodeId]) -> Amount {
        let left_on_hops = stops.windows(2).map(|hop| self.millionths_between(hop[0], hop[1]));
        Amount::from_millionths(left_on_hops.fold(self.value_left.millionths(), i128::min)).unwrap_or(self.value_left)
    }

    /// A shortest path from the source to the sink, over arcs that have flow left.
    pub(super) fn path_with_flow_left(&self) -> Option<Vec<NodeId>> {
        let mut reached_from = vec![None; self.network.nodes.len()];
        let mut waiting = VecDeque::from([self.source()]);
        while let Some(node) = waiting.pop_front() {
            for arc in self.arcs_from(node).filter(|&arc| self.unrouted[arc] > Amount::ZERO) {
                let next = self.network.arcs[arc].to;
                if next != self.source() && reached_from[next].is_none() {
                    reached_from[next] = Some(node);
                    waiting.push_back(next);
                }
            }
        }
        let mut stops: Vec<NodeId> = std::iter::successors(Some(self.sink()), |&node| reached_from[node]).collect();
        stops.reverse();
        if stops.len() > 1 { Some(stops) } else { None }
    }
}

fn exact_amount(millionths: i128) -> Result<Amount, FollowUpFault> {
    Amount::from_millionths(millionths).ok_or(FollowUpFault::TooManyDigits)
}
