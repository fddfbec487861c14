//! What is told in place of a step when there is no run, and what can be done about it.

use super::props::{ExplanationPanelProps, Remark};
use crate::network::{Fault, Network, NodeId};
use crate::page::controls::choice::{ActionButton, ListOption};
use crate::page::editor::{Edit, Terminal};
use crate::page::session::Session;
use crate::page::shell::state::Tab;
use crate::page::tabs::network::state::RunAction;
use crate::solver::{Goal, Start};
use crate::teaching::{self, Explanation, Obstacle, Prose};

/// How many of a drawing's faults are listed.
const MOST_FAULTS: usize = 6;

pub fn told(session: &Session, obstacle: &Obstacle) -> ExplanationPanelProps {
    match obstacle {
        Obstacle::Infeasible(witness) if session.is_half_made(obstacle) => {
            ExplanationPanelProps::new(teaching::explain_dead_end(session.network(), witness), Vec::new())
        }
        Obstacle::Infeasible(witness) => {
            let label = if session.shell().tab() == Tab::Practice {
                "Practise finding this"
            } else {
                "Watch phase 1 find this"
            };
            let watch = Remark::Links(vec![ActionButton::new(label, RunAction::Goal(Goal::Feasible))]);
            let remarks = (!session.is_embedded() && session.shell().tab() != Tab::Compare)
                .then_some(watch)
                .into_iter()
                .collect();
            ExplanationPanelProps::new(teaching::explain_infeasible(session.network(), witness), remarks)
        }
        Obstacle::Unbounded(path) => {
            ExplanationPanelProps::new(teaching::explain_unbounded(session.network(), path), Vec::new())
        }
        Obstacle::Pending => {
            let cancel =
                ActionButton::new("Cancel, and take any feasible flow", RunAction::Start(Some(Start::Feasible)));
            let told = Explanation::new("Finding the starting flow", "On a network of this size, that takes a while.");
            ExplanationPanelProps::new(told, vec![Remark::Waiting(cancel)])
        }
        Obstacle::Faults(_) if session.run().awaits_flows() => {
            let text = "Type a flow for each arc, in the last column of the table. You will be told whether it is \
                        feasible, and whether it is a minimum.";
            let text = session.run().options().goal.say(text);
            ExplanationPanelProps::new(Explanation::new("Check your own flow", text), Vec::new())
        }
        Obstacle::Faults(faults) => ExplanationPanelProps::new(
            Explanation::new("Not ready to run", "The run starts as soon as this is mended."),
            mending(session, faults),
        ),
    }
}

fn mending(session: &Session, faults: &[Fault]) -> Vec<Remark> {
    let network = session.network();
    let listed = faults.iter().take(MOST_FAULTS).map(|fault| Prose::of_error(&fault.to_error(network)));
    let mut remarks = vec![Remark::Faults(listed.collect())];
    if network.source.is_none() || network.sink.is_none() || network.source == network.sink {
        remarks.push(Remark::Ends {
            source: nodes(network, Terminal::Source, network.source),
            sink: nodes(network, Terminal::Sink, network.sink),
        });
    } else if network.faults().is_empty() && session.run().options().for_watching(network).start == Start::Given {
        remarks.push(Remark::Links(vec![
            session.run().options().goal.pick(
                ActionButton::new("Start from a maximum flow instead", RunAction::Start(Some(Start::Maximum))),
                ActionButton::new("Start from phase 1's flow instead", RunAction::Start(Some(Start::PhaseOne))),
            ),
            ActionButton::new("Clear the starting flows", Edit::ClearFlows),
        ]));
    }
    remarks
}

fn nodes(network: &Network, role: Terminal, chosen: Option<NodeId>) -> Vec<ListOption> {
    let choice = |node: NodeId| ListOption {
        value: network.name(node).to_owned(),
        label: Prose::of_name(network.name(node)),
        is_chosen: chosen == Some(node),
        action: Edit::Assign(role, node).into(),
    };
    network.node_ids().map(choice).collect()
}
