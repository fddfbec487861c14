//! Judges whether a bound matters: whether changing it by one unit changes the value, or leaves no flow feasible.
//!
//! Tightening a bound does that just if every optimal flow is at that bound. Easing it can do so only then too, so it
//! decides only for a capacity of 0, which cannot be tightened.

use super::fault::FollowUpFault;
use super::judge::FollowUpJudge;
use crate::network::{Amount, ArcId};
use crate::solver::{Bound, Goal, InCuts};

impl FollowUpJudge {
    /// Gives `None` for an unlimited capacity.
    pub fn bound(&self, arc: ArcId, bound: Bound) -> Option<Amount> {
        match bound {
            Bound::Lower => Some(self.network.arcs[arc].lower),
            Bound::Capacity => self.network.arcs[arc].capacity,
        }
    }

    pub(super) fn is_at(&self, arc: ArcId, bound: Bound) -> bool {
        self.bound(arc, bound) == Some(self.flow(arc))
    }

    /// The kinds of bound that the learner knows of. The plain maximum flow problem has only capacities.
    pub fn kinds_of_bound(&self) -> &'static [Bound] {
        if self.facts.goal == Goal::Maximum && !self.network.has_lower_bounds() {
            &[Bound::Capacity]
        } else {
            &[Bound::Lower, Bound::Capacity]
        }
    }

    fn matters(&self, arc: ArcId, bound: Bound) -> bool {
        if !self.is_at(arc, bound) {
            return false;
        }
        if bound == Bound::Capacity && self.flow(arc) == Amount::ZERO {
            return self.facts.binding_bound(arc) == Some(bound);
        }
        if self.facts.in_cuts(arc) != InCuts::None {
            return true;
        }
        let range = self.facts.range_finder().range(arc);
        range.most == Some(range.least)
    }

    pub(super) fn check_bound(&self, arc: ArcId, bound: Bound) -> Result<(), FollowUpFault> {
        if self.matters(arc, bound) {
            Ok(())
        } else if self.bound(arc, bound).is_none() {
            Err(FollowUpFault::UnlimitedCapacity(arc))
        } else if self.facts.in_cuts(arc) == InCuts::None {
            Err(FollowUpFault::CrossesNoCut(arc))
        } else if self.is_at(arc, bound) {
            Err(FollowUpFault::ClosedArc(arc))
        } else {
            let other = if bound == Bound::Lower { Bound::Capacity } else { Bound::Lower };
            Err(FollowUpFault::CountsByOtherBound(arc, other))
        }
    }

    /// The plainest example: a bound whose easing betters the value, or else one that counts in an optimal cut.
    pub fn bound_that_matters(&self) -> Option<(ArcId, Bound)> {
        let kinds = self.kinds_of_bound();
        let mut bounds: Vec<(ArcId, Bound)> =
            self.network.arc_ids().flat_map(|arc| kinds.iter().map(move |&bound| (arc, bound))).collect();
        bounds.sort_by_key(|&(arc, bound)| {
            let is_zero = self.bound(arc, bound) == Some(Amount::ZERO);
            (self.facts.binding_bound(arc) != Some(bound), self.facts.in_cuts(arc) == InCuts::None, is_zero)
        });
        bounds.into_iter().find(|&(arc, bound)| self.matters(arc, bound))
    }
}
