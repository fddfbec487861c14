//! Fills in the [`StepView`] from which the picture of a step, or of an obstacle, is drawn.

use super::obstacle::Obstacle;
use super::stepping::Snapshot;
use crate::network::{Amount, ArcId, Network, NodeId, Scale};
use crate::picture::{ArcMark, ArcView, Hop, ResidualArc, StepView};
use crate::solver::{Direction, SlotId, Step, Witness};

impl StepView {
    pub fn of_obstacle(network: &Network, obstacle: &Obstacle) -> Self {
        let mut step_view = Self::plain(network);
        match obstacle {
            Obstacle::Pending => {}
            Obstacle::Faults(faults) => {
                for fault in faults {
                    if let Some(item) = fault.item {
                        // The picture has space for only a few words. The list beside it has the whole message.
                        let note = fault.figures.as_ref().unwrap_or(&fault.reason);
                        step_view.faults.push((item, note.clone()));
                    }
                }
                step_view.mark_cycle_of_cover(network);
            }
            Obstacle::Unbounded(path) => {
                step_view.arcs.fill(ArcView::default());
                for ends in path.windows(2) {
                    let arc = network.arcs.iter().position(|arc| [arc.from, arc.to] == ends && arc.capacity.is_none());
                    if let Some(arc) = arc {
                        step_view.arcs[arc].mark = ArcMark::Chosen;
                    }
                }
            }
            Obstacle::Infeasible(Witness(nodes)) => {
                step_view.arcs.fill(ArcView::default());
                step_view.enclose(network, nodes);
                step_view.is_witness = true;
                step_view.list_cut_terms(network);
            }
        }
        step_view
    }

    /// Marks the whole of the cycle for which a cover has been refused, if it has been.
    fn mark_cycle_of_cover(&mut self, network: &Network) {
        if network.cover.is_none() || network.arcs.iter().any(|arc| arc.is_undirected) {
            return;
        }
        let mut next_on_cycle = vec![None; network.nodes.len()];
        for ends in network.cycle().unwrap_or_default().windows(2) {
            next_on_cycle[ends[0]] = Some(ends[1]);
        }
        for (arc, view) in network.arcs.iter().zip(&mut self.arcs) {
            if next_on_cycle[arc.from] == Some(arc.to) {
                view.mark = ArcMark::Chosen;
            }
        }
    }

    /// `shown` must be the network that [`Snapshot::shown`] gives.
    pub fn of_snapshot(shown: &Network, snapshot: &Snapshot) -> Self {
        if snapshot.is_phase_one() && snapshot.shown_reduction().is_none() {
            return Self::of_phase_one_without_reduction(shown, snapshot);
        }
        let problem = &snapshot.setup.problem;
        let state = snapshot.state();
        let mut step_view = Self::plain(shown);
        step_view.set_user_counts(problem.node_count - usize::from(problem.has_helper), problem.drawn_arcs());
        if snapshot.is_phase_one() {
            step_view.return_arc = Some(ArcId::new(problem.drawn_arcs()));
        }
        let e: Vec<i64> = state.deficit.iter().map(|&e| if state.is_mirrored { -e } else { e }).collect();
        step_view.set_amounts(problem.scale, &snapshot.ledger.flow, &e);
        step_view.is_mirrored = state.is_mirrored;
        step_view.travels_with_residual_arcs = snapshot.direction() == Direction::Against;
        step_view.value = Some(problem.scale.amount(state.value()));
        step_view.set_labels(snapshot);
        step_view.list_residual_arcs(shown, snapshot);
        step_view.mark_moved_flow(snapshot);
        step_view.mark_nodes_of_step(shown, snapshot);
        step_view
    }

