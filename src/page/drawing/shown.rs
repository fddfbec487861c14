//! The step on show: its diagram, and what is said about it. They are worked out once for each step.

use std::rc::Rc;

use crate::network::Network;
use crate::page::shared::Shared;
use crate::picture::{Diagram, DiagramStyle, StepView};
use crate::teaching::practice::Practice;
use crate::teaching::{self, Explanation, Obstacle, Snapshot, Worklist};

/// What there is to show.
#[derive(Clone, Copy)]
pub enum Subject<'a> {
    Step(&'a Snapshot),
    Practice(&'a Practice),
    Obstacle(&'a Obstacle),
    /// Just the drawing.
    Plain,
}

#[derive(Default)]
pub struct ShownStep {
    pub diagram: Shared<Diagram>,
    /// Empty in practice, which has its own feedback, and where there is no run.
    pub explanation: Explanation,
    pub worklist: Option<Worklist>,
}

impl ShownStep {
    /// What follows this one on the same canvas, for a `subject` on the user's `drawing`.
    pub fn next(&self, subject: Subject, drawing: &Rc<Network>, style: DiagramStyle) -> Self {
        let diagram = |shown, step_view| Shared::new(self.diagram.next(shown, step_view, style));
        match subject {
            Subject::Step(snapshot) => {
                let shown = snapshot.shown(drawing);
                Self {
                    explanation: teaching::explain(&shown, snapshot),
                    worklist: teaching::worklist(&shown, snapshot),
                    diagram: diagram(Rc::clone(&shown), StepView::of_snapshot(&shown, snapshot)),
                }
            }
            Subject::Practice(practice) => Self {
                diagram: diagram(Rc::clone(&practice.shown), practice.step_view()),
                explanation: Explanation::default(),
                // Which node is next is the learner's to say.
                worklist: teaching::worklist(&practice.shown, &practice.snapshot)
                    .map(|list| Worklist { next: None, ..list }),
            },
            Subject::Plain => {
                Self { diagram: diagram(Rc::clone(drawing), StepView::plain(drawing)), ..Self::default() }
            }
            Subject::Obstacle(obstacle) => Self {
                diagram: diagram(Rc::clone(drawing), StepView::of_obstacle(drawing, obstacle)),
                ..Self::default()
            },
        }
    }
}
