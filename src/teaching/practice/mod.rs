//! The learner as the algorithm: every move is asked for in parts, judged by the machine, and counted.

mod hints;
mod judge;
mod progress;
mod question;
mod quiz;
mod record;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod view;
mod written;

use std::rc::Rc;

pub use judge::MistakeKind;
pub use progress::Progress;
pub use question::{Aid, Feedback, Question, Reply};
pub use record::Credit;

use super::explain::{self, cut_proof};
use super::snapshot::Choice;
use super::wording::Wording;
use super::{Explanation, Obstacle, Snapshot, StartCache, explain_infeasible};
use crate::network::{Amount, Network, NodeId};
use crate::solver::{Labels, Options, Path, SlotId, Step, Witness};
pub use judge::Verdict;
use quiz::Topic;
use record::Move;

#[derive(Clone, Debug)]
pub struct Practice {
    drawing: Rc<Network>,
    first: Snapshot,
    pub snapshot: Snapshot,
    pub shown: Rc<Network>,
    pub question: Question,
    pub feedback: Feedback,
    /// How many hints the present question has had.
    hints_given: usize,
    asks_for_labels: bool,
    /// How many quizzes have been answered at this step.
    quizzed: usize,
    aid: Aid,
    moves: Vec<Move>,
    /// Those of the moves that change the flow or a label.
    choices: Vec<Choice>,
    /// The steps that have gone by themselves since the last of those.
    passed: Vec<Step>,
    /// The worst way that each move, the cut included, has been attempted. Undoing does not wipe it.
    credits: Vec<Credit>,
    mistakes: Vec<MistakeKind>,
}

impl Practice {
    /// Begins, or takes up `progress` as far as it still fits.
    pub fn new(
        drawing: &Rc<Network>,
        start_cache: &StartCache,
        options: Options,
        progress: &Progress,
    ) -> Result<Self, Obstacle> {
        let first = start_cache.snapshot(options)?;
        let mut practice = Self {
            drawing: Rc::clone(drawing),
            snapshot: first.clone(),
            shown: first.shown(drawing),
            first,
            question: Question::Node,
            feedback: Feedback::Told(Explanation::default()),
            hints_given: 0,
            asks_for_labels: progress.asks_for_labels,
            quizzed: 0,
            aid: Aid::All,
            moves: Vec::new(),
            choices: Vec::new(),
            passed: Vec::new(),
            credits: progress.results.iter().map_while(|word| word.parse().ok()).collect(),
            mistakes: progress.mistakes.iter().filter_map(|name| MistakeKind::named(name)).collect(),
        };
        practice.replay(&progress.moves);
        Ok(practice)
    }

    pub fn with_aid(self, aid: Aid) -> Self {
        Self { aid, ..self }
    }

    pub fn aid(&self) -> Aid {
        self.aid
    }

    pub fn snapshot(&self) -> &Snapshot {
        &self.snapshot
    }

    pub fn shown(&self) -> &Rc<Network> {
        &self.shown
    }

    pub fn passed(&self) -> &[Step] {
        &self.passed
    }

