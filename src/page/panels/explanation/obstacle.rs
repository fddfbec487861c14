//! What the explanation panel shows when there is no run: the reason, and what the user can do about it.

use super::props::{ExplanationPanelProps, Remark};
use super::sentences;
use crate::network::{Fault, Network, NodeId};
use crate::page::controls::choice::{ActionButton, ListOption};
use crate::page::editor::{Edit, Terminal};
use crate::page::session::Session;
use crate::page::shell::state::Tab;
use crate::page::tabs::network::state::RunAction;
use crate::solver::{Goal, Start};
use crate::teaching::constructions::{self, FoldedAnswer};
use crate::teaching::interactive::dead_end::explain_dead_end;
use crate::teaching::{self, Obstacle, Prose};

/// At most this many of a network's faults are listed.
const MOST_FAULTS: usize = 6;

impl ExplanationPanelProps {
    pub fn of_obstacle(session: &Session, obstacle: &Obstacle) -> Self {
        let network = session.network();
        let posed = session.run.posed();
        if posed.has_constructions()
            && let Some(answer) = FoldedAnswer::of_obstacle(posed, obstacle)
        {
            let explanation =
                constructions::sentences::answer::explanation(network, &answer, &answer.step_view(network));
            let can_watch = matches!(answer, FoldedAnswer::Infeasible(_)) && posed.fixed_goal.is_none();
            return Self::new(explanation, if can_watch { offer_phase_one(session) } else { Vec::new() });
        }
        match obstacle {
            Obstacle::Infeasible(witness) => {
                if session.is_unfinished_drawing(obstacle) {
                    Self::new(explain_dead_end(network, witness), Vec::new())
                } else {
                    Self::new(teaching::explain::explain_infeasible(network, witness), offer_phase_one(session))
                }
            }
            Obstacle::Unbounded(path) => Self::new(teaching::explain::explain_unbounded(network, path), Vec::new()),
            Obstacle::Pending => {
                let cancel = start_button("Cancel, and take any feasible flow", Start::Feasible);
                Self::new(sentences::finding_start(), vec![Remark::Waiting(cancel)])
            }
            Obstacle::Faults(faults) => {
                if session.run.awaits_flows() {
                    Self::new(sentences::awaiting_flows(session.run.options().goal), Vec::new())
                } else {
                    Self::new(sentences::not_ready(), faults_and_remedies(session, &posed.stated_faults(faults)))
                }
            }
        }
    }
}

/// The link to phase 1, which shows how the witness of infeasibility is found.
fn offer_phase_one(session: &Session) -> Vec<Remark> {
    if session.is_embedded {
        return Vec::new();
    }
    let label = match session.shell.tab() {
        Tab::Compare => return Vec::new(),
        Tab::Practice => "Practise finding this",
        Tab::Learn | Tab::Network | Tab::Schedule | Tab::Course => "Watch phase 1 find this",
    };
    let link = ActionButton::new(label, RunAction::Goal(Goal::Feasible));
    vec![Remark::Point(sentences::WHAT_PHASE_ONE_IS.into()), Remark::Links(vec![link])]
}

/// The list of faults, followed by controls that mend them where there are any.
fn faults_and_remedies(session: &Session, faults: &[Fault]) -> Vec<Remark> {
    let network = session.network();
    let options = session.run.options();
    let listed = faults.iter().take(MOST_FAULTS).map(|fault| Prose::of_error(&fault.to_error(network)));
    let mut remarks = vec![Remark::Faults(listed.collect())];

    let needs_terminals = network.cover.is_none() && !network.has_supplies();
    let lacks_terminals = network.sources.is_empty() || network.sinks.is_empty() || network.sources == network.sinks;
    if needs_terminals && lacks_terminals {
        remarks.push(Remark::Terminals {
            source: node_options(network, Terminal::Source, network.first_source()),
            sink: node_options(network, Terminal::Sink, network.first_sink()),
        });
    } else if network.faults().is_empty() && options.for_watching(network).start == Start::Given {
        // The network itself is sound, so the faults are in the given flow.
        let clear = ActionButton::new("Clear the starting flows", Edit::ClearFlows);
        remarks.push(Remark::Links(vec![other_start_button(options.goal), clear]));
    }
    remarks
}

/// The button that starts from a flow that the solver finds, in place of the given one.
fn other_start_button(goal: Goal) -> ActionButton {
    match goal {
        Goal::Minimum | Goal::Feasible => start_button("Start from a maximum flow instead", Start::Maximum),
        Goal::Maximum => start_button("Start from phase 1's flow instead", Start::PhaseOne),
    }
}

fn start_button(label: &str, start: Start) -> ActionButton {
    ActionButton::new(label, RunAction::Start(Some(start)))
}

/// An option for each node, which makes that node the source or the sink.
fn node_options(network: &Network, terminal: Terminal, chosen: Option<NodeId>) -> Vec<ListOption> {
    let option = |node: NodeId| ListOption {
        value: network.name(node).to_owned(),
        label: Prose::of_name(network.name(node)),
        is_chosen: chosen == Some(node),
        action: Edit::Assign(terminal, node).into(),
    };
    network.node_ids().map(option).collect()
}
