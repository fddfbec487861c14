//! Finds the fewest workers for a schedule. The work can be paused, so that the page stays responsive.

use super::network::StaffingNetwork;
use super::proof::StaffingProof;
use super::{pair_network, place_network, workers};
use crate::error::Result;
use crate::solver::Quick;
use crate::timetable::{Schedule, TasksByWorker};

/// The fewest workers for a schedule: who does what, and why no fewer will do.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Staffing {
    pub assignment: TasksByWorker,
    pub proof: StaffingProof,
}

/// A search for a [`Staffing`] that has not finished yet.
#[derive(Clone, Debug)]
pub struct StaffingSearch {
    network: StaffingNetwork,
    task_count: usize,
    /// Setting up the solver takes time too, so it is left to the first call of [`Self::work`].
    solver: Option<Quick>,
}

impl StaffingSearch {
    /// Builds the schedule's network. It fails if travel between places would need more than `most_transfers` arcs.
    pub fn new(schedule: &Schedule, most_transfers: usize) -> Result<Self> {
        let network = if schedule.pair_setups.is_empty() {
            place_network::build(schedule, most_transfers)?
        } else {
            pair_network::build(schedule)
        };
        Ok(Self { network, task_count: schedule.tasks.len(), solver: None })
    }

    /// Works while there is time, and returns whether the flow is a minimum.
    pub fn work(&mut self, has_time: &mut impl FnMut() -> bool) -> bool {
        let solver = self.solver.get_or_insert_with(|| Quick::new(&self.network.problem, &self.network.flow));
        while solver.work() {
            if !has_time() {
                return false;
            }
        }
        true
    }

    /// Does whatever work is left, and reads the workers and the proof from the minimum flow.
    pub fn finish(mut self) -> Staffing {
        self.work(&mut || true);
        let Self { mut network, task_count, solver } = self;
        let solver = solver.expect("`work` has set up the solver");
        solver.settle(&network.problem, &mut network.flow);
        let source_side = solver.source_side();
        let assignment = workers::assign(&network, task_count);
        let proof = StaffingProof::of(network, task_count, &source_side);
        Staffing { assignment, proof }
    }
}
