//! Traces the region of a cut or a witness: a closed shape around the inside nodes that leaves the others out.

use kurbo::{Circle, Point, Rect, Size, Vec2};

use super::builder::SceneBuilder;
use super::cut_border::pull_taut;
use super::cut_field::SideField;
use super::cut_hull::Hull;
use crate::network::{Amount, NodeId};
use crate::picture::geometry::{Disc, TextBox};
use crate::picture::measure::VALUE_WORD;
use crate::picture::region::{CutRegion, winding};
use crate::picture::typography::{LABEL_HEIGHT, LABEL_SIZE, PADDING, SMALL_SIZE, bold_width, text_width};

/// The grid's points are a multiple of this far apart.
const FINEST_SPACING: f64 = 6.0;
/// With a wider spacing than this, a grid cannot tell neighbouring nodes apart.
const WIDEST_SPACING: f64 = 48.0;
/// These three bound the work for one picture, whatever the size of the network.
const MOST_NODES: usize = 600;
const MOST_EDGES_TO_AVOID: usize = 900;
const MOST_GRID_POINTS: f64 = 16_000.0;
/// How far the region reaches beyond what it holds, where nothing outside is nearer. If a disc is too near to the edge
/// of the picture for the full margin, the margin is thinner all round.
const FULL_MARGIN: f64 = 24.0;
const THINNEST_MARGIN: f64 = 10.0;
/// The margin takes at most this share of the room between a disc and that edge, and the rest stays blank.
const SHARE_OF_ROOM: f64 = 0.82;
/// A large network is shown small, so there the full margin is at least this share of its longer side.
const LEAST_MARGIN_SHARE: f64 = 0.016;
/// The region keeps this share of that side from the edge of the picture.
const EDGE_GAP_SHARE: f64 = 0.005;
/// A point of a border that is nearer than this to the hull is held by it.
const HULL_TOLERANCE: f64 = 1.0;
/// The space that the outline leaves around a disc.
const DISC_MARGIN: f64 = 5.0;
/// The space that it leaves around the box of a text at the edge of the picture.
const TEXT_MARGIN: f64 = 1.0;
/// The share of a crossing edge that is sure to be on the side of its nearer end.
const STUB_SHARE: f64 = 0.12;
/// The label of a crossing edge is outside, unless it is within this share of the edge from the inside end.
const INSIDE_LABEL_SHARE: f64 = 0.3;
/// The number of points at which an edge is searched.
const EDGE_SAMPLES: u32 = 32;

