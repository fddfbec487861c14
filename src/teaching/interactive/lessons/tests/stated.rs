//! The lessons on problems as stated show the constructions that they speak of, and their claims hold by brute force.

use std::rc::Rc;

use super::numbers::numbers_of;
use super::sections;
use crate::network::{Amount, ArcId, Item, Network, NodeId};
use crate::solver::stated::construction::Construction;
use crate::solver::{Options, Step, solve_for};
use crate::teaching::Snapshot;
use crate::teaching::constructions::{FoldedAnswer, PosedProblem};
use crate::teaching::interactive::lessons::LessonId::{self, Flour, Matching, Rafts};
use crate::teaching::interactive::lessons::{Challenge, LessonAnswer, LessonState};
use crate::teaching::test_support::{assert_says, run};

fn posed_run(lesson: LessonState) -> (PosedProblem, Vec<Snapshot>) {
    let posed = PosedProblem::of(&Rc::new(lesson.network()));
    let snapshots = run(&posed.plain, posed.run_options(lesson.options()));
    (posed, snapshots)
}

fn folded(id: LessonId, place: usize) -> FoldedAnswer {
    let (posed, snapshots) = posed_run(LessonState::at(id, place));
    FoldedAnswer::of_run(&posed, snapshots.last().unwrap())
}

/// Names what a `step` of a section shows.
fn shown_at(lesson: LessonState, step: usize) -> String {
    let (posed, snapshots) = posed_run(lesson);
    if step <= posed.last_stage() {
        let name = match posed.made_in(step) {
            [] => "stated",
            [Construction::Require(_), ..] => "bounds",
            [Construction::TwoArcs(_), ..] => "arcs",
            [Construction::Split(_), ..] => "split",
            [Construction::CommonSource, ..] => "source",
            [Construction::CommonSink, ..] => "sink",
        };
        return name.to_owned();
    }
    let Some(snapshot) = snapshots.get(step - posed.last_stage() - 1) else { return "answer".to_owned() };
    match &snapshot.step {
        _ if snapshot.run.is_over() => "end".to_owned(),
        Some(Step::Path(path)) => names(&posed.plain, &snapshot.path_nodes(path)).join("-"),
        _ => format!("{} of {}", snapshot.position, snapshots.len() - 1),
    }
}

fn names<'a>(network: &'a Network, nodes: &[NodeId]) -> Vec<&'a str> {
    nodes.iter().map(|&node| network.name(node)).collect()
}

fn named(network: &Network, name: &str) -> NodeId {
    network.node_ids().find(|&node| network.name(node) == name).unwrap()
}

fn whole(amounts: &[Amount]) -> Vec<i64> {
    amounts.iter().map(|amount| amount.to_i64().unwrap()).collect()
}

fn subsets<T: Copy>(all: &[T]) -> impl Iterator<Item = Vec<T>> {
    (0..1_u32 << all.len()).map(|set| (0..all.len()).filter(|place| set >> place & 1 == 1).map(|at| all[at]).collect())
}

/// Checks that a section accepts just the nodes of which something `holds`.
#[track_caller]
fn assert_accepts(id: LessonId, place: usize, holds: impl Fn(NodeId) -> bool) {
    let mut lesson = LessonState::at(id, place);
    let network = lesson.network();
    let exits = PosedProblem::of(&Rc::new(network.clone())).folding.exits();
    for node in network.node_ids() {
        let halves = if id == Rafts { vec![node, exits[node]] } else { vec![node] };
        for half in halves {
            lesson.answer(LessonAnswer::Picked(Item::Node(half)));
            assert_eq!(lesson.is_answered(), holds(node), "{}", network.name(node));
        }
    }
}

#[track_caller]
fn assert_numbers(id: LessonId, expected: [&[i64]; 7]) {
    assert_eq!(sections(id).map(numbers_of).collect::<Vec<_>>(), expected);
}

