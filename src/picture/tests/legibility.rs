//! The picture of a network can be read: its type is large enough, and no text covers another.

use strum::VariantArray;

use super::fixtures::{
    LAPTOP, PHONE, PRESENTING, assert_no_texts_overlap, first_step, laid_out, painted_steps, painted_texts,
    picture_case,
};
use crate::network::Network;
use crate::picture::ArcMark;
use crate::picture::arc_notation::ArcNotation;
use crate::picture::geometry::Route;
use crate::solver::Options;
use crate::teaching::Snapshot;
use crate::teaching::generate::families::Family;
use crate::teaching::generate::{Difficulty, exercise};
use crate::teaching::interactive::examples::EXAMPLES;
use crate::testing::case;
use crate::testing::textbook::{cross, textbook};

/// Checks every step of a run, on the usual canvas and while presenting.
fn assert_legible(network: Network, notation: ArcNotation) {
    let network = laid_out(network);
    let first = Snapshot::open(&network, Options::default()).or_else(|_| Snapshot::open_phase_one(&network)).unwrap();
    for canvas in [LAPTOP, PRESENTING] {
        for step in painted_steps(&network, first.clone(), notation, canvas) {
            let smallest = painted_texts(&step.scene).iter().map(|text| text.size * step.zoom).fold(f64::MAX, f64::min);
            assert!(smallest >= canvas.smallest_type, "{smallest} on {canvas:?}: {}", network.to_json());
            assert!(!step.diagram.geometry.scaling.has_brief_labels, "on {canvas:?}: {}", network.to_json());
            assert_no_texts_overlap(&step.scene, &network);
        }
    }
}

#[test]
fn examples_and_exercises_are_legible_at_every_step() {
    for example in EXAMPLES.iter().filter(|example| example.network.is_plain()) {
        assert_legible(example.network.clone(), ArcNotation::default());
    }
    for &difficulty in Difficulty::VARIANTS {
        for seed in 0..3 {
            assert_legible(exercise::exercise(seed, difficulty), ArcNotation::default());
        }
    }
    for name in ["six-nodes", "opposite-arcs", "parallel-into-sink", "loop-and-island", "unlimited", "decimals"] {
        assert_legible(case(name), ArcNotation::default());
    }
}

#[test]
fn networks_of_up_to_twelve_nodes_are_legible_in_every_notation() {
    let mut networks = Vec::from(["eight", "twelve", "homework"].map(picture_case));
    networks.extend((0..24).map(|seed| textbook(seed, 12 - seed as usize % 6)));
    for (network, &notation) in networks.into_iter().zip(ArcNotation::VARIANTS.iter().cycle()) {
        assert_legible(network, notation);
    }
}

#[test]
fn long_numbers_are_legible() {
    let mut network = textbook(4, 12);
    for arc in &mut network.arcs {
        arc.lower = (101 * arc.lower.to_i64().unwrap()).into();
        arc.capacity = Some((45 * arc.capacity.unwrap().to_i64().unwrap() + 10).into());
    }
    assert_legible(network, ArcNotation::Between);
}

#[test]
fn long_names_are_legible() {
    let mut network = textbook(5, 9);
    for node in &mut network.nodes {
        node.name = format!("Warehouse {}", node.name);
    }
    assert_legible(network, ArcNotation::Between);
}

#[test]
fn the_arcs_of_the_step_keep_their_bounds_where_not_all_labels_fit() {
    let crowded = [(picture_case("twelve"), PHONE), (textbook(1, 22), LAPTOP), (Family::Layers.network(150), LAPTOP)];
    for (network, canvas) in crowded {
        let network = laid_out(network);
        let steps = painted_steps(&network, first_step(&network), ArcNotation::Between, canvas);
        for step in steps.iter().skip(3).take(12) {
            let texts = painted_texts(&step.scene);
            for (view, arc) in step.diagram.step_view.arcs.iter().zip(&network.arcs) {
                if matches!(view.mark, ArcMark::Changed(_)) {
                    let bound = format!("≤ {}", arc.capacity_text());
                    assert!(texts.iter().any(|painted| painted.text == bound && painted.size * step.zoom >= 12.0));
                }
            }
        }
    }
}

fn routes_cross(one: &Route, other: &Route) -> bool {
    one.segments().any(|segment| other.segments().any(|other_segment| cross(segment, other_segment)))
}

#[test]
fn the_arc_back_to_the_source_goes_around_everything() {
    for network in ["eight", "twelve", "homework"].map(picture_case).map(laid_out) {
        let first = Snapshot::open_phase_one(&network).unwrap();
        let step = painted_steps(&network, first, ArcNotation::Between, LAPTOP).swap_remove(2);
        let routes = &step.diagram.geometry.routes;
        let return_arc = network.arcs.len();
        for (edge, route) in routes.iter().enumerate() {
            assert!(edge == return_arc || !routes_cross(route, &routes[return_arc]));
        }
        assert_no_texts_overlap(&step.scene, &network);
        // The legend lists admissible arcs, so the picture must have some.
        assert!(step.diagram.step_view.arcs.iter().any(|arc| arc.mark == ArcMark::Admissible));
    }
}
