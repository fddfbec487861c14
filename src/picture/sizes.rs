//! The sizes of pipes, beads and bars. The more arcs a network has, the finer they are.

use super::amount_scale::{AmountScale, HEADROOM};
use super::supply_scale::SupplyScale;
use crate::network::{Amount, Arc, Network};

/// Any flow at all is at least this wide, so that it never looks like none.
const LEAST_WIDTH: f64 = 1.8;
/// Room for more flow shows as at least this much of a pipe's width, and so does any flow in a pipe with no core.
const LEAST_MARGIN: f64 = 2.2;
/// Beside a dark core, the flow that can still be cancelled needs more than that to be seen.
const LEAST_MARGIN_BY_CORE: f64 = 3.0;
/// The gap between the beads of a deficit and its number.
pub const GAP_TO_NUMBER: f64 = 4.0;
/// A row holds this many beads, and there are up to two rows. A larger deficit is a bar.
pub const BEADS_IN_A_ROW: usize = 5;
pub const MOST_BEADS: usize = 2 * BEADS_IN_A_ROW;
/// The heights of a bar, as multiples of the distance between two beads.
const THIN_BAR: f64 = 1.2;
const THIN_BAR_AFTER_BEADS: f64 = 1.7;
const THICKEST_BAR: f64 = 2.3;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Sizes {
    pub scale: AmountScale,
    pub supplies: SupplyScale,
    /// The width of a pipe whose capacity is at the top of the scale.
    pub full_width: f64,
    /// The distance between the centres of neighbouring beads.
    pub bead_pitch: f64,
}

/// The widths of the three parts of a pipe.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct PipeWidths {
    pub capacity: f64,
    pub flow: f64,
    pub lower_bound: f64,
}

impl Sizes {
    pub fn of(network: &Network) -> Self {
        let (full_width, bead_pitch) = match network.arcs.len() {
            0..=12 => (22.0, 12.0),
            13..=18 => (17.0, 10.5),
            19..=32 => (14.0, 9.5),
            _ => (12.0, 9.5),
        };
        Self { scale: AmountScale::of(network), supplies: SupplyScale::of(network), full_width, bead_pitch }
    }

    /// The width of a band that stands for `amount`. `None` is unlimited.
    pub fn width(self, amount: Option<Amount>) -> f64 {
        match amount {
            Some(amount) => self.width_of_number(amount.to_f64()),
            None => self.full_width * (1.0 + HEADROOM),
        }
    }

    pub fn width_of_number(self, amount: f64) -> f64 {
        if amount > 0.0 { (self.full_width * self.scale.share(amount)).max(LEAST_WIDTH) } else { 0.0 }
    }

    /// The widths of `arc` while it carries `flow`. Two parts are equally wide only if their amounts are equal.
    pub fn pipe(self, arc: &Arc, flow: f64) -> PipeWidths {
        let lower = arc.lower.to_f64();
        let lower_bound = self.width_of_number(lower);
        if arc.capacity.is_some_and(|capacity| capacity <= arc.lower) {
            let capacity = self.width(arc.capacity);
            return PipeWidths { capacity, flow: capacity, lower_bound: capacity };
        }
        let least_flow = if lower > 0.0 { lower_bound + LEAST_MARGIN_BY_CORE } else { LEAST_MARGIN };
        let capacity = self.width(arc.capacity).max(least_flow + LEAST_MARGIN);
        let flow = if flow <= lower {
            self.width_of_number(flow)
        } else if arc.capacity.is_some_and(|capacity| flow >= capacity.to_f64()) {
            capacity
        } else {
            self.width_of_number(flow).max(least_flow).min(capacity - LEAST_MARGIN)
        };
        PipeWidths { capacity, flow, lower_bound }
    }

    /// Whether a deficit of this size is drawn as beads. If not, it is a bar.
    pub fn is_beads(self, size: f64) -> bool {
        self.scale.counts_units() && size <= MOST_BEADS as f64
    }

    /// The width of a full row of beads.
    pub fn bead_row_width(self) -> f64 {
        BEADS_IN_A_ROW as f64 * self.bead_pitch
    }

    /// The width that the beads or the bar need, of any deficit up to `bound`. `None` is unlimited.
    pub fn widest_deficit(self, bound: Option<Amount>) -> f64 {
        let size = bound.map_or(f64::INFINITY, Amount::to_f64);
        if self.is_beads(size) { self.bead_row_width().min(size * self.bead_pitch) } else { self.bar_length(size) }
    }

    /// The length of the bar for a deficit of this size. After beads, a bar starts as long as their row.
    pub fn bar_length(self, size: f64) -> f64 {
        let share = if self.scale.counts_units() {
            1.0 + HEADROOM * (1.0 - MOST_BEADS as f64 / size)
        } else {
            self.scale.share(size)
        };
        (self.bead_row_width() * share).max(2.0 * LEAST_WIDTH)
    }

    /// The height of that bar. A bar that has reached its full length grows thicker instead.
    pub fn bar_height(self, size: f64) -> f64 {
        // A bar that follows two rows of beads must not look smaller than they did.
        let (least, full_length) = if self.scale.counts_units() {
            (THIN_BAR_AFTER_BEADS, MOST_BEADS as f64)
        } else {
            (THIN_BAR, self.scale.top)
        };
        self.bead_pitch * (least * size / full_length).clamp(least, THICKEST_BAR)
    }
}
