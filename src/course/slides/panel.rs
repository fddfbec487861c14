//! Fits a step's explanation and the pseudocode into the panel of a slide.
//!
//! Small type cannot be projected, so other things give way first: the lines of pseudocode that are far from the lit
//! ones, then all the pseudocode, and then the finer reason.

use std::ops::Range;

use super::layout::{PANEL_TEXT, SENTENCE_TYPE, SMALL_TYPE, height_of, width_of};
use super::sentences;
use crate::picture::typography::bold_width;
use crate::teaching::explain::{Figure, Reason};
use crate::teaching::{Explanation, Prose, PseudocodeLine};

/// The space between two parts of the panel.
pub const GAP: f64 = 14.0;
/// The space inside the table of figures, at each side and between two columns.
pub const TABLE_PADDING: f64 = 12.0;
/// The space above and below each row of that table.
pub const ROW_PADDING: f64 = 4.0;
/// The words of a figure get at least this width, and a long formula is broken instead.
pub const LEAST_WORDS_WIDTH: f64 = 130.0;
/// How far each level of the pseudocode is indented.
pub const INDENT: f64 = 14.0;

pub struct SlidePanel {
    pub explanation: Explanation,
    pub pseudocode: Vec<PseudocodeLine>,
    /// The factor by which the type is shrunk. It is 1 unless the bare explanation is too long.
    pub type_scale: f64,
}

impl SlidePanel {
    pub fn fitted(mut explanation: Explanation, pseudocode: &[PseudocodeLine]) -> Self {
        let pseudocode = excerpt(pseudocode, PANEL_TEXT.height - explanation_height(&explanation) - GAP);
        if explanation_height(&explanation) > PANEL_TEXT.height {
            explanation.reason = None;
        }
        // Smaller type makes both fewer lines and lower ones.
        let type_scale = (PANEL_TEXT.height / explanation_height(&explanation)).sqrt().min(1.0);
        Self { explanation, pseudocode, type_scale }
    }
}

/// The width of the column that holds the numbers of `figures`.
pub fn number_width(figures: &[Figure]) -> f64 {
    figures.iter().map(|figure| bold_width(&figure.number, SMALL_TYPE)).fold(0.0, f64::max).ceil()
}

/// The width that is left for the words of `figure`, beside its formula and a number of `number_width`.
pub fn words_width(figure: &Figure, number_width: f64) -> f64 {
    (shared_width(number_width) - width_of(&figure.formula)).max(LEAST_WORDS_WIDTH).floor()
}

/// The width that the words and the formula of a figure share.
pub fn shared_width(number_width: f64) -> f64 {
    PANEL_TEXT.width - 4.0 * TABLE_PADDING - number_width
}

fn explanation_height(explanation: &Explanation) -> f64 {
    let small = |prose: &Prose| height_of(prose, SMALL_TYPE, PANEL_TEXT.width);
    let parts = [
        height_of(&explanation.text, SENTENCE_TYPE, PANEL_TEXT.width),
        table_height(&explanation.figures),
        small(&explanation.consequence),
        explanation.reason.as_ref().map_or(0.0, |Reason { answer, .. }| small(answer)),
    ];
    parts.iter().filter(|&&height| height > 0.0).map(|height| height + GAP).sum::<f64>().max(GAP) - GAP
}

fn table_height(figures: &[Figure]) -> f64 {
    if figures.is_empty() {
        return 0.0;
    }
    let number_width = number_width(figures);
    let mut height = 2.0 * ROW_PADDING;
    for figure in figures {
        let words_width = words_width(figure, number_width);
        let formula_width = (shared_width(number_width) - words_width).max(SMALL_TYPE);
        let words = height_of(&figure.words, SMALL_TYPE, words_width);
        let formula = height_of(&figure.formula, SMALL_TYPE, formula_width + 1.0);
        height += words.max(formula) + 2.0 * ROW_PADDING;
    }
    height
}

/// As much of the pseudocode around its lit lines as fits into `height`, or none of it.
fn excerpt(lines: &[PseudocodeLine], height: f64) -> Vec<PseudocodeLine> {
    let first_lit = lines.iter().position(|line| line.is_lit).unwrap_or(0);
    let last_lit = lines.iter().rposition(|line| line.is_lit).unwrap_or(0);
    let mut kept = 0..lines.len();
    loop {
        let excerpt = with_ellipses(lines, kept.clone());
        if excerpt.iter().map(line_height).sum::<f64>() <= height {
            return excerpt;
        }
        let lines_before = first_lit - kept.start;
        let lines_after = kept.end.saturating_sub(last_lit + 1);
        if lines_before == 0 && lines_after == 0 {
            return Vec::new();
        }
        // The lines before the lit ones hold their loop and their condition, so they are worth more.
        if lines_before > 2 * lines_after {
            kept.start += 1;
        } else {
            kept.end -= 1;
        }
    }
}

/// The `kept` lines, with an ellipsis at each end where others are left out.
fn with_ellipses(lines: &[PseudocodeLine], kept: Range<usize>) -> Vec<PseudocodeLine> {
    let ellipsis = PseudocodeLine { depth: 0, text: sentences::LEFT_OUT.into(), is_lit: false };
    let mut excerpt = lines[kept.clone()].to_vec();
    if kept.start > 0 {
        excerpt.insert(0, ellipsis.clone());
    }
    if kept.end < lines.len() {
        excerpt.push(ellipsis);
    }
    excerpt
}

fn line_height(line: &PseudocodeLine) -> f64 {
    height_of(&line.text, SMALL_TYPE, PANEL_TEXT.width - INDENT * line.depth as f64)
}

#[cfg(test)]
mod tests {
    use super::*;

    /// Fits a sentence of `line_count` lines, a reason, and twelve lines of pseudocode of which line 7 is lit.
    fn panel(line_count: usize) -> SlidePanel {
        let line = |index: usize| PseudocodeLine { depth: 0, text: index.to_string().into(), is_lit: index == 7 };
        let pseudocode: Vec<PseudocodeLine> = (0..12).map(line).collect();
        let reason = Some(Reason { question: "Why?".into(), answer: "Because.".into() });
        SlidePanel::fitted(
            Explanation { reason, ..Explanation::new("Title", "Line\n".repeat(line_count)) },
            &pseudocode,
        )
    }

    #[test]
    fn a_short_explanation_leaves_room_for_all_the_pseudocode() {
        assert_eq!(panel(3).pseudocode.len(), 12);
    }

    #[test]
    fn a_long_explanation_keeps_the_pseudocode_around_the_lit_line() {
        let lines: Vec<String> = panel(14).pseudocode.iter().map(|line| line.text.to_string()).collect();
        assert_eq!(lines, ["…", "4", "5", "6", "7", "8", "…"]);
    }

    #[test]
    fn the_type_shrinks_only_after_the_pseudocode_and_the_reason_have_gone() {
        let full = panel(20);
        assert!(full.pseudocode.is_empty() && full.explanation.reason.is_some());
        let fuller = panel(21);
        assert!(fuller.explanation.reason.is_none() && fuller.type_scale == 1.0);
        assert!(panel(30).type_scale < 1.0);
    }
}
