//! The lesson on explaining an answer accepts just what is right, as found by trying every set and by solving again.

use super::at;
use crate::network::{Amount, ArcId, Item, Network, NodeId};
use crate::solver::page_support::FlowFacts;
use crate::solver::{Goal, Options, solve_for};
use crate::teaching::interactive::lessons::chapter::END;
use crate::teaching::interactive::lessons::{LessonAnswer, LessonId, LessonState};

const MINIMUM: i64 = 7;

fn section(place: usize) -> LessonState {
    LessonState::at(LessonId::ExplainingTheAnswer, place)
}

fn network() -> Network {
    section(0).network()
}

/// The reply of the section at `place`, which is `Ok` for a right `answer`.
fn reply(place: usize, answer: LessonAnswer) -> Result<String, String> {
    let mut lesson = section(place);
    lesson.answer(answer);
    lesson.verdict(&[]).unwrap().map(|reply| reply.to_string()).map_err(|reply| reply.to_string())
}

#[track_caller]
fn check_arcs(place: usize, is_right: impl Fn(ArcId) -> bool) {
    for arc in network().arc_ids() {
        assert_eq!(reply(place, LessonAnswer::Picked(Item::Arc(arc))).is_ok(), is_right(arc), "{arc:?}");
    }
}

/// What the cut with this source's `side` proves.
fn proved_by(side: &[NodeId]) -> i64 {
    let mut sum = 0;
    for arc in &network().arcs {
        match (side.contains(&arc.from), side.contains(&arc.to)) {
            (true, false) => sum += arc.lower.to_i64().unwrap(),
            (false, true) => sum -= arc.capacity.unwrap().to_i64().unwrap(),
            _ => {}
        }
    }
    sum
}

/// The optimal cuts, from the smallest to the largest.
fn optimal_cuts() -> Vec<Vec<NodeId>> {
    let network = network();
    let side = |bits: usize| -> Vec<NodeId> { network.node_ids().filter(|node| bits >> node.0 & 1 == 1).collect() };
    let is_cut = |side: &Vec<NodeId>| {
        side.contains(&network.first_source().unwrap()) && !side.contains(&network.first_sink().unwrap())
    };
    (0..1 << network.nodes.len()).map(side).filter(|side| is_cut(side) && proved_by(side) == MINIMUM).collect()
}

fn minimum_with(arc: ArcId, lower: i64, capacity: Option<i64>) -> Option<i64> {
    let mut network = network();
    network.arcs[arc].lower = Amount::whole(lower);
    network.arcs[arc].capacity = capacity.map(Amount::whole);
    solve_for(&network, Goal::Minimum, Options::default()).unwrap().value()?.to_i64()
}

#[test]
fn any_arc_that_two_routes_of_the_run_share_is_right() {
    let end = at(section(0), END);
    let facts = FlowFacts::of(&network(), Goal::Minimum, &end.setup.problem.drawn_amounts(&end.ledger.flow)).unwrap();
    check_arcs(0, |arc| facts.strands().filter(|route| route.arcs.contains(&arc)).count() == 2);
}

#[test]
fn the_node_to_add_gives_another_optimal_cut_and_a_wrong_one_is_told_its_sum() {
    let cuts = optimal_cuts();
    assert_eq!(cuts.len(), 3);
    let with = |node: NodeId| [cuts[0].as_slice(), &[node]].concat();
    for node in network().node_ids() {
        let is_right = !cuts[0].contains(&node) && proved_by(&with(node)) == MINIMUM;
        assert_eq!(reply(1, LessonAnswer::Picked(Item::Node(node))).is_ok(), is_right);
    }
    let wrong = network().find("b").unwrap();
    let reason = reply(1, LessonAnswer::Picked(Item::Node(wrong))).unwrap_err();
    assert!(reason.replace('\u{a0}', " ").ends_with(&format!("= {}.", proved_by(&with(wrong)))), "{reason}");
}

#[test]
fn the_arc_to_select_crosses_every_optimal_cut() {
    let arcs = network().arcs;
    check_arcs(2, |arc| {
        optimal_cuts().iter().all(|side| side.contains(&arcs[arc].from) != side.contains(&arcs[arc].to))
    });
}

#[test]
fn any_arc_that_carries_several_amounts_in_minimum_flows_is_right() {
    check_arcs(4, |id| {
        let arc = &network().arcs[id];
        let amounts = arc.lower.to_i64().unwrap()..=arc.capacity.unwrap().to_i64().unwrap();
        amounts.filter(|&amount| minimum_with(id, amount, Some(amount)) == Some(MINIMUM)).count() > 1
    });
}

#[test]
fn any_bound_that_gives_the_least_minimum_or_no_flow_is_right() {
    let arc = section(5).dragged_arc().unwrap();
    for lower in 0..=network().arcs[arc].capacity.unwrap().to_i64().unwrap() {
        let answer = LessonAnswer::Dragged(Amount::whole(lower));
        let minimum = minimum_with(arc, lower, None);
        assert_eq!(reply(5, answer).is_ok(), minimum == minimum_with(arc, 0, None));
        assert_eq!(reply(6, answer).is_ok(), minimum.is_none());
    }
}
