//! The starting flow of a network, found once and a little at a time, from which every run of it sets out.

use std::rc::Rc;

use super::{Frame, HasTime, Obstacle};
use crate::network::{Fault, Item, Network};
use crate::solver::{Heuristics, Options, Plan, Preparation};
use crate::words::count;

#[derive(Clone, Debug)]
pub struct Outset {
    network: Rc<Network>,
    plan: Plan,
    /// There for as long as `first` is pending.
    preparation: Option<Preparation>,
    first: Result<Frame, Obstacle>,
}

impl Outset {
    pub fn new(network: &Rc<Network>, options: Options) -> Self {
        let plan = options.for_watching(network);
        let (preparation, obstacle) = match Preparation::new(network, plan.start, Heuristics::None) {
            Ok(preparation) => (Some(preparation), Obstacle::Pending),
            Err(faults) => (None, Obstacle::Faults(to_mend(network, faults))),
        };
        Self { network: Rc::clone(network), plan, preparation, first: Err(obstacle) }
    }

    /// Whether `network` under `options` has this same starting flow.
    pub fn serves(&self, network: &Network, options: Options) -> bool {
        self.plan.start == options.for_watching(network).start && self.network.poses_same_problem(network)
    }

    pub fn is_pending(&self) -> bool {
        self.preparation.is_some()
    }

    pub fn work(&mut self, has_time: HasTime) {
        if let Some(preparation) = self.preparation.take_if(|preparation| preparation.work(has_time)) {
            self.first = Frame::of_opening(preparation.finish(), self.plan);
        }
    }

    /// The first frame under the algorithm and the heuristics of `options`.
    pub fn frame(&self, options: Options) -> Result<Frame, Obstacle> {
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
