//! One step of a schedule's run: the tasks on their time axis, and the flow as chains of workers between them.

use kurbo::{CubicBez, Point, Rect, Size};

use super::time_axis::{AXIS_HEIGHT, Period, TimeAxis, write_name};
use crate::network::Amount;
use crate::picture::{ArcMark, Ink, Outline, Scene, StepView, Stroke, TextStyle};
use crate::timetable::{Schedule, TasksByWorker, TaughtNetwork};

/// Each task stays in the row of its worker in `assignment`, so nothing moves between steps.
pub fn scene(
    schedule: &Schedule,
    assignment: &TasksByWorker,
    taught: &TaughtNetwork,
    step: &StepView,
    size: Size,
) -> Scene {
    let mut scene = Scene::of_size(size);
    let axis = TimeAxis { period: Period::of(schedule), left: 26.0, right: size.width - 26.0 };
    let row = ((size.height - AXIS_HEIGHT - 4.0) / assignment.len() as f64).min(72.0);
    axis.draw(&mut scene, schedule, AXIS_HEIGHT + row * assignment.len() as f64);
    let mut bars = vec![Rect::ZERO; schedule.tasks.len()];
    for (worker, tasks) in assignment.iter().enumerate().rev() {
        let (y, half) = (AXIS_HEIGHT + row * (worker as f64 + 0.58), (0.3 * row).clamp((0.45 * row).min(8.0), 16.0));
        for &task in tasks {
            let [left, right] = [schedule.tasks[task].start, schedule.tasks[task].end].map(|time| axis.x(time));
            bars[task] = Rect::new(left, y - half, right.max(left + 3.0), y + half);
        }
    }

    // The arcs from a twin to a task come last. One that has just lost its worker is dashed.
    let links = taught.0.arcs.iter().zip(&step.arcs).skip(3 * bars.len());
    for (arc, view) in links {
        let (Some(from), Some(to)) = (taught.task(arc.from), taught.task(arc.to)) else { continue };
        let stroke = match (view.flow > Some(Amount::ZERO), view.mark) {
            (true, ArcMark::Changed(_)) => Stroke::solid(Ink::Moved, 3.5),
            (false, ArcMark::Changed(_)) => Stroke::dashed(Ink::Moved, 2.0),
            (true, _) => Stroke::solid(Ink::Text, 1.5),
            (false, _) => continue,
        };
        let (start, end) =
            (Point::new(bars[from].x1, bars[from].center().y), Point::new(bars[to].x0, bars[to].center().y));
        let reach = (0.5 * (end.x - start.x), 0.0);
        scene.stroke(Outline::Curve(CubicBez::new(start, start + reach, end - reach, end)), stroke);
    }
    for (task, &rect) in bars.iter().enumerate() {
        let nodes = TaughtNetwork::nodes(task).map(|node| step.nodes[node]);
        let (fill, rim) = match nodes {
            [start, end] if start.is_inside && !end.is_inside => (Ink::CutWash, Stroke::solid(Ink::Cut, 3.0)),
            _ if nodes.iter().any(|node| node.is_active) => (Ink::ActiveWash, Stroke::solid(Ink::Active, 2.0)),
            _ => (Ink::Halo, Stroke::solid(Ink::Admissible, 1.0)),
        };
        scene.figure(Outline::Box { rect, corner: (rect.width() / 2.0).min(5.0) }, Some(fill), Some(rim));
        write_name(&mut scene, &schedule.tasks[task].name, rect);
    }
    for (task, rect) in bars.iter().enumerate() {
        let tag = TextStyle::new(11.0, Ink::Paper).bold();
        for (node, x) in TaughtNetwork::nodes(task).map(|node| step.nodes[node]).into_iter().zip([rect.x0, rect.x1]) {
            if let Some(deficit) = node.deficit.filter(|_| node.is_active) {
                scene.pill(Point::new(x, rect.y1 + 2.0), &deficit.typeset(), tag, Ink::Active);
            }
            if node.is_selected {
                scene.stroke(
                    Outline::Circle { centre: Point::new(x, rect.center().y), radius: 7.0 },
                    Stroke::solid(Ink::Moved, 2.5),
                );
            }
        }
        if let Some(fresh) = step.arcs[task].flow.filter(|&flow| flow > Amount::ZERO) {
            scene.pill(Point::new(rect.x0 + 2.0, rect.y0 - 3.0), &format!("+{fresh}"), tag, Ink::Admissible);
        }
    }
    scene
}
