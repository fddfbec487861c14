//! The stages and the folded answer, against the solver's own answers to seeded problems.

use std::rc::Rc;

use proptest::prelude::*;
use strum::VariantArray;

use super::sentences::{answer, stages};
use super::{FoldedAnswer, PosedProblem, Stage};
use crate::network::{Cover, Network, NetworkBuilder};
use crate::picture::layout::tidy;
use crate::picture::{Diagram, DiagramStyle, DrawOptions, StepView};
use crate::solver::{Goal, Options, Outcome, explain};
use crate::teaching::{Explanation, StartCache};
use crate::testing::stated::stated_problem;

fn posed(mut stated: Network) -> PosedProblem {
    tidy(&mut stated);
    PosedProblem::of(&Rc::new(stated))
}

fn folded_answer(posed: &PosedProblem, goal: Goal) -> FoldedAnswer {
    let options = posed.run_options(Options::default().turned_to(goal));
    match StartCache::found(&posed.plain, options).snapshot(options) {
        Ok(mut snapshot) => {
            while snapshot.advance() {}
            FoldedAnswer::of_run(posed, &snapshot)
        }
        Err(obstacle) => FoldedAnswer::of_obstacle(posed, &obstacle).unwrap(),
    }
}

fn draw(network: &Rc<Network>, step_view: StepView) {
    let diagram = Diagram::default().next(Rc::clone(network), step_view, DiagramStyle::default());
    assert!(diagram.scene(&DrawOptions::default()).bounds.is_finite());
}

fn named_nodes(explanation: &Explanation) -> Vec<String> {
    let spans = [&explanation.title, &explanation.text, &explanation.consequence].map(|prose| prose.spans()).concat();
    spans.iter().flat_map(|span| span.nodes.iter().map(|range| span.text[range.clone()].to_owned())).collect()
}

proptest! {
    #![proptest_config(crate::testing::seeded(60))]

    #[test]
    fn every_stage_is_drawn_with_its_nodes_apart_and_the_last_is_plain(stated in stated_problem(5, 6, true)) {
        let posed = posed(stated);
        for number in 0..=posed.last_stage() {
            let stage = Stage::of(&posed, number);
            draw(&stage.network, stage.step_view());
            prop_assert!(!stages::explanation(&stage, Goal::Minimum).text.is_empty());
            let places: Vec<_> = stage.network.nodes.iter().map(|node| node.at.unwrap()).collect();
            for (index, place) in places.iter().enumerate() {
                prop_assert!(places[..index].iter().all(|other| other.distance(*place) >= 60.0));
            }
        }
        prop_assert_eq!(&Stage::of(&posed, posed.last_stage()).network, &posed.plain);
    }
}

proptest! {
    #![proptest_config(crate::testing::seeded(400))]

    #[test]
    fn the_folded_answer_is_the_solvers_and_names_only_stated_nodes(stated in stated_problem(5, 6, true)) {
        let posed = posed(stated);
        let stated = &posed.stated;
        for &goal in Goal::VARIANTS.iter().filter(|_| posed.has_constructions()) {
            let folded = folded_answer(&posed, goal);
            let view = folded.step_view(stated);
            let solved = explain(stated, goal, Options::default()).unwrap();
            match (&folded, solved.outcome()) {
                (FoldedAnswer::Optimum { cut, .. }, Outcome::Optimal(solution)) => {
                    prop_assert_eq!(view.value, Some(solution.value));
                    prop_assert!(cut.is_none() || view.cut_total() == view.value);
                }
                (FoldedAnswer::Infeasible(_), Outcome::Infeasible { .. }) => {
                    prop_assert!(view.cut_total().unwrap().millionths() > 0);
                }
                (FoldedAnswer::Feasible(_), Outcome::Feasible(_) | Outcome::Optimal(_)) => {
                    prop_assert_eq!(posed.goal(goal), Goal::Feasible);
                }
                (FoldedAnswer::Unbounded(_), Outcome::Unbounded { .. }) => {}
                (folded, outcome) => prop_assert!(false, "{folded:?} is not {outcome:?}"),
            }
            for name in named_nodes(&answer::explanation(stated, &folded, &view)) {
                prop_assert!(stated.find(&name).is_some(), "{name} is not stated");
            }
        }
    }
}

/// Five tasks, of which `b`, `c` and `d` lie side by side.
fn tasks(cover: Cover) -> PosedProblem {
    let pairs = [("a", "b"), ("a", "c"), ("a", "d"), ("b", "e"), ("c", "e"), ("d", "e"), ("a", "e")];
    let mut stated =
        pairs.iter().fold(NetworkBuilder::empty(), |all, (from, to)| all.unlimited_arc(from, to, 0)).build();
    stated.set_cover(Some(cover));
    posed(stated)
}

#[test]
fn many_constructions_of_a_kind_are_shown_as_the_first_and_then_the_rest() {
    let posed = tasks(Cover::Nodes);
    let titles: Vec<String> = (1..=posed.last_stage()).map(|stage| stages::title(&posed, stage).to_string()).collect();
    let expected = [
        "Require one unit on every node",
        "Split a in two",
        "Split the other 4 nodes",
        "Add a common source",
        "Add a common sink",
    ];
    assert_eq!(titles, expected);
}

#[test]
fn a_cover_is_proved_by_as_many_nodes_or_arcs_as_it_has_routes() {
    for (cover, title, proof) in
        [(Cover::Nodes, "Minimum flow: 3", "3 nodes b, c and d"), (Cover::Arcs, "Minimum flow: 4", "4 arcs")]
    {
        let posed = tasks(cover);
        let folded = folded_answer(&posed, Goal::Maximum);
        let explanation = answer::explanation(&posed.stated, &folded, &folded.step_view(&posed.stated));
        assert_eq!(explanation.title.to_string(), title);
        assert!(explanation.consequence.to_string().contains(proof));
    }
}
