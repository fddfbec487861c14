//! Tests of the pictures of problems as they are stated.

use std::rc::Rc;

use proptest::prelude::*;

use super::fixtures::{assert_no_texts_overlap, exported, laid_out, texts};
use crate::network::{Cover, Item, Network, NetworkBuilder, NodeId};
use crate::page::drawing::hit_testing::Hit;
use crate::picture::stated_view::StatedProof;
use crate::picture::{Diagram, DiagramStyle, Ink, Outline, PictureStyle, Scene, Shape, StepView};
use crate::solver::stated::construction::Construction;
use crate::solver::stated::folding::{StatedSet, StatedWitness};
use crate::solver::stated::plain_form::PlainForm;
use crate::solver::{Goal, Options, Outcome, explain, solve_for};
use crate::testing::stated::stated_problem;

/// Two factories ship to two shops through a warehouse. Two roads are written against their flow.
fn factories(warehouse: i64) -> NetworkBuilder {
    let ends = NetworkBuilder::empty().source("F1").source("F2").sink("A").sink("B");
    let roads = ends.edge("F1", "W", 8).edge("W", "F2", 6).edge("W", "A", 9).edge("B", "W", 5);
    roads.node_bounds("F1", 0, 7).node_bounds("F2", 0, 5).node_bounds("W", 0, warehouse)
}

fn depots(road: i64) -> NetworkBuilder {
    let arcs =
        NetworkBuilder::empty().arc("a", "m", 0, 7).arc("b", "m", 0, 4).arc("m", "x", 0, road).arc("m", "y", 0, 6);
    arcs.supply("a", 7).supply("b", 2).supply("x", -4).supply("y", -5)
}

fn tasks() -> NetworkBuilder {
    let pairs = ["ac", "bc", "bd", "ce", "cf", "df", "dg", "eh", "fh", "fi", "gj", "ik", "jk", "hl"];
    let add = |builder: NetworkBuilder, pair: &str| builder.unlimited_arc(&pair[..1], &pair[1..], 0);
    pairs.into_iter().fold(NetworkBuilder::empty(), add).cover(Cover::Nodes)
}

fn view_of_answer(network: &Network, goal: Goal) -> StepView {
    let nodes = |names: &[String]| names.iter().map(|name| network.find(name).unwrap()).collect();
    let set = |inside: &[String], through: &[String]| StatedSet { inside: nodes(inside), through: nodes(through) };
    let outcome = solve_for(network, goal, Options::default()).unwrap();
    let proof = match &outcome {
        Outcome::Optimal(solution) if goal == Goal::Maximum => {
            Some(StatedProof::CutOfMaximum(set(&solution.cut, &solution.cut_through)))
        }
        Outcome::Optimal(solution) => Some(StatedProof::CutOfMinimum(set(&solution.cut, &solution.cut_through))),
        Outcome::Infeasible { witness, witness_through, lacks_flow } => {
            Some(StatedProof::Witness(StatedWitness { set: set(witness, witness_through), lacks_flow: *lacks_flow }))
        }
        _ => None,
    };
    StepView::of_stated_answer(network, outcome.solution().map(|solution| &solution.flow[..]), proof.as_ref())
}

fn in_pipes(network: &Rc<Network>, step_view: StepView) -> Diagram {
    let style = DiagramStyle { picture_style: PictureStyle::Pipes, ..DiagramStyle::default() };
    Diagram::default().next(Rc::clone(network), step_view, style)
}

fn answered(builder: NetworkBuilder, goal: Goal) -> Diagram {
    let network = laid_out(builder.build());
    in_pipes(&network, view_of_answer(&network, goal))
}

fn count_filled(scene: &Scene, ink: Ink, is_wanted: fn(&Outline) -> bool) -> usize {
    let is_counted = |shape: &&Shape| match shape {
        Shape::Figure { outline, fill, .. } => *fill == Some(ink) && is_wanted(outline),
        Shape::Text { .. } => false,
    };
    scene.shapes.iter().filter(is_counted).count()
}

proptest! {
    #[test]
    fn the_terms_add_up_to_the_value_or_the_shortfall(network in stated_problem(6, 9, true)) {
        for goal in [Goal::Minimum, Goal::Maximum] {
            let explained = explain(&network, goal, Options::default()).unwrap();
            let step_view = view_of_answer(&network, goal);
            prop_assert_eq!(step_view.value, explained.outcome().value());
            match explained.outcome() {
                Outcome::Optimal(solution) => prop_assert_eq!(step_view.cut_total(), Some(solution.value)),
                Outcome::Infeasible { .. } if !network.is_plain() => {
                    prop_assert_eq!(step_view.cut_total(), explained.shortfall());
                }
                _ => {}
            }
        }
    }
}

proptest! {
    #![proptest_config(ProptestConfig::with_cases(12))]
    #[test]
    fn every_answer_and_every_step_to_the_plain_form_can_be_drawn(network in stated_problem(4, 5, true)) {
        let constructions = Construction::all_for(&network);
        let halfway = laid_out(PlainForm::after(&network, &constructions[..constructions.len() / 2]).network);
        let network = laid_out(network);
        let answer = view_of_answer(&network, Goal::Maximum);
        for diagram in [in_pipes(&halfway, StepView::plain(&halfway)), in_pipes(&network, answer)] {
            let scene = exported(&diagram);
            prop_assert!(scene.bounds.is_finite());
            prop_assert!(diagram.shown.nodes().all(|name| texts(&scene).contains(&name)));
        }
    }
}

