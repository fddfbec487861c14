//! The learner as the algorithm: every move is asked for in parts, judged by the machine, and counted.

mod hints;
mod judge;
mod record;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;

use std::rc::Rc;

use super::explain::cut_sum;
use super::wording::Wording;
use super::{Explanation, Obstacle, Prose, Snapshot, StartCache, StepView, explain};
use crate::formats::saved::Progress;
use crate::network::{Amount, Network, NodeId};
use crate::solver::{Heuristics, Options, SlotId, Step};
use judge::{Mistake, MistakeKind, Verdict};
use record::Credit;

/// What the learner is being asked.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Question {
    Node,
    Operation(NodeId),
    Arc(NodeId),
    Amount(NodeId, SlotId),
    Label(NodeId),
    /// With the nodes marked so far.
    Cut(Vec<NodeId>),
    /// With the cut; empty if only the floor of zero proves the value.
    Finished(Vec<NodeId>),
}

/// What the learner does.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Reply {
    /// Picks a node, picks the far end of an arc, or marks a node for the cut.
    Node(NodeId),
    Pull,
    Relabel,
    Number(String),
    CheckCut,
    Hint,
    ShowMe,
    /// Takes back the part of the move chosen last, or else the last move.
    Undo,
}

/// What the last reply got.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Feedback {
    /// What just happened, by the learner's hand or at the start.
    Told(Explanation),
    Wrong(Mistake),
    /// The reply was no number, which is no mistake.
    Unread,
}

#[derive(Clone, Debug)]
pub struct Practice {
    /// The snapshot at which the learner takes over.
    first: Snapshot,
    pub snapshot: Snapshot,
    pub shown: Rc<Network>,
    pub question: Question,
    pub feedback: Feedback,
    /// How many hints the present question has had.
    pub hints_given: usize,
    /// Each move's node, and the node pulled to.
    moves: Vec<(NodeId, Option<NodeId>)>,
    /// The worst way that each move, the cut included, has been attempted. Undoing does not wipe it.
    credits: Vec<Credit>,
    mistakes: Vec<MistakeKind>,
}

impl Practice {
    /// Begins, or takes up `progress` as far as it still fits. `options` must name a rule.
    pub fn new(
        drawing: &Rc<Network>,
        start_cache: &StartCache,
        options: Options,
        progress: &Progress,
    ) -> Result<Self, Obstacle> {
        let mut first = start_cache.snapshot(options.heuristics(Heuristics::None))?;
        while first.run.machine().is_none() && first.advance() {}
        let mut practice = Self {
            snapshot: first.clone(),
            shown: first.shown(drawing),
            first,
            question: Question::Node,
            feedback: Feedback::Told(Explanation::default()),
            hints_given: 0,
            moves: Vec::new(),
            credits: progress.results.iter().map_while(|word| word.parse().ok()).collect(),
            mistakes: progress
                .mistakes
                .iter()
                .filter_map(|word| MistakeKind::all().find(|kind| kind.name() == word))
                .collect(),
        };
        practice.replay(&progress.moves);
        Ok(practice)
    }

