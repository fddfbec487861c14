//! The paper's network, with an arc for each pair of tasks that one worker can do in turn. It is large, so it is used
//! only when setup times are given by pair.

use super::followers::followers;
use super::network::{SINK, SOURCE, StaffingNetwork};
use crate::timetable::Schedule;

/// The starting flow of an arc that no worker is on yet.
const NO_FLOW: i64 = 0;

pub fn build(schedule: &Schedule) -> StaffingNetwork {
    let mut network = StaffingNetwork::new();
    let mut starts = Vec::new();
    let mut ends = Vec::new();
    for task in &schedule.tasks {
        let start = network.add_node();
        let end = network.add_node();
        network.add_task_arc(start, end, task.workers);
        starts.push(start);
        ends.push(end);
    }
    let followers = followers(schedule, usize::MAX).expect("no limit is set");
    for (task, next_tasks) in followers.into_iter().enumerate() {
        network.add_unbounded_arc(SOURCE, starts[task], NO_FLOW);
        for next in next_tasks {
            network.add_unbounded_arc(ends[task], starts[next as usize], NO_FLOW);
        }
        network.add_unbounded_arc(ends[task], SINK, NO_FLOW);
    }
    network
}
