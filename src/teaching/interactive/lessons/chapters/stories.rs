//! Three problems in their own terms. The learner gives the bounds, and the answer is read back.

use crate::network::{Amount, Network, NodeId};
use crate::solver::Goal;
use crate::teaching::interactive::lessons::chapter::{BoundKind, Challenge, Chapter, END, Section, Story, network_of};
use crate::teaching::interactive::placing::placed;
use crate::teaching::wording::route;

pub const PATROLS: Chapter = Chapter {
    title: "Patrols on a mountain",
    point: "The fewest skiers to check every slope.",
    goal: Goal::Minimum,
    network: || {
        network_of(
            "top ridge 1 inf; top hut 1 inf; \
             ridge hut 1 inf; ridge lake 1 inf; \
             hut lake 1 inf; hut base 1 inf; \
             lake base 1 inf",
        )
    },
    story: Some(Story {
        outcome: |value| match value {
            Some(value) => format!("The least flow would then be {value}."),
            None => "Then no plan would work at all.".to_owned(),
        },
        read_back: |network, flow| numbered_paths("Patrol", network, flow),
    }),
    sections: &[
        Section {
            title: "Closing the slopes",
            text: "Each evening, patrols ski from the top to the base, and between them they must check every slope. \
                   An arc is a slope, and its flow is the number of patrols that take it.",
            question: "What is a slope's lower bound?",
            challenge: Challenge::Bound {
                arcs: &[0, 1, 2, 3, 4, 5, 6],
                kind: BoundKind::Lower,
                too_high: "That would send patrols down slopes that have been checked already.",
            },
            if_wrong: "That would let a slope go unchecked, with somebody lying hurt on it.",
            if_right: "Yes: at least one patrol on each.",
            ..Section::USUAL
        },
        Section {
            title: "Room on a slope",
            text: "To reach its own slope, a patrol may have to follow another down the same one.",
            question: "What is a slope's capacity? Type a number, or “no limit”.",
            challenge: Challenge::Bound { arcs: &[0, 1, 2, 3, 4, 5, 6], kind: BoundKind::Capacity, too_high: "" },
            if_wrong: "That would turn patrols away from a slope for no reason.",
            if_right: "Yes. Nothing in the story limits it.",
            ..Section::USUAL
        },
        Section {
            title: "The fewest patrols",
            text: "The value of a flow is the number of patrols.",
            question: "How few will do?",
            challenge: Challenge::Predict(3),
            if_wrong: "Look for as many slopes as you can, no two of which one patrol could both take.",
            if_right: "Yes. No patrol can take two of the three marked slopes, and three patrols are enough:",
            step_after: END,
            ..Section::USUAL
        },
    ],
};

pub const TEST_RUNS: Chapter = Chapter {
    title: "Testing every branch",
    point: "The fewest runs to test a program.",
    goal: Goal::Minimum,
    network: || {
        network_of(
            "valid? done 1 inf; valid? club? 1 inf; \
             club? −10% 1 inf; club? big? 1 inf; \
             −10% big? 0 inf; \
             big? gift 1 inf; big? done 1 inf; \
             gift done 0 inf",
        )
    },
    story: Some(Story {
        outcome: |value| format!("The fewest runs would then be {}.", value.unwrap_or(Amount::ZERO)),
        read_back: |network, flow| numbered_paths("Run", network, flow),
    }),
    sections: &[
        Section {
            title: "A shop's program",
            text: "It refuses an order that is not valid, takes 10% off for a club member, and adds a gift to a big \
                   order. A test run is a path through it, and both ways out of each question must be tried.",
            question: "What is the lower bound of an arc that leaves a question?",
            challenge: Challenge::Bound {
                arcs: &[0, 1, 2, 3, 5, 6],
                kind: BoundKind::Lower,
                too_high: "That would test each branch again and again.",
            },
            if_wrong: "That would let a branch go untested, with whatever bug is in it.",
            if_right: "Yes. The other two arcs need no bound, since nothing is decided there.",
            ..Section::USUAL
        },
        Section {
            title: "The fewest runs",
            text: "There are five different paths through the program.",
            question: "How few runs try every branch?",
            challenge: Challenge::Predict(3),
            if_wrong: "One run can try a branch of each question that it meets.",
            if_right: "Yes. No run can take two of the three marked branches, and three runs are enough:",
            step_after: END,
            ..Section::USUAL
        },
    ],
};

