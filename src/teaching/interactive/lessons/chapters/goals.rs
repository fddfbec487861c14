//! The chapters on feasible and on maximum flows.

use crate::network::{ArcId, Item, NodeId};
use crate::solver::{Algorithm, Goal};
use crate::teaching::interactive::lessons::chapter::{Challenge, Chapter, END, Section, network_of};

pub const FEASIBLE: Chapter = Chapter {
    title: "A feasible flow",
    goal: Goal::Feasible,
    network: || network_of("s a 1 5; a b 3 6; b t 0 4"),
    story: None,
    sections: &[
        Section {
            title: "Every arc at its lower bound",
            text: "With lower bounds, even a first flow has to be found. This one keeps to the bounds, but is not \
                   conserved.",
            question: "Select the node that takes in more than it passes on.",
            challenge: Challenge::Pick(Item::Node(NodeId(2))),
            if_wrong: "Compare the bold numbers into each node with those out of it.",
            if_right: "Yes: ⟦e(⟨b⟩) = out − in = −3⟧. It must send on 3 more, while ⟨s⟩ and ⟨a⟩ must get more.",
            step_before: 0,
            step_after: 0,
            algorithm: Algorithm::HighestLabel,
        },
        Section {
            title: "The reduction",
            text: "Extra flow, on top of the lower bounds, has to even the nodes out.",
            question: "How much extra can the arc from ⟨a⟩ to ⟨b⟩ take?",
            challenge: Challenge::Predict(3),
            if_wrong: "It carries 3 already, and its capacity is 6.",
            if_right: "Yes: each arc keeps ⟦c − ℓ⟧. A new source ⟨s*⟩ supplies what a node has too much, and a new \
                       sink ⟨t*⟩ collects what one lacks. An unlimited arc from ⟨t⟩ to ⟨s⟩ leaves the value free.",
            step_before: 0,
            step_after: 1,
            algorithm: Algorithm::HighestLabel,
        },
        Section {
            title: "Getting across",
            text: "This is now an ordinary maximum flow problem, with no lower bounds.",
            question: "How much must get from ⟨s*⟩ to ⟨t*⟩, for every node to balance?",
            challenge: Challenge::Predict(3),
            if_wrong: "All that ⟨s*⟩ supplies.",
            if_right: "Yes, and it does. Adding the lower bounds back gives this feasible flow.",
            step_before: 1,
            step_after: END,
            algorithm: Algorithm::HighestLabel,
        },
        Section {
            title: "When it does not",
            text: "Suppose that the arc from ⟨b⟩ to ⟨t⟩ had a capacity of 2.",
            question: "What would follow?",
            challenge: Challenge::Choose { options: &["The value would be 2", "No flow would be feasible"], right: 1 },
            if_wrong: "At least 3 must still enter ⟨b⟩.",
            if_right: "Yes. Flow from ⟨s*⟩ would be stuck at ⟨b⟩. The nodes that it still reaches are a witness: \
                       more must enter them than can leave.",
            step_before: END,
            step_after: END,
            algorithm: Algorithm::HighestLabel,
        },
    ],
};

pub const PUSHES: Chapter = Chapter {
    title: "Maximum flow by pushes",
    goal: Goal::Maximum,
    network: || network_of("s a 1 6 2; a b 0 4 2; b t 1 5 2"),
    story: None,
    sections: &[
        Section {
            title: "Excess",
            text: "For a minimum we emptied the arcs into ⟨t⟩. For a maximum we fill the arcs out of ⟨s⟩.",
            question: "How much more will then enter ⟨a⟩ than leaves it?",
            challenge: Challenge::Predict(4),
            if_wrong: "The arc from ⟨s⟩ will carry its capacity.",
            if_right: "Yes. That is its excess: here ⟦e = in − out⟧. The labels are distances to ⟨t⟩, and ⟨s⟩ is \
                       lifted to ⟦n⟧.",
            step_before: 0,
            step_after: 2,
            algorithm: Algorithm::HighestLabel,
        },
        Section {
            title: "A push",
            text: "Excess runs downhill, as deficit does, but towards ⟨t⟩.",
            question: "How much can ⟨a⟩ send on to ⟨b⟩?",
            challenge: Challenge::Predict(2),
            if_wrong: "The arc carries 2, and can take 4.",
            if_right: "Yes: ⟦min(4, 4 − 2) = 2⟧. That fills the arc, so it is a saturating push. The rest will climb \
                       past ⟦n⟧, and go back to ⟨s⟩.",
            step_before: 2,
            step_after: 3,
            algorithm: Algorithm::HighestLabel,
        },
        Section {
            title: "The cut",
            text: "Pushes and relabels repeat until no node is active.",
            question: "What will the maximum be?",
            challenge: Challenge::Predict(4),
            if_wrong: "All flow has to pass the tightest arc.",
            if_right: "Yes. No flow exceeds a cut's leaving capacities less its entering lower bounds, and this cut \
                       has ⟦4 − 0 = 4⟧.",
            step_before: 3,
            step_after: END,
            algorithm: Algorithm::HighestLabel,
        },
    ],
};

pub const PATHS: Chapter = Chapter {
    title: "Augmenting paths",
    goal: Goal::Maximum,
    network: || network_of("s a 0 3 3; s b 0 4 0; a b 1 3 3; a t 0 4 0; b t 0 3 3"),
    story: None,
    sections: &[
        Section {
            title: "Taking flow back",
            text: "More could go from ⟨s⟩ to ⟨b⟩, but the arc from ⟨b⟩ to ⟨t⟩ is full.",
            question: "Select the arc that could make room at ⟨b⟩.",
            challenge: Challenge::Pick(Item::Arc(ArcId(2))),
            if_wrong: "What else brings flow to ⟨b⟩, and could send it another way?",
            if_right: "Yes. A path may cross an arc backwards, by lowering its flow.",
            step_before: 0,
            step_after: 0,
            algorithm: Algorithm::AugmentingPath,
        },
        Section {
            title: "The lower bound counts",
            text: "The path is ⟦⟨s⟩ → ⟨b⟩ → ⟨a⟩ → ⟨t⟩⟧.",
            question: "How much can it take?",
            challenge: Challenge::Predict(2),
            if_wrong: "The arc from ⟨a⟩ to ⟨b⟩ may not fall below 1.",
            if_right: "Yes: ⟦min(4, 3 − 1, 4) = 2⟧. A flow is a maximum when no such path is left.",
            step_before: 0,
            step_after: 2,
            algorithm: Algorithm::AugmentingPath,
        },
    ],
};
