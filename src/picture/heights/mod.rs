//! The heights view: each node in a column of its own, at the level of its label.

use kurbo::{Point, Rect, Size, Vec2};

use super::geometry::{Disc, Route, text_width};
use super::measure::bold_width;
use super::{Anchor, Diagram, DrawOptions, Ink, Outline, Scene, Stroke, TextStyle};
use crate::network::{Amount, Item, NodeId};

/// Room on the left for the levels' numbers.
const GUTTER: f64 = 64.0;
const TYPE_SIZE: f64 = 12.5;
/// The least radius of a disc that holds a name in type of that size.
const LEAST_RADIUS: f64 = 10.9;

/// Where the nodes stand on a canvas, in its pixels.
pub struct Heights<'a> {
    diagram: &'a Diagram,
    size: Size,
    top: u32,
    /// Each node's column. They keep the left-to-right order of the drawing.
    columns: Vec<f64>,
    pitch: f64,
    radius: f64,
    /// Until the nodes have labels, they wait on the floor.
    has_labels: bool,
}

impl<'a> Heights<'a> {
    /// `top` is the highest label of the whole run, so that the scale holds still.
    pub fn new(diagram: &'a Diagram, size: Size, top: u32) -> Self {
        let (shown, count) = (&diagram.shown, diagram.shown.nodes.len());
        // Columns far apart would flatten the slopes.
        let pitch = ((size.width - GUTTER - 12.0) / count.max(1) as f64).min(0.6 * size.height);
        let left = GUTTER.max((size.width - pitch * count as f64) / 2.0);
        let mut columns = vec![0.0; count];
        let mut order: Vec<NodeId> = shown.node_ids().collect();
        order.sort_by(|&one, &other| shown.at(one).x.total_cmp(&shown.at(other).x));
        for (place, node) in order.into_iter().enumerate() {
            columns[node] = left + pitch * (place as f64 + 0.5);
        }
        let radius = (pitch / 2.4).min(LEAST_RADIUS.max(size.height / 15.0)).clamp(1.5, 17.0);
        let has_labels = diagram.step_view.nodes.iter().any(|node| node.label.is_some());
        Self {
            diagram,
            size,
            top: top.max(diagram.step_view.level_n.unwrap_or(0)).max(1),
            columns,
            pitch,
            radius,
            has_labels,
        }
    }

    fn y(&self, level: f64) -> f64 {
        let margin = self.radius.max(6.0) + 6.0;
        self.size.height - margin - level / f64::from(self.top) * (self.size.height - 2.0 * margin)
    }

    /// Where a node stands, unless a search has passed it by. One whose label is new rises with the animation.
    fn place(&self, node: NodeId, progress: f64) -> Option<Point> {
        let step_view = &self.diagram.step_view;
        let label = if self.has_labels { f64::from(step_view.nodes[node].label?) } else { 0.0 };
        let old = match step_view.risen {
            Some((risen, old)) if risen == node => f64::from(old),
            _ if step_view.has_new_labels => 0.0,
            _ => label,
        };
        Some(Point::new(self.columns[node], self.y(old + (label - old) * progress)))
    }

    /// Where a node stood before, if this step has relabelled it.
    fn former_place(&self, node: NodeId) -> Option<Point> {
        let (_, old) = self.diagram.step_view.risen.filter(|&(risen, _)| risen == node)?;
        Some(Point::new(self.columns[node], self.y(f64::from(old))))
    }

    /// The node whose column is at `at`.
    pub fn node_at(&self, at: Point) -> Option<NodeId> {
        self.diagram.shown.node_ids().find(|&node| (self.columns[node] - at.x).abs() <= self.pitch / 2.0)
    }

