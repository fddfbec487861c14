//! All that is worked out for the chosen arc or node. It stays the same while one of its bounds is dragged.

use super::axis::BoundAxis;
use super::bound::ItemBound;
use super::curve::BoundCurve;
use crate::error::Result;
use crate::network::Network;
use crate::solver::{Bound, Goal};

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BoundStudy {
    pub chosen: ItemBound,
    /// Both bounds share the axis, so that their sliders can be read against each other.
    pub axis: BoundAxis,
    /// The curves of the lower bound and of the capacity.
    curves: [BoundCurve; 2],
}

impl BoundStudy {
    /// While the item stays that of the `earlier` study, the axis can grow but does not shrink.
    pub fn of(network: &Network, chosen: ItemBound, goal: Goal, earlier: Option<Self>) -> Result<Self> {
        let chosen = chosen.or_capacity(network);
        let curve_of = |bound| BoundCurve::of(network, ItemBound { bound, ..chosen }, goal);
        let curves = [curve_of(Bound::Lower)?, curve_of(Bound::Capacity)?];
        let mut axis = BoundAxis::of(network, chosen.item, curves);
        if let Some(earlier) = earlier
            && earlier.chosen.item == chosen.item
        {
            axis = axis.joined_with(earlier.axis);
        }
        Ok(Self { chosen, axis, curves })
    }

    /// The curve of the chosen bound.
    pub fn curve(&self) -> BoundCurve {
        let [of_lower, of_capacity] = self.curves;
        match self.chosen.bound {
            Bound::Lower => of_lower,
            Bound::Capacity => of_capacity,
        }
    }
}
