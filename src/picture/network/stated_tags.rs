//! The tags of the nodes in a problem as stated. What gives flow has a solid mark, and what takes it a hollow one.
//!
//! A supply or a demand is square and blue, so that it is not taken for the round, orange beads of a run's deficit.

use kurbo::{Point, Rect, Size, Vec2};

use super::builder::SceneBuilder;
use super::label_text::LabelText;
use super::tag_places::distance_to;
use crate::network::{Amount, NodeId};
use crate::picture::geometry::{TextBox, unit};
use crate::picture::palette::Ink;
use crate::picture::scene::{Anchor, Outline, Stroke, TextStyle};
use crate::picture::style::PictureStyle;
use crate::picture::supply_scale::{CRATE_PITCH, CRATES_IN_A_ROW};
use crate::picture::tag_line::{TRIANGLE_SIDE, TagLine};
use crate::picture::typography::{LABEL_HEIGHT, PADDING, SMALL_SIZE, text_width};

const WIDEST_GAP_WITHOUT_LEADER: f64 = 18.0;
const MARK_RIM_WIDTH: f64 = 1.2;
/// The frame of a tag that lies on the border of a cut reaches this far beyond each end of it.
const FRAME_MARGIN: f64 = 3.0;
/// The gap between the rims of two crates is twice this, less the width of a rim.
const CRATE_INSET: f64 = 1.4;

impl SceneBuilder<'_> {
    pub fn draw_stated_tag(&mut self, node: NodeId) {
        let places = self.places_of_lines(node);
        let Some(block) = places.iter().map(|&(_, rect)| rect).reduce(|all, next| all.union(next)) else { return };
        self.tie_to_disc(node, block);
        let is_on_border = self.is_tag_on_border(node);
        if is_on_border {
            let frame = Outline::Box { rect: block.inflate(FRAME_MARGIN, 0.0), corner: LABEL_HEIGHT / 2.0 };
            self.scene.figure(frame, Some(Ink::Paper), Some(Stroke::solid(self.marked_set_ink(), MARK_RIM_WIDTH)));
        }
        for (line, rect) in places {
            if !is_on_border {
                self.clear_for_text(rect);
            }
            self.node_texts.push(rect);
            let start = Point::new(rect.x0 + PADDING / 2.0, rect.center().y);
            self.draw_mark_of_line(node, line, start);

            let word_start = start + Vec2::new(self.width_of_mark(node, line), 0.0);
            let word_style = TextStyle::new(SMALL_SIZE, Ink::Muted).anchored(Anchor::Start);
            self.scene.text(word_start, self.word_of(node, line), word_style);
            let numbers = LabelText::of_node(self.diagram, node, line);
            let centre = Point::new(rect.x1 - numbers.size().width / 2.0, start.y);
            let term_ink = self.marked_set_ink();
            numbers.write(&mut self.scene, centre, 1.0, Ink::Text, term_ink);
        }
    }

    /// Draws a leader line from a tag that has had to stand off from its disc.
    fn tie_to_disc(&mut self, node: NodeId, rect: Rect) {
        let disc = self.disc(node);
        if distance_to(rect, disc.centre) > disc.radius + WIDEST_GAP_WITHOUT_LEADER {
            let mut tag = TextBox { rect, target: disc.centre, has_pointer: true };
            tag.target = disc.centre + unit(tag.pointer_root() - disc.centre) * disc.radius;
            self.scene.leader(tag, 1.0);
        }
    }

    /// The lines of the tag of `node`, each with its box within the place that the geometry has kept for the tag.
    pub fn places_of_lines(&self, node: NodeId) -> Vec<(TagLine, Rect)> {
        let disc = self.disc(node);
        let lines = TagLine::all_of(&self.diagram.shown, node);
        let widths: Vec<f64> = lines.iter().map(|&line| self.width_of_line(node, line)).collect();
        let size = Size::new(widths.iter().copied().fold(0.0, f64::max), LABEL_HEIGHT * lines.len() as f64);
        let block = TextBox { rect: disc.tag, target: disc.centre, has_pointer: false }.resized(size).rect;
        let mut places = Vec::new();
        for (row, (line, width)) in lines.into_iter().zip(widths).enumerate() {
            let centre = Point::new(block.center().x, block.y0 + LABEL_HEIGHT * (row as f64 + 0.5));
            places.push((line, Rect::from_center_size(centre, (width, LABEL_HEIGHT))));
        }
        places
    }

    fn word_of(&self, node: NodeId, line: TagLine) -> &'static str {
        line.word(self.diagram.step_view.nodes[node].passing.is_some())
    }

    fn width_of_mark(&self, node: NodeId, line: TagLine) -> f64 {
        let diagram = self.diagram;
        line.width_of_mark(diagram.shown.nodes[node].terms, diagram.geometry.sizes, diagram.style.picture_style)
    }

    fn width_of_line(&self, node: NodeId, line: TagLine) -> f64 {
        let word_width = text_width(self.word_of(node, line), SMALL_SIZE) + text_width(" ", SMALL_SIZE);
        self.width_of_mark(node, line) + word_width + LabelText::of_node(self.diagram, node, line).size().width
    }

    /// Draws the mark whose left side has its middle at `start`.
    fn draw_mark_of_line(&mut self, node: NodeId, line: TagLine, start: Point) {
        let has_pipes = self.diagram.style.picture_style == PictureStyle::Pipes;
        let ink = if has_pipes { Ink::LowerBound } else { Ink::Text };
        let fill = if matches!(line, TagLine::Source | TagLine::Supply) { ink } else { Ink::Paper };
        let half = TRIANGLE_SIDE / 2.0;
        let outlines = match line {
            TagLine::Passing => Vec::new(),
            TagLine::Source | TagLine::Sink => {
                vec![Outline::polygon([start - (0.0, half), start + (TRIANGLE_SIDE, 0.0), start + (0.0, half)])]
            }
            _ if has_pipes => self.crates(self.diagram.shown.nodes[node].terms.supply, start),
            _ => vec![Outline::square(start + (half, 0.0), TRIANGLE_SIDE - MARK_RIM_WIDTH)],
        };
        for outline in outlines {
            self.scene.figure(outline, Some(fill), Some(Stroke::solid(ink, MARK_RIM_WIDTH)));
        }
    }

    /// A crate for each unit of `supply`, or one bar.
    fn crates(&self, supply: Amount, start: Point) -> Vec<Outline> {
        let scale = self.diagram.geometry.sizes.supplies;
        let size = scale.size(supply);
        let corner = start - Vec2::new(0.0, size.height / 2.0);
        let outline = |rect: Rect| Outline::Box { rect: rect.inset(-CRATE_INSET), corner: 0.8 };
        if !scale.has_crates {
            return vec![outline(Rect::from_origin_size(corner, size))];
        }
        let places = (0..supply.to_f64().abs() as u32).map(f64::from);
        let offsets = places.map(|place| Vec2::new(place % CRATES_IN_A_ROW, (place / CRATES_IN_A_ROW).floor()));
        let square_at =
            |offset: Vec2| Rect::from_origin_size(corner + offset * CRATE_PITCH, (CRATE_PITCH, CRATE_PITCH));
        offsets.map(square_at).map(outline).collect()
    }
}
