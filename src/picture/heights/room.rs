//! How the levels share the room that a picture has.

use std::rc::Rc;

use kurbo::{Rect, Size, Vec2};

use super::axis::{AxisDirection, LevelAxis};
use super::scale::LevelScale;
use crate::network::{Network, NodeId};
use crate::picture::step_view::StepView;

/// The centres of two nodes on one level are at least this far apart, so that their discs do not touch.
pub(super) const LEAST_NODE_DISTANCE: f64 = 58.0;

const MOST_SEARCHED_NODES: usize = 30;
const MOST_SEARCHED_ARCS: usize = 60;
/// The space on the left for the names of upright levels, and at the top for those of layers.
const NAMES_MARGIN: Size = Size::new(54.0, 22.0);
/// The space between the centres of the outermost nodes and the sides of their frame, and its top and bottom.
const NODE_MARGIN: Vec2 = Vec2::new(46.0, 50.0);
/// A picture of a few nodes is not spread further than this for each.
const MOST_LENGTH_PER_NODE: f64 = 210.0;
/// In a large network nodes stand right above one another, so the levels need this distance for arrows between them.
const LEAST_DISTANCE_OF_FULL_LEVELS: f64 = 100.0;
const LEAST_LAYER_DISTANCE: f64 = 72.0;
const LEAST_AREA_PER_NODE: f64 = 18_000.0;
/// A step between two levels that holds more arcs than this is made higher in proportion, up to the most.
const ARCS_IN_A_USUAL_STEP: f64 = 5.0;
const MOST_WIDENING: f64 = 2.4;
/// However small the room is said to be, the picture is laid out for at least this.
const LEAST_ROOM: Size = Size::new(240.0, 200.0);

/// What a layout has to fit into.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct HeightsRoom {
    pub size: Size,
    /// The highest label of the whole run, as far as that is known.
    pub top: u32,
    pub allows_brief_labels: bool,
}

/// The labels of all the nodes, at each step of a run that changes them.
pub type RunLabels = Rc<[Vec<Option<u32>>]>;

/// Whether the network is small enough for its places to be searched for.
pub fn is_searched(network: &Network) -> bool {
    network.nodes.len() <= MOST_SEARCHED_NODES && network.arcs.len() <= MOST_SEARCHED_ARCS
}

/// The level of each node that has one of `labels`, and the axis of those levels.
pub(super) fn levels_and_axis(
    network: &Network,
    step_view: &StepView,
    labels: &[Option<u32>],
    room: HeightsRoom,
) -> (Vec<u32>, LevelAxis) {
    let is_upright = step_view.level_n.is_some();
    let unreached = if is_upright { 0 } else { labels.iter().flatten().max().unwrap_or(&0) + 1 };
    let levels: Vec<u32> = labels.iter().map(|label| label.unwrap_or(unreached)).collect();
    let axis = if is_upright {
        upright_axis(network, step_view, &levels, room)
    } else {
        layered_axis(network, step_view, &levels, unreached, room)
    };
    (levels, axis)
}

/// The levels as heights. A picture with too many nodes for its room is made larger.
fn upright_axis(network: &Network, step_view: &StepView, levels: &[u32], room: HeightsRoom) -> LevelAxis {
    let size = room.size.max(LEAST_ROOM);
    let mut scale = LevelScale::folded(levels.iter().copied(), step_view, room.top);
    let needed_width = LEAST_NODE_DISTANCE * (most_on_one_level(levels) - 1) as f64 + 2.0 * NODE_MARGIN.x;
    let mut enlargement = least_enlargement(levels.len(), size).max(needed_width / (size.width - NAMES_MARGIN.width));
    if is_searched(network) {
        widen_busy_steps(&mut scale, network, levels);
    } else {
        enlargement = enlargement.max(LEAST_DISTANCE_OF_FULL_LEVELS * scale.rungs.len() as f64 / size.height);
    }
    let bounds = (size * enlargement).to_rect();
    let frame = Rect { x0: NAMES_MARGIN.width * enlargement, ..bounds };
    let margin = NODE_MARGIN.y.max(NAMES_MARGIN.height * enlargement);
    LevelAxis {
        scale,
        direction: AxisDirection::Up,
        ends: [frame.y1 - margin, frame.y0 + margin],
        unreached: None,
        frame,
        bounds,
        enlargement,
        unrolled: 1.0,
    }
}

