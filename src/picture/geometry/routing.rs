//! Chooses the way of each edge: beside the others that join the same two nodes, and clear of other nodes.

use kurbo::Vec2;

use super::disc::Disc;
use super::input::{Edge, GeometryInput};
use super::route::Route;
use super::vectors::{UP, unit};
use crate::network::NodeId;

/// The gap between the middles of neighbours in a bundle, as a share of the distance between their two nodes.
const GAP_PER_DISTANCE: f64 = 0.14;
const LEAST_GAP: f64 = 30.0;
const MOST_GAP: f64 = 46.0;
/// A route should keep this many radii away from the centre of a node that it passes.
const CLEARANCE_IN_RADII: f64 = 1.45;
/// The bends that are tried to get past a node, from best to worst.
const DETOURS: [f64; 11] = [0.0, 15.0, -15.0, 30.0, -30.0, 45.0, -45.0, 65.0, -65.0, 95.0, -95.0];
/// How far outside the outermost disc an edge passes that goes around the drawing.
const AROUND_MARGIN: f64 = 16.0;
/// How far beyond the rim the control points of a node's first loop lie.
const FIRST_LOOP_REACH: f64 = 65.0;
/// How much farther each further loop reaches.
const LOOP_GAP: f64 = 40.0;
/// The directions in which a loop can leave its node, from best to worst.
const LOOP_DIRECTIONS: [(f64, f64); 8] =
    [(0.0, -1.0), (0.0, 1.0), (-1.0, -1.0), (1.0, -1.0), (-1.0, 1.0), (1.0, 1.0), (-1.0, 0.0), (1.0, 0.0)];

/// Where an edge is in its bundle. A bundle is all the edges that join the same two nodes, in either direction.
#[derive(Clone, Copy)]
struct PlaceInBundle {
    index: usize,
    bundle_size: usize,
}

/// A route for each edge. In a small network the routes bend around the nodes in their way, which takes O(nm) time.
pub fn routes(discs: &[Disc], input: &GeometryInput) -> Vec<Route> {
    let places = places_in_bundles(&input.edges);
    input.edges.iter().zip(places).map(|(edge, place)| route(discs, input, edge, place)).collect()
}

fn route(discs: &[Disc], input: &GeometryInput, edge: &Edge, place: PlaceInBundle) -> Route {
    if edge.goes_around {
        if place.index == 0 {
            return around_the_drawing(discs, edge);
        }
        // Of the two residual arcs that stem from one such arc, the second goes back inside the first.
        let first = Edge { from: edge.to, to: edge.from, ..*edge };
        return around_the_drawing(discs, &first).way_back();
    }
    let from = &discs[edge.from];
    let to = &discs[edge.to];
    if edge.from == edge.to {
        let direction = if input.is_small() { loop_direction(discs, &input.edges, edge.from) } else { UP };
        return Route::looped(from, direction, from.radius + FIRST_LOOP_REACH + LOOP_GAP * place.index as f64);
    }
    let gap = (GAP_PER_DISTANCE * from.centre.distance(to.centre)).clamp(LEAST_GAP, MOST_GAP);
    let half_width = gap * (place.bundle_size - 1) as f64 / 2.0;
    let detour = if input.is_small() { detour(discs, edge, half_width) } else { 0.0 };
    // All the bends of a bundle are reckoned as seen from its node of lower index.
    let bend = half_width - gap * place.index as f64 + detour;
    Route::between(from, to, if edge.from < edge.to { bend } else { -bend })
}

fn places_in_bundles(edges: &[Edge]) -> Vec<PlaceInBundle> {
    let bundle_key = |edge: &Edge| (edge.from.min(edge.to), edge.from.max(edge.to), edge.goes_around);
    let mut keyed_edges: Vec<_> = edges.iter().map(bundle_key).zip(0_usize..).collect();
    keyed_edges.sort_unstable();
    let mut places = vec![PlaceInBundle { index: 0, bundle_size: 1 }; edges.len()];
    for bundle in keyed_edges.chunk_by(|(key, _), (next_key, _)| key == next_key) {
        for (index, &(_, edge)) in bundle.iter().enumerate() {
            places[edge] = PlaceInBundle { index, bundle_size: bundle.len() };
        }
    }
    places
}

/// The least bend that takes a bundle clear of the nodes in its way, or else the bend that comes nearest to doing so.
fn detour(discs: &[Disc], edge: &Edge, half_width: f64) -> f64 {
    let first = &discs[edge.from.min(edge.to)];
    let second = &discs[edge.from.max(edge.to)];
    let mut least_intrusion = f64::INFINITY;
    let mut best_bend = 0.0;
    for bend in DETOURS {
        let intrusion =
            intrusion(discs, edge, &Route::between(first, second, bend), half_width + edge.half_width / 2.0);
        if intrusion == 0.0 {
            return bend;
        }
        if intrusion < least_intrusion {
            least_intrusion = intrusion;
            best_bend = bend;
        }
    }
    best_bend
}

/// By how much in all a bundle along `route`, `half_width` to either side, comes too close to the nodes that it passes.
fn intrusion(discs: &[Disc], edge: &Edge, route: &Route, half_width: f64) -> f64 {
    let bounds = route.bounds();
    let mut total = 0.0;
    for (node, disc) in NodeId::all(discs.len()).zip(discs) {
        let is_end = node == edge.from || node == edge.to;
        if !is_end && bounds.inset(2.0 * disc.radius + half_width).contains(disc.centre) {
            total += (CLEARANCE_IN_RADII * disc.radius + half_width - route.distance(disc.centre)).max(0.0);
        }
    }
    total
}

/// A route under the drawing, or over it if fewer nodes are in the way there.
fn around_the_drawing(discs: &[Disc], edge: &Edge) -> Route {
    let bottom = discs.iter().map(|disc| disc.centre.y + disc.radius).fold(f64::MIN, f64::max);
    let top = discs.iter().map(|disc| disc.centre.y - disc.radius).fold(f64::MAX, f64::min);
    let under = Route::around(&discs[edge.from], &discs[edge.to], bottom + AROUND_MARGIN + edge.half_width);
    let over = Route::around(&discs[edge.from], &discs[edge.to], top - AROUND_MARGIN - edge.half_width);
    if intrusion(discs, edge, &over, 0.0) < intrusion(discs, edge, &under, 0.0) { over } else { under }
}

/// The direction for a loop at `node` that is farthest from the node's other edges.
fn loop_direction(discs: &[Disc], edges: &[Edge], node: NodeId) -> Vec2 {
    let mut to_neighbours = Vec::new();
    for edge in edges {
        if edge.from != edge.to && (edge.from == node || edge.to == node) {
            let neighbour = if edge.from == node { edge.to } else { edge.from };
            to_neighbours.push(unit(discs[neighbour].centre - discs[node].centre));
        }
    }
    // This is the cosine of the angle to the nearest edge. A quarter turn away is as good as any more.
    let nearness = |direction: &Vec2| to_neighbours.iter().map(|other| other.dot(*direction)).fold(0.0, f64::max);
    let directions = LOOP_DIRECTIONS.into_iter().map(|direction| unit(direction.into()));
    directions.min_by(|one, other| nearness(one).total_cmp(&nearness(other))).unwrap_or(UP)
}
