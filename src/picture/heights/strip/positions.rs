//! Where the nodes and the levels lie in the strip of heights.

use kurbo::{Point, Size};

use crate::network::NodeId;
use crate::picture::diagram::Diagram;
use crate::picture::heights::scale::LevelScale;
use crate::picture::step_view::StepView;
use crate::picture::typography::text_width;

/// The space on the left for the numbers of the levels.
pub const LEFT_MARGIN: f64 = 64.0;
pub const RIGHT_MARGIN: f64 = 12.0;
/// A column is at most this share of the view's height wide, since columns far apart would flatten the arrows.
const MOST_COLUMN_WIDTH_PER_HEIGHT: f64 = 0.6;

/// Empty levels are folded away if the levels would otherwise be nearer to each other than this.
const LEAST_LEVEL_DISTANCE: f64 = 16.0;
/// The space above the highest level and below the lowest, together, at most.
const VERTICAL_MARGINS: f64 = 36.0;

const LEAST_RADIUS: f64 = 1.5;
const MOST_RADIUS: f64 = 17.0;
/// Nodes with a smaller radius are dots, with no names and no arrows.
const LEAST_DISC_RADIUS: f64 = 5.0;
/// The least radius at which the type of a node can be read.
const READABLE_RADIUS: f64 = 10.9;
/// The size of a node's type, as a multiple of its radius.
const TYPE_SIZE_PER_RADIUS: f64 = 1.15;
/// A name in a disc is at most this many times as wide as the radius.
const NAME_WIDTH_PER_RADIUS: f64 = 1.9;

pub struct Heights<'a> {
    pub(super) diagram: &'a Diagram,
    pub(super) size: Size,
    pub(super) scale: LevelScale,
    /// The scale before the last step, which differs if that has filled or emptied a level.
    earlier_scale: LevelScale,
    /// For each node, the x of the middle of its column.
    pub(super) columns: Vec<f64>,
    /// The radius of every node.
    pub(super) radius: f64,
    /// Until the nodes have labels, they all stand at level 0.
    pub(super) has_labels: bool,
}

impl<'a> Heights<'a> {
    /// The view for a canvas of `size`. `top` is the highest label of the whole run, so that the scale holds still
    /// if all its levels fit.
    pub fn new(diagram: &'a Diagram, size: Size, top: u32) -> Self {
        let column_width = Self::column_width(diagram, size);
        let wanted_radius = READABLE_RADIUS.max(size.height / 15.0);
        let step_view = &diagram.step_view;
        let label = |node: NodeId| step_view.nodes[node].label;
        let earlier_label = |node: NodeId| step_view.old_label(node).or(label(node));
        Self {
            diagram,
            size,
            scale: scale_of(diagram.shown.node_ids().filter_map(label), step_view, size, top),
            earlier_scale: scale_of(diagram.shown.node_ids().filter_map(earlier_label), step_view, size, top),
            columns: Self::columns(diagram, size),
            radius: (column_width / 2.4).min(wanted_radius).clamp(LEAST_RADIUS, MOST_RADIUS),
            has_labels: diagram.step_view.has_labels(),
        }
    }

    /// The width of each node's column on a canvas of `size`.
    pub fn column_width(diagram: &Diagram, size: Size) -> f64 {
        let even_share = (size.width - LEFT_MARGIN - RIGHT_MARGIN) / diagram.shown.nodes.len().max(1) as f64;
        even_share.min(MOST_COLUMN_WIDTH_PER_HEIGHT * size.height)
    }

    /// For each node, the x of the middle of its column. The columns keep the left-to-right order of the drawing.
    pub fn columns(diagram: &Diagram, size: Size) -> Vec<f64> {
        let shown = &diagram.shown;
        let width = Self::column_width(diagram, size);
        let left = LEFT_MARGIN.max((size.width - width * shown.nodes.len() as f64) / 2.0);
        let mut left_to_right: Vec<NodeId> = shown.node_ids().collect();
        left_to_right.sort_by(|&one, &other| shown.at(one).x.total_cmp(&shown.at(other).x));
        let mut columns = vec![0.0; shown.nodes.len()];
        for (place, node) in left_to_right.into_iter().enumerate() {
            columns[node] = left + width * (place as f64 + 0.5);
        }
        columns
    }

    /// The y of a level when the animation has got to `progress`.
    pub(super) fn y(&self, level: u32, progress: f64) -> f64 {
        self.y_between(level, level, progress)
    }

    /// The y of something that was at the level `start` before the last step, and is at `end` after it.
    fn y_between(&self, start: u32, end: u32, progress: f64) -> f64 {
        let share = (1.0 - progress) * self.earlier_scale.share(start) + progress * self.scale.share(end);
        let margin = self.radius.max(6.0) + 6.0;
        self.size.height - margin - share * (self.size.height - 2.0 * margin)
    }

    /// Where a node stands when the animation has got to `progress`. A node whose label is new rises to it. A node
    /// that has no label while others do, because a search has not reached it, stands nowhere.
    pub(super) fn place(&self, node: NodeId, progress: f64) -> Option<Point> {
        let step_view = &self.diagram.step_view;
        let label = if self.has_labels { step_view.nodes[node].label? } else { 0 };
        let start = if let Some(old_label) = step_view.old_label(node) {
            old_label
        } else if step_view.has_new_labels {
            0
        } else {
            label
        };
        Some(Point::new(self.columns[node], self.y_between(start, label, progress)))
    }

    /// Where a node stood before, if the last step has relabelled it.
    pub(super) fn former_place(&self, node: NodeId) -> Option<Point> {
        let old_label = self.diagram.step_view.old_label(node)?;
        Some(Point::new(self.columns[node], self.y(old_label, 1.0)))
    }

    pub(super) fn are_nodes_dots(&self) -> bool {
        self.radius < LEAST_DISC_RADIUS
    }

    pub(super) fn is_type_readable(&self) -> bool {
        self.radius >= READABLE_RADIUS
    }

    /// The size of the type in and beside a node.
    pub(super) fn type_size(&self) -> f64 {
        TYPE_SIZE_PER_RADIUS * self.radius
    }

    pub(super) fn does_name_fit(&self, node: NodeId) -> bool {
        text_width(self.diagram.shown.name(node), TYPE_SIZE_PER_RADIUS) <= NAME_WIDTH_PER_RADIUS
    }
}

/// All the levels up to `top` if a strip of `size` has space for them, and otherwise only those that matter.
fn scale_of(labels: impl Iterator<Item = u32>, step_view: &StepView, size: Size, top: u32) -> LevelScale {
    let top = top.max(step_view.level_n.unwrap_or(0));
    if f64::from(top) * LEAST_LEVEL_DISTANCE <= size.height - VERTICAL_MARGINS {
        LevelScale::whole(top)
    } else {
        LevelScale::folded(labels, step_view, top)
    }
}
