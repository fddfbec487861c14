//! What there is to see at one step, as plain data for the pictures and the tables.

use super::answer_marks::AnswerMarks;
use super::proof_terms::{CutTerm, NodeTerm};
use crate::network::{Amount, ArcId, Item, Network, NodeId};

#[derive(Clone, Debug, Default, PartialEq)]
pub struct StepView {
    pub nodes: Vec<NodeView>,
    pub arcs: Vec<ArcView>,
    pub residual: Vec<ResidualArc>,
    /// The ways along which the last step has moved an amount. They are animated side by side, each hop by hop.
    pub movements: Vec<Vec<Hop>>,
    /// The relabel that the last step has made.
    pub relabel: Option<LabelChange>,
    /// The arcs that decide the last relabel, or that show why a learner's move is wrong.
    pub evidence: Option<Evidence>,
    /// The node among whose arcs a learner has to choose.
    pub question_node: Option<NodeId>,
    /// Whether the nodes have just been given their first labels.
    pub has_new_labels: bool,
    /// The level that has just been found empty.
    pub gap: Option<u32>,
    /// The number n of nodes, if the algorithm gives that level a meaning.
    pub level_n: Option<u32>,
    /// Whether e is an excess and r is room for more flow, as in a maximum flow.
    pub is_mirrored: bool,
    /// Whether amounts travel the way that the residual arcs point, as an excess does. A deficit travels against them.
    pub travels_with_residual_arcs: bool,
    /// The flow out of the source, or, if the view is mirrored, into the sink.
    pub value: Option<Amount>,
    /// Whether the nodes that are inside are a witness that no flow is feasible, rather than one side of a cut.
    pub is_witness: bool,
    /// Whether more must leave the witness than can enter it, rather than the other way round.
    pub lacks_flow: bool,
    /// What each crossing arc adds to the cut or the witness. It is empty while a learner is still marking the set.
    pub cut_terms: Vec<CutTerm>,
    /// What the nodes add to that, in a problem as stated.
    pub node_terms: Vec<NodeTerm>,
    /// What is shown of the answer in place of its proof.
    pub answer: AnswerMarks,
    /// In phase 1's reduction, the arc from t back to s.
    pub return_arc: Option<ArcId>,
    /// The nodes and arcs that are wrong, each with a short note on why.
    pub faults: Vec<(Item, String)>,
    /// How many of the nodes are the user's. The solver has added those after them.
    pub user_node_count: usize,
    /// How many of the arcs are the user's. The solver has added those after them.
    pub user_arc_count: usize,
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct NodeView {
    /// The distance label d(i).
    pub label: Option<u32>,
    /// e(i), unless that is zero.
    pub deficit: Option<Amount>,
    pub is_active: bool,
    /// Whether the last step has selected the node or changed its label.
    pub is_selected: bool,
    /// Whether the node is in N′.
    pub is_set_aside: bool,
    /// Whether the node is on the source's side of the cut, or in the witness.
    pub is_inside: bool,
    /// Whether the border of that set passes through the node. Its arcs then enter it on the side that `is_inside`
    /// gives, and leave it on the other.
    pub is_on_border: bool,
    /// In a problem as stated, all that passes through the node, or what a source sends or a sink receives.
    pub passing: Option<Amount>,
}

impl NodeView {
    /// Whether the node's arcs leave it inside the marked set.
    pub fn is_exit_inside(&self) -> bool {
        self.is_inside != self.is_on_border
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct ArcView {
    pub flow: Option<Amount>,
    pub mark: ArcMark,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum ArcMark {
    #[default]
    Plain,
    Admissible,
    /// The last step has changed the arc's flow by this much.
    Changed(Amount),
    /// The learner has picked the arc, or is being asked about it.
    Chosen,
    /// The arc crosses the cut, or the border of the witness.
    Crossing,
}

/// An ordered pair of nodes that an arc joins, in either direction.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct ResidualArc {
    pub from: NodeId,
    pub to: NodeId,
    /// The residual capacity. `None` is unlimited. At zero the arc is not in the residual network.
    pub capacity: Option<Amount>,
    /// An arc of the network that joins the two nodes.
    pub drawn: ArcId,
    pub is_admissible: bool,
    /// Whether it is admissible only as a residual arc: no arc of the network from `from` to `to` has flow to cancel,
    /// or room for more. A picture of the network's own arcs has to add an arrow for it.
    pub is_residual_only: bool,
    /// Whether the last step has used it.
    pub is_used: bool,
}

/// One arc of the way that a deficit, or the flow of a path, has just gone.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Hop {
    pub from: NodeId,
    pub to: NodeId,
    pub arc: ArcId,
    /// The index in [`StepView::residual`] of the residual arc that was used.
    pub residual: usize,
    pub amount: Amount,
}

/// A node that has been relabelled, and the label that it had before.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct LabelChange {
    pub node: NodeId,
    pub old_label: u32,
}

/// The residual arcs across which one node could pass on its deficit or its excess.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct Evidence {
    pub node: NodeId,
    /// The neighbours, from the lowest label to the highest.
    pub neighbours: Vec<Neighbour>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Neighbour {
    pub node: NodeId,
    /// The index in [`StepView::residual`] of the residual arc that joins the neighbour to the node.
    pub residual: usize,
    pub standing: Standing,
    /// Whether a learner has picked this neighbour by mistake.
    pub is_refused: bool,
}

/// The part that a neighbour has in a relabel, from the largest to the smallest.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Standing {
    /// Its arc has residual capacity, and no such neighbour has a lower label.
    Lowest,
    /// Its arc has residual capacity.
    Counted,
    /// Its arc has no residual capacity, so its label does not count.
    Closed,
}

