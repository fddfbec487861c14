//! The horizontal lines of the heights view, with their numbers.

use kurbo::Point;

use super::positions::{Heights, LEFT_MARGIN, RIGHT_MARGIN};
use crate::picture::palette::Ink;
use crate::picture::scene::{Anchor, Scene, Stroke, TextStyle};

const TYPE_SIZE: f64 = 12.5;
/// Levels are skipped so that the lines are at least this far apart.
const LEAST_LINE_DISTANCE: f64 = 15.0;
/// The gap between a line and its number.
const NUMBER_GAP: f64 = 6.0;
/// Beside a name, the margin has space for a level up to this.
const LARGEST_NAMED_LEVEL: u32 = 999;

impl Heights<'_> {
    pub(super) fn draw_levels(&self, scene: &mut Scene) {
        let step_view = &self.diagram.step_view;
        let level_height = (self.y(0.0) - self.y(1.0)).max(1e-6);
        let interval = (LEAST_LINE_DISTANCE / level_height).ceil() as u32;
        for level in (0..=self.top).step_by(interval.max(1) as usize) {
            let is_too_near = |named: Option<u32>| named.is_some_and(|named| named.abs_diff(level) < interval);
            if !is_too_near(step_view.level_n) && !is_too_near(step_view.gap) {
                self.draw_plain_level(scene, level);
            }
        }
        if let Some(level) = step_view.level_n {
            self.draw_named_level(scene, level, "n", Ink::Text);
        }
        if let Some(level) = step_view.gap {
            self.draw_named_level(scene, level, "gap", Ink::Fault);
        }
    }

    /// Before the nodes have labels there is only level 0, and a sentence that says what the view is for.
    pub(super) fn draw_empty_floor(&self, scene: &mut Scene) {
        self.draw_line(scene, 0, Stroke::solid(Ink::Faint, 1.0));
        let middle = Point::new(self.size.width / 2.0, self.size.height / 2.0 - 8.0);
        let sentence = "Once a run gives them labels, the nodes rise here.";
        scene.pill(middle, sentence, TextStyle::new(13.0, Ink::Muted), Ink::Paper);
    }

    fn draw_plain_level(&self, scene: &mut Scene, level: u32) {
        let text = if level == 0 { "d = 0".to_owned() } else { level.to_string() };
        self.draw_line(scene, level, Stroke::solid(Ink::Faint, 1.0));
        self.write_in_margin(scene, level, &text, TextStyle::new(TYPE_SIZE, Ink::Muted));
    }

    fn draw_named_level(&self, scene: &mut Scene, level: u32, name: &str, ink: Ink) {
        let text = if level <= LARGEST_NAMED_LEVEL { format!("{name} = {level}") } else { name.to_owned() };
        self.draw_line(scene, level, Stroke::dashed(ink, 1.2));
        self.write_in_margin(scene, level, &text, TextStyle::new(TYPE_SIZE, ink).bold());
    }

    fn draw_line(&self, scene: &mut Scene, level: u32, stroke: Stroke) {
        let y = self.line_y(level);
        scene.line(Point::new(LEFT_MARGIN, y), Point::new(self.size.width - RIGHT_MARGIN, y), stroke);
    }

    fn write_in_margin(&self, scene: &mut Scene, level: u32, text: &str, style: TextStyle) {
        scene.text(Point::new(LEFT_MARGIN - NUMBER_GAP, self.line_y(level)), text, style.anchored(Anchor::End));
    }

    /// A thin line is sharp only if it runs through the middles of pixels.
    fn line_y(&self, level: u32) -> f64 {
        self.y(f64::from(level)).round() + 0.5
    }
}
