mod legibility;

use std::rc::Rc;

use kurbo::{Rect, Size};

use super::heights::Heights;
use super::{StepView, layout, *};
use crate::network::{Network, NetworkBuilder, NodeId};
use crate::solver::Options;
use crate::teaching::Snapshot;
use crate::teaching::generate::Family;
use crate::testing::case;

fn laid_out(mut network: Network) -> Rc<Network> {
    layout::place_missing(&mut network);
    Rc::new(network)
}

fn plain(network: &Rc<Network>) -> Diagram {
    Diagram::plain(network, DiagramStyle::default())
}

fn at_step(network: &Rc<Network>, step: usize, arc_kind: ArcKind) -> Diagram {
    let mut snapshot = Snapshot::open(network, Options::default()).unwrap();
    while snapshot.position < step && snapshot.advance() {}
    let shown = snapshot.shown(network);
    Diagram::default().next(
        Rc::clone(&shown),
        StepView::of_snapshot(&shown, &snapshot),
        DiagramStyle { arc_kind, ..DiagramStyle::default() },
    )
}

fn texts(scene: &Scene) -> Vec<&str> {
    scene
        .shapes
        .iter()
        .filter_map(|shape| if let Shape::Text { text, .. } = shape { Some(text.as_str()) } else { None })
        .collect()
}

#[test]
fn a_small_network_keeps_its_flows_when_its_bounds_are_too_small_to_read() {
    let diagram = plain(&laid_out(crate::testing::typed("s t 11 33 22")));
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
    let diagram = plain(&laid_out(Family::Layers.network(2000)));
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
    let scene = plain(&laid_out(network)).scene(&DrawOptions::default());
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

#[test]
fn each_notation_is_written_as_courses_write_it() {
    let network = laid_out(crate::testing::typed("s a 2 9 5; a t 0 inf 5"));
    let written = |notation| {
        let scene = Diagram::plain(&network, DiagramStyle::on_paper(notation)).scene(&DrawOptions::default());
        texts(&scene)
            .into_iter()
            .filter(|text| !text.starts_with(char::is_alphabetic))
            .collect::<String>()
            .replace(' ', "")
    };
    let expected = ["2≤5≤90≤5≤∞", "5/9(≥2)5/∞", "[2,9]5[0,∞]5", "(2,5,9)(0,5,∞)"];
    assert!(
        <crate::picture::arc_notation::ArcNotation as strum::VariantArray>::VARIANTS
            .iter()
            .copied()
            .map(written)
            .eq(expected)
    );
}

#[test]
fn a_witness_is_not_green() {
    let network = laid_out(case("bottleneck"));
    let step_view = StepView::of_obstacle(&network, &Snapshot::open(&network, Options::default()).unwrap_err());
    let scene = Diagram::default().next(network, step_view, DiagramStyle::default()).scene(&DrawOptions::default());
    let shapes = format!("{:?}", scene.shapes);
    assert!(shapes.contains("FaultWash") && !shapes.contains("Cut"));
}

#[test]
fn tikz_type_stays_readable_on_a_long_chain() {
    let chain: String = (0..11).map(|node| format!("{node} {} 1 9;", node + 1)).collect();
    let mut in_a_row = crate::testing::typed(&chain);
    let folded = laid_out(in_a_row.clone());
    (0..).zip(&mut in_a_row.nodes).for_each(|(place, node)| node.at = Some((190.0 * f64::from(place), 0.0).into()));
    for network in [folded, Rc::new(in_a_row)] {
        let tikz = tikz::write(&plain(&network).scene(&DrawOptions::default()));
        let sizes = tikz.split(r"\fontsize{").skip(1).map(|rest| rest.split("pt").next().unwrap().parse().unwrap());
        assert!(sizes.reduce(f64::min).unwrap() >= 5.5);
    }
}
