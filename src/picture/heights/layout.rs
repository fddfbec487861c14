//! Positions at which the nodes of a diagram stand at their labels.
//!
//! In a preflow algorithm a label is a height, and deficit runs downhill. In a path algorithm it is only a distance,
//! and flow runs from each level to the next. There the axis is turned, and the levels are layers side by side.

use std::rc::Rc;

use kurbo::{Point, Rect, Size, Vec2};

use super::axis::{AxisDirection, LevelAxis};
use super::columns::{Columns, LEAST_COLUMN_DISTANCE};
use super::scale::LevelScale;
use crate::network::{Network, NodeId};
use crate::picture::diagram::Diagram;
use crate::picture::geometry::scaling::Scaling;
use crate::picture::geometry::{Framing, Geometry};
use crate::picture::measure;
use crate::picture::style::DiagramStyle;

/// The space on the left for the names of upright levels, and at the top for those of layers.
const NAMES_MARGIN: Size = Size::new(54.0, 22.0);
/// The space between the centres of the outermost nodes and the sides of their frame, and its top and bottom.
const NODE_MARGIN: Vec2 = Vec2::new(34.0, 46.0);
/// A picture of a few nodes is not spread further than this for each.
const MOST_COLUMN_DISTANCE: f64 = 210.0;
const LEAST_LAYER_DISTANCE: f64 = 72.0;
/// With less area than this for each arc, the arcs are labelled with one number each.
const LEAST_AREA_PER_WHOLE_LABEL: f64 = 18_000.0;
/// Nodes that rise bring their arcs close together, so that more labels than this crowd each other in any room.
const MOST_WHOLE_LABELS_AMONG_HEIGHTS: usize = 18;
/// A room narrower than this is a phone's.
const NARROW_WIDTH: f64 = 600.0;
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

#[derive(Debug)]
pub struct HeightsLayout {
    pub geometry: Rc<Geometry>,
    pub axis: LevelAxis,
    pub room: HeightsRoom,
    columns: Columns,
    /// The geometry of the diagram as it was drawn, which stands for its network and its style.
    drawn: Rc<Geometry>,
    is_mirrored: bool,
    labels: Vec<Option<u32>>,
}

impl HeightsLayout {
    /// The layout for `diagram`, unless its nodes have no labels. What still holds of an `earlier` one is used again.
    pub fn of(diagram: &Diagram, room: HeightsRoom, earlier: Option<&Rc<Self>>) -> Option<Rc<Self>> {
        let step_view = &diagram.step_view;
        if !step_view.has_labels() {
            return None;
        }
        let labels: Vec<Option<u32>> = step_view.nodes.iter().map(|node| node.label).collect();
        let is_mirrored = step_view.is_mirrored;
        let earlier = earlier
            .filter(|earlier| Rc::ptr_eq(&earlier.drawn, &diagram.geometry) && earlier.is_mirrored == is_mirrored);
        let columns = match earlier {
            Some(earlier) => earlier.columns.clone(),
            None => Columns::new(&diagram.shown, is_mirrored, room.size.width < NARROW_WIDTH),
        };
        let (axis, centres) =
            if step_view.level_n.is_some() { in_columns(diagram, &columns, room) } else { in_layers(diagram, room) };
        if let Some(earlier) = earlier
            && earlier.labels == labels
            && earlier.axis == axis
        {
            return Some(Rc::clone(earlier));
        }
        let arc_count = diagram.shown.arcs.len();
        let is_crowded = axis.frame.area() < LEAST_AREA_PER_WHOLE_LABEL * arc_count as f64
            || (axis.direction == AxisDirection::Up && arc_count > MOST_WHOLE_LABELS_AMONG_HEIGHTS);
        let scaling = Scaling {
            frame: Some(axis.frame),
            has_brief_labels: room.allows_brief_labels && is_crowded,
            ..Scaling::default()
        };
        let mut geometry = diagram.geometry_at(&centres, scaling);
        geometry.bounds = geometry.bounds.union(axis.bounds);
        let drawn = Rc::clone(&diagram.geometry);
        Some(Rc::new(Self { geometry: Rc::new(geometry), axis, room, columns, drawn, is_mirrored, labels }))
    }
}

