//! Which options of a run are offered. The Network tab and the Practice tab share them.

use yew::Properties;

use crate::network::Network;
use crate::page::controls::choice::{self, ListOption};
use crate::page::panels::run_options::goals::goal_options;
use crate::page::session::Session;
use crate::page::shell::state::{Panel, Tab};
use crate::page::tabs::network::state::RunAction;
use crate::solver::{Goal, Heuristics, Labels, Plan, Start};

const HEURISTICS: [(Heuristics, &str); 4] = [
    (Heuristics::None, "None"),
    (Heuristics::Gap, "Gap rule"),
    (Heuristics::Global, "Global relabel"),
    (Heuristics::All, "Both"),
];

const STARTING_LABELS: [(Labels, &str); 2] = [(Labels::Exact, "Exact"), (Labels::Zero, "All zero")];

/// Each list is `None` where it does not apply. Phase 1, for example, has no choice of algorithm.
#[derive(Clone, Debug, PartialEq, Properties)]
pub struct RunOptionsProps {
    pub goals: Vec<ListOption>,
    pub algorithms: Option<Vec<ListOption>>,
    pub starts: Option<Vec<ListOption>>,
    pub heuristics: Option<Vec<ListOption>>,
    pub labels: Option<Vec<ListOption>>,
    pub notations: Vec<ListOption>,
    pub has_heuristics_on: bool,
    /// Whether the lists after the algorithm are on show.
    pub is_unfolded: bool,
}

impl RunOptionsProps {
    pub fn of(session: &Session) -> Self {
        let plan = session.run.options().for_watching(session.plain_network());
        let mut props = Self {
            goals: goal_options(session),
            algorithms: None,
            starts: None,
            heuristics: None,
            labels: None,
            notations: choice::notations(session.drawing.notation()),
            has_heuristics_on: false,
            is_unfolded: session.shell.is_unfolded(Panel::MoreChoices),
        };
        if plan.goal == Goal::Feasible {
            return props;
        }
        props.algorithms = Some(choice::algorithms(plan.goal, plan.algorithm, RunAction::Algorithm));
        if !session.run.posed().is_filled_by_maximum() {
            props.starts = Some(start_options(plan, session.network()));
        }
        if plan.algorithm.is_preflow() {
            props.labels = Some(choice::list(STARTING_LABELS, plan.labels, RunAction::Labels));
            if session.shell.tab() != Tab::Practice {
                props.heuristics = Some(choice::list(HEURISTICS, plan.heuristics, RunAction::Heuristics));
                props.has_heuristics_on = plan.heuristics != Heuristics::None;
            }
        }
        props
    }
}

fn start_options(plan: Plan, stated: &Network) -> Vec<ListOption> {
    let option = |start: Start, value: &str, label: &str| ListOption {
        value: value.to_owned(),
        label: label.into(),
        is_chosen: start == plan.start,
        action: RunAction::Start(Some(start)).into(),
    };
    let given_label = if stated.has_given_flow() { "Given flow" } else { "Your own flow…" };
    let mut options = Vec::new();
    if stated.cover.is_none() {
        options.push(option(Start::Given, "given", given_label));
    }
    if plan.goal == Goal::Minimum || plan.start == Start::Maximum {
        options.push(option(Start::Maximum, "maximum", "Maximum flow"));
    }
    // The feasible flow on offer is that of phase 1, because the user can watch it being found.
    options.push(option(Start::PhaseOne, "feasible", "Any feasible flow"));
    // The quick feasible flow is listed only while it is in use, as when a link has chosen it.
    if plan.start == Start::Feasible {
        options.push(option(Start::Feasible, "quick", "The quickest to find"));
    }
    options
}
