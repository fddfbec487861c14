//! The lessons: short chapters, each of which asks before it tells.

mod first;
mod goals;
mod minimum;
mod stories;

use std::sync::LazyLock;

use crate::formats::is_unlimited;
use crate::network::{Amount, Item, Network};
use crate::picture::layout;
use crate::solver::{Algorithm, Goal, Options, solve_for};
use crate::teaching::Prose;

pub const CHAPTERS: &[Chapter] = &[
    first::FIRST,
    minimum::WHY,
    minimum::RAISING,
    minimum::TURNS,
    minimum::CUT,
    minimum::SCALING,
    goals::FEASIBLE,
    goals::PUSHES,
    goals::PATHS,
    stories::PATROLS,
    stories::TEST_RUNS,
    stories::ROUNDING,
];

/// The last step of any run.
const END: usize = usize::MAX;

#[derive(Debug)]
pub struct Chapter {
    pub title: &'static str,
    goal: Goal,
    network: fn() -> Network,
    pub stops: &'static [Stop],
    story: Option<Story>,
}

/// How a flow is read in a story's own terms. Both give markup.
#[derive(Debug)]
struct Story {
    /// What would follow from a flow of this value, or from there being none.
    outcome: fn(Option<Amount>) -> String,
    /// The answer, from the flow on each arc.
    read_back: fn(&Network, &[Amount]) -> String,
}

/// Its texts are in the markup of [`super::prose`].
#[derive(Debug)]
pub struct Stop {
    pub title: &'static str,
    pub text: &'static str,
    pub ask: &'static str,
    pub challenge: Challenge,
    /// What is said after a wrong answer, and after the right one.
    nudge: &'static str,
    praise: &'static str,
    /// The step shown while it asks, and once it is answered.
    steps: [usize; 2],
    algorithm: Algorithm,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Challenge {
    Pick(Item),
    Predict(i64),
    /// The options, and the place of the right one.
    Choose(&'static [&'static str], usize),
    /// Taking the run to its end.
    Finish,
    /// Giving one bound of these arcs, which until then have none on that side. The chapter's network has the answer.
    Bound {
        arcs: &'static [usize],
        side: Side,
        /// What too high a bound would do. The nudge is for one that is too low.
        too_high: &'static str,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Side {
    Lower,
    Capacity,
}

impl Side {
    /// `None` is no limit.
    fn set(self, network: &mut Network, arcs: &[usize], bound: Option<Amount>) {
        for &arc in arcs {
            match self {
                Self::Lower => network.arcs[arc].lower = bound.unwrap_or(Amount::ZERO),
                Self::Capacity => network.arcs[arc].capacity = bound,
            }
        }
    }

    fn of(self, network: &Network, arc: usize) -> Option<Amount> {
        if self == Self::Lower { Some(network.arcs[arc].lower) } else { network.arcs[arc].capacity }
    }
}

/// What the learner has done.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum LessonAnswer {
    Picked(Item),
    /// `None` is no limit.
    Typed(Option<Amount>),
    Unreadable,
    Chose(usize),
    Finished,
}

impl LessonAnswer {
    pub fn typed(text: &str) -> Self {
        match text.trim().replace('−', "-").replace(',', ".").parse() {
            Ok(amount) => Self::Typed(Some(amount)),
            Err(_) if is_unlimited(text.trim()) || text.trim().eq_ignore_ascii_case("no limit") => Self::Typed(None),
            Err(_) => Self::Unreadable,
        }
    }
}

/// Each chapter's network, laid out.
static NETWORKS: LazyLock<Vec<Network>> = LazyLock::new(|| {
    let laid_out = |chapter: &Chapter| {
        let mut network = Network { title: chapter.title.to_owned(), ..(chapter.network)() };
        layout::place_missing(&mut network);
        network
    };
    CHAPTERS.iter().map(laid_out).collect()
});

/// A network from rows of from, to, lower bound, capacity and perhaps flow, parted by semicolons.
fn rows(arcs: &str) -> Network {
    crate::teaching::examples::load(&format!("from to lower capacity flow\n{}", arcs.replace(';', "\n")))
}

/// Whether `network` is one that a lesson shows.
pub fn shows(network: &Network) -> bool {
    let Some(chapter) = CHAPTERS.iter().position(|chapter| chapter.title == network.title) else { return false };
    (0..CHAPTERS[chapter].stops.len()).any(|place| LessonState { chapter, place, answer: None }.network() == *network)
}

/// Where a learner is in the lessons.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct LessonState {
    pub chapter: usize,
    pub place: usize,
    answer: Option<LessonAnswer>,
}

impl LessonState {
    pub fn start(chapter: usize) -> Self {
        Self { chapter, ..Self::default() }
    }

