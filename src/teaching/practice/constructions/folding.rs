//! Folds the learner's flow and proof back onto the problem as stated.

use crate::teaching::Explanation;
use crate::teaching::constructions::sentences::answer;
use crate::teaching::constructions::{FoldedAnswer, PosedProblem};
use crate::teaching::practice::dialogue::Practice;
use crate::teaching::practice::question::{Feedback, Question};

impl Practice {
    /// The problem as stated, with the ids that the picture has at present. A plain network gives `None`.
    pub fn posed(&self) -> Option<&PosedProblem> {
        match self.constructing() {
            Some(constructing) => Some(&constructing.posed),
            None => self.stated.as_ref().map(|stated| &stated.posed),
        }
    }

    /// Whether the run is finished, and its answer has yet to be folded back.
    pub fn can_fold_back(&self) -> bool {
        self.is_finished() && self.stated.as_ref().is_some_and(|stated| stated.folded.is_none())
    }

    /// The answer as stated, while it is on show. The questions on the answer go back to the plain network.
    pub fn shown_folded(&self) -> Option<&FoldedAnswer> {
        let has_taken_up_question = self.follow_ups().is_some_and(|follow_ups| follow_ups.step.is_some());
        self.stated.as_ref()?.folded.as_ref().filter(|_| !has_taken_up_question)
    }

    /// Whether the picture is of the run, and neither of a construction nor of the answer as stated.
    pub fn shows_run(&self) -> bool {
        self.constructing().is_none() && self.shown_folded().is_none()
    }

    pub(crate) fn fold_back(&mut self) {
        let folded = self.folded_answer();
        if let Some(stated) = &mut self.stated {
            stated.folded = folded;
        }
        if self.shown_folded().is_some()
            && let Some(explanation) = self.answer_as_stated()
        {
            // The prompt gives the answer itself.
            self.feedback = Feedback::Happened(Explanation { title: super::sentences::FOLDED.into(), ..explanation });
        }
    }

    /// Gives `None` for a plain network, and until the run is finished.
    pub(crate) fn answer_as_stated(&self) -> Option<Explanation> {
        let (stated, folded) = (&self.stated.as_ref()?.posed.stated, self.folded_answer()?);
        Some(answer::explanation(stated, &folded, &folded.step_view(stated)))
    }

    fn folded_answer(&self) -> Option<FoldedAnswer> {
        let (stated, Question::Finished(set)) = (self.stated.as_ref()?, &self.question) else { return None };
        // The steps that are left only say that the run is over.
        let mut last = self.snapshot().clone();
        while last.advance() {}
        Some(if set.is_empty() {
            FoldedAnswer::of_run(&stated.posed, &last)
        } else {
            FoldedAnswer::proven_by(&stated.posed, &last, set)
        })
    }
}