    fn wording(&self) -> Wording<'_> {
        Wording { shown: &self.shown, snapshot: &self.snapshot }
    }

    pub fn reply(&mut self, reply: Reply) {
        let before = self.question.clone();
        if let Err(mistake) = self.judge(reply) {
            self.note(Credit::Corrected);
            self.mistakes.push(mistake.kind);
            self.feedback = Feedback::Wrong(mistake);
        } else if self.question != before && !matches!((&before, &self.question), (Question::Cut(_), Question::Cut(_)))
        {
            self.hints_given = 0;
            if !matches!(self.feedback, Feedback::Told(_)) {
                self.feedback = Feedback::Told(Explanation::default());
            }
        }
    }

    fn judge(&mut self, reply: Reply) -> Verdict {
        let wording = self.wording();
        match (reply, self.question.clone()) {
            (Reply::Undo, _) => self.undo(),
            (Reply::AskForLabels, _) if self.can_ask_for_labels() => {
                self.asks_for_labels = true;
                self.replay(&[]);
            }
            (_, Question::Finished(_)) => {}
            (Reply::Hint, _) if self.aid != Aid::None => {
                self.hints_given += 1;
                self.note(Credit::Hinted);
            }
            (Reply::ShowMe, _) if self.aid == Aid::All => self.show(),
            (Reply::Node(node), _) => self.pick(node)?,
            (Reply::Number(text), _) => match text.trim().replace(',', ".").replace('−', "-").parse() {
                Ok(typed) => self.take_number(typed)?,
                Err(_) => self.feedback = Feedback::Unread,
            },
            (Reply::Option(chosen), Question::Quiz(topic)) => {
                topic
                    .quiz(wording)
                    .judge_option(wording, chosen)
                    .map_or(Ok(()), |verdict| verdict.map(|()| self.pass(topic)))?;
            }
            (Reply::Pull, Question::Operation(node)) => self.question = Question::Arc(node),
            (Reply::Relabel, Question::Operation(node) | Question::Arc(node)) => {
                judge::relabel(wording, node)?;
                self.question = Question::Label(node);
            }
            (Reply::NoPath, Question::Path(_)) => judge::no_path(wording).map(|()| self.end_paths())?,
            (Reply::CheckCut, Question::Cut(marked)) => {
                let side = self.source_side(marked);
                self.judge_set(&side).map(|()| self.finish(side))?;
            }
            _ => {}
        }
        Ok(())
    }

    fn pick(&mut self, picked: NodeId) -> Verdict {
        let wording = self.wording();
        self.question = match (self.question.clone(), self.snapshot.run.machine()) {
            (Question::Cut(mut side), _) => {
                match side.iter().position(|&marked| marked == picked) {
                    Some(place) => _ = side.remove(place),
                    None => side.extend((picked.index() < self.drawing.nodes.len()).then_some(picked)),
                }
                Question::Cut(side)
            }
            (Question::Path(stops), _) => judge::next_stop(wording, stops, picked)?,
            (Question::Operation(node) | Question::Arc(node), _) if picked == node => return Ok(()),
            (Question::Arc(node), _) => Question::Amount(node, judge::arc(wording, node, picked)?),
            (Question::Operation(node), Some(machine)) => match judge::arc(wording, node, picked) {
                Ok(slot) => Question::Amount(node, slot),
                Err(_) if wording.state().residual.between(picked, node).is_none() => {
                    judge::node(wording, machine, picked).map(|()| Question::Operation(picked))?
                }
                // A neighbour that is not active can only have been meant as a target.
                Err(as_target) if !wording.state().is_active(picked) => return Err(as_target),
                Err(as_target) => {
                    judge::node(wording, machine, picked).map_err(|mistake| mistake.or_as_target(&as_target))?;
                    Question::Operation(picked)
                }
            },
            (Question::Node, Some(machine)) => {
                judge::node(wording, machine, picked).map(|()| Question::Operation(picked))?
            }
            _ => return Ok(()),
        };
        Ok(())
    }

    fn take_number(&mut self, typed: Amount) -> Verdict {
        let wording = self.wording();
        match (self.question.clone(), self.snapshot.run.machine()) {
            (Question::Amount(node, slot), Some(machine)) => {
                judge::amount(wording, machine, node, slot, typed).map(|()| self.play(node, Some(slot)))
            }
            (Question::Label(node), _) => judge::label(wording, node, typed).map(|()| self.play(node, None)),
            (Question::PathAmount(path), _) => judge::path_amount(wording, &path, typed).map(|()| self.play_path(path)),
            (Question::Quiz(topic), _) => topic
                .quiz(wording)
                .judge_number(wording, typed)
                .map_or(Ok(()), |verdict| verdict.map(|()| self.pass(topic))),
            _ => Ok(()),
        }
    }

    /// The nodes on the sink's side mark the same cut. A witness has no other side.
    fn source_side(&self, marked: Vec<NodeId>) -> Vec<NodeId> {
        let problem = &self.snapshot.setup.problem;
        let is_far_side = marked.contains(&problem.drawn_sink()) && !marked.contains(&problem.drawn_source());
        match is_far_side && !self.snapshot.is_phase_one() {
            true => self.drawing.node_ids().filter(|node| !marked.contains(node)).collect(),
            false => marked,
        }
    }

    fn judge_set(&self, side: &[NodeId]) -> Verdict {
        match self.snapshot.is_phase_one() {
            true => judge::witness(self.wording(), &self.drawing, side),
            false => judge::cut(self.wording(), side),
        }
    }

    fn record(&mut self, made: Move) {
        self.note(Credit::FirstTry);
        self.moves.push(made);
    }

    fn play(&mut self, node: NodeId, slot: Option<SlotId>) {
        let to = slot.map(|slot| self.snapshot.state().residual[slot].tail);
        self.record(to.map_or(Move::Relabel(node), |to| Move::Pull(node, to)));
        self.choose(Choice::Node(node, slot));
    }

    fn play_path(&mut self, path: Path) {
        self.record(Move::Path(self.snapshot.stops(&path)));
        self.choose(Choice::Path(path));
    }

    fn choose(&mut self, choice: Choice) {
        self.snapshot.play(choice.clone());
        self.choices.push(choice);
        self.passed.clear();
        self.move_on(explain::explain(&self.shown, &self.snapshot));
    }

    fn pass(&mut self, topic: Topic) {
        self.record(Move::Quiz);
        self.quizzed += 1;
        self.move_on(self.wording().explanation("Right", &topic.quiz(self.wording()).working));
    }

    fn end_paths(&mut self) {
        self.record(Move::NoPath);
        let told = Explanation::new("No path is left", "");
        if self.snapshot.has_filled_the_reduction() {
            self.snapshot.advance();
            self.move_on(told);
        } else {
            self.ask_for_the_set(told);
        }
    }

    /// Does what is not the learner's to do, and asks the next question. `told` is what has just happened.
    fn move_on(&mut self, mut told: Explanation) {
        self.hints_given = 0;
        loop {
            if let Some(&topic) = Topic::all(&self.snapshot, self.asks_for_labels).get(self.quizzed) {
                (self.question, self.feedback) = (Question::Quiz(topic), Feedback::Told(told));
                return;
            }
            if !self.goes_on_by_itself() || !self.snapshot.advance() {
                break;
            }
            (self.quizzed, self.shown) = (0, self.snapshot.shown(&self.drawing));
            self.passed.extend(self.snapshot.step.clone());
            match self.snapshot.step {
                Some(Step::Phase { .. } | Step::Label { reached_sink: true } | Step::Done) => {}
                _ => told = explain::explain(&self.shown, &self.snapshot),
            }
            if let (Some(Step::Phase { dominator }), false) = (&self.snapshot.step, self.goes_on_by_itself()) {
                let begins = format!("\nA scaling phase begins, with ⟦r̄ = {}⟧.", self.wording().amount(*dominator));
                told.text.push(&self.wording().goal().say(&begins));
            }
        }
        self.question = match self.snapshot.run.machine() {
            _ if self.snapshot.outcome().is_some() => Question::Finished(Vec::new()),
            _ if !self.snapshot.algorithm().is_preflow() => Question::Path(self.snapshot.first_stops()),
            Some(machine) if self.snapshot.state().active().next().is_some() => {
                machine.examined().map_or(Question::Node, Question::Operation)
            }
            _ => return self.ask_for_the_set(told),
        };
        self.feedback = Feedback::Told(told);
    }

    /// Whether the next step leaves nothing to choose.
    fn goes_on_by_itself(&self) -> bool {
        let (snapshot, state) = (&self.snapshot, self.snapshot.state());
        match snapshot.run.machine() {
            Some(machine) => {
                machine.is_heuristic_due(&snapshot.run.counts)
                    || (state.active().next().is_some() && !snapshot.awaits_choice())
            }
            None if snapshot.is_phase_one() => {
                snapshot.position == 0 || matches!(snapshot.step, Some(Step::Search { .. }))
            }
            None => snapshot.algorithm().is_preflow(),
        }
    }

    fn ask_for_the_set(&mut self, told: Explanation) {
        (self.question, self.feedback) = if self.snapshot.proving_set().is_some() {
            (Question::Cut(Vec::new()), Feedback::Told(told))
        } else {
            let told = Explanation::new("No cut is needed", "The value is 0, and it may not be negative.");
            (Question::Finished(Vec::new()), Feedback::Told(told))
        };
    }

    fn finish(&mut self, side: Vec<NodeId>) {
        self.note(Credit::FirstTry);
        let wording = self.wording();
        let told = match self.snapshot.is_phase_one() {
            true => Explanation {
                title: "That is a witness".into(),
                ..explain_infeasible(&self.drawing, &Witness(side.clone()))
            },
            false => {
                Explanation::new(format!("⟦S = {{{}}}⟧ proves it", wording.names(&side)), cut_proof(wording, &side))
            }
        };
        (self.question, self.feedback) = (Question::Finished(side), Feedback::Told(told));
    }

    /// Completes the move, keeping what the learner has chosen of it where that can be kept.
    fn show(&mut self) {
        self.note(Credit::Shown);
        let state = self.snapshot.state();
        let allowed = || self.snapshot.run.machine()?.allowed(state).first().copied();
        match (self.question.clone(), self.chosen().or_else(allowed)) {
            (Question::Quiz(topic), _) => self.pass(topic),
            (Question::PathAmount(path), _) => self.play_path(path),
            (Question::Path(_), _) => match self.snapshot.shortest_path() {
                Some(path) => self.play_path(path),
                None => self.end_paths(),
            },
            (Question::Amount(node, slot), _) => self.play(node, Some(slot)),
            (_, Some(node)) => {
                let slot = state.admissible(node).next();
                self.play(node, slot);
            }
            _ => self.finish(self.snapshot.proving_set().unwrap_or_default()),
        }
    }

    /// The question before the part of the move that was chosen last, if any part has been.
    fn earlier_question(&self) -> Option<Question> {
        let shortened = |stops: &[NodeId]| Question::Path(stops[..stops.len() - 1].to_vec());
        Some(match &self.question {
            &Question::Amount(node, _) => Question::Arc(node),
            &(Question::Arc(node) | Question::Label(node)) => Question::Operation(node),
            Question::Operation(_) if self.snapshot.run.machine()?.examined().is_none() => Question::Node,
            Question::PathAmount(_) => Question::Path(self.snapshot.first_stops()),
            Question::Path(stops) if *stops != self.snapshot.first_stops() => shortened(stops),
            _ => return None,
        })
    }

    fn undo(&mut self) {
        if let Some(question) = self.earlier_question() {
            self.question = question;
        } else {
            let mut moves = self.progress().moves;
            self.asks_for_labels &= moves.pop().is_some();
            self.replay(&moves);
        }
    }

    pub fn can_undo(&self) -> bool {
        self.earlier_question().is_some() || self.asks_for_labels || !self.progress().moves.is_empty()
    }

    pub fn can_ask_for_labels(&self) -> bool {
        let has_labels = self.snapshot.algorithm().is_preflow() && self.snapshot.setup.plan.labels == Labels::Exact;
        has_labels && !self.asks_for_labels && self.moves.is_empty() && !self.is_finished()
    }

    pub fn is_finished(&self) -> bool {
        matches!(self.question, Question::Finished(_))
    }

    /// The node of the move in hand, once it has been picked.
    fn chosen(&self) -> Option<NodeId> {
        match self.question {
            Question::Operation(node) | Question::Arc(node) | Question::Amount(node, _) | Question::Label(node) => {
                Some(node)
            }
            _ => None,
        }
    }
}
