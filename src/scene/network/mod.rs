//! The picture of a network, in the drawing's coordinates.

mod arcs;
mod nodes;

use super::{Exhibit, Ink, Outline, Scene, Stroke, Type, View};
use crate::editor::geometry::{Disc, LABEL_SIZE, Route};
use crate::editor::gestures::Gesture;
use crate::network::{Item, NodeId, Rect, point};

/// What the viewer adds to a picture.
#[derive(Clone, Copy, Debug)]
pub struct Look<'a> {
    pub selection: &'a [Item],
    pub hover: Option<Item>,
    /// A node from whose rim an arc could be, or is being, drawn.
    pub rim: Option<NodeId>,
    pub gesture: Gesture,
    /// How far the last step's animation has got, from 0 to 1.
    pub progress: f64,
    /// Pixels to one unit of the drawing.
    pub zoom: f64,
    /// What is outside this is skipped. With none, as in an export, everything is drawn in full.
    pub visible: Option<Rect>,
}

impl Default for Look<'_> {
    fn default() -> Self {
        Self { selection: &[], hover: None, rim: None, gesture: Gesture::Idle, progress: 1.0, zoom: 1.0, visible: None }
    }
}

/// How much is worth drawing at the present size.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
enum Detail {
    /// Hairlines and dots.
    Threads,
    /// With arrowheads and rims.
    Arrows,
    /// With the text on nodes and, if the arcs are few, one number on each.
    Names,
    Full,
}

struct Artist<'a> {
    exhibit: &'a Exhibit,
    look: &'a Look<'a>,
    unit: f64,
    detail: Detail,
    scene: Scene,
}

pub fn scene(exhibit: &Exhibit, look: &Look) -> Scene {
    let geometry = &exhibit.geometry;
    let is_seen =
        |bounds: Rect| look.visible.is_none_or(|visible| visible.grown(110.0 * geometry.unit).touches(bounds));
    let edges: Vec<usize> = (0..geometry.routes.len())
        .filter(|&edge| exhibit.is_drawn(edge) && is_seen(geometry.routes[edge].bounds()))
        .collect();
    let nodes: Vec<NodeId> =
        exhibit.shown.node_ids().filter(|&node| is_seen(Rect::around(&[geometry.discs[node].centre]))).collect();
    let detail = match (look.zoom * geometry.unit, edges.len()) {
        _ if look.visible.is_none() => Detail::Full,
        (0.46.., ..400) => Detail::Full,
        (0.3.., ..700) => Detail::Names,
        (0.2.., ..900) => Detail::Arrows,
        _ => Detail::Threads,
    };
    let mut artist = Artist {
        exhibit,
        look,
        unit: geometry.unit,
        detail,
        scene: Scene { shapes: Vec::new(), bounds: geometry.bounds.grown(8.0) },
    };
    artist.backdrops(&nodes, &edges);
    artist.edges(&edges);
    if detail == Detail::Full {
        edges.iter().for_each(|&edge| artist.edge_label(edge));
    } else if detail == Detail::Names && edges.len() < 40 {
        edges.iter().for_each(|&edge| artist.bare_label(edge));
    }
    artist.nodes(&nodes);
    artist.journeys();
    artist.faults();
    artist.gesture();
    artist.scene
}

