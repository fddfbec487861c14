//! Finds the workers of the Schedule tab's roster among the routes of a run's flow.
//!
//! A schedule can have several minimum flows, so a run may end with another than the roster's. A route gets a worker's
//! number only if it has just that worker's tasks.

use foldhash::HashMap;

use crate::network::{ArcId, NodeId};
use crate::solver::page_support::{FlowFacts, Strand};
use crate::timetable::TasksByWorker;
use crate::timetable::chart::taught_network::TaughtNetwork;

/// The route of some workers who follow one another in the roster, and have the same tasks.
pub struct RosterRoute {
    /// The first of them, counted from 0. The amount of the strand says how many they are.
    pub first_worker: usize,
    pub strand: Strand,
}

/// Takes the route of each worker of the `roster` off the flow of `facts`, wherever that flow has it.
pub fn take_roster_routes(facts: &mut FlowFacts, roster: &TasksByWorker) -> Vec<RosterRoute> {
    let graph = &mut facts.graph;
    let arc_between: HashMap<[NodeId; 2], ArcId> =
        ArcId::all(graph.arcs.len()).map(|id| ([graph.arcs[id].from, graph.arcs[id].to], id)).collect();
    let mut routes: Vec<RosterRoute> = Vec::new();
    for (worker, tasks) in roster.iter().enumerate() {
        let mut nodes = vec![graph.source];
        nodes.extend(tasks.iter().flat_map(|&task| [TaughtNetwork::start_node(task), TaughtNetwork::end_node(task)]));
        nodes.push(graph.sink);
        let arc_with_flow = |ends: &[NodeId]| arc_between.get(ends).copied().filter(|&arc| graph.arcs[arc].flow > 0);
        let Some(arcs) = nodes.windows(2).map(arc_with_flow).collect::<Option<Vec<ArcId>>>() else { continue };
        for &arc in &arcs {
            graph.arcs[arc].flow -= 1;
        }
        match routes.last_mut() {
            Some(last) if last.strand.arcs == arcs && last.first_worker + last.strand.amount as usize == worker => {
                last.strand.amount += 1;
            }
            _ => routes.push(RosterRoute { first_worker: worker, strand: Strand { arcs, amount: 1, is_cycle: false } }),
        }
    }
    routes
}
