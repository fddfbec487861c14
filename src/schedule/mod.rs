//! The machine setup problem: tasks become a network, and a flow becomes who does what.

#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod time;

pub use time::{DAY, HOUR, MINUTE, Notation, Time, UNIT};

use crate::error::{Result, error};
use crate::network::{Amount, Arc, Network, NetworkBuilder, NodeId};
use crate::solver::{Answer, Options, solve};

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Task {
    pub name: String,
    pub start: Time,
    /// No earlier than `start`.
    pub end: Time,
}

/// A setup time that rules a pair out.
pub const NEVER: Time = Time::MAX / 2;

#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Schedule {
    pub tasks: Vec<Task>,
    pub notation: Notation,
    /// Where the tasks lie on several days: when each of those days begins, and its date as typed. The earliest is first.
    pub dates: Vec<(Time, String)>,
    /// The time a worker needs between two tasks, unless `pair_setups` says otherwise.
    pub setup: Time,
    /// For each task, the times from it to particular others.
    pub pair_setups: Vec<Vec<(usize, Time)>>,
}

/// Each worker's tasks, in order.
pub type Assignment = Vec<Vec<usize>>;

/// The network of a schedule. With p tasks, its nodes are s, then each task and its twin, then t; and its arcs are
/// the p from s, the p from a task to its twin, the p into t, and then those from a twin to a task that can follow.
#[derive(Clone, Debug, PartialEq)]
pub struct Staffing {
    pub network: Network,
    /// Whether tasks of no length at one instant had to be put in an order that their setup times did not settle.
    pub broke_ties: bool,
}

impl Schedule {
    pub fn new(tasks: Vec<Task>, notation: Notation) -> Self {
        Self { pair_setups: vec![Vec::new(); tasks.len()], tasks, notation, dates: Vec::new(), setup: 0 }
    }

    /// A moment, with its date if the tasks have several.
    pub fn show(&self, time: Time) -> String {
        match self.dates.iter().rfind(|&&(midnight, _)| midnight <= time) {
            Some((midnight, date)) => format!("{date} {}", self.notation.show(time - midnight)),
            None => self.notation.show(time),
        }
    }

    /// For each task, those that the same worker could do next.
    fn followers(&self) -> Vec<Vec<u32>> {
        let followers = |(index, task): (usize, &Task)| {
            let mut setup = vec![self.setup; self.tasks.len()];
            self.pair_setups[index].iter().for_each(|&(next, time)| setup[next] = time);
            let can_follow = |&next: &usize| next != index && task.end + setup[next] <= self.tasks[next].start;
            (0..self.tasks.len()).filter(can_follow).map(|next| next as u32).collect()
        };
        self.tasks.iter().enumerate().map(followers).collect()
    }

    pub fn staffing(&self) -> Staffing {
        let mut followers = self.followers();
        let broke_ties = break_cycles(&mut followers);

        let mut builder = NetworkBuilder::empty();
        let mut add = |name: String| builder.node(&builder.unused_name(&name));
        let source = add("s".to_owned());
        let twins: Vec<(NodeId, NodeId)> =
            self.tasks.iter().map(|task| (add(task.name.clone()), add(format!("{}′", task.name)))).collect();
        let sink = add("t".to_owned());

        let unit = |from, to, lower| Arc {
            lower: Amount::whole(lower),
            capacity: Some(Amount::whole(1)),
            ..Arc::free(from, to)
        };
        let mut arcs = Vec::with_capacity(3 * twins.len() + followers.iter().map(Vec::len).sum::<usize>());
        arcs.extend(twins.iter().map(|&(task, _)| unit(source, task, 0)));
        arcs.extend(twins.iter().map(|&(task, twin)| unit(task, twin, 1)));
        arcs.extend(twins.iter().map(|&(_, twin)| unit(twin, sink, 0)));
        for (&(_, twin), followers) in twins.iter().zip(&followers) {
            arcs.extend(followers.iter().map(|&next| unit(twin, twins[next as usize].0, 0)));
        }
        let network = Network {
            title: "Machine setup".to_owned(),
            arcs,
            source: Some(source),
            sink: Some(sink),
            ..builder.build()
        };
        Staffing { network, broke_ties }
    }
}

impl Staffing {
    /// The fewest workers, and who does what.
    pub fn solve(&self) -> Result<Assignment> {
        match solve(&self.network, Options::default())? {
            Answer::Optimal(solution) => Ok(self.assignment(|arc| solution.flow[arc] != Amount::ZERO)),
            Answer::Infeasible { .. } => Err(error!(Invalid, "the tasks cannot be staffed")),
        }
    }

    /// The workers of a flow or a preflow: one for each unit that leaves s. In a preflow a task may be offered to
    /// several workers, and goes to the first.
    pub fn assignment(&self, is_used: impl Fn(usize) -> bool) -> Assignment {
        let count = (self.network.nodes.len() - 2) / 2;
        let task = |node: NodeId| (node.index() - 1) / 2;
        let mut is_staffed: Vec<bool> = (0..count).map(&is_used).collect();
        let mut next = vec![None; count];
        for (_, arc) in self.network.arcs.iter().enumerate().skip(3 * count).filter(|&(index, _)| is_used(index)) {
            if !std::mem::replace(&mut is_staffed[task(arc.to)], true) {
                next[task(arc.from)] = Some(task(arc.to));
            }
        }
        (0..count)
            .filter(|&first| is_used(first))
            .map(|first| std::iter::successors(Some(first), |&task| next[task]).collect())
            .collect()
    }
}

/// Tasks of no length and no setup at one instant can each follow the other, and flow could circle among them with no
/// worker. A depth-first search in the table's order drops the arcs that would close such a cycle.
fn break_cycles(followers: &mut [Vec<u32>]) -> bool {
    const DROPPED: u32 = u32::MAX;
    let (mut is_seen, mut is_open) = (vec![false; followers.len()], vec![false; followers.len()]);
    let mut dropped = false;
    for root in 0..followers.len() {
        let mut walk = if is_seen[root] { Vec::new() } else { vec![(root, 0)] };
        while let Some((task, place)) = walk.pop() {
            (is_seen[task], is_open[task]) = (true, place < followers[task].len());
            let Some(next) = followers[task].get_mut(place) else { continue };
            walk.push((task, place + 1));
            if is_open[*next as usize] {
                (*next, dropped) = (DROPPED, true);
            } else if !is_seen[*next as usize] {
                walk.push((*next as usize, 0));
            }
        }
    }
    followers.iter_mut().for_each(|list| list.retain(|&next| next != DROPPED));
    dropped
}
