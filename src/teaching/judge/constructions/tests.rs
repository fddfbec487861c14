//! The judge against what the problem itself states, in random orders.

use std::rc::Rc;

use oorandom::Rand32;
use proptest::prelude::*;

use super::answer::{Allowance, Arrangement, ConstructionAnswer};
use super::fault::ConstructionFault;
use super::judge::ConstructionJudge;
use super::question::{CommonEnd, ConstructionQuestion};
use crate::network::{Amount, ArcId, Cover, Network, NetworkBuilder, NodeId};
use crate::solver::stated::construction::Construction;
use crate::testing::stated::problem_with_constructions;

/// The nodes that need an arc of `end`, read from the problem as stated.
fn nodes_to_join(stated: &Network, end: CommonEnd) -> Vec<NodeId> {
    let needs_arc = |&node: &NodeId| match stated.cover {
        Some(_) => stated.arcs.iter().all(|arc| end.pick(arc.to, arc.from) != node),
        None => {
            let terms = stated.nodes[node].terms;
            end.pick(stated.is_source(node) || terms.has_supply(), stated.is_sink(node) || terms.has_demand())
        }
    };
    stated.node_ids().filter(needs_arc).collect()
}

/// The answer to a question about the construction in hand, read from the problem as stated.
fn expected(stated: &Network, question: ConstructionQuestion) -> ConstructionAnswer {
    use ConstructionAnswer::{Arranged, Bounds, Nodes};
    use ConstructionQuestion as Asked;
    let bounds = |lower, capacity| Bounds(Allowance { lower, capacity });
    let of_node = |node: NodeId| bounds(stated.nodes[node].terms.lower, stated.nodes[node].terms.capacity);
    match (question, stated.cover) {
        (Asked::Required(_), Some(Cover::Nodes)) => Arranged(Arrangement::OnNodes),
        (Asked::Required(_), _) => Arranged(Arrangement::OnArcs),
        (Asked::RequiredBounds(_), _) | (Asked::ThroughBounds(_), Some(_)) => bounds(Amount::whole(1), None),
        (Asked::Replacement(_), _) => Arranged(Arrangement::BothWays),
        (Asked::EdgeBounds(edge), _) => bounds(Amount::ZERO, stated.arcs[edge].capacity),
        (Asked::Halves(_), _) => Arranged(Arrangement::EnterFirst),
        (Asked::ThroughBounds(node), None) => of_node(node),
        (Asked::Joined(end), _) => Nodes(nodes_to_join(stated, end)),
        (Asked::EndBounds(..), Some(_)) => bounds(Amount::ZERO, None),
        (Asked::EndBounds(_, node), None) if stated.is_terminal(node) => of_node(node),
        (Asked::EndBounds(_, node), None) => {
            let amount = stated.nodes[node].terms.supply.magnitude();
            let has_terminal = stated.node_ids().any(|node| stated.is_terminal(node));
            bounds(if has_terminal { amount } else { Amount::ZERO }, Some(amount))
        }
        (Asked::Next, _) => unreachable!("the learner chooses what is next"),
    }
}

fn played_in_random_order(stated: &Rc<Network>, seed: u64) -> ConstructionJudge {
    let mut random = Rand32::new(seed);
    let mut judge = ConstructionJudge::new(stated);
    while let Some(question) = judge.question() {
        let answer = match (question, judge.open[0]) {
            (ConstructionQuestion::Next, first @ Construction::Require(_)) => ConstructionAnswer::Pick(first),
            (ConstructionQuestion::Next, _) => {
                ConstructionAnswer::Pick(judge.open[random.rand_range(0..judge.open.len() as u32) as usize])
            }
            _ => expected(stated, question),
        };
        assert_eq!(judge.take(&answer), Ok(()), "{question:?}");
    }
    judge
}

proptest! {
    #![proptest_config(crate::testing::seeded(200))]

    #[test]
    fn every_order_makes_all_the_constructions_with_as_many_answers(stated in problem_with_constructions(), seed: u64) {
        let stated = Rc::new(stated);
        let judge = played_in_random_order(&stated, seed);
        let (made, all) = (judge.stages.concat(), Construction::all_for(&stated));
        prop_assert!(made.len() == all.len() && all.iter().all(|each| made.contains(each)));
        prop_assert_eq!(judge.answers.len(), ConstructionJudge::new(&stated).completed().answers.len());
    }

    #[test]
    fn written_answers_are_taken_again(stated in problem_with_constructions(), seed: u64) {
        let stated = Rc::new(stated);
        let played = played_in_random_order(&stated, seed);
        let mut marker = ConstructionJudge::new(&stated);
        for written in &played.answers {
            prop_assert_eq!(marker.take_written(written), Ok(()));
        }
        prop_assert_eq!(marker.take_written(&played.answers[0]), Err(ConstructionFault::NotAsked));
        prop_assert_eq!(marker.stages, played.stages);
    }
}

fn chain(cover: Option<Cover>) -> ConstructionJudge {
    let arcs = NetworkBuilder::new("s", "t").arc("s", "a", 0, 5).arc("a", "b", 0, 5).arc("b", "t", 0, 5);
    let mut stated = arcs.node_bounds("a", 0, 2).build();
    stated.set_cover(cover);
    ConstructionJudge::new(&Rc::new(stated))
}

#[test]
fn what_the_algorithms_can_take_is_not_to_be_picked() {
    let mut judge = chain(None);
    let free_node = Construction::Split(judge.stated.find("b").unwrap());
    for picked in [free_node, Construction::TwoArcs(ArcId::new(0)), Construction::CommonSource] {
        assert_eq!(judge.take(&ConstructionAnswer::Pick(picked)), Err(ConstructionFault::NotNeeded(picked)));
    }
    assert_eq!(judge.answers, []);
}

#[test]
fn a_cover_is_put_as_a_flow_first_and_only_two_of_its_nodes_are_split_by_hand() {
    let mut judge = chain(Some(Cover::Nodes));
    let too_early = judge.take(&ConstructionAnswer::Pick(Construction::CommonSink));
    assert_eq!(too_early, Err(ConstructionFault::CoverComesFirst));
    let judge = judge.completed();
    assert_eq!(judge.stages.iter().map(Vec::len).collect::<Vec<_>>(), [1, 1, 1, 2, 1, 1]);
    assert_eq!(judge.answers.iter().filter(|written| written.answer == "split").count(), 2);
}