    /// Marks the residual arcs that a learner has picked, in place of what the last step did.
    pub fn choose(&mut self, snapshot: &Snapshot, slots: &[SlotId]) {
        for arc in &mut self.arcs {
            arc.mark = ArcMark::Plain;
        }
        for arc in &mut self.residual {
            arc.is_used = false;
        }
        self.movements.clear();
        for &slot in slots {
            self.residual[slot.index()].is_used = true;
            for arc in snapshot.arcs_of_pair(slot) {
                self.arcs[arc].mark = ArcMark::Chosen;
            }
        }
    }

    /// Shows the first step of phase 1, which has the lower bounds, or the last, which has its outcome.
    fn of_phase_one_without_reduction(shown: &Network, snapshot: &Snapshot) -> Self {
        let problem = &snapshot.setup.problem;
        let flow = match snapshot.outcome() {
            None => problem.lower_bounds(),
            Some(Ok(flow)) => flow,
            Some(Err(witness)) => return Self::of_obstacle(shown, &Obstacle::Infeasible(witness)),
        };
        let mut step_view = Self::plain(shown);
        step_view.set_amounts(problem.scale, &flow, &problem.deficits(&flow));
        if snapshot.run.is_over() {
            step_view.value = Some(step_view.nodes[problem.source].deficit.unwrap_or(Amount::ZERO));
        }
        step_view
    }

    fn set_amounts(&mut self, scale: Scale, flows: &[i64], deficits: &[i64]) {
        for (arc, &flow) in self.arcs.iter_mut().zip(flows) {
            arc.flow = Some(scale.amount(flow));
        }
        for (node, &deficit) in self.nodes.iter_mut().zip(deficits) {
            node.deficit = if deficit == 0 { None } else { Some(scale.amount(deficit)) };
        }
    }

    /// Gives each node its label, and says whether it is active and whether it is in N′.
    fn set_labels(&mut self, snapshot: &Snapshot) {
        let state = snapshot.state();
        if snapshot.algorithm().is_preflow() {
            self.level_n = Some(state.n());
        }
        let has_gap_rule = snapshot.setup.plan.heuristics.gap() && !snapshot.run.is_over();
        for (node, node_view) in state.nodes().zip(&mut self.nodes) {
            node_view.label = snapshot.label(node);
            node_view.is_active = state.is_active(node);
            node_view.is_set_aside = has_gap_rule && node_view.label >= self.level_n;
        }
    }

    /// Lists the residual arcs in the order of their slots, each pointing in the direction of the algorithm.
    fn list_residual_arcs(&mut self, shown: &Network, snapshot: &Snapshot) {
        let state = snapshot.state();
        let is_along = snapshot.direction() == Direction::Along;
        let is_preflow = snapshot.algorithm().is_preflow();
        let labels_matter =
            !snapshot.run.is_over() && !matches!(snapshot.step, Some(Step::MinimumPreflow | Step::Restore(_)));
        self.residual.reserve(state.residual.slot_count());
        for head in state.nodes() {
            for (id, slot) in state.residual.entering(head) {
                let from = if is_along { slot.tail } else { head };
                let to = if is_along { head } else { slot.tail };
                // The arcs of paths and of pulls go up the labels, but the arc of a push goes down.
                let fits_labels = if is_preflow {
                    is_one_level_up(snapshot, slot.tail, head)
                } else {
                    is_one_level_up(snapshot, from, to)
                };
                let is_admissible = labels_matter && slot.residual > 0 && fits_labels;
                let mut is_residual_only = false;
                if is_admissible {
                    let has_drawn_arc = self.mark_admissible_arcs(shown, snapshot, id);
                    is_residual_only = !has_drawn_arc;
                }
                let capacity = snapshot.residual_capacity(id);
                let drawn = snapshot.ledger.first_arc(id, slot.mate());
                self.residual.push(ResidualArc {
                    from,
                    to,
                    capacity,
                    drawn,
                    is_admissible,
                    is_residual_only,
                    is_used: false,
                });
            }
        }
    }

