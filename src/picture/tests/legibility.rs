//! What a picture's reader needs, checked on the shapes that are painted.

use kurbo::Point;
use strum::VariantArray;

use super::*;
use crate::page::drawing::viewport::Viewport;
use crate::picture::ArcMark;
use crate::picture::arc_notation::ArcNotation;
use crate::picture::geometry::Room;
use crate::teaching::examples::EXAMPLES;
use crate::teaching::generate::{Difficulty, exercise};
use crate::testing::textbook::textbook;

/// The canvas at 1280×720, the page's least zoom there, and the smallest type allowed.
type Screen = (Size, f64, f64);

const WITH_HEIGHTS: [Screen; 2] = [(Size::new(902.0, 320.0), 0.95, 12.0), (Size::new(850.0, 390.0), 1.17, 15.0)];
const WITHOUT_HEIGHTS: [Screen; 2] = [(Size::new(944.0, 478.0), 0.95, 12.0), (Size::new(903.0, 575.0), 1.17, 15.0)];
const PHONE: Screen = (Size::new(390.0, 354.0), 0.95, 12.0);

fn picture(name: &str) -> Network {
    let path = format!("{}/tests/cases/pictures/{name}.txt", env!("CARGO_MANIFEST_DIR"));
    crate::read(std::fs::read(path).unwrap()).unwrap().network
}

/// Each step of a run from `first`, with what is painted of it and the zoom.
fn steps(
    network: &Rc<Network>,
    mut snapshot: Snapshot,
    notation: ArcNotation,
    (size, zoom, _): Screen,
) -> Vec<(Diagram, Scene, f64)> {
    let style = DiagramStyle { notation, room: Room::Canvas(Viewport::room(size, zoom)), arc_kind: ArcKind::Flow };
    let (mut steps, mut diagram) = (Vec::new(), Diagram::default());
    loop {
        let shown = snapshot.shown(network);
        diagram = diagram.next(Rc::clone(&shown), StepView::of_snapshot(&shown, &snapshot), style);
        let viewport = Viewport::fitted(size, diagram.geometry.bounds);
        let options = DrawOptions { zoom: viewport.zoom, visible: Some(viewport.visible()), ..DrawOptions::default() };
        steps.push((diagram.clone(), diagram.scene(&options), viewport.zoom));
        if !snapshot.advance() {
            return steps;
        }
    }
}

fn text_boxes(scene: &Scene) -> Vec<(&str, Rect, f64)> {
    let mut boxes = Vec::new();
    for shape in &scene.shapes {
        if let Shape::Text { at, text, style } = shape {
            let size = Size::new(text_width(text, style.size) * if style.is_bold { 1.08 } else { 0.99 }, style.size);
            let shift = [(Anchor::Start, 0.5), (Anchor::End, -0.5)].iter().find(|(anchor, _)| *anchor == style.anchor);
            let centre = Point::new(at.x + shift.map_or(0.0, |(_, shift)| shift * size.width), at.y);
            boxes.push((text.as_str(), Rect::from_center_size(centre, size), style.size));
        }
    }
    boxes
}

#[track_caller]
fn assert_no_overlap(scene: &Scene, network: &Network) {
    let boxes = text_boxes(scene);
    for (index, (text, rect, _)) in boxes.iter().enumerate() {
        let covered = boxes[..index].iter().find(|(_, other, _)| rect.intersect(*other).area() > 0.0);
        assert_eq!(covered, None, "{text} in {}", network.to_json());
    }
}

fn assert_legible(network: Network, notation: ArcNotation) {
    let network = laid_out(network);
    let is_dense = network.nodes.len() > 8 || network.arcs.len() > 12;
    let first = Snapshot::open(&network, Options::default()).or_else(|_| Snapshot::open_phase_one(&network)).unwrap();
    for screen in if is_dense { WITHOUT_HEIGHTS } else { WITH_HEIGHTS } {
        for (diagram, scene, zoom) in steps(&network, first.clone(), notation, screen) {
            let smallest = text_boxes(&scene).iter().map(|text| text.2 * zoom).fold(f64::MAX, f64::min);
            assert!(
                smallest >= screen.2 && !diagram.geometry.spread.is_brief,
                "{smallest} on {screen:?}: {}",
                network.to_json()
            );
            assert_no_overlap(&scene, &network);
        }
    }
}

#[test]
fn examples_and_exercises_are_legible_at_every_step() {
    let exercises =
        Difficulty::VARIANTS.iter().flat_map(|&difficulty| (0..3).map(move |seed| exercise(seed, difficulty)));
    let cases =
        ["six-nodes", "opposite-arcs", "parallel-into-sink", "loop-and-island", "unlimited", "decimals"].map(case);
    let all = EXAMPLES.iter().map(|example| example.network.clone()).chain(exercises).chain(cases);
    all.for_each(|network| assert_legible(network, ArcNotation::default()));
}

#[test]
fn networks_of_up_to_twelve_nodes_are_legible_in_every_notation() {
    let seeded = (0..24).map(|seed| textbook(seed, 12 - seed as usize % 6));
    for (network, &notation) in
        ["eight", "twelve", "homework"].map(picture).into_iter().chain(seeded).zip(ArcNotation::VARIANTS.iter().cycle())
    {
        assert_legible(network, notation);
    }
}

