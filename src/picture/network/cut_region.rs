//! The part of the picture that belongs to a cut's inside nodes, and the line that divides it from the rest.

use kurbo::{BezPath, Point, Rect, Shape, Size};

use super::builder::{DetailLevel, InSight, SceneBuilder};
use super::cut_border::Border;
use super::cut_field::SideField;
use crate::network::NodeId;
use crate::picture::geometry::Route;

/// The grid's points are a multiple of this far apart.
const FINEST_SPACING: f64 = 8.0;
/// With a wider spacing than this, a grid cannot tell neighbouring nodes apart.
const WIDEST_SPACING: f64 = 48.0;
/// These two bound the work for one picture, whatever the size of the network.
const MOST_NODES: usize = 600;
const MOST_GRID_POINTS: f64 = 12_000.0;
/// How far the region reaches beyond the view, so that its rim is not seen there.
const VIEW_MARGIN: f64 = 60.0;
/// How far the fence of a witness is from what it holds, where nothing outside is nearer.
const FENCE_MARGIN: f64 = 36.0;
const CORNER_RADIUS: f64 = 18.0;
/// A point of a border that is nearer than this to the frame is part of the frame, and divides nothing.
const FRAME_TOLERANCE: f64 = 1.5;
/// The space that the dividing line leaves around a disc.
const DISC_MARGIN: f64 = 5.0;
/// The share of a crossing edge that is sure to be on the side of its nearer end.
const STUB_SHARE: f64 = 0.12;
/// The label of a crossing edge is outside, unless it is within this share of the edge from the inside end.
const INSIDE_LABEL_SHARE: f64 = 0.42;
/// The number of points at which an edge is searched.
const EDGE_SAMPLES: u32 = 32;

pub struct CutRegion {
    pub outline: BezPath,
    /// The stretches of the outline that divide the region from the outside nodes.
    pub dividing_lines: Vec<Vec<Point>>,
}

impl CutRegion {
    fn of(borders: &[Border]) -> Self {
        Self {
            outline: borders.iter().flat_map(Border::outline).collect(),
            dividing_lines: borders.iter().flat_map(Border::free_stretches).collect(),
        }
    }

    /// The share of `route` at which it first crosses the outline.
    pub fn crossing(&self, route: &Route) -> Option<f64> {
        let starts_inside = self.outline.contains(route.at(0.0));
        sample_shares().find(|&share| self.outline.contains(route.at(share)) != starts_inside)
    }
}

