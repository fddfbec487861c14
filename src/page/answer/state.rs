//! Which view of the answer is chosen, and what has been found out for it.

use super::findings::Findings;
use crate::network::{ArcId, Network};
pub use crate::teaching::interactive::answer_view::AnswerView;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum AnswerAction {
    Show(AnswerView),
    /// The pointer or the focus is on the row of the strand at this place, or has left the list.
    PointAtStrand(Option<usize>),
    /// Goes on following the strand at this place when the pointer has left its row, or stops doing so.
    TogglePin(usize),
    /// Shows the optimal cut at this place, counted from the smallest.
    ShowCut(usize),
}

#[derive(Default)]
pub struct AnswerState {
    view: AnswerView,
    findings: Option<Findings>,
    /// The view and the revision of the run that the findings were made for.
    found_for: Option<(AnswerView, u64)>,
    revision: u64,
}

impl AnswerState {
    pub fn view(&self) -> AnswerView {
        self.view
    }

    pub fn show(&mut self, view: AnswerView) {
        self.view = view;
    }

    pub fn findings(&self) -> Option<&Findings> {
        self.findings.as_ref()
    }

    /// A number that changes whenever the picture of the findings does.
    pub fn revision(&self) -> u64 {
        self.revision
    }

    pub fn has_findings_for(&self, view: AnswerView, run_revision: u64) -> bool {
        self.found_for == Some((view, run_revision))
    }

    pub fn set_findings(&mut self, findings: Option<Findings>, view: AnswerView, run_revision: u64) {
        self.findings = findings;
        self.found_for = Some((view, run_revision));
        self.revision += 1;
    }

    pub fn point_at_strand(&mut self, place: Option<usize>) {
        if let Some(Findings::Routes(routes)) = &mut self.findings {
            routes.pointed = place.filter(|&place| place < routes.strands.len());
        }
    }

    pub fn toggle_pin(&mut self, place: usize) {
        if let Some(Findings::Routes(routes)) = &mut self.findings
            && place < routes.strands.len()
        {
            routes.pinned = if routes.pinned == Some(place) { None } else { Some(place) };
            // A finger leaves the focus on the row, which must not keep the strand followed.
            routes.pointed = None;
        }
    }

    pub fn show_cut(&mut self, place: usize) {
        if let Some(Findings::Cuts(cuts)) = &mut self.findings {
            cuts.go_to(place);
            self.revision += 1;
        }
    }

    /// Brings the findings in line with the arcs of `network` that the user points at and has selected.
    pub fn attend_to(&mut self, network: &Network, pointed_arc: Option<ArcId>, selected_arc: Option<ArcId>) {
        match &mut self.findings {
            Some(Findings::Routes(routes)) => {
                let followed = routes.strands_to_follow(pointed_arc, selected_arc);
                if followed != routes.followed {
                    routes.followed = followed;
                    self.revision += 1;
                }
            }
            Some(Findings::WhatMatters(sensitivity)) if sensitivity.chosen != selected_arc => {
                sensitivity.choose(network, selected_arc);
                self.revision += 1;
            }
            _ => {}
        }
    }
}
