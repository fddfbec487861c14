//! The first lesson: a guided path through one small run, with one thing to do at each stop.

use std::sync::LazyLock;

use crate::network::{Amount, ArcId, Item, Network, NodeId};

/// What a stop asks for.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Challenge {
    /// Selecting this on the drawing.
    Pick(Item),
    /// Typing this number.
    Predict(i64),
    /// Taking the run to its end.
    Finish,
}

impl Challenge {
    /// The prediction in `typed`. What is not a whole number is simply a wrong one.
    pub fn predicting(typed: &str) -> Self {
        Self::Predict(typed.trim().parse().ok().and_then(Amount::to_i64).unwrap_or(i64::MIN))
    }
}

/// Its texts are in the markup of [`super::prose`].
#[derive(Debug)]
pub struct Stop {
    pub title: &'static str,
    pub text: &'static str,
    pub ask: &'static str,
    pub challenge: Challenge,
    /// What is said after a wrong answer, and after the right one.
    pub nudge: &'static str,
    pub praise: &'static str,
    /// The step shown while it asks, and once it is answered.
    steps: [usize; 2],
}

const END: usize = usize::MAX;

pub const STOPS: &[Stop] = &[
    Stop {
        title: "Bounds and feasibility",
        text: "Something flows from ⟨s⟩ to ⟨t⟩. Each arc reads ⟦l ≤ f ≤ c⟧: its flow ⟦f⟧ lies between a lower bound and a capacity. As much leaves ⟨a⟩ and ⟨b⟩ as \
               enters them, so this flow is feasible. Its value, the flow out of ⟨s⟩, is 7. We want the least value possible.",
        ask: "Select the arc whose flow may never fall below 3.",
        challenge: Challenge::Pick(Item::Arc(ArcId(0))),
        nudge: "The lower bound is the first of the three numbers.",
        praise: "Yes: ⟦3 ≤ 6 ≤ 8⟧. Lower bounds are why the answer is not simply 0.",
        steps: [0, 0],
    },
    Stop {
        title: "Residual capacity",
        text: "The residual capacity ⟦r⟧ of an arc is how much of its flow could be cancelled without breaking its bounds.",
        ask: "How much could be cancelled on the arc from ⟨b⟩ to ⟨t⟩?",
        challenge: Challenge::Predict(2),
        nudge: "It carries 3, and must carry at least 1.",
        praise: "Yes: ⟦r(⟨b⟩, ⟨t⟩) = 3 − 1 = 2⟧. Raising an arc counts too: one more from ⟨a⟩ to ⟨b⟩ cancels one from ⟨b⟩ to ⟨a⟩.",
        steps: [0, 0],
    },
    Stop {
        title: "Deficits",
        text: "The algorithm begins boldly: it drops every arc into ⟨t⟩ to its lower bound. Nodes then pass on less than they get. \
               Out minus in is a node's deficit ⟦e⟧.",
        ask: "The arc from ⟨a⟩ to ⟨t⟩ is about to drop from 4 to 0. What will ⟦e(⟨a⟩)⟧ be?",
        challenge: Challenge::Predict(-4),
        nudge: "2 will leave ⟨a⟩, and 6 will enter it. Take out minus in, with its sign.",
        praise: "Yes: ⟦e(⟨a⟩) = 2 − 6 = −4⟧. Nodes with a deficit are active, and are drawn in orange.",
        steps: [0, 2],
    },
    Stop {
        title: "Labels",
        text: "A deficit that reaches ⟨s⟩ lowers the value. To show the way, each node has a label ⟦d⟧: its distance from ⟨s⟩ over arcs with ⟦r > 0⟧. \
               Only ⟨t⟩ is lifted higher, to 4, to keep deficit from running straight back. Picture ⟦d⟧ as a height: from now on, deficit moves one level down at a time.",
        ask: "Select the node that is one level below ⟨a⟩.",
        challenge: Challenge::Pick(Item::Node(NodeId(0))),
        nudge: "⟦d(⟨a⟩) = 1⟧, so look for ⟦d = 0⟧.",
        praise: "Yes. The arc from ⟨s⟩ to ⟨a⟩ has flow to cancel and climbs exactly one level. Such arcs are admissible, and are drawn in blue.",
        steps: [2, 2],
    },
    Stop {
        title: "A pull",
        text: "A pull cancels flow on an admissible arc, which hands deficit to the lower node. It takes all of the deficit, or all that the arc can spare.",
        ask: "How much deficit will go from ⟨a⟩ to ⟨s⟩?",
        challenge: Challenge::Predict(3),
        nudge: "⟨a⟩ would like to pass on 4, but the arc carries 6 and must keep 3.",
        praise: "Yes: ⟦min(4, 3) = 3⟧. The value has fallen from 7 to 4, and ⟨a⟩ still has a deficit of 1.",
        steps: [2, 3],
    },
    Stop {
        title: "A relabel",
        text: "Now ⟨a⟩ is stuck. It could pass its deficit on by sending more to ⟨b⟩ or to ⟨t⟩, but neither node is below it. A relabel lifts ⟨a⟩ to one level above the lower \
               of those two.",
        ask: "What will ⟦d(⟨a⟩)⟧ be?",
        challenge: Challenge::Predict(2),
        nudge: "⟦d(⟨b⟩) = 1⟧ and ⟦d(⟨t⟩) = 4⟧. Go one above the lower.",
        praise: "Yes. The dashed blue arc from ⟨b⟩ is now admissible. Deficit moves against the arrow, down to ⟨b⟩.",
        steps: [3, 4],
    },
    Stop {
        title: "And so on",
        text: "Pulls and relabels repeat until no node is active. Deficit that cannot reach ⟨s⟩ climbs above ⟨t⟩, and goes back there.",
        ask: "Take the run to its end with the buttons at the bottom.",
        challenge: Challenge::Finish,
        nudge: "",
        praise: "Every node is balanced again, so this is a flow, and its value is 3.",
        steps: [4, END],
    },
    Stop {
        title: "The cut",
        text: "Why can no flow be smaller? All flow must leave the green side of this cut, and the lower bounds on the marked arcs force some of it across.",
        ask: "What do the lower bounds of the marked arcs add up to?",
        challenge: Challenge::Predict(3),
        nudge: "Add the first number on each arc that leaves ⟨s⟩.",
        praise: "Yes: ⟦3 + 0 = 3⟧, the same as the value. That is the proof, and the whole method. Try being the algorithm in the Practice tab.",
        steps: [END, END],
    },
];

pub static NETWORK: LazyLock<Network> =
    LazyLock::new(|| super::examples::load(include_str!("../../www/examples/first-lesson.json")));

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub struct Tour {
    pub place: usize,
    /// Whether the last answer here was right, once there has been one.
    pub verdict: Option<bool>,
}

impl Tour {
    pub fn stop(self) -> &'static Stop {
        &STOPS[self.place]
    }

    pub fn is_answered(self) -> bool {
        self.verdict == Some(true)
    }

    /// The step of the run that belongs on the canvas now.
    pub fn step(self) -> usize {
        self.stop().steps[usize::from(self.is_answered())]
    }

    /// Judges what the learner did, if it is the kind of thing that this stop asks for.
    pub fn answer(&mut self, done: Challenge) {
        if std::mem::discriminant(&done) == std::mem::discriminant(&self.stop().challenge) {
            self.verdict = Some(done == self.stop().challenge);
        }
    }

    /// The next stop; `None` after the last.
    pub fn onward(self) -> Option<Self> {
        (self.place + 1 < STOPS.len()).then_some(Self { place: self.place + 1, verdict: None })
    }
}
