//! The arcs of the picture, with their marks and labels.

use kurbo::{Rect, Size, Vec2};

use super::{Artist, Detail};
use crate::editor::geometry::{LABEL_SIZE, Route, left_of, text_width};
use crate::lesson::ArcMark;
use crate::network::{Amount, ArcId};
use crate::scene::{Anchor, ArcKind, Ink, Outline, Stroke, TextStyle};

impl Artist<'_> {
    fn mark(&self, edge: usize) -> ArcMark {
        let step_view = &self.diagram.step_view;
        match self.diagram.arc_kind {
            ArcKind::Flow => step_view.arcs[edge].mark,
            ArcKind::Residual if step_view.residual[edge].is_used => ArcMark::Changed(Amount::ZERO),
            ArcKind::Residual if step_view.residual[edge].is_admissible => ArcMark::Admissible,
            ArcKind::Residual => ArcMark::Plain,
        }
    }

    /// One kind of arc after another: the marked ones end up on top, and a painter can batch equal strokes.
    pub(super) fn edges(&mut self, edges: &[usize]) {
        let (diagram, is_threads) = (self.diagram, self.detail == Detail::Threads);
        let layer = |mark: ArcMark| match mark {
            ArcMark::Plain => 0,
            ArcMark::Admissible => 1,
            ArcMark::Crossing => 2,
            ArcMark::Changed(_) => 3,
        };
        let layers: Vec<usize> = edges.iter().map(|&edge| layer(self.mark(edge))).collect();
        let styles = [
            (if is_threads { Ink::Faint } else { Ink::Muted }, 1.5),
            (Ink::Admissible, 3.2),
            (Ink::Cut, 3.2),
            (Ink::Moved, 5.0),
        ];
        for (index, (ink, weight)) in styles.into_iter().enumerate() {
            let width = if is_threads && index < 3 { 0.5 / self.options.zoom } else { self.width(weight) };
            let head = if is_threads { 0.0 } else { (11.0 + 1.8 * weight) * self.unit };
            for (&edge, &layer) in edges.iter().zip(&layers) {
                if layer == index {
                    let is_dashed = !is_threads && diagram.arc(edge).index() >= diagram.step_view.drawn.1;
                    self.scene.arrow(&diagram.geometry.routes[edge], Stroke { ink, width, is_dashed }, head);
                    if ink == Ink::Cut && !is_threads {
                        self.cut_tick(edge);
                    }
                }
            }
        }
        if diagram.arc_kind == ArcKind::Flow && self.detail >= Detail::Names {
            self.ghosts();
        }
        if diagram.arc_kind == ArcKind::Residual && !is_threads {
            // A canceling pull has taken its arc away. Its trace shows where it was.
            for edge in (0..diagram.step_view.residual.len())
                .filter(|&edge| diagram.step_view.residual[edge].is_used && !diagram.is_drawn(edge))
            {
                self.scene.arrow(
                    &diagram.geometry.routes[edge],
                    Stroke::dashed(Ink::Moved, self.width(1.5)),
                    12.0 * self.unit,
                );
                self.edge_label(edge);
            }
        }
    }

    /// A bar across an arc, near its end inside the set.
    fn cut_tick(&mut self, edge: usize) {
        let route = &self.diagram.geometry.routes[edge];
        let near = (30.0 * self.unit / route.chord().length()).min(0.3);
        let share = if self.diagram.step_view.nodes[self.diagram.shown.arcs[edge].from].is_inside {
            near * 0.7
        } else {
            1.0 - near
        };
        let (at, across) = (route.at(share), left_of(route.direction(share)) * (11.0 * self.unit));
        self.scene.line(at - across, at + across, Stroke::solid(Ink::Cut, self.width(3.2)));
    }

    /// The admissible arcs that exist only in the residual network, each bowed out beside the arc that it stems from.
    fn ghosts(&mut self) {
        let (diagram, options) = (self.diagram, self.options);
        for ghost in diagram.step_view.residual.iter().filter(|arc| arc.is_ghost) {
            let (from, to) = (self.disc(ghost.from), self.disc(ghost.to));
            let beside = &diagram.geometry.routes[ghost.drawn.index()];
            let bend = if diagram.shown.arcs[ghost.drawn].from == ghost.from { beside.bend } else { -beside.bend };
            let across = left_of(to.centre - from.centre);
            let clear = (across.x.abs() * beside.label.width() + across.y.abs() * beside.label.height()) / 2.0;
            let route = Route::between(
                from,
                to,
                bend + (clear + 12.0 * self.unit).min(46.0 * self.unit) * if bend < 0.0 { -1.0 } else { 1.0 },
            );
            if options.visible.is_none_or(|visible| visible.overlaps(route.bounds())) {
                self.scene.arrow(&route, Stroke::dashed(Ink::Admissible, self.width(2.0)), 14.0 * self.unit);
            }
        }
    }

    /// Just f, or r, at a size that can be read where the whole label could not.
    pub(super) fn bare_label(&mut self, edge: usize) {
        let diagram = self.diagram;
        let amount = match diagram.arc_kind {
            ArcKind::Flow => diagram.step_view.arcs[edge].flow,
            ArcKind::Residual => diagram.step_view.residual[edge].capacity,
        };
        if let Some(amount) = amount {
            let style = TextStyle::new(10.0 / self.options.zoom, self.label_ink(edge)).bold();
            self.scene.pill(diagram.geometry.routes[edge].at(0.5), &amount.typeset(), style, Ink::Paper);
        }
    }

    fn label_ink(&self, edge: usize) -> Ink {
        match self.mark(edge) {
            ArcMark::Changed(_) => Ink::Moved,
            ArcMark::Crossing => Ink::Cut,
            _ => Ink::Text,
        }
    }

    pub(super) fn edge_label(&mut self, edge: usize) {
        let diagram = self.diagram;
        let (label, mark) = (diagram.geometry.routes[edge].label, self.mark(edge));
        let ink = self.label_ink(edge);
        let (strong, weak) = (self.style(LABEL_SIZE + 1.0, ink).bold(), self.style(LABEL_SIZE - 1.0, Ink::Muted));
        if diagram.arc_kind == ArcKind::Residual {
            let text = diagram.step_view.residual[edge].capacity.map_or_else(|| "∞".to_owned(), Amount::typeset);
            return self.scene.pill(label.center(), &text, strong, Ink::Paper);
        }
        let arc = &diagram.shown.arcs[ArcId::new(edge)];
        let Some(flow) = diagram.step_view.arcs[edge].flow else {
            return self.scene.pill(
                label.center(),
                &format!("{}..{}", arc.lower.typeset(), arc.capacity_text()),
                self.style(LABEL_SIZE, ink),
                Ink::Paper,
            );
        };
        let parts = [format!("{} ≤", arc.lower.typeset()), flow.typeset(), format!("≤ {}", arc.capacity_text())];
        let [before, middle, after] =
            [(0, weak), (1, strong), (2, weak)].map(|(part, style)| text_width(&parts[part], style.size));
        let (centre, half) =
            (label.center() + Vec2::new((before - after) / 2.0, 0.0), Vec2::new(middle / 2.0 + 4.0 * self.unit, 0.0));
        let size = Size::new(before + middle + after + 17.0 * self.unit, label.height());
        self.scene.fill(
            Outline::Box { rect: Rect::from_center_size(label.center(), size), corner: size.height / 2.0 },
            Ink::Paper,
        );
        self.scene.text(centre - half, &parts[0], weak.anchored(Anchor::End));
        self.scene.text(centre, &parts[1], strong);
        self.scene.text(centre + half, &parts[2], weak.anchored(Anchor::Start));
        if let (ArcMark::Changed(change), true) = (mark, self.options.progress >= 1.0) {
            let text = format!("{}{}", if change.is_negative() { "" } else { "+" }, change.typeset());
            self.scene.pill(
                centre - Vec2::new(0.0, size.height),
                &text,
                self.style(LABEL_SIZE - 1.0, Ink::Paper).bold(),
                Ink::Moved,
            );
        }
    }
}
