//! The region, the dividing line and the terms of a cut or a witness.

use std::rc::Rc;

use kurbo::{BezPath, Point, Rect, Shape as _};
use proptest::prelude::*;

use super::fixtures::{
    LAPTOP, PHONE, TestCanvas, assert_no_texts_overlap, exported, laid_out, painted_texts, picture_case, texts,
};
use crate::network::{Amount, Network};
use crate::page::drawing::viewport::Viewport;
use crate::picture::arc_notation::ArcNotation;
use crate::picture::geometry::Framing;
use crate::picture::{ArcMark, Diagram, DiagramStyle, DrawOptions, Ink, Outline, PictureStyle, Scene, Shape, StepView};
use crate::solver::{Goal, Options};
use crate::teaching::Snapshot;
use crate::teaching::generate::families::Family;
use crate::teaching::interactive::examples::EXAMPLES;
use crate::testing::textbook::textbook;
use crate::testing::{minimum, planted, planted_for_pushes, seeded, typed, unplanted};

/// The last step of a run, or what stands in its way.
fn outcome(network: &Rc<Network>, goal: Goal) -> Diagram {
    let style = DiagramStyle { picture_style: PictureStyle::Pipes, ..DiagramStyle::default() };
    match Snapshot::open(network, Options::default().turned_to(goal)) {
        Ok(mut snapshot) => {
            while snapshot.advance() {}
            let shown = snapshot.shown(network);
            Diagram::default().next(Rc::clone(&shown), StepView::of_snapshot(&shown, &snapshot), style)
        }
        Err(obstacle) => Diagram::default().next(Rc::clone(network), StepView::of_obstacle(network, &obstacle), style),
    }
}

fn region(scene: &Scene) -> Option<&BezPath> {
    scene.shapes.iter().find_map(|shape| match shape {
        Shape::Figure { outline: Outline::Path(path), fill: Some(Ink::CutWash | Ink::FaultWash), .. } => Some(path),
        _ => None,
    })
}

#[track_caller]
fn assert_region_holds_the_inside_nodes(diagram: &Diagram) {
    let scene = exported(diagram);
    for (disc, node) in diagram.geometry.discs.iter().zip(&diagram.step_view.nodes) {
        let is_in_region = region(&scene).is_some_and(|region| region.contains(disc.centre));
        assert_eq!(is_in_region, node.is_inside, "{}", diagram.shown.to_json());
    }
}

fn check_cut(network: Network, goal: Goal) {
    let diagram = outcome(&laid_out(network), goal);
    let step_view = &diagram.step_view;
    if step_view.nodes.iter().any(|node| node.is_inside) {
        assert_eq!(step_view.cut_total(), step_view.value);
    }
    let crossing = step_view.arcs.iter().filter(|arc| arc.mark == ArcMark::Crossing);
    assert_eq!(step_view.cut_terms.len(), crossing.count());
    for term in &step_view.cut_terms {
        assert_eq!(term.bound, step_view.arcs[term.arc].flow);
    }
    assert_region_holds_the_inside_nodes(&diagram);
}

proptest! {
    #![proptest_config(seeded(40))]

    #[test]
    fn the_terms_of_a_minimum_add_up_to_its_value(network in planted()) {
        check_cut(network, Goal::Minimum);
    }

    #[test]
    fn the_terms_of_a_maximum_add_up_to_its_value(network in planted_for_pushes()) {
        check_cut(network, Goal::Maximum);
    }

    #[test]
    fn the_terms_of_a_witness_leave_something_over(network in unplanted()) {
        if minimum(&network).is_none() {
            let diagram = outcome(&laid_out(network), Goal::Minimum);
            assert!(diagram.step_view.cut_total() > Some(Amount::ZERO));
            assert_region_holds_the_inside_nodes(&diagram);
        }
    }
}

#[test]
fn the_line_crosses_each_crossing_arc_once_and_no_other() {
    for network in ["eight", "twelve", "homework"].map(picture_case).map(laid_out) {
        for goal in [Goal::Minimum, Goal::Maximum] {
            let diagram = outcome(&network, goal);
            let scene = exported(&diagram);
            let region = region(&scene).unwrap();
            for (route, arc) in diagram.geometry.routes.iter().zip(&diagram.step_view.arcs) {
                let sides: Vec<bool> = (0..=50).map(|step| region.contains(route.at(f64::from(step) / 50.0))).collect();
                let crossings = sides.windows(2).filter(|pair| pair[0] != pair[1]).count();
                assert_eq!(crossings, usize::from(arc.mark == ArcMark::Crossing), "{goal:?} {}", network.to_json());
            }
        }
    }
}

