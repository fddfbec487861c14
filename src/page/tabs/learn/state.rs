//! The learner's progress along the path, and what they were doing before a lesson was opened.

use std::collections::BTreeMap;
use std::rc::Rc;

use crate::network::Network;
use crate::page::shell::state::Tab;
use crate::page::storage::backend::Storage;
use crate::page::storage::lesson_progress::LessonProgress;
use crate::page::storage::saved::SavedWork;
use crate::teaching::interactive::lessons::{LessonId, LessonState};

/// The note that holds the name of the open lesson, so that a reload can come back to it.
const OPEN_LESSON_NOTE: &str = "minflow/open-lesson";

/// What a lesson has taken the place of, and gives back when it is left.
pub struct Interrupted {
    pub work: SavedWork,
    pub tab: Tab,
}

pub struct LearnState {
    storage: Rc<dyn Storage>,
    progress: BTreeMap<LessonId, LessonProgress>,
    pub interrupted: Option<Interrupted>,
    /// The open lesson's network with the bound as the learner has dragged it.
    pub tried_network: Option<Rc<Network>>,
}

impl LearnState {
    pub fn new(storage: Rc<dyn Storage>) -> Self {
        let mut state = Self { storage, progress: BTreeMap::new(), interrupted: None, tried_network: None };
        state.catch_up_with_storage();
        state
    }

    pub fn progress(&self, id: LessonId) -> LessonProgress {
        self.progress.get(&id).copied().unwrap_or_default()
    }

    /// A lesson opens where it was left. One that has been finished opens at its beginning.
    pub fn opening_of(&self, id: LessonId) -> LessonState {
        let progress = self.progress(id);
        LessonState::at(id, if progress.is_finished { 0 } else { progress.place })
    }

    /// The lesson to take next: the first that is half done, or else the first that is not finished.
    pub fn suggestion(&self) -> Option<LessonId> {
        let unfinished = || LessonId::along_the_path().filter(|&id| !self.progress(id).is_finished);
        unfinished().find(|&id| self.progress(id).place > 0).or_else(|| unfinished().next())
    }

    /// The lesson that this browser tab had open before a reload, at its place.
    pub fn lesson_before_reload(&self) -> Option<LessonState> {
        let id = self.storage.note(OPEN_LESSON_NOTE)?.parse().ok()?;
        Some(LessonState::at(id, self.progress(id).place))
    }

    /// Notes where the learner is. If storage refuses that, it is still known until the page is closed.
    pub fn record(&mut self, lesson: LessonState) {
        let is_finished_in_storage =
            LessonProgress::load(&*self.storage, lesson.id).is_some_and(|stored| stored.is_finished);
        let is_finished = lesson.is_finished() || self.progress(lesson.id).is_finished || is_finished_in_storage;
        let progress = LessonProgress { place: lesson.place, is_finished };
        progress.store(&*self.storage, lesson.id);
        self.progress.insert(lesson.id, progress);
        self.storage.set_note(OPEN_LESSON_NOTE, lesson.id.name());
    }

    pub fn has_interrupted_practice(&self) -> bool {
        self.interrupted.as_ref().is_some_and(|interrupted| interrupted.tab == Tab::Practice)
    }

    pub fn note_that_no_lesson_is_open(&self) {
        self.storage.set_note(OPEN_LESSON_NOTE, "");
    }

    pub fn catch_up_with_storage(&mut self) {
        for id in LessonId::along_the_path() {
            if let Some(stored) = LessonProgress::load(&*self.storage, id) {
                self.progress.insert(id, stored);
            }
        }
    }
}
