//! What there is to see at one step, as plain data for the pictures and the tables.

use super::{Obstacle, Snapshot};
use crate::network::{Amount, ArcId, Item, Network, NodeId, Scale};
use crate::solver::{Direction, SlotId, Step, Witness};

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

    pub fn of_obstacle(network: &Network, obstacle: &Obstacle) -> Self {
        let mut step_view = Self::plain(network);
        match obstacle {
            Obstacle::Pending => {}
            Obstacle::Faults(faults) => {
                step_view.faults =
                    faults.iter().filter_map(|fault| Some((fault.item?, fault.reason.clone()))).collect();
            }
            Obstacle::Unbounded(path) => {
                step_view.arcs.fill(ArcView::default());
                for hop in path.windows(2) {
                    let arc = network.arcs.iter().position(|arc| [arc.from, arc.to] == hop && arc.capacity.is_none());
                    arc.into_iter().for_each(|arc| step_view.arcs[arc].mark = ArcMark::Chosen);
                }
            }
            Obstacle::Infeasible(Witness(nodes)) => {
                step_view.arcs.fill(ArcView::default());
                step_view.enclose(network, nodes);
                step_view.is_witness = true;
            }
        }
        step_view
    }

    /// `shown` is the snapshot's own network: see [`Snapshot::shown`].
    pub fn of_snapshot(shown: &Network, snapshot: &Snapshot) -> Self {
        let (problem, state) = (&snapshot.setup.problem, snapshot.state());
        let mut step_view = Self::plain(shown);
        if snapshot.is_phase_one() && snapshot.shown_reduction().is_none() {
            match snapshot.outcome().unwrap_or_else(|| Ok(problem.lower_bounds())) {
                Ok(flow) => step_view.fill(problem.scale, &flow, &problem.deficits(&flow)),
                Err(witness) => return Self::of_obstacle(shown, &Obstacle::Infeasible(witness)),
            }
            step_view.value =
                snapshot.run.is_over().then(|| step_view.nodes[problem.source].deficit.unwrap_or(Amount::ZERO));
            return step_view;
        }

        step_view.drawn = (problem.node_count - usize::from(problem.has_helper), problem.drawn_arcs());
        step_view.return_arc = snapshot.shown_reduction().map(|_| ArcId::new(problem.drawn_arcs()));
        let e: Vec<i64> = state.deficit.iter().map(|&e| if state.is_mirrored { -e } else { e }).collect();
        step_view.fill(problem.scale, &snapshot.ledger.flow, &e);
        (step_view.is_mirrored, step_view.value) = (state.is_mirrored, Some(problem.scale.amount(state.value())));
        step_view.level_n = snapshot.algorithm().is_preflow().then(|| state.n());
        let has_gap_rule = snapshot.setup.plan.heuristics.gap() && !snapshot.run.is_over();
        for (node, seen) in state.nodes().zip(&mut step_view.nodes) {
            seen.label = snapshot.label(node);
            seen.is_active = state.is_active(node);
            seen.is_set_aside = has_gap_rule && seen.label >= step_view.level_n;
        }
        step_view.list_residual(shown, snapshot);
        step_view.mark_step(shown, snapshot);
        step_view
    }

    /// The reduction has none.
    pub fn has_lower_bounds(&self) -> bool {
        self.return_arc.is_none()
    }

    fn fill(&mut self, scale: Scale, flow: &[i64], deficit: &[i64]) {
        self.arcs.iter_mut().zip(flow).for_each(|(arc, &flow)| arc.flow = Some(scale.amount(flow)));
        self.nodes.iter_mut().zip(deficit).for_each(|(node, &e)| node.deficit = (e != 0).then(|| scale.amount(e)));
    }

    /// Lists the pairs in the order of their slots. A maximum flow sees each of them the other way round.
    fn list_residual(&mut self, shown: &Network, snapshot: &Snapshot) {
        let (state, ledger, is_along) = (snapshot.state(), &snapshot.ledger, snapshot.direction() == Direction::Along);
        let shows_labels =
            !snapshot.run.is_over() && !matches!(snapshot.step, Some(Step::MinimumPreflow | Step::Restore(_)));
        self.residual.reserve(state.residual.slot_count());
        for head in state.nodes() {
            for (id, slot) in state.residual.entering(head) {
                let (from, to) = if is_along { (slot.tail, head) } else { (head, slot.tail) };
                // Paths go up the labels. So does the arc of a pull, but that of a push goes down.
                let (low, high) = if snapshot.algorithm().is_preflow() { (slot.tail, head) } else { (from, to) };
                let is_admissible = shows_labels
                    && slot.residual > 0
                    && snapshot.label(low).is_some_and(|d| snapshot.label(high) == Some(d + 1));
                let mut is_ghost = is_admissible;
                for arc in ledger.arcs(if is_along { id } else { slot.mate() }).filter(|_| is_admissible) {
                    let (flow, drawn) = (self.arcs[arc].flow, &shown.arcs[arc]);
                    if flow != if is_along { Some(drawn.lower) } else { drawn.capacity } {
                        (self.arcs[arc].mark, is_ghost) = (ArcMark::Admissible, false);
                    }
                }
                let (capacity, drawn) = (snapshot.residual_capacity(id), ledger.first_arc(id, slot.mate()));
                self.residual.push(ResidualArc { from, to, capacity, drawn, is_admissible, is_ghost, is_used: false });
            }
        }
    }

    fn mark_step(&mut self, shown: &Network, snapshot: &Snapshot) {
        let (problem, residual) = (&snapshot.setup.problem, &snapshot.state().residual);
        for &(arc, change) in &snapshot.ledger.changes {
            self.arcs[arc].mark = ArcMark::Changed(problem.scale.amount(change));
        }
        let hop = |slot: SlotId, amount: i64| {
            let mut arcs = snapshot.ledger.arcs(slot).chain(snapshot.ledger.arcs(residual[slot].mate()));
            let arc = arcs.find(|&arc| matches!(self.arcs[arc].mark, ArcMark::Changed(_))).unwrap_or(ArcId(0));
            Hop {
                from: residual.head(slot),
                to: residual[slot].tail,
                arc,
                residual: slot.index(),
                amount: problem.scale.amount(amount),
            }
        };
        self.journeys = match &snapshot.step {
            Some(Step::Pull(pull)) => vec![vec![hop(pull.slot, pull.amount)]],
            Some(Step::Lower(lowered)) => lowered.iter().map(|&(slot, amount)| vec![hop(slot, amount)]).collect(),
            Some(Step::Path(path) | Step::Restore(path)) => {
                vec![path.slots.iter().map(|&slot| hop(slot, path.amount)).collect()]
            }
            _ => Vec::new(),
        };
        self.journeys.iter().flatten().for_each(|hop| self.residual[hop.residual].is_used = true);
        match &snapshot.step {
            Some(Step::Pull(pull)) => self.nodes[pull.node].is_selected = true,
            Some(Step::Relabel { node, old, .. }) => {
                (self.nodes[*node].is_selected, self.risen) = (true, Some((*node, *old)))
            }
            Some(Step::Label { .. }) => self.has_new_labels = true,
            Some(Step::Gap { level, .. }) => self.gap = Some(*level),
            Some(Step::Done) => self.enclose(shown, &snapshot.run.cut(problem).unwrap_or_default()),
            _ => {}
        }
        if let Some(Step::Gap { nodes, .. } | Step::Global { nodes }) = &snapshot.step {
            nodes.iter().for_each(|&node| self.nodes[node].is_selected = true);
        }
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

    /// Marks the pairs that a learner has picked, in place of what the last step did.
    pub fn choose(&mut self, snapshot: &Snapshot, slots: &[SlotId]) {
        self.arcs.iter_mut().for_each(|arc| arc.mark = ArcMark::Plain);
        self.residual.iter_mut().for_each(|arc| arc.is_used = false);
        self.journeys.clear();
        for &slot in slots {
            self.residual[slot.index()].is_used = true;
            for arc in snapshot.ledger.arcs(slot).chain(snapshot.ledger.arcs(snapshot.state().residual[slot].mate())) {
                self.arcs[arc].mark = ArcMark::Chosen;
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
