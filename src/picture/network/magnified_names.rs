//! The few names that are written in readable type however small the picture is.

use kurbo::{Point, Rect, Size};

use super::builder::{DetailLevel, SceneBuilder};
use crate::network::NodeId;
use crate::picture::palette::Ink;
use crate::picture::scene::TextStyle;
use crate::picture::typography::{LABEL_HEIGHT, PADDING, SMALL_SIZE, bold_width};

const MOST_NAMES_OF_A_STEP: usize = 12;
const MOST_NAMES_OF_A_ROLE: usize = 6;

impl SceneBuilder<'_> {
    /// Names the nodes of the last step. Where the discs have no names, it names the sources and the sinks too.
    pub fn draw_magnified_names(&mut self) {
        let step_view = &self.diagram.step_view;
        let relabelled = step_view.relabel.iter().map(|change| change.node);
        let ends_of_hops = step_view.hops().flat_map(|hop| [hop.from, hop.to]);
        let mut nodes: Vec<NodeId> = relabelled.chain(ends_of_hops).take(MOST_NAMES_OF_A_STEP).collect();
        if self.detail < DetailLevel::Names && !self.is_cover() {
            nodes.extend(self.diagram.shown.sources.iter().take(MOST_NAMES_OF_A_ROLE));
            nodes.extend(self.diagram.shown.sinks.iter().take(MOST_NAMES_OF_A_ROLE));
        }

        let style = TextStyle::new(SMALL_SIZE * self.readable_scale(), Ink::Paper).bold();
        let mut written: Vec<Rect> = Vec::new();
        for node in nodes {
            let rect = self.place_of_magnified_name(node);
            if !written.iter().any(|other| other.overlaps(rect)) {
                self.scene.tag(rect, self.diagram.shown.name(node), style, Ink::Text);
                written.push(rect);
            }
        }
        self.node_texts.extend(written);
    }

    /// Whether the last step joins `node` to a node that stands higher.
    fn is_joined_upwards(&self, node: NodeId) -> bool {
        let is_higher = |other: NodeId| self.disc(other).centre.y < self.disc(node).centre.y;
        let mut hops = self.diagram.step_view.hops();
        hops.any(|hop| (hop.from == node && is_higher(hop.to)) || (hop.to == node && is_higher(hop.from)))
    }

    /// The name stands above its node, or below it if it would hide the last step's arc. At an edge of the view it
    /// moves to the other side or along, so that none of it is cut off.
    fn place_of_magnified_name(&self, node: NodeId) -> Rect {
        let disc = self.disc(node);
        let width = (bold_width(self.diagram.shown.name(node), SMALL_SIZE) + PADDING).max(LABEL_HEIGHT);
        let size = Size::new(width, LABEL_HEIGHT) * self.readable_scale();
        let distance = disc.radius + size.height / 2.0;
        let offset = if self.is_joined_upwards(node) { distance } else { -distance };
        let mut centre = Point::new(disc.centre.x, disc.centre.y + offset);
        if let Some(visible) = self.options.visible
            && visible.contains(disc.centre)
        {
            if centre.y - size.height / 2.0 < visible.y0 || centre.y + size.height / 2.0 > visible.y1 {
                centre.y = disc.centre.y - offset;
            }
            centre.x = centre.x.max(visible.x0 + size.width / 2.0).min(visible.x1 - size.width / 2.0);
        }
        Rect::from_center_size(centre, size)
    }
}
