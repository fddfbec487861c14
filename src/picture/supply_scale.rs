//! How large a supply or a demand is drawn: as one crate for each unit, or if any is too large for that, as a bar.

use kurbo::Size;

use crate::network::{Amount, Network};

/// The distance between the centres of neighbouring crates.
pub const CRATE_PITCH: f64 = 9.5;
/// A row holds this many crates, and there are up to two rows.
pub const CRATES_IN_A_ROW: f64 = 5.0;
const SHORTEST_BAR: f64 = 5.0;
const BAR_HEIGHT: f64 = 12.0;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct SupplyScale {
    largest: f64,
    pub has_crates: bool,
}

impl SupplyScale {
    pub fn of(network: &Network) -> Self {
        let sizes = network.nodes.iter().map(|node| node.terms.supply.to_f64().abs());
        let largest = sizes.clone().fold(0.0, f64::max);
        Self { largest, has_crates: largest <= 2.0 * CRATES_IN_A_ROW && sizes.map(f64::fract).all(|part| part == 0.0) }
    }

    /// The space that the crates or the bar of `supply` take. A demand is negative.
    pub fn size(self, supply: Amount) -> Size {
        let amount = supply.to_f64().abs();
        if self.has_crates {
            Size::new(amount.min(CRATES_IN_A_ROW), (amount / CRATES_IN_A_ROW).ceil()) * CRATE_PITCH
        } else {
            Size::new((CRATES_IN_A_ROW * CRATE_PITCH * amount / self.largest).max(SHORTEST_BAR), BAR_HEIGHT)
        }
    }
}
