//! Where a learner is in the lessons, and what that puts on the canvas.

use std::collections::BTreeMap;
use std::sync::LazyLock;

use super::by_hand::HandFlow;
use super::chapter::{Challenge, Section};
use super::id::LessonId;
use crate::formats::vocabulary::is_unlimited;
use crate::network::{Amount, ArcId, Item, Network};
use crate::picture::{StepView, layout};
use crate::solver::Options;

/// The network of each lesson, with all of its bounds, and laid out.
static NETWORKS: LazyLock<BTreeMap<LessonId, Network>> =
    LazyLock::new(|| LessonId::along_the_path().map(|id| (id, laid_out_network(id))).collect());

fn laid_out_network(id: LessonId) -> Network {
    let mut network = Network { title: id.title().to_owned(), ..(id.chapter().network)() };
    layout::place_missing(&mut network);
    network
}

/// Says whether `network` is one that a lesson shows.
pub fn shows(network: &Network) -> bool {
    let Some(id) = LessonId::along_the_path().find(|id| id.title() == network.title) else { return false };
    (0..id.chapter().sections.len()).any(|place| LessonState::at(id, place).network() == *network)
}

/// What the learner has done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LessonAnswer {
    Picked(Item),
    /// A number has been typed, or with `None` a word for no limit.
    Typed(Option<Amount>),
    /// What has been typed is neither.
    Unreadable,
    Chose(usize),
    /// The run has been taken to its end.
    Finished,
    /// The flow has been turned to this by hand.
    Turned(HandFlow),
    /// A bound has been dragged to this amount.
    Dragged(Amount),
}

impl LessonAnswer {
    pub fn typed(text: &str) -> Self {
        let text = text.trim();
        if let Ok(amount) = text.replace('−', "-").replace(',', ".").parse() {
            Self::Typed(Some(amount))
        } else if is_unlimited(text) || text.eq_ignore_ascii_case("no limit") {
            Self::Typed(None)
        } else {
            Self::Unreadable
        }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LessonState {
    pub id: LessonId,
    /// An index into that lesson's sections.
    pub place: usize,
    /// The latest answer to this section's question, whether right or wrong.
    pub(super) answer: Option<LessonAnswer>,
}

impl LessonState {
    /// A `place` past the end, which another release may have stored, stands for the last section.
    pub fn at(id: LessonId, place: usize) -> Self {
        Self { id, place: place.min(id.chapter().sections.len() - 1), answer: None }
    }

    pub fn section(self) -> &'static Section {
        &self.id.chapter().sections[self.place]
    }

    /// Gives the chapter's network with all of its bounds.
    pub fn complete_network(self) -> &'static Network {
        &NETWORKS[&self.id]
    }

    /// Gives this section's network, without the bounds that the learner has yet to type.
    pub fn network(self) -> Network {
        let mut network = self.complete_network().clone();
        if let Some(change) = self.section().change {
            change(&mut network);
        }
        let first_unanswered = if self.is_answered() { self.place + 1 } else { self.place };
        for section in &self.id.chapter().sections[first_unanswered..] {
            if let Challenge::Bound { arcs, kind, .. } = section.challenge {
                kind.set(&mut network, arcs, None);
            }
        }
        network
    }

    pub fn options(self) -> Options {
        let goal = self.section().goal.unwrap_or(self.id.chapter().goal);
        Options { goal, ..Options::default() }.algorithm(self.section().algorithm)
    }

    /// Gives the step of the run that belongs on the canvas.
    pub fn step(self) -> usize {
        if self.is_answered() { self.section().step_after } else { self.section().step_before }
    }

    pub fn is_stepped_by_learner(self) -> bool {
        self.section().challenge == Challenge::Finish
    }

    /// The arc whose lower bound the learner drags, if this section has one.
    pub fn dragged_arc(self) -> Option<ArcId> {
        if let Challenge::Drag { arc, .. } = self.section().challenge { Some(arc) } else { None }
    }

    pub(super) fn is_story(self) -> bool {
        self.id.chapter().story.is_some()
    }

    /// A story shows only its bounds until its last question has been answered.
    pub fn shows_flow(self) -> bool {
        !self.is_story() || self.step() > 0
    }

