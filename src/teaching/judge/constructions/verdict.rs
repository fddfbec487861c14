//! Takes or refuses an answer to the present question.

use std::cmp::Ordering;
use std::collections::BTreeSet;

use super::answer::{Allowance, ConstructionAnswer};
use super::fault::ConstructionFault;
use super::judge::ConstructionJudge;
use super::question::{CommonEnd, ConstructionQuestion};
use super::written::WrittenConstruction;
use crate::network::NodeId;
use crate::solver::stated::construction::Construction;

type Verdict = Result<(), ConstructionFault>;

impl ConstructionJudge {
    /// Records `answer` if it is right, and goes on to the next question. A wrong one changes nothing.
    pub fn take(&mut self, answer: &ConstructionAnswer) -> Verdict {
        let question = self.question().ok_or(ConstructionFault::NotAsked)?;
        self.check(question, answer)?;
        self.answers.push(WrittenConstruction::of(&self.stated, question, answer));
        match *answer {
            ConstructionAnswer::Pick(construction) => self.begin(construction),
            _ => self.pass_question(),
        }
        Ok(())
    }

    /// Judges an answer as a hand-in writes it.
    pub fn take_written(&mut self, written: &WrittenConstruction) -> Verdict {
        let question = self.question().ok_or(ConstructionFault::NotAsked)?;
        self.take(&written.read(&self.stated, question).ok_or(ConstructionFault::NotAsked)?)
    }

    fn check(&self, question: ConstructionQuestion, answer: &ConstructionAnswer) -> Verdict {
        use ConstructionAnswer::{Arranged, Bounds, Nodes, Pick};
        match (question, answer, self.right_answer(question)) {
            (_, &Pick(picked), Pick(_)) => self.check_pick(picked),
            (_, &Arranged(given), Arranged(right)) if given == right => Ok(()),
            (_, &Arranged(given), Arranged(_)) => Err(ConstructionFault::Misarranged(given)),
            (_, &Bounds(given), Bounds(right)) => check_bounds(given, right),
            (ConstructionQuestion::Joined(end), Nodes(given), Nodes(right)) => check_joined(end, given, &right),
            _ => Err(ConstructionFault::NotAsked),
        }
    }

    fn check_pick(&self, picked: Construction) -> Verdict {
        if matches!(self.open[0], Construction::Require(_)) && picked != self.open[0] {
            Err(ConstructionFault::CoverComesFirst)
        } else if self.open.contains(&picked) {
            Ok(())
        } else if self.stages.iter().flatten().any(|&made| made == picked) {
            Err(ConstructionFault::AlreadyMade(picked))
        } else {
            Err(ConstructionFault::NotNeeded(picked))
        }
    }
}

fn check_bounds(given: Allowance, right: Allowance) -> Verdict {
    match (given.ceiling().cmp(&right.ceiling()), given.lower.cmp(&right.lower)) {
        (Ordering::Greater, _) => Err(ConstructionFault::CapacityTooHigh),
        (Ordering::Less, _) => Err(ConstructionFault::CapacityTooLow),
        (_, Ordering::Greater) => Err(ConstructionFault::LowerBoundTooHigh),
        (_, Ordering::Less) => Err(ConstructionFault::LowerBoundTooLow),
        (Ordering::Equal, Ordering::Equal) => Ok(()),
    }
}

fn check_joined(end: CommonEnd, given: &[NodeId], right: &[NodeId]) -> Verdict {
    let [given, right] = [given, right].map(|nodes| nodes.iter().copied().collect::<BTreeSet<_>>());
    if let Some(&node) = given.difference(&right).next() {
        return Err(ConstructionFault::JoinedInVain(end, node));
    }
    match right.difference(&given).next() {
        Some(&node) => Err(ConstructionFault::LeftOut(end, node)),
        None => Ok(()),
    }
}
