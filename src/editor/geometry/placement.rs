//! Moves each tag and label to the spot near its owner where it covers least, and is least open to mistake.

use kurbo::{Line, Point, Rect, Size, Vec2};

use super::route::{cross, runs_through};
use super::{Disc, Geometry, Label, MOST_ARCS_WITH_CARE, NamePlace, Route, left_of};

/// The cost of covering a text or a disc. Nothing else comes near it.
const OVERLAP: f64 = 2000.0;
const OUT_OF_FRAME: f64 = 700.0;
const ON_ARROWHEAD: f64 = 260.0;
/// For a label, per arc of another that runs through it, or close by.
const ON_OTHER_ARC: f64 = 130.0;
const NEAR_OTHER_ARC: f64 = 14.0;
/// For a tag, which nobody would take for an arc's.
const TAG_ON_ARC: f64 = 45.0;
const ROUNDS: usize = 6;

/// Where along its arc a label may be, from best to worst.
const SHARES: [f64; 15] = [0.5, 0.45, 0.55, 0.4, 0.6, 0.35, 0.65, 0.3, 0.7, 0.25, 0.75, 0.2, 0.8, 0.14, 0.86];
/// How far beside its arc a label may be, each with its cost.
const GAPS: [(f64, f64); 4] = [(6.0, 32.0), (16.0, 90.0), (30.0, 170.0), (50.0, 300.0)];

/// How well the texts have found room.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Crowding {
    /// The texts that cover another, or a disc.
    pub overlaps: usize,
    /// The labels that are far from their arcs, or lie on other arcs or on arrowheads.
    pub strays: usize,
}

#[derive(Clone, Copy, Debug)]
struct Spot {
    label: Label,
    /// Of the spot in itself, whatever is there.
    cost: f64,
}

/// A text in want of a place.
struct Seeker {
    /// The cheapest first.
    spots: Vec<Spot>,
    /// What covering the figure costs at each of the first spots. Most texts never look past their first.
    figure_costs: Vec<f64>,
    /// The route that it labels, if it is a label.
    edge: Option<usize>,
    chosen: usize,
}

/// What stays where it is.
struct Figure<'a> {
    discs: &'a [Disc],
    arrowheads: Vec<Rect>,
    /// Each route's bounds and segments.
    strokes: Vec<(Rect, Vec<Line>)>,
    frame: Option<Rect>,
}

pub fn place(geometry: &mut Geometry) -> Crowding {
    let frame = geometry.spread.frame.map(|size| {
        let figure = geometry.figure_bounds();
        Rect::from_center_size(figure.center(), size).union(figure)
    });
    let (discs, middle) = (geometry.discs.clone(), geometry.figure_bounds().center());
    let figure = Figure::new(&discs, &geometry.routes, frame);
    let outwards = |disc: &Disc| if disc.centre.y > middle.y + 1.0 { 1.0 } else { -1.0 };
    let tags = discs
        .iter()
        .filter(|disc| disc.tag.width() > 0.0)
        .map(|disc| around_disc(disc, disc.tag.size(), outwards(disc)));
    let captions = discs.iter().filter_map(|disc| Some(around_disc(disc, disc.caption()?.size(), 1.0)));
    let labels =
        geometry.routes.iter().enumerate().map(|(edge, route)| along_route(route, edge, route.label.rect.size()));
    let mut seekers: Vec<Seeker> = tags.chain(captions).chain(labels).collect();
    let taken = settle(&mut seekers, &figure);

    let mut chosen = seekers.iter().map(|seeker| seeker.spots[seeker.chosen].label);
    for (disc, label) in geometry.discs.iter_mut().filter(|disc| disc.tag.width() > 0.0).zip(&mut chosen) {
        disc.tag = label.rect;
    }
    for (disc, label) in geometry.discs.iter_mut().filter(|disc| disc.caption().is_some()).zip(&mut chosen) {
        disc.name = NamePlace::Beside(label.rect);
    }
    geometry.routes.iter_mut().zip(chosen).for_each(|(route, label)| route.label = label);

    let costs = seekers
        .iter()
        .enumerate()
        .map(|(index, seeker)| (seeker.edge, seeker.cost_at(seeker.chosen) + cover(taken[index], &taken[..index])));
    Crowding {
        overlaps: costs.clone().filter(|&(_, cost)| cost >= OVERLAP).count(),
        strays: costs.filter(|&(edge, cost)| edge.is_some() && cost >= ON_OTHER_ARC).count(),
    }
}

