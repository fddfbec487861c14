//! What a learner is shown and offered for the present question.

use super::constructions::sentences;
use super::dialogue::Practice;
use super::follow_ups::{FollowUpStep, FollowUps};
use super::question::{HelpLevel, Question, Reply};
use super::quiz::QuizTopic;
use super::quiz_sentences::QuizText;
use super::{hint_sentences, listing_sentences, prompt_sentences};
use crate::network::{Item, NodeId};
use crate::picture::{ArcMark, StepView};
use crate::teaching::{Prose, PseudocodeLine};

impl Practice {
    /// The step of a question that follows the answer, while it is waiting for a reply.
    pub fn asked_follow_up(&self) -> Option<(&FollowUps, &FollowUpStep)> {
        let follow_ups = self.follow_ups()?;
        Some((follow_ups, follow_ups.asked()?))
    }

    /// Whether a question is waiting for its answer.
    pub fn is_asking(&self) -> bool {
        match self.constructing() {
            Some(constructing) => constructing.judge.question().is_some(),
            None => !self.is_finished() || self.asked_follow_up().is_some(),
        }
    }

    pub fn prompt(&self) -> Prose {
        if let Some(constructing) = self.constructing() {
            return constructing.prompt().into();
        }
        match self.asked_follow_up() {
            Some((follow_ups, step)) => follow_ups.prompt(step).into(),
            None if self.shown_folded().is_some() => self.answer(),
            None => prompt_sentences::prompt(&self.run, &self.question),
        }
    }

    /// Names the goal and the algorithm, and says which rule to keep to.
    pub fn rule(&self) -> Prose {
        if let Some(constructing) = self.constructing() {
            return constructing.rule().into();
        }
        if self.shown_folded().is_some() {
            return sentences::AS_STATED.into();
        }
        let rule = match self.asked_follow_up() {
            Some((follow_ups, step)) => follow_ups.rule(step).into(),
            None => prompt_sentences::rule(&self.run, &self.question),
        };
        if self.stated.is_some() { Prose::from(sentences::ON_PLAIN_NETWORK).followed_by(&rule) } else { rule }
    }

    pub fn pseudocode(&self) -> Vec<PseudocodeLine> {
        listing_sentences::listing(self.snapshot())
    }

    /// Lists the hints that the learner has asked for at this question.
    pub fn given_hints(&self) -> Vec<Prose> {
        self.allowed_hints().into_iter().take(self.hints_given).map(Prose::from).collect()
    }

    pub fn has_more_hints(&self) -> bool {
        self.allowed_hints().len() > self.hints_given
    }

    fn allowed_hints(&self) -> Vec<String> {
        let mut hints = match (self.constructing(), self.asked_follow_up()) {
            (Some(constructing), _) => constructing.hints(),
            (None, Some((follow_ups, step))) => follow_ups.hints(step),
            (None, None) => hint_sentences::hints(&self.run, &self.question),
        };
        match self.help_level {
            HelpLevel::None => hints.clear(),
            HelpLevel::Hints => hints.truncate(hints.len().saturating_sub(1)),
            HelpLevel::All => {}
        }
        hints
    }

    /// Lists the nodes to offer as answers, right and wrong ones alike.
    pub fn offered_nodes(&self) -> Vec<NodeId> {
        match self.asked_follow_up() {
            Some((follow_ups, _)) => follow_ups.offered_nodes(),
            None => self.question.offered_nodes(&self.run),
        }
    }

    /// Gives the two options of a quiz that is not answered with a number.
    pub fn quiz_options(&self) -> Option<[Prose; 2]> {
        let Question::Quiz(topic) = self.question else { return None };
        let options = QuizText::of(self.run.wording(), topic).options?;
        Some(options.map(Prose::from))
    }

    /// Lists the replies that a tap on `item` stands for.
    pub fn replies_to_tap(&self, item: Item) -> Vec<Reply> {
        if let Some(constructing) = self.constructing() {
            return Vec::from_iter(constructing.reply_to_tap(item));
        }
        if let Some((follow_ups, _)) = self.asked_follow_up() {
            return Vec::from_iter(follow_ups.reply_to_tap(item));
        }
        match item {
            Item::Node(node) => vec![self.reply_to_tap_on_node(node)],
            Item::Arc(arc) => match (&self.question, self.question.far_end(&self.shown().arcs[arc])) {
                (Question::Operation(_) | Question::Arc(_), Some(node)) => vec![Reply::Pull, Reply::Node(node)],
                (Question::Path(_), Some(node)) => vec![Reply::Node(node)],
                _ => Vec::new(),
            },
        }
    }

    /// Asked which of s* and t* a node is joined to, the learner may tap it. They are in the order of the options.
    fn reply_to_tap_on_node(&self, node: NodeId) -> Reply {
        if matches!(self.question, Question::Quiz(QuizTopic::Join(_))) && !self.run.is_drawn(node) {
            Reply::Option(node.index() - self.run.drawing.nodes.len())
        } else {
            Reply::Node(node)
        }
    }

    /// Shows the run with what the learner has chosen, and without the marks that would give the answer away.
    pub fn step_view(&self) -> StepView {
        if let Some(constructing) = self.constructing() {
            return constructing.step_view();
        }
        if let Some(folded) = self.shown_folded() {
            return folded.step_view(self.shown());
        }
        let snapshot = self.snapshot();
        let mut step_view = StepView::of_snapshot(self.shown(), snapshot);
        step_view.conceal();
        if self.evidence.is_some() {
            // The marks of the last step have the same colour, and would be taken for a part of the evidence.
            step_view.choose(snapshot, &[]);
            step_view.evidence.clone_from(&self.evidence);
        }
        step_view.set_user_counts(self.run.drawing.nodes.len(), self.run.drawing.arcs.len());
        if !snapshot.algorithm().is_preflow() {
            for node in &mut step_view.nodes {
                node.label = None;
            }
        }
        match &self.question {
            Question::Quiz(topic) => self.mark_quiz(&mut step_view, *topic),
            Question::Cut(picked) => self.mark_set(&mut step_view, &self.marked_nodes(picked)),
            Question::Finished(set) => self.mark_set(&mut step_view, set),
            part_of_a_move => part_of_a_move.mark_chosen_parts(&mut step_view, snapshot),
        }
        if let Some(follow_ups) = self.follow_ups() {
            follow_ups.mark(&self.run, &mut step_view);
        }
        step_view
    }

    /// Marks what is `asked` about, and hides the answers to this quiz and to those that follow it.
    fn mark_quiz(&self, step_view: &mut StepView, asked: QuizTopic) {
        for topic in self.open_quizzes() {
            match topic {
                QuizTopic::Label(node) => step_view.nodes[node].label = None,
                QuizTopic::Imbalance(node) => step_view.nodes[node].deficit = None,
                _ => {}
            }
        }
        match asked.item() {
            Some(Item::Node(node)) => step_view.nodes[node].is_selected = true,
            Some(Item::Arc(arc)) => step_view.arcs[arc].mark = ArcMark::Chosen,
            None => {}
        }
    }

    fn mark_set(&self, step_view: &mut StepView, set: &[NodeId]) {
        step_view.is_witness = self.snapshot().is_phase_one();
        let network = if step_view.is_witness { &self.run.drawing } else { self.shown() };
        step_view.choose(self.snapshot(), &[]);
        step_view.enclose(network, set);
        // Adding up the terms is the learner's work, until the set has been judged right.
        if self.is_finished() {
            step_view.list_cut_terms(network);
        }
    }
}
