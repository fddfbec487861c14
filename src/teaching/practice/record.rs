//! The learner's record of moves, credits and mistakes: keeping it, counting it, storing it and replaying it.

use strum::VariantArray;

use super::constructions::StatedPractice;
use super::constructions::stored::ConstructionMove;
use super::credit::Credit;
use super::dialogue::Practice;
use super::progress::Progress;
use super::question::Question;
use super::stored_move::StoredMove;
use crate::teaching::Prose;
use crate::teaching::judge::{JudgedRun, MistakeKind};

impl Practice {
    pub(super) fn record_move(&mut self, made: StoredMove) {
        self.lower_credit_to(Credit::FirstTry);
        self.moves.push(made);
    }

    /// Gives the present move this credit, unless it has a worse one already.
    pub(super) fn lower_credit_to(&mut self, credit: Credit) {
        let present = self.all_moves().len();
        if self.credits.len() <= present {
            self.credits.resize(present + 1, Credit::FirstTry);
        }
        self.credits[present] = self.credits[present].max(credit);
    }

    /// Lists the moves, with the constructions before them, the final cut or witness, and the answers that follow it.
    pub(super) fn all_moves(&self) -> Vec<StoredMove> {
        let constructions = self.stated.iter().flat_map(|stated| &stated.moves).copied();
        let mut moves: Vec<StoredMove> = constructions.map(StoredMove::Construction).collect();
        moves.extend_from_slice(&self.moves);
        if let Question::Finished(set) = &self.question
            && !set.is_empty()
        {
            moves.push(StoredMove::ProvingSet(set.clone()));
        }
        if let Some(follow_ups) = &self.follow_ups {
            moves.extend(follow_ups.judge.answers.iter().cloned().map(StoredMove::FollowUp));
        }
        moves
    }

    /// Counts the completed moves that have each credit, from the best credit to the worst.
    pub fn credit_counts(&self) -> [usize; Credit::VARIANTS.len()] {
        let mut counts = [0; Credit::VARIANTS.len()];
        for (&credit, made) in self.credits.iter().zip(self.all_moves()) {
            if made != StoredMove::Construction(ConstructionMove::Skip) {
                counts[credit as usize] += 1;
            }
        }
        counts
    }

    /// Lists the kinds of mistake that have been made, each with how many times.
    pub fn mistake_counts(&self) -> Vec<(MistakeKind, usize)> {
        let mut counts = Vec::new();
        for kind in MistakeKind::all() {
            let times = self.mistakes.iter().filter(|&&made| made == kind).count();
            if times > 0 {
                counts.push((kind, times));
            }
        }
        counts
    }

    pub fn progress(&self) -> Progress {
        Progress {
            moves: self.all_moves().iter().map(StoredMove::write).collect(),
            results: self.credits.iter().map(|credit| credit.stored_name().to_owned()).collect(),
            mistakes: self.mistakes.iter().map(|kind| kind.stored_name().to_owned()).collect(),
            hints: self.hints_taken,
            asks_for_labels: self.asks_for_labels,
            answer: self.is_finished().then(|| self.answer().to_string()),
        }
    }

    /// What has been found, in the terms of the problem as stated. The run must be finished.
    pub(super) fn answer(&self) -> Prose {
        self.answer_as_stated().map_or_else(|| self.run.answer(), |explanation| explanation.title)
    }

    /// Goes back to the start and replays `moves`. The credits and the mistakes stay.
    pub(super) fn start_again_with(&mut self, moves: &[String]) {
        self.run = JudgedRun::before_first_step(&self.run.drawing, self.run.first.clone());
        self.quizzes_answered = 0;
        self.moves.clear();
        self.follow_ups = None;
        self.stated = self.stated.as_ref().map(|stated| StatedPractice::new(&stated.posed));
        self.replay(moves);
    }

    /// Makes stored `moves` from the start of the run, up to the first that cannot be read or is not allowed.
    pub(super) fn replay(&mut self, moves: &[String]) {
        if self.stated.is_some() {
            self.begin_constructions();
        } else {
            self.begin_run();
        }
        for text in moves {
            let Some(stored) = StoredMove::read(text, &self.run) else { break };
            if self.replay_move(stored).is_none() {
                break;
            }
        }
        if self.can_fold_back() {
            self.fold_back();
        }
    }

    /// Gives `None`, and changes nothing, if the move is not allowed here.
    fn replay_move(&mut self, stored: StoredMove) -> Option<()> {
        match (stored, &self.question) {
            (StoredMove::Construction(made), _) => self.replay_construction(made)?,
            (StoredMove::Pull { node, to }, Question::Node | Question::Operation(_)) => {
                self.run.check_node(node).ok()?;
                let slot = self.run.check_arc(node, to).ok()?;
                self.pull(node, slot);
            }
            (StoredMove::Relabel(node), Question::Node | Question::Operation(_)) => {
                self.run.check_node(node).ok()?;
                self.run.check_relabel(node).ok()?;
                self.relabel(node);
            }
            (StoredMove::Quiz, &Question::Quiz(topic)) => self.pass_quiz(topic),
            (StoredMove::Path(stops), Question::Path(_)) => {
                let path = self.run.check_path(&stops).ok()?;
                self.use_path(path);
            }
            (StoredMove::NoPath, Question::Path(_)) => {
                self.run.check_no_path_is_left().ok()?;
                self.end_paths();
            }
            (StoredMove::ProvingSet(set), Question::Cut(_)) => {
                if !set.iter().all(|&node| self.run.is_drawn(node)) {
                    return None;
                }
                self.run.check_proving_set(&set).ok()?;
                self.finish(set);
            }
            (StoredMove::FollowUp(answer), _) => self.answer_follow_up(answer).ok()?,
            _ => return None,
        }
        Some(())
    }
}