/// Gives more height to each step between two levels whose nodes many arcs join.
fn widen_busy_steps(scale: &mut LevelScale, network: &Network, levels: &[u32]) {
    let old_rungs = scale.rungs.clone();
    let mut height = 0.0;
    for (rung, pair) in scale.rungs.iter_mut().skip(1).zip(old_rungs.windows(2)) {
        let is_here = |node: NodeId| levels[node] == pair[0].level || levels[node] == pair[1].level;
        let arc_count = network.arcs.iter().filter(|arc| is_here(arc.from) && is_here(arc.to)).count();
        let widening = (arc_count as f64 / ARCS_IN_A_USUAL_STEP).clamp(1.0, MOST_WIDENING);
        height += widening * (pair[1].share - pair[0].share);
        rung.share = height;
    }
    for rung in &mut scale.rungs {
        rung.share /= height;
    }
}

/// The levels as layers. The nodes that the search has not reached make the last layer, at the level `unreached`.
fn layered_axis(
    network: &Network,
    step_view: &StepView,
    levels: &[u32],
    unreached: u32,
    room: HeightsRoom,
) -> LevelAxis {
    let scale = LevelScale::folded(levels.iter().copied(), step_view, 0);
    let layer_count = scale.rungs.len() as f64;
    let size = room.size.max(LEAST_ROOM);
    let needed = Size::new(layer_count, most_on_one_level(levels) as f64 + 0.5) * LEAST_LAYER_DISTANCE;
    let enlargement = (needed.width / size.width).max(needed.height / (size.height - NAMES_MARGIN.height)).max(1.0);
    let bounds = (size * enlargement).to_rect();
    let frame = Rect { y0: NAMES_MARGIN.height * enlargement, ..bounds };

    let margin = (frame.width() / (2.0 * layer_count)).min(NODE_MARGIN.x * enlargement);
    let mut ends = [frame.x0 + margin, frame.x1 - margin];
    if network.first_sink().is_some_and(|sink| levels[sink] == 0) {
        // The labels count from the sink, which stays on the right.
        ends.reverse();
    }
    LevelAxis {
        scale,
        direction: AxisDirection::Across,
        ends,
        unreached: Some(unreached),
        frame,
        bounds,
        enlargement,
        unrolled: 1.0,
    }
}

/// How many times as large as `size` a picture must be for each of its nodes to have some space around it.
fn least_enlargement(node_count: usize, size: Size) -> f64 {
    (LEAST_AREA_PER_NODE * node_count as f64 / size.area()).sqrt().max(1.0)
}

fn most_on_one_level(levels: &[u32]) -> usize {
    let mut sorted = levels.to_vec();
    sorted.sort_unstable();
    sorted.chunk_by(|one, other| one == other).map(<[u32]>::len).max().unwrap_or(1)
}

/// The least and the greatest coordinate that a node can have along its level.
pub(super) fn span_of_levels(axis: &LevelAxis, node_count: usize) -> [f64; 2] {
    let middle = axis.frame.center();
    let (middle, length) = match axis.direction {
        AxisDirection::Up => (middle.x, axis.frame.width() - 2.0 * NODE_MARGIN.x),
        AxisDirection::Across => (middle.y, axis.frame.height() - 2.0 * NODE_MARGIN.y),
    };
    let length = length.min(MOST_LENGTH_PER_NODE * (node_count - 1).max(1) as f64);
    [middle - length / 2.0, middle + length / 2.0]
}
