//! The largest routes and cycles of a flow, and which of them the user follows.

use std::rc::Rc;

use super::workers::take_roster_routes;
use crate::network::{Amount, ArcId, Item, Network, NodeId};
use crate::picture::answer_marks::DrawnStrand;
use crate::picture::{Ink, StepView};
use crate::solver::page_support::{FlowFacts, Strand};
use crate::teaching::constructions::PosedProblem;
use crate::timetable::TasksByWorker;

const MOST_ROUTES_LISTED: usize = 30;
const MOST_CYCLES_LISTED: usize = 10;
const STRAND_INKS: [Ink; 6] =
    [Ink::FirstRoute, Ink::SecondRoute, Ink::ThirdRoute, Ink::FourthRoute, Ink::FifthRoute, Ink::SixthRoute];

pub struct RouteFindings {
    /// The listed routes, and then the listed cycles. After those of a roster's workers, the largest come first.
    pub strands: Rc<[DrawnStrand]>,
    /// The nodes that each strand passes, if it has been folded. Its arcs then do not say which way it runs.
    folded_paths: Vec<Vec<NodeId>>,
    /// The source and the sink.
    pub ends: [NodeId; 2],
    pub listed_route_count: usize,
    pub route_count: usize,
    pub cycle_count: usize,
    /// What the routes that are not listed carry together.
    pub unlisted_amount: Amount,
    /// For each of the first routes, its first worker in the roster of a schedule, counted from 0.
    pub first_workers: Vec<usize>,
    /// Whether the flow is a schedule's, and has routes that no worker of its roster takes.
    pub departs_from_roster: bool,
    /// The strand whose row has the pointer or the focus.
    pub pointed: Option<usize>,
    /// The strand whose row is pressed.
    pub pinned: Option<usize>,
    pub followed: Vec<usize>,
}

/// The largest of the strands that it is given. It holds few at any time, however many there are.
struct LargestStrands {
    kept: Vec<Strand>,
    most: usize,
    count: usize,
}

impl LargestStrands {
    fn new(most: usize) -> Self {
        Self { kept: Vec::new(), most, count: 0 }
    }

    fn add(&mut self, strand: Strand) {
        self.count += 1;
        let place = self.kept.partition_point(|kept| kept.amount >= strand.amount);
        self.kept.insert(place, strand);
        self.kept.truncate(self.most);
    }
}

impl RouteFindings {
    /// With the `roster` of a schedule, the routes of its workers come first, as far as the flow has them.
    pub fn of(mut facts: FlowFacts, roster: Option<&TasksByWorker>) -> Self {
        let value = facts.graph.value();
        let roster_routes = roster.map(|roster| take_roster_routes(&mut facts, roster)).unwrap_or_default();
        let mut routes = LargestStrands::new(MOST_ROUTES_LISTED.saturating_sub(roster_routes.len()));
        let mut cycles = LargestStrands::new(MOST_CYCLES_LISTED);
        for strand in facts.strands() {
            if strand.is_cycle { cycles.add(strand) } else { routes.add(strand) }
        }
        let route_count = roster_routes.len() + routes.count;
        let (first_workers, mut listed): (Vec<usize>, Vec<Strand>) =
            roster_routes.into_iter().take(MOST_ROUTES_LISTED).map(|route| (route.first_worker, route.strand)).unzip();
        listed.append(&mut routes.kept);
        let scale = facts.graph.scale;
        let listed_amount: i64 = listed.iter().map(|route| route.amount).sum();
        let listed_route_count = listed.len();
        let mut inks = STRAND_INKS.into_iter();
        let to_drawn = |strand: Strand| DrawnStrand {
            arcs: strand.arcs,
            lone_node: None,
            amount: scale.amount(strand.amount),
            ink: inks.next(),
        };
        Self {
            strands: listed.into_iter().chain(cycles.kept).map(to_drawn).collect(),
            ends: [facts.graph.source, facts.graph.sink],
            folded_paths: Vec::new(),
            listed_route_count,
            route_count,
            cycle_count: cycles.count,
            unlisted_amount: scale.amount(value - listed_amount),
            first_workers,
            departs_from_roster: roster.is_some() && routes.count > 0,
            pointed: None,
            pinned: None,
            followed: Vec::new(),
        }
    }

    /// These strands of the plain network, without the nodes and arcs that have been added to that.
    pub fn folded(mut self, posed: &PosedProblem) -> Self {
        let PosedProblem { plain, folding, .. } = posed;
        for strand in Rc::make_mut(&mut self.strands) {
            let first_arc = &plain.arcs[strand.arcs[0]];
            let mut path = Vec::from_iter(folding.stated_node(first_arc.from).or(folding.stated_node(first_arc.to)));
            for arc in std::mem::take(&mut strand.arcs) {
                if let Item::Arc(stated) = folding.stated_item_of_arc(arc) {
                    strand.arcs.push(stated);
                    path.extend(folding.stated_node(plain.arcs[arc].to));
                }
            }
            strand.lone_node = path.first().copied().filter(|_| strand.arcs.is_empty());
            self.folded_paths.push(path);
        }
        self
    }

    /// The strands to follow. What is pointed at comes before what was chosen, and a row comes before an arc.
    pub fn strands_to_follow(&self, pointed_arc: Option<ArcId>, selected_arc: Option<ArcId>) -> Vec<usize> {
        let through = |arc: Option<ArcId>| -> Vec<usize> {
            let Some(arc) = arc else { return Vec::new() };
            (0..self.strands.len()).filter(|&place| self.strands[place].arcs.contains(&arc)).collect()
        };
        let candidates =
            [Vec::from_iter(self.pointed), through(pointed_arc), Vec::from_iter(self.pinned), through(selected_arc)];
        candidates.into_iter().find(|strands| !strands.is_empty()).unwrap_or_default()
    }

    /// The nodes that the strand at `place` passes.
    pub fn nodes(&self, network: &Network, place: usize) -> Vec<NodeId> {
        if let Some(path) = self.folded_paths.get(place) {
            return path.clone();
        }
        let arcs = &self.strands[place].arcs;
        let first = arcs.first().map(|&arc| network.arcs[arc].from);
        first.into_iter().chain(arcs.iter().map(|&arc| network.arcs[arc].to)).collect()
    }

    pub fn mark(&self, step_view: &mut StepView) {
        let mut strands = Rc::clone(&self.strands);
        if step_view.arcs.len() > step_view.user_arc_count {
            // The arc of a helper source or sink carries the whole value, so every route runs through it.
            for route in &mut Rc::make_mut(&mut strands)[..self.listed_route_count] {
                route.arcs.push(ArcId::new(step_view.user_arc_count));
            }
        }
        step_view.answer.strands = Some(strands);
        step_view.answer.followed.clone_from(&self.followed);
    }
}
