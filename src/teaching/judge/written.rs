//! Judges and makes moves as they are written in a trace or a hand-in: whole, with names and numbers.

use super::judged_run::{AwaitedInput, JudgedRun};
use super::mistake::{ExplainedMistake, Judgement, Mistake};
use crate::network::{Amount, NodeId};
use crate::solver::Algorithm;
use crate::teaching::snapshot::Choice;
use crate::teaching::trace::operation::Operation;
use crate::teaching::trace::operation_kind::OperationKind;

impl JudgedRun {
    /// Makes a written move if it is legal, and then the automatic steps that follow it.
    pub fn perform(&mut self, operation: &Operation) -> Result<(), ExplainedMistake> {
        let choice = self.check_operation(operation).map_err(|mistake| self.explain(&mistake))?;
        self.play(choice);
        self.take_automatic_steps();
        Ok(())
    }

    /// Ends a run whose moves are complete. If it needs a cut or a witness, `set` may give the names of its nodes.
    pub fn conclude(&mut self, set: Option<&[String]>) -> Result<(), ExplainedMistake> {
        self.try_to_conclude(set).map_err(|mistake| self.explain(&mistake))
    }

    /// Gives the operation by which this run changes its flow.
    pub fn flow_operation(&self) -> OperationKind {
        let algorithm = self.snapshot.algorithm();
        if algorithm.is_preflow() {
            self.snapshot.setup.plan.goal.pick(OperationKind::Pull, OperationKind::Push)
        } else if algorithm == Algorithm::DecreasingPath {
            OperationKind::Decrease
        } else {
            OperationKind::Augment
        }
    }

    fn check_operation(&self, operation: &Operation) -> Judgement<Choice> {
        let is_relabel = operation.op == OperationKind::Relabel && self.snapshot.algorithm().is_preflow();
        let expected = self.flow_operation();
        if operation.op != expected && !is_relabel {
            return Err(Mistake::ForeignOperation { written: operation.op, expected });
        }
        let number = operation.amount.or(operation.label).unwrap_or(Amount::ZERO);
        match self.awaited() {
            AwaitedInput::NodeMove if is_relabel => self.check_written_relabel(operation, number),
            AwaitedInput::NodeMove => self.check_written_pull(operation, number),
            AwaitedInput::Path => self.check_written_path(operation, number),
            AwaitedInput::ProvingSet | AwaitedInput::Finished => Err(Mistake::RunIsOver),
        }
    }

    fn check_written_relabel(&self, operation: &Operation, label: Amount) -> Judgement<Choice> {
        let node = self.find_node(&operation.node)?;
        self.check_node(node)?;
        self.check_relabel(node)?;
        self.check_new_label(node, label)?;
        Ok(Choice::Node(node, None))
    }

    fn check_written_pull(&self, operation: &Operation, amount: Amount) -> Judgement<Choice> {
        let node = self.find_node(&operation.node)?;
        self.check_node(node)?;
        let slot = self.check_arc(node, self.find_node(&operation.to)?)?;
        self.check_pull_amount(node, slot, amount)?;
        let is_canceling = self.machine().plan_pull(self.snapshot.state(), node, slot).is_canceling();
        if operation.canceling.is_some_and(|written| written != is_canceling) {
            return Err(Mistake::KindOfPull { is_canceling });
        }
        Ok(Choice::Node(node, Some(slot)))
    }

    fn check_written_path(&self, operation: &Operation, amount: Amount) -> Judgement<Choice> {
        let path = self.check_path(&self.find_nodes(&operation.nodes)?)?;
        self.check_path_amount(&path, amount)?;
        Ok(Choice::Path(path))
    }

    fn try_to_conclude(&mut self, set: Option<&[String]>) -> Judgement {
        if self.awaited() == AwaitedInput::Path {
            self.check_no_path_is_left()?;
            self.end_paths();
            self.take_automatic_steps();
        }
        match (self.awaited(), set) {
            (AwaitedInput::NodeMove | AwaitedInput::Path, _) => Err(Mistake::NodesStillActive),
            (AwaitedInput::ProvingSet, Some(names)) => {
                let mut nodes = self.find_nodes(names)?;
                nodes.retain(|&node| self.is_drawn(node));
                self.check_proving_set(&self.set_meant_by(&nodes))?;
                self.mark_proven();
                Ok(())
            }
            (AwaitedInput::ProvingSet, None) | (AwaitedInput::Finished, _) => Ok(()),
        }
    }

    pub fn find_node(&self, name: &str) -> Judgement<NodeId> {
        self.node_named(name).ok_or_else(|| Mistake::UnknownNode(name.to_owned()))
    }

    fn find_nodes(&self, names: &[String]) -> Judgement<Vec<NodeId>> {
        names.iter().map(|name| self.find_node(name)).collect()
    }
}
