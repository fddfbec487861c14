//! The chapters on feasible and on maximum flows.

use super::{Challenge, Chapter, END, Stop, rows};
use crate::network::{ArcId, Item, NodeId};
use crate::solver::{Algorithm, Goal};

pub const FEASIBLE: Chapter = Chapter {
    title: "A feasible flow",
    goal: Goal::Feasible,
    network: || rows("s a 1 5; a b 3 6; b t 0 4"),
    story: None,
    stops: &[
        Stop {
            title: "Every arc at its lower bound",
            text: "With lower bounds, even a first flow has to be found. This one keeps to the bounds, but is not conserved.",
            ask: "Select the node that takes in more than it passes on.",
            challenge: Challenge::Pick(Item::Node(NodeId(2))),
            nudge: "Compare the bold numbers into each node with those out of it.",
            praise: "Yes: ⟦e(⟨b⟩) = out − in = −3⟧. It must send on 3 more, while ⟨s⟩ and ⟨a⟩ must get more.",
            steps: [0, 0],
            algorithm: Algorithm::HighestLabel,
        },
        Stop {
            title: "The reduction",
            text: "Extra flow, on top of the lower bounds, has to even the nodes out.",
            ask: "How much extra can the arc from ⟨a⟩ to ⟨b⟩ take?",
            challenge: Challenge::Predict(3),
            nudge: "It carries 3 already, and its capacity is 6.",
            praise: "Yes: each arc keeps ⟦c − l⟧. A new source ⟨s*⟩ supplies what a node has too much, and a new sink ⟨t*⟩ collects what one lacks. An \
                     unlimited arc from ⟨t⟩ to ⟨s⟩ leaves the value free.",
            steps: [0, 1],
            algorithm: Algorithm::HighestLabel,
        },
        Stop {
            title: "Getting across",
            text: "This is now an ordinary maximum flow problem, with no lower bounds.",
            ask: "How much must get from ⟨s*⟩ to ⟨t*⟩, for every node to balance?",
            challenge: Challenge::Predict(3),
            nudge: "All that ⟨s*⟩ supplies.",
            praise: "Yes, and it does. Adding the lower bounds back gives this feasible flow.",
            steps: [1, END],
            algorithm: Algorithm::HighestLabel,
        },
        Stop {
            title: "When it does not",
            text: "Suppose that the arc from ⟨b⟩ to ⟨t⟩ had a capacity of 2.",
            ask: "What would follow?",
            challenge: Challenge::Choose(&["The value would be 2", "No flow would be feasible"], 1),
            nudge: "At least 3 must still enter ⟨b⟩.",
            praise: "Yes. Flow from ⟨s*⟩ would be stuck at ⟨b⟩. The nodes that it still reaches are a witness: more must enter them than can leave.",
            steps: [END, END],
            algorithm: Algorithm::HighestLabel,
        },
    ],
};

pub const PUSHES: Chapter = Chapter {
    title: "Maximum flow by pushes",
    goal: Goal::Maximum,
    network: || rows("s a 1 6 2; a b 0 4 2; b t 1 5 2"),
    story: None,
    stops: &[
        Stop {
            title: "Excess",
            text: "For a minimum we emptied the arcs into ⟨t⟩. For a maximum we fill the arcs out of ⟨s⟩.",
            ask: "How much more will then enter ⟨a⟩ than leaves it?",
            challenge: Challenge::Predict(4),
            nudge: "The arc from ⟨s⟩ will carry its capacity.",
            praise: "Yes. That is its excess: here ⟦e = in − out⟧. The labels are distances to ⟨t⟩, and ⟨s⟩ is lifted to ⟦n⟧.",
            steps: [0, 2],
            algorithm: Algorithm::HighestLabel,
        },
        Stop {
            title: "A push",
            text: "Excess runs downhill, as deficit does, but towards ⟨t⟩.",
            ask: "How much can ⟨a⟩ send on to ⟨b⟩?",
            challenge: Challenge::Predict(2),
            nudge: "The arc carries 2, and can take 4.",
            praise: "Yes: ⟦min(4, 4 − 2) = 2⟧. That fills the arc, so it is a saturating push. The rest will climb past ⟦n⟧, and go back to ⟨s⟩.",
            steps: [2, 3],
            algorithm: Algorithm::HighestLabel,
        },
        Stop {
            title: "The cut",
            text: "Pushes and relabels repeat until no node is active.",
            ask: "What will the maximum be?",
            challenge: Challenge::Predict(4),
            nudge: "All flow has to pass the tightest arc.",
            praise: "Yes. No flow exceeds a cut's leaving capacities less its entering lower bounds, and this cut has ⟦4 − 0 = 4⟧.",
            steps: [3, END],
            algorithm: Algorithm::HighestLabel,
        },
    ],
};

pub const PATHS: Chapter = Chapter {
    title: "Augmenting paths",
    goal: Goal::Maximum,
    network: || rows("s a 0 3 3; s b 0 4 0; a b 1 3 3; a t 0 4 0; b t 0 3 3"),
    story: None,
    stops: &[
        Stop {
            title: "Taking flow back",
            text: "More could go from ⟨s⟩ to ⟨b⟩, but the arc from ⟨b⟩ to ⟨t⟩ is full.",
            ask: "Select the arc that could make room at ⟨b⟩.",
            challenge: Challenge::Pick(Item::Arc(ArcId(2))),
            nudge: "What else brings flow to ⟨b⟩, and could send it another way?",
            praise: "Yes. A path may cross an arc backwards, by lowering its flow.",
            steps: [0, 0],
            algorithm: Algorithm::AugmentingPath,
        },
        Stop {
            title: "The lower bound counts",
            text: "The path is ⟦⟨s⟩ → ⟨b⟩ → ⟨a⟩ → ⟨t⟩⟧.",
            ask: "How much can it take?",
            challenge: Challenge::Predict(2),
            nudge: "The arc from ⟨a⟩ to ⟨b⟩ may not fall below 1.",
            praise: "Yes: ⟦min(4, 3 − 1, 4) = 2⟧. A flow is a maximum when no such path is left.",
            steps: [0, 2],
            algorithm: Algorithm::AugmentingPath,
        },
    ],
};
