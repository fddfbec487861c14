//! The picture and the words of a folded answer, in the chosen view.

use super::findings::Findings;
use crate::network::Network;
use crate::picture::StepView;
use crate::teaching::Explanation;
use crate::teaching::constructions::{FoldedAnswer, sentences};

pub fn shown(stated: &Network, answer: &FoldedAnswer, _findings: Option<&Findings>) -> (StepView, Explanation) {
    let step_view = answer.step_view(stated);
    let explanation = sentences::answer::explanation(stated, answer, &step_view);
    (step_view, explanation)
}
