//! Which flow an export of the network holds: the one that the network states, or the one on screen.

use crate::network::{Network, NodeId};
use crate::page::session::Session;
use crate::picture::Diagram;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum HeldFlow {
    /// The network states only its bounds.
    None,
    /// The starting flow that the network states.
    Starting,
    Shown,
    /// The amounts on screen, under which some node is out of balance.
    ShownUnbalanced,
    /// The flow on screen, which is in the network that phase 1 has built.
    ShownInReduction,
}

impl HeldFlow {
    pub fn stated(network: &Network) -> Self {
        if network.has_given_flow() { Self::Starting } else { Self::None }
    }

    /// What the arcs on screen carry, unless they carry nothing.
    pub fn on_screen(session: &Session) -> Option<Self> {
        let step_view = &diagram_on_screen(session).step_view;
        if !step_view.has_flow() {
            return None;
        }
        if step_view.is_reduction() {
            return Some(Self::ShownInReduction);
        }
        let network = network_of_picture(session);
        let has_deficit = |node: NodeId| step_view.nodes.get(node.index()).is_some_and(|view| view.deficit.is_some());
        let is_unbalanced = network.node_ids().any(|node| !network.is_terminal(node) && has_deficit(node));
        Some(if is_unbalanced { Self::ShownUnbalanced } else { Self::Shown })
    }
}

/// The network with the amounts that are on its arcs on screen. A helper source or sink is left out of it.
pub fn network_on_screen(session: &Session) -> Network {
    let Diagram { shown, step_view, .. } = diagram_on_screen(session);
    let mut network = Network::clone(if step_view.is_reduction() { shown } else { network_of_picture(session) });
    for (arc, view) in network.arcs.iter_mut().zip(&step_view.arcs) {
        arc.flow = view.flow;
    }
    network
}

/// The plain network while its run is on screen, and otherwise the problem as stated.
fn network_of_picture(session: &Session) -> &Network {
    if session.shows_constructions() && !session.is_outside_run() { session.plain_network() } else { session.network() }
}

/// Of a comparison, it is the left side.
fn diagram_on_screen(session: &Session) -> &Diagram {
    if session.is_comparing() { &session.shown_sides[0].diagram } else { &session.drawing.shown().diagram }
}
