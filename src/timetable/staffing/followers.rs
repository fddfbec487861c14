//! The pairs of tasks that one worker can do in turn.

use crate::timetable::Schedule;

/// For each task, the tasks that the same worker could do next. It is `None` if there are more than `most_pairs`.
pub fn followers(schedule: &Schedule, most_pairs: usize) -> Option<Vec<Vec<u32>>> {
    let task_count = schedule.tasks.len();
    let mut followers = Vec::with_capacity(task_count);
    let mut pairs = 0;
    for task in 0..task_count {
        let next_tasks: Vec<u32> =
            (0..task_count).filter(|&next| schedule.can_follow(task, next)).map(|next| next as u32).collect();
        pairs += next_tasks.len();
        if pairs > most_pairs {
            return None;
        }
        followers.push(next_tasks);
    }
    break_cycles(&mut followers);
    Some(followers)
}

/// Drops the pairs that would close a cycle, by a depth-first search in the table's order.
///
/// Tasks of no length at one instant can each follow the other if they need no setup. Flow could then circle among
/// them and meet their lower bounds with no worker at all.
fn break_cycles(followers: &mut [Vec<u32>]) {
    const DROPPED: u32 = u32::MAX;
    let mut is_seen = vec![false; followers.len()];
    let mut is_on_path = vec![false; followers.len()];
    for root in 0..followers.len() {
        if is_seen[root] {
            continue;
        }
        // Each entry is a task, with the position of the follower to look at next.
        let mut path = vec![(root, 0)];
        while let Some((task, position)) = path.pop() {
            is_seen[task] = true;
            let Some(follower) = followers[task].get_mut(position) else {
                is_on_path[task] = false;
                continue;
            };
            is_on_path[task] = true;
            path.push((task, position + 1));
            let next = *follower as usize;
            if is_on_path[next] {
                *follower = DROPPED;
            } else if !is_seen[next] {
                path.push((next, 0));
            }
        }
    }
    for next_tasks in followers {
        next_tasks.retain(|&next| next != DROPPED);
    }
}
