//! How large an amount is drawn. The scale depends on the network alone, so one scale serves a whole run.

use crate::network::{Amount, Network, NodeTerms};

/// The largest amount is drawn at most this many times as large as the smallest. A wider range is compressed.
const MOST_CONTRAST: f64 = 20.0;
/// A capacity that is this many times the next smaller one only stands in for "unlimited", and does not set the scale.
const HUGE_STEP: f64 = 100.0;
/// A step of this size is enough, if the smaller capacities can then be drawn in proportion.
const LARGE_STEP: f64 = 10.0;
/// However far an amount is above the top of the scale, it is drawn at most this much larger.
pub const HEADROOM: f64 = 0.2;
/// Deficits are counted out in beads if the capacities are whole numbers up to this.
const LARGEST_COUNTED_CAPACITY: f64 = 20.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct AmountScale {
    /// The amount that is drawn at full size: the largest capacity that is not huge.
    pub top: f64,
    /// A size is in proportion to this power of its amount. It is 1 unless the range has to be compressed.
    pub exponent: f64,
    is_in_whole_units: bool,
}

impl Default for AmountScale {
    fn default() -> Self {
        Self { top: 1.0, exponent: 1.0, is_in_whole_units: true }
    }
}

impl AmountScale {
    pub fn of(network: &Network) -> Self {
        let mut capacities = Vec::new();
        let mut forced_or_given = Vec::new();
        for arc in &network.arcs {
            capacities.extend(arc.capacity.map(Amount::to_f64));
            forced_or_given.push(arc.lower.to_f64());
            forced_or_given.extend(arc.flow.map(Amount::to_f64));
        }
        for node in &network.nodes {
            forced_or_given.extend(node.terms.amounts().map(Amount::to_f64));
        }
        capacities.retain(|&capacity| capacity > 0.0);
        forced_or_given.retain(|&amount| amount > 0.0);
        let amounts = || capacities.iter().chain(&forced_or_given).copied();
        let Some(least) = amounts().reduce(f64::min) else { return Self::default() };

        let largest_lower_bound = network.arcs.iter().map(|arc| arc.lower.to_f64()).fold(0.0, f64::max);
        let top = match largest_usual(&capacities) {
            Some(capacity) => capacity.max(largest_lower_bound),
            // No arc has a capacity, so the flow is likely to be a few times what the lower bounds force.
            None => amounts().fold(2.0 * largest_lower_bound, f64::max),
        };
        let exponent = if top > MOST_CONTRAST * least { MOST_CONTRAST.ln() / (top / least).ln() } else { 1.0 };
        Self { top, exponent, is_in_whole_units: amounts().all(|amount| amount.fract() == 0.0) }
    }

    /// The size of `amount` as a share of the full size. It grows with the amount, and stays below `1 + HEADROOM`.
    pub fn share(self, amount: f64) -> f64 {
        if amount <= 0.0 {
            0.0
        } else if amount > self.top {
            1.0 + HEADROOM * (1.0 - self.top / amount)
        } else if self.exponent == 1.0 {
            amount / self.top
        } else {
            (amount / self.top).powf(self.exponent)
        }
    }

    /// Whether `capacity` is unlimited, or too large to be drawn to scale.
    pub fn is_beyond(self, capacity: Option<Amount>) -> bool {
        capacity.is_none_or(|capacity| capacity.to_f64() > self.top)
    }

    /// Whether the amounts are small whole numbers, so that a deficit can be drawn as one bead for each unit.
    pub fn counts_units(self) -> bool {
        self.is_in_whole_units && self.top <= LARGEST_COUNTED_CAPACITY
    }
}

impl NodeTerms {
    /// The sizes of the supply or the demand, and of the bounds.
    pub(super) fn amounts(self) -> impl Iterator<Item = Amount> {
        [self.supply.magnitude(), self.lower].into_iter().chain(self.capacity)
    }
}

/// The largest of the `capacities` that is not huge. At most half of them can count as huge.
fn largest_usual(capacities: &[f64]) -> Option<f64> {
    let mut sorted = capacities.to_vec();
    sorted.sort_unstable_by(f64::total_cmp);
    let upper_half = &sorted[sorted.len().saturating_sub(1) / 2..];
    for pair in upper_half.windows(2) {
        let are_smaller_ones_close = pair[0] <= MOST_CONTRAST * sorted[0];
        let step = if are_smaller_ones_close { LARGE_STEP } else { HUGE_STEP };
        if pair[1] >= step * pair[0] {
            return Some(pair[0]);
        }
    }
    sorted.last().copied()
}
