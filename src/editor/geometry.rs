//! Where everything in a drawing lies: discs, curves and labels. Painting and pointing both go by it.

use kurbo::{CubicBez, Line, ParamCurve, ParamCurveDeriv, ParamCurveNearest, Point, QuadBez, Rect, Shape, Size, Vec2};

use super::placement;
use crate::network::{Network, NodeId};

pub const RADIUS: f64 = 25.0;
pub const NAME_SIZE: f64 = 17.0;
pub const LABEL_SIZE: f64 = 14.0;
pub const LABEL_HEIGHT: f64 = 20.0;
/// The width of a digit, and of most letters, in type of size 1.
pub const DIGIT_WIDTH: f64 = 0.63;
/// How far apart the middles of parallel arcs are.
const SPREAD: f64 = 46.0;
/// Up to this many arcs, they bend around nodes and their labels avoid one another.
const MOST_ARCS_WITH_CARE: usize = 120;

/// About how wide `text` is in the page's typeface. An estimate, so that every painter and test agrees.
pub fn text_width(text: &str, size: f64) -> f64 {
    let width = |letter: char| match letter {
        ' ' | '.' | ',' | ':' | '′' | 'i' | 'j' | 'l' => 0.32,
        'A'..='Z' | 'm' | 'w' | '%' | '∞' | '=' | '≤' | '+' | '−' => 0.8,
        '\u{2e80}'.. => 1.0,
        _ => DIGIT_WIDTH,
    };
    size * text.chars().map(width).sum::<f64>()
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Disc {
    pub centre: Point,
    pub radius: f64,
    /// The size that the name has inside the disc; `None` if it is too long and is written underneath.
    pub name_size: Option<f64>,
    /// The middle of the tag that holds the deficit.
    pub tag: Point,
}

impl Disc {
    /// One with no name and no tag.
    pub fn plain(centre: Point, radius: f64) -> Self {
        Self { centre, radius, name_size: None, tag: centre }
    }
}

/// An arc to be routed, and the room that its label needs.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Edge {
    pub from: NodeId,
    pub to: NodeId,
    pub label_width: f64,
}

/// The same direction at length 1; to the right if there is no direction.
pub fn unit(vector: Vec2) -> Vec2 {
    if vector.length() < 1e-9 { Vec2::new(1.0, 0.0) } else { vector.normalize() }
}

/// The direction to the left of `vector`, as seen on the screen.
pub fn left_of(vector: Vec2) -> Vec2 {
    -unit(vector).turn_90()
}

/// The way of an arc from rim to rim.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Route {
    pub curve: CubicBez,
    /// How far its middle lies to the left of the straight line.
    pub bend: f64,
    pub label: Rect,
}

impl Route {
    pub fn between(from: &Disc, to: &Disc, bend: f64) -> Self {
        let control = from.centre.midpoint(to.centre) + left_of(to.centre - from.centre) * (2.0 * bend);
        let [start, end] = [from, to].map(|disc| disc.centre + unit(control - disc.centre) * disc.radius);
        Self { curve: QuadBez::new(start, control, end).raise(), bend, label: Rect::ZERO }
    }

    fn around(disc: &Disc, reach: f64) -> Self {
        let out = |x: f64, length: f64| disc.centre + unit(Vec2::new(x, -1.0)) * length;
        let curve = CubicBez::new(out(-0.5, disc.radius), out(-0.6, reach), out(0.6, reach), out(0.5, disc.radius));
        Self { curve, bend: reach, label: Rect::ZERO }
    }

    /// The point a `share` of the way along.
    pub fn at(&self, share: f64) -> Point {
        self.curve.eval(share)
    }

    pub fn direction(&self, share: f64) -> Vec2 {
        unit(self.curve.deriv().eval(share).to_vec2())
    }

    /// The straight line from its start to its end.
    pub fn chord(&self) -> Line {
        Line::new(self.curve.p0, self.curve.p3)
    }

    pub fn bounds(&self) -> Rect {
        if self.bend == 0.0 { self.chord().bounding_box() } else { self.curve.bounding_box() }
    }

