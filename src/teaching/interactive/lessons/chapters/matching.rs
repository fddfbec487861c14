//! The lesson on bipartite matching, whose cut is both Hall's set and König's cover.

use crate::network::{Item, NodeId};
use crate::solver::{Algorithm, Goal};
use crate::teaching::interactive::lessons::chapter::{Challenge, Chapter, END, Section};
use crate::teaching::interactive::stated_networks::jobs;

const ANN: Item = Item::Node(NodeId(0));
const BO: Item = Item::Node(NodeId(1));
const CY: Item = Item::Node(NodeId(2));
const DI: Item = Item::Node(NodeId(3));
const COOK: Item = Item::Node(NodeId(4));
const SHOP: Item = Item::Node(NodeId(5));
const DRIVE: Item = Item::Node(NodeId(6));
const WASH: Item = Item::Node(NodeId(7));

const WITH_SOURCE: usize = 1;
const WITH_SINK: usize = 2;
const AFTER_FIRST_PATH: usize = 4;
const AFTER_SECOND_PATH: usize = 5;
const END_OF_RUN: usize = 8;

const BY_PATHS: Section = Section { algorithm: Algorithm::FordFulkerson, ..Section::USUAL };

pub const JOBS: Chapter = Chapter {
    title: "Who does which job",
    point: "Match people to jobs, and undo a choice.",
    goal: Goal::Maximum,
    network: jobs,
    story: None,
    sections: &[
        Section {
            title: "People and jobs",
            text: "Four friends share out the jobs at a camp. An arc says who can do what. Each takes at most one \
                   job, and each job needs only one of them. Such a set of pairs is called a matching.",
            question: "Say that ⟨Ann⟩ cooks. Select the friend who then has no job to choose.",
            challenge: Challenge::Pick(BO),
            if_wrong: "Select one of the friends, on the left.",
            if_picked: &[(&[ANN], "⟨Ann⟩ has a job: she cooks."), (&[CY, DI], "That friend could still wash.")],
            if_right: "Yes. An early choice can spoil a later one. A maximum flow finds the most pairs all the same.",
            ..BY_PATHS
        },
        Section {
            title: "A pair is a unit of flow",
            text: "Each friend is a source, and each job is a sink. The algorithms need a single source, so a new \
                   node ⟨s⟩ gets an arc to each friend.",
            question: "What capacity does such an arc get?",
            challenge: Challenge::Predict(1),
            if_wrong: "What flows to a friend is the number of jobs that they take. How many may that be?",
            if_right: "Yes. The limit has moved from each friend to their arc.",
            step_after: WITH_SOURCE,
            ..BY_PATHS
        },
        Section {
            title: "One sink",
            text: "Likewise, each job gets an arc with the capacity 1 to a new sink ⟨t⟩.",
            question: "What does that capacity prevent?",
            challenge: Challenge::Choose {
                options: &["One friend taking two jobs", "Two friends taking one job"],
                right: 1,
            },
            if_wrong: "The arcs out of ⟨s⟩ see to that. This arc carries all that comes to one job.",
            if_right: "Yes. A flow in whole numbers is now a matching, and its value is the number of pairs.",
            step_before: WITH_SOURCE,
            step_after: WITH_SINK,
            ..BY_PATHS
        },
        Section {
            title: "Undoing a choice",
            text: "Ford-Fulkerson's first path does let ⟨Ann⟩ cook. The next begins with ⟨Bo⟩, who can do nothing \
                   else, so ⟨Ann⟩ has to make way.",
            question: "Select a job to which she can move.",
            challenge: Challenge::PickAny(&[SHOP, DRIVE]),
            if_wrong: "Select one of the jobs, on the right.",
            if_picked: &[(&[COOK], "That is the job that ⟨Bo⟩ needs."), (&[WASH], "No arc leads from ⟨Ann⟩ to there.")],
            if_right: "Yes, either free job will do. The path goes from ⟨Bo⟩ to ⟨cook⟩, backwards to ⟨Ann⟩, and on to \
                       ⟨shop⟩. Crossing an arc backwards undoes its pair.",
            step_before: AFTER_FIRST_PATH,
            step_after: AFTER_SECOND_PATH,
            ..BY_PATHS
        },
        Section {
            title: "The most pairs",
            text: "Each path adds one pair, however many others it changes. There are 2 so far.",
            question: "How many will there be in the end?",
            challenge: Challenge::Predict(3),
            if_wrong: "See whether ⟨Cy⟩ can get a job, and then whether ⟨Di⟩ can.",
            if_typed: &[
                (2, "Nobody washes yet, and ⟨Cy⟩ could."),
                (4, "Only ⟨Ann⟩ can shop or drive, and she cannot do both."),
            ],
            if_right: "Yes. ⟨Cy⟩ washes, and then no path is left for ⟨Di⟩.",
            step_before: AFTER_SECOND_PATH,
            step_after: END_OF_RUN,
            ..BY_PATHS
        },
        Section {
            title: "Too few jobs to go round",
            text: "The green set is all that the last search could reach. It holds 3 friends: ⟨Bo⟩, ⟨Cy⟩ and ⟨Di⟩.",
            question: "How many different jobs can they do, between them?",
            challenge: Challenge::Predict(2),
            if_wrong: "Follow their arcs, and count each job once.",
            if_right: "Yes, so one of them must go without. Hall's theorem says that whenever not everyone can have a \
                       job, there is such a group with too few jobs between them.",
            step_before: END_OF_RUN,
            step_after: END,
            ..BY_PATHS
        },
        Section {
            title: "The same cut, read again",
            text: "Here is the matching, without ⟨s⟩ and ⟨t⟩. Most arcs touch ⟨cook⟩ or ⟨wash⟩.",
            question: "Select one more node, so that every arc touches one of the three.",
            challenge: Challenge::Pick(ANN),
            if_wrong: "Select a node, and not an arc.",
            if_picked: &[
                (&[BO, CY, DI, COOK, WASH], "The arcs of that node touch ⟨cook⟩ or ⟨wash⟩ already."),
                (&[SHOP, DRIVE], "That leaves the arc to the other of ⟨shop⟩ and ⟨drive⟩ untouched."),
            ],
            if_right: "Yes. Every pair uses up one of these nodes, so there are at most 3 pairs. König's theorem says \
                       that the fewest nodes that touch every arc are always as many as the most pairs.",
            step_before: END,
            step_after: END,
            ..BY_PATHS
        },
    ],
};
