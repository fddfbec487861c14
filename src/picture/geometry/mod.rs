//! Where everything in a picture lies: discs, curves and labels. Painting and pointing both go by it.
//!
//! A picture's coordinates are the drawing's, stretched. Discs and type keep their size.

mod framing;
mod placement;
mod route;
mod routing;

pub use framing::{Room, Spread};
pub use route::{Label, Route};

use kurbo::{Point, Rect, Size, Vec2};

use crate::network::{Network, NodeId};

pub const RADIUS: f64 = 24.0;
pub const NAME_SIZE: f64 = 17.0;
/// No type in a picture is smaller.
pub const SMALL_SIZE: f64 = 13.0;
pub const LABEL_SIZE: f64 = 14.0;
pub const LABEL_HEIGHT: f64 = 19.0;
/// Up to this many arcs, they bend around nodes and their labels avoid one another.
const MOST_ARCS_WITH_CARE: usize = 120;

/// About how wide `text` is in the page's typeface. An estimate, so that every painter and test agrees.
pub fn text_width(text: &str, size: f64) -> f64 {
    let width = |letter: char| match letter {
        ' ' | '.' | ',' | ':' | '′' | 'i' | 'j' | 'l' => 0.32,
        '(' | ')' | '[' | ']' | '/' => 0.38,
        'A'..='Z' | 'm' | 'w' | '%' | '∞' | '=' | '≤' | '≥' | '+' | '−' | '→' => 0.82,
        '\u{2e80}'.. => 1.0,
        _ => 0.64,
    };
    size * text.chars().map(width).sum::<f64>()
}

/// The same direction at length 1; to the right if there is no direction.
pub fn unit(vector: Vec2) -> Vec2 {
    if vector.length() < 1e-9 { Vec2::new(1.0, 0.0) } else { vector.normalize() }
}

/// The direction to the left of `vector`, as seen on the screen.
pub fn left_of(vector: Vec2) -> Vec2 {
    -unit(vector).turn_90()
}

/// What a picture must find room for.
pub struct Sketch<'a> {
    pub network: &'a Network,
    pub edges: Vec<Edge>,
    /// For each node, the width of the widest tag that it can get; 0 if it gets none.
    pub tag_widths: Vec<f64>,
}

impl Sketch<'_> {
    fn deserves_care(&self) -> bool {
        self.edges.len().max(self.network.nodes.len()) <= MOST_ARCS_WITH_CARE
    }
}

