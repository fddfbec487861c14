//! The paper's network, with an arc for each pair of tasks that one worker can do in turn. It is large, so it is used
//! only when setup times are given by pair.

use super::followers::followers;
use super::network::{SINK, SOURCE, StaffingNetwork};
use crate::timetable::Schedule;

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
    let followers = followers(schedule, usize::MAX).unwrap_or_default();
    for (task, next_tasks) in followers.into_iter().enumerate() {
        network.add_unbounded_arc(SOURCE, starts[task], 0);
        for next in next_tasks {
            network.add_unbounded_arc(ends[task], starts[next as usize], 0);
        }
        network.add_unbounded_arc(ends[task], SINK, 0);
    }
    network
}