impl<'a> Artist<'a> {
    fn disc(&self, node: NodeId) -> &'a Disc {
        &self.exhibit.geometry.discs[node]
    }

    /// A stroke's width in the drawing, kept from vanishing when zoomed out.
    fn width(&self, width: f64) -> f64 {
        (width * self.unit).max(width.min(2.0) * 0.6 / self.look.zoom)
    }

    fn circle(&self, node: NodeId, extra: f64) -> Outline {
        let disc = self.disc(node);
        Outline::Circle {
            centre: disc.centre,
            radius: (disc.radius + extra * self.unit).max((2.0 + extra / 3.0) / self.look.zoom),
        }
    }

    fn style(&self, size: f64, ink: Ink) -> Type {
        Type::new(size * self.unit, ink)
    }

    /// The cut's side, and the halos of what the user has selected or points at.
    fn backdrops(&mut self, nodes: &[NodeId], edges: &[usize]) {
        let (exhibit, sight) = (self.exhibit, &self.exhibit.sight);
        if self.detail >= Detail::Names {
            let within = exhibit
                .shown
                .arcs
                .iter()
                .filter(|arc| sight.nodes[arc.from].is_inside && sight.nodes[arc.to].is_inside);
            for arc in within.take(400) {
                self.scene.line(
                    self.disc(arc.from).centre,
                    self.disc(arc.to).centre,
                    Stroke::solid(Ink::CutWash, 46.0 * self.unit),
                );
            }
        }
        for &node in nodes.iter().filter(|&&node| sight.nodes[node].is_inside) {
            self.scene.fill(self.circle(node, 12.0), Ink::CutWash);
        }
        let mut is_lit = vec![false; exhibit.shown.arcs.len()];
        for &item in self.look.selection.iter().chain(&self.look.hover).filter(|&&item| exhibit.shown.has(item)) {
            match item {
                Item::Node(node) => self.scene.fill(self.circle(node, 9.0), Ink::Halo),
                Item::Arc(arc) => is_lit[arc] = true,
            }
        }
        for &edge in edges.iter().filter(|&&edge| is_lit[exhibit.arc(edge)]) {
            self.scene.stroke(
                Outline::Curve(exhibit.geometry.routes[edge].points),
                Stroke::solid(Ink::Halo, (14.0 * self.unit).max(6.0 / self.look.zoom)),
            );
        }
    }

    /// The amounts on their way, from the node that pulls to the node that gets the deficit.
    fn journeys(&mut self) {
        let exhibit = self.exhibit;
        for journey in exhibit.sight.journeys.iter().take(60).filter(|_| self.look.progress < 1.0) {
            let along = self.look.progress * journey.len() as f64;
            let Some(hop) = journey.get(along as usize) else { continue };
            let (edge, tail) = match exhibit.view {
                View::Flow => (hop.arc.index(), exhibit.shown.arcs[hop.arc].from),
                View::Residual => (hop.residual, exhibit.sight.residual[hop.residual].from),
            };
            let at =
                exhibit.geometry.routes[edge].at(if tail == hop.from { along.fract() } else { 1.0 - along.fract() });
            let size = ((LABEL_SIZE + 3.0) * self.unit).max(9.0 / self.look.zoom);
            self.scene.pill(at, &hop.amount.typeset(), Type::new(size, Ink::Paper).bold(), Ink::Moved);
        }
    }

    fn faults(&mut self) {
        let exhibit = self.exhibit;
        for (index, (item, reason)) in exhibit.sight.faults.iter().enumerate() {
            let stroke = Stroke::dashed(Ink::Fault, self.width(2.6));
            let at = match *item {
                Item::Node(node) => {
                    self.scene.stroke(self.circle(node, 6.0), stroke);
                    self.disc(node).tag
                }
                Item::Arc(arc) => {
                    let label = exhibit.geometry.routes[arc.index()].label;
                    self.scene.stroke(Outline::Box { rect: label.grown(2.0), corner: 8.0 }, stroke);
                    label.centre() + point(0.0, 26.0 * self.unit)
                }
            };
            // More reasons than this would cover the drawing. The list beside it has them all.
            if index < 3 && self.detail >= Detail::Names {
                let short = reason.rsplit(": ").next().unwrap_or(reason);
                self.scene.pill(at, short, self.style(13.0, Ink::Paper), Ink::Fault);
            }
        }
    }

    fn gesture(&mut self) {
        let stroke = Stroke::dashed(Ink::Admissible, 2.0 / self.look.zoom);
        if let Some(node) = self.look.rim {
            self.scene.stroke(self.circle(node, 6.0), stroke);
        }
        match self.look.gesture {
            Gesture::Connecting { from, to, .. } => {
                let tip = Disc::plain(to, 0.0);
                self.scene.arrow(&Route::between(self.disc(from), &tip, 0.0), stroke, 14.0 * self.unit);
            }
            Gesture::Enclosing { start, end, .. } => {
                self.scene.stroke(Outline::Box { rect: Rect::spanning(start, end), corner: 0.0 }, stroke)
            }
            _ => {}
        }
    }
}
