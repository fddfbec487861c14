//! The network that is open, and its entry in the store of saved work.

use std::rc::Rc;

use super::edit::Edit;
use super::state::Editor;
use crate::error::Result;
use crate::formats::limits::Limits;
use crate::network::Network;
use crate::page::storage::saved::SavedWork;
use crate::page::storage::storable::Storable;
use crate::page::storage::store::WorkStore;
use crate::page::tabs::practice::exercise::Exercise;
use crate::picture::layout;
use crate::solver::Goal;
use crate::teaching::interactive::examples::{EXAMPLES, SHOWCASE};
use crate::teaching::interactive::lessons;
use crate::teaching::practice::Progress;

/// The editor, together with the store that keeps its work across a reload.
pub struct Document {
    editor: Editor,
    work_store: WorkStore<SavedWork>,
    /// The work as it was last stored, or as it was at the start. It need not be stored again until it differs.
    stored: Option<SavedWork>,
    /// The number of the editor's document that the store's open entry belongs to.
    document_of_entry: u32,
}

impl Document {
    /// Starts on `work`, which is stored only once it is changed.
    pub fn new(work_store: WorkStore<SavedWork>, work: &SavedWork) -> Self {
        let editor = Editor::new(Network::clone(&work.network));
        let stored = SavedWork { network: Rc::clone(editor.network()), time: 0, ..work.clone() };
        Self { document_of_entry: editor.document_number(), editor, work_store, stored: Some(stored) }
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

    /// Says which goal the edits that follow are made for.
    pub fn aim_at(&mut self, goal: Goal) {
        self.editor.goal = goal;
    }

    pub fn apply(&mut self, edit: Edit) -> Result<()> {
        self.editor.apply(edit)
    }

    /// Drops the selection and any edit that is under way.
    pub fn end_interaction(&mut self) {
        self.editor.end_interaction();
    }

    pub fn keep_selection_within(&mut self, shown: &Network) {
        self.editor.keep_selection_within(shown);
    }

    /// Opens `work`, and gives it back with any practice that was done on it before.
    pub fn open(&mut self, mut work: SavedWork) -> SavedWork {
        let is_laid_out = layout::place_missing(Rc::make_mut(&mut work.network));
        let has_same_network = |stored: &SavedWork| stored.network == work.network;
        let has_practice_to_resume = |stored: &SavedWork| {
            // Work that brings its own practice must not have it replaced by other practice.
            let is_compatible = work.progress.is_empty() || work.progress == stored.progress;
            has_same_network(stored) && is_compatible && Exercise::of(&work).is_practised_in(stored)
        };
        if let Some(stored) = self.work_store.switch_to_matching(has_practice_to_resume) {
            work.progress = stored.progress;
        } else {
            // An entry of the same network is used again, so that the list of recent work does not have it twice.
            self.work_store.switch_to_matching(|stored| has_same_network(stored) && stored.progress.is_empty());
        }
        self.open_in_editor(&work, is_laid_out);
        work
    }

    pub fn open_recent(&mut self, key: &str) -> Result<SavedWork> {
        let work = self.work_store.switch_to(key)?;
        self.open_in_editor(&work, false);
        Ok(work)
    }

    fn open_in_editor(&mut self, work: &SavedWork, is_laid_out: bool) {
        self.editor.open(Network::clone(&work.network), is_laid_out);
        self.follow_editor();
    }

    /// Goes back to the network that was open before this one, and leaves nothing to redo.
    pub fn take_back_opening(&mut self) {
        self.editor.take_back();
    }

    /// Opens the entry in which `work` is stored, if it is. The editor must already have its network.
    pub fn return_to_entry_of(&mut self, work: &SavedWork) {
        self.work_store.switch_to_matching(|stored| stored.is_same_work(work));
        self.follow_editor();
    }

    /// Notes that the open entry belongs to the editor's present document, which has yet to be stored.
    fn follow_editor(&mut self) {
        self.document_of_entry = self.editor.document_number();
        self.stored = None;
    }

    /// Whether undo or redo has reached another document, which has an entry of its own.
    pub fn has_switched_document(&self) -> bool {
        self.document_of_entry != self.editor.document_number()
    }

    /// Opens the entry of the document that undo or redo has reached, and gives its work if it is still stored.
    pub fn follow_switch(&mut self) -> Option<SavedWork> {
        self.follow_editor();
        self.work_store.switch_to_matching(|stored| stored.network == *self.editor.network())
    }

    /// Call this when a change has turned the network into another `exercise`. The practice done until then stays in
    /// the store as an entry of its own. The result is the practice that was done on the new exercise before.
    pub fn switch_exercise(&mut self, exercise: &Exercise) -> Progress {
        let was_practised = self.stored.take().is_some_and(|stored| !stored.progress.is_empty());
        if was_practised {
            self.work_store.leave();
        }
        let Some((key, earlier)) = self.work_store.find(|stored| exercise.is_practised_in(stored)) else {
            return Progress::default();
        };
        if earlier.network == *self.network() {
            self.work_store.discard_open_entry();
            // This fails if another browser tab has just removed the entry. The work then gets a new one.
            _ = self.work_store.switch_to(&key);
        }
        earlier.progress
    }

    /// Stores the present state, `work`, unless it is unchanged or a node is being dragged.
    pub fn store(&mut self, work: SavedWork) {
        if self.editor.is_dragging() || self.stored.as_ref().is_some_and(|stored| is_unchanged(stored, &work)) {
            return;
        }
        self.work_store.save(work.clone());
        self.stored = Some(work);
    }

    /// Leaves the open entry in the store as it is. Later changes get an entry of their own.
    pub fn keep_as_it_is(&mut self) {
        self.work_store.leave();
    }

    /// Removes the open network from the store. Undo can still bring it back.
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

/// Whether two pieces of work are equal. This is asked on every frame, so a large network is not compared arc by arc
/// while both have the same copy of it.
fn is_unchanged(stored: &SavedWork, work: &SavedWork) -> bool {
    let without_network = |work: &SavedWork| SavedWork { network: Rc::default(), ..work.clone() };
    if without_network(stored) != without_network(work) {
        return false;
    }
    Rc::ptr_eq(&stored.network, &work.network) || stored.network == work.network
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

    /// A network that comes with the page is kept only if the user has practised on it, or made moves in its run.
    fn is_worth_keeping(&self) -> bool {
        if !self.progress.is_empty() || !self.own_moves.is_empty() {
            return true;
        }
        let is_example = EXAMPLES.iter().any(|example| example.network == *self.network) || *self.network == *SHOWCASE;
        let is_built_in = is_example || lessons::shows(&self.network) || *self.network == Editor::blank();
        !is_built_in
    }

    fn is_same_work(&self, other: &Self) -> bool {
        let is_same_practice = self.progress.is_empty() || Exercise::of(self).is_practised_in(other);
        self.network == other.network && self.progress == other.progress && is_same_practice
    }
}
