//! The network that is open, and its entry on the shelf.

use std::rc::Rc;

use super::{Edit, Editor};
use crate::error::Result;
use crate::formats::Limits;
use crate::network::Network;
use crate::page::storage::saved::SavedWork;
use crate::page::storage::store::{Storable, WorkStore};
use crate::page::tabs::practice::state::Exercise;
use crate::picture::layout;
use crate::teaching::examples::EXAMPLES;
use crate::teaching::lessons;
use crate::teaching::practice::Progress;

pub struct Document {
    editor: Editor,
    work_store: WorkStore<SavedWork>,
    /// What the shelf was last given, or need not be given.
    stored: Option<SavedWork>,
    /// The editor's document that the open entry belongs to.
    followed: u32,
}

impl Document {
    /// Starts on `work`, which is stored only once it is changed.
    pub fn new(work_store: WorkStore<SavedWork>, work: &SavedWork) -> Self {
        let editor = Editor::new(Network::clone(&work.network));
        let stored = SavedWork { network: Rc::clone(editor.network()), time: 0, ..work.clone() };
        Self { followed: editor.document(), editor, work_store, stored: Some(stored) }
    }

    pub fn editor(&self) -> &Editor {
        &self.editor
    }

    pub fn network(&self) -> &Rc<Network> {
        self.editor.network()
    }

    pub fn work_store(&self) -> &WorkStore<SavedWork> {
        &self.work_store
    }

    pub fn apply(&mut self, edit: Edit) -> Result<()> {
        self.editor.apply(edit)
    }

    /// Drops the selection and whatever else is in hand.
    pub fn let_go(&mut self) {
        self.editor.let_go();
    }

    pub fn keep_selection_within(&mut self, shown: &Network) {
        self.editor.keep_selection_within(shown);
    }

    /// Turns to `work`, and gives it back with any practice that was done on it before.
    pub fn open(&mut self, mut work: SavedWork) -> SavedWork {
        let is_laid_out = layout::place_missing(Rc::make_mut(&mut work.network));
        let is_twin = |stored: &SavedWork| stored.network == work.network;
        let is_resumed = |stored: &SavedWork| {
            let is_asked_for = work.progress.is_empty() || work.progress == stored.progress;
            is_twin(stored) && is_asked_for && Exercise::of(&work).is_practised_in(stored)
        };
        match self.work_store.turn_to(is_resumed) {
            Some(stored) => work.progress = stored.progress,
            None => _ = self.work_store.turn_to(|stored| is_twin(stored) && stored.progress.is_empty()),
        }
        self.open_in_editor(&work, is_laid_out);
        work
    }

    pub fn open_recent(&mut self, key: &str) -> Result<SavedWork> {
        let work = self.work_store.take(key)?;
        self.open_in_editor(&work, false);
        Ok(work)
    }

    fn open_in_editor(&mut self, work: &SavedWork, is_laid_out: bool) {
        self.editor.open(Network::clone(&work.network), is_laid_out);
        (self.followed, self.stored) = (self.editor.document(), None);
    }

    /// Whether undo or redo has crossed to another document, which has an entry of its own.
    pub fn has_crossed(&self) -> bool {
        self.followed != self.editor.document()
    }

    /// Turns to the entry of the document that has been crossed to, and gives its content if it is still there.
    pub fn follow_crossing(&mut self) -> Option<SavedWork> {
        (self.followed, self.stored) = (self.editor.document(), None);
        self.work_store.turn_to(|stored| stored.network == *self.editor.network())
    }

    /// To be called when a change has made another `exercise` of the network. The practice done until then stays on
    /// the shelf, as an entry of its own. Gives whatever was done on this exercise before.
    pub fn switch_exercise(&mut self, exercise: &Exercise) -> Progress {
        if self.stored.take().is_some_and(|stored| !stored.progress.is_empty()) {
            self.work_store.leave();
        }
        let Some((key, earlier)) = self.work_store.find(|stored| exercise.is_practised_in(stored)) else {
            return Progress::default();
        };
        if earlier.network == *self.network() {
            self.work_store.discard_open_entry();
            // Should another tab have just taken it away, the work is stored anew.
            _ = self.work_store.take(&key);
        }
        earlier.progress
    }

    /// Stores the present state, `work`, unless it is as it was or a node is in mid-air.
    pub fn store(&mut self, work: SavedWork) {
        // It is asked on every frame, so the same network is known by its address.
        let apart = |work: &SavedWork| SavedWork { network: Rc::default(), ..work.clone() };
        let is_stored = |stored: &SavedWork| {
            apart(stored) == apart(&work)
                && (Rc::ptr_eq(&stored.network, &work.network) || stored.network == work.network)
        };
        if !self.editor.is_dragging() && !self.stored.as_ref().is_some_and(is_stored) {
            self.work_store.save(work.clone());
            self.stored = Some(work);
        }
    }

    /// Leaves the open entry on the shelf. What follows gets one of its own.
    pub fn keep_as_it_is(&mut self) {
        self.work_store.leave();
    }

    /// Takes the open network off the shelf. Undo can still bring it back.
    pub fn discard(&mut self) {
        self.work_store.discard_open_entry();
    }

    pub fn forget(&mut self, key: &str) {
        self.work_store.forget(key);
    }

    pub fn catch_up_with_storage(&mut self) {
        self.work_store.catch_up();
    }
}

impl Storable for SavedWork {
    const PREFIX: &str = "minflow/network/";

    fn read(text: &str) -> Result<Self> {
        Self::read(text, Limits::PAGE)
    }

    fn write(&self) -> String {
        self.write()
    }

    fn time(&self) -> u64 {
        self.time
    }

    fn stored_at(self, time: u64) -> Self {
        Self { time, ..self }
    }

    fn is_worth_keeping(&self) -> bool {
        let is_example = EXAMPLES.iter().any(|example| example.network == *self.network);
        !self.progress.is_empty() || !(is_example || lessons::shows(&self.network) || *self.network == Editor::blank())
    }

    fn is_same_work(&self, other: &Self) -> bool {
        let is_same_practice = self.progress.is_empty() || Exercise::of(self).is_practised_in(other);
        self.network == other.network && self.progress == other.progress && is_same_practice
    }
}
