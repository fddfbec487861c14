//! The two texts that belong to the region of a cut or a witness as a whole: its name, and the sum of its terms.

use kurbo::{Point, Rect, Size, Vec2};

use super::builder::{DetailLevel, SceneBuilder};
use super::cut_sum::{SumCaption, letter_of_set};
use super::tag_places::{TagPlace, distance_to};
use crate::picture::geometry::{Disc, TextBox};
use crate::picture::region::CutRegion;
use crate::picture::scene::{Stroke, TextStyle};

const NAME_TYPE: f64 = 25.0;
const NAME_BOX: Size = Size::new(19.0, 21.0);
/// The width of the line that ties the sum to the outline.
const STEM_WIDTH: f64 = 1.8;
/// That line may be this much longer than the shortest.
const STEM_TOLERANCE: f64 = 0.5;
/// A line that is shorter than this is hard to see.
const SHORTEST_CLEAR_STEM: f64 = 9.0;
/// A caption is tried by up to this many points of the outline, at each of these gaps from it.
const MOST_ANCHORS: usize = 64;
const GAPS: [f64; 5] = [11.0, 20.0, 36.0, 64.0, 110.0];
/// A caption that is nearer to the outline than this lies on it.
const LEAST_GAP: f64 = 5.0;
/// The gap that a caption keeps from the edges of the canvas, in pixels.
const CANVAS_MARGIN: f64 = 7.0;
/// A caption has a place of its own if no other text or disc is this near, nor the outline that encloses it.
const ELBOW_ROOM: f64 = 12.0;

// What a place costs. Covering an edge costs 1.
const COST_PER_GAP: f64 = 0.006;
const COST_OF_CROWDING: f64 = 0.3;
const COST_PER_DISTANCE: f64 = 0.0003;
const COST_OF_LYING_ON_THE_OUTLINE: f64 = 0.5;
const COST_OF_THE_OTHER_SIDE: f64 = 0.4;
/// An export grows to hold a caption beyond the network, which would make the picture jump between two slides.
const COST_OF_ENLARGING_AN_EXPORT: f64 = 0.6;

/// Where a caption would best lie.
struct CaptionWish {
    size: Size,
    near: Point,
    is_inside: bool,
    /// The sum has a ground of its own, so it may lie on the outline. Otherwise a line ties it to the outline.
    is_sum: bool,
}