    fn wording(&self) -> Wording<'_> {
        Wording { shown: &self.shown, snapshot: &self.snapshot }
    }

    pub fn reply(&mut self, reply: Reply) {
        let before = std::mem::discriminant(&self.question);
        if let Err(mistake) = self.judge(reply) {
            self.note(Credit::Corrected);
            self.mistakes.push(mistake.kind);
            self.feedback = Feedback::Wrong(mistake);
        } else if std::mem::discriminant(&self.question) != before {
            self.hints_given = 0;
            if !matches!(self.feedback, Feedback::Told(_)) {
                self.feedback = Feedback::Told(Explanation::default());
            }
        }
    }

    fn judge(&mut self, reply: Reply) -> Verdict {
        let (wording, machine) = (self.wording(), self.snapshot.run.machine());
        match (reply, self.question.clone(), machine) {
            (Reply::Undo, ..) => self.undo(),
            (_, Question::Finished(_), _) => {}
            (Reply::Hint, ..) => {
                self.hints_given += 1;
                self.note(Credit::Hinted);
            }
            (Reply::ShowMe, ..) => self.show(),
            (Reply::Node(node), Question::Cut(mut side), _) => {
                match side.iter().position(|&marked| marked == node) {
                    Some(place) => _ = side.remove(place),
                    None => side.push(node),
                }
                self.question = Question::Cut(side);
            }
            (Reply::CheckCut, Question::Cut(side), _) => judge::cut(wording, &side).map(|()| self.finish(side))?,
            (Reply::Node(to), Question::Arc(node), _) if to != node => {
                self.question = Question::Amount(node, judge::arc(wording, node, to)?)
            }
            (Reply::Node(node), Question::Node | Question::Operation(_), Some(machine)) => {
                judge::node(wording, machine, node)?;
                self.question = Question::Operation(node);
            }
            (Reply::Pull, Question::Operation(node), _) => self.question = Question::Arc(node),
            (Reply::Relabel, Question::Operation(node) | Question::Arc(node), _) => {
                judge::relabel(wording, node)?;
                self.question = Question::Label(node);
            }
            (Reply::Number(text), question, Some(machine)) => {
                match (text.trim().replace(',', ".").parse::<Amount>(), question) {
                    (Err(_), _) => self.feedback = Feedback::Unread,
                    (Ok(typed), Question::Amount(node, slot)) => {
                        judge::amount(wording, machine, node, slot, typed).map(|()| self.play(node, Some(slot)))?
                    }
                    (Ok(typed), Question::Label(node)) => {
                        judge::label(wording, node, typed).map(|()| self.play(node, None))?
                    }
                    _ => {}
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn play(&mut self, node: NodeId, slot: Option<SlotId>) {
        self.note(Credit::FirstTry);
        self.moves.push((node, slot.map(|slot| self.snapshot.state().residual[slot].tail)));
        self.snapshot.play(node, slot);
        self.move_on();
    }

    /// Says what happened, does what is not the learner's to choose, and asks the next question.
    fn move_on(&mut self) {
        let mut told = explain(&self.shown, &self.snapshot);
        let waits = |snapshot: &Snapshot| {
            snapshot.state().active().next().is_some()
                && snapshot.run.machine().is_some_and(|machine| machine.turns(snapshot.state()).is_empty())
        };
        while waits(&self.snapshot) && self.snapshot.advance() {}
        if let Some(Step::Phase { dominator }) = self.snapshot.step {
            told.text.push(&format!("\nA scaling phase begins, with ⟦r̄ = {}⟧.", self.wording().amount(dominator)));
        }
        if self.snapshot.run.is_over() {
            told = Explanation::new("Nothing to cancel", "No residual path leads from the source to the sink.");
        }
        (self.question, self.feedback, self.hints_given) = (Question::Node, Feedback::Told(told), 0);
        if self.snapshot.state().active().next().is_none() {
            let problem = &self.snapshot.setup.problem;
            self.question = Question::Cut(vec![problem.source]);
            if self.snapshot.run.cut(problem).is_none() {
                self.question = Question::Finished(Vec::new());
                self.feedback =
                    Feedback::Told(Explanation::new("No cut is needed", "The value is 0, and it may not be negative."));
            }
        }
    }

    fn finish(&mut self, side: Vec<NodeId>) {
        self.note(Credit::FirstTry);
        let wording = self.wording();
        let told = Explanation::new(
            format!("⟦S = {{{}}}⟧ proves it", wording.names(&side)),
            cut_sum(&self.shown, &side, &wording.value()),
        );
        (self.question, self.feedback) = (Question::Finished(side), Feedback::Told(told));
    }

    /// Completes the move, keeping what the learner has chosen of it.
    fn show(&mut self) {
        self.note(Credit::Shown);
        let state = self.snapshot.state();
        let allowed = || self.snapshot.run.machine()?.allowed(state).first().copied();
        match (&self.question, self.chosen().or_else(allowed)) {
            (&Question::Amount(node, slot), _) => self.play(node, Some(slot)),
            (_, Some(node)) => {
                let slot = state.admissible(node).next();
                self.play(node, slot);
            }
            _ => self.finish(self.snapshot.run.cut(&self.snapshot.setup.problem).unwrap_or_default()),
        }
    }

    fn undo(&mut self) {
        match self.question {
            Question::Amount(node, _) => self.question = Question::Arc(node),
            Question::Arc(node) | Question::Label(node) => self.question = Question::Operation(node),
            Question::Operation(_) => self.question = Question::Node,
            _ => {
                let mut moves = self.progress().moves;
                moves.pop();
                self.replay(&moves);
            }
        }
    }

    pub fn can_undo(&self) -> bool {
        !self.moves.is_empty()
            || self.chosen().is_some()
            || matches!(&self.question, Question::Finished(side) if !side.is_empty())
    }

    /// The node of the move in hand, once it has been picked.
    pub fn chosen(&self) -> Option<NodeId> {
        match self.question {
            Question::Operation(node) | Question::Arc(node) | Question::Amount(node, _) | Question::Label(node) => {
                Some(node)
            }
            _ => None,
        }
    }

    /// The nodes to offer as answers: right and wrong ones alike.
    pub fn choices(&self) -> Vec<NodeId> {
        let (state, problem) = (self.snapshot.state(), &self.snapshot.setup.problem);
        match self.question {
            Question::Node => state.nodes().collect(),
            Question::Arc(node) => state.residual.entering(node).map(|(_, slot)| slot.tail).collect(),
            Question::Cut(_) => NodeId::all(problem.node_count - usize::from(problem.has_helper)).collect(),
            _ => Vec::new(),
        }
    }

    pub fn prompt(&self) -> Prose {
        hints::prompt(self.wording(), &self.question).into()
    }

    /// The hints asked for so far, and whether there are more.
    pub fn hints(&self) -> (Vec<Prose>, bool) {
        let hints = hints::hints(self.wording(), &self.question);
        let has_more = hints.len() > self.hints_given;
        (hints.into_iter().take(self.hints_given).map(Prose::from).collect(), has_more)
    }

    /// The state, without the marks that would give the answer away.
    pub fn step_view(&self) -> StepView {
        let mut step_view = StepView::of_snapshot(&self.shown, &self.snapshot);
        step_view.conceal();
        self.chosen().into_iter().for_each(|node| step_view.nodes[node].is_selected = true);
        if let Question::Cut(side) | Question::Finished(side) = &self.question {
            step_view.nodes.iter_mut().for_each(|node| node.is_inside = false);
            step_view.arcs.iter_mut().for_each(|arc| arc.mark = super::ArcMark::Plain);
            step_view.journeys.clear();
            step_view.enclose(&self.shown, side);
        }
        step_view
    }
}
