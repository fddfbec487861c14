//! The names and the distance labels of the nodes.

use kurbo::Vec2;

use super::builder::SceneBuilder;
use crate::network::NodeId;
use crate::picture::geometry::{NamePlace, TextBox, unit};
use crate::picture::palette::Ink;
use crate::picture::scene::{Outline, Stroke, TextStyle};
use crate::picture::typography::SMALL_SIZE;

/// In a disc that holds both a name and a distance label, the name lies this far from the centre.
const NAME_OFFSET: Vec2 = Vec2::new(0.0, -8.0);
/// In such a disc, the distance label lies this far from the centre.
const DISTANCE_LABEL_OFFSET: Vec2 = Vec2::new(0.0, 9.0);

impl SceneBuilder<'_> {
    pub fn draw_node_texts(&mut self, node: NodeId) {
        self.draw_name(node);
        self.draw_distance_label(node);
        if self.has_plain_nodes {
            self.draw_tag(node);
        } else {
            self.draw_stated_tag(node);
        }
    }

    fn draw_name(&mut self, node: NodeId) {
        let disc = self.disc(node);
        let name = self.diagram.shown.name(node);
        match disc.name {
            NamePlace::Inside(size) => {
                let has_label = self.written_label(node).is_some();
                let offset = if has_label { NAME_OFFSET } else { Vec2::ZERO };
                let style = TextStyle::new(size, self.ink_in_disc(node, Ink::Text)).bold();
                self.scene.text(disc.centre + offset, name, style);
            }
            NamePlace::Beside(rect) => {
                // The caption points towards the centre of the disc, but its pointer ends at the rim.
                let mut caption = TextBox { rect, target: disc.centre, has_pointer: true };
                caption.target = disc.centre + unit(caption.pointer_root() - disc.centre) * disc.radius;
                self.scene.leader(caption, 1.0);
                self.scene.figure(Outline::round_ended(rect), Some(Ink::Paper), Some(Stroke::solid(Ink::Wall, 0.8)));
                self.scene.text(rect.center(), name, TextStyle::new(SMALL_SIZE, Ink::Text).bold());
                self.node_texts.push(rect);
            }
        }
    }

    fn written_label(&self, node: NodeId) -> Option<u32> {
        let step_view = &self.diagram.step_view;
        if step_view.answer.hides_labels { None } else { step_view.nodes[node].label }
    }

    fn draw_distance_label(&mut self, node: NodeId) {
        let step_view = &self.diagram.step_view;
        let Some(label) = self.written_label(node) else { return };
        let disc = self.disc(node);
        let offset = if disc.caption().is_none() { DISTANCE_LABEL_OFFSET } else { Vec2::ZERO };
        let at = disc.centre + offset;
        let style = TextStyle::new(SMALL_SIZE, self.ink_in_disc(node, Ink::Muted));
        let changed_style = TextStyle::new(SMALL_SIZE, self.ink_in_disc(node, Ink::Moved)).bold();
        match step_view.old_label(node) {
            Some(old) if !self.motion.has_arrived() => self.scene.text(at, &format!("d={old}"), style),
            Some(old) => self.scene.text(at, &format!("{old}→{label}"), changed_style),
            None => self.scene.text(at, &format!("d={label}"), style),
        }
    }

    /// The `usual` ink, unless the disc has the bright inside of an active node, or the solid one of an antichain.
    fn ink_in_disc(&self, node: NodeId, usual: Ink) -> Ink {
        let is_bright = self.motion.is_active(node) && !self.diagram.step_view.nodes[node].is_set_aside;
        if is_bright {
            Ink::ActiveNodeText
        } else if self.is_in_antichain(node) {
            Ink::Paper
        } else {
            usual
        }
    }
}
