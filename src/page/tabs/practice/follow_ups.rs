//! The questions that are offered once a minimum or a maximum is finished, and the paths that have been given.

use strum::VariantArray;
use yew::Properties;

use crate::course::marking::shares::{share_of_constructions, share_of_questions};
use crate::page::session::Session;
use crate::picture::Ink;
use crate::teaching::Prose;
use crate::teaching::judge::follow_ups::FollowUp;
use crate::teaching::practice::{FollowUpStep, Practice, ink_of_path};
use crate::teaching::wording::route;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct FollowUpsProps {
    pub questions: Vec<OfferedQuestion>,
    /// How many of an exercise's marks they carry, in an assignment.
    pub marks: Option<f64>,
    /// The learner's paths, while their question is on show.
    pub paths: Vec<GivenPath>,
    /// Whether they are about a network that constructions have made, and not about the problem as stated.
    pub is_on_plain_network: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct OfferedQuestion {
    pub question: FollowUp,
    pub is_shown: bool,
    pub is_answered: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub struct GivenPath {
    pub amount: String,
    pub stops: Prose,
    pub ink: Ink,
}

impl FollowUpsProps {
    /// An assignment offers only the questions that its lecturer has set.
    pub fn of(session: &Session, practice: &Practice) -> Option<Self> {
        let follow_ups = practice.follow_ups().filter(|_| !practice.can_fold_back())?;
        let judge = &follow_ups.judge;
        let exercise = session.open_assignment().and_then(|assignment| Some(assignment.current()?.0));
        let set_questions = exercise.map_or(FollowUp::VARIANTS, |exercise| &exercise.questions);
        let shown = follow_ups.step.as_ref().map(FollowUpStep::question);
        let mut questions = Vec::new();
        for &question in set_questions.iter().filter(|&&question| judge.can_ask(question)) {
            let is_shown = shown == Some(question);
            questions.push(OfferedQuestion { question, is_shown, is_answered: !judge.is_open(question) });
        }
        if questions.is_empty() {
            return None;
        }
        let mut paths = Vec::new();
        if shown == Some(FollowUp::Paths) {
            for (place, (stops, amount)) in follow_ups.paths().into_iter().enumerate() {
                let stops = route(&judge.network, stops).into();
                paths.push(GivenPath { amount: amount.typeset(), stops, ink: ink_of_path(place) });
            }
        }
        let marks = exercise
            .map(|exercise| (100.0 * (1.0 - share_of_constructions(exercise)) * share_of_questions(exercise)).round());
        Some(Self { questions, marks, paths, is_on_plain_network: practice.posed().is_some() })
    }

    pub fn first_unanswered(&self) -> Option<FollowUp> {
        self.questions.iter().find(|offered| !offered.is_answered).map(|offered| offered.question)
    }
}