impl Diagram {
    /// The geometry that this diagram would have if its nodes were drawn at `centres`.
    pub fn geometry_at(&self, centres: &[Point], scaling: Scaling) -> Geometry {
        let mut moved = Network::clone(&self.shown);
        for (node, &centre) in moved.nodes.iter_mut().zip(centres) {
            node.at = Some(centre);
        }
        measure::geometry(&moved, &self.step_view, DiagramStyle { framing: Framing::Kept(scaling), ..self.style })
    }
}

/// Each node in its column, at the height of its label. A picture with too many columns for its room is made larger.
fn in_columns(diagram: &Diagram, columns: &Columns, room: HeightsRoom) -> (LevelAxis, Vec<Point>) {
    let step_view = &diagram.step_view;
    let size = room.size.max(LEAST_ROOM);
    let gap_count = (step_view.nodes.len() - 1) as f64;
    let needed_width = LEAST_COLUMN_DISTANCE * gap_count + 2.0 * NODE_MARGIN.x;
    let enlargement = (needed_width / (size.width - NAMES_MARGIN.width)).max(1.0);
    let bounds = (size * enlargement).to_rect();
    let frame = Rect { x0: NAMES_MARGIN.width * enlargement, ..bounds };

    let margin = NODE_MARGIN.y.max(NAMES_MARGIN.height * enlargement);
    let scale = LevelScale::folded(step_view.nodes.iter().filter_map(|node| node.label), step_view, room.top);
    let axis = LevelAxis {
        scale,
        direction: AxisDirection::Up,
        ends: [frame.y1 - margin, frame.y0 + margin],
        unreached: None,
        frame,
        bounds,
        enlargement,
    };
    let width = (frame.width() - 2.0 * NODE_MARGIN.x).min(MOST_COLUMN_DISTANCE * gap_count);
    let left = frame.center().x - width / 2.0;
    let offsets = columns.offsets(&diagram.shown, width);
    let centre = |(offset, node): (f64, NodeId)| {
        Point::new(left + offset, axis.position(step_view.nodes[node].label.unwrap_or(0)))
    };
    let centres = offsets.into_iter().zip(diagram.shown.node_ids()).map(centre).collect();
    (axis, centres)
}

/// The nodes of each label in a layer, in the top-to-bottom order of the drawing. Those that the search has not
/// reached make the last layer.
fn in_layers(diagram: &Diagram, room: HeightsRoom) -> (LevelAxis, Vec<Point>) {
    let shown = &diagram.shown;
    let views = &diagram.step_view.nodes;
    let beyond = views.iter().filter_map(|node| node.label).max().unwrap_or(0) + 1;
    let level_of = |node: NodeId| views[node].label.unwrap_or(beyond);
    let mut nodes: Vec<NodeId> = shown.node_ids().collect();
    nodes.sort_by(|&one, &other| {
        level_of(one).cmp(&level_of(other)).then(shown.at(one).y.total_cmp(&shown.at(other).y))
    });
    let layers: Vec<&[NodeId]> = nodes.chunk_by(|&one, &other| level_of(one) == level_of(other)).collect();
    let most_in_layer = layers.iter().map(|layer| layer.len()).max().unwrap_or(1);

    let size = room.size.max(LEAST_ROOM);
    let needed = Size::new(layers.len() as f64, most_in_layer as f64) * LEAST_LAYER_DISTANCE;
    let enlargement = (needed.width / size.width).max(needed.height / (size.height - NAMES_MARGIN.height)).max(1.0);
    let bounds = (size * enlargement).to_rect();
    let frame = Rect { y0: NAMES_MARGIN.height * enlargement, ..bounds };

    let margin = (frame.width() / (2 * layers.len()) as f64).min(2.0 * NODE_MARGIN.x * enlargement);
    let mut ends = [frame.x0 + margin, frame.x1 - margin];
    if shown.sink.is_some_and(|sink| views[sink].label == Some(0)) {
        // The labels count from the sink, which stays on the right.
        ends.reverse();
    }
    let axis = LevelAxis {
        scale: LevelScale::folded(nodes.iter().map(|&node| level_of(node)), &diagram.step_view, 0),
        direction: AxisDirection::Across,
        ends,
        unreached: Some(beyond),
        frame,
        bounds,
        enlargement,
    };
    let mut centres = vec![Point::ZERO; nodes.len()];
    for layer in layers {
        let distance = frame.height() / layer.len() as f64;
        for (place, &node) in layer.iter().enumerate() {
            centres[node] = Point::new(axis.position(level_of(node)), frame.y0 + distance * (place as f64 + 0.5));
        }
    }
    (axis, centres)
}
