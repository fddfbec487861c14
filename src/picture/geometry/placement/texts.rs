//! Places all the captions, tags and labels of a geometry.

use kurbo::Rect;

use super::costs::{self, FixedShapes, TextKind};
use super::search::{self, TextToPlace};
use super::spots::{self, Spot, VerticalSide};
use crate::picture::geometry::disc::{Disc, NamePlace};
use crate::picture::geometry::positions::Geometry;
use crate::picture::geometry::route::Route;
use crate::picture::geometry::text_box::TextBox;

/// How far the frame is widened around a node that has been dragged out of it.
const SPACE_AROUND_STRAY_NODE: f64 = 60.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum MovableTexts {
    All,
    /// The nodes' captions and tags stay where they are.
    LabelsOnly,
}

/// How well the texts have been placed.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Crowding {
    /// The number of texts that cover another text or a disc.
    pub overlaps: usize,
    /// The number of labels that are far from their arcs, lie on other arcs or on arrowheads, or have to point to their
    /// pipes.
    pub awkward_labels: usize,
}

impl Crowding {
    pub const NONE: Self = Self { overlaps: 0, awkward_labels: 0 };
}

pub fn place_texts(geometry: &mut Geometry, movable: MovableTexts) -> Crowding {
    let mut texts = texts_to_place(geometry, movable);
    let fixed_shapes = FixedShapes::new(&geometry.discs, &geometry.routes, widened_frame(geometry));
    let boxes = search::settle(&mut texts, &fixed_shapes);
    for (text, &text_box) in texts.iter().zip(&boxes) {
        match text.kind {
            TextKind::Caption { node } => geometry.discs[node].name = NamePlace::Beside(text_box.rect),
            TextKind::Tag { node } => geometry.discs[node].tag = text_box.rect,
            TextKind::Label { edge } => geometry.routes[edge].label = text_box,
        }
    }
    add_missing_pointers(&mut geometry.routes);
    let has_pipes = geometry.routes.iter().any(|route| route.half_width > 0.0);
    crowding(&texts, &boxes, has_pipes)
}

/// Gives a pointer to each label that has had to take a place where another pipe is nearer than its own.
fn add_missing_pointers(routes: &mut [Route]) {
    for edge in 0..routes.len() {
        let own = &routes[edge];
        let gap = |route: &Route| route.distance(own.label.rect.center()) - route.half_width;
        let own_gap = gap(own);
        let is_beside_pipe = own.half_width > 0.0 && own_gap > 0.0;
        let is_near = |other: &&Route| other.bounds().inset(own_gap + other.half_width).overlaps(own.label.rect);
        if is_beside_pipe && routes.iter().filter(is_near).any(|other| gap(other) < own_gap) {
            routes[edge].label.has_pointer = true;
        }
    }
}

/// The geometry's frame, widened around any node that has been dragged out of it.
fn widened_frame(geometry: &Geometry) -> Option<Rect> {
    let mut frame = geometry.scaling.frame?;
    for disc in &geometry.discs {
        if !frame.contains_rect(disc.bounds().inset(-2.0)) {
            frame = frame.union(disc.bounds().inset(SPACE_AROUND_STRAY_NODE));
        }
    }
    Some(frame)
}

/// All the texts, in the order in which they choose their spots: captions, then tags, then labels.
fn texts_to_place(geometry: &Geometry, movable: MovableTexts) -> Vec<TextToPlace> {
    let middle = geometry.scaling.frame.unwrap_or_else(|| geometry.bounds_without_texts()).center();
    let mut texts = Vec::new();
    for (node, disc) in geometry.discs.iter().enumerate() {
        if let Some(caption) = disc.caption() {
            texts.push(TextToPlace::new(TextKind::Caption { node }, node_text_spots(disc, caption, middle.y, movable)));
        }
    }
    for (node, disc) in geometry.discs.iter().enumerate() {
        if disc.has_tag() {
            texts.push(TextToPlace::new(TextKind::Tag { node }, node_text_spots(disc, disc.tag, middle.y, movable)));
        }
    }
    for (edge, route) in geometry.routes.iter().enumerate().filter(|(_, route)| route.has_label()) {
        texts.push(TextToPlace::new(
            TextKind::Label { edge },
            spots::along_route(route, route.label.rect.size(), middle),
        ));
    }
    texts
}

/// The spots for a node's text, which is at `rect` so far. It prefers the side away from the middle of the picture.
fn node_text_spots(disc: &Disc, rect: Rect, middle_y: f64, movable: MovableTexts) -> Vec<Spot> {
    if movable == MovableTexts::LabelsOnly {
        return vec![Spot { text_box: TextBox::plain(rect), cost: 0.0 }];
    }
    let outer_side = if disc.centre.y > middle_y + 1.0 { VerticalSide::Below } else { VerticalSide::Above };
    spots::around_disc(disc, rect.size(), outer_side)
}

/// Judges the boxes that the texts have chosen. Where two texts overlap, only the later one counts.
fn crowding(texts: &[TextToPlace], boxes: &[TextBox], has_pipes: bool) -> Crowding {
    let mut crowding = Crowding::NONE;
    for (index, text) in texts.iter().enumerate() {
        let cost = text.cost_alone() + costs::among_texts(boxes[index], &boxes[..index]);
        if cost >= costs::OVERLAP {
            crowding.overlaps += 1;
        }
        let points_to_pipe = has_pipes && boxes[index].has_pointer;
        if text.kind.is_label() && (points_to_pipe || cost >= costs::LABEL_ON_OTHER_ARC) {
            crowding.awkward_labels += 1;
        }
    }
    crowding
}