impl StepView {
    /// The view of a network alone, with no marks.
    pub fn plain(network: &Network) -> Self {
        Self {
            nodes: vec![NodeView::default(); network.nodes.len()],
            arcs: network.arcs.iter().map(|arc| ArcView { flow: arc.flow, mark: ArcMark::Plain }).collect(),
            user_node_count: network.nodes.len(),
            user_arc_count: network.arcs.len(),
            ..Self::default()
        }
    }

    /// Whether the network is phase 1's reduction, whose arcs have no lower bounds.
    pub fn is_reduction(&self) -> bool {
        self.return_arc.is_some()
    }

    /// The node at which the value of the flow is measured and written: the source, or in the mirror the sink.
    pub fn node_with_value(&self, shown: &Network) -> Option<NodeId> {
        if self.is_mirrored { shown.first_sink() } else { shown.first_source() }
    }

    /// Whether the source and the sink show their e as the other nodes do. That is so while the flows have no value,
    /// as when every arc is at its lower bound before phase 1.
    pub fn shows_all_deficits(&self) -> bool {
        self.value.is_none() && self.nodes.iter().any(|node| node.deficit.is_some())
    }

    /// Whether any arc has a flow to show.
    pub fn has_flow(&self) -> bool {
        self.arcs.iter().any(|arc| arc.flow.is_some())
    }

    /// Whether any node has a distance label.
    pub fn has_labels(&self) -> bool {
        self.nodes.iter().any(|node| node.label.is_some())
    }

    pub fn is_added_node(&self, node: NodeId) -> bool {
        node.index() >= self.user_node_count
    }

    pub fn is_added_arc(&self, arc: ArcId) -> bool {
        arc.index() >= self.user_arc_count
    }

    /// The label that `node` had before, if the last step has relabelled it.
    pub fn old_label(&self, node: NodeId) -> Option<u32> {
        let change = self.relabel?;
        if change.node == node { Some(change.old_label) } else { None }
    }

    /// Every hop of the last step.
    pub fn hops(&self) -> impl Iterator<Item = &Hop> {
        self.movements.iter().flatten()
    }

    /// Says that only the first `nodes` nodes and the first `arcs` arcs are the user's, and the rest the solver's.
    pub fn set_user_counts(&mut self, nodes: usize, arcs: usize) {
        self.user_node_count = nodes;
        self.user_arc_count = arcs;
    }

    /// Marks `node` as the one that the last step has raised from `old_label`.
    pub fn mark_relabel(&mut self, node: NodeId, old_label: u32) {
        self.nodes[node].is_selected = true;
        self.relabel = Some(LabelChange { node, old_label });
    }

    /// Takes away the marks that would tell a learner the next move.
    pub fn conceal(&mut self) {
        self.evidence = None;
        for arc in &mut self.arcs {
            if arc.mark == ArcMark::Admissible {
                arc.mark = ArcMark::Plain;
            }
        }
        for arc in &mut self.residual {
            arc.is_admissible = false;
            arc.is_residual_only = false;
        }
        for node in &mut self.nodes {
            node.is_selected = false;
        }
    }
}
