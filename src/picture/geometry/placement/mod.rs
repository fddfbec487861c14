//! Moves each tag and label to the spot near its owner where it covers least, and is least open to mistake.

use kurbo::{Line, Point, Rect, Size, Vec2};

use super::route::{cross, runs_through};
use super::{Disc, Geometry, Label, MOST_ARCS_WITH_CARE, NamePlace, Route, left_of};

/// The cost of covering a text or a disc. Nothing else comes near it.
const OVERLAP: f64 = 6000.0;
const OUT_OF_FRAME: f64 = 700.0;
const ON_ARROWHEAD: f64 = 260.0;
/// For a label, per arc of another that runs through it, or close by.
const ON_OTHER_ARC: f64 = 130.0;
const NEAR_OTHER_ARC: f64 = 14.0;
/// For a tag, which nobody would take for an arc's.
const TAG_ON_ARC: f64 = 45.0;
const NAME_ON_ARC: f64 = 110.0;
/// For a node's text that is hardly farther from another node than from its own.
const NEAR_OTHER_NODE: f64 = 150.0;
/// For a stem that runs through a text or a disc.
const PIERCING: f64 = 900.0;
const ROUNDS: usize = 6;

/// Where along its arc a label may be, from best to worst.
const SHARES: [f64; 15] = [0.5, 0.45, 0.55, 0.4, 0.6, 0.35, 0.65, 0.3, 0.7, 0.25, 0.75, 0.2, 0.8, 0.14, 0.86];
/// How far beside its arc a label may be, each with its cost.
const GAPS: [(f64, f64); 6] = [(6.0, 32.0), (16.0, 90.0), (30.0, 170.0), (50.0, 300.0), (75.0, 420.0), (105.0, 560.0)];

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

/// What a text is.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
enum Owner {
    Name,
    Tag,
    /// The label of this route.
    Edge(usize),
}

