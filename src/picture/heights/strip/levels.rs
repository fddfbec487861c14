//! The horizontal lines of the strip of heights, with their numbers.

use kurbo::Point;

use super::positions::{Heights, LEFT_MARGIN, RIGHT_MARGIN};
use crate::picture::heights::scale::special_name;
use crate::picture::palette::Ink;
use crate::picture::scene::{Anchor, Outline, Scene, Stroke, TextStyle};

const TYPE_SIZE: f64 = 12.5;
/// Levels are skipped so that the lines are at least this far apart.
const LEAST_LINE_DISTANCE: f64 = 15.0;
/// The gap between a line and its number.
const NUMBER_GAP: f64 = 6.0;
/// Beside a name, the margin has space for a level up to this.
const LARGEST_NAMED_LEVEL: u32 = 999;
/// How far above or below its middle the three dots lie that mark a fold.
const FOLD_DOT_OFFSETS: [f64; 3] = [-3.5, 0.0, 3.5];

impl Heights<'_> {
    /// Draws a gap and level n, and then each other level that has space for its number.
    pub(super) fn draw_levels(&self, scene: &mut Scene, progress: f64) {
        let step_view = &self.diagram.step_view;
        let special = step_view.gap.into_iter().chain(step_view.level_n);
        let mut taken: Vec<f64> = Vec::new();
        for level in special.chain(self.scale.rungs.iter().map(|rung| rung.level)) {
            let y = self.line_y(level, progress);
            if taken.iter().all(|other| (other - y).abs() >= LEAST_LINE_DISTANCE) {
                match special_name(step_view, level) {
                    Some(name) => self.draw_named_level(scene, level, y, name),
                    None => self.draw_plain_level(scene, level, y),
                }
                taken.push(y);
            }
        }
        for [lower, upper] in self.scale.folds() {
            let y = f64::midpoint(self.y(lower.level, progress), self.y(upper.level, progress));
            for offset in FOLD_DOT_OFFSETS {
                let centre = Point::new(LEFT_MARGIN + NUMBER_GAP, y + offset);
                scene.fill(Outline::Circle { centre, radius: 1.0 }, Ink::Muted);
            }
        }
    }

    /// Before the nodes have labels there is only level 0, and a sentence that says what the view is for.
    pub(super) fn draw_empty_floor(&self, scene: &mut Scene) {
        self.draw_line(scene, self.line_y(0, 1.0), Stroke::solid(Ink::Faint, 1.0));
        let middle = Point::new(self.size.width / 2.0, self.size.height / 2.0 - 8.0);
        let sentence = "Once a run gives them labels, the nodes rise here.";
        scene.pill(middle, sentence, TextStyle::new(13.0, Ink::Muted), Ink::Paper);
    }

    fn draw_plain_level(&self, scene: &mut Scene, level: u32, y: f64) {
        let text = if level == 0 { "d = 0".to_owned() } else { level.to_string() };
        self.draw_line(scene, y, Stroke::solid(Ink::Faint, 1.0));
        write_in_margin(scene, y, &text, TextStyle::new(TYPE_SIZE, Ink::Muted));
    }

    fn draw_named_level(&self, scene: &mut Scene, level: u32, y: f64, name: &str) {
        let text = if level <= LARGEST_NAMED_LEVEL { format!("{name} = {level}") } else { name.to_owned() };
        let is_gap = self.diagram.step_view.gap == Some(level);
        self.draw_line(scene, y, Stroke::dashed(if is_gap { Ink::Moved } else { Ink::Wall }, 1.2));
        write_in_margin(scene, y, &text, TextStyle::new(TYPE_SIZE, if is_gap { Ink::Moved } else { Ink::Text }).bold());
    }

    fn draw_line(&self, scene: &mut Scene, y: f64, stroke: Stroke) {
        scene.line(Point::new(LEFT_MARGIN, y), Point::new(self.size.width - RIGHT_MARGIN, y), stroke);
    }

    /// A thin line is sharp only if it runs through the middles of pixels.
    fn line_y(&self, level: u32, progress: f64) -> f64 {
        self.y(level, progress).round() + 0.5
    }
}

fn write_in_margin(scene: &mut Scene, y: f64, text: &str, style: TextStyle) {
    scene.text(Point::new(LEFT_MARGIN - NUMBER_GAP, y), text, style.anchored(Anchor::End));
}
