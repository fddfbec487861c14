//! Fills in a [`StepView`] from a step of a run.

use crate::network::{Amount, ArcId, Network, Scale};
use crate::picture::{ArcMark, ArcView, Hop, ResidualArc, StepView};
use crate::solver::{Direction, SlotId, Step, Witness};
use crate::teaching::{Obstacle, Snapshot};

impl StepView {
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
}
