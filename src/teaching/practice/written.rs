//! Moves as they are written in a trace or a hand-in, by name and with their numbers. Practice's own judge decides.

use super::judge::{self, Mistake, MistakeKind, Verdict, mistake};
use super::{Practice, Question};
use crate::network::{Amount, NodeId};
use crate::solver::{Algorithm, Step};
use crate::teaching::trace::operation::Operation;
use crate::teaching::{Snapshot, prose};

impl Practice {
    /// The moves made so far.
    pub fn operations(&self) -> Vec<Operation> {
        let (mut snapshot, mut operations) = (self.as_run(), Vec::new());
        let name = |node: NodeId| self.first.named(&self.drawing, node);
        while snapshot.advance() {
            let amount = |units| Some(snapshot.setup.problem.scale.amount(units));
            operations.extend(match &snapshot.step {
                Some(Step::Pull(pull)) => Some(Operation {
                    op: self.op(true),
                    node: name(pull.node),
                    to: name(pull.to),
                    amount: amount(pull.amount),
                    ..Operation::default()
                }),
                &Some(Step::Relabel { node, new, .. }) => Some(Operation {
                    op: "relabel",
                    node: name(node),
                    label: Some(i64::from(new).into()),
                    ..Operation::default()
                }),
                Some(Step::Path(path)) => {
                    let nodes = snapshot.stops(path).into_iter().map(name).collect();
                    Some(Operation { op: self.op(false), nodes, amount: amount(path.amount), ..Operation::default() })
                }
                _ => None,
            });
        }
        operations
    }

    /// The `op` of this run's pulls or pushes, or else of its paths.
    fn op(&self, is_preflow: bool) -> &'static str {
        match is_preflow {
            true => self.wording().goal().pick("pull", "push"),
            false if self.snapshot.algorithm() == Algorithm::DecreasingPath => "decrease",
            false => "augment",
        }
    }

    /// The start of a run that makes the moves made so far, and stops where they do.
    pub fn as_run(&self) -> Snapshot {
        self.first.following(self.choices.clone())
    }

    /// The names of the cut or the witness, once that has been given.
    pub fn set_names(&self) -> Vec<String> {
        if let Question::Finished(side) = &self.question { self.drawing.names(side) } else { Vec::new() }
    }

    /// How many more moves the solver would make from here.
    pub fn moves_left(&self) -> usize {
        let mut run = self.snapshot.run.clone();
        std::iter::from_fn(|| run.step())
            .filter(|step| matches!(step, Step::Pull(_) | Step::Relabel { .. } | Step::Path(_)))
            .count()
    }

    /// Whether it will end with a cut or a witness.
    pub fn needs_a_set(&self) -> bool {
        let mut last = self.snapshot.clone();
        while last.advance() {}
        last.proving_set().is_some()
    }

    /// Makes a whole move. Quizzes are not written down, so those before it are passed over.
    pub fn perform(&mut self, operation: &Operation) -> Verdict {
        self.skip_quizzes();
        let (wording, is_preflow) = (self.wording(), self.snapshot.algorithm().is_preflow());
        let amount = operation.amount.or(operation.label).unwrap_or(Amount::ZERO);
        if operation.op != self.op(is_preflow) && !(is_preflow && operation.op == "relabel") {
            let reason = format!(
                "This algorithm has no step {}; its moves are {}.",
                prose::name(&format!("\"{}\"", operation.op)),
                prose::name(&format!("\"{}\"", self.op(is_preflow)))
            );
            return mistake(wording, MistakeKind::NoSuchMove, &reason);
        }
        match (&self.question, self.snapshot.run.machine()) {
            (Question::Path(_), _) => {
                let stops = operation.nodes.iter().map(|name| self.node(name)).collect::<Verdict<Vec<_>>>()?;
                let path = judge::path(wording, &stops)?;
                judge::path_amount(wording, &path, amount).map(|()| self.play_path(path))
            }
            (Question::Node | Question::Operation(_), Some(machine)) => {
                let node = self.node(&operation.node)?;
                judge::node(wording, machine, node)?;
                if operation.op == "relabel" {
                    judge::relabel(wording, node)?;
                    return judge::label(wording, node, amount).map(|()| self.play(node, None));
                }
                let slot = judge::arc(wording, node, self.node(&operation.to)?)?;
                judge::amount(wording, machine, node, slot, amount)?;
                match machine.plan_pull(wording.state(), node, slot).is_canceling() {
                    is_canceling if operation.canceling == Some(!is_canceling) => {
                        let kind = if is_canceling {
                            "uses its arc up, so it is canceling"
                        } else {
                            "leaves some of its arc, so it is noncanceling"
                        };
                        return mistake(
                            wording,
                            MistakeKind::WrongAmount,
                            &format!("The pull is right, but it {kind}."),
                        );
                    }
                    _ => self.play(node, Some(slot)),
                }
                Ok(())
            }
            _ => mistake(wording, MistakeKind::NotActive, "No node is active any more: the run is over."),
        }
    }

    /// Ends a run whose moves are complete, with the cut or the witness of these names if it needs one.
    pub fn conclude(&mut self, set: Option<&[String]>) -> Verdict {
        self.skip_quizzes();
        if matches!(self.question, Question::Path(_)) {
            judge::no_path(self.wording())?;
            self.end_paths();
            self.skip_quizzes();
        }
        match (&self.question, set) {
            (Question::Cut(_), Some(names)) => {
                let mut side = names.iter().map(|name| self.node(name)).collect::<Verdict<Vec<_>>>()?;
                side.retain(|node| node.index() < self.drawing.nodes.len());
                self.judge_set(&side).map(|()| self.finish(side))
            }
            (Question::Cut(_) | Question::Finished(_), _) => Ok(()),
            _ => {
                let active: Vec<NodeId> = self.snapshot.state().active().collect();
                mistake(
                    self.wording(),
                    MistakeKind::Unfinished,
                    &format!("These nodes are still active: {}.", self.wording().names(&active)),
                )
            }
        }
    }

    pub fn skip_quizzes(&mut self) {
        while let Question::Quiz(topic) = self.question {
            self.pass(topic);
        }
    }

    /// A program may well write t′ as t'.
    fn node(&self, name: &str) -> Result<NodeId, Mistake> {
        match self.shown.find(name).or_else(|| self.shown.find(&name.replace('\'', "′"))) {
            Some(node) => Ok(node),
            None => mistake(
                self.wording(),
                MistakeKind::NoSuchMove,
                &format!("No node is named {}.", prose::name(&crate::words::quoted(name))),
            ),
        }
    }
}
