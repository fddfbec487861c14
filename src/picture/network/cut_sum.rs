//! The caption that says what the terms of a cut or a witness add up to, and how it is set in type.

use kurbo::{Point, Rect, Size};

use super::cut_terms::{sign, written};
use crate::picture::palette::Ink;
use crate::picture::proof_terms::NodeTermKind;
use crate::picture::scene::{Anchor, Outline, Scene, TextStyle};
use crate::picture::step_view::StepView;
use crate::picture::typography::{LABEL_HEIGHT, LABEL_SIZE, bold_width, text_width};

/// A sum with more terms than this is written as its total alone.
const MOST_TERMS_IN_SUM: usize = 6;
/// The letter of the set has serifs, and needs larger type to look as large as the words.
const LETTER_SIZE: f64 = 16.5;
const LETTER_WIDTH: f64 = 12.5;
/// How much larger than its lines the caption is.
const CAPTION_PADDING: Size = Size::new(20.0, 5.0);

// How much speaks against a form of the caption, in the costs of the places of tags.
const COST_OF_TWO_LINES: f64 = 0.25;
const COST_OF_TOTAL_ALONE: f64 = 0.75;

/// One form of a caption such as "forced out of S: 1 + 2 + 0 = 3".
pub struct SumCaption {
    words: &'static str,
    letter: &'static str,
    sum: String,
    /// Whether the sum stands below the words, rather than after them.
    has_two_lines: bool,
    pub cost: f64,
}

impl SumCaption {
    /// The forms that the caption can take, from best to worst. There are none if there is no sum.
    pub fn forms(step_view: &StepView) -> Vec<Self> {
        let Some(total) = step_view.cut_total() else { return Vec::new() };
        let total = total.typeset();
        let form = |sum: &str, has_two_lines: bool, cost: f64| Self {
            words: meaning_of_sum(step_view),
            letter: letter_of_set(step_view),
            sum: sum.to_owned(),
            has_two_lines,
            cost,
        };
        match step_view.summands().count() {
            0 => Vec::new(),
            2..=MOST_TERMS_IN_SUM => {
                let sum = format!("{} = {total}", terms_in_a_row(step_view));
                vec![
                    form(&sum, false, 0.0),
                    form(&sum, true, COST_OF_TWO_LINES),
                    form(&total, false, COST_OF_TOTAL_ALONE),
                ]
            }
            _ => vec![form(&total, false, 0.0), form(&total, true, COST_OF_TOTAL_ALONE)],
        }
    }

    /// The widths of the words with the letter and the colon, and of the sum.
    fn widths(&self) -> [f64; 2] {
        let heading = text_width(self.words, LABEL_SIZE) + text_width(" :", LABEL_SIZE) + LETTER_WIDTH;
        [heading, bold_width(&self.sum, LABEL_SIZE)]
    }

    /// The size of the caption in type of the usual size.
    pub fn size(&self) -> Size {
        let [heading, sum] = self.widths();
        if self.has_two_lines {
            Size::new(heading.max(sum), 2.0 * LABEL_HEIGHT) + CAPTION_PADDING
        } else {
            Size::new(heading + bold_width(" ", LABEL_SIZE) + sum, LABEL_HEIGHT) + CAPTION_PADDING
        }
    }

    /// Fills `rect` with `fill`, and writes the caption on it at `scale` times its usual size.
    pub fn draw(&self, scene: &mut Scene, rect: Rect, scale: f64, fill: Ink) {
        scene.fill(Outline::Box { rect, corner: (LABEL_HEIGHT + CAPTION_PADDING.height) / 2.0 * scale }, fill);
        let [heading_width, sum_width] = self.widths().map(|width| width * scale);
        let Point { x, y } = rect.center();
        let (heading_start, sum_start) = if self.has_two_lines {
            let half_line = LABEL_HEIGHT / 2.0 * scale;
            (Point::new(x - heading_width / 2.0, y - half_line), Point::new(x - sum_width / 2.0, y + half_line))
        } else {
            let padding = CAPTION_PADDING.width / 2.0 * scale;
            (Point::new(rect.x0 + padding, y), Point::new(rect.x1 - padding - sum_width, y))
        };
        let style = TextStyle::new(LABEL_SIZE * scale, Ink::Paper);
        let letter_style = TextStyle::new(LETTER_SIZE * scale, Ink::Paper).variable();
        let words_end = heading_start + (text_width(self.words, style.size), 0.0);
        let colon_start = heading_start + (heading_width - text_width(":", style.size), 0.0);
        // The letter stands on the baseline of the words.
        let rise = letter_style.baseline_offset() - style.baseline_offset();
        scene.text(words_end, self.words, style.anchored(Anchor::End));
        scene.text(colon_start - (LETTER_WIDTH / 2.0 * scale, rise), self.letter, letter_style);
        scene.text(colon_start, ":", style.anchored(Anchor::Start));
        scene.text(sum_start, &self.sum, style.bold().anchored(Anchor::Start));
    }
}

/// The letter by which the explanation knows the set.
pub fn letter_of_set(step_view: &StepView) -> &'static str {
    if step_view.is_witness { "X" } else { "S" }
}

/// The words that stand before the letter of the set.
fn meaning_of_sum(step_view: &StepView) -> &'static str {
    // A source, a sink, a supply or a demand adds to the sum something that does not cross the border.
    let is_all_crossing = step_view.node_terms.iter().all(|term| term.kind == NodeTermKind::Passing);
    if step_view.is_witness {
        if step_view.lacks_flow { "missing in" } else { "stuck in" }
    } else if !step_view.has_marked_set() {
        if step_view.is_mirrored { "allowed by an empty" } else { "forced by an empty" }
    } else if !is_all_crossing {
        if step_view.is_mirrored { "allowed by" } else { "forced by" }
    } else if step_view.is_mirrored {
        "allowed out of"
    } else {
        "forced out of"
    }
}

/// The terms with their signs. Those that are added come first.
fn terms_in_a_row(step_view: &StepView) -> String {
    let mut terms: Vec<_> = step_view.summands().collect();
    terms.sort_by_key(|&(_, is_subtracted)| is_subtracted);
    let (first, is_first_subtracted) = terms[0];
    let mut row = if is_first_subtracted { format!("−{}", written(first)) } else { written(first) };
    for &(bound, is_subtracted) in &terms[1..] {
        row += &format!(" {} {}", sign(is_subtracted), written(bound));
    }
    row
}