    pub fn stop(self) -> &'static Stop {
        &CHAPTERS[self.chapter].stops[self.place]
    }

    /// Without the bounds that have yet to be given.
    pub fn network(self) -> Network {
        let mut network = NETWORKS[self.chapter].clone();
        for stop in &CHAPTERS[self.chapter].stops[self.place + usize::from(self.is_answered())..] {
            if let Challenge::Bound { arcs, side, .. } = stop.challenge {
                side.set(&mut network, arcs, None);
            }
        }
        network
    }

    pub fn options(self) -> Options {
        Options { goal: CHAPTERS[self.chapter].goal, ..Options::default() }.algorithm(self.stop().algorithm)
    }

    /// The step of the run that belongs on the canvas now.
    pub fn step(self) -> usize {
        self.stop().steps[usize::from(self.is_answered())]
    }

    pub fn is_story(self) -> bool {
        CHAPTERS[self.chapter].story.is_some()
    }

    /// A story shows its bounds alone until its last question has been answered.
    pub fn shows_flow(self) -> bool {
        !self.is_story() || self.step() > 0
    }

    pub fn is_answered(self) -> bool {
        match (self.stop().challenge, self.answer) {
            (Challenge::Pick(right), Some(LessonAnswer::Picked(picked))) => picked == right,
            (Challenge::Predict(right), Some(LessonAnswer::Typed(typed))) => typed == Some(Amount::whole(right)),
            (Challenge::Choose(_, right), Some(LessonAnswer::Chose(chosen))) => chosen == right,
            (Challenge::Bound { arcs, side, .. }, Some(LessonAnswer::Typed(typed))) => {
                typed == side.of(&NETWORKS[self.chapter], arcs[0])
            }
            (_, answer) => answer == Some(LessonAnswer::Finished),
        }
    }

    /// Takes what the learner did, if it is the kind of thing that this stop asks for.
    pub fn answer(&mut self, answer: LessonAnswer) {
        if let (Challenge::Pick(_), LessonAnswer::Picked(_))
        | (Challenge::Predict(_) | Challenge::Bound { .. }, LessonAnswer::Typed(_) | LessonAnswer::Unreadable)
        | (Challenge::Choose(..), LessonAnswer::Chose(_))
        | (Challenge::Finish, LessonAnswer::Finished) = (self.stop().challenge, answer)
        {
            self.answer = Some(answer);
        }
    }

    /// Praise for a right answer, or what is amiss with a wrong one. `flow` is that on the canvas.
    pub fn verdict(self, flow: &[Amount]) -> Option<Result<Prose, Prose>> {
        let (stop, story, network) = (self.stop(), &CHAPTERS[self.chapter].story, &NETWORKS[self.chapter]);
        Some(match (self.answer?, stop.challenge, story) {
            (_, _, Some(story)) if self.is_answered() && self.shows_flow() => {
                Ok(format!("{}\n{}", stop.praise, (story.read_back)(network, flow)).into())
            }
            _ if self.is_answered() => Ok(stop.praise.into()),
            (LessonAnswer::Unreadable, ..) => Err("Type a number, such as 3.".into()),
            (LessonAnswer::Typed(typed), Challenge::Bound { arcs, side, too_high }, Some(story)) => {
                let or_endless = |bound: Option<Amount>| bound.map_or(i128::MAX, Amount::millionths);
                let fault =
                    if or_endless(typed) < or_endless(side.of(network, arcs[0])) { stop.nudge } else { too_high };
                let mut wrong = network.clone();
                side.set(&mut wrong, arcs, typed);
                let is_bound = typed.map_or(side == Side::Capacity, |typed| !typed.is_negative());
                let value =
                    solve_for(&wrong, self.options().goal, Options::default()).ok().and_then(|outcome| outcome.value());
                Err(format!("{fault} {}", if is_bound { (story.outcome)(value) } else { String::new() })
                    .trim_end()
                    .into())
            }
            _ => Err(stop.nudge.into()),
        })
    }

    /// The next stop; `None` after the chapter's last.
    pub fn onward(self) -> Option<Self> {
        (self.place + 1 < CHAPTERS[self.chapter].stops.len()).then_some(Self {
            place: self.place + 1,
            answer: None,
            ..self
        })
    }

    /// The stop before, which may be the last of the chapter before.
    pub fn back(self) -> Option<Self> {
        let chapter = if self.place == 0 { self.chapter.checked_sub(1)? } else { self.chapter };
        Some(Self {
            chapter,
            place: self.place.checked_sub(1).unwrap_or(CHAPTERS[chapter].stops.len() - 1),
            answer: None,
        })
    }
}
