//! What the picture shows of the constructions, and what a tap on it means.

use super::state::Constructing;
use crate::network::{Item, NodeId};
use crate::picture::{ArcMark, StepView};
use crate::solver::stated::construction::Construction;
use crate::solver::stated::folding::{ArcOrigin, NodeOrigin};
use crate::teaching::judge::constructions::answer::ConstructionAnswer;
use crate::teaching::judge::constructions::question::ConstructionQuestion;
use crate::teaching::practice::question::Reply;

impl Constructing {
    /// Marks what is asked about, or between two constructions what the last has made.
    pub fn step_view(&self) -> StepView {
        let mut step_view = StepView::plain(&self.network);
        match self.judge.question() {
            None | Some(ConstructionQuestion::Next) => step_view = self.stage().step_view(),
            Some(ConstructionQuestion::Required(_) | ConstructionQuestion::RequiredBounds(_)) => {}
            Some(ConstructionQuestion::Replacement(edge) | ConstructionQuestion::EdgeBounds(edge)) => {
                step_view.arcs[edge].mark = ArcMark::Chosen;
            }
            Some(
                ConstructionQuestion::Halves(node)
                | ConstructionQuestion::ThroughBounds(node)
                | ConstructionQuestion::EndBounds(_, node),
            ) => step_view.nodes[node].is_selected = true,
            Some(ConstructionQuestion::Joined(_)) => {
                for &node in &self.marked {
                    step_view.nodes[node].is_selected = true;
                }
            }
        }
        // A starting flow has no part in the constructions.
        for arc in &mut step_view.arcs {
            arc.flow = None;
        }
        step_view
    }

    pub fn reply_to_tap(&self, item: Item) -> Option<Reply> {
        match (self.judge.question()?, item) {
            (ConstructionQuestion::Next, _) => Some(Reply::Construct(ConstructionAnswer::Pick(self.meant_by(item)))),
            (ConstructionQuestion::Joined(_), Item::Node(node)) => {
                self.posed.folding.stated_node(node).map(Reply::Node)
            }
            _ => None,
        }
    }

    /// The construction that deals with `item`, or that has made it.
    fn meant_by(&self, item: Item) -> Construction {
        let folding = &self.posed.folding;
        match item {
            Item::Node(node) => match folding.node_origin(node) {
                NodeOrigin::Stated(node) | NodeOrigin::Exit(node) => self.meant_by_node(node),
                NodeOrigin::CommonSource => Construction::CommonSource,
                NodeOrigin::CommonSink => Construction::CommonSink,
            },
            Item::Arc(arc) => match folding.arc_origin(arc) {
                ArcOrigin::Stated(arc) | ArcOrigin::Opposite(arc) => Construction::TwoArcs(arc),
                ArcOrigin::Through(node) => Construction::Split(node),
                ArcOrigin::FromSource(_) => Construction::CommonSource,
                ArcOrigin::ToSink(_) => Construction::CommonSink,
            },
        }
    }

    /// A node may need two constructions, as one with bounds and a supply does. The first that is open is meant.
    fn meant_by_node(&self, node: NodeId) -> Construction {
        let stated = &self.judge.stated;
        let terms = stated.nodes[node].terms;
        if stated.cover.is_some() || self.judge.open.contains(&Construction::Split(node)) {
            Construction::Split(node)
        } else if stated.is_source(node) || terms.has_supply() {
            Construction::CommonSource
        } else if stated.is_sink(node) || terms.has_demand() {
            Construction::CommonSink
        } else {
            Construction::Split(node)
        }
    }
}
