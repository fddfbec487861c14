//! The choices that shape a run, which the Network and the Practice tab share.

use strum::VariantArray;
use yew::Properties;

use crate::page::controls::choice::{self, ListOption};
use crate::page::drawing::state::DrawingAction;
use crate::page::session::Session;
use crate::page::shell::state::{Panel, Tab};
use crate::page::tabs::network::state::RunAction;
use crate::picture::arc_notation::ArcNotation;
use crate::solver::{Goal, Heuristics, Labels, Plan, Start};
use crate::teaching::Prose;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct RunOptionsProps {
    pub goals: Vec<ListOption>,
    /// Phase 1 has only one.
    pub algorithms: Option<Vec<ListOption>>,
    /// The lists that are folded away, each with its name.
    pub more: Vec<(&'static str, Vec<ListOption>)>,
    pub has_heuristics_on: bool,
    pub is_unfolded: bool,
}

impl RunOptionsProps {
    pub fn of(session: &Session) -> Self {
        let plan = session.run().options().for_watching(session.network());
        let has_choices = plan.goal != Goal::Feasible;
        let has_labels = has_choices && plan.algorithm.is_preflow();
        let has_heuristics = has_labels && session.shell().tab() != Tab::Practice;
        let heuristics = [
            (Heuristics::None, "None"),
            (Heuristics::Gap, "Gap rule"),
            (Heuristics::Global, "Global relabel"),
            (Heuristics::All, "Both"),
        ];
        let labels = [(Labels::Exact, "Exact"), (Labels::Zero, "All zero")];
        let notations = ArcNotation::VARIANTS.iter().map(|&notation| (notation, Prose::of_formula(notation.title())));
        let more = [
            has_choices.then(|| ("Start", starts(session, plan))),
            has_heuristics.then(|| ("Heuristics", choice::list(heuristics, plan.heuristics, RunAction::Heuristics))),
            has_labels.then(|| ("Starting labels", choice::list(labels, plan.labels, RunAction::Labels))),
            Some(("Notation", choice::list(notations, session.drawing().notation(), DrawingAction::ChooseNotation))),
        ];
        Self {
            goals: choice::goals(plan.goal),
            algorithms: has_choices.then(|| choice::algorithms(plan.goal, plan.algorithm, RunAction::Algorithm)),
            more: more.into_iter().flatten().collect(),
            has_heuristics_on: has_heuristics && plan.heuristics != Heuristics::None,
            is_unfolded: session.shell().is_unfolded(Panel::MoreChoices),
        }
    }
}

/// The feasible flow on offer is the one that can be watched. The quick one is listed while a link has chosen it.
fn starts(session: &Session, plan: Plan) -> Vec<ListOption> {
    let given = if session.network().has_given_flow() { "Given flow" } else { "Your own flow…" };
    let starts = [
        (true, Start::Given, "given", given),
        (plan.goal == Goal::Minimum, Start::Maximum, "maximum", "Maximum flow"),
        (true, Start::PhaseOne, "feasible", "Any feasible flow"),
        (false, Start::Feasible, "quick", "The quickest to find"),
    ];
    let listed = starts.into_iter().filter(|&(is_offered, start, ..)| is_offered || start == plan.start);
    let choice = |(_, start, value, label): (bool, Start, &str, &str)| ListOption {
        value: value.to_owned(),
        label: label.into(),
        is_chosen: start == plan.start,
        action: RunAction::Start(Some(start)).into(),
    };
    listed.map(choice).collect()
}
