//! The network for one setup time, with or without travel between places. It needs only a few arcs for each task.
//!
//! Each place has two lines of events, along which any number of workers can wait: one of the tasks that end there,
//! and one of those that start there. A task is an arc from a line of starts to a line of ends. A transfer is an arc
//! from a line of ends to the first start that it is in time for.

use super::event_line::{EventLine, RankedTime, TaskEvent};
use super::network::{SINK, SOURCE, StaffingNetwork};
use crate::error::{Result, refuse};
use crate::network::NodeId;
use crate::timetable::Schedule;
use crate::words::count;

/// A way from an end at one place to a start at the same place or another. There may be millions, so it is small.
struct Transfer {
    from_place: u32,
    to_place: u32,
    /// The position of the end in the line of ends at `from_place`.
    end: u32,
    /// The position of the start in the line of starts at `to_place`.
    start: u32,
}

impl Transfer {
    fn stays_in_place(&self) -> bool {
        self.from_place == self.to_place
    }
}

/// The two lines of each place.
struct PlaceLines {
    starts: Vec<EventLine>,
    ends: Vec<EventLine>,
}

/// Builds the network. If nobody travels, the flow that it comes with is already a minimum.
pub fn build(schedule: &Schedule, most_transfers: usize) -> Result<StaffingNetwork> {
    let mut lines = PlaceLines::of(schedule);
    let transfers = lines.find_transfers(schedule, most_transfers)?;

    let mut network = StaffingNetwork::new();
    lines.add_nodes_and_tasks(&mut network, schedule);
    // The other arcs get a flow that passes on, node by node, the excesses that the tasks leave.
    let mut excess = network.excesses();
    lines.add_waits_after_tasks(&mut network, &transfers, &mut excess);
    lines.add_transfers(&mut network, &transfers, &mut excess);
    excess[SOURCE] = 0;
    lines.add_waits_before_tasks(&mut network, &excess);

    // With travel, that flow is far from a minimum, and the solver is quicker when it starts from the lower bounds.
    if !transfers.iter().all(Transfer::stays_in_place) {
        network.flow = network.problem.lower_bounds();
    }
    Ok(network)
}

impl PlaceLines {
    fn of(schedule: &Schedule) -> Self {
        let place_count = schedule.places.len().max(1);
        let mut starts = vec![EventLine::default(); place_count];
        let mut ends = vec![EventLine::default(); place_count];
        for (index, task) in schedule.tasks.iter().enumerate() {
            starts[task.origin].events.push(TaskEvent { at: RankedTime::start_of(task, index), task: index });
            ends[task.destination].events.push(TaskEvent { at: RankedTime::end_of(task, index), task: index });
        }
        for line in starts.iter_mut().chain(&mut ends) {
            line.sort();
        }
        Self { starts, ends }
    }

    /// Finds the transfers within each place and then those between places, and marks them on the lines.
    fn find_transfers(&mut self, schedule: &Schedule, most_transfers: usize) -> Result<Vec<Transfer>> {
        let stays = (0..self.starts.len()).map(|place| (place, place));
        let journeys = schedule.travel.keys().copied().filter(|(from, to)| from != to);
        let mut transfers = Vec::new();
        for (from, to) in stays.chain(journeys) {
            self.find_transfers_between(schedule, from, to, &mut transfers);
            if transfers.len() > most_transfers {
                let limit = count(most_transfers, "move");
                refuse!(TooLarge, "the travel times give more than the limit of {limit}; keep only the shorter ones");
            }
        }
        Ok(transfers)
    }

    /// Several ends may have the same first start that they are in time for. Only the last of them needs a transfer,
    /// because the workers from the others can wait for it.
    fn find_transfers_between(&mut self, schedule: &Schedule, from: usize, to: usize, transfers: &mut Vec<Transfer>) {
        let gap = schedule.setup + schedule.travel_between(from, to).unwrap_or(0);
        let ends = &mut self.ends[from];
        let starts = &mut self.starts[to];
        let mut next_end = 0;
        while let Some(first_end) = ends.events.get(next_end) {
            let ready = first_end.at.after(gap);
            let start = starts.events.partition_point(|event| event.at < ready);
            let Some(first_start) = starts.events.get(start) else { break };
            next_end += ends.events[next_end..].partition_point(|event| event.at.after(gap) <= first_start.at);
            let end = next_end - 1;
            ends.has_transfer[end] = true;
            starts.has_transfer[start] = true;
            transfers.push(Transfer {
                from_place: from as u32,
                to_place: to as u32,
                end: end as u32,
                start: start as u32,
            });
        }
    }

    fn add_nodes_and_tasks(&mut self, network: &mut StaffingNetwork, schedule: &Schedule) {
        let mut tails = vec![SOURCE; schedule.tasks.len()];
        let mut heads = vec![SINK; schedule.tasks.len()];
        for (starts, ends) in self.starts.iter_mut().zip(&mut self.ends) {
            starts.add_nodes_for_starts(network);
            ends.add_nodes_for_ends(network);
            for (event, &node) in starts.events.iter().zip(&starts.nodes) {
                tails[event.task] = node;
            }
            for (event, &node) in ends.events.iter().zip(&ends.nodes) {
                heads[event.task] = node;
            }
        }
        for (index, task) in schedule.tasks.iter().enumerate() {
            network.add_task_arc(tails[index], heads[index], task.workers);
        }
    }

    fn tail_of(&self, transfer: &Transfer) -> NodeId {
        self.ends[transfer.from_place as usize].nodes[transfer.end as usize]
    }

    fn head_of(&self, transfer: &Transfer) -> NodeId {
        self.starts[transfer.to_place as usize].nodes[transfer.start as usize]
    }

    /// Adds the arcs along the lines of ends. A worker waits there until the next transfer that stays in the place.
    fn add_waits_after_tasks(&self, network: &mut StaffingNetwork, transfers: &[Transfer], excess: &mut [i64]) {
        let mut can_stay = vec![false; excess.len()];
        for transfer in transfers.iter().filter(|transfer| transfer.stays_in_place()) {
            can_stay[self.tail_of(transfer)] = true;
        }
        for line in &self.ends {
            for (from, to) in line.waiting_arcs(None) {
                let waiting = if can_stay[from] { 0 } else { std::mem::take(&mut excess[from]) };
                excess[to] += waiting;
                network.add_unbounded_arc(from, to, waiting);
            }
        }
    }

    /// Adds the transfers. One that stays in a place takes all who wait for it, and the others take nobody.
    fn add_transfers(&self, network: &mut StaffingNetwork, transfers: &[Transfer], excess: &mut [i64]) {
        for transfer in transfers {
            let from = self.tail_of(transfer);
            let to = self.head_of(transfer);
            let moving = if transfer.stays_in_place() { excess[from] } else { 0 };
            excess[to] += moving;
            network.add_unbounded_arc(from, to, moving);
        }
    }

    /// Adds the arcs along the lines of starts. Each line gets just enough workers from the source never to run short.
    fn add_waits_before_tasks(&self, network: &mut StaffingNetwork, excess: &[i64]) {
        for line in &self.starts {
            let mut balance = 0;
            let mut lowest_balance = 0;
            for (from, _) in line.waiting_arcs(Some(SOURCE)) {
                balance += excess[from];
                lowest_balance = lowest_balance.min(balance);
            }
            let mut waiting = -lowest_balance;
            for (from, to) in line.waiting_arcs(Some(SOURCE)) {
                waiting += excess[from];
                network.add_unbounded_arc(from, to, waiting);
            }
        }
    }
}
