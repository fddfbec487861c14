//! The exercises of a version 2 assignment. They honour the choice of start, can be plain, and have more shapes.

use super::difficulty::Difficulty;
use super::flow_without_bounds::{ArcBounds, FlowWithoutBounds};
use super::homework;
use super::random::SeededRandom;
use super::template::NetworkTemplate;
use crate::network::{Amount, Network, NodeId};
use crate::solver::{Algorithm, Event, Goal, Labels, Options, Start, trace_for};

/// A shape may have few networks of the kind that is wanted. After this many have been refused, the next is tried.
const TRIES_FOR_A_SHAPE: u64 = 400;
/// A seed chooses among this many shapes. Once all have been tried, the bounds on the length are widened by one move.
const SHAPES: u64 = 5;
/// From zero labels, even a run that starts at the answer makes moves on most networks, and on all of some shapes.
/// After this many widenings, it is enough that the run would make none from exact labels.
const WIDENINGS_BEFORE_EXACT_LABELS: u64 = 5;

const LEAST_PLAIN_CAPACITY: i64 = 2;
const MOST_PLAIN_CAPACITY: i64 = 12;

/// Of every this many plain exercises for Ford-Fulkerson, one is not made to use a backward arc.
const ONE_WITHOUT_BACKWARD_ARC_IN: u64 = 4;

/// Five nodes, with two on the upper way from s to t and one on the lower.
const TWO_ABOVE: &[(f64, f64)] = &[(0.0, 130.0), (160.0, 0.0), (360.0, 0.0), (260.0, 240.0), (520.0, 130.0)];
/// Five nodes, with one on the upper way from s to t and two on the lower.
const TWO_BELOW: &[(f64, f64)] = &[(0.0, 110.0), (260.0, 0.0), (160.0, 240.0), (360.0, 240.0), (520.0, 110.0)];

/// Gives the same network on every machine and in every release. It is chosen for the length of a run under `options`,
/// but holds the flow that it was built with. A plain network has capacities only, and its flow is zero.
pub fn varied_homework(seed: u64, difficulty: Difficulty, options: Options, is_plain: bool) -> Network {
    // A start that leaves no moves cannot choose between networks, so they are chosen by their own flows.
    let measured = if starts_at_the_answer(options) { Options { start: None, ..options } } else { options };
    let wanted = homework::wanted_moves(difficulty, options);
    let wants_backward_arc =
        options.algorithm == Algorithm::FordFulkerson && !seed.is_multiple_of(ONE_WITHOUT_BACKWARD_ARC_IN);
    let mut random = SeededRandom::new(seed);
    let mut tries = 0;
    loop {
        let shapes_tried = tries / TRIES_FOR_A_SHAPE;
        let widening = shapes_tried / SHAPES;
        tries += 1;
        let template = template(seed.wrapping_add(shapes_tried), difficulty);
        let drawn = if is_plain {
            Some(plain_network(&template, &mut random))
        } else {
            homework::network_around_a_cut(&template, options.goal, &mut random)
        };
        let Some(mut network) = drawn else { continue };

        let allowed = wanted.start().saturating_sub(widening).max(1)..=wanted.end() + widening;
        if !allowed.contains(&homework::move_count(&network, measured)) {
            continue;
        }
        // The whole class must be in the same position, so that one warning to the lecturer holds for all.
        let at_start = if widening < WIDENINGS_BEFORE_EXACT_LABELS { options } else { options.labels(Labels::Exact) };
        if starts_at_the_answer(options) && homework::move_count(&network, at_start) > 0 {
            continue;
        }
        let is_worth_doing = if is_plain {
            has_its_cuts_inside(&network) && (!wants_backward_arc || uses_a_backward_arc(&network, measured))
        } else {
            homework::is_worth_doing(&network, options.goal)
        };
        if is_worth_doing {
            template.name_and_place_nodes(&mut network);
            return network;
        }
    }
}

/// Says whether the start that `options` choose is the answer. On networks as small as these, the flow that
/// phase 1 ends with is nearly always a minimum.
fn starts_at_the_answer(options: Options) -> bool {
    matches!(
        (options.goal, options.start),
        (Goal::Minimum, Some(Start::Feasible | Start::PhaseOne)) | (Goal::Maximum, Some(Start::Maximum))
    )
}

fn template(seed: u64, difficulty: Difficulty) -> NetworkTemplate {
    let five_nodes = |positions, arcs| NetworkTemplate { positions, arcs, optional_arcs: &[] };
    match (difficulty, seed % SHAPES) {
        (Difficulty::Easy, 0) => five_nodes(TWO_ABOVE, &[(0, 1), (0, 3), (1, 3), (1, 2), (2, 4), (3, 4)]),
        (Difficulty::Easy, 1) => five_nodes(TWO_ABOVE, &[(0, 1), (0, 3), (1, 2), (2, 3), (2, 4), (3, 4)]),
        (Difficulty::Easy, 2) => five_nodes(TWO_BELOW, &[(0, 1), (0, 2), (1, 2), (1, 4), (2, 3), (3, 4)]),
        (Difficulty::Easy, 3) => five_nodes(TWO_BELOW, &[(0, 1), (0, 2), (1, 3), (1, 4), (2, 3), (3, 4)]),
        _ => homework::template(seed, difficulty),
    }
}

fn plain_network(template: &NetworkTemplate, random: &mut SeededRandom) -> Network {
    let zero_flow = FlowWithoutBounds::zero(template.node_count(), &template.choose_arcs(random));
    zero_flow
        .with_bounds(|_| ArcBounds { lower: 0, capacity: random.between(LEAST_PLAIN_CAPACITY, MOST_PLAIN_CAPACITY) })
}

/// Says whether the maximum fills neither the arcs out of the source nor those into the sink.
fn has_its_cuts_inside(network: &Network) -> bool {
    let Some(solution) = homework::solution_for(network, Goal::Maximum) else { return false };
    let has_room_at = |end: Option<NodeId>| {
        let mut arcs = network.arcs.iter().zip(&solution.flow);
        arcs.any(|(arc, &flow)| (Some(arc.from) == end || Some(arc.to) == end) && arc.capacity != Some(flow))
    };
    solution.value > Amount::ZERO && has_room_at(network.first_source()) && has_room_at(network.first_sink())
}

/// Says whether the solver's own run sends flow back along an arc. Every arc leads to a later node.
fn uses_a_backward_arc(network: &Network, options: Options) -> bool {
    let Ok(mut events) = trace_for(network, Goal::Maximum, options) else { return false };
    events.any(|event| match event {
        Event::Augment { path, .. } => !path.iter().map(|name| network.find(name)).is_sorted(),
        _ => false,
    })
}