    /// Only the lessons that speak of labels show them.
    pub fn shows_labels(self) -> bool {
        use LessonId::{DeficitScaling, PullAndRelabel, PushRelabel, TheLastUnit, WhichNodeGoesNext};
        matches!(self.id, PullAndRelabel | TheLastUnit | WhichNodeGoesNext | DeficitScaling | PushRelabel)
    }

    /// Takes out of a picture what the lesson does not speak of, and the sum of a cut that is yet to be asked for.
    pub fn simplify(self, step_view: &mut StepView) {
        if !self.shows_labels() {
            step_view.conceal();
            step_view.has_new_labels = false;
            for node in &mut step_view.nodes {
                node.label = None;
            }
        }
        if !self.is_finished() {
            step_view.cut_terms.clear();
        }
    }

    /// Says whether the right answer has been given.
    pub fn is_answered(self) -> bool {
        let right_answer = match self.section().challenge {
            Challenge::Pick(item) => LessonAnswer::Picked(item),
            Challenge::PickAny(items) => {
                return matches!(self.answer, Some(LessonAnswer::Picked(item)) if items.contains(&item));
            }
            Challenge::Drag { least, most, .. } => {
                let right = Amount::whole(least)..=Amount::whole(most);
                return matches!(self.answer, Some(LessonAnswer::Dragged(amount)) if right.contains(&amount));
            }
            Challenge::Predict(number) => LessonAnswer::Typed(Some(Amount::whole(number))),
            Challenge::Choose { right, .. } => LessonAnswer::Chose(right),
            Challenge::Finish => LessonAnswer::Finished,
            Challenge::ByHand(_) => {
                return self.hand_flow().is_some_and(|flow| flow.has_met_target(self.complete_network()));
            }
            Challenge::Bound { arcs, kind, .. } => LessonAnswer::Typed(kind.of(self.complete_network(), arcs[0])),
        };
        self.answer == Some(right_answer)
    }

    /// Takes what the learner did as the answer, if it is the kind of thing that this section asks for.
    pub fn answer(&mut self, answer: LessonAnswer) {
        let is_asked_for = match self.section().challenge {
            Challenge::Pick(_) | Challenge::PickAny(_) => matches!(answer, LessonAnswer::Picked(_)),
            Challenge::Drag { .. } => matches!(answer, LessonAnswer::Dragged(_)),
            Challenge::Predict(_) | Challenge::Bound { .. } => {
                matches!(answer, LessonAnswer::Typed(_) | LessonAnswer::Unreadable)
            }
            Challenge::Choose { .. } => matches!(answer, LessonAnswer::Chose(_)),
            Challenge::Finish => answer == LessonAnswer::Finished,
            Challenge::ByHand(_) => matches!(answer, LessonAnswer::Turned(_)),
        };
        if is_asked_for {
            self.answer = Some(answer);
        }
    }

    /// The flow as the learner has left it, if this section has one to turn by hand.
    pub fn hand_flow(self) -> Option<HandFlow> {
        match (self.section().challenge, self.answer) {
            (_, Some(LessonAnswer::Turned(flow))) => Some(flow),
            (Challenge::ByHand(task), _) => Some(HandFlow::new(task)),
            _ => None,
        }
    }

    /// Turns one route of the flow as near to the `wanted` amount as it will go.
    pub fn turn(&mut self, route: usize, wanted: i64) {
        if let Some(mut flow) = self.hand_flow() {
            flow.turn(self.complete_network(), route, wanted);
            self.answer(LessonAnswer::Turned(flow));
        }
    }

    /// Gives the next section, unless this is the last of its lesson.
    pub fn onward(self) -> Option<Self> {
        let place = self.place + 1;
        if place < self.id.chapter().sections.len() { Some(Self::at(self.id, place)) } else { None }
    }

    /// Gives the section before, unless this is the first of its lesson.
    pub fn back(self) -> Option<Self> {
        Some(Self::at(self.id, self.place.checked_sub(1)?))
    }

    /// Says whether the last question of the lesson has been answered.
    pub fn is_finished(self) -> bool {
        self.onward().is_none() && self.is_answered()
    }
}
