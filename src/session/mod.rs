//! The whole state of the page, and the one function that changes it. It knows nothing of the browser: what only that
//! can do is handed back as an [`Effect`].

mod action;
mod editing;
mod exporting;
pub mod keys;
mod learning;
mod opening;
mod pictures;
mod player;
mod pointing;
mod running;
mod scheduling;
mod settings;
pub mod shelf;
#[cfg(all(test, not(target_arch = "wasm32")))]
mod tests;
mod transport;

use std::rc::Rc;

pub use action::{Action, Change, Effect, Export, Overlay, Setting, Source, Switch, Tab, Transport};
pub use pictures::Picture;
pub use player::SPEEDS;
pub use scheduling::Solved;

use crate::editor::gestures::Board;
use crate::editor::{Edit, Editor};
use crate::error::{Result, error};
use crate::formats::link;
use crate::formats::saved::{Progress, Saved};
use crate::generate::{Difficulty, Family};
use crate::lesson::comparison::Comparison;
use crate::lesson::growth::Growth;
use crate::lesson::practice::{Practice, Reply};
use crate::lesson::tour::{Challenge, Tour};
use crate::lesson::{Obstacle, StartCache, Timeline};
use crate::network::{Item, Network};
use crate::scene::{ArcKind, Diagram};
use crate::solver::{Algorithm, Options, Start};
use crate::words::sentence;
use player::Player;
use scheduling::Scheduling;
use shelf::{Nowhere, Recent, Shelf, Storage};

/// The ids of the elements that the keyboard is sent to.
pub const CANVAS_ID: &str = "drawing";
pub const IN_PLACE_ID: &str = "in-place";
pub const QUESTION_ID: &str = "question";

pub fn cell_id(row: usize, column: usize) -> String {
    format!("cell-{row}-{column}")
}

pub fn link_id(index: usize) -> String {
    format!("link-{index}")
}

/// The table of arcs shows this many rows at a time.
pub const PAGE_ROWS: usize = 50;

/// What the user is being told.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Messages {
    pub error: Option<String>,
    pub notices: Vec<String>,
    /// Stored work that could not be read, to be offered for download.
    pub unreadable: Vec<Recent>,
}

/// Text in the page's fields that is not part of anything yet.
#[derive(Clone, Debug, Default, PartialEq, Eq)]
pub struct Drafts {
    pub title: Option<String>,
    pub answer: String,
    pub seed: String,
    pub pasted: String,
}

/// What has been worked out, or why it cannot be.
type Worked<T> = std::result::Result<T, Obstacle>;

pub struct Session {
    // What the user has made and chosen.
    pub editor: Editor,
    pub options: Options,
    pub progress: Progress,
    pub scheduling: Scheduling,
    pub sides: [Algorithm; 2],
    pub family: Family,
    pub difficulty: Difficulty,
    pub drafts: Drafts,

    // What is worked out from that. `running.rs` keeps it up to date.
    start_cache: StartCache,
    pub run: Worked<Timeline>,
    pub practice: Option<Worked<Practice>>,
    pub comparison: Option<Worked<Comparison>>,
    pub growth: Option<Growth>,
    /// The picture on the main canvas, and those of the comparison.
    pub diagram: Diagram,
    side_diagrams: [Diagram; 2],
    /// What `run` was worked out from.
    basis: Saved,
    /// The editor's document that the shelf is keeping.
    document: u32,

    // Where the user is.
    pub tab: Tab,
    pub view: ArcKind,
    pub overlay: Option<Overlay>,
    switches: Vec<Switch>,
    pub board: Board,
    pub hover: Option<Item>,
    pub player: Player,
    pub tour: Option<Tour>,
    pub first_row: usize,
    /// The point of the example that is open, until it is changed.
    pub example_point: Option<&'static str>,
    pub is_comparison_cancelled: bool,
    pub messages: Messages,
    pub recents: Vec<Recent>,
    /// The recent network whose removal waits to be confirmed.
    pub doomed: Option<String>,
    /// What the share dialog offers: a link, an exercise link, and an iframe.
    pub links: Vec<String>,