/// An arc to be routed, and the room that its label needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    pub from: NodeId,
    pub to: NodeId,
    pub label_width: f64,
    /// That of its one most important number.
    pub brief_width: f64,
    /// Whether it passes outside the whole drawing.
    pub goes_around: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Disc {
    pub centre: Point,
    pub radius: f64,
    pub name: NamePlace,
    /// The room for the tag that holds the deficit.
    pub tag: Rect,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum NamePlace {
    /// In the disc, in type of this size.
    Inside(f64),
    /// It is too long for that.
    Beside(Rect),
}

impl Disc {
    /// One with no name and no tag.
    pub fn plain(centre: Point, radius: f64) -> Self {
        Self { centre, radius, name: NamePlace::Inside(0.0), tag: Rect::from_center_size(centre, Size::ZERO) }
    }

    fn new(name: &str, centre: Point, tag_width: f64) -> Self {
        let width = text_width(name, 1.1);
        let size = (1.5 * RADIUS / width).clamp(SMALL_SIZE, NAME_SIZE);
        let beside = |radius: f64, side: f64, width: f64| {
            Rect::from_center_size(centre + Vec2::new(0.0, side * (radius + 17.0)), (width, LABEL_HEIGHT))
        };
        let (radius, name) = match RADIUS.max(width * size / 1.6) {
            radius if radius <= 1.4 * RADIUS => (radius, NamePlace::Inside(size)),
            _ => (RADIUS, NamePlace::Beside(beside(RADIUS, 1.0, width * SMALL_SIZE + 12.0))),
        };
        let tag =
            if tag_width > 0.0 { beside(radius, -1.0, tag_width) } else { Rect::from_center_size(centre, Size::ZERO) };
        Self { centre, radius, name, tag }
    }

    pub fn caption(&self) -> Option<Rect> {
        if let NamePlace::Beside(caption) = self.name { Some(caption) } else { None }
    }

    /// With room for the ring of a selected node.
    fn bounds(&self) -> Rect {
        Rect::from_center_size(self.centre, Size::ZERO).inset(self.radius + 8.0)
    }
}

/// What lies under a pointer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hit {
    Node(NodeId),
    /// The edge of a node, from which an arc is drawn.
    Rim(NodeId),
    /// A route, by its place among the edges.
    Edge(usize),
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Geometry {
    pub spread: Spread,
    pub discs: Vec<Disc>,
    pub routes: Vec<Route>,
    pub bounds: Rect,
}

impl Geometry {
    pub fn new(sketch: &Sketch, room: Room) -> Self {
        framing::frame(sketch, room)
    }

    /// The same nodes, each with its texts where they are, and other edges.
    pub fn with_edges(&self, sketch: &Sketch) -> Self {
        let mut geometry = Self { discs: self.discs.clone(), ..Self::unplaced(sketch, self.spread) };
        if sketch.deserves_care() {
            placement::place(&mut geometry, true);
        }
        Self { bounds: geometry.clone().bounded().bounds.union(self.bounds), ..geometry }
    }

    /// With every label in the middle of its arc, and every tag above its node.
    fn unplaced(sketch: &Sketch, spread: Spread) -> Self {
        let network = sketch.network;
        let disc = |node| Disc::new(network.name(node), spread.to_picture(network.at(node)), sketch.tag_widths[node]);
        let discs: Vec<Disc> = network.node_ids().map(disc).collect();
        let mut routes = routing::routes(&discs, &sketch.edges, sketch.deserves_care());
        for (route, edge) in routes.iter_mut().zip(&sketch.edges) {
            let width = if spread.is_brief { edge.brief_width } else { edge.label_width };
            route.label = Label::plain(Rect::from_center_size(route.at(0.5), (width, LABEL_HEIGHT)));
        }
        Self { spread, discs, routes, bounds: Rect::ZERO }.bounded()
    }

    fn bounded(self) -> Self {
        Self { bounds: self.texts().fold(self.figure_bounds(), |all, next| all.union(next)), ..self }
    }

    /// The box around the discs and the arcs.
    fn figure_bounds(&self) -> Rect {
        let parts = self.discs.iter().map(Disc::bounds).chain(self.routes.iter().map(Route::bounds));
        parts.reduce(|all, next| all.union(next)).unwrap_or_default()
    }

    /// The room of each tag, of each name that is beside its disc, and of each label.
    pub fn texts(&self) -> impl Iterator<Item = Rect> {
        let of_nodes = self.discs.iter().map(|disc| disc.tag).chain(self.discs.iter().filter_map(Disc::caption));
        of_nodes.chain(self.routes.iter().map(|route| route.label.rect)).filter(|rect| rect.width() > 0.0)
    }

    /// The best place for one more label of `edge`, clear of the discs and of what is `taken`.
    pub fn extra_label(&self, edge: usize, size: Size, taken: &[Rect]) -> Label {
        placement::extra_label(self, edge, size, taken)
    }

    /// A place for a note that touches `rect`, if one is clear of `edge`, of the discs and of what is `taken`.
    pub fn note_beside(&self, edge: usize, rect: Rect, size: Size, taken: &[Rect]) -> Option<Rect> {
        placement::note_beside(self, edge, rect, size, taken)
    }

    /// What is at `at`, give or take `slack`. `is_drawn` says which routes are there to be hit.
    pub fn hit(&self, at: Point, slack: f64, is_drawn: impl Fn(usize) -> bool) -> Option<Hit> {
        if let Some((node, outside)) =
            nearest(slack, self.discs.iter().map(|disc| at.distance(disc.centre) - disc.radius).enumerate())
        {
            // On a node that is only a dot on the screen there is no rim to aim at.
            let is_rim = outside > -0.25 * self.discs[node].radius && self.discs[node].radius > slack;
            return Some(if is_rim { Hit::Rim(NodeId::new(node)) } else { Hit::Node(NodeId::new(node)) });
        }
        let near = self.routes.iter().enumerate().filter(|&(index, route)| {
            route.bounds().union(route.label.rect).inset(slack).contains(at) && is_drawn(index)
        });
        let distance = |route: &Route| if route.label.rect.contains(at) { 0.0 } else { route.distance(at) };
        nearest(slack, near.map(|(index, route)| (index, distance(route)))).map(|(index, _)| Hit::Edge(index))
    }
}

/// The index with the least distance, if that is within `slack`. Of equals the last wins, since it is drawn on top.
fn nearest(slack: f64, distances: impl Iterator<Item = (usize, f64)>) -> Option<(usize, f64)> {
    distances.filter(|&(_, distance)| distance <= slack).reduce(|a, b| if b.1 <= a.1 { b } else { a })
}
