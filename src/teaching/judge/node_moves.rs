//! Judges the parts of a pull or a relabel: the node, the arc, the amount and the new label.

use super::judged_run::JudgedRun;
use super::mistake::{Judgement, Mistake, check_number};
use crate::network::{Amount, NodeId};
use crate::solver::SlotId;

impl JudgedRun {
    /// Checks that the rule allows `node` to make the next move.
    pub fn check_node(&self, node: NodeId) -> Judgement {
        let machine = self.machine();
        let state = self.snapshot.state();
        let allowed = machine.allowed(state);
        if allowed.is_empty() || allowed.contains(&node) {
            return Ok(());
        }
        let next = allowed[0];
        if state.is_terminal(node) {
            return Err(Mistake::TerminalNode(node));
        }
        if !state.is_active(node) {
            return Err(Mistake::BalancedNode(node));
        }
        if machine.is_set_aside(state, node) {
            return Err(Mistake::NodeSetAside(node));
        }
        if machine.examined().is_some() {
            return Err(Mistake::StillExamining(next));
        }
        match machine.rule().objection(self.wording(), machine, node, next) {
            Some((kind, reason)) => Err(Mistake::OutOfTurn { kind, reason }),
            None => Ok(()),
        }
    }

    /// Checks that `node` has no admissible arc, and so may be relabelled.
    pub fn check_relabel(&self, node: NodeId) -> Judgement {
        match self.snapshot.state().admissible(node).next() {
            Some(slot) => Err(Mistake::AdmissibleArcRemains { node, slot }),
            None => Ok(()),
        }
    }

    /// Checks that `node` may pull to `to`, and gives the residual arc between them.
    pub fn check_arc(&self, node: NodeId, to: NodeId) -> Judgement<SlotId> {
        let state = self.snapshot.state();
        let Some(slot) = state.residual.between(to, node) else {
            return Err(Mistake::NoArc { node, to });
        };
        if state.is_admissible(&state.residual[slot], node) {
            Ok(slot)
        } else if state.residual[slot].residual > 0 {
            Err(Mistake::LabelsNotOneApart { node, to })
        } else {
            Err(Mistake::NoResidualCapacity { node, to })
        }
    }

    pub fn check_pull_amount(&self, node: NodeId, slot: SlotId, given: Amount) -> Judgement {
        let pull = self.machine().plan_pull(self.snapshot.state(), node, slot);
        let right = self.snapshot.setup.problem.scale.amount(pull.amount);
        check_number(given, right).map_err(|number| Mistake::PullAmount { number, node, slot })
    }

    pub fn check_new_label(&self, node: NodeId, given: Amount) -> Judgement {
        let lowest = self.snapshot.state().lowest_neighbour(node).map_or(0, |(_, label)| label);
        let right = Amount::whole(i64::from(lowest) + 1);
        check_number(given, right).map_err(|number| Mistake::NewLabel { number, node })
    }
}
