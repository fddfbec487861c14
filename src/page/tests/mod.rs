//! The session as a user drives it.

mod browser;
mod coursework;
mod editing;
mod frozen;
mod keeping;
mod never_lost;
mod reading;
mod running;
mod screen;

use kurbo::{Point, Vec2};
use strum::VariantArray;

pub use browser::BrowserTab;

use super::drawing::gestures::{PointerPhase, Tool, Touch};
use super::drawing::state::DrawingAction;
use super::editor::typing::TypedField;
use super::editor::{Edit, Terminal};
use super::files::action::Open;
use super::player::state::PlayerAction;
use super::session::action::Action;
use super::session::{Environment, Session};
use super::shell::dialogs::props::ShareLink;
use super::shell::keys::{Focus, KeyPress};
use super::shell::props::Screen;
use super::shell::state::Tab;
use super::storage::backend::Storage;
use super::storage::recents::{self, Removal};
use super::storage::store::{Storable, StoredEntry};
use super::tabs::schedule::state::{ScheduleAction, TableField};
use crate::formats::Limits;
use crate::network::{Amount, ArcId, Item, NodeId};
use crate::picture::ArcKind;
use crate::solver::{Algorithm, Goal, Heuristics, Options, Start};
use crate::teaching::generate::{Difficulty, Family};
use crate::teaching::practice::{Practice, Reply};
use crate::testing::case;

/// A user's hands.
impl Session {
    pub fn act(&mut self, action: impl Into<Action>) -> &mut Self {
        self.update(action.into());
        self
    }

    fn run_all(&mut self, actions: impl IntoIterator<Item = impl Into<Action>>) -> &mut Self {
        actions.into_iter().fold(self, Self::act)
    }

    /// Until the page has nothing left to do.
    pub fn wait(&mut self) -> &mut Self {
        while self.is_busy() {
            self.tick(300.0, &mut || true);
        }
        self
    }

    fn touch(&mut self, phase: PointerPhase, id: i32, at: Point, time: f64) {
        let at = self.drawing.board().viewport.to_screen(self.drawing.diagram().geometry.spread.to_picture(at));
        self.act(DrawingAction::Point(Touch { phase, id, at, is_finger: id > 0, extends: false, time }));
    }

    fn drag(&mut self, from: Point, to: Point) -> &mut Self {
        [
            (PointerPhase::Down, from),
            (PointerPhase::Move, from.lerp(to, 0.5)),
            (PointerPhase::Move, to),
            (PointerPhase::Up, to),
        ]
        .into_iter()
        .for_each(|(phase, at)| self.touch(phase, 0, at, 0.0));
        self
    }

    fn double_click(&mut self, at: Point) -> &mut Self {
        [PointerPhase::Down, PointerPhase::Up, PointerPhase::Down, PointerPhase::Up]
            .into_iter()
            .for_each(|phase| self.touch(phase, 0, at, 0.0));
        self
    }

    fn enter(&mut self, text: &str) -> &mut Self {
        let field = TypedField::InPlace(self.document.editor().typed_item().unwrap());
        self.run_all([Edit::Type(field, 0, text.into()), Edit::Commit])
    }

    fn retitle(&mut self, title: &str) -> &mut Self {
        self.run_all([Edit::Type(TypedField::Title, 0, title.into()), Edit::Commit])
    }

    pub fn type_tasks(&mut self, text: &str) -> &mut Self {
        self.act(Tab::Schedule).act(ScheduleAction::Type(TableField::Tasks, text.into()))
    }

    pub fn open_text(&mut self, text: &str) -> &mut Self {
        self.act(Open::File { name: "f".into(), bytes: text.into(), field: None })
    }

    fn finish(&mut self) -> Option<Amount> {
        self.act(PlayerAction::End).drawing.diagram().step_view.value
    }

    fn practising(&self) -> Option<&Practice> {
        self.practice.practice()?.as_ref().ok()
    }

    /// The notices on the screen.
    fn warnings(&self) -> Vec<String> {
        Screen::of(self).messages.notices.iter().map(ToString::to_string).collect()
    }
}

const RIM: Vec2 = Vec2::new(25.0, 0.0);

/// s, a and t in a row, joined with the mouse.
fn drawn() -> Session {
    let mut session = BrowserTab::default().load("");
    let (s, a, t) = (Point::new(0.0, 0.0), Point::new(280.0, 90.0), Point::new(560.0, 0.0));
    session.act(Open::Blank).double_click(a).drag(s + RIM, a).enter("2..7").drag(a + RIM, t).enter("3 9");
    session
}