#[test]
fn larger_networks_have_a_region_too() {
    for network in [textbook(3, 15), textbook(1, 22), Family::Layers.network(200)] {
        assert_region_holds_the_inside_nodes(&outcome(&laid_out(network), Goal::Minimum));
    }
}

/// The outcome as `canvas` shows it.
fn painted(network: &Rc<Network>, goal: Goal, canvas: TestCanvas) -> (Diagram, Scene, Viewport) {
    let Diagram { shown, step_view, style, .. } = outcome(network, goal);
    let framing = Framing::canvas(canvas.room());
    let diagram = Diagram::default().next(shown, step_view, DiagramStyle { framing, ..style });
    let viewport = canvas.fitted_to(diagram.geometry.bounds);
    let options = DrawOptions { zoom: viewport.zoom, visible: Some(viewport.visible()), ..DrawOptions::default() };
    let scene = diagram.scene(&options);
    (diagram, scene, viewport)
}

fn points_of_outline(scene: &Scene) -> Vec<Point> {
    region(scene).unwrap().iter().filter_map(|element| element.end_point()).collect()
}

/// The box of the sum, and the point to which its stem leads.
fn sum_and_stem(scene: &Scene) -> Option<(Rect, Point)> {
    scene.shapes.windows(2).find_map(|pair| match pair {
        [
            Shape::Figure { outline: Outline::Line([_, end]), .. },
            Shape::Figure { outline: Outline::Box { rect, .. }, fill: Some(Ink::Cut | Ink::Fault), .. },
        ] => Some((*rect, *end)),
        _ => None,
    })
}

fn examples() -> impl Iterator<Item = Rc<Network>> {
    EXAMPLES.iter().filter(|example| example.network.is_plain()).map(|example| laid_out(example.network.clone()))
}

#[test]
fn the_region_is_whole_on_the_canvas_and_its_sum_is_tied_to_its_outline() {
    let cases = ["eight", "twelve", "homework"].map(picture_case);
    for network in cases.into_iter().chain((0..4).map(|seed| textbook(seed, 12))).map(laid_out) {
        for goal in [Goal::Minimum, Goal::Maximum] {
            let (diagram, scene, viewport) = painted(&network, goal, LAPTOP);
            let canvas = viewport.visible();
            assert!(canvas.contains_rect(region(&scene).unwrap().bounding_box()), "{}", network.to_json());

            let outline = points_of_outline(&scene);
            let (sum, stem_end) = sum_and_stem(&scene).unwrap();
            assert!(outline.iter().any(|point| point.distance(stem_end) < 6.0), "{}", network.to_json());
            let letters = painted_texts(&scene).into_iter().filter(|painted| painted.text == "S");
            for caption in letters.map(|letter| letter.rect).chain([sum]) {
                assert!(canvas.contains_rect(caption) && !outline.iter().any(|&point| caption.contains(point)));
            }
            assert_no_texts_overlap(&exported(&diagram), &network);
        }
    }
}

#[test]
fn the_outline_has_air_between_the_source_and_the_edge_of_the_canvas() {
    for network in examples().chain([laid_out(picture_case("twelve"))]) {
        for (canvas, least_air) in [(LAPTOP, 14.0), (PHONE, 8.0)] {
            let (diagram, scene, viewport) = painted(&network, Goal::Minimum, canvas);
            let source = network.first_source().unwrap();
            if !diagram.step_view.nodes[source].is_inside {
                continue;
            }
            let left = region(&scene).unwrap().bounding_box().x0;
            let disc = &diagram.geometry.discs[source];
            let air = (disc.centre.x - disc.radius - left) * viewport.zoom;
            let gap_to_edge = (left - viewport.visible().x0) * viewport.zoom;
            assert!(air >= least_air && gap_to_edge >= 4.0, "{air} and {gap_to_edge} in {}", network.to_json());
        }
    }
}

#[test]
fn on_a_phone_a_term_takes_the_place_of_a_flow_that_says_the_same() {
    let (diagram, scene, _) = painted(&laid_out(picture_case("eight")), Goal::Minimum, PHONE);
    assert!(diagram.geometry.scaling.has_brief_labels);
    let is_number = |text: &str| text.parse::<u32>().is_ok();
    let mut terms = 0;
    let mut numbers = 0;
    for shape in &scene.shapes {
        match shape {
            Shape::Text { text, style, .. } if style.ink == Ink::Cut && text.starts_with(['+', '−']) => terms += 1,
            Shape::Text { text, style, .. } if style.ink != Ink::Paper && is_number(text) => numbers += 1,
            _ => {}
        }
    }
    assert_eq!(terms, diagram.step_view.cut_terms.len());
    // One of the numbers is the value, and the others are flows.
    assert_eq!(terms + numbers - 1, diagram.shown.arcs.len());
}

