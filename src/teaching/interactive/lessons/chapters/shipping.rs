//! The lesson on supplies and demands, with a two-way road and a node that has a limit.

use crate::network::{Amount, Item, NodeId};
use crate::solver::{Algorithm, Goal};
use crate::teaching::interactive::lessons::chapter::{Challenge, Chapter, END, Section};
use crate::teaching::interactive::stated_networks::flour;

const MILLS: &[Item] = &[Item::Node(NodeId(0)), Item::Node(NodeId(1))];
const DEPOT: NodeId = NodeId(2);
const BAKERIES: &[Item] = &[Item::Node(NodeId(3)), Item::Node(NodeId(4))];

const WITH_TWO_ARCS: usize = 1;
const WITH_SPLIT: usize = 2;
const WITH_SOURCE: usize = 3;
const WITH_SINK: usize = 4;
const END_OF_RUN: usize = 11;

const BY_PATHS: Section = Section { algorithm: Algorithm::EdmondsKarp, ..Section::USUAL };

pub const FLOUR: Chapter = Chapter {
    title: "Flour for the bakeries",
    point: "Ship supplies to demands, or show why not.",
    goal: Goal::Maximum,
    network: flour,
    story: None,
    sections: &[
        Section {
            title: "Supplies and demands",
            text: "The mills ⟨hill⟩ and ⟨dale⟩ must ship exactly 6 and 3 tonnes of flour. The bakeries in ⟨town⟩ and \
                   ⟨port⟩ need exactly 3 and 6. Each road has a capacity, and the depot handles at most 4.",
            question: "How much must ⟨hill⟩ send to the depot, at least?",
            challenge: Challenge::Predict(1),
            if_wrong: "See how much of its supply the road to ⟨town⟩ can take. The rest has only one way to go.",
            if_right: "Yes: ⟦6 − 5 = 1⟧. To settle all the roads at once, we turn the map into a plain network.",
            ..BY_PATHS
        },
        Section {
            title: "A two-way road",
            text: "The road between ⟨town⟩ and ⟨port⟩ carries up to 3 tonnes, either way. An arc has a direction, so \
                   the road becomes two opposite arcs.",
            question: "What capacity does each of them get?",
            challenge: Challenge::Predict(3),
            if_wrong: "When all the flour goes one way, a single arc must allow just what the road does.",
            if_right: "Yes. Using both gains nothing, since flour that goes there and back cancels.",
            step_after: WITH_TWO_ARCS,
            ..BY_PATHS
        },
        Section {
            title: "A limit on a node",
            text: "The algorithms know bounds on arcs alone. A node with a limit is split in two, and a new arc \
                   between its halves takes the limit.",
            question: "Select the node that must be split.",
            challenge: Challenge::Pick(Item::Node(DEPOT)),
            if_wrong: "Select a node, and not a road.",
            if_picked: &[
                (MILLS, "That number is a supply: flour that starts there, and not a limit on what passes through."),
                (BAKERIES, "That number is a demand: flour that ends there, and not a limit on what passes through."),
            ],
            if_right: "Yes. Flour arrives at ⟨depot⟩ and leaves from ⟨depot′⟩, so all of it takes the arc with the \
                       capacity 4.",
            step_before: WITH_TWO_ARCS,
            step_after: WITH_SPLIT,
            ..BY_PATHS
        },
        Section {
            title: "One source for all",
            text: "Imagine that all the flour comes from one source ⟨s⟩, which has an arc to each mill.",
            question: "What capacity does the arc to ⟨hill⟩ get?",
            challenge: Challenge::Predict(6),
            if_wrong: "The arc stands for the supply of ⟨hill⟩. It should be full just when all of that is shipped.",
            if_typed: &[(9, "That is the supply of both mills. It would let ⟨hill⟩ ship flour that it does not have.")],
            if_right: "Yes. The supplies have moved from the mills to the new arcs.",
            step_before: WITH_SPLIT,
            step_after: WITH_SOURCE,
            ..BY_PATHS
        },
        Section {
            title: "Fill the new arcs",
            text: "Likewise, each demand becomes an arc to one sink ⟨t⟩. The network is now plain, and we send as \
                   much through it as we can.",
            question: "Which maximum flow would mean that every bakery is served?",
            challenge: Challenge::Predict(9),
            if_wrong: "Both arcs into ⟨t⟩ have to be full. Add their capacities.",
            if_typed: &[(18, "That counts each tonne twice: once at its mill, and once at its bakery.")],
            if_right: "Yes: ⟦3 + 6 = 9⟧, and the run gets there. Every arc at ⟨s⟩ and at ⟨t⟩ is full.",
            step_before: WITH_SINK,
            step_after: END_OF_RUN,
            ..BY_PATHS
        },
        Section {
            title: "Back to the map",
            text: "To read the plan, we drop ⟨s⟩ and ⟨t⟩, join the halves of the depot, and make the two opposite \
                   arcs one road again.",
            question: "Which way does flour travel on that road?",
            challenge: Challenge::Choose { options: &["From town to port", "From port to town"], right: 0 },
            if_wrong: "Look at which of the two arcs has flow. The depot alone cannot pass all that ⟨port⟩ needs.",
            if_right: "Yes. Of the 5 tonnes that reach ⟨town⟩, it keeps 3 and sends 2 on. With 4 from the depot, \
                       ⟨port⟩ has its 6.",
            step_before: END_OF_RUN,
            step_after: END,
            ..BY_PATHS
        },
        Section {
            title: "When it cannot be done",
            text: "A lift breaks down, and the depot now handles only 3 tonnes.",
            question: "How many tonnes can still reach the bakeries?",
            challenge: Challenge::Predict(8),
            if_wrong: "Every tonne takes the road from ⟨hill⟩ to ⟨town⟩, or passes the depot. Add their limits.",
            if_right: "Yes. The marked set is the witness: ⟦6 + 3 = 9⟧ tonnes must cross its border, but the road and \
                       the depot pass only ⟦5 + 3 = 8⟧. Widening any other road would not help.",
            change: Some(|network| network.nodes[DEPOT].terms.capacity = Some(Amount::whole(3))),
            step_after: END,
            ..BY_PATHS
        },
    ],
};
