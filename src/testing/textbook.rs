//! Networks like those of a textbook: each can be drawn with no crossing, and comes in no helpful order.

use kurbo::{Line, Point};
use oorandom::Rand32;

use crate::network::{Network, NetworkBuilder};

pub fn cross(one: Line, other: Line) -> bool {
    let parts = |line: Line, ends: Line| {
        let [first, second] = [ends.p0, ends.p1].map(|end| (line.p1 - line.p0).cross(end - line.p0));
        first * second < 0.0
    };
    parts(one, other) && parts(other, one)
}

/// With up to twice as many arcs as `nodes`, and bounds of up to two digits. It has a feasible flow.
pub fn textbook(seed: u64, nodes: usize) -> Network {
    let mut dice = Rand32::new(seed);
    let mut roll = |sides: usize| dice.rand_range(0..sides as u32) as usize;
    let mut at: Vec<Point> = (2..nodes).map(|_| Point::new(150.0 + roll(1700) as f64, roll(1000) as f64)).collect();
    at.extend([Point::new(0.0, 500.0), Point::new(2000.0, 500.0)]);
    at.sort_by(|one, other| one.x.total_cmp(&other.x));

    let line = |&(from, to): &(usize, usize)| Line::new(at[from], at[to]);
    let mut all: Vec<(usize, usize)> = (0..nodes).flat_map(|to| (0..to).map(move |from| (from, to))).collect();
    all.sort_by(|one, other| line(one).length().total_cmp(&line(other).length()));
    let mut pairs = Vec::new();
    for pair in all {
        if !pairs.iter().any(|other| cross(line(&pair), line(other))) {
            pairs.push(pair);
        }
    }
    // Each node's shortest arcs to the left and to the right put it on a path from s to t.
    let is_needed = |pair: &(usize, usize)| {
        pairs.iter().find(|other| other.0 == pair.0) == Some(pair)
            || pairs.iter().find(|other| other.1 == pair.1) == Some(pair)
    };
    let (needed, others): (Vec<_>, Vec<_>) = pairs.iter().copied().partition(is_needed);
    let mut arcs: Vec<_> = needed.iter().map(|&pair| (pair, roll(2), 12 + roll(9))).collect();
    for (from, to) in others.into_iter().take(2 * nodes - needed.len()) {
        let is_back = from > 0 && to + 1 < nodes && roll(10) < 3;
        arcs.push((if is_back { (to, from) } else { (from, to) }, 0, 2 + roll(8)));
    }
    (1..arcs.len()).for_each(|place| arcs.swap(place, roll(place + 1)));

    let name = |node: usize| match node {
        0 => "s".to_owned(),
        _ if node + 1 == nodes => "t".to_owned(),
        _ => node.to_string(),
    };
    let add = |builder: NetworkBuilder, ((from, to), lower, capacity): (_, usize, usize)| {
        builder.arc(&name(from), &name(to), lower as i64, capacity as i64)
    };
    arcs.into_iter().fold(NetworkBuilder::new("s", "t"), add).build()
}
