//! The amounts that the plot and the sliders offer for the bounds of one arc.

use super::bound::{Millionths, ONE, bounds_of};
use super::curve::{BoundCurve, CurveShape};
use crate::network::{Item, Network};

/// An axis has room for at least this many units, before its margin.
const LEAST_REACH: Millionths = 4;
const MOST_STEPS: Millionths = 200;
/// A capacity that is this many times all else on the axis only stands in for "unlimited", and is left off it.
const HUGE_FACTOR: Millionths = 10;
/// An axis ends at one of these, times a power of ten.
const ROUND_ENDS: [Millionths; 9] = [10, 12, 15, 20, 25, 30, 40, 50, 80];

/// The amounts from 0 to `end`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct BoundAxis {
    pub end: Millionths,
    /// The smallest decimal unit of the network.
    unit: Millionths,
}

impl BoundAxis {
    /// An axis with room for the bounds of `item` and all that happens in their `curves`, and for a little more.
    pub fn of(network: &Network, item: Item, curves: [BoundCurve; 2]) -> Self {
        let unit = smallest_unit(network);
        let (lower, capacity) = bounds_of(network, item);
        let [of_lower, of_capacity] = curves;
        let mut reach = LEAST_REACH * unit;
        for amount in of_capacity.landmarks().chain(of_lower.corner()).chain([lower]) {
            reach = reach.max(amount);
        }
        let huge = HUGE_FACTOR * reach;
        let does_capacity_always_count = matches!(of_capacity.shape, CurveShape::Slope { .. });
        for amount in of_lower.limit.into_iter().chain(capacity) {
            if amount <= huge || does_capacity_always_count {
                reach = reach.max(amount);
            }
        }
        Self { end: round_end(reach + (2 * unit).max(reach / 4), unit), unit }
    }

    /// An axis that offers all that this one and `other` do.
    pub fn joined_with(self, other: Self) -> Self {
        Self { end: self.end.max(other.end), unit: self.unit.min(other.unit) }
    }

    /// By how much one press of an arrow key changes a bound.
    pub fn step(self) -> Millionths {
        let mut step = self.unit;
        while self.end / step > MOST_STEPS {
            step *= 10;
        }
        step
    }

    pub fn step_count(self) -> usize {
        (self.end / self.step()) as usize
    }

    /// Where `amount` is on the axis, from 0 to 1. What is past the end, or unlimited, is at the end.
    pub fn share(self, amount: Option<Millionths>) -> f64 {
        amount.map_or(1.0, |amount| (amount as f64 / self.end as f64).min(1.0))
    }

    /// The whole step that is nearest to the place `share` of the axis, or one of the `landmarks` if that is as near.
    pub fn amount_at(self, share: f64, landmarks: impl Iterator<Item = Millionths>) -> Millionths {
        let step = self.step();
        let exact = (share.clamp(0.0, 1.0) * self.end as f64) as Millionths;
        let rounded = (exact + step / 2) / step * step;
        landmarks.chain([rounded]).min_by_key(|amount| (amount - exact).abs()).unwrap_or(rounded)
    }
}

fn smallest_unit(network: &Network) -> Millionths {
    let of_arcs = network.arcs.iter().flat_map(|arc| [Some(arc.lower), arc.capacity]);
    let of_nodes =
        network.nodes.iter().flat_map(|node| [Some(node.terms.supply), Some(node.terms.lower), node.terms.capacity]);
    let bounds = of_arcs.chain(of_nodes).flatten();
    ONE / Millionths::from(bounds.map(|bound| bound.scale().factor()).max().unwrap_or(1))
}

/// The first round number of `unit`s that is at least `least`.
fn round_end(least: Millionths, unit: Millionths) -> Millionths {
    if least <= ROUND_ENDS[0] * unit {
        return (least + unit - 1) / unit * unit;
    }
    let mut power = unit;
    loop {
        if let Some(end) = ROUND_ENDS.iter().map(|end| end * power).find(|&end| end >= least) {
            return end;
        }
        power *= 10;
    }
}
