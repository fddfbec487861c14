//! What only the page asks about the layout of a network. The automatic layout is in `picture::layout`.

use kurbo::Point;

use crate::network::Network;
use crate::picture::layout::whole;

/// A drawing whose longer side is shorter than this has its nodes on top of one another.
const LEAST_DRAWING_SIDE: f64 = 30.0;

/// In a schedule's network, the distance between the rows of two tasks.
const TASK_ROW: f64 = 90.0;
/// In a schedule's network, the least distance between the two nodes of a task.
const LEAST_TASK_WIDTH: f64 = 440.0;

/// Whether the nodes lie on top of one another, as they do if a file has coordinates between 0 and 1.
pub fn is_cramped(network: &Network) -> bool {
    network.nodes.len() > 1 && network.bounds().size().max_side() < LEAST_DRAWING_SIDE
}

/// Lays out a schedule's network, whose nodes are the source, then two for each task, and then the sink. Each task
/// gets a row, and the source and the sink stand to the left and right of the middle row.
pub fn tidy_staffing(network: &mut Network) {
    let sink = network.nodes.len() - 1;
    let task_count = sink / 2;
    let middle = (task_count - 1) as f64 * TASK_ROW / 2.0;
    let width = (2.2 * middle).max(LEAST_TASK_WIDTH);
    for (index, node) in network.nodes.iter_mut().enumerate() {
        let at = if index == 0 {
            Point::new(-0.7 * width, middle)
        } else if index == sink {
            Point::new(1.7 * width, middle)
        } else {
            let task = (index - 1) / 2;
            let x = if index % 2 == 1 { 0.0 } else { width };
            Point::new(x, task as f64 * TASK_ROW)
        };
        node.at = Some(whole(at));
    }
}
