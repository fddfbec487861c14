//! A flow that the learner turns up and down by hand.
//!
//! The flow is kept as an amount on each route from the source to the sink, so it is conserved whatever is done to it.

use crate::network::{Amount, ArcId, Item, Network, NodeId};
use crate::picture::{ArcMark, StepView};
use crate::solver::{Goal, Options, solve_for};

const ROUTE_COUNT: usize = 3;
/// No route can be turned up further than this.
pub const MOST_ON_A_ROUTE: i64 = 6;

/// The arcs of a way from the source to the sink, in order.
pub type WaterRoute = &'static [ArcId];

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HandTask {
    pub routes: [WaterRoute; ROUTE_COUNT],
    /// The amount on each route at first.
    pub start: [i64; ROUTE_COUNT],
    pub target: Target,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Target {
    /// No route can be turned down.
    Stuck,
    /// No feasible flow has a smaller value.
    Minimum,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct HandFlow {
    task: HandTask,
    pub amounts: [i64; ROUTE_COUNT],
    /// The route that was turned last.
    turned: Option<usize>,
    /// What kept that route from going as far as the learner wanted.
    pub hindrance: Option<Hindrance>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Hindrance {
    AtLowerBound(ArcId),
    Full(ArcId),
}

impl HandFlow {
    pub fn new(task: HandTask) -> Self {
        Self { task, amounts: task.start, turned: None, hindrance: None }
    }

    pub fn value(&self) -> i64 {
        self.amounts.iter().sum()
    }

    pub(super) fn nodes_of_route(&self, network: &Network, route: usize) -> Vec<NodeId> {
        let heads = self.task.routes[route].iter().map(|&arc| network.arcs[arc].to);
        network.first_source().into_iter().chain(heads).collect()
    }

    /// The least to which `route` can be turned while the others stay as they are.
    pub fn least(&self, network: &Network, route: usize) -> i64 {
        let (room, _) = self.tightest(route, |arc| self.room_to_fall(network, arc));
        (self.amounts[route] - room).max(0)
    }

    /// The most to which `route` can be turned while the others stay as they are.
    pub fn most(&self, network: &Network, route: usize) -> i64 {
        let (room, _) = self.tightest(route, |arc| self.room_to_rise(network, arc));
        (self.amounts[route] + room).min(MOST_ON_A_ROUTE)
    }

    /// Turns `route` as near to the `wanted` amount as the bounds allow.
    pub(super) fn turn(&mut self, network: &Network, route: usize, wanted: i64) {
        let wanted = wanted.clamp(0, MOST_ON_A_ROUTE);
        let amount = wanted.clamp(self.least(network, route), self.most(network, route));
        self.amounts[route] = amount;
        self.turned = Some(route);
        self.hindrance = if wanted < amount {
            Some(Hindrance::AtLowerBound(self.tightest(route, |arc| self.room_to_fall(network, arc)).1))
        } else if wanted > amount {
            Some(Hindrance::Full(self.tightest(route, |arc| self.room_to_rise(network, arc)).1))
        } else {
            None
        };
    }

    pub fn has_met_target(&self, network: &Network) -> bool {
        match self.task.target {
            Target::Stuck => (0..ROUTE_COUNT).all(|route| self.amounts[route] == self.least(network, route)),
            Target::Minimum => solve_for(network, Goal::Minimum, Options::default())
                .is_ok_and(|solution| solution.value() == Some(Amount::whole(self.value()))),
        }
    }

    /// The picture of the flow. It marks the route that was turned last, and the pipe that stopped it.
    pub fn step_view(&self, network: &Network) -> StepView {
        let mut step_view = StepView::plain(network);
        step_view.value = Some(Amount::whole(self.value()));
        for arc in ArcId::all(network.arcs.len()) {
            step_view.arcs[arc].flow = Some(Amount::whole(self.flow(arc)));
            if self.turned.is_some_and(|route| self.task.routes[route].contains(&arc)) {
                step_view.arcs[arc].mark = ArcMark::Chosen;
            }
        }
        if let Some(hindrance @ (Hindrance::AtLowerBound(arc) | Hindrance::Full(arc))) = self.hindrance {
            step_view.faults.push((Item::Arc(arc), hindrance.note().to_owned()));
        }
        step_view
    }

    fn flow(&self, arc: ArcId) -> i64 {
        (0..ROUTE_COUNT).filter(|&route| self.task.routes[route].contains(&arc)).map(|route| self.amounts[route]).sum()
    }

    fn room_to_fall(&self, network: &Network, arc: ArcId) -> i64 {
        self.flow(arc) - network.arcs[arc].lower.to_i64().expect("a lesson's bounds are whole")
    }

    fn room_to_rise(&self, network: &Network, arc: ArcId) -> i64 {
        let capacity = network.arcs[arc].capacity.and_then(Amount::to_i64);
        capacity.map_or(MOST_ON_A_ROUTE, |capacity| capacity - self.flow(arc))
    }

    /// The least `room` on any arc of `route`, with that arc.
    fn tightest(&self, route: usize, room: impl Fn(ArcId) -> i64) -> (i64, ArcId) {
        self.task.routes[route].iter().map(|&arc| (room(arc), arc)).min().expect("a route has arcs")
    }
}
