//! The lesson on covers: the fewest routes that pass every node, and the antichain that proves it.

use crate::network::{Cover, Item, NodeId};
use crate::solver::Goal;
use crate::teaching::interactive::answer_view::AnswerView;
use crate::teaching::interactive::lessons::chapter::{Challenge, Chapter, END, Section};
use crate::teaching::interactive::stated_networks::rivers;

const ASH: Item = Item::Node(NodeId(0));
const ELM: Item = Item::Node(NodeId(1));
const OAK: Item = Item::Node(NodeId(2));
const FIR: Item = Item::Node(NodeId(3));
const YEW: Item = Item::Node(NodeId(4));
const BAY: Item = Item::Node(NodeId(5));

/// The second half of a `village` that has been split. Selecting either half selects the village.
const fn exit(village: Item) -> Item {
    const VILLAGE_COUNT: u32 = 6;
    let Item::Node(NodeId(number)) = village else { panic!("a village is a node") };
    Item::Node(NodeId(VILLAGE_COUNT + number))
}

const WITH_LOWER_BOUNDS: usize = 1;
const WITH_ONE_SPLIT: usize = 2;
const WITH_ALL_SPLIT: usize = 3;
const WITH_SOURCE: usize = 4;
const WITH_SINK: usize = 5;
const END_OF_RUN: usize = 33;

pub const RAFTS: Chapter = Chapter {
    title: "Rafts down the river",
    point: "The fewest routes that pass every node.",
    goal: Goal::Minimum,
    network: rivers,
    story: None,
    sections: &[
        Section {
            title: "The longest trip first",
            text: "Mail must reach six villages, on two rivers that a canal joins. A raft can be launched anywhere, \
                   but only drifts downstream. It is tempting to begin with the longest trip, which is ⟨Ash⟩ → ⟨Elm⟩ \
                   → ⟨Yew⟩ → ⟨Bay⟩.",
            question: "How many rafts does that plan need in all?",
            challenge: Challenge::Predict(3),
            if_wrong: "Count the first raft, and then those for the villages that it misses.",
            if_typed: &[(2, "The first raft misses ⟨Oak⟩ and ⟨Fir⟩, and no raft can drift from one to the other.")],
            if_right: "Yes: ⟨Oak⟩ and ⟨Fir⟩ are left, and each needs its own. A minimum flow will show whether fewer \
                       can do.",
            ..Section::USUAL
        },
        Section {
            title: "A raft is a unit of flow",
            text: "Routes that together pass every node are called a cover. Let the flow through a village be the \
                   number of rafts that pass it.",
            question: "What is a village's lower bound?",
            challenge: Challenge::Predict(1),
            if_wrong: "A single raft is enough to bring a village its mail.",
            if_typed: &[(0, "That would let a village go without its mail.")],
            if_right: "Yes. Nothing gets a capacity, since rafts may follow each other.",
            step_after: WITH_LOWER_BOUNDS,
            ..Section::USUAL
        },
        Section {
            title: "From a node to an arc",
            text: "The algorithms know bounds on arcs alone, so each village's bound has to move to an arc.",
            question: "Where can it go?",
            challenge: Challenge::Choose {
                options: &["On every arc that leaves the village", "On a new arc inside the village"],
                right: 1,
            },
            if_wrong: "That would force a raft down the canal, where nobody lives. And no arc leaves ⟨Oak⟩.",
            if_right: "Yes. ⟨Ash⟩ splits in two: rafts arrive at ⟨Ash⟩ and leave from ⟨Ash′⟩, so all of them take the \
                       arc between.",
            step_before: WITH_LOWER_BOUNDS,
            step_after: WITH_ONE_SPLIT,
            ..Section::USUAL
        },
        Section {
            title: "Where to launch",
            text: "The other villages split in the same way. Now the rafts need one source. It could have an arc to \
                   every village, but launching further upstream costs nothing.",
            question: "Select a village to which the source must have an arc.",
            challenge: Challenge::PickAny(&[ASH, FIR, exit(ASH), exit(FIR)]),
            if_wrong: "Select a village, and not an arc.",
            if_picked: &[(
                &[ELM, OAK, YEW, BAY, exit(ELM), exit(OAK), exit(YEW), exit(BAY)],
                "A raft from further upstream can get there.",
            )],
            if_right: "Yes. No arc enters ⟨Ash⟩ or ⟨Fir⟩, so rafts start there. What ⟨s⟩ sends is the number of rafts.",
            step_before: WITH_ALL_SPLIT,
            step_after: WITH_SOURCE,
            ..Section::USUAL
        },
        Section {
            title: "The fewest rafts",
            text: "Likewise, a sink collects the rafts where the rivers end. This is now a plain network, and its \
                   minimum flow is the smallest cover.",
            question: "What will the minimum be?",
            challenge: Challenge::Predict(2),
            if_wrong: "Look for the fewest paths from ⟨s⟩ to ⟨t⟩ that take every arc with a dark core.",
            if_typed: &[
                (1, "Even the longest trip misses two villages."),
                (3, "That is what the longest trip led to. Try it without the canal."),
            ],
            if_right: "Yes: one raft on each river. The longest trip was a trap, and the canal stays empty.",
            step_before: WITH_SINK,
            step_after: END_OF_RUN,
            ..Section::USUAL
        },
        Section {
            title: "Why one will not do",
            text: "No arc enters the green set, so a raft crosses its border only once. The villages on that border \
                   can therefore never share a raft. Such a set is called an antichain.",
            question: "Select any village that cannot share a raft with ⟨Fir⟩, at the lower left.",
            challenge: Challenge::PickAny(&[ASH, ELM, OAK, exit(ASH), exit(ELM), exit(OAK)]),
            if_wrong: "Select one of the other villages.",
            if_picked: &[(&[YEW, BAY, exit(YEW), exit(BAY)], "A raft drifts from ⟨Fir⟩ to there.")],
            if_right: "Yes. Back on the map, the marked villages are the pair that the run found. Each needs its own \
                       raft. The smallest cover is always as large as the largest antichain: that is Dilworth's \
                       theorem.",
            step_before: END_OF_RUN,
            step_after: END,
            ..Section::USUAL
        },
        Section {
            title: "Every stretch of water",
            text: "In spring, the rafts must check every stretch for fallen trees, the canal included. The lower \
                   bounds then go on the arcs, and no village is split.",
            question: "How few rafts can pass every arc?",
            challenge: Challenge::Predict(3),
            if_wrong: "Look for as many stretches as you can, no two of which one raft could both take.",
            if_typed: &[(2, "A raft on each river leaves the canal unchecked.")],
            if_right: "Yes: one on each river, and one through the canal. No raft can take two of the marked \
                       stretches, so they are the antichain now.",
            change: Some(|network| network.set_cover(Some(Cover::Arcs))),
            view: AnswerView::Routes,
            step_after: END,
            ..Section::USUAL
        },
    ],
};
