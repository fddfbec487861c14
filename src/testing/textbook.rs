//! Networks like those of a textbook: each can be drawn with no crossing, and comes in no helpful order.

use kurbo::{Line, Point};
use oorandom::Rand32;

use crate::network::{Network, NetworkBuilder};

/// Whether two line segments cross at a point inside both.
pub fn cross(one: Line, other: Line) -> bool {
    separates(one, other) && separates(other, one)
}

/// Whether the ends of `segment` lie on opposite sides of the line through `line`.
fn separates(line: Line, segment: Line) -> bool {
    let side = |point: Point| (line.p1 - line.p0).cross(point - line.p0);
    side(segment.p0) * side(segment.p1) < 0.0
}

/// Two nodes, which are numbered from left to right.
#[derive(Clone, Copy, PartialEq)]
struct TextbookPair {
    left: usize,
    right: usize,
}

struct TextbookArc {
    from: usize,
    to: usize,
    lower: usize,
    capacity: usize,
}

/// A network with a feasible flow, up to twice as many arcs as `nodes`, and bounds of up to two digits.
pub fn textbook(seed: u64, nodes: usize) -> Network {
    let mut random = Rand32::new(seed);
    let pairs = pairs_without_crossings(&random_points(&mut random, nodes));
    let mut arcs = random_arcs(&mut random, nodes, &pairs);
    for position in 1..arcs.len() {
        arcs.swap(position, below(&mut random, position + 1));
    }
    let mut builder = NetworkBuilder::new("s", "t");
    for TextbookArc { from, to, lower, capacity } in arcs {
        builder = builder.arc(&node_name(from, nodes), &node_name(to, nodes), lower as i64, capacity as i64);
    }
    builder.build()
}

/// A random whole number from 0 up to, but not including, `limit`.
fn below(random: &mut Rand32, limit: usize) -> usize {
    random.rand_range(0..limit as u32) as usize
}

/// A position for each node, sorted from the source at the left to the sink at the right.
fn random_points(random: &mut Rand32, nodes: usize) -> Vec<Point> {
    let mut points = Vec::new();
    for _ in 2..nodes {
        let x = 150.0 + below(random, 1700) as f64;
        let y = below(random, 1000) as f64;
        points.push(Point::new(x, y));
    }
    points.push(Point::new(0.0, 500.0));
    points.push(Point::new(2000.0, 500.0));
    points.sort_by(|one, other| one.x.total_cmp(&other.x));
    points
}

/// Goes through all pairs of points from the closest to the farthest, and keeps each that crosses none kept before.
fn pairs_without_crossings(points: &[Point]) -> Vec<TextbookPair> {
    let line = |pair: &TextbookPair| Line::new(points[pair.left], points[pair.right]);
    let mut all = Vec::new();
    for right in 0..points.len() {
        for left in 0..right {
            all.push(TextbookPair { left, right });
        }
    }
    all.sort_by(|one, other| line(one).length().total_cmp(&line(other).length()));
    let mut kept = Vec::new();
    for pair in all {
        if !kept.iter().any(|other| cross(line(&pair), line(other))) {
            kept.push(pair);
        }
    }
    kept
}

/// Makes arcs of some of the `pairs`, which are sorted by length.
fn random_arcs(random: &mut Rand32, nodes: usize, pairs: &[TextbookPair]) -> Vec<TextbookArc> {
    // Each node's shortest arcs to the left and to the right put it on a path from s to t.
    let is_needed = |pair: &TextbookPair| {
        pairs.iter().find(|other| other.left == pair.left) == Some(pair)
            || pairs.iter().find(|other| other.right == pair.right) == Some(pair)
    };
    let (needed, optional): (Vec<_>, Vec<_>) = pairs.iter().copied().partition(is_needed);
    let mut arcs = Vec::new();
    for &TextbookPair { left, right } in &needed {
        let lower = below(random, 2);
        let capacity = 12 + below(random, 9);
        arcs.push(TextbookArc { from: left, to: right, lower, capacity });
    }
    for TextbookPair { left, right } in optional.into_iter().take(2 * nodes - needed.len()) {
        let joins_inner_nodes = left > 0 && right + 1 < nodes;
        let points_left = joins_inner_nodes && below(random, 10) < 3;
        let (from, to) = if points_left { (right, left) } else { (left, right) };
        arcs.push(TextbookArc { from, to, lower: 0, capacity: 2 + below(random, 8) });
    }
    arcs
}

fn node_name(node: usize, nodes: usize) -> String {
    if node == 0 {
        "s".to_owned()
    } else if node + 1 == nodes {
        "t".to_owned()
    } else {
        node.to_string()
    }
}