/// Lets each seeker in turn take its best spot, until none wants to move. Gives the room that each has taken.
fn settle(seekers: &mut [Seeker], figure: &Figure) -> Vec<Rect> {
    const NOWHERE: Rect = Rect::new(f64::MAX, f64::MAX, f64::MAX, f64::MAX);
    let mut taken = vec![NOWHERE; seekers.len()];
    for _ in 0..ROUNDS {
        let before = taken.clone();
        for (index, seeker) in seekers.iter_mut().enumerate() {
            taken[index] = NOWHERE;
            taken[index] = seeker.choose(figure, &taken).rect;
        }
        if taken == before {
            break;
        }
    }
    taken
}

pub fn extra_label(geometry: &Geometry, edge: usize, size: Size, taken: &[Rect]) -> Label {
    let routes = if geometry.routes.len() <= MOST_ARCS_WITH_CARE { &geometry.routes[..] } else { &[] };
    let discs = if routes.is_empty() { &[] } else { &geometry.discs[..] };
    along_route(&geometry.routes[edge], edge, size).choose(&Figure::new(discs, routes, Some(geometry.bounds)), taken)
}

pub fn note_beside(geometry: &Geometry, edge: usize, rect: Rect, size: Size, taken: &[Rect]) -> Option<Rect> {
    let reach = (rect.size() + size).to_vec2() / 2.0 + Vec2::new(1.5, 1.5);
    let ways = [(0.0, -1.0), (0.0, 1.0), (1.0, 0.0), (-1.0, 0.0), (0.5, -1.0), (-0.5, -1.0), (0.5, 1.0), (-0.5, 1.0)];
    let spots = ways.map(|(x, y)| Rect::from_center_size(rect.center() + Vec2::new(x * reach.x, y * reach.y), size));
    spots.into_iter().find(|&spot| {
        !geometry.routes[edge].runs_through(spot)
            && cover(spot, taken) == 0.0
            && geometry.discs.iter().all(|disc| depth_in(disc, spot) <= 0.0)
    })
}

impl Seeker {
    fn new(mut spots: Vec<Spot>, edge: Option<usize>) -> Self {
        spots.sort_by(|one, other| one.cost.total_cmp(&other.cost));
        Self { spots, figure_costs: Vec::new(), edge, chosen: 0 }
    }

    /// Apart from the other texts.
    fn cost_at(&self, spot: usize) -> f64 {
        self.spots[spot].cost + self.figure_costs[spot]
    }

    fn choose(&mut self, figure: &Figure, taken: &[Rect]) -> Label {
        let mut least = f64::INFINITY;
        for (index, spot) in self.spots.iter().enumerate() {
            if spot.cost >= least {
                break;
            }
            if index == self.figure_costs.len() {
                self.figure_costs.push(figure.cost(spot.label, self.edge));
            }
            let alone = self.cost_at(index);
            let cost = if alone < least { alone + cover(spot.label.rect, taken) } else { alone };
            if cost < least {
                (least, self.chosen) = (cost, index);
            }
        }
        self.spots[self.chosen].label
    }
}

/// The spots around a disc. The best is above it if `side` is −1, and below if it is 1.
fn around_disc(disc: &Disc, size: Size, side: f64) -> Seeker {
    let spot = |turn: u32| {
        let way = Vec2::from_angle(f64::from(turn) * std::f64::consts::TAU / 24.0);
        // A tag has round ends, and it is the nearer of them that keeps its distance.
        let slide = Vec2::new((1.5 * way.x).clamp(-1.0, 1.0) * (size.width - size.height) / 2.0, 0.0);
        let centre = disc.centre + way * (disc.radius + 7.0 + size.height / 2.0) + slide;
        let cost = 12.0 * way.x.abs() + if way.y * side < 0.0 { 4.0 } else { 0.0 };
        // Rounded, since sines may differ in their last digit from one machine to another.
        Spot { label: Label { rect: Rect::from_center_size(centre.round(), size), pointer: None }, cost: cost.round() }
    };
    Seeker::new((0..24).map(spot).collect(), None)
}

