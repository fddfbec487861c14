//! The lesson on what an answer says beyond its value: its routes, its other cuts, and the bounds that matter.

use crate::network::{ArcId, Item, NodeId};
use crate::solver::Goal;
use crate::teaching::interactive::answer_view::AnswerView;
use crate::teaching::interactive::lessons::chapter::{Challenge, Chapter, END, Reveal, Section, network_of};
use crate::teaching::interactive::placing::placed;

/// The upper half has three optimal cuts and only one flow. The lower half has one cut and several flows.
const ROWS: &str = "s a 3 7; a b 2 5; b t 2 6; a t 1 4; s x 1 3; x y 0 3; s y 1 4; y t 4 9";
const PLACES: [(i32, i32); 6] = [(0, 170), (170, 50), (410, 0), (600, 170), (190, 340), (430, 290)];

const S_TO_A: ArcId = ArcId(0);
const A_TO_B: ArcId = ArcId(1);
const B_TO_T: ArcId = ArcId(2);
const A_TO_T: ArcId = ArcId(3);
const S_TO_X: ArcId = ArcId(4);
const X_TO_Y: ArcId = ArcId(5);
const S_TO_Y: ArcId = ArcId(6);
const Y_TO_T: ArcId = ArcId(7);
const UPPER_ARCS: &[Item] = &[Item::Arc(S_TO_A), Item::Arc(A_TO_B), Item::Arc(B_TO_T), Item::Arc(A_TO_T)];
const ARCS_TOWARDS_Y: &[Item] = &[Item::Arc(S_TO_X), Item::Arc(X_TO_Y), Item::Arc(S_TO_Y)];

const NODE_A: Item = Item::Node(NodeId(1));
const NODE_B: Item = Item::Node(NodeId(2));
const SINK: Item = Item::Node(NodeId(3));

const AT_THE_END: Section = Section { step_before: END, step_after: END, ..Section::USUAL };

pub const EXPLAINING_THE_ANSWER: Chapter = Chapter {
    title: "Explaining the answer",
    point: "Routes, other cuts, and the bound that matters.",
    goal: Goal::Minimum,
    network: || placed(network_of(ROWS), &PLACES),
    story: None,
    sections: &[
        Section {
            title: "Routes",
            text: "This run has ended with a minimum of 7. Its flow splits into routes from ⟨s⟩ to ⟨t⟩, each in its \
                   own colour. Point at one to follow it.",
            question: "Select an arc that two routes share.",
            challenge: Challenge::PickAny(&[Item::Arc(S_TO_A), Item::Arc(Y_TO_T)]),
            if_wrong: "Look for a pipe in which two strands lie side by side.",
            if_right: "Yes. An arc carries the sum of the routes through it, and all the routes add up to the value.",
            view: AnswerView::Routes,
            ..AT_THE_END
        },
        Section {
            title: "Another proof",
            text: "The green set proves the minimum: the lower bounds of the arcs that leave it add up to 7, and no \
                   arc enters it. But it is not the only such cut. A dashed ring marks a node that can change sides.",
            question: "Select a node to add to the set, so that it still proves 7.",
            challenge: Challenge::Pick(NODE_A),
            if_wrong: "Select a node that is not green yet.",
            if_picked: &[
                (
                    &[NODE_B],
                    "With ⟨b⟩ but not ⟨a⟩, the arc ⟦(⟨a⟩, ⟨b⟩)⟧ enters the set, so its capacity is subtracted. That \
                     cut proves only ⟦3 + 2 + 4 − 5 = 4⟧.",
                ),
                (&[SINK], "A cut parts ⟨s⟩ from ⟨t⟩, so ⟨t⟩ must stay outside."),
            ],
            if_right: "Yes. One arc that must carry 3 gives way to two that must carry ⟦2 + 1⟧. Now ⟨b⟩ can join too.",
            view: AnswerView::Cuts,
            reveal: Some(Reveal::Cut(1)),
            ..AT_THE_END
        },
        Section {
            title: "Every cut",
            text: "The cuts that prove the minimum are called optimal. They all lie between a smallest and a largest \
                   one, which differ by the ringed nodes.",
            question: "Step through the cuts. Then select the arc that crosses all of them.",
            challenge: Challenge::Pick(Item::Arc(Y_TO_T)),
            if_wrong: "Select an arc, and not a node.",
            if_picked: &[
                (
                    UPPER_ARCS,
                    "That arc crosses some of the cuts. Step through them, and find a cut that it does not cross.",
                ),
                (ARCS_TOWARDS_Y, "Both ends of that arc are always green, so it crosses none of the cuts."),
            ],
            if_right: "Yes. Its lower bound is a part of every proof.",
            view: AnswerView::Cuts,
            ..AT_THE_END
        },
        Section {
            title: "What matters",
            text: "A solid line marks the arc that crosses every optimal cut, and a dotted line those that cross only \
                   some. Say that we reduce the lower bound of ⟦(⟨s⟩, ⟨a⟩)⟧ from 3 to 2.",
            question: "What will the minimum be?",
            challenge: Challenge::Predict(7),
            if_wrong: "Some optimal cuts do not have that arc in their sum. What do they still prove?",
            if_right: "Yes: the other cuts still prove 7. Easing a bound helps only if it is in every optimal cut. \
                       Tightening one raises the minimum if it is in any.",
            view: AnswerView::WhatMatters,
            reveal: Some(Reveal::Arc(S_TO_A)),
            ..AT_THE_END
        },
        Section {
            title: "Another flow",
            text: "There is one minimum value, but there can be several flows that have it.",
            question: "Select an arc that could carry another amount, while the value stays 7.",
            challenge: Challenge::PickAny(ARCS_TOWARDS_Y),
            if_wrong: "Select an arc, and not a node.",
            if_picked: &[
                (UPPER_ARCS, "That arc leaves an optimal cut, so every minimum flow holds it at its lower bound."),
                (&[Item::Arc(Y_TO_T)], "That arc leaves every optimal cut, so it stays at its lower bound."),
            ],
            if_right: "Yes. The 4 units that leave ⟨y⟩ can reach it directly or through ⟨x⟩, in more than one mix.",
            view: AnswerView::WhatMatters,
            ..AT_THE_END
        },
        Section {
            title: "What if",
            text: "The plot gives the minimum for each lower bound of ⟦(⟨y⟩, ⟨t⟩)⟧. Drag it here or on its pipe, and \
                   watch the cut.",
            question: "Make the minimum as small as you can.",
            challenge: Challenge::Drag { arc: Y_TO_T, least: 0, most: 2 },
            if_wrong: "The minimum can be less than this. Drag the bound further down.",
            if_right: "Yes: 5. At the corner another cut takes over. The arcs out of ⟨s⟩ force ⟦3 + 1 + 1⟧, however \
                       low this bound goes.",
            view: AnswerView::WhatIf,
            ..AT_THE_END
        },
        Section {
            title: "Too much to ask",
            text: "Above the corner, each unit of the bound adds one to the minimum. That cannot go on for ever.",
            question: "Raise it until no flow is feasible.",
            challenge: Challenge::Drag { arc: Y_TO_T, least: 8, most: 9 },
            if_wrong: "That much can still get to ⟨y⟩. Drag the bound further up.",
            if_right: "Yes: only ⟦3 + 4 = 7⟧ can get from ⟨s⟩ to ⟨y⟩. The Network tab has all these views at the end \
                       of a run.",
            view: AnswerView::WhatIf,
            ..AT_THE_END
        },
    ],
};
