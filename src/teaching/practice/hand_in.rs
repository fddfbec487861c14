//! A learner's moves as a hand-in writes them: with the names of their nodes, and with their numbers.

use super::dialogue::Practice;
use super::follow_ups::stored;
use super::question::Question;
use super::stored_move::StoredMove;
use crate::network::{Amount, NodeId};
use crate::solver::Step;
use crate::teaching::Snapshot;
use crate::teaching::judge::constructions::WrittenConstruction;
use crate::teaching::judge::follow_ups::WrittenFollowUp;
use crate::teaching::judge::reduction::WrittenAnswer;
use crate::teaching::trace::operation::Operation;
use crate::teaching::trace::operation_kind::OperationKind;

impl Practice {
    /// Lists the answers given so far in making the constructions.
    pub fn construction_answers(&self) -> Vec<WrittenConstruction> {
        self.stated.as_ref().map(|stated| stated.constructing.judge.answers.clone()).unwrap_or_default()
    }

    /// Lists the answers given so far in building the reduction. Only a right answer lets the learner go on.
    pub fn reduction_answers(&self) -> Vec<WrittenAnswer> {
        let answered = self.moves.iter().take_while(|made| **made == StoredMove::Quiz).count();
        self.run.reduction_answers().into_iter().take(answered).collect()
    }

    /// Lists the pulls, relabels and paths made so far.
    pub fn operations(&self) -> Vec<Operation> {
        let mut snapshot = self.own_run();
        let mut operations = Vec::new();
        while snapshot.advance() {
            if let Some(operation) = self.operation_of_last_step(&snapshot) {
                operations.push(operation);
            }
        }
        operations
    }

    /// Gives `None` if the last step of `snapshot` was no move.
    fn operation_of_last_step(&self, snapshot: &Snapshot) -> Option<Operation> {
        let name = |node: NodeId| self.run.first.named(&self.run.drawing, node);
        let scale = snapshot.setup.problem.scale;
        let op = self.run.flow_operation();
        match snapshot.step.as_ref()? {
            Step::Pull(pull) => {
                Some(Operation { op, ..Operation::pull(name(pull.node), name(pull.to), scale.amount(pull.amount)) })
            }
            &Step::Relabel { node, new, .. } => Some(Operation::relabel(name(node), Amount::whole(new.into()))),
            Step::Path(path) => {
                let nodes = snapshot.path_nodes(path).into_iter().map(name).collect();
                Some(Operation { nodes, amount: Some(scale.amount(path.amount)), ..Operation::without_fields(op) })
            }
            _ => None,
        }
    }

    /// Lists the answers to the questions that follow the cut.
    pub fn follow_up_answers(&self) -> Vec<WrittenFollowUp> {
        let answers = self.follow_ups().into_iter().flat_map(|follow_ups| &follow_ups.judge.answers);
        answers.map(|answer| stored::for_hand_in(answer, &self.run.drawing)).collect()
    }

    /// Lists the names of the nodes in the cut or the witness, once that has been given.
    pub fn set_names(&self) -> Vec<String> {
        match &self.question {
            Question::Finished(set) => self.run.drawing.names(set),
            _ => Vec::new(),
        }
    }
}

impl Operation {
    pub fn pull(node: String, to: String, amount: Amount) -> Self {
        Self { node, to, amount: Some(amount), ..Self::without_fields(OperationKind::Pull) }
    }

    pub fn relabel(node: String, label: Amount) -> Self {
        Self { node, label: Some(label), ..Self::without_fields(OperationKind::Relabel) }
    }

    fn without_fields(op: OperationKind) -> Self {
        Self {
            op,
            node: String::new(),
            to: String::new(),
            nodes: Vec::new(),
            amount: None,
            label: None,
            canceling: None,
            details: Box::default(),
        }
    }
}