#[test]
fn on_a_phone_the_terms_and_the_sum_of_the_examples_cover_no_text() {
    for network in examples() {
        for goal in [Goal::Minimum, Goal::Maximum] {
            let (diagram, scene, _) = painted(&network, goal, PHONE);
            assert_eq!(sum_and_stem(&scene).is_some(), !diagram.step_view.cut_terms.is_empty());
            assert_no_texts_overlap(&scene, &network);
        }
    }
}

#[test]
fn the_coloured_number_of_a_label_is_the_bound_that_the_term_comes_from() {
    let cases = [
        ("s t 2 9", Goal::Minimum, ArcNotation::Between, ["[2]", "≤", "2", "≤ 9"].as_slice()),
        ("s t 2 9", Goal::Maximum, ArcNotation::Between, &["2 ≤", "9", "≤", "[9]"]),
        ("s t 2 9", Goal::Minimum, ArcNotation::Slash, &["2", "/9 (≥", "[2]", ")"]),
        ("s t 2 9", Goal::Maximum, ArcNotation::Interval, &["[2,", "[9]", "]", "9"]),
        ("s a 5 9; a t 1 3", Goal::Minimum, ArcNotation::Between, &["[5]", "..9", "1..", "[3]"]),
    ];
    for (arcs, goal, notation, expected) in cases {
        let Diagram { shown, step_view, style, .. } = outcome(&laid_out(typed(arcs)), goal);
        let scene = exported(&Diagram::default().next(shown, step_view, DiagramStyle { notation, ..style }));
        // The coloured texts are put in brackets.
        let mut written = Vec::new();
        for shape in &scene.shapes {
            let Shape::Text { text, style, .. } = shape else { continue };
            written.push(if matches!(style.ink, Ink::Cut | Ink::Fault) { format!("[{text}]") } else { text.clone() });
        }
        assert!(written.windows(expected.len()).any(|pieces| pieces == expected), "{expected:?} in {written:?}");
    }
}

#[test]
fn the_region_is_traced_once_and_is_the_same_in_every_view() {
    let diagram = outcome(&laid_out(picture_case("twelve")), Goal::Maximum);
    let corner = diagram.geometry.bounds.with_size((200.0, 200.0));
    let zoomed = diagram.clone().scene(&DrawOptions { zoom: 3.0, visible: Some(corner), ..DrawOptions::default() });
    let whole = exported(&diagram);
    assert_eq!(region(&zoomed), region(&whole));
    assert_eq!(diagram.cut_region.get().unwrap().as_ref().map(|kept| &kept.outline), region(&whole));
}

#[test]
fn each_term_and_the_sum_are_written() {
    let cases = [
        (
            "s a 5 9; a t 0 9; s b 0 9; b t 4 9; b a 0 1; a b 0 2",
            Goal::Minimum,
            ["+5", "−2", "forced out of", "5 + 4 + 0 − 2 = 7"],
        ),
        ("s a 0 4; a t 0 9; s b 0 9; b t 0 3; a b 1 2", Goal::Maximum, ["+4", "−1", "allowed out of", "4 + 3 − 1 = 6"]),
        ("s a 5 9; a t 0 3", Goal::Minimum, ["+5", "−3", "stuck in", "5 − 3 = 2"]),
    ];
    for (arcs, goal, expected) in cases {
        let scene = exported(&outcome(&laid_out(typed(arcs)), goal));
        for text in expected {
            assert!(texts(&scene).contains(&text), "{text} is not in {:?}", texts(&scene));
        }
    }
}

#[test]
fn no_term_is_left_out_where_the_picture_is_crowded() {
    for network in (0..8).map(|seed| laid_out(textbook(seed, 15))) {
        let diagram = outcome(&network, Goal::Minimum);
        let scene = exported(&diagram);
        let terms = texts(&scene).into_iter().filter(|text| text.starts_with(['+', '−']) && !text.contains('='));
        assert_eq!(terms.count(), diagram.step_view.cut_terms.len(), "{}", network.to_json());
    }
}
