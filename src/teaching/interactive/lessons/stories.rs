//! Three problems in their own terms. The learner gives the bounds, and the answer is read back.

use super::{Challenge, Chapter, END, Side, Stop, Story, rows};
use crate::network::{Amount, Network};
use crate::solver::{Algorithm, Goal};
use crate::teaching::wording::route;

pub const PATROLS: Chapter = Chapter {
    title: "Patrols on a mountain",
    goal: Goal::Minimum,
    network: || {
        rows(
            "top ridge 1 inf; top hut 1 inf; ridge hut 1 inf; ridge lake 1 inf; hut lake 1 inf; hut base 1 inf; lake base 1 inf",
        )
    },
    story: Some(Story {
        outcome: |value| {
            value.map_or_else(
                || "Then no plan would work at all.".to_owned(),
                |value| format!("The least flow would then be {value}."),
            )
        },
        read_back: |network, flow| walks("Patrol", network, flow),
    }),
    stops: &[
        Stop {
            title: "Closing the slopes",
            text: "Each evening, patrols ski from the top to the base, and between them they must check every slope. An arc is a slope, and its flow is \
                   the number of patrols that take it.",
            ask: "What is a slope's lower bound?",
            challenge: Challenge::Bound {
                arcs: &[0, 1, 2, 3, 4, 5, 6],
                side: Side::Lower,
                too_high: "That would send patrols down slopes that have been checked already.",
            },
            nudge: "That would let a slope go unchecked, with somebody lying hurt on it.",
            praise: "Yes: at least one patrol on each.",
            steps: [0, 0],
            algorithm: Algorithm::HighestLabel,
        },
        Stop {
            title: "Room on a slope",
            text: "To reach its own slope, a patrol may have to follow another down the same one.",
            ask: "What is a slope's capacity? Type a number, or “no limit”.",
            challenge: Challenge::Bound { arcs: &[0, 1, 2, 3, 4, 5, 6], side: Side::Capacity, too_high: "" },
            nudge: "That would turn patrols away from a slope for no reason.",
            praise: "Yes. Nothing in the story limits it.",
            steps: [0, 0],
            algorithm: Algorithm::HighestLabel,
        },
        Stop {
            title: "The fewest patrols",
            text: "The value of a flow is the number of patrols.",
            ask: "How few will do?",
            challenge: Challenge::Predict(3),
            nudge: "Look for as many slopes as you can, no two of which one patrol could both take.",
            praise: "Yes. No patrol can take two of the three marked slopes, and three patrols are enough:",
            steps: [0, END],
            algorithm: Algorithm::HighestLabel,
        },
    ],
};

pub const TEST_RUNS: Chapter = Chapter {
    title: "Testing every branch",
    goal: Goal::Minimum,
    network: || {
        rows(
            "valid? done 1 inf; valid? club? 1 inf; club? −10% 1 inf; club? big? 1 inf; −10% big? 0 inf; big? gift 1 inf; big? done 1 inf; gift done 0 inf",
        )
    },
    story: Some(Story {
        outcome: |value| format!("The fewest runs would then be {}.", value.unwrap_or(Amount::ZERO)),
        read_back: |network, flow| walks("Run", network, flow),
    }),
    stops: &[
        Stop {
            title: "A shop's program",
            text: "It refuses an order that is not valid, takes 10% off for a club member, and adds a gift to a big order. A test run is a path \
                   through it, and both ways out of each question must be tried.",
            ask: "What is the lower bound of an arc that leaves a question?",
            challenge: Challenge::Bound {
                arcs: &[0, 1, 2, 3, 5, 6],
                side: Side::Lower,
                too_high: "That would test each branch again and again.",
            },
            nudge: "That would let a branch go untested, with whatever bug is in it.",
            praise: "Yes. The other two arcs need no bound, since nothing is decided there.",
            steps: [0, 0],
            algorithm: Algorithm::HighestLabel,
        },
        Stop {
            title: "The fewest runs",
            text: "There are five different paths through the program.",
            ask: "How few runs try every branch?",
            challenge: Challenge::Predict(3),
            nudge: "One run can try a branch of each question that it meets.",
            praise: "Yes. No run can take two of the three marked branches, and three runs are enough:",
            steps: [0, END],
            algorithm: Algorithm::HighestLabel,
        },
    ],
};

