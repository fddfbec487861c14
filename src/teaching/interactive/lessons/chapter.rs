//! What a chapter of the lessons is made of. All of its texts are in the markup of [`crate::teaching::prose`].

use super::by_hand::HandTask;
use crate::network::{Amount, ArcId, Item, Network};
use crate::solver::{Algorithm, Goal};
use crate::teaching::interactive::answer_view::AnswerView;
use crate::teaching::interactive::examples::load;
use crate::teaching::interactive::placing::placed;

/// This stands for the last step of any run.
pub const END: usize = usize::MAX;

#[derive(Debug)]
pub struct Chapter {
    pub title: &'static str,
    /// What the lesson teaches, in a few words.
    pub point: &'static str,
    pub(super) goal: Goal,
    pub(super) network: fn() -> Network,
    pub sections: &'static [Section],
    pub(super) story: Option<Story>,
}

/// How a chapter about a practical problem reads a flow in that problem's own terms.
#[derive(Debug)]
pub struct Story {
    /// Says what would follow from a flow of this value, or from there being no flow.
    pub outcome: fn(Option<Amount>) -> String,
    /// Gives the answer to the problem, from the flow on each arc.
    pub read_back: fn(&Network, &[Amount]) -> String,
}

/// One screen of a chapter, which has one question.
#[derive(Debug)]
pub struct Section {
    pub title: &'static str,
    pub text: &'static str,
    pub question: &'static str,
    pub challenge: Challenge,
    pub(super) if_wrong: &'static str,
    /// The replies to some wrong selections, which take the place of `if_wrong`.
    pub(super) if_picked: &'static [(&'static [Item], &'static str)],
    /// The replies to some wrong numbers, likewise.
    pub(super) if_typed: &'static [(i64, &'static str)],
    pub(super) if_right: &'static str,
    /// How the network of this section differs from the chapter's.
    pub(super) change: Option<fn(&mut Network)>,
    /// The step that is shown until the question has been answered. In a problem as stated, the constructions count as
    /// steps before the run, and [`END`] is the folded answer.
    pub(super) step_before: usize,
    /// The step that is shown after the right answer.
    pub(super) step_after: usize,
    pub(super) algorithm: Algorithm,
    /// The goal of the run, where that is not the chapter's.
    pub(super) goal: Option<Goal>,
    /// The view of the answer that is shown at the end of the run.
    pub view: AnswerView,
    /// What that view turns to after the right answer. Its panel is hidden until then, since it would give that away.
    pub reveal: Option<Reveal>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Reveal {
    /// The optimal cut at this place, counted from the smallest.
    Cut(usize),
    /// The facts of this arc.
    Arc(ArcId),
}

impl Section {
    /// What a section has wherever it does not say otherwise.
    pub(super) const USUAL: Self = Self {
        title: "",
        text: "",
        question: "",
        challenge: Challenge::Finish,
        if_wrong: "",
        if_picked: &[],
        if_typed: &[],
        if_right: "",
        change: None,
        step_before: 0,
        step_after: 0,
        algorithm: Algorithm::HighestLabel,
        goal: None,
        view: AnswerView::Proof,
        reveal: None,
    };
}

/// What the learner has to do, with the right answer.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Challenge {
    /// Select this node or arc.
    Pick(Item),
    /// Select any one of these.
    PickAny(&'static [Item]),
    /// Drag the lower bound of this arc, in What if, to any amount from `least` to `most`.
    Drag { arc: ArcId, least: i64, most: i64 },
    /// Type this number.
    Predict(i64),
    /// Choose the option with the index `right`.
    Choose { options: &'static [&'static str], right: usize },
    /// Take the run to its end.
    Finish,
    /// Turn the flow on some routes up or down.
    ByHand(HandTask),
    /// Type one bound of these arcs, which until then have no such bound. The chapter's network has the answer.
    Bound {
        arcs: &'static [usize],
        kind: BoundKind,
        /// What too high a bound would do. The section's `if_wrong` is for one that is too low.
        too_high: &'static str,
    },
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum BoundKind {
    Lower,
    Capacity,
}

impl BoundKind {
    /// Gives this bound of an `arc`. `None` stands for no limit.
    pub(super) fn of(self, network: &Network, arc: usize) -> Option<Amount> {
        match self {
            Self::Lower => Some(network.arcs[arc].lower),
            Self::Capacity => network.arcs[arc].capacity,
        }
    }

    /// Sets this bound of the `arcs`. `None` stands for no limit.
    pub(super) fn set(self, network: &mut Network, arcs: &[usize], bound: Option<Amount>) {
        for &arc in arcs {
            match self {
                Self::Lower => network.arcs[arc].lower = bound.unwrap_or(Amount::ZERO),
                Self::Capacity => network.arcs[arc].capacity = bound,
            }
        }
    }
}

/// Reads a network from rows that are parted by semicolons. A row has from, to, lower bound, capacity and perhaps flow.
pub fn network_of(rows: &str) -> Network {
    load(&format!("from to lower capacity flow\n{}", rows.replace(';', "\n")))
}

/// Reads a network of four nodes, and puts the second above the third, between the other two.
pub fn diamond(rows: &str) -> Network {
    placed(network_of(rows), &[(0, 130), (260, 0), (260, 260), (520, 130)])
}
