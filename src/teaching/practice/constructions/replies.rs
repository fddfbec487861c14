//! What each reply does while the constructions are being made. A reply that does not fit the question does nothing.

use super::sentences;
use super::state::Constructing;
use super::stored::ConstructionMove;
use crate::network::NodeId;
use crate::teaching::Explanation;
use crate::teaching::interactive::practice_texts;
use crate::teaching::judge::constructions::answer::ConstructionAnswer;
use crate::teaching::judge::constructions::fault::ConstructionFault;
use crate::teaching::judge::constructions::question::ConstructionQuestion;
use crate::teaching::practice::credit::Credit;
use crate::teaching::practice::dialogue::Practice;
use crate::teaching::practice::question::{Feedback, HelpLevel, Question, Reply};

impl Practice {
    /// Gives `None` for a plain network, and once the run has begun.
    pub fn constructing(&self) -> Option<&Constructing> {
        let stated = self.stated.as_ref().filter(|_| self.question == Question::Construction)?;
        Some(&stated.constructing)
    }

    pub fn can_skip_constructions(&self) -> bool {
        self.constructing().is_some() && self.is_asking() && self.help_level == HelpLevel::All
    }

    pub(crate) fn begin_constructions(&mut self) {
        self.question = Question::Construction;
        self.hints_given = 0;
        self.half_built = None;
        self.feedback = Feedback::Happened(Explanation::default());
    }

    pub(crate) fn reply_to_construction(&mut self, reply: Reply) {
        let Some(Constructing { judge, marked, .. }) = self.constructing() else { return };
        let Some(question) = judge.question() else {
            if reply == Reply::GoOn {
                self.begin_run();
            }
            return;
        };
        let answer = match (reply, question) {
            (Reply::Construct(answer), _) => answer,
            (Reply::CheckCut, ConstructionQuestion::Joined(_)) => ConstructionAnswer::Nodes(marked.clone()),
            (Reply::ShowMe, _) if self.help_level == HelpLevel::All => {
                let answer = judge.right_answer(question);
                self.lower_credit_to(Credit::Shown);
                answer
            }
            (Reply::Node(node), ConstructionQuestion::Joined(_)) => return self.toggle_mark(node),
            (Reply::Hint, _) => return self.give_hint(),
            (Reply::SkipConstructions, _) if self.can_skip_constructions() => return self.skip_constructions(),
            _ => return,
        };
        match (self.answer_construction(&answer), self.constructing()) {
            (Ok(()) | Err(ConstructionFault::NotAsked), _) | (_, None) => {}
            (Err(fault), Some(constructing)) => self.note_mistake(constructing.judge.explain(fault)),
        }
    }

    fn toggle_mark(&mut self, node: NodeId) {
        let Some(stated) = &mut self.stated else { return };
        let marked = &mut stated.constructing.marked;
        if marked.contains(&node) {
            marked.retain(|&other| other != node);
        } else if node.index() < stated.posed.stated.nodes.len() {
            marked.push(node);
        }
    }

    fn answer_construction(&mut self, answer: &ConstructionAnswer) -> Result<(), ConstructionFault> {
        let run_goal = self.snapshot().setup.plan.goal;
        let stated = self.stated.as_mut().ok_or(ConstructionFault::NotAsked)?;
        let constructing = &mut stated.constructing;
        let stages_before = constructing.judge.stages.len();
        constructing.judge.take(answer)?;
        constructing.marked.clear();
        let stages_made = constructing.judge.stages.len() - stages_before;
        let mut happened = Explanation::default();
        if stages_made > 0 {
            happened = constructing.follow_judge(stated.posed.goal(run_goal));
        }
        if stages_made > 1 {
            happened.title = sentences::REST_ARE_MADE.into();
        }
        self.feedback = Feedback::Happened(happened);
        self.hints_given = 0;
        self.record_construction(match *answer {
            ConstructionAnswer::Pick(construction) => ConstructionMove::Pick(construction),
            _ => ConstructionMove::Answer,
        });
        Ok(())
    }

    fn record_construction(&mut self, made: ConstructionMove) {
        self.lower_credit_to(Credit::FirstTry);
        if let Some(stated) = &mut self.stated {
            stated.moves.push(made);
        }
    }

    fn skip_constructions(&mut self) {
        self.record_construction(ConstructionMove::Skip);
        self.begin_run();
    }

    pub(crate) fn begin_run(&mut self) {
        self.ask_next_question(practice_texts::task(self.run.wording()));
    }

    /// Gives `None`, and changes nothing, if the move is not allowed here.
    pub(crate) fn replay_construction(&mut self, stored: ConstructionMove) -> Option<()> {
        let judge = &self.constructing()?.judge;
        let answer = match (stored, judge.question()?) {
            (ConstructionMove::Skip, _) => {
                self.skip_constructions();
                return Some(());
            }
            (ConstructionMove::Pick(construction), _) => ConstructionAnswer::Pick(construction),
            (ConstructionMove::Answer, ConstructionQuestion::Next) => return None,
            (ConstructionMove::Answer, question) => judge.right_answer(question),
        };
        self.answer_construction(&answer).ok()?;
        if !self.is_asking() {
            self.begin_run();
        }
        Some(())
    }
}