fn along_route(route: &Route, edge: usize, size: Size) -> Seeker {
    let mut spots = Vec::new();
    for share in SHARES {
        let (at, across, cost) = (route.at(share), left_of(route.direction(share)), 70.0 * (share - 0.5).abs());
        let reach = (across.x.abs() * size.width + across.y.abs() * size.height) / 2.0;
        let mut add = |aside: f64, pointer: Option<Point>, extra: f64| {
            let rect = Rect::from_center_size(at + across * aside, size);
            spots.push(Spot { label: Label { rect, pointer }, cost: cost + extra });
        };
        add(0.0, None, 0.0);
        for side in [1.0, -1.0] {
            // A steep arc can run through either end of its label.
            add(side * (reach - size.height / 2.0).max(0.0), None, 12.0);
            GAPS.into_iter().for_each(|(gap, extra)| add(side * (reach + gap), Some(at), extra));
        }
    }
    Seeker::new(spots, Some(edge))
}

impl<'a> Figure<'a> {
    fn new(discs: &'a [Disc], routes: &[Route], frame: Option<Rect>) -> Self {
        let arrowhead =
            |route: &Route| Rect::from_center_size(route.at(1.0) - route.direction(1.0) * 9.0, (14.0, 14.0));
        Self {
            discs,
            arrowheads: routes.iter().map(arrowhead).collect(),
            strokes: routes.iter().map(|route| (route.bounds(), route.segments().collect())).collect(),
            frame,
        }
    }

    /// What it costs to put there the label of `edge`, or else a tag.
    fn cost(&self, Label { rect, pointer }: Label, edge: Option<usize>) -> f64 {
        let depths = self.discs.iter().map(|disc| depth_in(disc, rect)).filter(|&depth| depth > 0.0);
        let mut cost: f64 = depths.map(|depth| OVERLAP + 20.0 * depth).sum();
        cost += ON_ARROWHEAD * self.arrowheads.iter().filter(|head| head.overlaps(rect)).count() as f64;
        if self.frame.is_some_and(|frame| !frame.contains_rect(rect)) {
            cost += OUT_OF_FRAME;
        }
        let stem = pointer.map(|pointer| Line::new(pointer, rect.center()));
        let around = pointer.map_or(rect, |pointer| rect.union_pt(pointer)).inset(6.0);
        let others = self
            .strokes
            .iter()
            .enumerate()
            .filter(|&(other, (bounds, _))| Some(other) != edge && bounds.overlaps(around));
        for (_, (_, lines)) in others {
            let passes = |rect: Rect| lines.iter().any(|&line| runs_through(line, rect));
            cost += match edge {
                None if passes(rect) => TAG_ON_ARC,
                None => 0.0,
                Some(_) if passes(rect) || stem.is_some_and(|stem| lines.iter().any(|&line| cross(line, stem))) => {
                    ON_OTHER_ARC
                }
                Some(_) if passes(rect.inset(6.0)) => NEAR_OTHER_ARC,
                Some(_) => 0.0,
            };
        }
        cost
    }
}

fn cover(rect: Rect, taken: &[Rect]) -> f64 {
    let room = rect.inset(1.0);
    taken.iter().filter(|other| room.overlaps(**other)).map(|&other| OVERLAP + room.intersect(other).area()).sum()
}

/// How far a text with round ends reaches into a disc and the ring around it.
fn depth_in(disc: &Disc, rect: Rect) -> f64 {
    let round = rect.height() / 2.0;
    let nearest = Point::new(disc.centre.x.max(rect.x0 + round).min(rect.x1 - round), rect.center().y);
    disc.radius + 4.0 + round - (nearest - disc.centre).hypot2().sqrt()
}
