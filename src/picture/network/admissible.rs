//! The mark of an admissible arc: chevrons beside it, in the colour of a deficit, that point the way a deficit can go.
//! They are bold where an active node has something to send, and faint elsewhere.

use kurbo::{Point, Rect, Size, Vec2};

use super::builder::{DetailLevel, SceneBuilder};
use crate::network::NodeId;
use crate::picture::geometry::left_of;
use crate::picture::palette::Ink;
use crate::picture::scene::{Outline, Stroke};
use crate::picture::step_view::ResidualArc;

/// How far from the node that they lead away from the chevrons may be, as shares of the arc, from best to worst.
const SHARES: [f64; 8] = [0.34, 0.45, 0.25, 0.55, 0.65, 0.16, 0.75, 0.84];
/// Half the height of a chevron. It is also about how far it reaches along the arc.
const CHEVRON_SIZE: f64 = 5.0;
const CHEVRON_PITCH: f64 = 8.0;
const GAP_TO_PIPE: f64 = 4.0;
/// With more arcs than this in sight, only the ways out of active nodes are marked.
const MOST_ARCS_WITH_FAINT_MARKS: usize = 60;

/// One way that a deficit can go, along an edge of the picture or against it.
struct Way {
    edge: usize,
    is_with_edge: bool,
    is_bold: bool,
}

/// The centres of a row of chevrons, and the direction in which they point.
struct Chevrons {
    centres: Vec<Point>,
    direction: Vec2,
}

impl SceneBuilder<'_> {
    pub fn draw_admissible_marks(&mut self, edges_in_sight: &[usize]) {
        if self.detail < DetailLevel::Names {
            return;
        }
        let residual = &self.diagram.step_view.residual;
        let mut ways: Vec<Way> = Vec::new();
        for (index, arc) in residual.iter().enumerate().filter(|(_, arc)| arc.is_admissible) {
            let edge = if self.diagram.is_residual() { index } else { arc.drawn.index() };
            if edges_in_sight.binary_search(&edge).is_ok() {
                ways.push(self.way(index, arc, edges_in_sight));
            }
        }
        if edges_in_sight.len() > MOST_ARCS_WITH_FAINT_MARKS {
            ways.retain(|way| way.is_bold);
        }
        // The bold marks get the first choice of places.
        ways.sort_by_key(|way| !way.is_bold);
        for way in ways {
            self.draw_way(&way);
        }
    }

    /// The way that the admissible `arc` opens. `index` is its place among the residual arcs.
    fn way(&self, index: usize, arc: &ResidualArc, edges_in_sight: &[usize]) -> Way {
        let step_view = &self.diagram.step_view;
        let start = if step_view.travels_with_residual_arcs { arc.from } else { arc.to };
        // A path algorithm has no active nodes, and may use any admissible arc.
        let is_bold = step_view.level_n.is_none() || step_view.nodes[start].is_active;
        if self.diagram.is_residual() {
            return Way { edge: index, is_with_edge: start == arc.from, is_bold };
        }
        let with_room = edges_in_sight.iter().copied().find(|&edge| self.has_room(edge, arc, start));
        let edge = with_room.unwrap_or(arc.drawn.index());
        Way { edge, is_with_edge: self.diagram.shown.arcs[edge].from == start, is_bold }
    }

    /// Whether the network's arc `edge` joins the nodes of `residual`, and lets an amount pass from `start`.
    fn has_room(&self, edge: usize, residual: &ResidualArc, start: NodeId) -> bool {
        let arc = &self.diagram.shown.arcs[edge];
        if [arc.from, arc.to] != [residual.from, residual.to] && [arc.to, arc.from] != [residual.from, residual.to] {
            return false;
        }
        // An amount that goes along an arc raises its flow, and one that goes against it cancels flow.
        let limit = if arc.from == start { arc.capacity } else { Some(arc.lower) };
        self.diagram.step_view.arcs[edge].flow != limit
    }

    fn draw_way(&mut self, way: &Way) {
        let beside = self.free_place(way);
        let is_on_pipe = beside.is_none();
        let chevrons = beside.unwrap_or_else(|| self.chevrons(way, SHARES[0], 0.0));
        let width = if way.is_bold { 2.3 } else { 1.3 };
        let back = -chevrons.direction * CHEVRON_SIZE;
        let side = left_of(chevrons.direction) * CHEVRON_SIZE;
        let outline = |centre: Point| {
            let tip = centre - back / 2.0;
            Outline::polyline([tip + back + side, tip, tip + back - side])
        };
        if is_on_pipe {
            for &centre in &chevrons.centres {
                self.scene.stroke(outline(centre), Stroke::solid(Ink::Paper, width + 3.5));
            }
        }
        for &centre in &chevrons.centres {
            self.scene.stroke(outline(centre), Stroke::solid(Ink::Bead, self.visible_width(width)));
            self.node_texts.push(bounds_of_chevron(centre));
        }
    }

    /// A place beside the edge where the chevrons cover nothing. The side away from the edge's label is tried first.
    fn free_place(&self, way: &Way) -> Option<Chevrons> {
        let route = self.route(way.edge);
        let label_side = left_of(route.direction(0.5)).dot(route.label.rect.center() - route.label.target);
        let offset = (route.half_width + GAP_TO_PIPE + CHEVRON_SIZE).copysign(-label_side);
        for offset in [offset, -offset] {
            for share in SHARES {
                let chevrons = self.chevrons(way, share, offset);
                if chevrons.centres.iter().all(|&centre| self.is_free(bounds_of_chevron(centre), way.edge)) {
                    return Some(chevrons);
                }
            }
        }
        None
    }

    fn is_free(&self, rect: Rect, own_edge: usize) -> bool {
        let geometry = &self.diagram.geometry;
        !self.node_texts.iter().any(|taken| taken.overlaps(rect))
            && geometry.is_clear_of_discs(rect)
            && geometry.is_clear_of_routes(rect.inset(1.5), Some(own_edge))
    }

    /// The chevrons a `share` of the way along, and `offset` to the left of the edge.
    fn chevrons(&self, way: &Way, share: f64, offset: f64) -> Chevrons {
        let route = self.route(way.edge);
        let share = if way.is_with_edge { share } else { 1.0 - share };
        let along_edge = route.direction(share);
        let middle = route.at(share) + left_of(along_edge) * offset;
        let steps: &[f64] = if way.is_bold { &[-1.0, 0.0, 1.0] } else { &[-0.5, 0.5] };
        Chevrons {
            centres: steps.iter().map(|step| middle + along_edge * (step * CHEVRON_PITCH)).collect(),
            direction: if way.is_with_edge { along_edge } else { -along_edge },
        }
    }
}

fn bounds_of_chevron(centre: Point) -> Rect {
    Rect::from_center_size(centre, Size::new(2.0 * CHEVRON_SIZE, 2.0 * CHEVRON_SIZE))
}
