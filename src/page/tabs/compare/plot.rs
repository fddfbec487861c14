//! A count of operations against size on logarithmic axes, under the worst-case bounds.

use kurbo::{Point, Rect, Size, Vec2};

use super::growth::{Measure, Measurement};
use crate::picture::{Anchor, Ink, Outline, Scene, Stroke, TextStyle};
use crate::solver::Algorithm;

const INKS: [Ink; 4] = [Ink::Active, Ink::Admissible, Ink::Moved, Ink::Text];
/// The axes, as powers of two for nodes and of ten for operations. The floor, below 10⁰, stands for none.
const NODES: [i32; 2] = [4, 10];
const OPERATIONS: [i32; 2] = [-1, 8];
const TYPE_SIZE: f64 = 13.0;

struct Axes(Rect);

impl Axes {
    fn place(&self, nodes: f64, operations: f64) -> Point {
        let share = |log: f64, [low, high]: [i32; 2]| (log - f64::from(low)) / f64::from(high - low);
        Point::new(
            self.0.x0 + share(nodes.log2(), NODES) * self.0.width(),
            self.0.y1 - share(operations.max(0.1).log10(), OPERATIONS) * self.0.height(),
        )
    }

    fn draw(&self, scene: &mut Scene, measure: Measure) {
        let (area, grid, small) = (self.0, Stroke::solid(Ink::Faint, 1.0), TextStyle::new(TYPE_SIZE, Ink::Muted));
        for nodes in (NODES[0]..=NODES[1]).map(|power| 1 << power) {
            let x = self.place(f64::from(nodes), 1.0).x;
            scene.line(Point::new(x, area.y0), Point::new(x, area.y1), grid);
            scene.text(Point::new(x, area.y1 + 16.0), &nodes.to_string(), small);
        }
        for (power, tick) in (OPERATIONS[0]..).zip(["0", "1", "10", "10²", "10³", "10⁴", "10⁵", "10⁶", "10⁷", "10⁸"])
        {
            let y = self.place(1.0, 10_f64.powi(power)).y;
            scene.line(Point::new(area.x0, y), Point::new(area.x1, y), grid);
            scene.text(Point::new(area.x0 - 10.0, y), tick, small.anchored(Anchor::End));
        }
        scene.text(Point::new(area.center().x, area.y1 + 34.0), "nodes", small);
        scene.text(
            Point::new(4.0, 10.0),
            measure.title(),
            TextStyle::new(TYPE_SIZE, Ink::Text).anchored(Anchor::Start),
        );
    }
}

pub fn scene(measurements: &[Measurement], measure: Measure, size: Size) -> Scene {
    let mut scene = Scene::of_size(size);
    let axes = Axes(Rect::new(44.0, 30.0, size.width - 128.0, size.height - 44.0));
    axes.draw(&mut scene, measure);
    let of_rule = |rule| measurements.iter().filter(|measured| measured.rule == rule).collect::<Vec<_>>();
    let all: Vec<Vec<&Measurement>> =
        Algorithm::rules().into_iter().map(of_rule).filter(|series| !series.is_empty()).collect();

    let mut names = Vec::new();
    for (index, series) in all.iter().enumerate().take(if measure.depends_on_rule() { all.len() } else { 1 }) {
        let ink = if measure.depends_on_rule() { INKS[index % INKS.len()] } else { Ink::Muted };
        let points: Vec<Point> = series.iter().map(|at| axes.place(at.n as f64, measure.bound(at))).collect();
        let line = clipped(&points, axes.0.y0);
        line.windows(2).for_each(|pair| scene.line(pair[0], pair[1], Stroke::dashed(ink, 1.2)));
        // The names stand one after another along the lines, which may run close together.
        let at = line.first().zip(line.last()).map(|(first, last)| first.lerp(*last, 0.14 + 0.22 * index as f64));
        names.extend(at.map(|at| (at, measure.bound_name(series[0].rule), ink)));
    }
    for (at, name, ink) in names {
        scene.pill(at, name, TextStyle::new(TYPE_SIZE, ink), Ink::Paper);
    }

    let mut ends = Vec::new();
    for (index, series) in all.iter().enumerate() {
        // Each is thinner than the one before, so that curves which coincide show as stripes.
        let (ink, weight) = (INKS[index % INKS.len()], (all.len() - index) as f64);
        let points: Vec<Point> =
            series.iter().map(|at| axes.place(at.n as f64, measure.count(at.counts) as f64)).collect();
        points.windows(2).for_each(|pair| scene.line(pair[0], pair[1], Stroke::solid(ink, 2.2 * weight - 1.0)));
        points.iter().for_each(|&at| scene.fill(marker(index, at, 1.4 + 1.7 * weight), ink));
        ends.extend(points.last().map(|&at| (at, series[0].rule, ink)));
    }
    let mut free = size.height - 46.0;
    ends.sort_by(|(one, ..), (other, ..)| other.y.total_cmp(&one.y));
    for (at, rule, ink) in ends {
        free = at.y.min(free);
        scene.text(
            Point::new(at.x + 13.0, free),
            rule.text().title,
            TextStyle::new(TYPE_SIZE, ink).bold().anchored(Anchor::Start),
        );
        free -= 16.0;
    }
    scene
}

/// A rising line, up to where it leaves the plot at the `top`.
fn clipped(points: &[Point], top: f64) -> Vec<Point> {
    let mut line: Vec<Point> = points.iter().copied().take_while(|point| point.y >= top).collect();
    if let Some((&last, &next)) = line.last().zip(points.get(line.len())) {
        line.push(last.lerp(next, (last.y - top) / (last.y - next.y)));
    }
    line
}

fn marker(index: usize, centre: Point, radius: f64) -> Outline {
    let triangle = [(0.0, -1.3), (1.2, 0.8), (-1.2, 0.8)].map(|corner| centre + Vec2::from(corner) * radius);
    match index % 3 {
        0 => Outline::Circle { centre, radius },
        1 => Outline::Box { rect: Rect::from_center_size(centre, (1.7 * radius, 1.7 * radius)), corner: 0.0 },
        _ => Outline::Triangle(triangle),
    }
}
