//! The state of the page. It knows nothing of the browser: what only that can do is handed back as an [`Effect`].
//!
//! Each part owns its state and its actions. [`Session`] passes an action to its part, and then brings the other parts
//! in line.

pub mod action;
mod dispatch;
pub mod effect;
pub mod environment;
mod frames;
mod refresh;

use std::rc::Rc;

use super::assignment::state::AssignmentState;
use super::drawing::shown::ShownStep;
use super::drawing::state::DrawingState;
use super::editor::document::Document;
use super::files::action::Open;
use super::files::import::state::Import;
use super::files::incoming::IncomingFile;
use super::player::state::{Player, Playhead};
use super::player::timeline::Timeline;
use super::shell::messages::state::Messages;
use super::shell::state::{Overlay, Shell, Tab};
use super::storage::coursework::Coursework;
use super::storage::link;
use super::storage::saved::{SavedTables, SavedWork};
use super::storage::store::WorkStore;
use super::tabs::compare::state::ComparisonState;
use super::tabs::course::state::CourseState;
use super::tabs::course::update::SITTING_NOTE;
use super::tabs::network::state::RunState;
use super::tabs::practice::state::PracticeState;
use super::tabs::schedule::state::ScheduleState;
use crate::course::files::Assignment;
use crate::network::Network;
use crate::page::storage::backend::Nowhere;
use crate::teaching::Obstacle;
use crate::teaching::examples::EXAMPLES;
use crate::teaching::lessons::LessonState;
use action::Action;
use effect::Effect;
pub use environment::Environment;
use refresh::ShownFrom;

/// `www/guard.js` leaves this note when the user asks, after a crash, to start without their work.
const SKIP_RESUME_NOTE: &str = "minflow/skip-resume";

pub struct Session {
    pub document: Document,
    pub run: RunState,
    pub practice: PracticeState,
    pub comparison: ComparisonState,
    pub schedule: ScheduleState,
    pub course: CourseState,
    pub open_assignment: Option<AssignmentState>,
    /// The file that was read last, while the user may still want to change how.
    pub import: Option<Import>,
    /// A large file that is being opened.
    pub incoming_file: Option<IncomingFile>,
    pub lesson: Option<LessonState>,
    pub player: Player,
    pub drawing: DrawingState,
    pub shell: Shell,
    pub messages: Messages,

    /// The steps on the two canvases of the Compare tab.
    pub shown_sides: [ShownStep; 2],
    pub shown_from: Option<ShownFrom>,
    pub environment: Environment,
    pub is_embedded: bool,
    pub effects: Vec<Effect>,
}

impl Session {
    /// Opens the link in the address, or else what the user last worked on, or else the first example.
    pub fn new(mut environment: Environment) -> Self {
        let fragment = environment.url.split_once('#').unwrap_or_default().1.to_owned();
        let is_embedded = link::is_embed(&fragment);
        if is_embedded {
            environment.storage = Rc::new(Nowhere);
        }
        let storage = &environment.storage;
        let (mut networks, mut tables) =
            (WorkStore::<SavedWork>::new(Rc::clone(storage)), WorkStore::<SavedTables>::new(Rc::clone(storage)));
        let resumes = storage.note(SKIP_RESUME_NOTE).is_none_or(|note| note.is_empty());
        storage.set_note(SKIP_RESUME_NOTE, "");
        let ((work, unreadable), (saved_tables, unreadable_tables)) =
            if resumes { (networks.resume(), tables.resume()) } else { Default::default() };
        let work =
            work.unwrap_or_else(|| SavedWork { network: Rc::new(EXAMPLES[0].network.clone()), ..SavedWork::default() });

        let mut courses = WorkStore::<Coursework>::new(Rc::clone(storage));
        let was_sitting = resumes && storage.note(SITTING_NOTE).is_some_and(|note| !note.is_empty());
        let last = if resumes { courses.resume().0 } else { None };
        let draft = last
            .clone()
            .filter(|last| last.student.is_none())
            .or_else(|| courses.turn_to(|stored| resumes && stored.student.is_none()));

        let mut session = Self {
            course: CourseState::new(courses, draft, storage.unique()),
            open_assignment: None,
            document: Document::new(networks, &work),
            run: RunState::new(),
            practice: PracticeState::new(),
            comparison: ComparisonState::new(),
            schedule: ScheduleState::new(tables, saved_tables.map(|saved| saved.tables)),
            import: None,
            incoming_file: None,
            lesson: None,
            player: Player::new(environment.is_still),
            drawing: DrawingState::new(is_embedded),
            shell: Shell::new(Rc::clone(storage), is_embedded),
            messages: Messages::new([unreadable, unreadable_tables].concat()),
            shown_sides: Default::default(),
            shown_from: None,
            environment,
            is_embedded,
            effects: Vec::new(),
        };
        if work.practising && session.shell.tab() == Tab::Network {
            session.shell.show(Tab::Practice);
        }
        session.restore(&work);
        let sat =
            match (session.environment.packaged.clone(), last.filter(|last| was_sitting && last.student.is_some())) {
                (Some(packaged), _) => {
                    Assignment::read(packaged.as_bytes()).and_then(|(assignment, _)| session.sit(assignment, None))
                }
                (None, last) => last.map_or(Ok(()), |last| session.sit(last.assignment, last.student)),
            };
        sat.unwrap_or_else(|error| session.messages.report(error));
        session.update(Open::Link(fragment).into());
        session
    }

