use std::rc::Rc;

use kurbo::{Rect, Size};
use strum::VariantArray;

use super::heights::Heights;
use super::*;
use crate::editor::layout;
use crate::generate::{Difficulty, Family, exercise};
use crate::lesson::examples::EXAMPLES;
use crate::lesson::{Snapshot, StepView};
use crate::network::{Network, NetworkBuilder, NodeId};
use crate::solver::Options;
use crate::testing::case;

fn laid_out(mut network: Network) -> Rc<Network> {
    layout::place_missing(&mut network);
    Rc::new(network)
}

fn at_step(network: &Rc<Network>, step: usize, arc_kind: ArcKind) -> Diagram {
    let mut snapshot = Snapshot::open(network, Options::default()).unwrap();
    while snapshot.position < step && snapshot.advance() {}
    let shown = snapshot.shown(network);
    Diagram::default().next(Rc::clone(&shown), StepView::of_snapshot(&shown, &snapshot), arc_kind, 1.0)
}

fn texts(scene: &Scene) -> Vec<&str> {
    scene
        .shapes
        .iter()
        .filter_map(|shape| if let Shape::Text { text, .. } = shape { Some(text.as_str()) } else { None })
        .collect()
}

#[test]
fn labels_of_examples_exercises_and_automatic_layouts_cover_nothing() {
    let exercises =
        Difficulty::VARIANTS.iter().flat_map(|&difficulty| (0..6).map(move |seed| exercise(seed, difficulty)));
    let cases = ["six-nodes", "opposite-arcs", "parallel-into-sink", "loop-and-island", "unlimited", "unlabelled-node"]
        .map(case);
    let homework = "s a 10 25\ns b 12 30\na c 5 20\na d 0 15\nb d 10 22\nb e 0 14\nc d 0 10\nd c 11 18\nc f 10 28\nd f 0 16\nd e 0 12\ne t 10 20\nf t 15 40";
    let cases = cases.into_iter().chain([crate::read(homework).unwrap().network]);
    for network in EXAMPLES.iter().map(|example| example.network.clone()).chain(exercises).chain(cases).map(laid_out) {
        let geometry = Diagram::plain(&network).geometry;
        let discs =
            geometry.discs.iter().map(|disc| Rect::from_center_size(disc.centre, Size::new(1.6, 1.6) * disc.radius));
        let boxes: Vec<Rect> = discs
            .chain(geometry.routes.iter().map(|route| route.label))
            .chain(geometry.discs.iter().map(|disc| geometry.tag_box(disc)))
            .collect();
        for (index, one) in boxes.iter().enumerate() {
            assert!(
                boxes[..index].iter().all(|&other| one.intersect(other).area() == 0.0),
                "box {index} of {}",
                network.to_json()
            );
        }
    }
}

#[test]
fn a_small_network_keeps_its_flows_when_its_bounds_are_too_small_to_read() {
    let diagram = Diagram::plain(&laid_out(crate::testing::typed("s t 11 33 22")));
    let seen = |zoom| {
        texts(&diagram.scene(&DrawOptions { zoom, visible: Some(diagram.geometry.bounds), ..DrawOptions::default() }))
            .concat()
    };
    assert_eq!(
        [1.0, 0.4].map(|zoom| ["11", "22"].map(|number| seen(zoom).contains(number))),
        [[true, true], [false, true]]
    );
}

#[test]
fn the_automatic_layout_puts_the_source_left_and_the_sink_right() {
    for network in [case("six-nodes"), case("arc-leaves-sink"), Family::Layers.network(2000), Family::Comb.network(500)]
        .map(laid_out)
    {
        let (source, sink) = (network.source.unwrap(), network.sink.unwrap());
        let mut others =
            network.node_ids().filter(|&node| node != source && node != sink).map(|node| network.at(node).x);
        assert!(others.all(|x| network.at(source).x < x && x < network.at(sink).x));
        let places: std::collections::HashSet<String> =
            network.nodes.iter().map(|node| format!("{:?}", node.at)).collect();
        assert_eq!(places.len(), network.nodes.len());
    }
}

