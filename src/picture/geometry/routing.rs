//! Chooses the way of each arc: beside those with the same ends, and clear of other nodes.

use kurbo::Vec2;

use super::{Disc, Edge, Route, unit};
use crate::network::NodeId;

/// How far outside the drawing an arc passes that goes around it.
const BERTH: f64 = 16.0;

/// With care, arcs bend around the nodes in their way, which takes O(nm) time.
pub fn routes(discs: &[Disc], edges: &[Edge], takes_care: bool) -> Vec<Route> {
    let route = |(edge, (place, count)): (&Edge, (usize, usize))| {
        let (from, to) = (&discs[edge.from], &discs[edge.to]);
        if edge.goes_around {
            // Of two residual arcs that stem from it, the second goes back inside the first.
            let back = Edge { from: edge.to, to: edge.from, ..*edge };
            return if place == 0 { around(discs, edge) } else { around(discs, &back).reversed_within() };
        }
        if edge.from == edge.to {
            let way = if takes_care { free_side(discs, edges, edge.from) } else { Vec2::new(0.0, -1.0) };
            return Route::looped(from, way, from.radius + 65.0 + 40.0 * place as f64);
        }
        // Between the middles of neighbours in a bundle.
        let gap = (0.14 * from.centre.distance(to.centre)).clamp(30.0, 46.0);
        let half_width = gap * (count - 1) as f64 / 2.0;
        let bend = half_width - gap * place as f64 + if takes_care { detour(discs, edge, half_width) } else { 0.0 };
        Route::between(from, to, if edge.from < edge.to { bend } else { -bend })
    };
    edges.iter().zip(bundles(edges)).map(route).collect()
}

/// For each edge, its place among those that join the same two nodes either way, and their number.
fn bundles(edges: &[Edge]) -> Vec<(usize, usize)> {
    let ends = |edge: &Edge| (edge.from.min(edge.to), edge.from.max(edge.to), edge.goes_around);
    let mut sorted: Vec<_> = edges.iter().map(ends).zip(0_usize..).collect();
    sorted.sort_unstable();
    let mut places = vec![(0, 1); edges.len()];
    for bundle in sorted.chunk_by(|one, next| one.0 == next.0) {
        for (place, &(_, edge)) in bundle.iter().enumerate() {
            places[edge] = (place, bundle.len());
        }
    }
    places
}

/// How deep a route, `half_width` to either side, runs into the room around the nodes that are not its ends.
fn intrusion(discs: &[Disc], edge: &Edge, route: &Route, half_width: f64) -> f64 {
    let reach = route.bounds();
    let others = NodeId::all(discs.len()).filter(|&node| node != edge.from && node != edge.to).map(|node| &discs[node]);
    let near = others.filter(|disc| reach.inset(2.0 * disc.radius + half_width).contains(disc.centre));
    near.map(|disc| (1.45 * disc.radius + half_width - route.distance(disc.centre)).max(0.0)).sum()
}

/// The least bend that takes a bundle of arcs clear of the nodes in its way, or else the one that comes nearest to it.
fn detour(discs: &[Disc], edge: &Edge, half_width: f64) -> f64 {
    let (low, high) = (&discs[edge.from.min(edge.to)], &discs[edge.from.max(edge.to)]);
    let mut best = (f64::INFINITY, 0.0);
    for bend in [0.0, 15.0, -15.0, 30.0, -30.0, 45.0, -45.0, 65.0, -65.0, 95.0, -95.0] {
        let depth = intrusion(discs, edge, &Route::between(low, high, bend), half_width);
        if depth == 0.0 {
            return bend;
        }
        if depth < best.0 {
            best = (depth, bend);
        }
    }
    best.1
}

/// Under the drawing, or over it if fewer nodes are in the way there.
fn around(discs: &[Disc], edge: &Edge) -> Route {
    let [under, over] = [1.0, -1.0].map(|way: f64| {
        let outermost = discs.iter().map(|disc| way * disc.centre.y + disc.radius).fold(f64::MIN, f64::max);
        Route::around(&discs[edge.from], &discs[edge.to], way * (outermost + BERTH))
    });
    if intrusion(discs, edge, &over, 0.0) < intrusion(discs, edge, &under, 0.0) { over } else { under }
}

/// The side of `node`, of eight, that is farthest from its other arcs.
fn free_side(discs: &[Disc], edges: &[Edge], node: NodeId) -> Vec2 {
    let far_end = |edge: &Edge| (edge.from == node).then_some(edge.to).or((edge.to == node).then_some(edge.from));
    let neighbours = edges.iter().filter_map(far_end).filter(|&other| other != node);
    let ways: Vec<Vec2> = neighbours.map(|other| unit(discs[other].centre - discs[node].centre)).collect();
    // A quarter turn away is far enough.
    let nearness = |side: &Vec2| ways.iter().map(|way| way.dot(*side)).fold(0.0, f64::max);
    let sides = [(0.0, -1.0), (0.0, 1.0), (-1.0, -1.0), (1.0, -1.0), (-1.0, 1.0), (1.0, 1.0), (-1.0, 0.0), (1.0, 0.0)];
    let sides = sides.map(|side| unit(side.into()));
    sides.into_iter().min_by(|one, other| nearness(one).total_cmp(&nearness(other))).unwrap_or(sides[0])
}