#[test]
fn each_answer_brings_the_step_that_its_reply_speaks_of() {
    let script = |id| {
        let moves = sections(id).map(|lesson| {
            let section = lesson.section();
            [section.step_before, section.step_after].map(|step| shown_at(lesson, step)).join(">")
        });
        moves.collect::<Vec<_>>().join(" ")
    };
    let lengths = [Rafts, Flour, Matching].map(|id| posed_run(LessonState::at(id, 0)).1.len());
    assert_eq!(
        [Rafts, Flour, Matching].map(script),
        [
            "stated>stated stated>bounds bounds>split split>source sink>end end>answer stated>answer",
            "stated>stated stated>arcs arcs>split split>source sink>end end>answer stated>answer",
            "stated>stated stated>source source>sink s-Ann-cook-t>s-Bo-cook-Ann-shop-t s-Bo-cook-Ann-shop-t>end \
             end>answer answer>answer",
        ],
        "the runs have {lengths:?} snapshots"
    );
}

/// Every route, as the nodes and the arcs that it passes.
fn all_routes(network: &Network) -> Vec<Vec<Item>> {
    let mut routes: Vec<Vec<Item>> = network.node_ids().map(|node| vec![Item::Node(node)]).collect();
    let mut place = 0;
    while let Some(route) = routes.get(place).cloned() {
        for arc in network.arc_ids().filter(|&arc| route.last() == Some(&Item::Node(network.arcs[arc].from))) {
            routes.push([&route[..], &[Item::Arc(arc), Item::Node(network.arcs[arc].to)]].concat());
        }
        place += 1;
    }
    routes
}

fn fewest_routes(routes: &[Vec<Item>], to_pass: &[Item]) -> i64 {
    let Some(first) = to_pass.first() else { return 0 };
    let with_route = |route: &Vec<Item>| {
        let missed: Vec<Item> = to_pass.iter().copied().filter(|item| !route.contains(item)).collect();
        1 + fewest_routes(routes, &missed)
    };
    routes.iter().filter(|route| route.contains(first)).map(with_route).min().unwrap()
}

#[test]
fn the_rafts_are_as_few_as_any_choice_of_routes_allows() {
    let network = LessonState::at(Rafts, 0).network();
    let routes = all_routes(&network);
    let villages: Vec<Item> = network.node_ids().map(Item::Node).collect();
    let stretches: Vec<Item> = network.arc_ids().map(Item::Arc).collect();
    let longest = routes.iter().max_by_key(|route| route.len()).unwrap();
    let missed: Vec<Item> = villages.iter().copied().filter(|village| !longest.contains(village)).collect();
    let greedy = 1 + fewest_routes(&routes, &missed);
    let fewest = [fewest_routes(&routes, &villages), fewest_routes(&routes, &stretches)];
    assert_eq!(greedy, fewest[0] + 1);
    assert_numbers(Rafts, [&[greedy], &[1], &[], &[], &[fewest[0]], &[], &[fewest[1]]]);

    let share_a_route = |one, other| routes.iter().any(|route| route.contains(&one) && route.contains(&other));
    assert_accepts(Rafts, 3, |node| network.arcs.iter().all(|arc| arc.to != node));
    assert_accepts(Rafts, 5, |node| !share_a_route(Item::Node(node), Item::Node(named(&network, "Fir"))));
    for (place, expected_flow, size) in [(5, [1, 1, 1, 1, 0], fewest[0]), (6, [2, 1, 1, 2, 1], fewest[1])] {
        let FoldedAnswer::Covered { flow, antichain, .. } = folded(Rafts, place) else { panic!("no cover") };
        assert_eq!(whole(&flow), expected_flow);
        assert_eq!([antichain.len() as i64, fewest_routes(&routes, &antichain)], [size, size]);
    }
}

