//! The paper's network, with an arc for each pair of tasks that one worker can do in turn. Setup times by pair need it.

use super::search::{Model, SINK, SOURCE};
#[cfg(feature = "page")]
use crate::network::{Amount, Arc, Network, NetworkBuilder, NodeId};
use crate::timetable::Schedule;

/// For each task, those that the same worker could do next. `None` if that makes more than `most` pairs.
fn followers(schedule: &Schedule, mut most: usize) -> Option<Vec<Vec<u32>>> {
    let all = 0..schedule.tasks.len();
    let of_task = |task: usize| {
        let followers: Vec<u32> =
            all.clone().filter(|&next| schedule.can_follow(task, next)).map(|next| next as u32).collect();
        most = most.checked_sub(followers.len())?;
        Some(followers)
    };
    let mut followers = all.clone().map(of_task).collect::<Option<Vec<_>>>()?;
    break_cycles(&mut followers);
    Some(followers)
}

pub fn model(schedule: &Schedule) -> Model {
    let mut model = Model::default();
    let twins: Vec<_> = schedule.tasks.iter().map(|_| [model.add_node(), model.add_node()]).collect();
    schedule.tasks.iter().zip(&twins).for_each(|(task, &[start, end])| model.add_task(start, end, task.heads));
    for (&[start, end], followers) in twins.iter().zip(followers(schedule, usize::MAX).unwrap_or_default()) {
        model.add_free(SOURCE, start, 0);
        followers.into_iter().for_each(|next| model.add_free(end, twins[next as usize][0], 0));
        model.add_free(end, SINK, 0);
    }
    model
}

/// The network to step through. With p tasks, its nodes are s, then each task and its twin, then t; and its arcs are
/// the p from s, the p from a task to its twin, the p into t, and then those from a twin to a task that can follow.
#[cfg(feature = "page")]
#[derive(Clone, Debug, PartialEq)]
pub struct TaughtNetwork(pub Network);

#[cfg(feature = "page")]
impl TaughtNetwork {
    /// `None` if it would have more than `most_arcs`.
    pub fn of(schedule: &Schedule, most_arcs: usize) -> Option<Self> {
        let (tasks, followers) =
            (&schedule.tasks, followers(schedule, most_arcs.checked_sub(3 * schedule.tasks.len())?)?);
        let mut builder = NetworkBuilder::empty();
        let mut add = |name: String| builder.node(&builder.unused_name(&name));
        let source = add("s".to_owned());
        for (index, task) in tasks.iter().enumerate() {
            let namesakes = tasks[..index].iter().filter(|other| other.name == task.name).count();
            let name = if namesakes == 0 { task.name.clone() } else { format!("{} ({})", task.name, namesakes + 1) };
            add(name.clone());
            add(name + "′");
        }
        let sink = add("t".to_owned());

        let arc = |from, to, lower: u32, capacity: u32| Arc {
            lower: Amount::whole(lower.into()),
            capacity: Some(Amount::whole(capacity.into())),
            ..Arc::free(from, to)
        };
        let each = || tasks.iter().enumerate().map(|(index, task)| (Self::nodes(index), task.heads));
        let mut arcs: Vec<Arc> = each().map(|([task, _], heads)| arc(source, task, 0, heads)).collect();
        arcs.extend(each().map(|([task, twin], heads)| arc(task, twin, heads, heads)));
        arcs.extend(each().map(|([_, twin], heads)| arc(twin, sink, 0, heads)));
        for (([_, twin], heads), followers) in each().zip(followers) {
            let onward = |next: usize| arc(twin, Self::nodes(next)[0], 0, heads.min(tasks[next].heads));
            arcs.extend(followers.into_iter().map(|next| onward(next as usize)));
        }
        let (title, source, sink) = ("Machine setup".to_owned(), Some(source), Some(sink));
        Some(Self(Network { title, arcs, source, sink, ..builder.build() }))
    }

    /// A task's node and its twin.
    pub fn nodes(task: usize) -> [NodeId; 2] {
        [NodeId::new(2 * task + 1), NodeId::new(2 * task + 2)]
    }

    /// The task of a node or a twin. The source and the sink have none.
    pub fn task(&self, node: NodeId) -> Option<usize> {
        (1..self.0.nodes.len() - 1).contains(&node.index()).then(|| (node.index() - 1) / 2)
    }
}

/// Tasks of no length and no setup at one instant can each follow the other, and flow could circle among them with no
/// worker. A depth-first search in the table's order drops the arcs that would close such a cycle.
fn break_cycles(followers: &mut [Vec<u32>]) {
    const DROPPED: u32 = u32::MAX;
    let (mut is_seen, mut is_open) = (vec![false; followers.len()], vec![false; followers.len()]);
    for root in 0..followers.len() {
        let mut walk = if is_seen[root] { Vec::new() } else { vec![(root, 0)] };
        while let Some((task, place)) = walk.pop() {
            (is_seen[task], is_open[task]) = (true, place < followers[task].len());
            let Some(next) = followers[task].get_mut(place) else { continue };
            walk.push((task, place + 1));
            if is_open[*next as usize] {
                *next = DROPPED;
            } else if !is_seen[*next as usize] {
                walk.push((*next as usize, 0));
            }
        }
    }
    followers.iter_mut().for_each(|list| list.retain(|&next| next != DROPPED));
}
