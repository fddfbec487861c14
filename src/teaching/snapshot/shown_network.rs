//! The user's drawing, with the nodes and arcs that the solver has added to it.

use std::rc::Rc;

use kurbo::{Point, Vec2};

use super::stepping::Snapshot;
use crate::network::{Network, NodeId};
use crate::solver::Reduction;

/// How far to the side of the drawing a helper source or sink is put.
const HELPER_DISTANCE: f64 = 180.0;
/// How far above and below the drawing s* and t* are put.
const REDUCTION_DISTANCE: f64 = 0.6 * HELPER_DISTANCE;

impl Snapshot {
    /// Gives the user's `drawing` with whatever the solver has added at this step.
    pub fn shown(&self, drawing: &Rc<Network>) -> Rc<Network> {
        if let Some(reduction) = self.shown_reduction() {
            return Rc::new(draw_reduction(reduction, drawing));
        }
        let problem = &self.setup.problem;
        let Some(name) = problem.helper_name(drawing) else { return Rc::clone(drawing) };
        let Some(helper_arc) = problem.arcs.last() else { return Rc::clone(drawing) };
        let mut network = Network::clone(drawing);
        if problem.is_mirrored {
            let place = Point::new(drawing.bounds().x0 - HELPER_DISTANCE, drawing.at(helper_arc.to).y);
            let source = network.push_node(name, Some(place));
            network.set_only_source(source);
        } else {
            let place = Point::new(drawing.bounds().x1 + HELPER_DISTANCE, drawing.at(helper_arc.from).y);
            let sink = network.push_node(name, Some(place));
            network.set_only_sink(sink);
        }
        network.arcs.push(problem.to_arc(helper_arc));
        Rc::new(network)
    }
}

/// Puts one of s* and t* above the drawing and the other below it, each near the nodes that it is joined to.
pub fn draw_reduction(reduction: &Reduction, drawing: &Network) -> Network {
    let mut network = reduction.to_network(drawing);
    let bounds = drawing.bounds();
    let centre = bounds.center();
    let source = reduction.problem.source;
    let sink = reduction.problem.sink;
    let near_source = middle_of_neighbours(&network, source).unwrap_or(centre);
    let near_sink = middle_of_neighbours(&network, sink).unwrap_or(centre);
    let sink_offset = (bounds.height() / 2.0 + REDUCTION_DISTANCE).copysign(near_sink.y - near_source.y);
    network.nodes[source].at = Some(Point::new(centre.x.midpoint(near_source.x), centre.y - sink_offset));
    network.nodes[sink].at = Some(Point::new(centre.x.midpoint(near_sink.x), centre.y + sink_offset));
    network
}

/// Gives the mean of the places of the nodes that an arc joins to `node`, if there are any.
fn middle_of_neighbours(network: &Network, node: NodeId) -> Option<Point> {
    let mut places = Vec::new();
    for arc in &network.arcs {
        if arc.from == node {
            places.push(network.at(arc.to).to_vec2());
        } else if arc.to == node {
            places.push(network.at(arc.from).to_vec2());
        }
    }
    if places.is_empty() {
        return None;
    }
    Some((places.iter().copied().sum::<Vec2>() / places.len() as f64).to_point())
}
