//! Takes or refuses an answer to any of the questions, and finds right ones.

use super::answer::FollowUpAnswer;
use super::fault::FollowUpFault;
use super::judge::FollowUpJudge;
use super::question::FollowUp;

impl FollowUpJudge {
    /// Records `answer` if it is right. A wrong one changes nothing.
    pub fn take(&mut self, answer: FollowUpAnswer) -> Result<(), FollowUpFault> {
        if !self.is_open(answer.question()) {
            return Err(FollowUpFault::NotAsked);
        }
        match &answer {
            FollowUpAnswer::Cut(side) => self.check_another_cut(side)?,
            FollowUpAnswer::NoOtherCut if self.another_cut().is_some() => return Err(FollowUpFault::AnotherCutExists),
            FollowUpAnswer::Bound(arc, bound) => self.check_bound(*arc, *bound)?,
            FollowUpAnswer::NoBoundMatters if self.bound_that_matters().is_some() => {
                return Err(FollowUpFault::SomeBoundMatters);
            }
            FollowUpAnswer::Path(stops, amount) => self.take_path(stops, *amount)?,
            FollowUpAnswer::NoOtherCut | FollowUpAnswer::NoBoundMatters => {}
        }
        self.answers.push(answer);
        Ok(())
    }

    /// Gives one of the right answers to `question`, if it is open. For the paths, that is the next path.
    pub fn right_answer(&self, question: FollowUp) -> Option<FollowUpAnswer> {
        if !self.is_open(question) {
            return None;
        }
        Some(match question {
            FollowUp::AnotherCut => self.another_cut().map_or(FollowUpAnswer::NoOtherCut, FollowUpAnswer::Cut),
            FollowUp::Bound => match self.bound_that_matters() {
                Some((arc, bound)) => FollowUpAnswer::Bound(arc, bound),
                None => FollowUpAnswer::NoBoundMatters,
            },
            FollowUp::Paths => {
                let stops = self.path_with_flow_left()?;
                let amount = self.most_along(&stops);
                FollowUpAnswer::Path(stops, amount)
            }
        })
    }

    /// Answers what is left of `question`, as a key does.
    pub fn answer_in_full(&mut self, question: FollowUp) {
        while let Some(answer) = self.right_answer(question) {
            if self.take(answer).is_err() {
                break;
            }
        }
    }
}