/// A text in want of a place.
struct Seeker {
    /// The cheapest first.
    spots: Vec<Spot>,
    /// What covering the figure costs at each of the first spots. Most texts never look past their first.
    figure_costs: Vec<f64>,
    owner: Owner,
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

/// Places the labels, and the nodes' texts too unless those are `settled`.
pub fn place(geometry: &mut Geometry, are_nodes_settled: bool) -> Crowding {
    let (discs, middle) = (geometry.discs.clone(), geometry.spread.frame.unwrap_or(geometry.figure_bounds()).center());
    // A node that has been dragged out of the frame takes some room with it.
    let widened = |frame: Rect, disc: &Disc| {
        if frame.contains_rect(disc.bounds().inset(-2.0)) { frame } else { frame.union(disc.bounds().inset(60.0)) }
    };
    let figure =
        Figure::new(&discs, &geometry.routes, geometry.spread.frame.map(|frame| discs.iter().fold(frame, widened)));
    let outwards = |disc: &Disc| if disc.centre.y > middle.y + 1.0 { 1.0 } else { -1.0 };
    let seek = |disc: &Disc, room: Rect, side: f64, owner: Owner| match are_nodes_settled {
        true => Seeker::new(vec![Spot { label: Label::plain(room), cost: 0.0 }], owner),
        false => around_disc(disc, room.size(), side, owner),
    };
    let captions = discs.iter().filter_map(|disc| Some(seek(disc, disc.caption()?, outwards(disc), Owner::Name)));
    let tags =
        discs.iter().filter(|disc| disc.tag.width() > 0.0).map(|disc| seek(disc, disc.tag, outwards(disc), Owner::Tag));
    let labels =
        geometry.routes.iter().enumerate().map(|(edge, route)| along_route(route, edge, route.label.rect.size()));
    let mut seekers: Vec<Seeker> = captions.chain(tags).chain(labels).collect();
    let taken = settle(&mut seekers, &figure);

    let mut chosen = taken.iter();
    for (disc, label) in geometry.discs.iter_mut().filter(|disc| disc.caption().is_some()).zip(&mut chosen) {
        disc.name = NamePlace::Beside(label.rect);
    }
    for (disc, label) in geometry.discs.iter_mut().filter(|disc| disc.tag.width() > 0.0).zip(&mut chosen) {
        disc.tag = label.rect;
    }
    geometry.routes.iter_mut().zip(chosen).for_each(|(route, &label)| route.label = label);

    let cost = |(index, seeker): (usize, &Seeker)| {
        (seeker.owner, seeker.cost_at(seeker.chosen) + cover(taken[index], &taken[..index]))
    };
    let costs = seekers.iter().enumerate().map(cost);
    Crowding {
        overlaps: costs.clone().filter(|&(_, cost)| cost >= OVERLAP).count(),
        strays: costs.filter(|&(owner, cost)| matches!(owner, Owner::Edge(_)) && cost >= ON_OTHER_ARC).count(),
    }
}

/// Lets each seeker in turn take its best spot, until none wants to move. Gives the spots.
fn settle(seekers: &mut [Seeker], figure: &Figure) -> Vec<Label> {
    let nowhere = Label::plain(Rect::new(1e300, 1e300, 1e300, 1e300));
    let mut taken = vec![nowhere; seekers.len()];
    for _ in 0..ROUNDS {
        let before = taken.clone();
        for (index, seeker) in seekers.iter_mut().enumerate() {
            taken[index] = nowhere;
            taken[index] = seeker.choose(figure, &taken);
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
    along_route(&geometry.routes[edge], edge, size).choose(
        &Figure::new(discs, routes, Some(geometry.bounds)),
        &taken.iter().copied().map(Label::plain).collect::<Vec<_>>(),
    )
}

pub fn note_beside(geometry: &Geometry, edge: usize, rect: Rect, size: Size, taken: &[Rect]) -> Option<Rect> {
    let reach = (rect.size() + size).to_vec2() / 2.0 + Vec2::new(1.5, 1.5);
    let ways = [(0.0, -1.0), (0.0, 1.0), (1.0, 0.0), (-1.0, 0.0), (0.5, -1.0), (-0.5, -1.0), (0.5, 1.0), (-0.5, 1.0)];
    let spots = ways.map(|(x, y)| Rect::from_center_size(rect.center() + Vec2::new(x * reach.x, y * reach.y), size));
    spots.into_iter().find(|&spot| {
        !geometry.routes[edge].runs_through(spot)
            && !taken.iter().any(|other| other.overlaps(spot.inset(1.0)))
            && geometry.discs.iter().all(|disc| depth_in(disc, spot) <= 0.0)
    })
}

impl Seeker {
    fn new(mut spots: Vec<Spot>, owner: Owner) -> Self {
        spots.sort_by(|one, other| one.cost.total_cmp(&other.cost));
        Self { spots, figure_costs: Vec::new(), owner, chosen: 0 }
    }

    /// Apart from the other texts.
    fn cost_at(&self, spot: usize) -> f64 {
        self.spots[spot].cost + self.figure_costs[spot]
    }

    fn choose(&mut self, figure: &Figure, taken: &[Label]) -> Label {
        let mut least = f64::INFINITY;
        for (index, spot) in self.spots.iter().enumerate() {
            if spot.cost >= least {
                break;
            }
            if index == self.figure_costs.len() {
                self.figure_costs.push(figure.cost(spot.label, self.owner));
            }
            let alone = self.cost_at(index);
            let cost = if alone < least { alone + cover(spot.label, taken) } else { alone };
            if cost < least {
                (least, self.chosen) = (cost, index);
            }
        }
        self.spots[self.chosen].label
    }
}

/// The spots around a disc. The best is above it if `side` is −1, and below if it is 1.
fn around_disc(disc: &Disc, size: Size, side: f64, owner: Owner) -> Seeker {
    let spot = |(turn, eagerness): (u32, f64)| {
        let way = Vec2::from_angle(f64::from(turn) * std::f64::consts::TAU / 24.0);
        // A tag has round ends, and it is the nearer of them that keeps its distance.
        let slide = Vec2::new((eagerness * way.x).clamp(-1.0, 1.0) * (size.width - size.height) / 2.0, 0.0);
        let centre = disc.centre + way * (disc.radius + 7.0 + size.height / 2.0) + slide;
        let cost = eagerness + 12.0 * way.x.abs() + if way.y * side < 0.0 { 4.0 } else { 0.0 };
        // Rounded, since sines may differ in their last digit from one machine to another.
        Spot { label: Label::plain(Rect::from_center_size(centre.round(), size)), cost: cost.round() }
    };
    // A wide text can also lie above or below, and off to one side, as it must at the edge of the frame.
    Seeker::new((0..24).flat_map(|turn| [(turn, 1.5), (turn, 5.0)]).map(spot).collect(), owner)
}

fn along_route(route: &Route, edge: usize, size: Size) -> Seeker {
    let mut spots = Vec::new();
    for share in SHARES {
        let (at, across, cost) = (route.at(share), left_of(route.direction(share)), 70.0 * (share - 0.5).abs());
        let reach = (across.x.abs() * size.width + across.y.abs() * size.height) / 2.0;
        let mut add = |aside: f64, is_beside: bool, extra: f64| {
            let rect = Rect::from_center_size(at + across * aside, size);
            spots.push(Spot { label: Label { rect, anchor: at, is_beside }, cost: cost + extra });
        };
        add(0.0, false, 0.0);
        for side in [1.0, -1.0] {
            // A steep arc can run through either end of its label.
            add(side * (reach - size.height / 2.0).max(0.0), false, 12.0);
            GAPS.into_iter().for_each(|(gap, extra)| add(side * (reach + gap), true, extra));
        }
    }
    Seeker::new(spots, Owner::Edge(edge))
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

    fn cost(&self, label: Label, owner: Owner) -> f64 {
        let (rect, stem) = (label.rect, label.stem());
        let depths = self.discs.iter().map(|disc| depth_in(disc, rect));
        let mut cost: f64 = depths.clone().filter(|&depth| depth > 0.0).map(|depth| OVERLAP + 20.0 * depth).sum();
        if !matches!(owner, Owner::Edge(_)) && depths.filter(|&depth| depth > -16.0).count() > 1 {
            cost += NEAR_OTHER_NODE;
        }
        if stem.is_some_and(|stem| self.discs.iter().any(|disc| runs_through(stem, disc.bounds().inset(-12.0)))) {
            cost += PIERCING;
        }
        cost += ON_ARROWHEAD * self.arrowheads.iter().filter(|head| head.overlaps(rect)).count() as f64;
        if self.frame.is_some_and(|frame| !frame.contains_rect(rect)) {
            cost += OUT_OF_FRAME;
        }
        let around = rect.union_pt(label.anchor).inset(6.0);
        for (edge, (_, lines)) in self.strokes.iter().enumerate().filter(|(_, (bounds, _))| bounds.overlaps(around)) {
            let passes = |rect: Rect| lines.iter().any(|&line| runs_through(line, rect));
            cost += match owner {
                Owner::Tag if passes(rect) => TAG_ON_ARC,
                Owner::Name if passes(rect) => NAME_ON_ARC,
                Owner::Edge(own) if own == edge => 0.0,
                Owner::Edge(_)
                    if passes(rect) || stem.is_some_and(|stem| lines.iter().any(|&line| cross(line, stem))) =>
                {
                    ON_OTHER_ARC
                }
                Owner::Edge(_) if passes(rect.inset(6.0)) => NEAR_OTHER_ARC,
                _ => 0.0,
            };
        }
        cost
    }
}

fn cover(label: Label, taken: &[Label]) -> f64 {
    let (room, reach) = (label.rect.inset(1.0), label.rect.union_pt(label.anchor).inset(1.0));
    let pierces = |one: &Label, other: &Label| one.stem().is_some_and(|stem| runs_through(stem, other.rect.inset(2.0)));
    let cost = |other: &Label| match room.overlaps(other.rect) {
        true => OVERLAP + room.intersect(other.rect).area(),
        false => PIERCING * f64::from(u8::from(pierces(&label, other) || pierces(other, &label))),
    };
    taken.iter().filter(|other| reach.overlaps(other.rect.union_pt(other.anchor))).map(cost).sum()
}

/// How far a text with round ends reaches into a disc and the ring around it.
fn depth_in(disc: &Disc, rect: Rect) -> f64 {
    let round = rect.height() / 2.0;
    let nearest = Point::new(disc.centre.x.max(rect.x0 + round).min(rect.x1 - round), rect.center().y);
    disc.radius + 4.0 + round - (nearest - disc.centre).hypot2().sqrt()
}
