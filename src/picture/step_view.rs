//! What there is to see at one step, as plain data for the pictures and the tables.

use crate::network::{Amount, ArcId, Item, Network, NodeId};

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct NodeView {
    pub label: Option<u32>,
    /// e(i), where that is not zero.
    pub deficit: Option<Amount>,
    pub is_active: bool,
    /// Whether the last step selected it or changed its label.
    pub is_selected: bool,
    /// Whether it is in N′.
    pub is_set_aside: bool,
    /// Whether it is on the source's side of the cut, or in the witness.
    pub is_inside: bool,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ArcMark {
    #[default]
    Plain,
    Admissible,
    /// The last step changed its flow by this much.
    Changed(Amount),
    /// The learner has picked it, or is being asked about it.
    Chosen,
    /// It crosses the cut or the border of the witness.
    Crossing,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ArcView {
    pub flow: Option<Amount>,
    pub mark: ArcMark,
}

/// An ordered pair of nodes that an arc joins, either way.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ResidualArc {
    pub from: NodeId,
    pub to: NodeId,
    /// `None` is unlimited. At zero the arc is not in the residual network.
    pub capacity: Option<Amount>,
    /// A drawn arc between the two.
    pub drawn: ArcId,
    pub is_admissible: bool,
    /// Whether it is admissible although no drawn arc from `from` to `to` has flow to cancel, or room for more.
    pub is_ghost: bool,
    /// Whether the last step used it.
    pub is_used: bool,
}

/// One stretch of the way that deficit, or a path's flow, has just gone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hop {
    pub from: NodeId,
    pub to: NodeId,
    pub arc: ArcId,
    /// Its place in [`StepView::residual`].
    pub residual: usize,
    pub amount: Amount,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct StepView {
    pub nodes: Vec<NodeView>,
    pub arcs: Vec<ArcView>,
    pub residual: Vec<ResidualArc>,
    /// The journeys of the last step, which happen side by side.
    pub journeys: Vec<Vec<Hop>>,
    /// The node that has just been relabelled, and its old label.
    pub risen: Option<(NodeId, u32)>,
    /// The node among whose arcs a learner has to choose.
    pub in_hand: Option<NodeId>,
    /// Whether the nodes have just been given their first labels.
    pub has_new_labels: bool,
    /// The level that has just been found empty.
    pub gap: Option<u32>,
    /// n, where the algorithm gives that level a meaning.
    pub level_n: Option<u32>,
    /// Whether e is an excess and r is room for more flow, as in a maximum flow.
    pub is_mirrored: bool,
    /// The flow out of the source, or in the mirror into the sink.
    pub value: Option<Amount>,
    /// Whether the nodes that are inside are a witness rather than a cut.
    pub is_witness: bool,
    /// In phase 1's reduction, the arc from t back to s.
    pub return_arc: Option<ArcId>,
    pub faults: Vec<(Item, String)>,
    /// How many of the nodes and arcs are the user's. The rest were added by the solver.
    pub drawn: (usize, usize),
}

impl StepView {
    /// The network alone.
    pub fn plain(network: &Network) -> Self {
        Self {
            nodes: vec![NodeView::default(); network.nodes.len()],
            arcs: network.arcs.iter().map(|arc| ArcView { flow: arc.flow, mark: ArcMark::Plain }).collect(),
            drawn: (network.nodes.len(), network.arcs.len()),
            ..Self::default()
        }
    }

    /// Says that only the first `nodes` nodes and the first `arcs` arcs are the user's, and the rest the solver's.
    pub fn set_user_counts(&mut self, nodes: usize, arcs: usize) {
        self.drawn = (nodes, arcs);
    }

    /// Marks `node` as the one that the last step has raised from `old_label`.
    pub fn mark_relabel(&mut self, node: NodeId, old_label: u32) {
        self.nodes[node].is_selected = true;
        self.risen = Some((node, old_label));
    }

    /// The reduction has none.
    pub fn has_lower_bounds(&self) -> bool {
        self.return_arc.is_none()
    }

    /// Marks a set of nodes, and the arcs that cross its border.
    pub fn enclose(&mut self, network: &Network, inside: &[NodeId]) {
        inside.iter().for_each(|&node| self.nodes[node].is_inside = true);
        for (arc, seen) in network.arcs.iter().zip(&mut self.arcs) {
            if self.nodes[arc.from].is_inside != self.nodes[arc.to].is_inside {
                seen.mark = ArcMark::Crossing;
            }
        }
    }

    /// Takes away the marks that would tell a learner the next move.
    pub fn conceal(&mut self) {
        self.arcs.iter_mut().filter(|arc| arc.mark == ArcMark::Admissible).for_each(|arc| arc.mark = ArcMark::Plain);
        self.residual.iter_mut().for_each(|arc| (arc.is_admissible, arc.is_ghost) = (false, false));
        self.nodes.iter_mut().for_each(|node| node.is_selected = false);
    }
}
