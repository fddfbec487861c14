//! The disc of a node, with the places of its name and its tag.

use kurbo::{Point, Rect, Size, Vec2};

use crate::picture::scene::Outline;
use crate::picture::typography::{LABEL_HEIGHT, NAME_SIZE, SMALL_SIZE, text_width};

/// The radius of a node with a short name.
pub const RADIUS: f64 = 24.0;
/// A disc grows up to this radius to hold its name. A longer name is written beside it.
const LARGEST_RADIUS: f64 = 1.4 * RADIUS;
/// The ring of a node with bounds adds this to its radius.
const GAUGE_WIDTH: f64 = 9.0;
/// A name is set in smaller type rather than be wider than this.
const PREFERRED_NAME_WIDTH: f64 = 1.5 * RADIUS;
/// A name in a disc is at most this many times as wide as the radius.
const NAME_WIDTH_PER_RADIUS: f64 = 1.6;
/// How many times as wide a name is for being bold.
const NAME_BOLDNESS: f64 = 1.1;
/// How much wider than a name the box beside the disc is.
const CAPTION_PADDING: f64 = 12.0;
/// How far from the rim the middle of a text lies, until it is placed with care.
const TEXT_DISTANCE: f64 = 17.0;
/// The space around a disc for the ring of a selected node.
const RING_SPACE: f64 = 8.0;
/// At any zoom, a node's radius is at least this many pixels.
const LEAST_RADIUS_ON_SCREEN: f64 = 2.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Disc {
    pub centre: Point,
    /// The radius, with any gauge.
    pub radius: f64,
    /// The width of the ring that shows the node's bounds, or 0 if it has none.
    pub gauge_width: f64,
    pub name: NamePlace,
    /// The place of the tag beside the node, which holds its deficit. It has no width if the node has no tag.
    pub tag: Rect,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NamePlace {
    /// The name is in the disc, in type of this size.
    Inside(f64),
    /// The name is too long for the disc, and is a caption in this box.
    Beside(Rect),
}

impl Disc {
    /// A disc with no name and no tag.
    pub fn plain(centre: Point, radius: f64) -> Self {
        Self {
            centre,
            radius,
            gauge_width: 0.0,
            name: NamePlace::Inside(0.0),
            tag: Rect::from_center_size(centre, Size::ZERO),
        }
    }

    /// The disc of a node, with its tag above it and any caption below. A tag of no width means no tag.
    pub(super) fn new(name: &str, centre: Point, tag_size: Size, has_gauge: bool) -> Self {
        let width_at_size_one = text_width(name, NAME_BOLDNESS);
        let type_size = (PREFERRED_NAME_WIDTH / width_at_size_one).clamp(SMALL_SIZE, NAME_SIZE);
        let needed_radius = RADIUS.max(width_at_size_one * type_size / NAME_WIDTH_PER_RADIUS);

        let gauge_width = if has_gauge { GAUGE_WIDTH } else { 0.0 };
        let mut disc = Self { gauge_width, ..Self::plain(centre, RADIUS + gauge_width) };
        if needed_radius <= LARGEST_RADIUS {
            disc.radius = needed_radius + gauge_width;
            disc.name = NamePlace::Inside(type_size);
        } else {
            let below = centre + Vec2::new(0.0, disc.radius + TEXT_DISTANCE);
            let width = width_at_size_one * SMALL_SIZE + CAPTION_PADDING;
            disc.name = NamePlace::Beside(Rect::from_center_size(below, (width, LABEL_HEIGHT)));
        }
        if tag_size.width > 0.0 {
            let above = centre - Vec2::new(0.0, disc.radius + TEXT_DISTANCE);
            disc.tag = Rect::from_center_size(above, tag_size);
        }
        disc
    }

    /// The box of the node's name, if that is written beside the disc.
    pub fn caption(&self) -> Option<Rect> {
        match self.name {
            NamePlace::Inside(_) => None,
            NamePlace::Beside(caption) => Some(caption),
        }
    }

    pub(super) fn has_tag(&self) -> bool {
        self.tag.width() > 0.0
    }

    /// The circle that lies `gap` outside the rim. However small `zoom` is, it can still be seen.
    pub fn circle(&self, gap: f64, zoom: f64) -> Outline {
        let least_radius = (LEAST_RADIUS_ON_SCREEN + gap / 3.0) / zoom;
        Outline::Circle { centre: self.centre, radius: (self.radius + gap).max(least_radius) }
    }

    /// The bounds of the disc and of the ring that it gets when it is selected.
    pub(super) fn bounds(&self) -> Rect {
        Rect::from_center_size(self.centre, Size::ZERO).inset(self.radius + RING_SPACE)
    }
}