impl SceneBuilder<'_> {
    /// The region that holds exactly the inside nodes, unless the nodes in sight are too many or too close for one.
    pub fn cut_region(&self, sight: &InSight) -> Option<CutRegion> {
        if sight.nodes.len() > MOST_NODES {
            return None;
        }
        // A witness is fenced in all round. A cut is open towards the edge of the picture.
        let is_fenced = self.diagram.step_view.is_witness;
        let mut frame = self.scene.bounds;
        if is_fenced {
            frame = frame.inset(-FRAME_TOLERANCE).intersect(self.bounds_of_inside()?.inset(FENCE_MARGIN));
        }
        if let Some(visible) = self.options.visible {
            frame = frame.intersect(visible.inset(VIEW_MARGIN));
        }
        let spacing = ((frame.area() / MOST_GRID_POINTS).sqrt() / FINEST_SPACING).ceil() * FINEST_SPACING;
        if !(FINEST_SPACING..=WIDEST_SPACING).contains(&spacing) {
            return None;
        }
        let mut field = SideField::new(frame, spacing);
        self.claim_discs(&mut field, &sight.nodes, spacing);
        if self.detail >= DetailLevel::Arrows {
            self.claim_edges(&mut field, &sight.edges, spacing);
        }
        if self.detail == DetailLevel::Full {
            self.claim_texts(&mut field, sight, spacing);
        }
        field.settle();
        field.limit(|point| depth_in_frame(frame, point));

        let in_frame = |node: &NodeId| depth_in_frame(frame, self.disc(*node).centre) > CORNER_RADIUS;
        let nodes: Vec<NodeId> = sight.nodes.iter().copied().filter(in_frame).collect();
        let mut borders = Vec::new();
        for points in field.borders() {
            let mut border = Border::new(points, |point| !is_fenced && depth_in_frame(frame, point) < FRAME_TOLERANCE);
            // A border around no node is a speck, where edges of the two sides pass close to one another.
            let outline = border.outline();
            let bounds = outline.bounding_box();
            let mut centres = nodes.iter().map(|&node| self.disc(node).centre);
            if border.is_held() || centres.any(|centre| bounds.contains(centre) && outline.contains(centre)) {
                border.pull_taut(|point| field.clearance_at(point) - spacing);
                borders.push(border);
            }
        }
        let region = CutRegion::of(&borders);
        let is_right = |&node: &NodeId| region.outline.contains(self.disc(node).centre) == self.is_inside(node);
        if nodes.iter().all(is_right) { Some(region) } else { None }
    }

    pub fn is_inside(&self, node: NodeId) -> bool {
        self.diagram.step_view.nodes[node].is_inside
    }

    /// The bounds of the inside nodes, with the edges between them and their labels.
    fn bounds_of_inside(&self) -> Option<Rect> {
        let nodes = self.diagram.shown.node_ids().filter(|&node| self.is_inside(node)).map(|node| self.disc(node));
        let of_nodes = nodes.map(|disc| Rect::from_center_size(disc.centre, Size::ZERO).inset(disc.radius));
        let is_inner = |&edge: &usize| self.ends(edge).iter().all(|&node| self.is_inside(node));
        let edges = (0..self.diagram.geometry.routes.len()).filter(is_inner).map(|edge| self.route(edge));
        of_nodes.chain(edges.map(|route| route.bounds().union(route.label.rect))).reduce(|all, next| all.union(next))
    }

    /// The middles of all the discs come first, so that two discs that touch still get their sides.
    fn claim_discs(&self, field: &mut SideField, nodes: &[NodeId], spacing: f64) {
        let mut points = Vec::new();
        for is_whole_disc in [false, true] {
            for &node in nodes {
                let disc = self.disc(node);
                let reach = if is_whole_disc { disc.radius + DISC_MARGIN } else { 1.42 * spacing };
                points.clear();
                field.collect_near(Rect::from_center_size(disc.centre, Size::ZERO), reach, &mut points);
                field.claim(&points, self.is_inside(node));
            }
        }
    }

    /// Where edges of the two sides cross, one of them has to give way. Those of the inside come first, so that the
    /// region stays in one piece.
    fn claim_edges(&self, field: &mut SideField, edges: &[usize], spacing: f64) {
        let sides = |edge: usize| self.ends(edge).map(|node| self.is_inside(node));
        for side in [true, false] {
            for &edge in edges.iter().filter(|&&edge| sides(edge) == [side, side]) {
                field.claim(&self.points_along(field, edge, [0.0, 1.0], spacing), side);
            }
        }
        for &edge in edges {
            let [tail_side, head_side] = sides(edge);
            if tail_side == head_side {
                continue;
            }
            // The stretch with the label is claimed with it, so that the line crosses the edge clear of its label.
            let label_share = self.label_share(edge);
            let [tail_end, head_start] = if self.label_side(edge) == tail_side {
                [label_share.max(STUB_SHARE), 1.0 - STUB_SHARE]
            } else {
                [STUB_SHARE, label_share.min(1.0 - STUB_SHARE)]
            };
            field.claim(&self.points_along(field, edge, [0.0, tail_end], spacing), tail_side);
            field.claim(&self.points_along(field, edge, [head_start, 1.0], spacing), head_side);
        }
    }

    fn claim_texts(&self, field: &mut SideField, sight: &InSight, spacing: f64) {
        let mut texts = Vec::new();
        for &edge in &sight.edges {
            texts.push((self.route(edge).label.rect, self.label_side(edge)));
        }
        for &node in &sight.nodes {
            let disc = self.disc(node);
            texts.extend(disc.caption().map(|caption| (caption, self.is_inside(node))));
            let is_terminal = [self.diagram.shown.source, self.diagram.shown.sink].contains(&Some(node));
            if is_terminal || self.diagram.step_view.nodes[node].deficit.is_some() {
                texts.push((disc.tag, self.is_inside(node)));
            }
        }
        let mut points = Vec::new();
        for (rect, side) in texts {
            points.clear();
            field.collect_near(rect, spacing / 4.0, &mut points);
            field.claim(&points, side);
        }
    }

    /// The points of the grid that `edge` covers between two shares of its way.
    fn points_along(&self, field: &SideField, edge: usize, [start, end]: [f64; 2], spacing: f64) -> Vec<usize> {
        let route = self.route(edge);
        let length: f64 = route.segments().map(|segment| segment.length()).sum();
        let steps = (length * (end - start) / spacing).ceil().max(1.0);
        let reach = self.reach_of_edge(edge).max(spacing);
        let mut points = Vec::new();
        for step in 0..=steps as usize {
            let at = route.at(start + (end - start) * step as f64 / steps);
            field.collect_near(Rect::from_center_size(at, Size::ZERO), reach, &mut points);
        }
        points
    }

    /// The share of `edge` that is nearest to its label.
    fn label_share(&self, edge: usize) -> f64 {
        let route = self.route(edge);
        let distance = |share: &f64| route.at(*share).distance_squared(route.label.rect.center());
        sample_shares().min_by(|one, other| distance(one).total_cmp(&distance(other))).unwrap_or(0.5)
    }

    /// Whether the label of `edge` is to lie inside.
    fn label_side(&self, edge: usize) -> bool {
        match self.ends(edge).map(|node| self.is_inside(node)) {
            [true, false] => self.label_share(edge) < INSIDE_LABEL_SHARE,
            [false, true] => 1.0 - self.label_share(edge) < INSIDE_LABEL_SHARE,
            [side, _] => side,
        }
    }
}

fn sample_shares() -> impl Iterator<Item = f64> {
    (0..=EDGE_SAMPLES).map(|sample| f64::from(sample) / f64::from(EDGE_SAMPLES))
}

/// How far inside `frame`, whose corners are rounded, `point` lies. It is negative outside.
fn depth_in_frame(frame: Rect, point: Point) -> f64 {
    let offset = point - frame.center();
    let x = offset.x.abs() - frame.width() / 2.0 + CORNER_RADIUS;
    let y = offset.y.abs() - frame.height() / 2.0 + CORNER_RADIUS;
    CORNER_RADIUS - if x > 0.0 && y > 0.0 { x.hypot(y) } else { x.max(y) }
}
