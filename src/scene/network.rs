//! The picture of a network, in the drawing's coordinates.

use super::{Anchor, Exhibit, Ink, Outline, Scene, Stroke, Type, View};
use crate::editor::geometry::{Disc, LABEL_SIZE, Route, text_width};
use crate::editor::gestures::Gesture;
use crate::lesson::ArcMark;
use crate::network::{Amount, ArcId, Item, NodeId, Point, Rect, point};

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
    /// With the text on nodes.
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
        (0.42.., ..400) => Detail::Full,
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

    fn mark(&self, edge: usize) -> ArcMark {
        let sight = &self.exhibit.sight;
        match self.exhibit.view {
            View::Flow => sight.arcs[edge].mark,
            View::Residual if sight.residual[edge].is_used => ArcMark::Changed(Amount::ZERO),
            View::Residual if sight.residual[edge].is_admissible => ArcMark::Admissible,
            View::Residual => ArcMark::Plain,
        }
    }

    /// One kind of arc after another: the marked ones end up on top, and a painter can batch equal strokes.
    fn edges(&mut self, edges: &[usize]) {
        let (exhibit, is_threads) = (self.exhibit, self.detail == Detail::Threads);
        let layer = |mark: ArcMark| match mark {
            ArcMark::Plain => 0,
            ArcMark::Admissible => 1,
            ArcMark::Crossing => 2,
            ArcMark::Changed(_) => 3,
        };
        let layers: Vec<usize> = edges.iter().map(|&edge| layer(self.mark(edge))).collect();
        let looks = [
            (if is_threads { Ink::Faint } else { Ink::Muted }, 1.5),
            (Ink::Admissible, 3.2),
            (Ink::Cut, 3.2),
            (Ink::Moved, 5.0),
        ];
        for (index, (ink, weight)) in looks.into_iter().enumerate() {
            let width = if is_threads && index < 3 { 0.5 / self.look.zoom } else { self.width(weight) };
            let head = if is_threads { 0.0 } else { (11.0 + 1.8 * weight) * self.unit };
            for (&edge, &layer) in edges.iter().zip(&layers) {
                if layer == index {
                    let is_dashed = !is_threads && exhibit.arc(edge).index() >= exhibit.sight.drawn.1;
                    self.scene.arrow(&exhibit.geometry.routes[edge], Stroke { ink, width, is_dashed }, head);
                    if ink == Ink::Cut && !is_threads {
                        self.cut_tick(edge);
                    }
                }
            }
        }
        if exhibit.view == View::Flow && self.detail >= Detail::Names {
            self.ghosts();
        }
        if exhibit.view == View::Residual && !is_threads {
            // A canceling pull has taken its arc away. Its trace shows where it was.
            for edge in (0..exhibit.sight.residual.len())
                .filter(|&edge| exhibit.sight.residual[edge].is_used && !exhibit.is_drawn(edge))
            {
                self.scene.arrow(
                    &exhibit.geometry.routes[edge],
                    Stroke::dashed(Ink::Moved, self.width(1.5)),
                    12.0 * self.unit,
                );
                self.edge_label(edge);
            }
        }
    }

    /// A bar across an arc, near its end inside the set.
    fn cut_tick(&mut self, edge: usize) {
        let route = &self.exhibit.geometry.routes[edge];
        let near = (30.0 * self.unit / route.points[0].distance(route.points[3])).min(0.3);
        let share = if self.exhibit.sight.nodes[self.exhibit.shown.arcs[edge].from].is_inside {
            near * 0.7
        } else {
            1.0 - near
        };
        let (at, across) = (route.at(share), route.direction(share).turned() * (11.0 * self.unit));
        self.scene.line(at - across, at + across, Stroke::solid(Ink::Cut, self.width(3.2)));
    }

    /// The admissible arcs that exist only in the residual network, each bowed out beside the arc that it stems from.
    fn ghosts(&mut self) {
        let (exhibit, look) = (self.exhibit, self.look);
        for ghost in exhibit.sight.residual.iter().filter(|arc| arc.is_ghost) {
            let (from, to) = (self.disc(ghost.from), self.disc(ghost.to));
            let beside = &exhibit.geometry.routes[ghost.drawn.index()];
            let bend = if exhibit.shown.arcs[ghost.drawn].from == ghost.from { beside.bend } else { -beside.bend };
            let across = (to.centre - from.centre).unit().turned();
            let clear = (across.x.abs() * beside.label.size().x + across.y.abs() * beside.label.size().y) / 2.0;
            let route = Route::between(
                from,
                to,
                bend + (clear + 12.0 * self.unit).min(46.0 * self.unit) * if bend < 0.0 { -1.0 } else { 1.0 },
            );
            if look.visible.is_none_or(|visible| visible.touches(route.bounds())) {
                self.scene.arrow(&route, Stroke::dashed(Ink::Admissible, self.width(2.0)), 14.0 * self.unit);
            }
        }
    }

    fn edge_label(&mut self, edge: usize) {
        let exhibit = self.exhibit;
        let (label, mark) = (exhibit.geometry.routes[edge].label, self.mark(edge));
        let ink = match mark {
            ArcMark::Changed(_) => Ink::Moved,
            ArcMark::Crossing => Ink::Cut,
            _ => Ink::Text,
        };
        let (strong, weak) = (self.style(LABEL_SIZE + 1.0, ink).bold(), self.style(LABEL_SIZE - 1.0, Ink::Muted));
        if exhibit.view == View::Residual {
            let text = exhibit.sight.residual[edge].capacity.map_or_else(|| "∞".to_owned(), Amount::typeset);
            return self.scene.pill(label.centre(), &text, strong, Ink::Paper);
        }
        let arc = &exhibit.shown.arcs[ArcId::new(edge)];
        let Some(flow) = exhibit.sight.arcs[edge].flow else {
            return self.scene.pill(
                label.centre(),
                &format!("{}..{}", arc.lower.typeset(), arc.capacity_text()),
                self.style(LABEL_SIZE, ink),
                Ink::Paper,
            );
        };
        let parts = [format!("{} ≤", arc.lower.typeset()), flow.typeset(), format!("≤ {}", arc.capacity_text())];
        let [before, middle, after] =
            [(0, weak), (1, strong), (2, weak)].map(|(part, style)| text_width(&parts[part], style.size));
        let (centre, half) =
            (label.centre() + point((before - after) / 2.0, 0.0), point(middle / 2.0 + 4.0 * self.unit, 0.0));
        let size = point(before + middle + after + 17.0 * self.unit, label.size().y);
        self.scene.fill(Outline::Box { rect: Rect::centred(label.centre(), size), corner: size.y / 2.0 }, Ink::Paper);
        self.scene.text(centre - half, &parts[0], weak.anchored(Anchor::End));
        self.scene.text(centre, &parts[1], strong);
        self.scene.text(centre + half, &parts[2], weak.anchored(Anchor::Start));
        if let (ArcMark::Changed(change), true) = (mark, self.look.progress >= 1.0) {
            let text = format!("{}{}", if change.is_negative() { "" } else { "+" }, change.typeset());
            self.scene.pill(
                centre - point(0.0, size.y),
                &text,
                self.style(LABEL_SIZE - 1.0, Ink::Paper).bold(),
                Ink::Moved,
            );
        }
    }

    fn nodes(&mut self, nodes: &[NodeId]) {
        let sight = &self.exhibit.sight;
        for is_active in [false, true] {
            for &node in nodes.iter().filter(|&&node| sight.nodes[node].is_active == is_active) {
                let seen = &sight.nodes[node];
                let (fill, ink, weight) = match (is_active, seen.is_inside) {
                    (true, _) => (Ink::ActiveWash, Ink::Active, 3.6),
                    (_, true) => (Ink::Paper, Ink::Cut, 2.6),
                    _ => (if seen.is_set_aside { Ink::Faint } else { Ink::Paper }, Ink::Text, 1.6),
                };
                if self.detail == Detail::Threads {
                    // A square this small looks like a dot, and costs a fraction of one.
                    let side = (1.6 * self.disc(node).radius).max(if is_active { 6.0 } else { 3.0 } / self.look.zoom);
                    let square =
                        Outline::Box { rect: Rect::centred(self.disc(node).centre, point(side, side)), corner: 0.0 };
                    let dot = if side * self.look.zoom > 6.5 { self.circle(node, 0.0) } else { square };
                    self.scene.fill(dot, if ink == Ink::Text { Ink::Muted } else { ink });
                } else {
                    let stroke = Stroke { ink, width: self.width(weight), is_dashed: node.index() >= sight.drawn.0 };
                    self.scene.figure(self.circle(node, 0.0), Some(fill), Some(stroke));
                }
            }
        }
        for &node in nodes {
            if sight.nodes[node].is_selected {
                self.scene.stroke(self.circle(node, 6.0), Stroke::solid(Ink::Moved, self.width(2.6)));
            }
            if self.detail >= Detail::Names {
                self.node_text(node);
            }
        }
    }

    fn node_text(&mut self, node: NodeId) {
        let (shown, sight, disc, unit) = (&self.exhibit.shown, &self.exhibit.sight, self.disc(node), self.unit);
        let seen = &sight.nodes[node];
        let down = |distance: f64| disc.centre + point(0.0, distance * unit);
        match disc.name_size {
            Some(size) => self.scene.text(
                down(if seen.label.is_some() { -8.0 } else { 0.0 }),
                shown.name(node),
                Type::new(size, Ink::Text).bold(),
            ),
            None => self.scene.pill(
                down(disc.radius / unit + 16.0),
                shown.name(node),
                self.style(LABEL_SIZE, Ink::Text).bold(),
                Ink::Paper,
            ),
        }
        if let Some(label) = seen.label {
            let style = if sight.risen.is_some_and(|(risen, _)| risen == node) {
                self.style(13.0, Ink::Moved).bold()
            } else {
                self.style(13.0, Ink::Text)
            };
            self.scene.text(down(if disc.name_size.is_some() { 9.0 } else { 0.0 }), &format!("d={label}"), style);
        }

        let deficit = seen.deficit.map(|deficit| format!("e = {}", deficit.typeset()));
        let aside = if seen.is_set_aside { ", N′" } else { "" };
        let (text, ink, fill) = match (deficit, sight.value) {
            (Some(deficit), _) if seen.is_active => (deficit + aside, Ink::Paper, Ink::Active),
            (_, Some(value)) if Some(node) == shown.source => {
                (format!("v = {}", value.typeset()), Ink::Text, Ink::Wash)
            }
            (Some(deficit), None) => (deficit, Ink::Text, Ink::Wash),
            _ if Some(node) == shown.source => ("source".to_owned(), Ink::Muted, Ink::Wash),
            _ if Some(node) == shown.sink => (format!("sink{aside}"), Ink::Muted, Ink::Wash),
            _ if seen.is_set_aside => ("N′".to_owned(), Ink::Muted, Ink::Wash),
            _ => return,
        };
        self.scene.pill(
            disc.tag,
            &text,
            Type { is_bold: ink != Ink::Muted, ..self.style(LABEL_SIZE - 0.5, ink) },
            fill,
        );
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
            let below = match *item {
                Item::Node(node) => {
                    self.scene.stroke(self.circle(node, 6.0), stroke);
                    self.disc(node).radius + 20.0 * self.unit
                }
                Item::Arc(arc) => {
                    self.scene.stroke(
                        Outline::Box { rect: exhibit.geometry.routes[arc.index()].label.grown(2.0), corner: 8.0 },
                        stroke,
                    );
                    26.0 * self.unit
                }
            };
            // More reasons than this would cover the drawing. The list beside it has them all.
            if index < 3 && self.detail >= Detail::Names {
                let short = reason.rsplit(": ").next().unwrap_or(reason);
                self.scene.pill(
                    exhibit.place(*item) + point(0.0, below),
                    short,
                    self.style(13.0, Ink::Paper),
                    Ink::Fault,
                );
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
                let tip = Disc { centre: to, radius: 0.0, name_size: None, tag: Point::default() };
                self.scene.arrow(&Route::between(self.disc(from), &tip, 0.0), stroke, 14.0 * self.unit);
            }
            Gesture::Enclosing { start, end, .. } => {
                self.scene.stroke(Outline::Box { rect: Rect::spanning(start, end), corner: 0.0 }, stroke)
            }
            _ => {}
        }
    }
}
