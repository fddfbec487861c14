//! The session as a user drives it.

mod answer;
mod browser;
mod course_server;
mod course_system;
mod course_system_at_random;
mod course_tab;
mod coursework;
mod editing;
mod exported_flows;
mod frozen;
mod keeping;
mod learning;
mod never_lost;
mod openings;
mod own_moves;
mod practising;
mod presenting;
mod random_use;
mod reading;
mod running;
mod screen;
mod stated;
mod stating;
mod views;
mod what_if;

use kurbo::{Point, Vec2};
use strum::VariantArray;

pub use browser::BrowserTab;

use super::drawing::gestures::{PointerInput, PointerPhase, Tool};
use super::drawing::state::DrawingAction;
use super::editor::typing::TypedField;
use super::editor::{Edit, Terminal};
use super::files::action::Open;
use super::player::state::PlayerAction;
use super::session::action::Action;
use super::session::{Environment, Session};
use super::shell::dialogs::share_link::ShareLink;
use super::shell::keys::{Focus, KeyPress};
use super::shell::props::Screen;
use super::shell::state::Tab;
use super::storage::backend::Storage;
use super::storage::recents::{self, Removal};
use super::storage::storable::Storable;
use super::storage::store::StoredEntry;
use super::tabs::schedule::action::{ScheduleAction, TableField};
use crate::formats::limits::Limits;
use crate::network::{Amount, ArcId, Item, NodeId};
use crate::solver::{Algorithm, Goal, Heuristics, Options, Start};
use crate::teaching::generate::Difficulty;
use crate::teaching::generate::families::Family;
use crate::teaching::practice::{Practice, Reply};
use crate::testing::case;

/// The id of the mouse. Every other pointer is a finger.
const MOUSE: i32 = 0;

/// What a user does, in steps that can be chained.
impl Session {
    pub fn act(&mut self, action: impl Into<Action>) -> &mut Self {
        self.update(action.into());
        self
    }

    fn run_all(&mut self, actions: impl IntoIterator<Item = impl Into<Action>>) -> &mut Self {
        for action in actions {
            self.act(action);
        }
        self
    }

    /// Lets frames pass until the page has nothing left to do.
    pub fn wait(&mut self) -> &mut Self {
        while self.is_busy() {
            self.tick(300.0, &mut || true);
        }
        self
    }

    fn touch(&mut self, phase: PointerPhase, id: i32, at: Point) {
        let at = self.drawing.interaction().viewport.to_screen(self.drawing.diagram().geometry.scaling.to_picture(at));
        self.act(DrawingAction::Point(PointerInput {
            phase,
            id,
            at,
            is_finger: id != MOUSE,
            extends: false,
            time: 0.0,
        }));
    }

    fn drag(&mut self, from: Point, to: Point) -> &mut Self {
        self.touch(PointerPhase::Down, MOUSE, from);
        self.touch(PointerPhase::Move, MOUSE, from.lerp(to, 0.5));
        self.touch(PointerPhase::Move, MOUSE, to);
        self.touch(PointerPhase::Up, MOUSE, to);
        self
    }

    fn double_click(&mut self, at: Point) -> &mut Self {
        for phase in [PointerPhase::Down, PointerPhase::Up, PointerPhase::Down, PointerPhase::Up] {
            self.touch(phase, MOUSE, at);
        }
        self
    }

    /// Types into the field that is open on the drawing, and presses Enter.
    fn enter(&mut self, text: &str) -> &mut Self {
        let field = TypedField::InPlace(self.document.editor().typed_item().unwrap());
        self.run_all([Edit::Type(field, 0, text.into()), Edit::Commit])
    }

    /// Types `cells` into a row of the table of arcs, and presses Enter after the last.
    fn type_row(&mut self, row: usize, cells: &[&str]) -> &mut Self {
        for (column, &cell) in cells.iter().enumerate() {
            self.act(Edit::Type(TypedField::Row(row), column, cell.into()));
        }
        self.act(Edit::Commit)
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

    /// Runs to the end, and gives the flow's value.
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

/// From a node's centre to its rim, where an arc is dragged out.
const RIM: Vec2 = Vec2::new(25.0, 0.0);

/// s, a and t in a row, joined with the mouse.
fn drawn() -> Session {
    let mut session = BrowserTab::default().load("");
    let (s, a, t) = (Point::new(0.0, 0.0), Point::new(280.0, 90.0), Point::new(560.0, 0.0));
    session.act(Open::Blank).double_click(a).drag(s + RIM, a).enter("2..7").drag(a + RIM, t).enter("3 9");
    session
}
