//! The lessons, which take over the network and the run.

use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::page::session::action::{Effect, FocusTarget, TourAction};
use crate::page::shell::state::{Panel, Tab};
use crate::page::tabs::network::state::RunAction;
use crate::picture::ArcKind;
use crate::teaching::lessons::{LessonAnswer, Tour};

impl Session {
    pub fn go_on_touring(&mut self, action: TourAction) {
        match (action, self.tour) {
            (TourAction::Predict(typed), _) => self.answer_tour(LessonAnswer::typed(&typed)),
            (TourAction::Choose(option), _) => self.answer_tour(LessonAnswer::Chose(option)),
            (TourAction::Continue, Some(tour)) => match tour.onward() {
                Some(next) => self.go_to_stop(next),
                None => self.show_tab(Tab::Practice),
            },
            (TourAction::Back, Some(tour)) => tour.back().into_iter().for_each(|earlier| self.go_to_stop(earlier)),
            _ => self.tour = None,
        }
    }

    pub fn go_to_stop(&mut self, tour: Tour) {
        if **self.network() != tour.network() || self.tour.is_none() {
            self.open_network(tour.network(), tour.options(), Tab::Network);
            self.drawing.apply(crate::page::drawing::state::DrawingAction::ShowArcs(ArcKind::Flow), None);
            self.shell.unfold(Panel::Heights, true);
            self.shell.unfold(Panel::ArcTable, false);
        }
        self.run.apply(RunAction::Algorithm(tour.options().algorithm));
        self.tour = Some(tour);
        if !tour.is_answered() {
            self.document.let_go();
        }
        self.refresh();
        self.play(PlayerAction::GoTo(tour.step()));
        self.effects.push(Effect::Focus(FocusTarget::Question));
    }

    /// Tells the lesson, if one is under way, what the learner has done.
    pub fn answer_tour(&mut self, answer: LessonAnswer) {
        let Some(tour) = self.tour.as_mut().filter(|tour| !tour.is_answered()) else { return };
        tour.answer(answer);
        if let Some(tour) = self.tour.filter(|tour| tour.is_answered()) {
            self.go_to_stop(tour);
        }
    }
}
