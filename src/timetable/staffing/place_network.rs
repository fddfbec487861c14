//! The network for one setup time, or for times by place. It needs only a few arcs for each task.
//!
//! Each place has two time lines, along which any number of workers can wait: one of the tasks that end there, and one
//! of those that start there. A task is an arc from a line of starts to a line of ends. A move leads from a line of ends
//! to the first start that it is in time for.

use super::search::{Model, SINK, SOURCE};
use crate::error::{Result, refuse};
use crate::network::NodeId;
use crate::timetable::{Schedule, Task, Time};
use crate::words::count;

/// A time, and a rank within it. Tasks of no length at one instant follow each other in the table's order only;
/// otherwise flow could circle among them with no worker.
type Moment = (Time, u32);

/// A task's start and end.
fn moments(index: usize, task: &Task) -> [Moment; 2] {
    let rank = 2 * index as u32;
    if task.start == task.end {
        [(task.start, rank + 1), (task.end, rank + 2)]
    } else {
        [(task.start, u32::MAX), (task.end, 0)]
    }
}

/// The starts or the ends at one place, in order of time.
#[derive(Clone, Default)]
struct Line {
    events: Vec<(Moment, usize)>,
    /// For each event, whether a move meets the line there.
    has_move: Vec<bool>,
    /// Events with no move between them share a node.
    nodes: Vec<NodeId>,
}

/// From an event among the ends at one place to an event among the starts at another, or at the same.
struct Move {
    places: [u32; 2],
    events: [u32; 2],
}

/// Where nobody travels, it comes with a minimum flow.
pub fn model(schedule: &Schedule, most_moves: usize) -> Result<Model> {
    let blank = vec![Line::default(); schedule.places.len().max(1)];
    let (mut starts, mut ends) = (blank.clone(), blank);
    for (index, task) in schedule.tasks.iter().enumerate() {
        let [start, end] = moments(index, task);
        starts[task.origin].events.push((start, index));
        ends[task.destination].events.push((end, index));
    }
    for line in starts.iter_mut().chain(&mut ends) {
        line.events.sort_unstable();
        line.has_move = vec![false; line.events.len()];
    }
    let moves = moves(schedule, &mut starts, &mut ends, most_moves)?;

    let mut model = Model::default();
    let mut task_ends = vec![[SOURCE, SINK]; schedule.tasks.len()];
    for (starts, ends) in starts.iter_mut().zip(&mut ends) {
        starts.nodes = nodes(&mut model, SOURCE, starts.has_move.iter());
        ends.nodes = nodes(&mut model, SINK, ends.has_move.iter().rev());
        ends.nodes.reverse();
        for (side, line) in [&*starts, &*ends].into_iter().enumerate() {
            line.events.iter().zip(&line.nodes).for_each(|(&(_, task), &node)| task_ends[task][side] = node);
        }
    }
    for (task, [from, to]) in schedule.tasks.iter().zip(task_ends) {
        model.add_task(from, to, task.heads);
    }

    // Whoever has ended a task takes the next move that stays at the place.
    let mut gain = model.gains();
    let mut stays = vec![false; gain.len()];
    let nodes_of = |&Move { places: [from, to], events: [end, start] }: &Move| {
        [ends[from as usize].nodes[end as usize], starts[to as usize].nodes[start as usize]]
    };
    moves.iter().filter(|each| each.places[0] == each.places[1]).for_each(|each| stays[nodes_of(each)[0]] = true);
    for line in &ends {
        for [node, next] in line.waits(None) {
            let waiting = if stays[node] { 0 } else { std::mem::take(&mut gain[node]) };
            gain[next] += waiting;
            model.add_free(node, next, waiting);
        }
    }
    for each in &moves {
        let [from, to] = nodes_of(each);
        let moving = if each.places[0] == each.places[1] { gain[from] } else { 0 };
        gain[to] += moving;
        model.add_free(from, to, moving);
    }
    gain[SOURCE] = 0;
    for line in &starts {
        let levels: Vec<([NodeId; 2], i64)> = line
            .waits(Some(SOURCE))
            .scan(0, |level, wait| {
                *level += gain[wait[0]];
                Some((wait, *level))
            })
            .collect();
        let fresh = -levels.iter().map(|&(_, level)| level).min().unwrap_or(0);
        levels.into_iter().for_each(|([node, next], level)| model.add_free(node, next, fresh + level));
    }
    // With travel, that flow is far from a minimum, and the solver is quicker from none.
    if moves.iter().any(|each| each.places[0] != each.places[1]) {
        model.flow = model.problem.lower_bounds();
    }
    Ok(model)
}

impl Line {
    /// The arcs along it, from any `first` node to the sink.
    fn waits(&self, first: Option<NodeId>) -> impl Iterator<Item = [NodeId; 2]> {
        let stops = first.into_iter().chain(self.nodes.iter().copied()).chain([SINK]);
        stops
            .clone()
            .zip(stops.skip(1))
            .map(<[NodeId; 2]>::from)
            .filter(|&[node, next]| node != next && [node, next] != [SOURCE, SINK])
    }
}

/// A node for each event: `first` until a move is met, and a new one at each move.
fn nodes<'a>(model: &mut Model, first: NodeId, has_move: impl Iterator<Item = &'a bool>) -> Vec<NodeId> {
    let mut node = first;
    has_move
        .map(|&has_move| {
            node = if has_move { model.add_node() } else { node };
            node
        })
        .collect()
}

/// Of the ends that are first in time for the same start, only the last needs a move: the others can wait for it.
fn moves(schedule: &Schedule, starts: &mut [Line], ends: &mut [Line], most: usize) -> Result<Vec<Move>> {
    let stays = (0..starts.len()).map(|place| (place, place));
    let mut moves = Vec::new();
    for (from, to) in stays.chain(schedule.travel.keys().copied().filter(|(from, to)| from != to)) {
        let gap = schedule.setup + schedule.travel_between(from, to).unwrap_or(0);
        let ready = |&(end, _): &(Moment, usize)| if gap == 0 { end } else { (end.0 + gap, 0) };
        let (ends, starts, mut end) = (&mut ends[from], &mut starts[to], 0);
        while let Some(first) = ends.events.get(end) {
            let start = starts.events.partition_point(|&(start, _)| start < ready(first));
            let Some(&(departure, _)) = starts.events.get(start) else { break };
            end += ends.events[end..].partition_point(|event| ready(event) <= departure);
            (ends.has_move[end - 1], starts.has_move[start]) = (true, true);
            moves.push(Move { places: [from as u32, to as u32], events: [end as u32 - 1, start as u32] });
        }
        if moves.len() > most {
            refuse!(
                TooLarge,
                "the travel times give more than the limit of {}; keep only the shorter ones",
                count(most, "move")
            );
        }
    }
    Ok(moves)
}
