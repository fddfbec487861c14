//! What each reply of the learner does. A reply that does not fit the present question does nothing.

use super::credit::Credit;
use super::dialogue::Practice;
use super::question::{Feedback, HelpLevel, Question, Reply, WrongReply, read_number};
use super::quiz::{QuizAnswer, QuizTopic};
use super::{evidence, feedback_sentences};
use crate::network::{Amount, NodeId};
use crate::solver::Labels;
use crate::teaching::Explanation;
use crate::teaching::judge::mistake::{ExplainedMistake, check_number};

type ReplyResult = Result<(), WrongReply>;

impl Practice {
    pub fn reply(&mut self, reply: Reply) {
        let asked = self.question.clone();
        if reply != Reply::Hint {
            self.evidence = None;
        }
        if let Err(wrong) = self.take_reply(reply) {
            self.evidence = evidence::against(self.snapshot(), &wrong);
            self.note_mistake(feedback_sentences::wrong_reply(&self.run, &wrong));
            return;
        }
        let is_marking_a_cut = matches!((&asked, &self.question), (Question::Cut(_), Question::Cut(_)));
        if self.question != asked && !is_marking_a_cut {
            // The hints and any complaint were about the question before.
            self.hints_given = 0;
            if !matches!(self.feedback, Feedback::Happened(_)) {
                self.feedback = Feedback::Happened(Explanation::default());
            }
        }
    }

    pub(super) fn note_mistake(&mut self, mistake: ExplainedMistake) {
        self.lower_credit_to(Credit::Corrected);
        self.mistakes.push(mistake.kind);
        self.feedback = Feedback::Wrong(mistake);
    }

    fn take_reply(&mut self, reply: Reply) -> ReplyResult {
        match (reply, self.question.clone()) {
            (Reply::Undo, _) => self.undo(),
            (reply, Question::Construction) => self.reply_to_construction(reply),
            (Reply::GoOn, _) if self.can_fold_back() => self.fold_back(),
            (Reply::AskForLabels, _) => self.ask_for_labels(),
            (Reply::TakeUp(question), _) => self.take_up(question),
            (reply, _) if self.asked_follow_up().is_some() => self.reply_to_follow_up(reply),
            (_, Question::Finished(_)) => {}
            (Reply::Hint, _) => self.give_hint(),
            (Reply::ShowMe, _) => self.show_move(),
            (Reply::Node(node), _) => self.question = self.question.after_picking(&self.run, node)?,
            (Reply::Number(text), _) => match read_number(&text) {
                Some(number) => self.take_number(number)?,
                None => self.feedback = Feedback::NotANumber,
            },
            (Reply::Option(chosen), Question::Quiz(topic)) => self.take_quiz_option(topic, chosen)?,
            (Reply::Pull, Question::Operation(node)) => self.question = Question::Arc(node),
            (Reply::Relabel, Question::Operation(node) | Question::Arc(node)) => {
                self.run.check_relabel(node)?;
                self.question = Question::Label(node);
            }
            (Reply::NoPath, Question::Path(_)) => {
                self.run.check_no_path_is_left()?;
                self.end_paths();
            }
            (Reply::CheckCut, Question::Cut(marked)) => {
                let set = self.run.set_meant_by(&marked);
                self.run.check_proving_set(&set)?;
                self.finish(set);
            }
            _ => {}
        }
        Ok(())
    }

    fn take_number(&mut self, number: Amount) -> ReplyResult {
        match self.question.clone() {
            Question::Amount(node, slot) => {
                self.run.check_pull_amount(node, slot, number)?;
                self.pull(node, slot);
            }
            Question::Label(node) => {
                self.run.check_new_label(node, number)?;
                self.relabel(node);
            }
            Question::PathAmount(path) => {
                self.run.check_path_amount(&path, number)?;
                self.use_path(path);
            }
            Question::Quiz(topic) => {
                if let QuizAnswer::Number(right) = topic.right_answer(self.snapshot()) {
                    check_number(number, right).map_err(|wrong| WrongReply::QuizNumber(topic, wrong))?;
                    self.pass_quiz(topic);
                }
            }
            _ => {}
        }
        Ok(())
    }

    fn take_quiz_option(&mut self, topic: QuizTopic, chosen: usize) -> ReplyResult {
        if let QuizAnswer::Option(right) = topic.right_answer(self.snapshot()) {
            if chosen != right {
                return Err(WrongReply::QuizOption(topic));
            }
            self.pass_quiz(topic);
        }
        Ok(())
    }

    /// Gives the nodes that count as marked after the learner has `picked` these.
    pub fn marked_nodes(&self, picked: &[NodeId]) -> Vec<NodeId> {
        self.run.marked_nodes(picked)
    }

    pub(super) fn give_hint(&mut self) {
        if self.help_level == HelpLevel::Hints && self.has_more_hints() {
            self.hints_taken = self.hints_taken.saturating_add(1);
        }
        if self.help_level != HelpLevel::None {
            self.hints_given += 1;
            self.lower_credit_to(Credit::Hinted);
        }
    }

    /// Completes the move for the learner, keeping the node, the arc or the whole path that they have chosen.
    fn show_move(&mut self) {
        if self.help_level != HelpLevel::All {
            return;
        }
        self.lower_credit_to(Credit::Shown);
        match self.question.clone() {
            Question::Quiz(topic) => self.pass_quiz(topic),
            Question::Node => {
                let allowed = self.run.machine().allowed(self.snapshot().state());
                if let Some(&node) = allowed.first() {
                    self.show_move_of(node);
                }
            }
            Question::Operation(node) | Question::Arc(node) | Question::Label(node) => self.show_move_of(node),
            Question::Amount(node, slot) => self.pull(node, slot),
            Question::Path(_) => match self.snapshot().shortest_path() {
                Some(path) => self.use_path(path),
                None => self.end_paths(),
            },
            Question::PathAmount(path) => self.use_path(path),
            Question::Cut(_) => self.finish(self.snapshot().proving_set().unwrap_or_default()),
            Question::Construction | Question::Finished(_) => {}
        }
    }

    fn show_move_of(&mut self, node: NodeId) {
        let admissible = self.snapshot().state().admissible(node).next();
        match admissible {
            Some(slot) => self.pull(node, slot),
            None => self.relabel(node),
        }
    }

    pub fn can_ask_for_labels(&self) -> bool {
        let snapshot = self.snapshot();
        let has_labels = snapshot.algorithm().is_preflow() && snapshot.setup.plan.labels == Labels::Exact;
        has_labels && !self.asks_for_labels && self.moves.is_empty() && !self.is_finished() && self.shows_run()
    }

    fn ask_for_labels(&mut self) {
        if self.can_ask_for_labels() {
            self.asks_for_labels = true;
            self.start_again_with(&self.progress().moves);
        }
    }

    pub fn can_undo(&self) -> bool {
        let has_follow_up = self.follow_ups().is_some_and(|follow_ups| follow_ups.step.is_some());
        has_follow_up
            || self.question.earlier(&self.run).is_some()
            || self.asks_for_labels
            || !self.all_moves().is_empty()
    }

    fn undo(&mut self) {
        if self.undo_follow_up() {
            return;
        }
        if let Some(question) = self.question.earlier(&self.run) {
            self.question = question;
            return;
        }
        let mut moves = self.progress().moves;
        let is_before_labels = self.asks_for_labels && self.moves.is_empty() && !self.is_finished();
        if is_before_labels || moves.pop().is_none() {
            // Before the first move of the run, the thing to take back is the wish to be asked for the labels.
            self.asks_for_labels = false;
        }
        self.start_again_with(&moves);
    }
}
