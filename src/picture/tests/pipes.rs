//! Amounts have sizes: the widths of pipes, the beads of a deficit, and the way in which they move.

use std::rc::Rc;

use kurbo::Point;
use proptest::prelude::*;

use super::fixtures::{at_step, laid_out, texts};
use crate::network::{Amount, Network, NodeId};
use crate::picture::StepView;
use crate::picture::geometry::Route;
use crate::picture::sizes::{PipeWidths, Sizes};
use crate::picture::{ArcKind, Diagram, DiagramStyle, DrawOptions, Ink, Outline, PictureStyle, Scene, Shape};
use crate::solver::{Goal, Options};
use crate::teaching::Snapshot;
use crate::teaching::interactive::examples::EXAMPLES;
use crate::testing::textbook::textbook;
use crate::testing::{case, planted, seeded, typed};

/// The widths of each arc under its given flow.
fn widths(network: &Network) -> Vec<PipeWidths> {
    let sizes = Sizes::of(network);
    network.arcs.iter().map(|arc| sizes.pipe(arc, arc.flow.map_or(0.0, Amount::to_f64))).collect()
}

fn with_pipes(network: &Rc<Network>, step: usize) -> Diagram {
    let plain = at_step(network, step, ArcKind::Flow);
    let style = DiagramStyle { picture_style: PictureStyle::Pipes, ..plain.style };
    plain.next(Rc::clone(&plain.shown), plain.step_view.clone(), style)
}

/// The opening example, in which 2 have just been pulled from y to b.
fn after_a_pull() -> Diagram {
    with_pipes(&Rc::new(EXAMPLES[0].network.clone()), 4)
}

fn scene_at(diagram: &Diagram, progress: f64) -> Scene {
    diagram.scene(&DrawOptions { progress, ..DrawOptions::default() })
}

fn beads(scene: &Scene) -> Vec<Point> {
    let centre_of_bead = |shape: &Shape| match shape {
        // A signpost has the same colour, but is larger.
        Shape::Figure { outline: Outline::Circle { centre, radius }, fill: Some(Ink::Bead), .. } if *radius < 7.0 => {
            Some(*centre)
        }
        _ => None,
    };
    scene.shapes.iter().filter_map(centre_of_bead).collect()
}

fn beads_at(diagram: &Diagram, scene: &Scene, name: &str) -> usize {
    let tag = diagram.geometry.discs[diagram.shown.find(name).unwrap()].tag;
    beads(scene).into_iter().filter(|&bead| tag.contains(bead)).count()
}

#[test]
fn widths_are_in_proportion_to_the_amounts() {
    let pipes = widths(&typed("s a 2 8 4; a t 1 4 4"));
    assert_eq!(pipes[0], PipeWidths { capacity: 22.0, flow: 11.0, lower_bound: 5.5 });
    assert_eq!(pipes[1], PipeWidths { capacity: 11.0, flow: 11.0, lower_bound: 2.75 });
}

#[test]
fn an_unlimited_or_huge_capacity_leaves_the_other_pipes_as_they_are() {
    let usual = widths(&typed("s a 2 8 4; a b 1 4 4; b t 0 5 4"));
    for capacity in ["inf", "1000000", "999", "100"] {
        let pipes = widths(&typed(&format!("s a 2 8 4; a b 1 4 4; b t 0 {capacity} 4")));
        assert_eq!(pipes[..2], usual[..2], "{capacity}");
        assert!(pipes[2].capacity > pipes[0].capacity && pipes[2].capacity < 1.25 * pipes[0].capacity);
    }
}

#[test]
fn capacities_from_one_to_a_million_can_all_be_told_apart() {
    let arcs: Vec<String> = (0..=6).map(|power| format!("s t 0 {0} {0}", 10_u32.pow(power))).collect();
    let pipes = widths(&typed(&arcs.join(";")));
    assert!(pipes.is_sorted_by(|one, next| one.flow <= next.flow), "{pipes:?}");
    assert!(pipes[2..].is_sorted_by(|one, next| 1.1 * one.flow < next.flow), "{pipes:?}");
}

#[test]
fn a_small_flow_never_looks_like_none() {
    let pipes = widths(&typed("s t 0 1000000 0.001; s t 0 1000000 0"));
    assert!(pipes[0].flow >= 2.0);
    assert_eq!(pipes[1].flow, 0.0);
}

