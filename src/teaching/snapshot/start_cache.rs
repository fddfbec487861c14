//! The starting flow of a network, found once and a little at a time, from which every run of it sets out.

use std::rc::Rc;

use crate::network::{Fault, Item, Network};
use crate::solver::{Goal, Heuristics, Options, Plan, StartingFlowSearch};
use crate::teaching::{Obstacle, Snapshot};
use crate::words::count;

#[derive(Clone, Debug)]
pub struct StartCache {
    network: Rc<Network>,
    plan: Plan,
    /// There for as long as `first` is pending.
    search: Option<StartingFlowSearch>,
    first: Result<Snapshot, Obstacle>,
}

impl StartCache {
    pub fn new(network: &Rc<Network>, options: Options) -> Self {
        let plan = options.heuristics(Heuristics::None).for_watching(network);
        if plan.goal == Goal::Feasible {
            return Self { network: Rc::clone(network), plan, search: None, first: Snapshot::open_phase_one(network) };
        }
        let (search, obstacle) = match StartingFlowSearch::new(network, plan) {
            Ok(search) => (Some(search), Obstacle::Pending),
            Err(faults) => (None, Obstacle::Faults(to_mend(network, faults))),
        };
        Self { network: Rc::clone(network), plan, search, first: Err(obstacle) }
    }

    /// With all the time that it needs.
    pub fn found(network: &Network, options: Options) -> Self {
        let mut start_cache = Self::new(&Rc::new(network.clone()), options);
        start_cache.work(&mut || true);
        start_cache
    }

    /// Whether `network` under `options` has this same starting flow.
    pub fn serves(&self, network: &Network, options: Options) -> bool {
        let Plan { goal, start, .. } = options.for_watching(network);
        (self.plan.goal, self.plan.start) == (goal, start) && self.network.poses_same_problem(network)
    }

    pub fn is_pending(&self) -> bool {
        self.search.is_some()
    }

    pub fn work(&mut self, has_time: &mut impl FnMut() -> bool) {
        if let Some(search) = self.search.take_if(|search| search.work(has_time)) {
            self.first = Snapshot::of_starting_flow(search.finish(), self.plan);
        }
    }

    /// The first snapshot under the algorithm and the heuristics of `options`.
    pub fn snapshot(&self, options: Options) -> Result<Snapshot, Obstacle> {
        let plan = Plan { start: self.plan.start, ..options.for_watching(&self.network) };
        self.first.as_ref().map(|first| first.restarted(plan)).map_err(Obstacle::clone)
    }
}

/// While a starting flow is still being typed, nearly every node is out of balance, and listing them is no help.
fn to_mend(network: &Network, faults: Vec<Fault>) -> Vec<Fault> {
    let blank = network.arcs.iter().filter(|arc| arc.flow.is_none()).count();
    let is_balance = |fault: &Fault| matches!(fault.item, Some(Item::Node(_)));
    match &faults[..] {
        [first, ..] if blank > 0 && is_balance(first) && network.faults().is_empty() => {
            let reason =
                format!("the starting flow is not conserved yet: it is still blank on {}", count(blank, "arc"));
            vec![Fault::general(reason)]
        }
        _ => faults,
    }
}
