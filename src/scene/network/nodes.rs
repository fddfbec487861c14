//! The nodes of the picture, with their names, labels and tags.

use kurbo::{Rect, Size, Vec2};

use super::{Artist, Detail};
use crate::editor::geometry::LABEL_SIZE;
use crate::network::NodeId;
use crate::scene::{Ink, Outline, Stroke, TextStyle};

impl Artist<'_> {
    pub(super) fn nodes(&mut self, nodes: &[NodeId]) {
        let step_view = &self.diagram.step_view;
        for is_active in [false, true] {
            for &node in nodes.iter().filter(|&&node| step_view.nodes[node].is_active == is_active) {
                let seen = &step_view.nodes[node];
                let (fill, ink, weight) = match (is_active, seen.is_inside) {
                    (true, _) => (Ink::ActiveWash, Ink::Active, 3.6),
                    (_, true) => (Ink::Paper, Ink::Cut, 2.6),
                    _ => (if seen.is_set_aside { Ink::Faint } else { Ink::Paper }, Ink::Text, 1.6),
                };
                if self.detail == Detail::Threads {
                    // A square this small looks like a dot, and costs a fraction of one.
                    let side =
                        (1.6 * self.disc(node).radius).max(if is_active { 6.0 } else { 3.0 } / self.options.zoom);
                    let square = Outline::Box {
                        rect: Rect::from_center_size(self.disc(node).centre, Size::new(side, side)),
                        corner: 0.0,
                    };
                    let dot = if side * self.options.zoom > 6.5 { self.circle(node, 0.0) } else { square };
                    self.scene.fill(dot, if ink == Ink::Text { Ink::Muted } else { ink });
                } else {
                    let stroke =
                        Stroke { ink, width: self.width(weight), is_dashed: node.index() >= step_view.drawn.0 };
                    self.scene.figure(self.circle(node, 0.0), Some(fill), Some(stroke));
                }
            }
        }
        for &node in nodes {
            if step_view.nodes[node].is_selected {
                self.scene.stroke(self.circle(node, 6.0), Stroke::solid(Ink::Moved, self.width(2.6)));
            }
            if self.detail >= Detail::Names {
                self.node_text(node);
            }
        }
    }

    fn node_text(&mut self, node: NodeId) {
        let (shown, step_view, disc, unit) = (&self.diagram.shown, &self.diagram.step_view, self.disc(node), self.unit);
        let seen = &step_view.nodes[node];
        let down = |distance: f64| disc.centre + Vec2::new(0.0, distance * unit);
        match disc.name_size {
            Some(size) => self.scene.text(
                down(if seen.label.is_some() { -8.0 } else { 0.0 }),
                shown.name(node),
                TextStyle::new(size, Ink::Text).bold(),
            ),
            None => self.scene.pill(
                down(disc.radius / unit + 16.0),
                shown.name(node),
                self.style(LABEL_SIZE, Ink::Text).bold(),
                Ink::Paper,
            ),
        }
        if let Some(label) = seen.label {
            let (text, style) = match step_view.risen {
                Some((risen, old)) if risen == node => (format!("{old}→{label}"), self.style(13.0, Ink::Moved).bold()),
                _ => (format!("d={label}"), self.style(13.0, Ink::Text)),
            };
            self.scene.text(down(if disc.name_size.is_some() { 9.0 } else { 0.0 }), &text, style);
        }

        let deficit = seen.deficit.map(|deficit| format!("e = {}", deficit.typeset()));
        let aside = if seen.is_set_aside { ", N′" } else { "" };
        let (text, ink, fill) = match (deficit, step_view.value) {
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
            TextStyle { is_bold: ink != Ink::Muted, ..self.style(LABEL_SIZE - 0.5, ink) },
            fill,
        );
    }
}
