//! The lessons on finding a first flow, and on going from there to a proven minimum.

use crate::network::{Item, Network, NodeId};
use crate::solver::{Algorithm, Goal};
use crate::teaching::interactive::lessons::chapter::{Challenge, Chapter, END, Section, network_of};
use crate::teaching::interactive::placing::placed;

pub const FEASIBLE_FLOW: Chapter = Chapter {
    title: "A feasible flow",
    point: "Where the first flow comes from.",
    goal: Goal::Feasible,
    network: || placed(network_of("s a 1 5; a b 3 7; b t 0 4"), &[(0, 0), (160, 0), (320, 0), (480, 0)]),
    story: None,
    sections: &[
        Section {
            title: "Every arc at its lower bound",
            text: "So far you were given a flow to turn down. Finding one is called phase 1. It starts with every \
                   arc at its lower bound, which leaves some nodes out of balance.",
            question: "Select the node that receives too much.",
            challenge: Challenge::Pick(Item::Node(NodeId(2))),
            if_wrong: "Compare the bold numbers into each node with those out of it.",
            if_right: "Yes: ⟦e(⟨b⟩) = out − in = 0 − 3 = −3⟧. Nodes ⟨s⟩ and ⟨a⟩ receive too little, so their ⟦e⟧ is \
                       above zero and their beads are hollow.",
            ..Section::USUAL
        },
        Section {
            title: "Extra flow",
            text: "Extra flow, on top of the lower bounds, has to even the nodes out. We look for it in a second \
                   network, the reduction, which has no lower bounds.",
            question: "How much extra can the arc from ⟨a⟩ to ⟨b⟩ take?",
            challenge: Challenge::Predict(4),
            if_wrong: "It carries 3 already, and its capacity is 7.",
            if_right: "Yes: ⟦c − ℓ = 7 − 3 = 4⟧. That is its capacity in the reduction.",
            ..Section::USUAL
        },
        Section {
            title: "A new source and a new sink",
            text: "In the reduction, the extra flow sets out from a new source ⟨s*⟩ and ends at a new sink ⟨t*⟩. \
                   Node ⟨b⟩ has 3 too much, which it must send on.",
            question: "What does ⟨b⟩ get?",
            challenge: Challenge::Choose { options: &["An arc from ⟨s*⟩", "An arc to ⟨t*⟩"], right: 0 },
            if_wrong: "The extra flow has to start at ⟨b⟩, and not end there.",
            if_right: "Yes, with a capacity of 3. A node that receives too little gets an arc to ⟨t*⟩, for as much as \
                       it lacks.",
            ..Section::USUAL
        },
        Section {
            title: "The way back",
            text: "In the end ⟨s⟩ may send any amount, and ⟨t⟩ receives the same. One more arc, with no limit, lets \
                   these two balance as the other nodes do.",
            question: "Which way does it point?",
            challenge: Challenge::Choose { options: &["From ⟨s⟩ to ⟨t⟩", "From ⟨t⟩ to ⟨s⟩"], right: 1 },
            if_wrong: "What arrives at ⟨t⟩ has to leave it again.",
            if_right: "Yes. It carries the whole value back. Here is the finished reduction.",
            step_after: 1,
            ..Section::USUAL
        },
        Section {
            title: "Getting across",
            text: "Now send flow from ⟨s*⟩ to ⟨t*⟩, path by path. A path may follow an arc that has room, ⟦c − f⟧, or \
                   go backwards over one that has flow. It takes as much as its tightest arc allows.",
            question: "How much must get across, for every node to balance?",
            challenge: Challenge::Predict(3),
            if_wrong: "Every arc out of ⟨s*⟩ must be full.",
            if_right: "Yes, and two paths get it all across.",
            step_before: 1,
            step_after: 6,
            ..Section::USUAL
        },
        Section {
            title: "Reading it back",
            text: "These flows are the extra. In your own network, the arc from ⟨s⟩ to ⟨a⟩ has a lower bound of 1.",
            question: "What does it carry there?",
            challenge: Challenge::Predict(3),
            if_wrong: "Add its flow in the reduction to its lower bound.",
            if_right: "Yes: ⟦1 + 2 = 3⟧, and likewise for every arc. The value is what went back from ⟨t⟩ to ⟨s⟩, \
                       which is 3.",
            step_before: 6,
            step_after: END,
            ..Section::USUAL
        },
    ],
};

pub const NO_FEASIBLE_FLOW: Chapter = Chapter {
    title: "When there is none",
    point: "The proof that no flow fits the bounds.",
    goal: Goal::Feasible,
    network: || {
        let network = network_of("s a 0 6; a b 4 6; b x 0 5; x t 0 2; b t 0 1");
        placed(network, &[(0, 130), (140, 130), (280, 130), (380, 0), (480, 130)])
    },
    story: None,
    sections: &[
        Section {
            title: "Not everything gets across",
            text: "Here ⟨s*⟩ has 4 to send, but only 3 has got to ⟨t*⟩, and no path is left. From ⟨s*⟩, more could \
                   still go as far as ⟨b⟩.",
            question: "Select the other node that it could reach.",
            challenge: Challenge::Pick(Item::Node(NodeId(3))),
            if_wrong: "The arc from ⟨b⟩ to ⟨t⟩ is full. Where does its other arc lead?",
            if_right: "Yes. The nodes that ⟨s*⟩ still reaches are called a witness. Here they are in your own \
                       network.",
            step_before: 6,
            step_after: END,
            ..Section::USUAL
        },
        Section {
            title: "The witness",
            text: "The lower bounds force at least 4 into the marked set.",
            question: "How much can leave it, at most?",
            challenge: Challenge::Predict(3),
            if_wrong: "Add the capacities of the two arcs into ⟨t⟩.",
            if_right: "Yes: ⟦2 + 1 = 3⟧. More must go in than can come out, so no flow is feasible.",
            step_before: END,
            step_after: END,
            ..Section::USUAL
        },
    ],
};