impl SceneBuilder<'_> {
    pub fn draw_captions(&mut self, region: &CutRegion, edges: &[usize]) {
        // Hairlines are too many to avoid, and too faint to matter, unless they are marked.
        let is_prominent = |&edge: &usize| self.detail >= DetailLevel::Names || self.mark_ink(edge).is_some();
        let edges: Vec<usize> = edges.iter().copied().filter(is_prominent).collect();
        let sum = self.best_sum(region, &edges);
        if let Some((caption, place)) = &sum {
            self.draw_sum(caption, *place);
        }
        // The sum names the set, so a second letter is of use only where it marks the inside.
        if let Some(rect) = self.place_for_name(region, &edges)
            && (sum.is_none() || region.contains(rect.center()))
        {
            let style = TextStyle::new(NAME_TYPE * self.readable_scale(), self.marked_set_ink()).variable();
            self.scene.text(rect.center(), letter_of_set(&self.diagram.step_view), style);
            self.node_texts.push(rect);
            self.scene.bounds = self.scene.bounds.union(rect);
        }
    }

    /// Draws the sum of a set that has no outline to be tied to, as near to the top of the picture's middle as it can.
    pub fn draw_sum_without_region(&mut self, edges: &[usize]) {
        let Some(caption) = SumCaption::forms(&self.diagram.step_view).into_iter().next() else { return };
        let scale = self.readable_scale();
        let size = caption.size() * scale;
        let bounds = self.diagram.geometry.bounds;
        let wanted = Point::new(bounds.center().x, bounds.y0 + size.height / 2.0);
        let mut places = Vec::new();
        for row in -1..=(bounds.height() / size.height) as i32 {
            for column in -4..=4 {
                let offset = Vec2::new(f64::from(column) * bounds.width() / 10.0, f64::from(row) * size.height);
                let rect = self.moved_onto_canvas(Rect::from_center_size(wanted + offset, size));
                places.push(TagPlace { text_box: TextBox::plain(rect), cost: offset.length() * COST_PER_DISTANCE });
            }
        }
        if let Some(TagPlace { text_box: TextBox { rect, .. }, .. }) = self.cheapest_place(&places, edges) {
            let ink = self.marked_set_ink();
            caption.draw(&mut self.scene, rect, scale, ink);
            self.scene.bounds = self.scene.bounds.union(rect.inset(LEAST_GAP));
        }
    }

    /// A place for the letter of the set, if there is one in the top left of the region.
    fn place_for_name(&self, region: &CutRegion, edges: &[usize]) -> Option<Rect> {
        let wish = CaptionWish {
            size: NAME_BOX * self.readable_scale(),
            near: region.bounds().origin(),
            // Among the hairlines of a large network, the letter would be lost.
            is_inside: self.detail >= DetailLevel::Names,
            is_sum: false,
        };
        self.place_for_caption(&wish, region, edges).map(|place| place.text_box.rect)
    }

    /// The form of the sum that goes best beside the region, if it can above its middle, and its place.
    fn best_sum(&self, region: &CutRegion, edges: &[usize]) -> Option<(SumCaption, TextBox)> {
        let near = Point::new(region.bounds().center().x, region.bounds().y0);
        let mut best = None;
        let mut least_cost = f64::INFINITY;
        for caption in SumCaption::forms(&self.diagram.step_view) {
            let size = caption.size() * self.readable_scale();
            let wish = CaptionWish { size, near, is_inside: false, is_sum: true };
            if caption.cost < least_cost
                && let Some(place) = self.place_for_caption(&wish, region, edges)
                && caption.cost + place.cost < least_cost
            {
                least_cost = caption.cost + place.cost;
                best = Some((caption, place.text_box));
            }
        }
        best
    }

    fn draw_sum(&mut self, caption: &SumCaption, place: TextBox) {
        let ink = self.marked_set_ink();
        let scale = self.readable_scale();
        self.scene.line(place.pointer_root(), place.target, Stroke::solid(ink, self.visible_width(STEM_WIDTH)));
        caption.draw(&mut self.scene, place.rect, scale, ink);
        self.node_texts.push(place.rect);
        self.scene.bounds = self.scene.bounds.union(place.rect.inset(LEAST_GAP));
    }

    /// The best place that covers no text and no disc.
    fn place_for_caption(&self, wish: &CaptionWish, region: &CutRegion, edges: &[usize]) -> Option<TagPlace> {
        let scale = self.readable_scale();
        let outline = region.loops.concat();
        let mut places = Vec::new();
        for &anchor in outline.iter().step_by(outline.len() / MOST_ANCHORS + 1) {
            for gap in GAPS {
                for rect in boxes_around(anchor, wish.size, gap * scale) {
                    places.extend(self.weigh_place(wish, self.moved_onto_canvas(rect), anchor, region));
                }
            }
        }
        // With the cheapest first, most of the others need not be looked at.
        places.sort_by(|one, other| one.cost.total_cmp(&other.cost));
        self.cheapest_place(&places, edges)
    }

    /// What speaks against a caption in `rect`, which was tried for `anchor`. The letter cannot go by the outline.
    fn weigh_place(&self, wish: &CaptionWish, rect: Rect, anchor: Point, region: &CutRegion) -> Option<TagPlace> {
        let scale = self.readable_scale();
        let mut target = anchor;
        let mut gap = distance_to(rect, anchor);
        for &point in region.loops.iter().flatten() {
            // A stem takes the shortest way to the outline, so that it does not run alongside it.
            if rect.inset(gap).contains(point) && distance_to(rect, point) < gap - STEM_TOLERANCE {
                target = point;
                gap = distance_to(rect, point);
            }
        }
        let mut cost = (gap * COST_PER_GAP + rect.center().distance(wish.near) * COST_PER_DISTANCE) / scale;
        if gap < LEAST_GAP * scale {
            if !wish.is_sum {
                return None;
            }
            cost += COST_OF_LYING_ON_THE_OUTLINE;
        }
        let is_inside = region.contains(rect.center());
        if is_inside != wish.is_inside {
            cost += COST_OF_THE_OTHER_SIDE;
        }
        let elbow_room = ELBOW_ROOM * scale;
        let is_by_a_text = self.node_texts.iter().any(|text| text.overlaps(rect.inset(elbow_room)));
        let is_near = |disc: &Disc| distance_to(rect, disc.centre) < disc.radius + elbow_room;
        let is_by_a_disc = self.detail >= DetailLevel::Names && self.diagram.geometry.discs.iter().any(is_near);
        let is_by_the_outline = gap < if is_inside { elbow_room } else { SHORTEST_CLEAR_STEM * scale };
        if is_by_a_text || is_by_a_disc || is_by_the_outline {
            cost += COST_OF_CROWDING;
        }
        if self.options.visible.is_none() && !self.scene.bounds.contains_rect(rect.inset(LEAST_GAP)) {
            cost += COST_OF_ENLARGING_AN_EXPORT;
        }
        Some(TagPlace { text_box: TextBox { rect, target, has_pointer: wish.is_sum }, cost })
    }

    /// Keeps `rect` on a canvas that shows the whole network. In any other view, it stays with the network.
    fn moved_onto_canvas(&self, rect: Rect) -> Rect {
        let network = self.diagram.geometry.bounds;
        let room = match self.options.visible {
            Some(visible) if visible.contains_rect(network) => visible.inset(-self.pixels(CANVAS_MARGIN)),
            _ => network.inflate(0.0, 2.0 * rect.height()),
        };
        let x = rect.x0.min(room.x1 - rect.width()).max(room.x0);
        let y = rect.y0.min(room.y1 - rect.height()).max(room.y0);
        rect.with_origin((x, y))
    }
}

/// The boxes of `size` that lie `gap` above, below, left and right of `anchor`.
fn boxes_around(anchor: Point, size: Size, gap: f64) -> [Rect; 4] {
    let across = Vec2::new(size.width / 2.0 + gap, 0.0);
    let down = Vec2::new(0.0, size.height / 2.0 + gap);
    [-down, down, -across, across].map(|offset| Rect::from_center_size(anchor + offset, size))
}
