//! The search for a cheap spot for every text.

use kurbo::Rect;

use super::costs::{self, FixedShapes, TextKind};
use super::spots::Spot;
use crate::picture::geometry::text_box::TextBox;

/// Each text gets at most this many turns to choose a spot.
const MOST_ROUNDS: usize = 6;
/// A text that has no spot is here, where it is in nothing's way.
const FAR_AWAY: Rect = Rect::new(1e300, 1e300, 1e300, 1e300);

/// Lets each text in turn take its cheapest spot, until none wants to move. Gives the box that each has taken.
pub fn settle(texts: &mut [TextToPlace], fixed_shapes: &FixedShapes) -> Vec<TextBox> {
    let mut boxes = vec![TextBox::plain(FAR_AWAY); texts.len()];
    for _ in 0..MOST_ROUNDS {
        let before = boxes.clone();
        for (index, text) in texts.iter_mut().enumerate() {
            // The text is lifted first, so that it is not in its own way.
            boxes[index] = TextBox::plain(FAR_AWAY);
            boxes[index] = text.choose_spot(fixed_shapes, &boxes);
        }
        if boxes == before {
            break;
        }
    }
    boxes
}

pub struct TextToPlace {
    pub kind: TextKind,
    /// The spots that the text can take, the cheapest first.
    spots: Vec<Spot>,
    /// What the fixed shapes add to the cost of each spot that has been tried. Most texts try only their first.
    covering_costs: Vec<f64>,
    /// The index of the spot that the text has chosen.
    chosen: usize,
}

impl TextToPlace {
    pub fn new(kind: TextKind, mut spots: Vec<Spot>) -> Self {
        spots.sort_by(|one, other| one.cost.total_cmp(&other.cost));
        Self { kind, spots, covering_costs: Vec::new(), chosen: 0 }
    }

    /// The cost of the chosen spot, if there were no other texts.
    pub fn cost_alone(&self) -> f64 {
        self.spots[self.chosen].cost + self.covering_costs[self.chosen]
    }

    /// Chooses the spot that is cheapest among the fixed shapes and the `other_texts`.
    pub fn choose_spot(&mut self, fixed_shapes: &FixedShapes, other_texts: &[TextBox]) -> TextBox {
        let mut least_cost = f64::INFINITY;
        for (index, spot) in self.spots.iter().enumerate() {
            if spot.cost >= least_cost {
                // The spots are sorted, and costs only add up, so no later spot can be cheaper.
                break;
            }
            if index == self.covering_costs.len() {
                self.covering_costs.push(fixed_shapes.cost(spot.text_box, self.kind));
            }
            let cost_alone = spot.cost + self.covering_costs[index];
            if cost_alone >= least_cost {
                continue;
            }
            let cost = cost_alone + costs::among_texts(spot.text_box, other_texts);
            if cost < least_cost {
                least_cost = cost;
                self.chosen = index;
            }
        }
        self.spots[self.chosen].text_box
    }
}