fn assert_only_tight_pipes_look_tight(network: &Network) {
    let sizes = Sizes::of(network);
    for arc in &network.arcs {
        let lower = arc.lower.to_f64();
        let capacity = arc.capacity.map_or(lower + 1e9, Amount::to_f64);
        for flow in [lower, (lower + 0.5).min(capacity), (capacity - 0.5).max(lower), capacity] {
            let pipe = sizes.pipe(arc, flow);
            assert_eq!(pipe.flow - pipe.lower_bound < 2.0, flow == lower, "{pipe:?} {arc:?}");
            assert_eq!(pipe.capacity - pipe.flow < 2.0, flow == capacity && arc.capacity.is_some(), "{pipe:?} {arc:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn a_pipe_looks_tight_only_at_a_bound(network in planted()) {
        assert_only_tight_pipes_look_tight(&network);
    }
}

#[test]
fn each_unit_of_a_deficit_is_a_bead_and_the_current_node_gives_its_balance() {
    let diagram = after_a_pull();
    let scene = scene_at(&diagram, 1.0);
    assert_eq!(["a", "b", "y", "x"].map(|name| beads_at(&diagram, &scene, name)), [3, 2, 3, 0]);
    assert!(texts(&scene).contains(&"in 4, out 1"));
}

#[test]
fn a_larger_deficit_has_a_longer_bar() {
    for network in ["s t 0 9 0", "s t 0 500 0"] {
        let sizes = Sizes::of(&typed(network));
        assert!([11.0, 12.0, 40.0, 900.0].map(|size| sizes.bar_length(size)).is_sorted_by(|one, next| one <= next));
        assert!(sizes.bar_length(400.0) > 1.1 * sizes.bar_length(11.0));
    }
}

#[test]
fn a_deficit_above_every_capacity_still_has_a_clearly_larger_bar() {
    for (network, small, large) in [("s t 0 9 0", 11.0, 13.0), ("s t 0 40 0", 45.0, 65.0)] {
        let sizes = Sizes::of(&typed(network));
        let area = |size: f64| sizes.bar_length(size) * sizes.bar_height(size);
        assert!(area(large) / area(small) >= large / small, "{network}");
    }
}

#[test]
fn the_numbers_change_only_when_the_amount_has_arrived() {
    let diagram = after_a_pull();
    for progress in [0.0, 0.5, 0.9] {
        let scene = scene_at(&diagram, progress);
        assert!(texts(&scene).contains(&"−5") && texts(&scene).contains(&"in 6, out 1"), "{progress}");
        assert_eq!(beads_at(&diagram, &scene, "b"), 0);
    }
    // No bead is lost or made on the way.
    assert_eq!([0.0, 0.5, 1.0].map(|progress| beads(&scene_at(&diagram, progress)).len()), [8, 8, 8]);
}

#[test]
fn a_residual_arc_is_filled_only_if_it_cancels_flow() {
    // Of the 8 that the arc can carry, 5 are spare, and 2 of its flow of 3 can be cancelled.
    let network = laid_out(typed("s t 1 8 3"));
    for goal in [Goal::Minimum, Goal::Maximum] {
        let snapshot = Snapshot::open(&network, Options::default().turned_to(goal)).unwrap();
        let style =
            DiagramStyle { arc_kind: ArcKind::Residual, picture_style: PictureStyle::Pipes, ..Default::default() };
        let diagram = Diagram::default().next(Rc::clone(&network), StepView::of_snapshot(&network, &snapshot), style);
        let mut fillings = Vec::new();
        for shape in scene_at(&diagram, 1.0).shapes {
            if let Shape::Figure { outline: Outline::Path(path), fill: Some(Ink::Flow), .. } = shape {
                fillings.push(path);
            }
        }
        assert_eq!(fillings.len(), 1);
        for (arc, route) in diagram.step_view.residual.iter().zip(&diagram.geometry.routes) {
            assert_eq!(kurbo::Shape::contains(&fillings[0], route.at(0.5)), arc.capacity == Some(Amount::whole(2)));
        }
    }
}

#[test]
fn labels_stand_beside_their_pipes() {
    for example in EXAMPLES.iter().filter(|example| example.network.is_plain()) {
        let network = Rc::new(example.network.clone());
        let style = DiagramStyle { picture_style: PictureStyle::Pipes, ..DiagramStyle::default() };
        let geometry = Diagram::plain(&network, style).geometry;
        for route in &geometry.routes {
            assert!(geometry.is_clear_of_routes(route.label.rect.inset(-4.0), None), "{}", network.title);
        }
    }
}

#[test]
fn a_label_with_no_pointer_is_nearer_to_its_own_pipe_than_to_any_other() {
    for seed in 0..12 {
        let network = laid_out(textbook(seed, 12));
        let style = DiagramStyle { picture_style: PictureStyle::Pipes, ..DiagramStyle::default() };
        let routes = &Diagram::plain(&network, style).geometry.routes;
        for own in routes.iter().filter(|route| !route.label.has_pointer) {
            let gap = |route: &Route| route.distance(own.label.rect.center()) - route.half_width;
            assert!(routes.iter().all(|other| gap(own) <= gap(other).max(0.0)), "seed {seed}: {:?}", own.label);
        }
    }
}

/// The tips of the arrows on the filled signposts, each with the direction in which it points.
fn filled_signposts(scene: &Scene) -> Vec<(Point, kurbo::Vec2)> {
    let mut signposts = Vec::new();
    for shape in &scene.shapes {
        if let Shape::Figure { outline: Outline::Path(path), stroke: Some(stroke), .. } = shape
            && stroke.ink == Ink::Paper
        {
            let points: Vec<Point> = path.iter().filter_map(|element| element.end_point()).collect();
            signposts.push((points[1], (points[1] - points[0]).normalize()));
        }
    }
    signposts
}

#[test]
fn signposts_point_from_each_active_node_to_the_neighbours_one_level_down() {
    // At step 4 of six-nodes, one admissible arc exists only in the residual network.
    for diagram in [after_a_pull(), with_pipes(&laid_out(case("six-nodes")), 4)] {
        let signposts = filled_signposts(&scene_at(&diagram, 1.0));
        let view = &diagram.step_view;
        let centre = |node: NodeId| diagram.geometry.discs[node].centre;
        let ways: Vec<_> =
            view.residual.iter().filter(|arc| arc.is_admissible && view.nodes[arc.to].is_active).collect();
        assert!(!ways.is_empty());
        assert_eq!(signposts.len(), ways.len());
        for way in ways {
            assert_eq!(view.nodes[way.to].label.unwrap(), view.nodes[way.from].label.unwrap() + 1);
            let downhill = (centre(way.from) - centre(way.to)).normalize();
            let route = &diagram.geometry.routes[way.drawn.index()];
            let is_on_arc = |tip: Point| route.distance(tip) < 1.0;
            assert!(signposts.iter().any(|&(tip, direction)| is_on_arc(tip) && direction.dot(downhill) > 0.9));
        }
    }
}
