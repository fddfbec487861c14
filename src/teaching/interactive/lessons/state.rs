//! Where a learner is in the lessons, and what that puts on the canvas.

use std::sync::LazyLock;

use super::chapter::{Challenge, Chapter, Section};
use super::chapters::CHAPTERS;
use crate::formats::vocabulary::is_unlimited;
use crate::network::{Amount, Item, Network};
use crate::picture::layout;
use crate::solver::Options;

/// The network of each chapter, with all of its bounds, and laid out.
static NETWORKS: LazyLock<Vec<Network>> = LazyLock::new(|| CHAPTERS.iter().map(laid_out_network).collect());

fn laid_out_network(chapter: &Chapter) -> Network {
    let mut network = Network { title: chapter.title.to_owned(), ..(chapter.network)() };
    layout::place_missing(&mut network);
    network
}

/// Says whether `network` is one that a lesson shows.
pub fn shows(network: &Network) -> bool {
    let Some(chapter) = CHAPTERS.iter().position(|chapter| chapter.title == network.title) else { return false };
    (0..CHAPTERS[chapter].sections.len()).any(|place| LessonState::at(chapter, place).network() == *network)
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

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct LessonState {
    /// An index into [`CHAPTERS`].
    pub chapter: usize,
    /// An index into that chapter's sections.
    pub place: usize,
    /// The latest answer to this section's question, whether right or wrong.
    pub(super) answer: Option<LessonAnswer>,
}

impl LessonState {
    pub fn start(chapter: usize) -> Self {
        Self::at(chapter, 0)
    }

    fn at(chapter: usize, place: usize) -> Self {
        Self { chapter, place, answer: None }
    }

    pub fn section(self) -> &'static Section {
        &CHAPTERS[self.chapter].sections[self.place]
    }

    pub(super) fn complete_network(self) -> &'static Network {
        &NETWORKS[self.chapter]
    }

    /// Gives the chapter's network without the bounds that the learner has yet to type.
    pub fn network(self) -> Network {
        let mut network = self.complete_network().clone();
        let first_unanswered = if self.is_answered() { self.place + 1 } else { self.place };
        for section in &CHAPTERS[self.chapter].sections[first_unanswered..] {
            if let Challenge::Bound { arcs, kind, .. } = section.challenge {
                kind.set(&mut network, arcs, None);
            }
        }
        network
    }

    pub fn options(self) -> Options {
        Options { goal: CHAPTERS[self.chapter].goal, ..Options::default() }.algorithm(self.section().algorithm)
    }

    /// Gives the step of the run that belongs on the canvas.
    pub fn step(self) -> usize {
        if self.is_answered() { self.section().step_after } else { self.section().step_before }
    }

    pub fn is_story(self) -> bool {
        CHAPTERS[self.chapter].story.is_some()
    }

    /// A story shows only its bounds until its last question has been answered.
    pub fn shows_flow(self) -> bool {
        !self.is_story() || self.step() > 0
    }

    /// Says whether the right answer has been given.
    pub fn is_answered(self) -> bool {
        let right_answer = match self.section().challenge {
            Challenge::Pick(item) => LessonAnswer::Picked(item),
            Challenge::Predict(number) => LessonAnswer::Typed(Some(Amount::whole(number))),
            Challenge::Choose { right, .. } => LessonAnswer::Chose(right),
            Challenge::Finish => LessonAnswer::Finished,
            Challenge::Bound { arcs, kind, .. } => LessonAnswer::Typed(kind.of(self.complete_network(), arcs[0])),
        };
        self.answer == Some(right_answer)
    }

    /// Takes what the learner did as the answer, if it is the kind of thing that this section asks for.
    pub fn answer(&mut self, answer: LessonAnswer) {
        let is_asked_for = match self.section().challenge {
            Challenge::Pick(_) => matches!(answer, LessonAnswer::Picked(_)),
            Challenge::Predict(_) | Challenge::Bound { .. } => {
                matches!(answer, LessonAnswer::Typed(_) | LessonAnswer::Unreadable)
            }
            Challenge::Choose { .. } => matches!(answer, LessonAnswer::Chose(_)),
            Challenge::Finish => answer == LessonAnswer::Finished,
        };
        if is_asked_for {
            self.answer = Some(answer);
        }
    }

    /// Gives the next section, unless this is the last of its chapter.
    pub fn onward(self) -> Option<Self> {
        let place = self.place + 1;
        if place < CHAPTERS[self.chapter].sections.len() { Some(Self::at(self.chapter, place)) } else { None }
    }

    /// Gives the section before, which may be the last of the chapter before.
    pub fn back(self) -> Option<Self> {
        if self.place > 0 {
            return Some(Self::at(self.chapter, self.place - 1));
        }
        let chapter = self.chapter.checked_sub(1)?;
        Some(Self::at(chapter, CHAPTERS[chapter].sections.len() - 1))
    }
}
