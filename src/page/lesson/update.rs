//! The lessons, which take over the network and the run.

use super::action::LessonAction;
use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::page::session::effect::{Effect, FocusTarget};
use crate::page::shell::state::{Panel, Tab};
use crate::page::tabs::network::state::RunAction;
use crate::picture::ArcKind;
use crate::teaching::lessons::{LessonAnswer, LessonState};

impl Session {
    pub fn go_on_touring(&mut self, action: LessonAction) {
        match (action, self.lesson) {
            (LessonAction::Predict(typed), _) => self.answer_tour(LessonAnswer::typed(&typed)),
            (LessonAction::Choose(option), _) => self.answer_tour(LessonAnswer::Chose(option)),
            (LessonAction::Continue, Some(lesson)) => match lesson.onward() {
                Some(next) => self.go_to_stop(next),
                None => self.show_tab(Tab::Practice),
            },
            (LessonAction::Back, Some(lesson)) => {
                lesson.back().into_iter().for_each(|earlier| self.go_to_stop(earlier))
            }
            _ => self.lesson = None,
        }
    }

    pub fn go_to_stop(&mut self, lesson: LessonState) {
        if **self.network() != lesson.network() || self.lesson.is_none() {
            self.open_network(lesson.network(), lesson.options(), Tab::Network);
            self.drawing.apply(crate::page::drawing::state::DrawingAction::ShowArcs(ArcKind::Flow), None);
            self.shell.unfold(Panel::Heights, true);
            self.shell.unfold(Panel::ArcTable, false);
        }
        self.run.apply(RunAction::Algorithm(lesson.options().algorithm));
        self.lesson = Some(lesson);
        if !lesson.is_answered() {
            self.document.let_go();
        }
        self.refresh();
        self.play(PlayerAction::GoTo(lesson.step()));
        self.effects.push(Effect::Focus(FocusTarget::Question));
    }

    /// Tells the lesson, if one is under way, what the learner has done.
    pub fn answer_tour(&mut self, answer: LessonAnswer) {
        let Some(lesson) = self.lesson.as_mut().filter(|lesson| !lesson.is_answered()) else { return };
        lesson.answer(answer);
        if let Some(lesson) = self.lesson.filter(|lesson| lesson.is_answered()) {
            self.go_to_stop(lesson);
        }
    }
}
