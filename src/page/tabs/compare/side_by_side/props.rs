//! The props of the two runs, and of the line above them that says where they first differ.

use yew::Properties;

use crate::page::canvas::content::{CanvasContent, DiagramFrame};
use crate::page::controls::choice::{self, ActionButton, ListOption};
use crate::page::panels::explanation::props::{ExplanationPanelProps, Remark};
use crate::page::session::Session;
use crate::page::tabs::compare::comparison::Comparison;
use crate::page::tabs::compare::state::{ComparedSide, ComparisonAction, ComparisonState};
use crate::teaching::Prose;
use crate::teaching::algorithms::worklist::Worklist;
use crate::teaching::interactive::examples::SHOWCASE;
use crate::words::{count, grouped};

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct SideBySideProps {
    /// The sentence that names the network and the value of the starting flow.
    pub heading: Prose,
    pub first_difference: FirstDifference,
    /// Switches between the open network and one on which the rules clearly differ.
    pub other_network: Option<ActionButton>,
    pub sides: [ComparedRunProps; 2],
}

/// The first step at which the two runs differ.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FirstDifference {
    /// It is still being looked for.
    NotYetKnown,
    /// The runs take the same steps.
    Never,
    /// The runs have opposite goals, so their steps are not compared.
    Mirrored,
    /// It is this step, which is on show.
    OnShow(usize),
    /// It is this step, and another is on show.
    Elsewhere(usize),
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ComparedRunProps {
    pub name: &'static str,
    pub algorithms: Vec<ListOption>,
    /// How many steps the run takes, once that is known.
    pub length: Option<String>,
    pub content: CanvasContent,
    /// The queue or the buckets from which the rule takes its next node. A path algorithm has none.
    pub worklist: Option<Worklist>,
    pub explanation: ExplanationPanelProps,
}

impl SideBySideProps {
    pub fn of(session: &Session, comparison: &Comparison) -> Self {
        Self {
            heading: heading(session, comparison),
            first_difference: FirstDifference::of(comparison, session.playhead().position),
            other_network: other_network(session),
            sides: [ComparedSide::Left, ComparedSide::Right]
                .map(|side| ComparedRunProps::of(session, comparison, side)),
        }
    }
}

fn other_network(session: &Session) -> Option<ActionButton> {
    if session.comparison.interrupted_step.is_some() {
        Some(ActionButton::new("Use your network", ComparisonAction::CloseShowcase))
    } else if **session.network() != *SHOWCASE {
        Some(ActionButton::new("Use an example where rules differ", ComparisonAction::OpenShowcase))
    } else {
        None
    }
}

fn heading(session: &Session, comparison: &Comparison) -> Prose {
    let mut heading = Prose::of_title(session.network());
    if comparison.is_mirrored() {
        // Each side has a starting flow of its own.
        heading.push(".");
    } else {
        let setup = &comparison.sides[0].snapshot().setup;
        let value = setup.problem.scale.amount(setup.start_value);
        heading.push(&format!(", from one flow of value ⟦{value}⟧."));
    }
    heading
}

impl FirstDifference {
    fn of(comparison: &Comparison, step_on_show: usize) -> Self {
        if comparison.is_mirrored() {
            return Self::Mirrored;
        }
        match comparison.first_difference {
            Some(step) if step == step_on_show => Self::OnShow(step),
            Some(step) => Self::Elsewhere(step),
            None if comparison.is_complete() => Self::Never,
            None => Self::NotYetKnown,
        }
    }
}

impl ComparedRunProps {
    fn of(session: &Session, comparison: &Comparison, side: ComparedSide) -> Self {
        let name = match side {
            ComparedSide::Left => "Left",
            ComparedSide::Right => "Right",
        };
        let shown = &session.shown_sides[side.index()];
        let timeline = &comparison.sides[side.index()];
        let snapshot = timeline.snapshot();
        let mut explanation = shown.explanation.clone();
        if snapshot.run.is_over() {
            explanation.title.push(&format!(", after {} steps", grouped(snapshot.position as u64)));
        }
        // The rules differ in their reasons, so here those are never folded away.
        let remarks = explanation.reason.iter().map(|reason| Remark::Point(reason.answer.clone())).collect();
        Self {
            name,
            algorithms: algorithm_options(session, comparison, side),
            length: timeline.is_length_known().then(|| count(timeline.len(), "step")),
            worklist: snapshot.algorithm().is_preflow().then(|| shown.worklist.clone().unwrap_or_else(no_active_nodes)),
            content: CanvasContent::Fitted(DiagramFrame::of_side(session, side.index())),
            explanation: ExplanationPanelProps { name: format!("{name} step"), explanation, remarks },
        }
    }
}

/// This keeps the place of a rule's list before the rule begins and after it ends.
fn no_active_nodes() -> Worklist {
    Worklist { title: "Active nodes".into(), rows: Vec::new(), next: None }
}

/// The algorithms for one side. The right side can also be the mirror of the left.
fn algorithm_options(session: &Session, comparison: &Comparison, side: ComparedSide) -> Vec<ListOption> {
    let goal = session.run.options().goal;
    let running = comparison.sides[side.index()].snapshot().algorithm();
    let mut options = choice::algorithms(goal, running, |algorithm| ComparisonAction::ChooseSide(side, algorithm));
    if side == ComparedSide::Left || !ComparisonState::can_mirror(session.plain_network()) {
        return options;
    }
    if comparison.is_mirrored() {
        for option in &mut options {
            option.is_chosen = false;
        }
    }
    options.push(ListOption {
        value: "mirror".to_owned(),
        label: "The left side's mirror".into(),
        is_chosen: comparison.is_mirrored(),
        action: ComparisonAction::Mirror.into(),
    });
    options
}