    // The surroundings.
    pub is_embedded: bool,
    /// Whether the user points with a finger.
    pub is_touched: bool,
    /// The page's address, without a fragment.
    address: String,
    shelf: Shelf,
    /// What the shelf was last given.
    stored: Saved,
    has_storage_failed: bool,
    effects: Vec<Effect>,
}

impl Session {
    /// Opens the link in `url`, or else what the user last worked on, or else the first example.
    pub fn new(storage: Box<dyn Storage>, url: &str) -> Self {
        let (address, fragment) = url.split_once('#').unwrap_or((url, ""));
        let is_embedded = link::is_embed(fragment);
        let mut shelf = Shelf::new(if is_embedded { Box::new(Nowhere) } else { storage });
        let (saved, mut unreadable) = shelf.resume();
        let tables = shelf.resume_schedule().and_then(|tables| tables.map_err(|entry| unreadable.push(entry)).ok());
        let was_scheduling = shelf.was_scheduling();
        let mut session = Self {
            editor: Editor::new(Network::default()),
            options: Options::default(),
            progress: Progress::default(),
            scheduling: Scheduling::new(tables),
            sides: [Algorithm::Fifo, Algorithm::HighestLabel],
            family: Family::default(),
            difficulty: Difficulty::default(),
            drafts: Drafts { seed: "0".to_owned(), ..Drafts::default() },
            start_cache: StartCache::new(&Rc::default(), Options::default()),
            run: Err(Obstacle::Pending),
            practice: None,
            comparison: None,
            growth: None,
            diagram: Diagram::default(),
            side_diagrams: Default::default(),
            basis: Saved::default(),
            document: 0,
            tab: Tab::default(),
            view: ArcKind::default(),
            overlay: None,
            switches: if is_embedded { Vec::new() } else { vec![Switch::Heights] },
            board: Board::default(),
            hover: None,
            player: Player::default(),
            tour: None,
            first_row: 0,
            example_point: None,
            is_comparison_cancelled: false,
            messages: Messages::default(),
            recents: Vec::new(),
            doomed: None,
            links: Vec::new(),
            is_embedded,
            is_touched: false,
            address: address.to_owned(),
            shelf,
            stored: Saved::default(),
            has_storage_failed: false,
            effects: Vec::new(),
        };
        session.begin(saved);
        if was_scheduling {
            session.tab = Tab::Schedule;
        }
        session.update(Action::Open(Source::Link(fragment.to_owned())));
        session.messages.unreadable = unreadable;
        session
    }

    pub fn network(&self) -> &Rc<Network> {
        self.editor.network()
    }

    pub fn is_on(&self, switch: Switch) -> bool {
        self.switches.contains(&switch)
    }

    fn switch(&mut self, switch: Switch, is_on: bool) {
        self.switches.retain(|&other| other != switch);
        self.switches.extend(is_on.then_some(switch));
    }

    /// Whether the drawing can be changed where the user is.
    pub fn is_editable(&self) -> bool {
        self.tab == Tab::Network && !self.is_embedded && self.tour.is_none()
    }

    /// Whether the user has asked to start from their own flow, and has yet to type any of it.
    pub fn awaits_flows(&self) -> bool {
        let network = self.network();
        self.options.start == Some(Start::Given) && !network.has_given_flow() && network.faults().is_empty()
    }

    pub fn is_in_phase_one(&self) -> bool {
        self.tab == Tab::Network && self.is_on(Switch::PhaseOne)
    }

    pub fn practising(&self) -> Option<&Practice> {
        self.practice.as_ref().filter(|_| self.tab == Tab::Practice)?.as_ref().ok()
    }

    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    pub fn update(&mut self, action: Action) -> Change {
        match action {
            Action::Pointer(touch) => self.point(touch),
            Action::HeightsPointer { at, size, is_press } => self.point_at_heights(at, size, is_press),
            Action::Zoom(factor, anchor) => self.zoom(factor, anchor),
            Action::Resize(size) if size == self.board.viewport.size => Change::Nothing,
            action => {
                let outcome = self.act(action);
                self.conclude(outcome)
            }
        }
    }

