//! A drawing that is infeasible only because it is not finished: flow is forced into nodes that no arc leaves yet.

use crate::network::{Amount, Arc, Network, NodeId};
use crate::solver::Witness;
use crate::teaching::explain::Explanation;
use crate::teaching::snapshot::Obstacle;
use crate::teaching::wording::{names, pair};

impl Obstacle {
    /// Says whether no arc leaves the witness. It does not count if flow is forced out of the sink or into the source.
    pub fn is_dead_end(&self, network: &Network) -> bool {
        let Self::Infeasible(Witness(nodes)) = self else { return false };
        let mut is_inside = vec![false; network.nodes.len()];
        for &node in nodes {
            is_inside[node] = true;
        }
        let leaves_witness = |arc: &Arc| is_inside[arc.from] && !is_inside[arc.to];
        let forces_flow_back = |arc: &Arc| {
            arc.lower > Amount::ZERO
                && (Some(arc.from) == network.first_sink() || Some(arc.to) == network.first_source())
        };
        !network.arcs.iter().any(|arc| leaves_witness(arc) || forces_flow_back(arc))
    }
}

/// Says which path has yet to be drawn.
pub fn explain_dead_end(network: &Network, Witness(nodes): &Witness) -> Explanation {
    let forces_flow_in = |arc: &&Arc| arc.lower > Amount::ZERO && !nodes.contains(&arc.from) && nodes.contains(&arc.to);
    let mut text = String::new();
    if let Some(forced) = network.arcs.iter().find(forces_flow_in) {
        let arc = pair(network, forced.from, forced.to);
        let no_path = missing_path(network, nodes, forced);
        text = format!("{arc} must carry at least {}, and {no_path} yet. ", forced.lower.typeset());
    }
    text += "The run starts as soon as the flow has a way through.";
    Explanation::new("Keep drawing", text)
}

/// If the witness holds the source, no path leads to the `forced` arc. Otherwise none leads on from it.
fn missing_path(network: &Network, witness: &[NodeId], forced: &Arc) -> String {
    let name = |node| names(network, &[node]);
    if let Some(source) = network.first_source()
        && witness.contains(&source)
    {
        return format!("no path from {} to {} can bring it", name(source), name(forced.from));
    }
    format!("no path from {} to {} can take it on", name(forced.to), name(network.first_sink().unwrap_or(forced.from)))
}
