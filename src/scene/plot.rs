//! Operations against size on logarithmic axes, beside the slopes of the worst-case bounds.

use kurbo::{Point, Rect, Size};

use super::{Anchor, Ink, Outline, Scene, Stroke, TextStyle};

use crate::lesson::growth::Measurement;
use crate::solver::Algorithm;

const INKS: [Ink; 4] = [Ink::Active, Ink::Admissible, Ink::Moved, Ink::Cut];
/// The axes, as powers of two for nodes and of ten for operations.
const NODES: [i32; 2] = [4, 10];
const OPERATIONS: [i32; 2] = [1, 8];

pub fn scene(measurements: &[Measurement], size: Size) -> Scene {
    let mut scene = Scene::of_size(size);
    let area = Rect::new(44.0, 26.0, size.width - 108.0, size.height - 42.0);
    let share = |log: f64, [low, high]: [i32; 2]| (log - f64::from(low)) / f64::from(high - low);
    let place = |nodes: f64, operations: f64| {
        Point::new(
            area.x0 + share(nodes.log2(), NODES) * area.width(),
            area.y1 - share(operations.max(1.0).log2() / 10_f64.log2(), OPERATIONS) * area.height(),
        )
    };
    let (grid, small) = (Stroke::solid(Ink::Faint, 1.0), TextStyle::new(12.0, Ink::Muted));
    for nodes in (NODES[0]..=NODES[1]).map(|power| 1 << power) {
        let x = place(f64::from(nodes), 1.0).x;
        scene.line(Point::new(x, area.y0), Point::new(x, area.y1), grid);
        scene.text(Point::new(x, area.y1 + 13.0), &nodes.to_string(), small);
    }
    for (power, digit) in (OPERATIONS[0]..=OPERATIONS[1]).zip("¹²³⁴⁵⁶⁷⁸".chars()) {
        let y = place(1.0, f64::from(10_i32.pow(power as u32))).y;
        scene.line(Point::new(area.x0, y), Point::new(area.x1, y), grid);
        scene.text(Point::new(area.x0 - 6.0, y), &format!("10{digit}"), small.anchored(Anchor::End));
    }
    scene.text(Point::new(area.center().x, size.height - 10.0), "nodes", small);
    scene.text(Point::new(4.0, 10.0), "pulls and relabels", small.anchored(Anchor::Start));

    let mut ends = Vec::new();
    for (index, (rule, ink)) in Algorithm::rules().into_iter().zip(INKS.into_iter().cycle()).enumerate() {
        let series: Vec<&Measurement> = measurements.iter().filter(|measured| measured.rule == rule).collect();
        let Some(first) = series.first() else { continue };
        // The bound has no constant, so it is drawn through the first point: only its slope means anything.
        let bounds: Vec<Point> = series
            .iter()
            .map(|at| place(at.n as f64, at.bound() / first.bound() * first.counts.total() as f64))
            .collect();
        for pair in bounds.windows(2).filter(|pair| pair[0].y > area.y0) {
            let end = pair[0].lerp(pair[1], ((pair[0].y - area.y0) / (pair[0].y - pair[1].y)).min(1.0));
            scene.line(pair[0], end, Stroke::dashed(ink, 1.0));
        }
        let points: Vec<Point> = series.iter().map(|at| place(at.n as f64, at.counts.total() as f64)).collect();
        points.windows(2).for_each(|pair| scene.line(pair[0], pair[1], Stroke::solid(ink, 2.2)));
        points.iter().for_each(|&at| scene.fill(marker(index, at), ink));
        ends.extend(points.last().map(|&at| (at, rule, ink)));
    }
    let mut free = f64::MIN;
    ends.sort_by(|(one, ..), (other, ..)| one.y.total_cmp(&other.y));
    for (at, rule, ink) in ends {
        free = at.y.max(free + 15.0);
        scene.text(
            Point::new(at.x + 9.0, free),
            rule.text().title,
            TextStyle::new(12.5, ink).bold().anchored(Anchor::Start),
        );
    }
    scene
}

/// When the inks come round again, they do so with other markers.
fn marker(index: usize, centre: Point) -> Outline {
    let triangle = |up: f64| {
        Outline::Triangle([(0.0, -6.0 * up), (5.5, 4.0 * up), (-5.5, 4.0 * up)].map(|corner| centre + corner))
    };
    match (index + index / INKS.len()) % 4 {
        0 => Outline::Circle { centre, radius: 4.5 },
        1 => Outline::Box { rect: Rect::from_center_size(centre, Size::new(8.0, 8.0)), corner: 0.0 },
        2 => triangle(1.0),
        _ => triangle(-1.0),
    }
}
