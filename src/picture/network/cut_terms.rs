//! The terms of a cut or a witness, each by its crossing arc or by its node.

use kurbo::Size;

use super::builder::{DetailLevel, SceneBuilder};
use crate::network::{Amount, ArcId};
use crate::picture::palette::Ink;
use crate::picture::proof_terms::{CutTerm, NodeTerm};
use crate::picture::region::CutRegion;
use crate::picture::scene::TextStyle;
use crate::picture::typography::{LABEL_HEIGHT, LABEL_SIZE, PADDING, bold_width};

/// More terms than this would bury the picture, so none is drawn.
const MOST_TERMS: usize = 40;
const MOST_MAGNIFIED_TERMS: usize = 12;

impl SceneBuilder<'_> {
    pub fn draw_cut_terms(&mut self, edges: &[usize], region: Option<&CutRegion>) {
        if self.shows_terms() {
            for term in &self.diagram.step_view.cut_terms {
                self.draw_term(term, edges, region);
            }
            for term in &self.diagram.step_view.node_terms {
                self.draw_node_term(term, edges);
            }
        }
        if let Some(region) = region {
            self.draw_captions(region, edges);
        } else if !self.diagram.step_view.node_terms.is_empty() {
            self.draw_sum_without_region(edges);
        }
    }

    fn shows_terms(&self) -> bool {
        let most_terms = if self.is_readable() { MOST_TERMS } else { MOST_MAGNIFIED_TERMS };
        // The terms are bounds of the network's own arcs, and would be taken for those of the residual arcs.
        self.diagram.step_view.summands().count() <= most_terms
            && self.detail >= DetailLevel::Names
            && !self.diagram.is_residual()
    }

    /// Whether `edge` can do without a label where there is space for one number on each arc. It can if its term is
    /// drawn, unless its flow is another number.
    pub fn does_term_stand_for_label(&self, edge: usize) -> bool {
        let arc = ArcId::new(edge);
        let Some(term) = self.diagram.step_view.cut_term(arc) else { return false };
        self.shows_terms() && self.motion.written_flow(arc).is_none_or(|flow| Some(flow) == term.bound)
    }

    fn draw_term(&mut self, term: &CutTerm, edges: &[usize], region: Option<&CutRegion>) {
        let edge = term.arc.index();
        if !edges.contains(&edge) {
            return;
        }
        let scale = self.readable_scale();
        let text = format!("{}{}", sign(term.is_subtracted), written(term.bound));
        let share = region.and_then(|region| self.crossing_share(edge, region)).unwrap_or(0.5);
        let size = Size::new(bold_width(&text, LABEL_SIZE) + PADDING, LABEL_HEIGHT) * scale;
        let has_label = self.edge_texts.iter().any(|&(owner, _)| owner == edge);
        let place = match self.place_by_edge(edge, share, size, edges) {
            Some(place) => place.text_box,
            None if has_label => return,
            None => self.route(edge).label.resized(size),
        };
        let ink = self.marked_set_ink();
        self.draw_step_tag(edge, place, &text, TextStyle::new(LABEL_SIZE * scale, ink).bold(), [Ink::Paper, ink]);
    }

    fn draw_node_term(&mut self, term: &NodeTerm, edges: &[usize]) {
        let scale = self.readable_scale();
        let text = format!("{}{}", sign(term.is_subtracted), written(term.bound));
        let size = Size::new(bold_width(&text, LABEL_SIZE) + PADDING, LABEL_HEIGHT) * scale;
        if let Some(place) = self.place_by_node(term.node, size, edges) {
            let ink = self.marked_set_ink();
            self.draw_framed_tag(
                place.text_box,
                &text,
                TextStyle::new(LABEL_SIZE * scale, ink).bold(),
                [Ink::Paper, ink],
            );
        }
    }
}

pub fn sign(is_subtracted: bool) -> char {
    if is_subtracted { '−' } else { '+' }
}

pub fn written(bound: Option<Amount>) -> String {
    bound.map_or_else(|| "∞".to_owned(), Amount::typeset)
}
