//! Finds places for the texts that only one step has, and for which the geometry has kept no space.

use kurbo::{Rect, Size, Vec2};

use super::costs::{FixedShapes, TextKind, depth_in_disc};
use super::search::TextToPlace;
use super::spots;
use crate::picture::geometry::input::MOST_ARRANGED_WITH_CARE;
use crate::picture::geometry::positions::Geometry;
use crate::picture::geometry::text_box::TextBox;

/// The gap between a label and its note.
const NOTE_GAP: f64 = 1.5;
/// The sides of a label on which a note can lie, from best to worst.
const NOTE_SIDES: [(f64, f64); 8] =
    [(0.0, -1.0), (0.0, 1.0), (1.0, 0.0), (-1.0, 0.0), (0.5, -1.0), (-0.5, -1.0), (0.5, 1.0), (-0.5, 1.0)];

impl Geometry {
    /// The best place for a label of `size` on `edge`, clear of what is `taken`. In a small network it also keeps clear
    /// of the discs and of the other edges.
    pub fn place_extra_label(&self, edge: usize, size: Size, taken: &[Rect]) -> TextBox {
        let fixed_shapes = if self.routes.len() <= MOST_ARRANGED_WITH_CARE {
            FixedShapes::new(&self.discs, &self.routes, Some(self.bounds))
        } else {
            FixedShapes::new(&[], &[], Some(self.bounds))
        };
        let other_texts: Vec<TextBox> = taken.iter().copied().map(TextBox::plain).collect();
        let mut label = TextToPlace::new(TextKind::Label { edge }, spots::along_route(&self.routes[edge], size));
        label.choose_spot(&fixed_shapes, &other_texts)
    }

    /// A place for a note of `size` next to the `label` of `edge`, if there is one that is clear of the edge, of the
    /// discs and of what is `taken`.
    pub fn place_note(&self, edge: usize, label: Rect, size: Size, taken: &[Rect]) -> Option<Rect> {
        let distance = (label.size() + size).to_vec2() / 2.0 + Vec2::new(NOTE_GAP, NOTE_GAP);
        for (x, y) in NOTE_SIDES {
            let note = Rect::from_center_size(label.center() + Vec2::new(x * distance.x, y * distance.y), size);
            let is_clear = !self.routes[edge].runs_through(note)
                && !taken.iter().any(|other| other.overlaps(note.inset(1.0)))
                && self.discs.iter().all(|disc| depth_in_disc(note, disc) <= 0.0);
            if is_clear {
                return Some(note);
            }
        }
        None
    }
}
