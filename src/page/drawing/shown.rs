//! The step on show: its diagram, and what is said about it. They are worked out once for each step.

use std::rc::Rc;

use crate::network::Network;
use crate::page::answer::findings::Findings;
use crate::page::answer::folded;
use crate::page::shared::Shared;
use crate::page::what_if::solved::SolvedNetwork;
use crate::picture::{Diagram, DiagramStyle, StepView};
use crate::solver::Goal;
use crate::teaching::algorithms::worklist::Worklist;
use crate::teaching::constructions::{FoldedAnswer, PosedProblem, Stage, sentences};
use crate::teaching::interactive::lessons::LessonState;
use crate::teaching::practice::{MoveDraft, Practice};
use crate::teaching::{self, Explanation, Obstacle, Snapshot, Wording};

/// What there is to show.
#[derive(Clone, Copy)]
pub enum Subject<'a> {
    /// One step of a run.
    Step(&'a Snapshot),
    /// The last step of a run, with what has been found out about its answer.
    Answer(&'a Snapshot, &'a Findings),
    /// The point that a learner has reached in a run of their own.
    Practice(&'a Practice),
    /// The step before a move that a lecturer is picking out.
    Draft(&'a MoveDraft),
    /// The reason why no run can start.
    Obstacle(&'a Obstacle),
    /// One step of a run as a lesson shows it, or the flow that is turned by hand in its place.
    Lesson(LessonState, &'a Snapshot),
    /// The answer that What if has found. While a bound is being changed, the picture `holds_still`.
    WhatIf { solved: &'a SolvedNetwork, holds_still: bool },
    /// A problem as stated, which has this goal, after some of its constructions.
    Stage(&'a Stage<'a>, Goal),
    /// The answer on the problem as stated, with what has been found out about it.
    Folded(&'a PosedProblem, &'a FoldedAnswer, Option<&'a Findings>),
    /// The drawing alone.
    Plain,
}

#[derive(Default)]
pub struct ShownStep {
    pub diagram: Shared<Diagram>,
    /// The explanation is empty in practice, which has its own feedback, and where there is no run.
    pub explanation: Explanation,
    pub worklist: Option<Worklist>,
}

impl ShownStep {
    /// What follows this step on the same canvas, for a `subject` that is about the user's `drawing`.
    pub fn next(&self, subject: Subject, drawing: &Rc<Network>, style: DiagramStyle) -> Self {
        match subject {
            Subject::Step(snapshot) => {
                let shown = snapshot.shown(drawing);
                Self {
                    diagram: self.next_diagram(&shown, StepView::of_snapshot(&shown, snapshot), style),
                    explanation: teaching::explain(&shown, snapshot),
                    worklist: teaching::worklist(&shown, snapshot),
                }
            }
            Subject::Answer(snapshot, findings) => {
                let shown = snapshot.shown(drawing);
                let mut step_view = StepView::of_snapshot(&shown, snapshot);
                findings.mark(&shown, &mut step_view);
                let proof = teaching::explain(&shown, snapshot);
                Self {
                    diagram: self.next_diagram(&shown, step_view, style),
                    explanation: findings.explanation(Wording { shown: drawing, snapshot }, proof),
                    worklist: None,
                }
            }
            Subject::Practice(practice) => Self {
                diagram: self.next_diagram(practice.shown(), practice.step_view(), style),
                explanation: Explanation::default(),
                worklist: worklist_in_practice(practice),
            },
            Subject::Draft(draft) => Self {
                diagram: self.next_diagram(draft.shown(), draft.step_view(), style),
                explanation: Explanation::default(),
                worklist: teaching::worklist(draft.shown(), draft.snapshot()),
            },
            Subject::Obstacle(obstacle) => {
                Self::unexplained(self.next_diagram(drawing, StepView::of_obstacle(drawing, obstacle), style))
            }
            Subject::Lesson(lesson, snapshot) => {
                let shown = snapshot.shown(drawing);
                let mut step_view = match lesson.hand_flow() {
                    Some(flow) => flow.step_view(&shown),
                    None => StepView::of_snapshot(&shown, snapshot),
                };
                lesson.simplify(&mut step_view);
                Self {
                    diagram: self.next_diagram(&shown, step_view, style),
                    explanation: teaching::explain(&shown, snapshot),
                    worklist: None,
                }
            }
            Subject::WhatIf { solved, holds_still } => {
                let step_view = solved.step_view.clone();
                Self::unexplained(if holds_still && style == self.diagram.style {
                    Shared::new(self.diagram.with_other_bounds(Rc::clone(&solved.network), step_view))
                } else {
                    self.next_diagram(&solved.network, step_view, style)
                })
            }
            Subject::Stage(stage, goal) => Self {
                diagram: self.next_diagram(&stage.network, stage.step_view(), style),
                explanation: sentences::stages::explanation(stage, goal),
                worklist: None,
            },
            Subject::Folded(posed, answer, findings) => {
                let (step_view, explanation) = folded::shown(posed, answer, findings);
                Self { diagram: self.next_diagram(drawing, step_view, style), explanation, worklist: None }
            }
            Subject::Plain => Self::unexplained(self.next_diagram(drawing, StepView::plain(drawing), style)),
        }
    }

    fn next_diagram(&self, shown: &Rc<Network>, step_view: StepView, style: DiagramStyle) -> Shared<Diagram> {
        Shared::new(self.diagram.next(Rc::clone(shown), step_view, style))
    }

    fn unexplained(diagram: Shared<Diagram>) -> Self {
        Self { diagram, explanation: Explanation::default(), worklist: None }
    }
}

/// In practice it is for the learner to say which node is next, so the worklist does not.
fn worklist_in_practice(practice: &Practice) -> Option<Worklist> {
    if !practice.shows_run() {
        return None;
    }
    let worklist = teaching::worklist(practice.shown(), practice.snapshot())?;
    Some(Worklist { next: None, ..worklist })
}
