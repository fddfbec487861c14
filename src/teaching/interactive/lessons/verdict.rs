//! Chooses what a lesson replies to an answer. The replies themselves stand in the chapters.

use super::chapter::{BoundKind, Challenge};
use super::state::{LessonAnswer, LessonState};
use crate::network::{Amount, Network};
use crate::solver::{Options, solve_for};
use crate::teaching::prose::Prose;

impl LessonState {
    /// Gives the reply to a right answer as `Ok`, and to a wrong one as `Err`. `flow` is the flow on the canvas.
    pub fn verdict(self, flow: &[Amount]) -> Option<Result<Prose, Prose>> {
        let answer = self.answer?;
        if self.is_answered() {
            Some(Ok(self.reply_to_right_answer(flow).into()))
        } else if let LessonAnswer::Turned(flow) = answer {
            Some(Err(flow.hindrance?.sentence(self.complete_network()).into()))
        } else {
            Some(Err(self.reply_to_wrong_answer(answer).into()))
        }
    }

    fn reply_to_right_answer(self, flow: &[Amount]) -> String {
        let reply = self.section().if_right;
        if let Some(story) = &self.id.chapter().story
            && self.shows_flow()
        {
            return format!("{reply}\n{}", (story.read_back)(self.complete_network(), flow));
        }
        reply.to_owned()
    }

    fn reply_to_wrong_answer(self, answer: LessonAnswer) -> String {
        let section = self.section();
        if answer == LessonAnswer::Unreadable {
            return "Type a number, such as 3.".to_owned();
        }
        if let LessonAnswer::Picked(item) = answer
            && let Some(&(_, reply)) = section.if_picked.iter().find(|(items, _)| items.contains(&item))
        {
            return reply.to_owned();
        }
        if let LessonAnswer::Typed(Some(typed)) = answer
            && let Some(&(_, reply)) = section.if_typed.iter().find(|&&(number, _)| Amount::whole(number) == typed)
        {
            return reply.to_owned();
        }
        if let LessonAnswer::Typed(typed) = answer
            && let Challenge::Bound { arcs, kind, too_high } = section.challenge
            && let Some(story) = &self.id.chapter().story
        {
            let right = kind.of(self.complete_network(), arcs[0]);
            let fault = if is_below(typed, right) { section.if_wrong } else { too_high };
            if !can_be_bound(typed, kind) {
                return fault.to_owned();
            }
            let mut network = self.complete_network().clone();
            kind.set(&mut network, arcs, typed);
            return format!("{fault} {}", (story.outcome)(self.best_value(&network)));
        }
        section.if_wrong.to_owned()
    }

    /// Solves `network` for the chapter's goal, and gives the value if there is a flow.
    fn best_value(self, network: &Network) -> Option<Amount> {
        solve_for(network, self.options().goal, Options::default()).ok()?.value()
    }
}

/// Compares two bounds, of which `None` is unlimited.
fn is_below(one: Option<Amount>, other: Option<Amount>) -> bool {
    match (one, other) {
        (Some(one), Some(other)) => one < other,
        (Some(_), None) => true,
        (None, _) => false,
    }
}

/// No bound may be negative, and only a capacity may be unlimited.
fn can_be_bound(typed: Option<Amount>, kind: BoundKind) -> bool {
    match typed {
        Some(amount) => !amount.is_negative(),
        None => kind == BoundKind::Capacity,
    }
}
