//! What each canvas shows.

use kurbo::Size;

use super::scheduling::Solved;
use super::{Session, Tab};
use crate::editor::geometry::Hit;
use crate::editor::gestures::{Gesture, Tool};
use crate::editor::viewport::Viewport;
use crate::lesson::growth::Growth;
use crate::lesson::{Explanation, Snapshot, explain};
use crate::network::{Amount, Item, NodeId};
use crate::scene::heights::Heights;
use crate::scene::{DrawOptions, Scene, gantt, plot};
use crate::schedule::Assignment;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Picture {
    Drawing,
    /// Under the drawing: the heights, or the workers if it is a schedule's network.
    Below,
    Left,
    Right,
    Growth,
    Gantt,
}

impl Picture {
    pub const ALL: [Self; 6] = [Self::Drawing, Self::Below, Self::Left, Self::Right, Self::Growth, Self::Gantt];
}

/// The panel under the drawing is magnified on a large screen, type and all.
pub(super) fn below(size: Size) -> Viewport {
    Viewport { size, zoom: (size.height / 170.0).max(1.0), ..Viewport::default() }
}

impl Session {
    /// The scene for a canvas of `size`, and how it maps to that canvas.
    pub fn picture(&self, picture: Picture, size: Size) -> (Scene, Viewport) {
        let look = DrawOptions {
            selection: &self.editor.selection,
            hover: self.hover,
            progress: self.player.progress(),
            ..DrawOptions::default()
        };
        let through =
            |viewport: Viewport| DrawOptions { zoom: viewport.zoom, visible: Some(viewport.visible()), ..look };
        let scene = match picture {
            Picture::Drawing => {
                let look = DrawOptions {
                    rim: self.rim().filter(|&node| self.diagram.shown.has(Item::Node(node))),
                    gesture: self.board.gesture,
                    ..through(self.board.viewport)
                };
                return (self.diagram.scene(&look), self.board.viewport);
            }
            Picture::Left | Picture::Right => {
                let (diagram, side) = (
                    &self.side_diagrams[usize::from(picture == Picture::Right)],
                    self.timelines().get(usize::from(picture == Picture::Right)),
                );
                let viewport = Viewport::fitted(size, diagram.geometry.bounds);
                // The side that has finished stands still while the other goes on.
                let progress = if side.is_some_and(|side| side.snapshot().position == self.position()) {
                    look.progress
                } else {
                    1.0
                };
                return (
                    diagram.scene(&DrawOptions { selection: &[], hover: None, progress, ..through(viewport) }),
                    viewport,
                );
            }
            Picture::Below => {
                let viewport = below(size);
                let scene = match self.workers() {
                    Some((solved, workers)) => {
                        gantt::scene(&solved.schedule, &workers, solved.schedule.tasks.len(), size / viewport.zoom)
                    }
                    None => self.heights(size / viewport.zoom).scene(&look),
                };
                return (scene, viewport);
            }
            Picture::Growth => plot::scene(self.growth.as_ref().unwrap_or(&Growth::new(self.family)), size),
            Picture::Gantt => {
                let chart =
                    |solved: &Solved| gantt::scene(&solved.schedule, &solved.assignment, solved.assignment.len(), size);
                self.scheduling.answer().map(chart).unwrap_or_default()
            }
        };
        (scene, Viewport { size, ..Viewport::default() })
    }

    /// What one side of the comparison, which stands at `frame`, has just done.
    pub fn explain_side(&self, side: usize, snapshot: &Snapshot) -> Explanation {
        explain(&self.side_diagrams[side].shown, snapshot)
    }

    /// The node from which an arc is about to be drawn.
    fn rim(&self) -> Option<NodeId> {
        match (self.board.gesture, self.board.hover, self.editor.tool) {
            _ if !self.is_editable() => None,
            (Gesture::Idle, Some(Hit::Rim(node)), _) | (Gesture::Idle, Some(Hit::Node(node)), Tool::Arc) => {
                self.editor.arc_tail.or(Some(node))
            }
            _ => self.editor.arc_tail,
        }
    }

    /// The CSS cursor over the drawing.
    pub fn cursor(&self) -> &'static str {
        match (self.board.gesture, self.board.hover) {
            (Gesture::Panning { .. } | Gesture::Dragging { .. }, _) => "grabbing",
            (Gesture::Connecting { .. } | Gesture::Enclosing { .. }, _) => "crosshair",
            _ if self.rim().is_some() => "crosshair",
            (_, Some(Hit::Node(_))) if self.is_editable() => "move",
            (_, Some(_)) => "pointer",
            _ => "default",
        }
    }

    pub(super) fn heights(&self, size: Size) -> Heights<'_> {
        let present = || self.diagram.step_view.nodes.iter().filter_map(|node| node.label).max().unwrap_or(0);
        let top = match (self.tab, &self.run) {
            (Tab::Network, Ok(timeline)) => timeline.top_label(),
            // In practice the run is the learner's to make, so there is no knowing how high it will go.
            _ => present().max(self.diagram.step_view.level_n.unwrap_or(0) + 1),
        };
        Heights::new(&self.diagram, size, top)
    }

    /// The schedule whose network is being stepped, if it is one.
    pub(super) fn staffing(&self) -> Option<&Solved> {
        let is_stepping = self.tab == Tab::Network && self.run.is_ok() && !self.is_in_phase_one();
        self.scheduling
            .answer()
            .filter(|solved| is_stepping && solved.staffing.network.poses_same_problem(self.network()))
    }

    /// That schedule, and who does what at this step.
    pub fn workers(&self) -> Option<(&Solved, Assignment)> {
        self.staffing().map(|solved| {
            (solved, solved.staffing.assignment(|arc| self.diagram.step_view.arcs[arc].flow > Some(Amount::ZERO)))
        })
    }
}
