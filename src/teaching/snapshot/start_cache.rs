//! The starting flow of a network. It is found a little at a time, and kept for every run of that network.

use std::rc::Rc;

use super::obstacle::Obstacle;
use super::stepping::Snapshot;
use crate::network::{Fault, Item, Network};
use crate::solver::{Goal, Heuristics, Options, Plan, StartingFlowSearch};
use crate::words::count;

#[derive(Clone, Debug)]
pub struct StartCache {
    pub(in crate::teaching) network: Rc<Network>,
    pub(in crate::teaching) plan: Plan,
    /// The search for the starting flow, until it has finished.
    pub(in crate::teaching) search: Option<StartingFlowSearch>,
    /// The first snapshot. It is [`Obstacle::Pending`] while the search goes on.
    first: Result<Snapshot, Obstacle>,
}

impl StartCache {
    /// Begins the search for the starting flow. [`Self::work`] carries it on.
    pub fn new(network: &Rc<Network>, options: Options) -> Self {
        let network = Rc::clone(network);
        let plan = options.heuristics(Heuristics::None).for_watching(&network);
        if plan.goal == Goal::Feasible {
            let first = Snapshot::open_phase_one(&network);
            return Self { network, plan, search: None, first };
        }
        match StartingFlowSearch::new(&network, plan) {
            Ok(search) => Self { network, plan, search: Some(search), first: Err(Obstacle::Pending) },
            Err(faults) => {
                let obstacle = Obstacle::Faults(faults_to_show(&network, faults));
                Self { network, plan, search: None, first: Err(obstacle) }
            }
        }
    }

    /// Finds the starting flow at once, however long that takes.
    pub fn found(network: &Network, options: Options) -> Self {
        let mut start_cache = Self::new(&Rc::new(network.clone()), options);
        start_cache.work(&mut || true);
        start_cache
    }

    /// Carries on the search for as long as `has_time` allows.
    pub fn work(&mut self, has_time: &mut impl FnMut() -> bool) {
        let is_finished = self.search.as_mut().is_some_and(|search| search.work(has_time));
        if is_finished && let Some(search) = self.search.take() {
            self.first = Snapshot::of_starting_flow(search.finish(), self.plan);
        }
    }

    /// Gives the first snapshot of a run with the algorithm and the heuristics of `options`.
    pub fn snapshot(&self, options: Options) -> Result<Snapshot, Obstacle> {
        let plan = Plan { start: self.plan.start, ..options.for_watching(&self.network) };
        match &self.first {
            Ok(first) => Ok(first.restarted(plan)),
            Err(obstacle) => Err(obstacle.clone()),
        }
    }
}

/// While a starting flow is still being typed, nearly every node is out of balance. Listing them all would be no help,
/// so one fault stands for them.
fn faults_to_show(network: &Network, faults: Vec<Fault>) -> Vec<Fault> {
    let blank_arcs = network.arcs.iter().filter(|arc| arc.flow.is_none()).count();
    let is_about_balance = faults.first().is_some_and(|fault| matches!(fault.item, Some(Item::Node(_))));
    if blank_arcs > 0 && is_about_balance && network.faults().is_empty() {
        let blank = count(blank_arcs, "arc");
        return vec![Fault::general(format!("the starting flow is not conserved yet: it is still blank on {blank}"))];
    }
    faults
}
