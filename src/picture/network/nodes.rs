//! The nodes of the picture, with their names, labels and tags.

use kurbo::{Point, Rect, Size, Vec2};

use super::{Artist, Detail, READABLE};
use crate::network::NodeId;
use crate::picture::geometry::{LABEL_HEIGHT, Label, NamePlace, SMALL_SIZE, unit};
use crate::picture::measure::{PADDING, bold_width};
use crate::picture::{Ink, Outline, Stroke, TextStyle};

impl Artist<'_> {
    pub(super) fn nodes(&mut self, nodes: &[NodeId]) {
        let step_view = &self.diagram.step_view;
        for is_active in [false, true] {
            for &node in nodes.iter().filter(|&&node| step_view.nodes[node].is_active == is_active) {
                let seen = &step_view.nodes[node];
                let (fill, ink, weight) = match (is_active, seen.is_inside) {
                    (true, _) => (Ink::ActiveWash, Ink::Active, 3.4),
                    (_, true) => (Ink::Paper, self.set_inks().0, 2.6),
                    _ => (Ink::Paper, Ink::Text, 1.6),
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
                    let fill = if seen.is_set_aside { Ink::Faint } else { fill };
                    self.scene.figure(self.circle(node, 0.0), Some(fill), Some(stroke));
                }
            }
        }
        for &node in nodes {
            if step_view.nodes[node].is_selected {
                self.scene.stroke(self.circle(node, 5.0), Stroke::solid(Ink::Moved, self.width(2.4)));
            }
            if self.detail >= Detail::Names {
                self.node_text(node);
                self.node_tag(node);
            }
        }
        if self.detail < Detail::Full {
            self.name_tags();
        }
    }

    fn node_text(&mut self, node: NodeId) {
        let (step_view, disc, name) = (&self.diagram.step_view, self.disc(node), self.diagram.shown.name(node));
        let label = step_view.nodes[node].label;
        let down = |distance: f64| disc.centre + Vec2::new(0.0, distance);
        match disc.name {
            NamePlace::Inside(size) => {
                self.scene.text(
                    down(if label.is_some() { -8.0 } else { 0.0 }),
                    name,
                    TextStyle::new(size, Ink::Text).bold(),
                );
            }
            NamePlace::Beside(rect) => {
                let root =
                    Label { rect, anchor: disc.centre, is_beside: true }.stem().map_or(rect.center(), |stem| stem.p0);
                let anchor = disc.centre + unit(root - disc.centre) * disc.radius;
                self.scene.bubble(Label { rect, anchor, is_beside: true }, 1.0);
                self.scene.text(rect.center(), name, TextStyle::new(SMALL_SIZE, Ink::Text).bold());
                self.node_texts.push(rect);
            }
        }
        if let Some(label) = label {
            let (text, style) = match step_view.risen {
                Some((risen, old)) if risen == node => {
                    (format!("{old}→{label}"), TextStyle::new(SMALL_SIZE, Ink::Moved).bold())
                }
                _ => (format!("d={label}"), TextStyle::new(SMALL_SIZE, Ink::Text)),
            };
            self.scene.text(down(if disc.caption().is_none() { 9.0 } else { 0.0 }), &text, style);
        }
    }

    fn node_tag(&mut self, node: NodeId) {
        let (shown, step_view) = (&self.diagram.shown, &self.diagram.step_view);
        let seen = &step_view.nodes[node];
        let deficit = seen.deficit.map(|deficit| format!("e = {}", deficit.typeset()));
        let measured_at = if step_view.is_mirrored { shown.sink } else { shown.source };
        let (text, ink, fill) = match (deficit, step_view.value) {
            (Some(deficit), _) if seen.is_active => (deficit, Ink::Paper, Ink::Active),
            (_, Some(value)) if Some(node) == measured_at => (format!("v = {}", value.typeset()), Ink::Text, Ink::Wash),
            (Some(deficit), None) => (deficit, Ink::Text, Ink::Wash),
            _ if Some(node) == shown.source => ("source".to_owned(), Ink::Muted, Ink::Wash),
            _ if Some(node) == shown.sink => ("sink".to_owned(), Ink::Muted, Ink::Wash),
            _ => return,
        };
        let (disc, size) = (self.disc(node), Size::new(bold_width(&text, SMALL_SIZE) + PADDING, LABEL_HEIGHT));
        let place = Label { rect: disc.tag, anchor: disc.centre, is_beside: false }.holding(size);
        let style = TextStyle { is_bold: ink != Ink::Muted, ..TextStyle::new(SMALL_SIZE, ink) };
        self.written(place.rect, &text, style, fill);
    }

    /// Where the names are too small to read, those of the last step's nodes are written over them.
    fn name_tags(&mut self) {
        let step_view = &self.diagram.step_view;
        let ends = step_view.journeys.iter().flatten().flat_map(|hop| [hop.from, hop.to]);
        let scale = (READABLE / self.options.zoom).max(1.0);
        let mut taken: Vec<Rect> = Vec::new();
        for node in step_view.risen.map(|(node, _)| node).into_iter().chain(ends).take(12) {
            let name = self.diagram.shown.name(node);
            let size = Size::new((bold_width(name, SMALL_SIZE) + PADDING).max(LABEL_HEIGHT), LABEL_HEIGHT) * scale;
            let above: Point = self.disc(node).centre - Vec2::new(0.0, self.disc(node).radius + size.height / 2.0);
            let rect = Rect::from_center_size(above, size);
            if !taken.iter().any(|other| other.overlaps(rect)) {
                self.written(rect, name, TextStyle::new(SMALL_SIZE * scale, Ink::Paper).bold(), Ink::Text);
                taken.push(rect);
            }
        }
    }

    /// A text of a node, which no label may cover.
    fn written(&mut self, rect: Rect, text: &str, style: TextStyle, fill: Ink) {
        self.scene.tag(rect, text, style, fill);
        self.node_texts.push(rect);
    }
}