    pub fn distance(&self, to: Point) -> f64 {
        const ACCURACY: f64 = 0.01;
        let nearest =
            if self.bend == 0.0 { self.chord().nearest(to, ACCURACY) } else { self.curve.nearest(to, ACCURACY) };
        nearest.distance_sq.sqrt()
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
    /// The size of nodes, type and strokes: 1, or more to stay legible on a small screen.
    pub unit: f64,
    pub discs: Vec<Disc>,
    pub routes: Vec<Route>,
    pub bounds: Rect,
}

impl Geometry {
    pub fn new(network: &Network, edges: &[Edge], unit: f64) -> Self {
        let discs: Vec<Disc> =
            network.node_ids().map(|node| disc(network.name(node), network.at(node), unit)).collect();
        let takes_care = edges.len().max(discs.len()) <= MOST_ARCS_WITH_CARE;
        let route = |(edge, (place, count)): (&Edge, (usize, usize))| {
            let (from, to) = (&discs[edge.from], &discs[edge.to]);
            let side = if edge.from < edge.to { 1.0 } else { -1.0 };
            let bend = side * unit * SPREAD * ((count - 1) as f64 / 2.0 - place as f64);
            let mut route = match edge.from == edge.to {
                true => Route::around(from, from.radius + unit * (65.0 + 40.0 * place as f64)),
                false if takes_care => Route::between(
                    from,
                    to,
                    bend + side * detour(&discs, edge, unit * SPREAD * (count - 1) as f64 / 2.0),
                ),
                false => Route::between(from, to, bend),
            };
            route.label = Rect::from_center_size(route.at(0.5), Size::new(edge.label_width, LABEL_HEIGHT) * unit);
            route
        };
        let routes = edges.iter().zip(bundles(edges)).map(route).collect();
        let mut geometry = Self { unit, discs, routes, bounds: Rect::default() };
        if takes_care {
            placement::place(&mut geometry);
        }
        let nodes = network.nodes.iter().zip(&geometry.discs).map(|(node, disc)| {
            let caption = if disc.name_size.is_some() { 0.0 } else { text_width(&node.name, LABEL_SIZE * unit) };
            geometry.tag_box(disc).union(Rect::from_center_size(
                disc.centre,
                Size::new(caption.max(2.6 * disc.radius), 2.6 * disc.radius + caption.min(30.0)),
            ))
        });
        let arcs = geometry.routes.iter().map(|route| route.label.union_pt(route.at(0.5)));
        geometry.bounds = nodes.chain(arcs).reduce(|all, next| all.union(next)).unwrap_or_default();
        geometry
    }

    pub fn tag_box(&self, disc: &Disc) -> Rect {
        Rect::from_center_size(disc.tag, Size::new(68.0, LABEL_HEIGHT) * self.unit)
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
        let near =
            self.routes.iter().enumerate().filter(|&(index, route)| {
                route.bounds().union(route.label).inset(slack).contains(at) && is_drawn(index)
            });
        nearest(
            slack,
            near.map(|(index, route)| (index, if route.label.contains(at) { 0.0 } else { route.distance(at) })),
        )
        .map(|(index, _)| Hit::Edge(index))
    }
}

/// The index with the least distance, if that is within `slack`. Of equals the last wins, since it is drawn on top.
fn nearest(slack: f64, distances: impl Iterator<Item = (usize, f64)>) -> Option<(usize, f64)> {
    distances.filter(|&(_, distance)| distance <= slack).reduce(|a, b| if b.1 <= a.1 { b } else { a })
}

fn disc(name: &str, centre: Point, unit: f64) -> Disc {
    let width = text_width(name, 1.0);
    let size = (1.5 * RADIUS / width).clamp(12.0, NAME_SIZE);
    let radius = RADIUS.max(width * size / 1.6);
    let (radius, name_size) =
        if radius <= 1.5 * RADIUS { (radius * unit, Some(size * unit)) } else { (RADIUS * unit, None) };
    Disc { centre, radius, name_size, tag: centre - Vec2::new(0.0, radius + 16.0 * unit) }
}

/// For each edge, its place among those that join the same two nodes either way, and their number.
fn bundles(edges: &[Edge]) -> Vec<(usize, usize)> {
    let ends = |edge: &Edge| (edge.from.min(edge.to), edge.from.max(edge.to));
    let mut sorted: Vec<((NodeId, NodeId), usize)> = edges.iter().map(ends).zip(0..).collect();
    sorted.sort_unstable();
    let mut places = vec![(0, 1); edges.len()];
    for bundle in sorted.chunk_by(|one, next| one.0 == next.0) {
        for (place, &(_, edge)) in bundle.iter().enumerate() {
            places[edge] = (place, bundle.len());
        }
    }
    places
}

/// The least bend that takes a bundle of arcs, `half_width` to either side, clear of the nodes in its way.
fn detour(discs: &[Disc], edge: &Edge, half_width: f64) -> f64 {
    let (low, high) = (edge.from.min(edge.to), edge.from.max(edge.to));
    let is_clear = |&bend: &f64| {
        let route = Route::between(&discs[low], &discs[high], bend);
        let mut others = NodeId::all(discs.len()).filter(|&node| node != low && node != high).map(|node| &discs[node]);
        others.all(|disc| {
            !route.bounds().inset(2.0 * disc.radius + half_width).contains(disc.centre)
                || route.distance(disc.centre) > 1.4 * disc.radius + half_width
        })
    };
    [0.0, 30.0, -30.0, 60.0, -60.0, 95.0, -95.0].into_iter().find(is_clear).unwrap_or(0.0)
}
