//! What stands beside a node: its deficit, the value of the flow, or its role. The current node also says how much
//! comes in and goes out.

use kurbo::{Point, Rect, Size};

use super::builder::{DetailLevel, SceneBuilder};
use crate::network::{Amount, NodeId};
use crate::picture::geometry::TextBox;
use crate::picture::measure::VALUE_WORD;
use crate::picture::palette::Ink;
use crate::picture::scene::{Anchor, TextStyle};
use crate::picture::style::PictureStyle;
use crate::picture::tag_line::{SINK_WORD, SOURCE_WORD};
use crate::picture::typography::{LABEL_HEIGHT, LABEL_SIZE, PADDING, SMALL_SIZE, bold_width, text_width};

impl SceneBuilder<'_> {
    /// A node has space for one tag, so it gets the most important that applies.
    pub fn draw_tag(&mut self, node: NodeId) {
        let shown = &self.diagram.shown;
        let step_view = &self.diagram.step_view;
        let value = if Some(node) == step_view.node_with_value(shown) { self.motion.value_at(node) } else { None };
        let shows_deficit = self.motion.is_active(node) || step_view.shows_all_deficits();

        if shows_deficit && let Some(deficit) = self.motion.deficit(node) {
            match self.diagram.style.picture_style {
                PictureStyle::Pipes => self.draw_deficit(node, deficit),
                PictureStyle::Plain => self.draw_plain_deficit(node, deficit),
            }
        } else if let Some(value) = value {
            self.draw_value(node, value);
        } else if Some(node) == shown.first_source() {
            self.draw_role(node, SOURCE_WORD);
        } else if Some(node) == shown.first_sink() {
            self.draw_role(node, SINK_WORD);
        }
    }

    /// Takes a box of `size` within the place that the geometry has kept for the tag of `node`, and clears it.
    pub fn take_tag_place(&mut self, node: NodeId, size: Size) -> Rect {
        let disc = self.disc(node);
        let rect = TextBox { rect: disc.tag, target: disc.centre, has_pointer: false }.resized(size).rect;
        self.clear_for_text(rect);
        self.node_texts.push(rect);
        rect
    }

    fn draw_plain_deficit(&mut self, node: NodeId, deficit: Amount) {
        let text = format!("e = {}", deficit.typeset());
        let rect = self.take_tag_place(node, Size::new(bold_width(&text, SMALL_SIZE) + PADDING, LABEL_HEIGHT));
        let (ink, fill) = if self.motion.is_active(node) { (Ink::Paper, Ink::Active) } else { (Ink::Text, Ink::Wash) };
        self.scene.tag(rect, &text, TextStyle::new(SMALL_SIZE, ink).bold(), fill);
    }

    fn draw_value(&mut self, node: NodeId, value: Amount) {
        let number = value.typeset();
        // What has been sent in phase 1's reduction is not the value of a flow in the user's network.
        let word = if self.diagram.step_view.is_reduction() { "sent " } else { VALUE_WORD };
        let word_width = text_width(word, SMALL_SIZE);
        let width = word_width + bold_width(&number, LABEL_SIZE) + PADDING;
        let rect = self.take_tag_place(node, Size::new(width, LABEL_HEIGHT));
        let start = rect.x0 + PADDING / 2.0;
        let word_style = TextStyle::new(SMALL_SIZE, Ink::Muted).anchored(Anchor::Start);
        let number_style = TextStyle::new(LABEL_SIZE, Ink::Text).bold().anchored(Anchor::Start);
        self.scene.text(Point::new(start, rect.center().y), word.trim(), word_style);
        self.scene.text(Point::new(start + word_width, rect.center().y), &number, number_style);
    }

    fn draw_role(&mut self, node: NodeId, role: &str) {
        let rect = self.take_tag_place(node, Size::new(text_width(role, SMALL_SIZE) + PADDING, LABEL_HEIGHT));
        self.scene.text(rect.center(), role, TextStyle::new(SMALL_SIZE, Ink::Muted));
    }

    /// Writes "in 6, out 3" beside the one node that the step or the question is about, if there is a place for it.
    pub fn draw_balance(&mut self) {
        let step_view = &self.diagram.step_view;
        if self.detail < DetailLevel::Full || !self.is_readable() || step_view.level_n.is_none() {
            return;
        }
        // Where space is short, it goes to the tags that decide a relabel.
        if step_view.evidence.is_some() && self.diagram.geometry.scaling.has_brief_labels {
            return;
        }
        let selected: Vec<NodeId> =
            self.diagram.shown.node_ids().filter(|&node| step_view.nodes[node].is_selected).collect();
        let [node] = selected[..] else { return };
        let Some(text) = self.balance_text(node) else { return };
        let size = Size::new(text_width(&text, SMALL_SIZE) + 4.0, SMALL_SIZE + 3.0);
        if let Some(rect) = self.diagram.geometry.place_node_note(node, size, &self.node_texts) {
            self.clear_for_text(rect);
            self.scene.text(rect.center(), &text, TextStyle::new(SMALL_SIZE, Ink::Muted));
            self.node_texts.push(rect);
        }
    }

    fn balance_text(&self, node: NodeId) -> Option<String> {
        let shown = &self.diagram.shown;
        let mut inflow = 0;
        let mut outflow = 0;
        for id in shown.arc_ids() {
            if shown.arcs[id].to == node {
                inflow += self.motion.written_flow(id)?.millionths();
            }
            if shown.arcs[id].from == node {
                outflow += self.motion.written_flow(id)?.millionths();
            }
        }
        let inflow = Amount::from_millionths(inflow)?.typeset();
        let outflow = Amount::from_millionths(outflow)?.typeset();
        Some(format!("in {inflow}, out {outflow}"))
    }
}
