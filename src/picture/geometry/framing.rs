//! Stretches a drawing to fill the room that it has, so that its text need not shrink.

use kurbo::{Point, Rect, Size, Vec2};

use super::placement::{self, Crowding};
use super::{Geometry, RADIUS, Sketch};

/// One direction is stretched by at most this many times as much as the other.
const MOST_DISTORTION: f64 = 2.4;
/// Room for tags beyond the outermost discs, both sides together.
const SLACK: Size = Size::new(8.0, 36.0);
/// The least distance between two nodes that leaves room for an arrow, and for a brief label on it.
const LEAST_DISTANCE: f64 = 2.0 * RADIUS + 26.0;
/// Rather than keep brief labels, a picture is drawn small once it outgrows its room by more than this factor.
const MOST_OVERFLOW: f64 = 1.35;

/// How a drawing's positions become a picture's.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Spread {
    pub stretch: Vec2,
    /// What the texts should keep within.
    pub frame: Option<Rect>,
    /// Whether there is room for only one number on each arc.
    pub is_brief: bool,
}

impl Default for Spread {
    fn default() -> Self {
        Self { stretch: Vec2::new(1.0, 1.0), frame: None, is_brief: false }
    }
}

impl Spread {
    pub fn to_picture(self, in_drawing: Point) -> Point {
        Point::new(in_drawing.x * self.stretch.x, in_drawing.y * self.stretch.y)
    }

    pub fn to_drawing(self, in_picture: Point) -> Point {
        Point::new(in_picture.x / self.stretch.x, in_picture.y / self.stretch.y)
    }
}

/// What a picture has to fit.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Room {
    /// Nothing: it is spread as before, so that it holds still under the user's hand.
    Kept(Spread),
    /// A canvas of this size, when the type is as small as it should get.
    Canvas(Size),
    /// Paper, where no label is ever left out.
    Paper,
}

impl Room {
    /// A canvas of `size`, in the picture's units.
    pub const fn canvas(size: Size) -> Self {
        Self::Canvas(size)
    }

    const PAPER: Size = Size::new(760.0, 520.0);
}

/// The first of these in which all the text finds a place: the drawing as it is; stretched; stretched, with brief
/// labels. Failing those, the picture is larger than its room, and is shown small.
pub fn frame(sketch: &Sketch, room: Room) -> Geometry {
    let size = match room {
        Room::Kept(spread) => return placed(sketch, spread).0,
        _ if !sketch.deserves_care() => return Geometry::unplaced(sketch, Spread::default()),
        Room::Canvas(size) => size,
        Room::Paper => Room::PAPER,
    };
    let within = |stretch: Vec2, size: Size| {
        let figure = Geometry::unplaced(sketch, Spread { stretch, ..Spread::default() }).figure_bounds();
        Spread { stretch, frame: Some(Rect::from_center_size(figure.center(), size).union(figure)), is_brief: false }
    };
    let (framed, filling) = (within(Vec2::new(1.0, 1.0), size), within(filling_stretch(sketch, size), size));
    if filling.stretch.x.min(filling.stretch.y) >= 1.0 {
        let (geometry, crowding) = placed(sketch, framed);
        if crowding == (Crowding { overlaps: 0, strays: 0 }) {
            return geometry;
        }
    }
    let nearest = least_distance(sketch, filling);
    let (geometry, crowding) = placed(sketch, filling);
    let is_roomy = nearest >= LEAST_DISTANCE.min(least_distance(sketch, framed)).min(2.0 * RADIUS + 6.0);
    if is_roomy && crowding.overlaps == 0 && crowding.strays <= tolerated_strays(sketch, size) {
        return geometry;
    }
    let growth = (LEAST_DISTANCE / nearest).max(1.0);
    if room != Room::Paper && growth <= MOST_OVERFLOW {
        return placed(sketch, Spread { is_brief: true, ..within(filling.stretch * growth, size * growth) }).0;
    }
    // In the shape of its room, but nowhere more cramped than it was drawn.
    let stretch = filling.stretch / filling.stretch.x.min(filling.stretch.y).min(1.0);
    placed(sketch, Spread { stretch, ..Spread::default() }).0
}

/// On a wide canvas, a label that is harder to follow is better than a missing bound.
fn tolerated_strays(sketch: &Sketch, size: Size) -> usize {
    if size.width < 600.0 { 1 } else { if sketch.edges.len() <= 24 { 24 } else { sketch.edges.len() / 3 } }
}

fn placed(sketch: &Sketch, spread: Spread) -> (Geometry, Crowding) {
    let mut geometry = Geometry::unplaced(sketch, spread);
    if !sketch.deserves_care() {
        return (geometry, Crowding { overlaps: 0, strays: 0 });
    }
    let crowding = placement::place(&mut geometry, false);
    (geometry.bounded(), crowding)
}

/// The stretch at which the discs and arcs just fit into `size`.
fn filling_stretch(sketch: &Sketch, size: Size) -> Vec2 {
    let (drawn, room) = (sketch.network.bounds().size(), size - SLACK);
    // What the figure takes beyond the nodes' centres. Arcs that bend outwards add to it.
    let mut margin = Size::new(2.0 * RADIUS, 2.0 * RADIUS);
    let mut stretch = Vec2::new(1.0, 1.0);
    for _ in 0..5 {
        let wanted = |room: f64, drawn: f64| room.max(RADIUS) / drawn.max(RADIUS);
        let (x, y) =
            (wanted(room.width - margin.width, drawn.width), wanted(room.height - margin.height, drawn.height));
        stretch = Vec2::new(x.min(MOST_DISTORTION * y), y.min(MOST_DISTORTION * x));
        let figure = Geometry::unplaced(sketch, Spread { stretch, ..Spread::default() }).figure_bounds().size();
        if figure.width <= room.width + 0.5 && figure.height <= room.height + 0.5 {
            break;
        }
        margin = margin.max(figure - Size::new(drawn.width * stretch.x, drawn.height * stretch.y));
    }
    stretch
}

fn least_distance(sketch: &Sketch, spread: Spread) -> f64 {
    let network = sketch.network;
    let at: Vec<Point> = network.node_ids().map(|node| spread.to_picture(network.at(node))).collect();
    let distances = (0..at.len()).flat_map(|index| at[..index].iter().zip(std::iter::repeat(at[index])));
    distances.map(|(one, other)| one.distance(other)).fold(f64::INFINITY, f64::min)
}