#[test]
fn where_there_is_no_room_for_all_the_arcs_of_the_step_keep_their_bounds() {
    let crowded = [
        (picture("twelve"), PHONE),
        (textbook(1, 22), WITHOUT_HEIGHTS[0]),
        (Family::Layers.network(150), WITH_HEIGHTS[0]),
    ];
    for (network, screen) in crowded.map(|(network, screen)| (laid_out(network), screen)) {
        let first = Snapshot::open(&network, Options::default()).unwrap();
        for (diagram, scene, zoom) in steps(&network, first, ArcNotation::Between, screen).into_iter().skip(3).take(12)
        {
            let changed = diagram
                .step_view
                .arcs
                .iter()
                .zip(&network.arcs)
                .filter(|(seen, _)| matches!(seen.mark, ArcMark::Changed(_)));
            for (_, arc) in changed {
                let bound = format!("≤ {}", arc.capacity_text());
                assert!(text_boxes(&scene).iter().any(|&(text, _, size)| text == bound && size * zoom >= 12.0));
            }
        }
    }
}

#[test]
fn the_arc_back_to_the_source_goes_around_everything() {
    for network in ["eight", "twelve", "homework"].map(picture).map(laid_out) {
        let first = Snapshot::open_phase_one(&network).unwrap();
        let (diagram, scene, _) = steps(&network, first, ArcNotation::Between, WITHOUT_HEIGHTS[0]).swap_remove(2);
        let (routes, back) = (&diagram.geometry.routes, network.arcs.len());
        let meets = |route: &Route| {
            route.segments().any(|one| routes[back].segments().any(|other| crate::testing::textbook::cross(one, other)))
        };
        assert!(!routes[..back].iter().chain(&routes[back + 1..]).any(meets));
        assert_no_overlap(&scene, &network);
        // The legend lists admissible arcs.
        assert!(diagram.step_view.arcs.iter().any(|arc| arc.mark == ArcMark::Admissible));
    }
}

#[test]
fn in_the_heights_no_number_hides_an_arrow() {
    for network in [picture("homework"), picture("eight"), case("six-nodes")].map(laid_out) {
        let first = Snapshot::open(&network, Options::default()).unwrap();
        for (diagram, ..) in steps(&network, first, ArcNotation::Between, WITH_HEIGHTS[0]) {
            let scene = Heights::new(&diagram, Size::new(900.0, 160.0), 12).scene(&DrawOptions::default());
            assert_no_overlap(&scene, &network);
            let deficits: Vec<Rect> =
                text_boxes(&scene).iter().filter(|text| text.0.starts_with('−')).map(|text| text.1).collect();
            for shape in &scene.shapes {
                let Shape::Figure {
                    outline,
                    stroke: Some(Stroke { ink: Ink::Admissible | Ink::Moved, is_dashed: false, .. }),
                    ..
                } = shape
                else {
                    continue;
                };
                let at = |share: f64| match outline {
                    Outline::Line([from, to]) => Some(from.lerp(*to, share)),
                    Outline::Curve(curve) => Some(kurbo::ParamCurve::eval(curve, share)),
                    _ => None,
                };
                assert!(
                    (0..=50)
                        .filter_map(|part| at(f64::from(part) / 50.0))
                        .all(|at| !deficits.iter().any(|rect| rect.contains(at)))
                );
            }
        }
    }
}

#[test]
fn in_the_heights_no_text_lies_on_the_trail_of_a_relabel() {
    let arcs = "from to lower capacity\ns Köln 2 9\ns Bonn 1 6\nKöln Mainz 3 7\nBonn Köln 0 4\nBonn Trier 2 5\n\
                Trier Mainz 0 3\nKöln Trier 1 4\nMainz t 2 8\nTrier t 1 6";
    let network = laid_out(crate::read(arcs).unwrap().network);
    let (first, mut trails) = (Snapshot::open(&network, Options::default()).unwrap(), 0);
    for (diagram, ..) in steps(&network, first, ArcNotation::Between, WITH_HEIGHTS[0]) {
        let scene = Heights::new(&diagram, Size::new(900.0, 156.0), 7).scene(&DrawOptions::default());
        for shape in &scene.shapes {
            if let Shape::Figure {
                outline: Outline::Line([was, now]),
                stroke: Some(Stroke { ink: Ink::Moved, is_dashed: true, .. }),
                ..
            } = *shape
            {
                let mut beside = text_boxes(&scene).into_iter().filter(|(_, rect, _)| !rect.contains(now));
                assert_eq!(beside.find(|(_, rect, _)| rect.overlaps(Rect::from_points(was, now))), None);
                trails += 1;
            }
        }
    }
    assert!(trails > 0);
}

#[test]
fn long_numbers_and_long_names_find_room_too() {
    let (mut numbers, mut names) = (textbook(4, 12), textbook(5, 9));
    for arc in &mut numbers.arcs {
        let [lower, capacity] = [arc.lower, arc.capacity.unwrap()].map(|bound| bound.to_i64().unwrap());
        (arc.lower, arc.capacity) = ((101 * lower).into(), Some((45 * capacity + 10).into()));
    }
    names.nodes.iter_mut().for_each(|node| node.name = format!("Warehouse {}", node.name));
    [numbers, names].into_iter().for_each(|network| assert_legible(network, ArcNotation::Between));
}
