//! What each reply does while one of the questions is asked. A reply that does not fit the step does nothing.

use super::state::{FollowUpStep, FollowUps};
use crate::network::NodeId;
use crate::teaching::Explanation;
use crate::teaching::judge::follow_ups::answer::FollowUpAnswer;
use crate::teaching::judge::follow_ups::fault::FollowUpFault;
use crate::teaching::judge::follow_ups::{FollowUp, FollowUpJudge};
use crate::teaching::practice::credit::Credit;
use crate::teaching::practice::dialogue::Practice;
use crate::teaching::practice::question::{Feedback, HelpLevel, Question, Reply, read_number};

impl Practice {
    /// Gives `None` until a minimum or a maximum is finished.
    pub fn follow_ups(&self) -> Option<&FollowUps> {
        self.follow_ups.as_ref()
    }

    pub(crate) fn offer_follow_ups(&mut self) {
        let Question::Finished(cut) = &self.question else { return };
        let judge = FollowUpJudge::new(&self.run.drawing, self.snapshot(), cut);
        self.follow_ups = judge.map(|judge| FollowUps { judge, step: None });
    }

    pub(crate) fn take_up(&mut self, question: FollowUp) {
        let Some(follow_ups) = &mut self.follow_ups else { return };
        if follow_ups.judge.can_ask(question) {
            follow_ups.turn_to(question);
            self.feedback = Feedback::Happened(follow_ups.outcome(question));
            self.hints_given = 0;
        }
    }

    /// Records `answer` if it is right, and goes on to what is left of its question.
    pub(crate) fn answer_follow_up(&mut self, answer: FollowUpAnswer) -> Result<(), FollowUpFault> {
        let question = answer.question();
        let mut judge = self.follow_ups().ok_or(FollowUpFault::NotAsked)?.judge.clone();
        judge.take(answer)?;
        self.lower_credit_to(Credit::FirstTry);
        self.follow_ups = Some(FollowUps { judge, step: None });
        self.take_up(question);
        Ok(())
    }

    pub(crate) fn reply_to_follow_up(&mut self, reply: Reply) {
        let Some(FollowUps { judge, step: Some(step) }) = self.follow_ups.clone() else { return };
        let question = step.question();
        if let Err(fault) = self.take_follow_up_reply(&judge, step, reply) {
            self.note_mistake(judge.explain(question, &fault));
        }
    }

    fn take_follow_up_reply(
        &mut self,
        judge: &FollowUpJudge,
        step: FollowUpStep,
        reply: Reply,
    ) -> Result<(), FollowUpFault> {
        match (reply, step) {
            (Reply::Hint, _) => self.give_hint(),
            (Reply::ShowMe, step) if self.help_level == HelpLevel::All => {
                self.lower_credit_to(Credit::Shown);
                if let Some(answer) = shown_answer(judge, &step) {
                    self.answer_follow_up(answer)?;
                }
            }
            (Reply::Node(node), _) if !self.run.is_drawn(node) => {}
            (Reply::Node(node), FollowUpStep::Cut(picked)) => self.go_to_step(FollowUpStep::Cut(toggled(picked, node))),
            (Reply::CheckCut, FollowUpStep::Cut(picked)) => {
                self.answer_follow_up(FollowUpAnswer::Cut(judge.side_meant_by(&picked)))?;
            }
            (Reply::ThereIsNone, FollowUpStep::Cut(_)) => self.answer_follow_up(FollowUpAnswer::NoOtherCut)?,
            (Reply::Arc(arc), FollowUpStep::Arc | FollowUpStep::Bound(_)) if arc.index() < judge.network.arcs.len() => {
                match *judge.kinds_of_bound() {
                    [only_bound] => self.answer_follow_up(FollowUpAnswer::Bound(arc, only_bound))?,
                    _ => self.go_to_step(FollowUpStep::Bound(arc)),
                }
            }
            (Reply::Bound(bound), FollowUpStep::Bound(arc)) => {
                self.answer_follow_up(FollowUpAnswer::Bound(arc, bound))?;
            }
            (Reply::ThereIsNone, FollowUpStep::Arc) => self.answer_follow_up(FollowUpAnswer::NoBoundMatters)?,
            // A learner may well begin by picking the source, where the path stands already.
            (Reply::Node(node), FollowUpStep::Path(mut stops)) if stops.last() != Some(&node) => {
                judge.check_next_stop(&stops, node)?;
                stops.push(node);
                let is_whole = node == judge.sink();
                self.go_to_step(if is_whole { FollowUpStep::Amount(stops) } else { FollowUpStep::Path(stops) });
            }
            (Reply::Number(text), FollowUpStep::Amount(stops)) => match read_number(&text) {
                Some(amount) => self.answer_follow_up(FollowUpAnswer::Path(stops, amount))?,
                None => self.feedback = Feedback::NotANumber,
            },
            _ => {}
        }
        Ok(())
    }

    /// The hints are about the whole answer, so they stay. A complaint was about the step before.
    fn go_to_step(&mut self, step: FollowUpStep) {
        if let Some(follow_ups) = &mut self.follow_ups {
            follow_ups.step = Some(step);
        }
        self.feedback = Feedback::Happened(Explanation::default());
    }

    /// Takes back a part of an answer, or else an answer, or else the choice of a question. Says whether there was any.
    pub(crate) fn undo_follow_up(&mut self) -> bool {
        let Some(follow_ups) = self.follow_ups() else { return false };
        let Some(step) = &follow_ups.step else { return false };
        if let Some(earlier) = step.earlier() {
            self.go_to_step(earlier);
            return true;
        }
        let last_answered = follow_ups.judge.answers.last().map(FollowUpAnswer::question);
        let is_unbegun = follow_ups.asked().is_some() && last_answered != Some(step.question());
        let mut moves = self.progress().moves;
        if !is_unbegun {
            moves.pop();
        }
        self.start_again_with(&moves);
        if let Some(question) = last_answered {
            self.take_up(question);
        }
        true
    }
}

/// A right answer that keeps the whole path that the learner has picked, if there is one.
pub(super) fn shown_answer(judge: &FollowUpJudge, step: &FollowUpStep) -> Option<FollowUpAnswer> {
    match step {
        FollowUpStep::Amount(stops) => Some(FollowUpAnswer::Path(stops.clone(), judge.most_along(stops))),
        _ => judge.right_answer(step.question()),
    }
}

fn toggled(mut picked: Vec<NodeId>, node: NodeId) -> Vec<NodeId> {
    if picked.contains(&node) {
        picked.retain(|&other| other != node);
    } else {
        picked.push(node);
    }
    picked
}
