//! What a picture can say about an answer beyond its proof: its routes, its other cuts, and the arcs that matter.

use std::rc::Rc;

use super::palette::Ink;
use crate::network::{Amount, ArcId, Item, NodeId};
use crate::solver::{Bound, FlowRange, InCuts};

/// The default is no marks at all, as at any step of a run.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct AnswerMarks {
    /// Whether the picture is about the answer alone. The distance labels belong to the run, and are then left out.
    pub hides_labels: bool,
    /// The parts that the flow is drawn in, if it is taken apart. Flow that is in none of them is grey.
    pub strands: Option<Rc<[DrawnStrand]>>,
    /// The places in that list of the strands that the user follows. If there are any, the others are dimmed.
    pub followed: Vec<usize>,
    /// While a learner splits the flow, what is left of it on each arc. The labels then give just that.
    pub unrouted: Vec<Amount>,
    /// While a learner marks a second cut, the arcs that cross their first, in order.
    pub first_cut: Vec<ArcId>,
    /// The nodes that are inside some of the optimal cuts, and outside others.
    pub free_nodes: Vec<NodeId>,
    /// How each arc stands to the optimal cuts. It is empty unless the picture is about that.
    pub arc_roles: Vec<ArcRole>,
    /// One arc, with the least and the most that it carries in any optimal flow.
    pub range: Option<(ArcId, FlowRange)>,
    /// The nodes or the arcs that prove a cover: no route can pass two of them.
    pub antichain: Vec<Item>,
}

/// A route or a cycle of the flow.
#[derive(Clone, Debug, PartialEq)]
pub struct DrawnStrand {
    /// Its arcs in order. It runs backwards on an undirected edge whose flow is negative.
    pub arcs: Vec<ArcId>,
    /// The only node of a route that has no arcs.
    pub lone_node: Option<NodeId>,
    pub amount: Amount,
    /// Only the first few strands have a colour of their own.
    pub ink: Option<Ink>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct ArcRole {
    pub in_cuts: InCuts,
    /// The bound whose easing betters the value.
    pub binding_bound: Option<Bound>,
}

impl AnswerMarks {
    /// The ink in which the strand at `place` stands out, unless it is grey or dimmed.
    pub fn ink_of_strand(&self, place: usize) -> Option<Ink> {
        let own_ink = self.strands.as_ref()?[place].ink;
        if self.followed.is_empty() {
            own_ink
        } else if self.followed.contains(&place) {
            Some(own_ink.unwrap_or(Ink::Text))
        } else {
            None
        }
    }

    /// The role of `arc`. An arc that the solver has added has none.
    pub fn role(&self, arc: ArcId) -> Option<ArcRole> {
        self.arc_roles.get(arc.index()).copied()
    }
}