    pub fn scene(&self, options: &DrawOptions) -> Scene {
        let (shown, step_view) = (&self.diagram.shown, &self.diagram.step_view);
        let mut scene = Scene::of_size(self.size);
        for &item in
            options.selection.iter().chain(&options.hover).filter(|&&item| self.has_labels && shown.has(item)).take(200)
        {
            let ends = match item {
                Item::Node(node) => [node; 2],
                Item::Arc(arc) => [shown.arcs[arc].from, shown.arcs[arc].to],
            };
            for node in ends {
                let rect = Rect::from_center_size(
                    Point::new(self.columns[node], self.size.height / 2.0),
                    Size::new(2.0 * self.radius + 12.0, self.size.height - 4.0),
                );
                scene.fill(Outline::Box { rect, corner: 6.0 }, Ink::Halo);
            }
        }
        if self.has_labels {
            self.levels(&mut scene);
        } else {
            let (floor, text) = (self.y(0.0).round() + 0.5, "Once a run gives them labels, the nodes rise here.");
            scene.line(
                Point::new(GUTTER, floor),
                Point::new(self.size.width - 12.0, floor),
                Stroke::solid(Ink::Faint, 1.0),
            );
            scene.pill(
                Point::new(self.size.width / 2.0, self.size.height / 2.0 - 8.0),
                text,
                TextStyle::new(13.0, Ink::Muted),
                Ink::Paper,
            );
        }
        let slopes = if self.radius >= 5.0 { self.slopes(options) } else { Vec::new() };
        for (route, stroke) in &slopes {
            scene.arrow(route, *stroke, 7.0 + 1.5 * stroke.width);
        }
        self.notes(&mut scene, &slopes, options);
        for is_active in [false, true] {
            shown
                .node_ids()
                .filter(|&node| step_view.nodes[node].is_active == is_active)
                .for_each(|node| self.node(&mut scene, node, options));
        }
        for hop in step_view
            .journeys
            .iter()
            .filter_map(|journey| journey.first().filter(|_| journey.len() == 1 && options.progress < 1.0))
            .take(60)
        {
            if let Some((from, to)) = self.place(hop.from, 1.0).zip(self.place(hop.to, 1.0)) {
                scene.pill(
                    from.lerp(to, options.progress),
                    &hop.amount.typeset(),
                    TextStyle::new(13.0, Ink::Paper).bold(),
                    Ink::Moved,
                );
            }
        }
        scene
    }

    fn levels(&self, scene: &mut Scene) {
        let step_view = &self.diagram.step_view;
        let every = (15.0 / (self.y(0.0) - self.y(1.0)).max(1e-6)).ceil() as u32;
        let special = [(step_view.level_n, "n", Ink::Text), (step_view.gap, "gap", Ink::Fault)];
        let mut rule = |level: u32, text: String, stroke: Stroke, style: TextStyle| {
            let y = self.y(f64::from(level)).round() + 0.5;
            scene.line(Point::new(GUTTER, y), Point::new(self.size.width - 12.0, y), stroke);
            scene.text(Point::new(GUTTER - 6.0, y), &text, style.anchored(Anchor::End));
        };
        for level in (0..=self.top).step_by(every.max(1) as usize) {
            if special.iter().all(|(other, ..)| other.is_none_or(|other| other.abs_diff(level) >= every)) {
                rule(
                    level,
                    if level == 0 { "d = 0".to_owned() } else { level.to_string() },
                    Stroke::solid(Ink::Faint, 1.0),
                    TextStyle::new(TYPE_SIZE, Ink::Muted),
                );
            }
        }
        for (level, name, ink) in special {
            if let Some(level) = level {
                rule(
                    level,
                    // The margin has room for three digits beside a name.
                    if level < 1000 { format!("{name} = {level}") } else { name.to_owned() },
                    Stroke::dashed(ink, 1.2),
                    TextStyle::new(TYPE_SIZE, ink).bold(),
                );
            }
        }
    }

    /// The ways down from the active nodes, and the way just taken. They point where deficit goes.
    fn slopes(&self, options: &DrawOptions) -> Vec<(Route, Stroke)> {
        let step_view = &self.diagram.step_view;
        let open = step_view.residual.iter().filter(|arc| arc.is_admissible && !arc.is_used);
        let open = open.map(|arc| if step_view.is_mirrored { (arc.from, arc.to) } else { (arc.to, arc.from) });
        let open = open.filter(|&(high, _)| step_view.nodes[high].is_active);
        let open = open.map(|(high, low)| (high, low, Stroke::solid(Ink::Admissible, 1.6)));
        let taken = step_view.journeys.iter().flatten().map(|hop| (hop.from, hop.to, Stroke::solid(Ink::Moved, 3.0)));
        let mut slopes = Vec::new();
        for (from, to, stroke) in open.chain(taken).take(60) {
            let disc = |node| Some(Disc::plain(self.place(node, options.progress)?, self.radius + 2.0));
            if let Some((start, end)) = disc(from).zip(disc(to)) {
                let others = self.diagram.shown.node_ids().filter(|&node| node != from && node != to).filter_map(disc);
                let routes = [0.0, -1.5, 1.5, -2.5, 2.5].map(|bend| Route::between(&start, &end, bend * self.radius));
                let is_clear = |route: &&Route| others.clone().all(|disc| route.distance(disc.centre) > disc.radius);
                slopes.push((*routes.iter().find(is_clear).unwrap_or(&routes[0]), stroke));
            }
        }
        slopes
    }