    pub fn document(&self) -> &Document {
        &self.document
    }

    pub fn network(&self) -> &Rc<Network> {
        self.document.network()
    }

    pub fn run(&self) -> &RunState {
        &self.run
    }

    pub fn practice(&self) -> &PracticeState {
        &self.practice
    }

    pub fn comparison(&self) -> &ComparisonState {
        &self.comparison
    }

    pub fn schedule(&self) -> &ScheduleState {
        &self.schedule
    }

    pub fn course(&self) -> &CourseState {
        &self.course
    }

    pub fn open_assignment(&self) -> Option<&AssignmentState> {
        self.open_assignment.as_ref()
    }

    pub fn import(&self) -> Option<&Import> {
        self.import.as_ref()
    }

    pub fn lesson(&self) -> Option<LessonState> {
        self.lesson
    }

    pub fn player(&self) -> &Player {
        &self.player
    }

    pub fn drawing(&self) -> &DrawingState {
        &self.drawing
    }

    pub fn shown_sides(&self) -> &[ShownStep; 2] {
        &self.shown_sides
    }

    pub fn shell(&self) -> &Shell {
        &self.shell
    }

    pub fn messages(&self) -> &Messages {
        &self.messages
    }

    pub fn environment(&self) -> &Environment {
        &self.environment
    }

    pub fn is_embedded(&self) -> bool {
        self.is_embedded
    }

    /// Whether the drawing can be changed where the user is.
    pub fn is_editable(&self) -> bool {
        self.shell.tab() == Tab::Network && !self.is_embedded && self.lesson.is_none() && !self.shows_chains_alone()
    }

    /// Whether a reload would lose something, because storage is full or blocked.
    pub fn has_unsaved_work(&self) -> bool {
        self.document.work_store().has_unsaved_work()
            || self.schedule.work_store().has_unsaved_work()
            || self.course.work_store().has_unsaved_work()
    }

    /// Whether closing the tab would.
    pub fn would_lose_work(&self) -> bool {
        self.has_unsaved_work()
            || (self.shell.overlay() == Some(Overlay::Paste) && !self.shell.pasted().trim().is_empty())
    }

    /// Whether all that is in the way is that the user has yet to draw some arc.
    pub fn is_half_made(&self, obstacle: &Obstacle) -> bool {
        self.document.editor().is_being_drawn() && obstacle.is_dead_end(self.network())
    }

    pub fn is_in_phase_one(&self) -> bool {
        self.run.is_phase_one()
    }

    /// The timelines that the buttons at the bottom move: one, or the two being compared.
    pub fn timelines(&self) -> &[Timeline] {
        match self.shell.tab() {
            Tab::Network => self.run.timeline().as_ref().map(std::slice::from_ref).unwrap_or_default(),
            Tab::Compare => self.comparison.timelines(),
            Tab::Practice | Tab::Schedule | Tab::Course => &[],
        }
    }

    pub fn playhead(&self) -> Playhead {
        Playhead::of(self.timelines())
    }

    /// The present state, as it is stored.
    pub fn work(&self) -> SavedWork {
        SavedWork {
            network: Rc::clone(self.network()),
            options: self.run.options(),
            notation: self.drawing.notation(),
            practising: self.shell.tab() == Tab::Practice,
            progress: self.practice.progress().clone(),
            ..SavedWork::default()
        }
    }

    pub fn has_effects(&self) -> bool {
        !self.effects.is_empty()
    }

    pub fn take_effects(&mut self) -> Vec<Effect> {
        std::mem::take(&mut self.effects)
    }

    pub fn update(&mut self, action: Action) {
        if let Err(error) = self.dispatch(action) {
            self.messages.report(error);
        }
        self.refresh();
    }
}
