//! Finds the bound that a press on the drawing takes hold of.

use kurbo::{Point, Vec2};

use super::bound::ItemBound;
use super::handles::BoundHandle;
use super::solved::SolvedNetwork;
use crate::network::{Amount, ArcId, Item};
use crate::page::drawing::hit_testing::Hit;
use crate::picture::Diagram;
use crate::picture::arc_notation::LabelPart;
use crate::picture::draw_options::LEAST_ZOOM_WITH_NAMES;
use crate::picture::geometry::{Route, left_of};
use crate::solver::Bound;

/// A handle can be missed by this many pixels more than an arc can.
const HANDLE_REACH: f64 = 5.0;
/// However thin a pipe's core is, this share of the pipe's width counts as the core.
const LEAST_CORE_SHARE: f64 = 0.45;
/// The edge of a core, where its handle appears, belongs to the core.
const CORE_MARGIN: f64 = 0.5;
/// A route is tried at this many points to find the one nearest to the pointer.
const ROUTE_SAMPLES: u32 = 32;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct BoundGrip {
    pub bound: ItemBound,
    pub place: GripPlace,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum GripPlace {
    /// The bound's number in the arc's label. It grows to the right and upwards.
    Number,
    /// The pipe, or a handle on it. The bound grows in the direction `outwards`.
    Pipe { outwards: Vec2 },
}

/// What decides which bound is under a pointer.
pub struct GripFinder<'a> {
    pub diagram: &'a Diagram,
    pub solved: &'a SolvedNetwork,
    pub chosen: ItemBound,
    pub zoom: f64,
}

impl GripFinder<'_> {
    /// The bound within `tolerance` pixels of the point `at` of the picture.
    pub fn find(&self, at: Point, tolerance: f64) -> Option<BoundGrip> {
        if let Some(grip) = self.on_handle(at, (tolerance + HANDLE_REACH) / self.zoom) {
            return Some(grip);
        }
        // From afar the arcs cover nearly all of the canvas, and a drag is more likely meant to pan.
        if self.zoom < LEAST_ZOOM_WITH_NAMES {
            return None;
        }
        let edge = match self.diagram.hit(at, tolerance / self.zoom) {
            Some(Hit::Edge(edge)) => edge,
            Some(Hit::Node(_) | Hit::Rim(_)) => return None,
            None => self.wall_near(at, tolerance / 2.0 / self.zoom)?,
        };
        let is_on_label = self.diagram.geometry.routes[edge].label.rect.contains(at);
        let arc = ArcId::new(edge);
        let grip = if is_on_label { self.on_label(arc, at) } else { self.on_pipe(arc, at) };
        Some(BoundGrip { bound: grip.bound.or_capacity(&self.diagram.shown), ..grip })
    }

    fn on_handle(&self, at: Point, reach: f64) -> Option<BoundGrip> {
        let handles = [Bound::Lower, Bound::Capacity].into_iter().filter_map(|bound| {
            let bound = ItemBound { bound, ..self.chosen };
            Some((bound, BoundHandle::of(self.diagram, bound, self.zoom)?))
        });
        let distance = |(_, handle): &(ItemBound, BoundHandle)| handle.centre.distance(at);
        let nearest = handles.min_by(|one, other| distance(one).total_cmp(&distance(other)))?;
        let (bound, BoundHandle { outwards, .. }) = nearest;
        let is_on_label = self.diagram.geometry.routes[bound.arc()?.index()].label.rect.contains(at);
        if distance(&nearest) > reach || is_on_label {
            return None;
        }
        Some(BoundGrip { bound, place: GripPlace::Pipe { outwards } })
    }

    /// The walls of a wide pipe are too far from its middle to count as a hit on its edge.
    fn wall_near(&self, at: Point, reach: f64) -> Option<usize> {
        self.diagram.geometry.routes.iter().position(|route| {
            let reach = reach + route.half_width;
            route.bounds().inset(reach).contains(at) && route.distance(at) <= reach
        })
    }

    /// The bound whose number is nearest to `at`. A label that has only the flow stands for the likelier bound.
    fn on_label(&self, id: ArcId, at: Point) -> BoundGrip {
        let likelier = if Some(id) == self.chosen.arc() { self.chosen } else { self.solved.bound_of(Item::Arc(id)) };
        if self.diagram.geometry.scaling.has_brief_labels {
            return BoundGrip { bound: likelier, place: GripPlace::Number };
        }
        let rect = self.diagram.geometry.routes[id.index()].label.rect;
        let share = (at.x - rect.x0) / rect.width();
        let distance = |&(_, middle): &(Bound, f64)| (middle - share).abs();
        let nearest =
            self.numbers_in_label(id).into_iter().min_by(|one, other| distance(one).total_cmp(&distance(other)));
        let bound = nearest.map_or(likelier, |(bound, _)| ItemBound::of_arc(id, bound));
        BoundGrip { bound, place: GripPlace::Number }
    }

    /// The bounds that the label of an arc shows, each with how far along the label its middle is, from 0 to 1.
    fn numbers_in_label(&self, id: ArcId) -> Vec<(Bound, f64)> {
        let arc = &self.diagram.shown.arcs[id];
        let flow = self.diagram.step_view.arcs[id].flow.map(Amount::typeset);
        let lower = arc.lower.typeset();
        let capacity = arc.capacity_text();
        let mut numbers = Vec::new();
        let mut letters = 0.0;
        for &part in self.diagram.style.notation.parts_of_label(Some(&lower), flow.is_some()) {
            let length = part.written(Some(&lower), flow.as_deref().unwrap_or_default(), &capacity).chars().count();
            let middle = letters + length as f64 / 2.0;
            match part {
                LabelPart::LowerBound => numbers.push((Bound::Lower, middle)),
                LabelPart::Capacity => numbers.push((Bound::Capacity, middle)),
                LabelPart::Flow | LabelPart::Sign(_) => {}
            }
            letters += length as f64;
        }
        numbers.into_iter().map(|(bound, middle)| (bound, middle / letters)).collect()
    }

    fn on_pipe(&self, arc: ArcId, at: Point) -> BoundGrip {
        let route = &self.diagram.geometry.routes[arc.index()];
        let share = nearest_share(route, at);
        let left = left_of(route.direction(share));
        let offset = (at - route.at(share)).dot(left);
        let widths = self.diagram.geometry.sizes.pipe(&self.diagram.shown.arcs[arc], 0.0);
        let core = widths.lower_bound.max(LEAST_CORE_SHARE * widths.capacity);
        let bound = if route.half_width == 0.0 {
            // A plain line has neither a core nor walls.
            self.solved.bound_of(Item::Arc(arc))
        } else {
            ItemBound::of_arc(
                arc,
                if offset.abs() <= core / 2.0 + CORE_MARGIN { Bound::Lower } else { Bound::Capacity },
            )
        };
        BoundGrip { bound, place: GripPlace::Pipe { outwards: if offset < 0.0 { -left } else { left } } }
    }
}

/// How far along `route` it comes nearest to `at`, from 0 to 1.
fn nearest_share(route: &Route, at: Point) -> f64 {
    let shares = (0..=ROUTE_SAMPLES).map(|sample| f64::from(sample) / f64::from(ROUTE_SAMPLES));
    shares.min_by(|&one, &other| route.at(one).distance(at).total_cmp(&route.at(other).distance(at))).unwrap_or(0.5)
}
