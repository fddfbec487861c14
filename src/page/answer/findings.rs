//! What has been found out for the chosen view of an answer, and how it changes the last step's picture and words.

use super::cuts::CutFindings;
use super::routes::RouteFindings;
use super::sensitivity::Sensitivity;
use super::sentences;
use crate::network::Network;
use crate::picture::{ArcMark, StepView};
use crate::teaching::{Explanation, Wording};

pub enum Findings {
    Routes(RouteFindings),
    Cuts(CutFindings),
    /// No cut proves the minimum, which is 0 only because it may not be negative.
    NoCut,
    WhatMatters(Box<Sensitivity>),
}

impl Findings {
    /// Puts these findings into the view of a run's last step, in place of its cut.
    pub fn mark(&self, shown: &Network, step_view: &mut StepView) {
        for arc in &mut step_view.arcs {
            arc.mark = ArcMark::Plain;
        }
        step_view.enclose(shown, &[]);
        step_view.answer.hides_labels = true;
        match self {
            Self::Routes(routes) => routes.mark(step_view),
            Self::Cuts(cuts) => cuts.mark(shown, step_view),
            Self::NoCut => {}
            Self::WhatMatters(sensitivity) => sensitivity.mark(step_view),
        }
    }

    /// The words for that picture. They keep the title of the `proof`, which gives the value.
    pub fn explanation(&self, wording: Wording, proof: Explanation) -> Explanation {
        match self {
            Self::Routes(routes) => sentences::routes::explanation(proof.title, wording, routes),
            Self::Cuts(cuts) => sentences::cuts::explanation(proof.title, wording, cuts),
            Self::NoCut => proof,
            Self::WhatMatters(sensitivity) => {
                sentences::sensitivity::explanation(proof.title, wording.shown, sensitivity)
            }
        }
    }
}
