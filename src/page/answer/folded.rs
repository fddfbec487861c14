//! The picture and the words of a folded answer, in the chosen view.

use super::findings::Findings;
use super::sentences;
use crate::picture::StepView;
use crate::teaching::Explanation;
use crate::teaching::constructions::sentences::answer::explanation;
use crate::teaching::constructions::{FoldedAnswer, PosedProblem};

pub fn shown(posed: &PosedProblem, answer: &FoldedAnswer, findings: Option<&Findings>) -> (StepView, Explanation) {
    let stated = &posed.stated;
    let mut step_view = answer.step_view(stated);
    let proof = explanation(stated, answer, &step_view);
    let explanation = match findings {
        None | Some(Findings::NoCut) => proof,
        Some(Findings::Routes(routes)) if stated.cover.is_some() => {
            // The routes are a cover's answer, so they are shown together with its proof.
            routes.mark(&mut step_view);
            proof
        }
        Some(Findings::Routes(routes)) => {
            step_view = answer.with_cut(None).step_view(stated);
            routes.mark(&mut step_view);
            sentences::routes::stated_explanation(proof.title, stated, routes)
        }
        Some(Findings::Cuts(cuts)) => {
            step_view = answer.with_cut(Some(posed.stated_set(&cuts.side))).step_view(stated);
            step_view.answer.free_nodes = posed.stated_nodes(&cuts.free_nodes);
            sentences::cuts::stated_explanation(proof.title, stated, &step_view, cuts)
        }
        Some(Findings::WhatMatters(sensitivity)) => {
            step_view = answer.with_cut(None).step_view(stated);
            sensitivity.mark(&mut step_view);
            sentences::sensitivity::explanation(proof.title, stated, sensitivity)
        }
    };
    (step_view, explanation)
}