#[test]
fn a_step_shows_its_labels_deficits_and_residual_only_arcs() {
    let network = laid_out(case("six-nodes"));
    let scene = at_step(&network, 4, ArcKind::Flow).scene(&DrawOptions::default());
    assert!(["2→3", "d=6", "e = −6", "v = 12", "3 ≤", "≤ 6"].iter().all(|text| texts(&scene).contains(text)));
    let is_ghost = |shape: &&Shape| {
        matches!(shape, Shape::Figure { stroke: Some(Stroke { ink: Ink::Admissible, is_dashed: true, .. }), .. })
    };
    assert_eq!(scene.shapes.iter().filter(is_ghost).count(), 1);

    // Of the 16 pairs, all have residual capacity under the starting flow.
    let residual = at_step(&network, 0, ArcKind::Residual);
    assert_eq!((0..16).filter(|&edge| residual.is_drawn(edge)).count(), 16);
    let lowered = at_step(&network, 2, ArcKind::Residual);
    assert_eq!((0..16).filter(|&edge| lowered.is_drawn(edge)).count(), 14);
}

#[test]
fn a_pull_is_animated_from_the_active_node_to_its_neighbour() {
    let network = laid_out(case("six-nodes"));
    let diagram = at_step(&network, 3, ArcKind::Flow);
    let nearer_to_a = |progress| {
        let Some(Shape::Text { at, text, .. }) =
            diagram.scene(&DrawOptions { progress, ..DrawOptions::default() }).shapes.pop()
        else {
            panic!()
        };
        assert_eq!(text, "2");
        at.distance(network.at(NodeId(1))) < at.distance(network.at(NodeId(3)))
    };
    assert!(!nearer_to_a(0.1) && nearer_to_a(0.9));
}

#[test]
fn heights_stand_each_node_at_its_label() {
    let diagram = at_step(&laid_out(case("six-nodes")), 4, ArcKind::Flow);
    let scene = Heights::new(&diagram, Size::new(800.0, 200.0), 7).scene(&DrawOptions::default());
    let y = |wanted: &str| {
        scene
            .shapes
            .iter()
            .find_map(
                |shape| if let Shape::Text { at, text, .. } = shape { (text == wanted).then_some(at.y) } else { None },
            )
            .unwrap()
    };
    assert!(
        [("s", "d = 0"), ("a", "1"), ("c", "3"), ("t", "n = 6")]
            .iter()
            .all(|(node, level)| (y(node) - y(level)).abs() <= 1.0)
    );
}

#[test]
fn a_large_network_is_drawn_only_where_it_is_seen_and_only_as_finely() {
    let diagram = Diagram::plain(&laid_out(Family::Layers.network(2000)));
    let whole =
        diagram.scene(&DrawOptions { zoom: 0.05, visible: Some(diagram.geometry.bounds), ..DrawOptions::default() });
    assert!(texts(&whole).is_empty());
    let part = diagram.scene(&DrawOptions {
        visible: Some(Rect::from_center_size(diagram.shown.at(NodeId(900)), Size::new(500.0, 300.0))),
        ..DrawOptions::default()
    });
    assert!(texts(&part).contains(&"900") && part.shapes.len() < whole.shapes.len() / 3);
}

#[test]
fn names_stay_text_in_svg_and_tikz() {
    let network = NetworkBuilder::new("<b>", "a_1 & 50%").arc("<b>", "\\x{$#^~}", 0, 1).build();
    let scene = Diagram::plain(&laid_out(network)).scene(&DrawOptions::default());
    let svg = svg::write(&scene, "</title>");
    assert!(svg.contains(">&lt;b&gt;<") && svg.contains(">a_1 &amp; 50%<") && svg.matches("</title>").count() == 1);
    let tikz = tikz::write(&scene);
    assert!(
        [
            r"{\textless{}b\textgreater{}}",
            r"{a\_1 \& 50\%}",
            r"{\textbackslash{}x\{\$\#\textasciicircum{}\textasciitilde{}\}}"
        ]
        .iter()
        .all(|name| tikz.contains(name))
    );
}