    /// Reports an action's failure, and brings everything else in line with what it did.
    fn conclude(&mut self, outcome: Result<()>) -> Change {
        if let Err(error) = outcome {
            self.messages.error = Some(sentence(&error.to_string()));
        }
        self.catch_up();
        Change::Page
    }

    fn act(&mut self, action: Action) -> Result<()> {
        match action {
            Action::Pointer(_) | Action::HeightsPointer { .. } | Action::Zoom(..) => {}
            Action::Resize(size) => self.resize(size),
            Action::Fit => self.board.viewport.is_fitted = true,
            Action::Edit(edit) => {
                self.board.abort();
                return self.edit(edit);
            }
            Action::Retitle => return self.drafts.title.take().map_or(Ok(()), |title| self.edit(Edit::Retitle(title))),
            Action::EnterCell(row, column) => {
                self.edit(Edit::Commit)?;
                if self.editor.typing.is_none() {
                    let row = row.min(self.network().arcs.len());
                    self.first_row = row - row % PAGE_ROWS;
                    // A new arc begins with its tail.
                    let column = if row == self.network().arcs.len() { 0 } else { column };
                    self.effects.push(Effect::Focus(cell_id(row, column)));
                }
            }
            Action::ShowRowsFrom(row) => self.first_row = row,
            Action::Transport(transport) => self.transport(transport),
            Action::Set(setting, text) => return self.set(setting, text),
            Action::Toggle(switch) => self.toggle(switch),
            Action::Show(tab) => {
                self.player.stop();
                self.messages.error = None;
                self.effects.push(Effect::ScrollToTop);
                self.editor.apply(Edit::Select(Vec::new()))?;
                (self.tab, self.tour, self.editor.typing, self.editor.arc_tail) = (tab, None, None, None);
            }
            Action::Look(view) => self.view = view,
            Action::Raise(overlay) => self.raise(overlay),
            Action::Open(source) => return self.open(source),
            Action::Forget(key) if self.doomed.as_ref() != Some(&key) => self.doomed = Some(key),
            Action::Forget(key) => {
                self.shelf.forget(&key);
                self.recents = self.shelf.recents();
                if self.has_storage_failed {
                    // There may be room now.
                    self.stored = Saved::default();
                }
                self.messages.unreadable.retain(|entry| entry.key != key);
            }
            Action::Export(export) => return self.export(export),
            Action::GoOnToPhaseTwo => {
                let flows = self.diagram.step_view.arcs.iter().filter_map(|arc| arc.flow).collect();
                self.switch(Switch::PhaseOne, false);
                self.options.start = None;
                return self.editor.apply(Edit::SetFlows(flows));
            }
            Action::Reply(reply) => self.reply(reply),
            Action::Submit => match &mut self.tour {
                Some(_) => self.answer_lesson(Challenge::predicting(&self.drafts.answer)),
                None => self.reply(Reply::Number(self.drafts.answer.clone())),
            },
            Action::RestartPractice => (self.progress, self.practice) = (Progress::default(), None),
            Action::ContinueLesson => self.continue_lesson(self.tour.and_then(Tour::onward)),
            Action::LeaveLesson => self.tour = None,
            Action::SwapTables => {
                self.scheduling.swap();
                self.save_schedule();
            }
            Action::StartGrowth => self.growth = Some(Growth::new(self.family)),
            Action::CancelGrowth => self.growth.iter_mut().for_each(Growth::cancel),
            Action::CancelComparison => self.is_comparison_cancelled ^= true,
            Action::Fail(message) => return Err(error!(Io, "{message}")),
            Action::Dismiss => self.messages = Messages::default(),
        }
        Ok(())
    }

    fn toggle(&mut self, switch: Switch) {
        self.switch(switch, !self.is_on(switch));
        if switch == Switch::Presenting {
            self.effects.push(Effect::Fullscreen(self.is_on(switch)));
            self.switch(Switch::ArcTable, false);
        }
        self.board.viewport.is_fitted |= matches!(switch, Switch::Presenting | Switch::PhaseOne);
    }
}
