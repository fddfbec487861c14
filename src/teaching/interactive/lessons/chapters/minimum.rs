//! The chapters that go on from the first lesson.

use crate::network::{ArcId, Item, NodeId};
use crate::solver::{Algorithm, Goal};
use crate::teaching::interactive::lessons::chapter::{Challenge, Chapter, END, Section, network_of};

pub const WHY: Chapter = Chapter {
    title: "Why a minimum?",
    goal: Goal::Minimum,
    network: || network_of("s a 1 6 6; s b 0 5 3; a b 2 4 3; a t 1 5 3; b t 0 7 6"),
    story: None,
    sections: &[
        Section {
            title: "Pipes in winter",
            text: "These pipes freeze unless some water keeps running in them. The first number on a pipe is what it \
                   needs. Pumping costs money.",
            question: "If no pipe needed any water, how much would you pump?",
            challenge: Challenge::Predict(0),
            if_wrong: "Nothing would be lost by turning the pump off.",
            if_right: "Yes. A minimum flow is a question only because of the lower bounds. They stand for whatever \
                       must be done: a pipe kept warm, a road cleared, a trip driven. The value is what it costs, in \
                       water, ploughs or buses.",
            step_before: 0,
            step_after: 0,
            algorithm: Algorithm::HighestLabel,
        },
        Section {
            title: "More than it seems",
            text: "The two pipes out of ⟨s⟩ need just 1 between them.",
            question: "What is the least that must be pumped?",
            challenge: Challenge::Predict(3),
            if_wrong: "Look at what has to leave ⟨a⟩, and at where that can come from.",
            if_right: "Yes: ⟨a⟩ must pass on ⟦2 + 1 = 3⟧. What decides the minimum can lie anywhere in a network, \
                       which is why it takes an algorithm.",
            step_before: 0,
            step_after: END,
            algorithm: Algorithm::HighestLabel,
        },
    ],
};

pub const RAISING: Chapter = Chapter {
    title: "Raising an arc",
    goal: Goal::Minimum,
    network: || network_of("s a 3 5 3; s b 0 4 2; a b 0 4 1; a t 0 5 2; b t 3 6 3"),
    story: None,
    sections: &[
        Section {
            title: "A way round",
            text: "Only the arc from ⟨s⟩ to ⟨b⟩ can bring the value down. But ⟨b⟩ must go on sending 3 to ⟨t⟩.",
            question: "Select the arc that could make up for it.",
            challenge: Challenge::Pick(Item::Arc(ArcId(2))),
            if_wrong: "Which other arc enters ⟨b⟩?",
            if_right: "Yes. One more from ⟨a⟩ to ⟨b⟩ is as good as one less from ⟨b⟩ to ⟨a⟩.",
            step_before: 0,
            step_after: 0,
            algorithm: Algorithm::DecreasingPath,
        },
        Section {
            title: "Spare capacity",
            text: "The arc from ⟨a⟩ to ⟨b⟩ carries 1.",
            question: "How much more could it take?",
            challenge: Challenge::Predict(3),
            if_wrong: "Its capacity is 4.",
            if_right: "Yes: ⟦r(⟨b⟩, ⟨a⟩) = c − f = 4 − 1 = 3⟧. So the residual network has an arc from ⟨b⟩ to ⟨a⟩, \
                       although none is drawn.",
            step_before: 0,
            step_after: 0,
            algorithm: Algorithm::DecreasingPath,
        },
        Section {
            title: "A decreasing path",
            text: "Send less from ⟨s⟩ to ⟨b⟩, more from ⟨a⟩ to ⟨b⟩, and less from ⟨a⟩ to ⟨t⟩.",
            question: "By how much can the value fall that way?",
            challenge: Challenge::Predict(2),
            if_wrong: "Each of the three arcs sets a limit. Take the tightest.",
            if_right: "Yes: ⟦min(2, 3, 2) = 2⟧. A decreasing path goes forwards where flow can fall, and backwards \
                       where it can rise. A flow is a minimum when no such path is left.",
            step_before: 0,
            step_after: 2,
            algorithm: Algorithm::DecreasingPath,
        },
    ],
};

