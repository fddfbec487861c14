//! From a schedule to its fewest workers, a slice of time at a time.

use super::{pair_network, place_network, workers};
use crate::error::Result;
use crate::network::NodeId;
use crate::solver::{Problem, Quick, ScaledArc, UNLIMITED};
use crate::timetable::{Proof, Schedule, TasksByWorker};

pub const SOURCE: NodeId = NodeId(0);
pub const SINK: NodeId = NodeId(1);

/// A schedule's network, with a flow to start from. It has no cycle. Its first arcs are the tasks, and no other has a bound.
#[derive(Clone, Debug)]
pub struct Model {
    pub problem: Problem,
    pub flow: Vec<i64>,
}

impl Default for Model {
    fn default() -> Self {
        Self { problem: Problem::of_arcs(2, Vec::new()), flow: Vec::new() }
    }
}

impl Model {
    pub fn add_node(&mut self) -> NodeId {
        self.problem.node_count += 1;
        NodeId::new(self.problem.node_count - 1)
    }

    pub fn add_task(&mut self, from: NodeId, to: NodeId, heads: u32) {
        self.problem.arcs.push(ScaledArc { from, to, lower: heads.into(), capacity: heads.into() });
        self.flow.push(heads.into());
    }

    pub fn add_free(&mut self, from: NodeId, to: NodeId, flow: i64) {
        self.problem.arcs.push(ScaledArc { from, to, lower: 0, capacity: UNLIMITED });
        self.flow.push(flow);
    }

    /// For each node, what enters it less what leaves it.
    pub fn gains(&self) -> Vec<i64> {
        self.problem.deficits(&self.flow).into_iter().map(|deficit| -deficit).collect()
    }
}

/// The fewest workers for a schedule.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Staffing {
    pub assignment: TasksByWorker,
    pub proof: Proof,
}

/// A [`Staffing`] on its way.
#[derive(Clone, Debug)]
pub struct Search {
    model: Model,
    task_count: usize,
    /// Made by the first slice of work.
    quick: Option<Quick>,
}

impl Search {
    pub fn new(schedule: &Schedule, most_moves: usize) -> Result<Self> {
        let model = if schedule.pair_setups.is_empty() {
            place_network::model(schedule, most_moves)?
        } else {
            pair_network::model(schedule)
        };
        Ok(Self { model, task_count: schedule.tasks.len(), quick: None })
    }

    /// Works while there is time, and says whether the flow is a minimum.
    pub fn work(&mut self, has_time: &mut impl FnMut() -> bool) -> bool {
        let quick = self.quick.get_or_insert_with(|| Quick::new(&self.model.problem, &self.model.flow));
        while quick.work() {
            if !has_time() {
                return false;
            }
        }
        true
    }

    pub fn finish(mut self) -> Staffing {
        self.work(&mut || true);
        let Self { mut model, task_count, quick } = self;
        let quick = quick.expect("the work has made it");
        quick.settle(&model.problem, &mut model.flow);
        let side = quick.source_side();
        Staffing { assignment: workers::of(&model, task_count), proof: Proof::of(model, task_count, &side) }
    }
}