pub const ROUNDING: Chapter = Chapter {
    title: "Rounding a table",
    goal: Goal::Feasible,
    network: || {
        let mut network = rows(
            "s Mon 5 6; s Tue 4 5; Mon tea 1 2; Mon milk 2 3; Mon jam 1 2; Tue tea 2 3; Tue milk 0 1; Tue jam 1 2; tea t 4 5; milk t 3 3; jam t 3 3",
        );
        // The days in one column, and the goods in the next.
        let places = [(0, 150), (190, 60), (190, 240), (530, 0), (530, 150), (530, 300), (740, 150)];
        network
            .nodes
            .iter_mut()
            .zip(places)
            .for_each(|(node, (x, y))| node.at = Some((f64::from(x), f64::from(y)).into()));
        network
    },
    story: Some(Story {
        outcome: |value| {
            if value.is_some() {
                "A flow would exist, but need not be a rounding."
            } else {
                "Then no flow would be feasible."
            }
            .to_owned()
        },
        read_back: |_, flow| {
            let row = |day: usize| {
                format!("⟦{} + {} + {} = {}⟧", flow[2 + 3 * day], flow[3 + 3 * day], flow[4 + 3 * day], flow[day])
            };
            format!(
                "⟨Mon⟩: {}\n⟨Tue⟩: {}\nThe goods add up to {}, {} and {}.",
                row(0),
                row(1),
                flow[8],
                flow[9],
                flow[10]
            )
        },
    }),
    stops: &[
        Stop {
            title: "Sums that must hold",
            text: "A café sold these kilos of tea, milk and jam.\n⟨Mon⟩: ⟦1.4 + 2.4 + 1.4 = 5.2⟧\n⟨Tue⟩: ⟦2.7 + 0.6 + 1.6 = 4.9⟧\nEvery number is to be \
                   rounded up or down, so that all sums still hold. Each number is an arc.",
            ask: "What is the lower bound for Monday's 1.4 kilos of tea?",
            challenge: Challenge::Bound {
                arcs: &[2],
                side: Side::Lower,
                too_high: "That would forbid rounding 1.4 down.",
            },
            nudge: "That would allow less than 1.4 rounded down.",
            praise: "Yes: 1.4 rounded down.",
            steps: [0, 0],
            algorithm: Algorithm::HighestLabel,
        },
        Stop {
            title: "Up or down",
            text: "Rounding to the nearest would give Monday ⟦1 + 2 + 1 = 4⟧, which is no rounding of 5.2. Some number has to go the other way.",
            ask: "What is the capacity for Monday's 1.4 kilos of tea?",
            challenge: Challenge::Bound {
                arcs: &[2],
                side: Side::Capacity,
                too_high: "That would allow more than 1.4 rounded up.",
            },
            nudge: "That would forbid rounding 1.4 up.",
            praise: "Yes. The other numbers and the sums get their bounds in the same way.",
            steps: [0, 0],
            algorithm: Algorithm::HighestLabel,
        },
        Stop {
            title: "Any flow will do",
            text: "Flow is conserved at a day's node exactly when that day's sum holds, and likewise for each of the goods.",
            ask: "Which flow gives a rounding?",
            challenge: Challenge::Choose(&["Only a minimum flow", "Any feasible flow in whole numbers"], 1),
            nudge: "Nothing in the story asks for a small total.",
            praise: "Yes, and with whole bounds the algorithms find whole flows:",
            steps: [0, END],
            algorithm: Algorithm::HighestLabel,
        },
    ],
};

/// A whole flow with no cycle, as one numbered path for each unit.
fn walks(name: &str, network: &Network, flow: &[Amount]) -> String {
    let mut left: Vec<i64> = flow.iter().map(|flow| flow.to_i64().unwrap_or(0)).collect();
    let mut walk = || {
        let onward = |&node: &_| {
            let (arc, left) = network.arcs.iter().zip(&mut left).find(|(arc, left)| arc.from == node && **left > 0)?;
            *left -= 1;
            Some(arc.to)
        };
        Some(std::iter::successors(network.source, onward).collect::<Vec<_>>()).filter(|stops| stops.len() > 1)
    };
    let lines = (1..).map_while(|number| Some(format!("{name} {number}: {}", route(network, &walk()?))));
    lines.collect::<Vec<_>>().join("\n")
}