    /// Marks the drawn arcs that point the way of the admissible `slot` and still have room. Says whether there is one.
    fn mark_admissible_arcs(&mut self, shown: &Network, snapshot: &Snapshot, slot: SlotId) -> bool {
        let is_along = snapshot.direction() == Direction::Along;
        let slot_of_arcs = if is_along { slot } else { snapshot.state().residual[slot].mate() };
        let mut has_marked = false;
        for arc in snapshot.ledger.arcs(slot_of_arcs) {
            let limit = if is_along { Some(shown.arcs[arc].lower) } else { shown.arcs[arc].capacity };
            if self.arcs[arc].flow != limit {
                self.arcs[arc].mark = ArcMark::Admissible;
                has_marked = true;
            }
        }
        has_marked
    }

    /// Marks the arcs whose flow the last step has changed, and notes the ways that the deficit has gone.
    fn mark_moved_flow(&mut self, snapshot: &Snapshot) {
        for &(arc, change) in &snapshot.ledger.changes {
            self.arcs[arc].mark = ArcMark::Changed(snapshot.setup.problem.scale.amount(change));
        }
        let hop = |slot, amount| self.hop_across(snapshot, slot, amount);
        self.movements = match &snapshot.step {
            Some(Step::Pull(pull)) => vec![vec![hop(pull.slot, pull.amount)]],
            Some(Step::Lower(lowered)) => lowered.iter().map(|&(slot, amount)| vec![hop(slot, amount)]).collect(),
            Some(Step::Path(path) | Step::Restore(path)) => {
                vec![path.slots.iter().map(|&slot| hop(slot, path.amount)).collect()]
            }
            _ => Vec::new(),
        };
        for hop in self.movements.iter().flatten() {
            self.residual[hop.residual].is_used = true;
        }
    }

    /// Describes how `amount` crosses `slot`. It is shown on the first of the pair's drawn arcs that has changed.
    fn hop_across(&self, snapshot: &Snapshot, slot: SlotId, amount: i64) -> Hop {
        let residual = &snapshot.state().residual;
        let changed_arc = snapshot.arcs_of_pair(slot).find(|&arc| matches!(self.arcs[arc].mark, ArcMark::Changed(_)));
        Hop {
            from: residual.head(slot),
            to: residual[slot].tail,
            arc: changed_arc.unwrap_or(ArcId(0)),
            residual: slot.index(),
            amount: snapshot.setup.problem.scale.amount(amount),
        }
    }

    /// Marks the nodes that the last step was about.
    fn mark_nodes_of_step(&mut self, shown: &Network, snapshot: &Snapshot) {
        match &snapshot.step {
            Some(Step::Pull(pull)) => self.select_nodes(&[pull.node]),
            Some(Step::Relabel { node, old, .. }) => {
                self.mark_relabel(*node, *old);
                self.evidence = Some(snapshot.evidence_around(*node));
            }
            Some(Step::Label { .. }) => self.has_new_labels = true,
            Some(Step::Gap { level, nodes }) => {
                self.gap = Some(*level);
                self.select_nodes(nodes);
            }
            Some(Step::Global { nodes }) => self.select_nodes(nodes),
            Some(Step::Search { .. }) if snapshot.algorithm().search_order().is_some() => {
                // There are no labels to show how far the search has got.
                self.select_nodes(&snapshot.reached_nodes());
            }
            Some(Step::Done) => {
                self.enclose(shown, &snapshot.run.cut(&snapshot.setup.problem).unwrap_or_default());
                self.list_cut_terms(shown);
            }
            _ => {}
        }
    }

    fn select_nodes(&mut self, nodes: &[NodeId]) {
        for &node in nodes {
            self.nodes[node].is_selected = true;
        }
    }
}

fn is_one_level_up(snapshot: &Snapshot, from: NodeId, to: NodeId) -> bool {
    snapshot.label(from).is_some_and(|label| snapshot.label(to) == Some(label + 1))
}