    /// The long names and the deficits, each on a side of its node where it hides nothing. The drawing has those that
    /// find no room.
    fn notes(&self, scene: &mut Scene, slopes: &[(Route, Stroke)], options: &DrawOptions) {
        let (shown, step_view, radius) = (&self.diagram.shown, &self.diagram.step_view, self.radius);
        let nodes = shown.node_ids().filter(|_| radius >= LEAST_RADIUS);
        let placed: Vec<(NodeId, Point)> =
            nodes.filter_map(|node| Some((node, self.place(node, options.progress)?))).collect();
        let mut taken: Vec<Rect> =
            placed.iter().map(|&(_, at)| Rect::from_center_size(at, Size::ZERO).inset(radius)).collect();
        let trail = |&(node, at): &(NodeId, Point)| Some(Rect::from_points(self.former_place(node)?, at).inset(3.0));
        taken.extend(placed.iter().filter_map(trail));
        let field = Rect::new(GUTTER, 0.0, self.size.width, self.size.height);
        let mut write = |centre: Point, text: &str, ink: Ink| {
            let style = TextStyle::new(1.15 * radius, ink).bold();
            let size = Size::new(bold_width(text, style.size) + 4.0, style.size + 2.0);
            let reach = size.to_vec2() / 2.0 + Vec2::new(radius + 5.0, radius + 4.0);
            let ways =
                [(-1.0, -0.6), (1.0, -0.6), (0.0, -1.0), (-1.0, 0.0), (1.0, 0.0), (1.0, 0.6), (-1.0, 0.6), (0.0, 1.0)];
            let spots = ways.map(|(x, y)| Rect::from_center_size(centre + Vec2::new(x * reach.x, y * reach.y), size));
            let is_free = |spot: &Rect| {
                let is_nearest = |&(_, at): &(NodeId, Point)| at == centre || !spot.inset(radius + 12.0).contains(at);
                field.contains_rect(*spot)
                    && !taken.iter().any(|other| other.overlaps(*spot))
                    && placed.iter().all(is_nearest)
                    && !slopes.iter().any(|(route, _)| route.runs_through(spot.inset(4.0)))
            };
            let spot = spots.into_iter().find(is_free);
            spot.inspect(|&spot| scene.tag(spot, text, style, Ink::Paper));
            taken.extend(spot);
        };
        for &(node, centre) in placed.iter().filter(|&&(node, _)| step_view.nodes[node].is_active) {
            write(centre, &step_view.nodes[node].deficit.map(Amount::typeset).unwrap_or_default(), Ink::Active);
        }
        for &(node, centre) in placed.iter().filter(|&&(node, _)| !self.holds_name(node)) {
            write(centre, shown.name(node), Ink::Text);
        }
    }

    fn holds_name(&self, node: NodeId) -> bool {
        text_width(self.diagram.shown.name(node), 1.15) <= 1.9
    }

    fn node(&self, scene: &mut Scene, node: NodeId, options: &DrawOptions) {
        let (Some(centre), seen, radius) =
            (self.place(node, options.progress), &self.diagram.step_view.nodes[node], self.radius)
        else {
            return;
        };
        let (fill, ink, width) = match seen.is_active {
            true => (Ink::ActiveWash, Ink::Active, 2.4),
            false if !self.has_labels => (Ink::Paper, Ink::Faint, 1.2),
            false => (if seen.is_set_aside { Ink::Faint } else { Ink::Paper }, Ink::Text, 1.2),
        };
        if radius < 5.0 {
            let side = if seen.is_active { 5.0 } else { 2.0 };
            return scene.fill(
                Outline::Box { rect: Rect::from_center_size(centre, Size::new(side, side)), corner: 0.0 },
                if seen.is_active { ink } else { Ink::Muted },
            );
        }
        if let Some(was) = self.former_place(node) {
            scene.line(was, centre, Stroke::dashed(Ink::Moved, 1.6));
            scene.fill(Outline::Circle { centre: was, radius: 3.0 }, Ink::Moved);
        }
        let size = 1.15 * radius;
        scene.figure(Outline::Circle { centre, radius }, Some(fill), Some(Stroke::solid(ink, width)));
        if seen.is_selected {
            scene.stroke(Outline::Circle { centre, radius: radius + 3.5 }, Stroke::solid(Ink::Moved, 1.8));
        }
        let name = self.diagram.shown.name(node);
        let style = TextStyle::new(size, Ink::Text).bold();
        scene.text(centre, &if self.holds_name(node) { name.to_owned() } else { initials(name) }, style);
    }
}

/// Two letters for a long name: those that its first and last words begin with, or its own first and last.
fn initials(name: &str) -> String {
    let firsts: Vec<char> = name.split([' ', '-', '_']).filter_map(|word| word.chars().next()).collect();
    let last = if firsts.len() > 1 { firsts.last().copied() } else { name.chars().last() };
    firsts.first().copied().into_iter().chain(last.filter(char::is_ascii)).collect()
}
