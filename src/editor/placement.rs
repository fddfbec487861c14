//! Moves each label to the spot, of a few near its owner, where it covers least.

use kurbo::{Point, Rect, Size, Vec2};

use super::geometry::{Geometry, Route, left_of};

/// What a label should not cover.
struct Obstacles {
    boxes: Vec<Rect>,
    /// Points along each route, with the route's index.
    strokes: Vec<(usize, Point)>,
    /// The nodes, and the cost of each unit that a label sticks out to their sides.
    frame: (Rect, f64),
}

impl Obstacles {
    /// Takes the best of `spots`, which come in the order of preference.
    fn claim(&mut self, spots: &[Rect], own_route: Option<usize>) -> Rect {
        let cost = |place: usize, spot: Rect| {
            let room = spot.inset(3.0);
            let covered: f64 = self.boxes.iter().map(|&other| room.intersect(other).area()).sum();
            let crossed =
                self.strokes.iter().filter(|&&(route, at)| Some(route) != own_route && room.contains(at)).count();
            let (frame, cost) = self.frame;
            let protrusion = (frame.x0 - spot.x0).max(spot.x1 - frame.x1).max(0.0);
            4.0 * covered + 40.0 * crossed as f64 + cost * protrusion + 3.0 * place as f64
        };
        let costed = spots.iter().enumerate().map(|(place, &spot)| (cost(place, spot), spot));
        let (_, best) = costed.reduce(|best, next| if next.0 < best.0 { next } else { best }).unwrap_or_default();
        self.boxes.push(best);
        best
    }
}

pub fn place(geometry: &mut Geometry) {
    let unit = geometry.unit;
    let square = |centre: Point, side: f64| Rect::from_center_size(centre, Size::new(side, side));
    let discs = geometry.discs.iter().map(|disc| square(disc.centre, 2.0 * disc.radius));
    let captions = geometry.discs.iter().filter(|disc| disc.name_size.is_none());
    let captions = captions.map(|disc| {
        Rect::from_center_size(disc.centre + Vec2::new(0.0, disc.radius + 14.0 * unit), Size::new(110.0, 20.0) * unit)
    });
    let arrowheads =
        geometry.routes.iter().map(|route| square(route.curve.p3 - route.direction(1.0) * (9.0 * unit), 18.0 * unit));
    let samples = |(index, route): (usize, &Route)| {
        let (route, count) = (*route, (route.bounds().size().to_vec2().length() / 14.0).clamp(4.0, 24.0) as u32);
        (0..=count).map(move |step| (index, route.at(f64::from(step) / f64::from(count))))
    };
    let frame = discs.clone().reduce(|all, next| all.union(next)).unwrap_or_default();
    let mut obstacles = Obstacles {
        // On a narrow screen, a wider picture is a smaller one.
        frame: (frame, if unit > 1.0 { 12.0 } else { 0.0 }),
        boxes: discs.chain(captions).chain(arrowheads).collect(),
        strokes: geometry.routes.iter().enumerate().flat_map(samples).collect(),
    };

    for (index, route) in geometry.routes.iter_mut().enumerate() {
        let size = route.label.size();
        let along = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18].map(|share| route.at(share));
        let beside = [1.0, -1.0].map(|side| route.at(0.5) + clearance(left_of(route.direction(0.5)) * side, size, 3.0));
        route.label = obstacles.claim(
            &along.into_iter().chain(beside).map(|centre| Rect::from_center_size(centre, size)).collect::<Vec<_>>(),
            Some(index),
        );
    }
    for index in 0..geometry.discs.len() {
        let disc = geometry.discs[index];
        let (size, outward) =
            (geometry.tag_box(&disc).size(), if disc.centre.y > frame.center().y + 1.0 { 1.0 } else { -1.0 });
        let directions =
            [(0.0, 1.0), (0.0, -1.0), (-1.0, 1.0), (1.0, 1.0), (-1.0, -1.0), (1.0, -1.0), (-1.0, 0.0), (1.0, 0.0)];
        let spot = |(x, y)| {
            Rect::from_center_size(
                disc.centre + clearance(Vec2::new(x, y * outward).normalize(), size, disc.radius + 8.0 * unit),
                size,
            )
        };
        geometry.discs[index].tag = obstacles.claim(&directions.map(spot), None).center();
    }
}

/// How far to move a box of `size` in `direction` to leave `gap` between it and where it was centred.
fn clearance(direction: Vec2, size: Size, gap: f64) -> Vec2 {
    direction * (gap + (direction.x.abs() * size.width + direction.y.abs() * size.height) / 2.0)
}
