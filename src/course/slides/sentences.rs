//! The words that slides add to the explanation of a step.

use crate::picture::StepView;
use crate::picture::arc_notation::ArcNotation;
use crate::teaching::Snapshot;

/// The title of a slide that asks for the next step.
pub const QUESTION: &str = "What happens next?";

/// The footer of the slide that shows `snapshot`.
pub fn step_footer(snapshot: &Snapshot) -> String {
    format!("{}, step {}", algorithm(snapshot), snapshot.position)
}

/// The footer of the slide that asks for the step after `snapshot`.
pub fn question_footer(snapshot: &Snapshot) -> String {
    format!("{}, before step {}", algorithm(snapshot), snapshot.position + 1)
}

fn algorithm(snapshot: &Snapshot) -> String {
    let plan = snapshot.setup.plan;
    if snapshot.is_phase_one() { "Phase 1".to_owned() } else { plan.goal.title_of(plan.algorithm) }
}

/// Says what the numbers on an arc are.
pub fn arc_legend(step_view: &StepView, notation: ArcNotation) -> String {
    let reading = if step_view.has_lower_bounds() {
        let has_flow = step_view.arcs.iter().any(|arc| arc.flow.is_some());
        notation.reading(has_flow)
    } else {
        notation.with_flow(None, "flow", "spare capacity")
    };
    format!("Each arc reads {reading}")
}