impl<'a> SceneBuilder<'a> {
    /// The region that holds exactly the inside nodes, unless the nodes are too many or too close for one. It does not
    /// depend on the view, so it is traced once for a diagram.
    pub fn cut_region(&self) -> Option<&'a CutRegion> {
        self.diagram.cut_region.get_or_init(|| self.trace_region()).as_ref()
    }

    fn trace_region(&self) -> Option<CutRegion> {
        let geometry = &self.diagram.geometry;
        if geometry.discs.len() > MOST_NODES {
            return None;
        }
        let nodes: Vec<NodeId> = self.diagram.shown.node_ids().collect();
        let mut edges: Vec<usize> = (0..geometry.routes.len()).filter(|&edge| self.diagram.is_drawn(edge)).collect();
        if edges.len() > MOST_EDGES_TO_AVOID {
            edges.clear();
        }
        let texts = self.texts_with_sides(&nodes, &edges);
        let frame = self.frame_for_region(&texts);
        let margin = self.margin_within(frame, &nodes);
        let hull = Hull::around(&self.circles_inside(&nodes, &edges, &texts), margin, frame);

        // The grid reaches beyond the hull, so that it knows of the outside things that lie close by.
        let area = hull.bounds().inset(margin.max(FULL_MARGIN));
        let spacing = ((area.area() / MOST_GRID_POINTS).sqrt() / FINEST_SPACING).ceil() * FINEST_SPACING;
        if !(FINEST_SPACING..=WIDEST_SPACING).contains(&spacing) {
            return None;
        }
        let mut field = SideField::new(area, spacing);
        self.claim_discs(&mut field, &nodes, spacing);
        self.claim_edges(&mut field, &edges, spacing);
        claim_texts(&mut field, &texts, spacing);
        self.claim_ends_of_crossing_edges(&mut field, &edges, spacing);
        field.settle();
        field.limit(|point| hull.depth(point));

        let mut loops = field.borders();
        // A border around no node is a speck, where edges of the two sides pass close to one another.
        let of_nodes: Vec<(Point, bool)> = nodes.iter().flat_map(|&node| self.points_with_sides(node)).collect();
        loops.retain(|points| of_nodes.iter().any(|&(point, _)| winding(points, point) != 0));
        for points in &mut loops {
            pull_taut(points, |point| hull.depth(point) < HULL_TOLERANCE, |point| field.clearance_at(point) - spacing);
        }
        let region = CutRegion::within(loops);
        if of_nodes.iter().all(|&(point, is_inside)| region.contains(point) == is_inside) { Some(region) } else { None }
    }

    /// What the region must stay within: a little less than a fitted view shows, but more than the discs and the
    /// `texts` take.
    fn frame_for_region(&self, texts: &[(Rect, bool)]) -> Rect {
        let geometry = &self.diagram.geometry;
        let size = geometry.bounds.size();
        // A network fills the space for which it was framed in one direction, and may leave some over in the other.
        let space = geometry.scaling.frame.map_or(size, |frame| frame.size());
        let filled_share = (size.width / space.width).max(size.height / space.height).min(1.0);
        let in_view = Rect::from_center_size(geometry.bounds.center(), (space * filled_share).max(size));
        let gap = EDGE_GAP_SHARE * size.max_side();
        let of_discs = geometry.discs.iter().map(|disc| square_around(disc).inset(gap));
        let of_texts = texts.iter().map(|&(text, _)| text.inset(TEXT_MARGIN));
        of_discs.chain(of_texts).fold(in_view.inset(-gap), |frame, next| frame.union(next))
    }

    /// The widest margin for which all the inside discs have space within `frame`.
    fn margin_within(&self, frame: Rect, nodes: &[NodeId]) -> f64 {
        let mut margin = FULL_MARGIN.max(LEAST_MARGIN_SHARE * self.diagram.geometry.bounds.size().max_side());
        for disc in nodes.iter().filter(|&&node| self.reaches_inside(node)).map(|&node| square_around(self.disc(node)))
        {
            let room = (disc.x0 - frame.x0).min(frame.x1 - disc.x1).min(disc.y0 - frame.y0).min(frame.y1 - disc.y1);
            margin = margin.min(SHARE_OF_ROOM * room);
        }
        margin.max(THINNEST_MARGIN)
    }

    /// The share of `edge` at which it first crosses the outline of `region`.
    pub fn crossing_share(&self, edge: usize, region: &CutRegion) -> Option<f64> {
        let route = self.route(edge);
        let [starts_inside, _] = self.sides(edge);
        sample_shares().find(|&share| region.contains(route.at(share)) != starts_inside)
    }

    /// Circles that stand for the inside nodes, the edges between them, and the texts of the inside.
    fn circles_inside(&self, nodes: &[NodeId], edges: &[usize], texts: &[(Rect, bool)]) -> Vec<Circle> {
        let mut circles = Vec::new();
        for disc in nodes.iter().filter(|&&node| self.reaches_inside(node)).map(|&node| self.disc(node)) {
            circles.push(Circle::new(disc.centre, disc.radius));
        }
        for &edge in edges.iter().filter(|&&edge| self.sides(edge) == [true, true]) {
            let route = self.route(edge);
            circles.extend([0.25, 0.5, 0.75].map(|share| Circle::new(route.at(share), route.half_width)));
        }
        for (rect, _) in texts.iter().filter(|&&(_, is_inside)| is_inside) {
            // A text is flat, so it has its own margin in a point near each of its ends.
            let to_end = Vec2::new((rect.width() - rect.height()).max(0.0) / 2.0, 0.0);
            circles.extend([rect.center() - to_end, rect.center() + to_end].map(|end| Circle::new(end, 0.0)));
        }
        circles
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
                if self.is_on_border(node) {
                    field.claim_halves(&points, disc.centre, self.outwards(node));
                } else {
                    field.claim(&points, self.is_inside(node));
                }
            }
        }
    }

    /// Where edges of the two sides cross, one of them has to give way. Those of the inside come first, so that the
    /// region stays in one piece.
    fn claim_edges(&self, field: &mut SideField, edges: &[usize], spacing: f64) {
        for side in [true, false] {
            for &edge in edges.iter().filter(|&&edge| self.sides(edge) == [side, side]) {
                let points = self.points_along(field, edge, [0.0, 1.0], spacing);
                // By a node on the border, an edge may well touch the other side.
                if self.ends(edge).iter().any(|&node| self.is_on_border(node)) {
                    field.claim_the_free(&points, side);
                } else {
                    field.claim(&points, side);
                }
            }
        }
    }

    fn claim_ends_of_crossing_edges(&self, field: &mut SideField, edges: &[usize], spacing: f64) {
        for &edge in edges {
            let [tail_side, head_side] = self.sides(edge);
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
            field.claim_the_free(&self.points_along(field, edge, [0.0, tail_end], spacing), tail_side);
            field.claim_the_free(&self.points_along(field, edge, [head_start, 1.0], spacing), head_side);
        }
    }

    /// The boxes of the texts that the outline keeps off, each with whether it is to lie inside.
    fn texts_with_sides(&self, nodes: &[NodeId], edges: &[usize]) -> Vec<(Rect, bool)> {
        let mut texts = Vec::new();
        if self.diagram.geometry.is_arranged_with_care() && !self.is_cover() {
            texts.extend(edges.iter().map(|&edge| (self.route(edge).label.rect, self.label_side(edge))));
        }
        for &node in nodes {
            let disc = self.disc(node);
            texts.extend(disc.caption().map(|caption| (caption, self.side_of_text(node, caption.center()))));
            let view = &self.diagram.step_view.nodes[node];
            if !self.has_plain_nodes {
                if !self.is_tag_on_border(node) {
                    let side = self.side_of_text(node, disc.tag.center());
                    texts.extend(self.places_of_lines(node).into_iter().map(|(_, rect)| (rect, side)));
                }
            } else if view.deficit.is_some() && (view.is_active || self.diagram.step_view.shows_all_deficits()) {
                texts.push((disc.tag, self.is_inside(node)));
            } else if [self.diagram.shown.first_source(), self.diagram.shown.first_sink()].contains(&Some(node)) {
                texts.push((self.terminal_tag(node), self.is_inside(node)));
            }
        }
        texts
    }

    /// The part of the place for its tag that the source or the sink fills with its role or with the value.
    fn terminal_tag(&self, node: NodeId) -> Rect {
        let disc = self.disc(node);
        let value = self.diagram.step_view.value.unwrap_or(Amount::ZERO).typeset();
        let width = text_width(VALUE_WORD, SMALL_SIZE) + bold_width(&value, LABEL_SIZE) + PADDING;
        let place = TextBox { rect: disc.tag, target: disc.centre, has_pointer: false };
        place.resized(Size::new(width.min(disc.tag.width()), LABEL_HEIGHT)).rect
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
        match self.sides(edge) {
            [true, false] => self.label_share(edge) < INSIDE_LABEL_SHARE,
            [false, true] => 1.0 - self.label_share(edge) < INSIDE_LABEL_SHARE,
            [side, _] => side,
        }
    }
}

fn square_around(disc: &Disc) -> Rect {
    Rect::from_center_size(disc.centre, Size::ZERO).inset(disc.radius)
}

fn sample_shares() -> impl Iterator<Item = f64> {
    (0..=EDGE_SAMPLES).map(|sample| f64::from(sample) / f64::from(EDGE_SAMPLES))
}

fn claim_texts(field: &mut SideField, texts: &[(Rect, bool)], spacing: f64) {
    let mut points = Vec::new();
    for &(rect, is_inside) in texts {
        points.clear();
        field.collect_near(rect, spacing / 4.0, &mut points);
        field.claim_the_free(&points, is_inside);
    }
}
