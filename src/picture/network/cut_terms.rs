//! The terms of a cut or a witness, each by its crossing arc, and their sum.

use kurbo::{Point, Rect, Size, Vec2};

use super::builder::{DetailLevel, SceneBuilder};
use super::cut_region::CutRegion;
use super::tag_places::TagPlace;
use crate::network::Amount;
use crate::picture::geometry::TextBox;
use crate::picture::palette::Ink;
use crate::picture::scene::TextStyle;
use crate::picture::step_view::{CutTerm, StepView};
use crate::picture::typography::{LABEL_HEIGHT, LABEL_SIZE, PADDING, bold_width};

/// More terms than this would bury the picture, so none is drawn.
const MOST_TERMS: usize = 40;
const MOST_MAGNIFIED_TERMS: usize = 12;
/// A sum with more terms than this is written as its total alone.
const MOST_TERMS_IN_SUM: usize = 6;
/// How much larger than a term's the tag of the sum is.
const SUM_PADDING: Size = Size::new(8.0, 4.0);
/// The gap between the sum and the edge of the picture.
const SUM_MARGIN: f64 = 3.0;
/// The sum is tried at up to this many points of the dividing line.
const MOST_SUM_POINTS: usize = 60;
/// The points of the line that are at most this far below its highest are its top.
const SUMMIT_DEPTH: f64 = 4.0;
/// The middle of the sum is this share of its height above its point of the line.
const SUM_LIFT: f64 = 0.3;
/// What it costs the sum to lie one unit from the top of the line, and to lie beside the line and not on it.
const COST_PER_DISTANCE: f64 = 0.0005;
const COST_OF_LYING_BESIDE: f64 = 0.3;

impl SceneBuilder<'_> {
    pub fn draw_cut_terms(&mut self, edges: &[usize], region: Option<&CutRegion>) {
        let terms = &self.diagram.step_view.cut_terms;
        if terms.is_empty() {
            return;
        }
        let most_terms = if self.is_readable() { MOST_TERMS } else { MOST_MAGNIFIED_TERMS };
        if terms.len() <= most_terms && self.detail >= DetailLevel::Names {
            for term in terms {
                self.draw_term(term, edges, region);
            }
        }
        if let Some(region) = region {
            self.draw_sum(edges, region);
        }
    }

    fn draw_term(&mut self, term: &CutTerm, edges: &[usize], region: Option<&CutRegion>) {
        let Some(edge) = self.edge_of_term(term, edges) else { return };
        let scale = self.readable_scale();
        let text = format!("{}{}", sign(term), bound(term));
        let share = region.and_then(|region| region.crossing(self.route(edge))).unwrap_or(0.5);
        let Some(place) = self.place_by_edge(edge, share, tag_size(&text) * scale, edges) else { return };
        let ink = self.marked_set_ink();
        self.draw_step_tag(place.text_box, &text, TextStyle::new(LABEL_SIZE * scale, ink).bold(), Ink::Paper, ink);
    }

    /// The edge in sight that is the term's arc, or that stems from it.
    fn edge_of_term(&self, term: &CutTerm, edges: &[usize]) -> Option<usize> {
        let arc = &self.diagram.shown.arcs[term.arc];
        edges.iter().copied().find(|&edge| {
            if self.diagram.is_residual() {
                [[arc.from, arc.to], [arc.to, arc.from]].contains(&self.ends(edge))
            } else {
                edge == term.arc.index()
            }
        })
    }

    /// Writes the sum on the dividing line, as high up as there is space for it.
    fn draw_sum(&mut self, edges: &[usize], region: &CutRegion) {
        let scale = self.readable_scale();
        let line = region.dividing_lines.concat();
        let points: Vec<Point> = line.iter().copied().step_by(line.len() / MOST_SUM_POINTS + 1).collect();
        // Hairlines are too many to avoid, and too faint to matter.
        let edges = if self.detail >= DetailLevel::Names { edges } else { &[] };
        for text in sum_texts(&self.diagram.step_view) {
            let size = (tag_size(&text) + SUM_PADDING) * scale;
            let Some(place) = self.cheapest_place(&self.places_for_sum(&points, size), edges) else { continue };
            let ink = self.marked_set_ink();
            self.draw_step_tag(place.text_box, &text, TextStyle::new(LABEL_SIZE * scale, Ink::Paper).bold(), ink, ink);
            return;
        }
    }

    fn places_for_sum(&self, points: &[Point], size: Size) -> Vec<TagPlace> {
        let shown = self.options.visible.unwrap_or(self.scene.bounds);
        let centres = shown.inflate(-size.width / 2.0 - SUM_MARGIN, -size.height / 2.0 - SUM_MARGIN);
        let Some(top) = points.iter().map(|point| point.y).reduce(f64::min) else { return Vec::new() };
        // The top of a fence is flat, so the middle of it is wanted.
        let summit: Vec<f64> =
            points.iter().filter(|point| point.y < top + SUMMIT_DEPTH).map(|point| point.x).collect();
        let wanted = Point::new(summit.iter().sum::<f64>() / summit.len() as f64, top);
        let mut places = Vec::new();
        for &point in points.iter().chain([&wanted]) {
            for side in [0.0, -0.5, 0.5, -1.0, 1.0] {
                let at = point + Vec2::new(side * (size.width - size.height) / 2.0, -SUM_LIFT * size.height);
                let centre = Point::new(at.x.max(centres.x0).min(centres.x1), at.y.max(centres.y0).min(centres.y1));
                let cost = point.distance(wanted) * COST_PER_DISTANCE + f64::abs(side) * COST_OF_LYING_BESIDE;
                // A place that had to be moved into the picture would no longer touch the line.
                if centre.distance(at) < size.height {
                    places.push(TagPlace { text_box: TextBox::plain(Rect::from_center_size(centre, size)), cost });
                }
            }
        }
        places
    }
}

fn tag_size(text: &str) -> Size {
    Size::new(bold_width(text, LABEL_SIZE) + PADDING, LABEL_HEIGHT)
}

fn sign(term: &CutTerm) -> char {
    if term.is_subtracted { '−' } else { '+' }
}

fn bound(term: &CutTerm) -> String {
    term.bound.map_or_else(|| "∞".to_owned(), Amount::typeset)
}

/// The sum with its terms, if they are few, and then the total alone for when there is no space for that.
fn sum_texts(step_view: &StepView) -> Vec<String> {
    let Some(total) = step_view.cut_total() else { return Vec::new() };
    let total = total.typeset();
    let (result, brief) = if step_view.is_witness {
        (format!("{total} too much"), format!("{total} too much"))
    } else {
        (total.clone(), format!("cut = {total}"))
    };
    if !(2..=MOST_TERMS_IN_SUM).contains(&step_view.cut_terms.len()) {
        return vec![brief];
    }
    let mut terms = step_view.cut_terms.clone();
    terms.sort_by_key(|term| term.is_subtracted);
    let mut sum = if terms[0].is_subtracted { format!("−{}", bound(&terms[0])) } else { bound(&terms[0]) };
    for term in &terms[1..] {
        sum += &format!(" {} {}", sign(term), bound(term));
    }
    vec![format!("{sum} = {result}"), brief]
}