pub const ROUNDING: Chapter = Chapter {
    title: "Rounding a table",
    point: "Round so that all the sums still hold.",
    goal: Goal::Feasible,
    network: rounding_network,
    story: Some(Story {
        outcome: |value| match value {
            Some(_) => "A flow would exist, but need not be a rounding.".to_owned(),
            None => "Then no flow would be feasible.".to_owned(),
        },
        read_back: |_, flow| rounded_table(flow),
    }),
    sections: &[
        Section {
            title: "Sums that must hold",
            text: "A café sold these kilos of tea, milk and jam.\n⟨Mon⟩: ⟦1.4 + 2.4 + 1.4 = 5.2⟧\n⟨Tue⟩: \
                   ⟦2.7 + 0.6 + 1.6 = 4.9⟧\nEvery number is to be rounded up or down, so that all sums still hold. \
                   Each number is an arc.",
            question: "What is the lower bound for Monday's 1.4 kilos of tea?",
            challenge: Challenge::Bound {
                arcs: &[2],
                kind: BoundKind::Lower,
                too_high: "That would forbid rounding 1.4 down.",
            },
            if_wrong: "That would allow less than 1.4 rounded down.",
            if_right: "Yes: 1.4 rounded down.",
            ..Section::USUAL
        },
        Section {
            title: "Up or down",
            text: "Rounding to the nearest would give Monday ⟦1 + 2 + 1 = 4⟧, which is no rounding of 5.2. Some \
                   number has to go the other way.",
            question: "What is the capacity for Monday's 1.4 kilos of tea?",
            challenge: Challenge::Bound {
                arcs: &[2],
                kind: BoundKind::Capacity,
                too_high: "That would allow more than 1.4 rounded up.",
            },
            if_wrong: "That would forbid rounding 1.4 up.",
            if_right: "Yes. The other numbers and the sums get their bounds in the same way.",
            ..Section::USUAL
        },
        Section {
            title: "Any flow will do",
            text: "Flow is conserved at a day's node exactly when that day's sum holds, and likewise for each of the \
                   goods.",
            question: "Which flow gives a rounding?",
            challenge: Challenge::Choose {
                options: &["Only a minimum flow", "Any feasible flow in whole numbers"],
                right: 1,
            },
            if_wrong: "Nothing in the story asks for a small total.",
            if_right: "Yes, and with whole bounds the algorithms find whole flows:",
            step_after: END,
            ..Section::USUAL
        },
    ],
};

fn rounding_network() -> Network {
    let network = network_of(
        "s Mon 5 6; s Tue 4 5; \
         Mon tea 1 2; Mon milk 2 3; Mon jam 1 2; \
         Tue tea 2 3; Tue milk 0 1; Tue jam 1 2; \
         tea t 4 5; milk t 3 3; jam t 3 3",
    );
    // The days stand in one column, and the goods in the next.
    placed(network, &[(0, 150), (190, 60), (190, 240), (530, 0), (530, 150), (530, 300), (740, 150)])
}

/// Writes the rounded table. The flows are in the order of the arcs in [`rounding_network`].
fn rounded_table(flow: &[Amount]) -> String {
    let row = |goods: &[Amount], total: Amount| format!("⟦{} + {} + {} = {total}⟧", goods[0], goods[1], goods[2]);
    let monday = row(&flow[2..5], flow[0]);
    let tuesday = row(&flow[5..8], flow[1]);
    let tea = flow[8];
    let milk = flow[9];
    let jam = flow[10];
    format!("⟨Mon⟩: {monday}\n⟨Tue⟩: {tuesday}\nThe goods add up to {tea}, {milk} and {jam}.")
}

/// Writes a flow in whole numbers, which must have no cycle, as one line for each unit: `Patrol 1: top → base`.
fn numbered_paths(noun: &str, network: &Network, flow: &[Amount]) -> String {
    let mut flow_left: Vec<i64> = flow.iter().map(|flow| flow.to_i64().unwrap_or(0)).collect();
    let mut lines = Vec::new();
    while let Some(path) = take_path(network, &mut flow_left) {
        lines.push(format!("{noun} {}: {}", lines.len() + 1, route(network, &path)));
    }
    lines.join("\n")
}

/// Follows one unit from the source as far as it goes, and takes it off `flow_left`.
fn take_path(network: &Network, flow_left: &mut [i64]) -> Option<Vec<NodeId>> {
    let mut node = network.first_source()?;
    let mut path = vec![node];
    while let Some(arc) = (0..flow_left.len()).find(|&arc| network.arcs[arc].from == node && flow_left[arc] > 0) {
        flow_left[arc] -= 1;
        node = network.arcs[arc].to;
        path.push(node);
    }
    if path.len() > 1 { Some(path) } else { None }
}