pub const TURNS: Chapter = Chapter {
    title: "Which node goes next",
    goal: Goal::Minimum,
    network: || network_of("s a 0 9 6; a b 0 9 4; b x 2 9 3; a t 0 9 2; b t 0 9 1; x t 0 9 3"),
    story: None,
    sections: &[
        Section {
            title: "The starting labels",
            text: "Before anything moves, each node gets a label. It counts arcs from ⟨s⟩, over arcs with residual \
                   capacity.",
            question: "What label does ⟨x⟩ get?",
            challenge: Challenge::Predict(3),
            if_wrong: "Find the shortest such path from ⟨s⟩ to ⟨x⟩. It may cross an arc backwards, if that has spare \
                       capacity.",
            if_right: "Yes. A node that no such path reaches would get ⟦n⟧, the number of nodes.",
            step_before: 0,
            step_after: 1,
            algorithm: Algorithm::HighestLabel,
        },
        Section {
            title: "Highest-label",
            text: "Three nodes are active. Deficit runs downhill, and joins whatever deficit it meets.",
            question: "Select the node to begin with, so that the others need move only once.",
            challenge: Challenge::Pick(Item::Node(NodeId(3))),
            if_wrong: "Begin where nothing more can run down onto it.",
            if_right: "Yes. The highest-label rule always takes an active node with the highest label. The generic \
                       rule would allow any of the three.",
            step_before: 2,
            step_after: 3,
            algorithm: Algorithm::HighestLabel,
        },
        Section {
            title: "FIFO",
            text: "Here the nodes queued up as ⟨a⟩, ⟨b⟩, ⟨x⟩. The first two have had their turns, and that of ⟨b⟩ \
                   has made ⟨a⟩ active again.",
            question: "Select the node that has waited longest.",
            challenge: Challenge::Pick(Item::Node(NodeId(3))),
            if_wrong: "A node that becomes active joins the rear of the queue.",
            if_right: "Yes. The FIFO rule takes the front of the queue, whatever its label.",
            step_before: 4,
            step_after: 5,
            algorithm: Algorithm::Fifo,
        },
        Section {
            title: "The end of a turn",
            text: "Node ⟨x⟩ has pulled all that its arc could spare, and still has a deficit.",
            question: "What happens next?",
            challenge: Challenge::Choose { options: &["It is the turn of ⟨a⟩", "⟨x⟩ is relabelled"], right: 1 },
            if_wrong: "If ⟨x⟩ went to the rear as it is, it would be just as stuck at its next turn.",
            if_right: "Yes. Under FIFO and highest-label, a node keeps its turn until it is balanced or has been \
                       relabelled.",
            step_before: 5,
            step_after: 6,
            algorithm: Algorithm::Fifo,
        },
    ],
};

pub const CUT: Chapter = Chapter {
    title: "Finding the cut",
    goal: Goal::Minimum,
    network: || network_of("s a 0 9 3; a b 5 9 5; b a 0 2 2; b t 0 9 3"),
    story: None,
    sections: &[
        Section {
            title: "Growing the set",
            text: "This flow is a minimum, and a cut should prove it. But the lower bounds force nothing out of ⟨s⟩ \
                   alone.",
            question: "Select the node that should join ⟨s⟩.",
            challenge: Challenge::Pick(Item::Node(NodeId(1))),
            if_wrong: "An arc that is above its lower bound proves nothing. Take it inside the set.",
            if_right: "Yes. Start at ⟨s⟩, and add every node that a residual arc leads to. From ⟨a⟩ none leads on.",
            step_before: 0,
            step_after: END,
            algorithm: Algorithm::HighestLabel,
        },
        Section {
            title: "An arc that comes back",
            text: "At least 5 must leave the green set. Yet the value is less than 5.",
            question: "How much can come back into the set, at most?",
            challenge: Challenge::Predict(2),
            if_wrong: "One arc enters the set. What is the most that it can carry?",
            if_right: "Yes. A cut forces its leaving lower bounds less its entering capacities: ⟦5 − 2 = 3⟧. In a \
                       minimum flow, the leaving arcs are at their lower bounds and the entering ones are full.",
            step_before: END,
            step_after: END,
            algorithm: Algorithm::HighestLabel,
        },
    ],
};

pub const SCALING: Chapter = Chapter {
    title: "Deficit scaling",
    goal: Goal::Minimum,
    network: || network_of("s a 0 12 10; a b 0 9 7; a t 0 9 3; b t 0 9 7"),
    story: None,
    sections: &[
        Section {
            title: "The dominator",
            text: "This rule moves large deficits first. To say what is large, it keeps a power of two, called ⟦r̄⟧.",
            question: "What is the least power of two that no deficit here exceeds?",
            challenge: Challenge::Predict(8),
            if_wrong: "The powers are 1, 2, 4, 8, 16 and so on, and the largest deficit is 7.",
            if_right: "Yes: ⟦r̄ = 8⟧. It is halved whenever no deficit is large.",
            step_before: 2,
            step_after: 3,
            algorithm: Algorithm::DeficitScaling,
        },
        Section {
            title: "Large deficits",
            text: "A deficit is large if it is at least half of ⟦r̄⟧.",
            question: "Select the node that has one.",
            challenge: Challenge::Pick(Item::Node(NodeId(2))),
            if_wrong: "Half of 8 is 4.",
            if_right: "Yes. If several had one, the lowest would go first.",
            step_before: 3,
            step_after: 3,
            algorithm: Algorithm::DeficitScaling,
        },
        Section {
            title: "A third limit",
            text: "Node ⟨b⟩ would like to hand all 7 to ⟨a⟩, which has 3 already. But no deficit may grow past \
                   ⟦r̄ = 8⟧.",
            question: "How much is pulled?",
            challenge: Challenge::Predict(5),
            if_wrong: "How much room does ⟨a⟩ have left?",
            if_right: "Yes: ⟦r̄ + e(⟨a⟩) = 8 − 3 = 5⟧. A pull takes the least of that, the deficit and the residual \
                       capacity.",
            step_before: 3,
            step_after: 4,
            algorithm: Algorithm::DeficitScaling,
        },
    ],
};
