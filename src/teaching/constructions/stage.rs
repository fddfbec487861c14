//! One picture on the way from a problem as stated to its plain network.

use std::rc::Rc;

use super::posed::PosedProblem;
use crate::network::{ArcId, Cover, Network, NodeId};
use crate::picture::{ArcMark, StepView};
use crate::solver::stated::construction::Construction;
use crate::solver::stated::plain_form::PlainForm;
use crate::teaching::stated::places::place;

pub struct Stage<'a> {
    pub posed: &'a PosedProblem,
    /// Stage 0 is the problem as stated.
    pub number: usize,
    /// The problem after the constructions so far. Its ids are those of the plain network.
    pub network: Rc<Network>,
    /// The nodes and the arcs that this stage has added.
    pub new_nodes: Vec<NodeId>,
    pub new_arcs: Vec<ArcId>,
}

impl<'a> Stage<'a> {
    pub fn of(posed: &'a PosedProblem, number: usize) -> Self {
        let stated = &posed.stated;
        if number == 0 {
            return Self { posed, number, network: Rc::clone(stated), new_nodes: Vec::new(), new_arcs: Vec::new() };
        }
        let before = PlainForm::after(stated, posed.made_by(number - 1)).network;
        let mut form = PlainForm::after(stated, posed.made_by(number));
        place(stated, &mut form);
        Self {
            posed,
            number,
            new_nodes: form.network.node_ids().skip(before.nodes.len()).collect(),
            new_arcs: form.network.arc_ids().skip(before.arcs.len()).collect(),
            network: Rc::new(form.network),
        }
    }

    /// The view of [`Self::network`], in which all that this stage has made is marked.
    pub fn step_view(&self) -> StepView {
        let mut step_view = StepView::plain(&self.network);
        let mut nodes = self.new_nodes.clone();
        let mut arcs = self.new_arcs.clone();
        for &construction in self.posed.made_in(self.number) {
            match construction {
                Construction::Require(Cover::Nodes) => nodes.extend(self.network.node_ids()),
                Construction::Require(Cover::Arcs) => arcs.extend(self.network.arc_ids()),
                Construction::TwoArcs(edge) => arcs.push(edge),
                Construction::Split(node) => nodes.push(node),
                Construction::CommonSource | Construction::CommonSink => {}
            }
        }
        for node in nodes {
            step_view.nodes[node].is_selected = true;
        }
        for arc in arcs {
            step_view.arcs[arc].mark = ArcMark::Chosen;
        }
        step_view
    }
}