const IN_PHASE_ONE: Section = Section { goal: Some(Goal::Feasible), ..Section::USUAL };
const IN_PHASE_TWO: Section = Section { algorithm: Algorithm::DecreasingPath, ..Section::USUAL };

pub const THE_WHOLE_WAY: Chapter = Chapter {
    title: "The whole way",
    point: "Bounds, a flow, the minimum, its proof.",
    goal: Goal::Minimum,
    network: whole_way_network,
    story: None,
    sections: &[
        Section {
            title: "First, any flow",
            text: "An exercise gives you only the bounds. There are three things to do: find a feasible flow, turn it \
                   down, and prove that it can go no lower. Begin with every arc at its lower bound.",
            question: "Nodes ⟨a⟩ and ⟨t⟩ receive too much. How much must ⟨s*⟩ send to the two together?",
            challenge: Challenge::Predict(5),
            if_wrong: "Add their deficits.",
            if_right: "Yes: ⟦3 + 2 = 5⟧. Phase 1 gets it all across. With the lower bounds added back, this is the \
                       flow that it finds.",
            step_after: END,
            ..IN_PHASE_ONE
        },
        Section {
            title: "Feasible is not yet least",
            text: "Every arc is within its bounds, and every node balances. The value is 5.",
            question: "Does phase 1 promise that this is the minimum?",
            challenge: Challenge::Choose { options: &["Yes", "No"], right: 1 },
            if_wrong: "It took whichever paths it found, and never looked at the value.",
            if_right: "Right. Phase 2 starts from this flow and turns it down. The reduction has done its job: from \
                       here on, work in your own network, with its lower bounds.",
            step_before: END,
            step_after: END,
            ..IN_PHASE_ONE
        },
        Section {
            title: "Second, turn it down",
            text: "Pulls and relabels would do it, and so do decreasing paths. Go forwards where ⟦f − ℓ⟧ is above \
                   zero, and backwards where ⟦c − f⟧ is. From ⟨s⟩, that leads only to ⟨b⟩.",
            question: "Select the node that comes after ⟨b⟩.",
            challenge: Challenge::Pick(Item::Node(NodeId(5))),
            if_wrong: "The arc from ⟨b⟩ to ⟨t⟩ cannot fall. Which arc into ⟨b⟩ could rise?",
            if_right: "Yes. The path goes on backwards: ⟦⟨s⟩ → ⟨b⟩ → ⟨y⟩ → ⟨x⟩ → ⟨a⟩ → ⟨t⟩⟧.",
            ..IN_PHASE_TWO
        },
        Section {
            title: "As far as it goes",
            text: "On ⟦⟨s⟩ → ⟨b⟩ → ⟨y⟩ → ⟨x⟩ → ⟨a⟩ → ⟨t⟩⟧, the first and last arcs fall, and the three between rise.",
            question: "By how much?",
            challenge: Challenge::Predict(1),
            if_wrong: "Take the least of ⟦f − ℓ⟧ for the arcs that fall, and ⟦c − f⟧ for those that rise.",
            if_right: "Yes: ⟦min(2, 3, 1, 3, 3) = 1⟧. The value falls to 4.",
            step_after: 2,
            ..IN_PHASE_TWO
        },
        Section {
            title: "Third, prove it",
            text: "Look for another path. From ⟨s⟩ you can still get to ⟨b⟩, and then to one more node.",
            question: "Select that node.",
            challenge: Challenge::Pick(Item::Node(NodeId(5))),
            if_wrong: "Go forwards over an arc that can fall, or backwards over one that can rise.",
            if_right: "Yes, and there it ends, since the arc from ⟨x⟩ to ⟨y⟩ is full. No path is left, and the nodes \
                       that you reached are the cut.",
            step_before: 2,
            step_after: END,
            ..IN_PHASE_TWO
        },
        Section {
            title: "The sum",
            text: "Add the lower bounds of the arcs that leave the green set, and subtract the capacities of those \
                   that enter it.",
            question: "What does the cut force?",
            challenge: Challenge::Predict(4),
            if_wrong: "The arcs ⟦⟨s⟩ → ⟨a⟩⟧ and ⟦⟨b⟩ → ⟨t⟩⟧ leave it, and ⟦⟨x⟩ → ⟨y⟩⟧ enters it.",
            if_right: "Yes: ⟦3 + 2 − 1 = 4⟧. Every flow has at least this value, and yours has exactly this value. A \
                       whole answer is these two things: the flow and the cut.",
            step_before: END,
            step_after: END,
            ..IN_PHASE_TWO
        },
    ],
};

/// The flows are those that phase 1 finds, so that phase 2 starts where it ends.
fn whole_way_network() -> Network {
    let network = network_of("s a 3 5 3; s b 0 4 2; a t 0 4 3; b t 2 5 2; a x 0 3 0; x y 0 1 0; y b 0 3 0");
    placed(network, &[(0, 130), (200, 0), (200, 260), (380, 130), (580, 0), (580, 260)])
}
