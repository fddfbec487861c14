//! A learner's answers, in practice and in the first lesson.

use super::{Effect, QUESTION_ID, Session, Tab};
use crate::lesson::practice::{Question, Reply};
use crate::lesson::tour::{Challenge, Tour};

impl Session {
    pub(super) fn reply(&mut self, reply: Reply) {
        let Some(Ok(practice)) = &mut self.practice else { return };
        let (position, question) = (practice.snapshot.position, std::mem::discriminant(&practice.question));
        practice.reply(reply);
        self.progress = practice.progress();
        if practice.snapshot.position > position && !matches!(practice.question, Question::Cut(_)) {
            self.player.animate();
        }
        if std::mem::discriminant(&practice.question) != question || practice.snapshot.position != position {
            self.drafts.answer.clear();
            self.effects.push(Effect::Focus(QUESTION_ID.to_owned()));
        }
    }

    /// Tells the lesson, if one is under way, what the learner has done.
    pub(super) fn answer_lesson(&mut self, done: Challenge) {
        let Some(tour) = self.tour.as_mut().filter(|tour| !tour.is_answered()) else { return };
        tour.answer(done);
        if tour.is_answered() {
            let step = tour.step();
            self.seek(step);
            self.effects.push(Effect::Focus(QUESTION_ID.to_owned()));
        }
    }

    pub(super) fn continue_lesson(&mut self, tour: Option<Tour>) {
        self.tour = tour;
        self.drafts.answer.clear();
        self.editor.selection.clear();
        match tour {
            Some(tour) => {
                self.seek(tour.step());
                self.effects.push(Effect::Focus(QUESTION_ID.to_owned()));
            }
            None => self.tab = Tab::Practice,
        }
    }
}