#[test]
fn a_cut_passes_through_the_warehouse_and_no_flow_has_a_sign() {
    let diagram = answered(factories(6), Goal::Maximum);
    let scene = exported(&diagram);
    let texts = texts(&scene);
    assert!(diagram.step_view.arcs.iter().any(|arc| arc.flow.unwrap().is_negative()));
    assert!(texts.contains(&"+6") && texts.contains(&"passes") && !texts.iter().any(|text| text.starts_with('−')));
    assert_eq!(texts.iter().filter(|text| ["sends", "receives"].contains(text)).count(), 4);
    assert_no_texts_overlap(&scene, &diagram.shown);

    let region = diagram.cut_region.get().unwrap().as_ref().unwrap();
    let warehouse = diagram.geometry.discs[diagram.shown.find("W").unwrap()].centre;
    assert!(region.contains(warehouse - (15.0, 0.0)) && !region.contains(warehouse + (15.0, 0.0)));
}

#[test]
fn a_cut_that_holds_no_node_still_has_its_sum() {
    let network = laid_out(factories(20).build());
    let proof = StatedProof::CutOfMaximum(StatedSet::default());
    let scene = exported(&in_pipes(&network, StepView::of_stated_answer(&network, None, Some(&proof))));
    assert!(["+7", "+5", "7 + 5 = 12"].iter().all(|text| texts(&scene).contains(text)));
    assert_no_texts_overlap(&scene, &network);
}

#[test]
fn a_gauge_is_filled_to_the_share_of_its_capacity_that_passes() {
    let area_of_filling = |capacity: i64| {
        let line = NetworkBuilder::new("s", "t").arc("s", "a", 0, 3).arc("a", "t", 0, 3);
        let diagram = answered(line.node_bounds("a", 0, capacity), Goal::Maximum);
        // The nodes are drawn after the pipes.
        let filling = exported(&diagram).shapes.into_iter().rev().find_map(|shape| match shape {
            Shape::Figure { outline: Outline::Path(path), fill: Some(Ink::Flow), .. } => Some(path),
            _ => None,
        });
        kurbo::Shape::area(&filling.unwrap())
    };
    assert!((area_of_filling(12) / area_of_filling(3) - 0.25).abs() < 0.01);
}

#[test]
fn a_supply_has_a_crate_for_each_unit_and_no_beads() {
    let scene = exported(&answered(depots(4), Goal::Feasible));
    assert_eq!(count_filled(&scene, Ink::LowerBound, |outline| matches!(outline, Outline::Box { .. })), 7 + 2);
    assert_eq!(count_filled(&scene, Ink::Bead, |_| true), 0);
}

#[test]
fn a_cover_shows_names_alone_and_marks_its_antichain() {
    let network = laid_out(tasks().source("a").sink("l").node_bounds("f", 1, 2).build());
    let mut step_view = StepView::plain(&network);
    step_view.answer.antichain = vec![Item::Node(NodeId(0))];
    let scene = exported(&in_pipes(&network, step_view));
    assert_eq!(texts(&scene), Vec::from_iter(network.nodes()));
    assert!(count_filled(&scene, Ink::Cut, |_| true) == 1);
}

#[test]
fn the_tag_of_a_node_is_hit_as_that_node() {
    let diagram = answered(factories(6), Goal::Maximum);
    for node in diagram.shown.node_ids() {
        assert_eq!(diagram.hit(diagram.geometry.discs[node].tag.center(), 2.0), Some(Hit::Node(node)));
    }
}

#[test]
fn what_gives_flow_is_laid_out_on_the_left_and_what_takes_it_on_the_right() {
    for (builder, columns) in [(factories(6), ["F1", "F2", "W", "A", "B"]), (depots(4), ["a", "b", "m", "x", "y"])] {
        let network = laid_out(builder.build());
        let [first, second, middle, third, fourth] = columns.map(|name| network.at(network.find(name).unwrap()).x);
        assert!(first == second && second < middle && middle < third && third == fourth);
    }
    let chain = laid_out(NetworkBuilder::new("s", "t").arc("s", "a", 0, 3).arc("a", "t", 0, 3).supply("a", 1).build());
    assert!(chain.arcs.iter().all(|arc| chain.at(arc.from).x < chain.at(arc.to).x));
    let cover = laid_out(tasks().build());
    assert!(cover.arcs.iter().all(|arc| cover.at(arc.from).x < cover.at(arc.to).x));
}

#[test]
fn a_layout_does_not_depend_on_which_way_an_edge_is_written() {
    let roads = ["sa", "ba", "cs", "bc", "bd", "td", "ct"];
    let add = |builder: NetworkBuilder, road: &str| builder.edge(&road[..1], &road[1..], 3);
    let written = roads.into_iter().fold(NetworkBuilder::new("s", "t"), add).build();
    let mut turned = written.clone();
    for edge in &mut turned.arcs {
        std::mem::swap(&mut edge.from, &mut edge.to);
    }
    assert_eq!(laid_out(written).nodes, laid_out(turned).nodes);
}