#[test]
fn the_flour_is_shipped_as_the_lesson_says_until_the_depot_fails() {
    let network = LessonState::at(Flour, 0).network();
    let supplies: Vec<Amount> = network.nodes.iter().map(|node| node.terms.supply.magnitude()).collect();
    let [hill, dale, _, town, port] = whole(&supplies)[..] else { panic!("not five nodes") };
    let capacity = |arc: usize| network.arcs[arc].capacity.unwrap().to_i64().unwrap();
    let limit = |place| LessonState::at(Flour, place).network().nodes[2].terms.capacity.unwrap().to_i64().unwrap();
    let delivered = |place| posed_run(LessonState::at(Flour, place)).1.last().unwrap().state().value();
    let FoldedAnswer::Feasible(flow) = folded(Flour, 5) else { panic!("no plan") };
    let flow = whole(&flow);
    assert_numbers(
        Flour,
        [
            &[hill, dale, town, port, limit(0), flow[1], hill, capacity(0), flow[1]],
            &[capacity(4), capacity(4)],
            &[limit(2)],
            &[hill],
            &[delivered(4), town, port, town + port],
            &[flow[0], town, flow[4], flow[3], port],
            &[limit(6), delivered(6), hill, dale, hill + dale, capacity(0), limit(6), delivered(6)],
        ],
    );
    assert_accepts(Flour, 2, |node| network.nodes[node].terms.is_bounded());

    let FoldedAnswer::Infeasible(witness) = folded(Flour, 6) else { panic!("no witness") };
    // The mills and the bakeries have the same border, so either side is a witness.
    let side = if witness.lacks_flow { vec!["town", "port"] } else { vec!["hill", "dale", "depot"] };
    assert_eq!(names(&network, &witness.set.inside), side);
    assert_eq!(names(&network, &witness.set.through), ["depot"]);
    for road in 0..network.arcs.len() {
        let lesson = LessonState::at(Flour, 6);
        let mut widened = lesson.network();
        widened.arcs[road].capacity = Some(Amount::whole(99));
        let answer = solve_for(&widened, lesson.options().goal, Options::default()).unwrap();
        assert_eq!(answer.solution().is_some(), road == 0);
    }
}

#[test]
fn the_matching_is_as_large_as_any_and_its_cut_is_halls_set() {
    let network = LessonState::at(Matching, 0).network();
    let node = |name| named(&network, name);
    let ends = |arc: ArcId| [network.arcs[arc].from, network.arcs[arc].to];
    let arcs: Vec<ArcId> = network.arc_ids().collect();
    let is_matching = |pairs: &Vec<ArcId>| {
        network.node_ids().all(|node| pairs.iter().filter(|&&arc| ends(arc).contains(&node)).count() <= 1)
    };
    let most = subsets(&arcs).filter(is_matching).map(|pairs| pairs.len() as i64).max().unwrap();
    let can_do = |person, job| arcs.iter().any(|&arc| ends(arc) == [person, job]);
    let crowd = ["Bo", "Cy", "Di"].map(node);
    let their_jobs = network.node_ids().filter(|&job| crowd.iter().any(|&person| can_do(person, job))).count() as i64;
    assert_numbers(Matching, [&[], &[1], &[1], &[], &[2, most], &[crowd.len() as i64, their_jobs], &[most]]);

    let can_only_cook = |person| network.node_ids().all(|job| can_do(person, job) == (job == node("cook")));
    assert_accepts(Matching, 0, can_only_cook);
    assert_accepts(Matching, 3, |job| job != node("cook") && can_do(node("Ann"), job));
    let touch_all = |nodes: [NodeId; 3]| arcs.iter().all(|&arc| nodes.iter().any(|node| ends(arc).contains(node)));
    assert_accepts(Matching, 6, |third| touch_all([node("cook"), node("wash"), third]));

    let FoldedAnswer::Optimum { flow, cut, .. } = folded(Matching, 6) else { panic!("no maximum") };
    assert_eq!(whole(&flow), [0, 1, 0, 1, 0, 1, 0]);
    assert_eq!(names(&network, &cut.unwrap().inside), ["Bo", "Cy", "Di", "cook", "wash"]);
}

#[test]
fn a_likely_wrong_number_gets_a_reason_of_its_own() {
    let mut lesson = LessonState::at(Rafts, 4);
    assert_eq!(lesson.section().challenge, Challenge::Predict(2));
    for (typed, reason) in [("3", "without the canal"), ("1", "misses two"), ("7", "fewest paths")] {
        lesson.answer(LessonAnswer::typed(typed));
        assert_says(&lesson.verdict(&[]).unwrap().unwrap_err().to_string(), &[reason]);
    }
}
