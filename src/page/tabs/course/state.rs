//! The lecturer's side of a course: the assignment being set, and the hand-ins being marked.

use std::rc::Rc;

use super::hand_ins::HandInQueue;
use crate::course;
use crate::course::files::assignment::{MOST_EXERCISES, NETWORK_LIMITS};
use crate::course::files::{Assignment, ExerciseSpec};
use crate::course::marking::Marks;
use crate::error::{Error, Result, refuse};
use crate::network::Network;
use crate::page::storage::coursework::Coursework;
use crate::page::storage::storable::Storable;
use crate::page::storage::store::WorkStore;
use crate::solver::{Algorithm, Goal, Options};
use crate::teaching::generate::Difficulty;

/// The seed of a new assignment is below this, so that it is short in the file.
const SEED_LIMIT: u64 = 1_000_000;

#[derive(Clone, Debug, PartialEq)]
pub enum CourseAction {
    /// Begins another assignment, with a seed of its own.
    New,
    TypeTitle(String),
    TypeIds(String),
    /// Adds an exercise in which each student gets a generated network.
    AddGenerated,
    /// Adds the network that is open in the other tabs.
    AddOwn,
    /// Changes the exercise with this index.
    Change(usize, ExerciseChange),
    /// Removes the exercise with this index, unless it is the only one.
    Remove(usize),
    ClearHandIns,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum ExerciseChange {
    Goal(Goal),
    Algorithm(Algorithm),
    Difficulty(Difficulty),
    Hints(bool),
}

impl ExerciseChange {
    fn apply_to(self, spec: &mut ExerciseSpec) {
        match self {
            Self::Goal(goal) => spec.options = spec.options.turned_to(goal),
            Self::Algorithm(algorithm) => spec.options.algorithm = algorithm,
            Self::Difficulty(difficulty) => spec.difficulty = difficulty,
            Self::Hints(has_hints) => spec.has_hints = has_hints,
        }
    }
}

pub struct CourseState {
    /// The store holds both drafts and students' work. Its open entry is this draft, except while a student has an
    /// assignment open.
    work_store: WorkStore<Coursework>,
    draft: Coursework,
    /// Whether a class may have the draft as it is. If so, a change to its exercises is stored as a new entry, so that
    /// the assignment that was given out can still be marked.
    is_given_out: bool,
    /// Why the assignment cannot be set as it is, if it cannot.
    fault: Option<Error>,
    hand_ins: HandInQueue,
}

impl CourseState {
    /// Goes on with the `stored_draft` if there is one, and otherwise begins a draft with this `seed`.
    pub fn new(work_store: WorkStore<Coursework>, stored_draft: Option<Coursework>, seed: u64) -> Self {
        let is_given_out = stored_draft.is_some();
        let draft = stored_draft.unwrap_or_else(|| new_draft(seed));
        let fault = course::check(&draft.assignment).err();
        Self { work_store, draft, is_given_out, fault, hand_ins: HandInQueue::default() }
    }

    pub fn work_store(&self) -> &WorkStore<Coursework> {
        &self.work_store
    }

    pub fn work_store_mut(&mut self) -> &mut WorkStore<Coursework> {
        &mut self.work_store
    }

    pub fn draft(&self) -> &Coursework {
        &self.draft
    }

    pub fn fault(&self) -> Option<&Error> {
        self.fault.as_ref()
    }

    /// The assignment, or the reason why it cannot be set.
    pub fn assignment(&self) -> Result<&Assignment> {
        match &self.fault {
            Some(fault) => Err(fault.clone()),
            None => Ok(&self.draft.assignment),
        }
    }

    pub fn marks(&self) -> &Marks {
        self.hand_ins.marks()
    }

    /// The share of the hand-ins that have been marked, or `None` if all have been.
    pub fn marking_progress(&self) -> Option<f64> {
        self.hand_ins.progress()
    }

    /// `network` and `options` are those that are open in the other tabs. `seed` is used for a new assignment.
    pub fn apply(&mut self, action: CourseAction, network: &Rc<Network>, options: Options, seed: u64) -> Result<()> {
        let id_before = self.draft.assignment.id();
        match action {
            CourseAction::New => {
                self.work_store.leave();
                self.draft = new_draft(seed);
            }
            CourseAction::TypeTitle(title) => self.draft.assignment.title = title,
            CourseAction::TypeIds(ids) => self.draft.ids = ids,
            CourseAction::AddGenerated => self.add_generated_exercise()?,
            CourseAction::AddOwn => self.add_own_exercise(network, options)?,
            CourseAction::Change(index, change) => {
                if let Some(spec) = self.draft.assignment.exercises.get_mut(index) {
                    change.apply_to(spec);
                }
            }
            CourseAction::Remove(index) => self.remove_exercise(index),
            CourseAction::ClearHandIns => {
                self.hand_ins = HandInQueue::default();
                self.check_and_mark_again();
            }
        }
        let sets_other_work = self.draft.assignment.id() != id_before;
        if sets_other_work {
            if self.is_given_out {
                self.work_store.leave();
                self.is_given_out = false;
            }
            self.check_and_mark_again();
        }
        self.store();
        Ok(())
    }

    pub fn store(&mut self) {
        self.work_store.save(self.draft.clone());
    }

    /// Opens `draft`. If the same assignment is already stored, its entry is used, so that it is not listed twice.
    pub fn open(&mut self, draft: Coursework) {
        let is_same_draft = |stored: &Coursework| stored.student.is_none() && stored.assignment == draft.assignment;
        self.draft = match self.work_store.switch_to_matching(is_same_draft) {
            // The stored draft may have a list of ids, which is kept unless the new one brings its own.
            Some(stored) if draft.ids.is_empty() => stored,
            _ => draft,
        };
        self.is_given_out = true;
        self.store();
        self.check_and_mark_again();
    }

    /// Makes the draft the store's open entry again, after a student's work has been.
    pub fn return_to_draft(&mut self) {
        self.work_store.switch_to_matching(|stored| stored.is_same_work(&self.draft));
    }

    pub fn add_hand_in(&mut self, name: String, bytes: Vec<u8>) {
        self.hand_ins.add(name, bytes);
        self.is_given_out = true;
    }

    pub fn note_given_out(&mut self) {
        self.is_given_out = true;
    }

    /// Marks hand-ins for as long as there is time.
    pub fn mark(&mut self, has_time: &mut impl FnMut() -> bool) {
        self.hand_ins.mark(&self.draft.assignment, has_time);
    }

    fn add_generated_exercise(&mut self) -> Result<()> {
        self.check_room_for_an_exercise()?;
        self.draft.assignment.exercises.push(ExerciseSpec::default());
        Ok(())
    }

    fn add_own_exercise(&mut self, network: &Rc<Network>, options: Options) -> Result<()> {
        self.check_room_for_an_exercise()?;
        NETWORK_LIMITS
            .check_size(network.nodes.len(), network.arcs.len())
            .map_err(|error| error.within("the open network is too large for homework"))?;
        self.draft.assignment.exercises.push(ExerciseSpec {
            options: Options { heuristics: None, ..options },
            network: Some(Rc::clone(network)),
            ..ExerciseSpec::default()
        });
        Ok(())
    }

    fn check_room_for_an_exercise(&self) -> Result<()> {
        if self.draft.assignment.exercises.len() == MOST_EXERCISES {
            refuse!(TooLarge, "an assignment has at most {MOST_EXERCISES} exercises");
        }
        Ok(())
    }

    fn remove_exercise(&mut self, index: usize) {
        let exercises = &mut self.draft.assignment.exercises;
        if exercises.len() > 1 && index < exercises.len() {
            exercises.remove(index);
        }
    }

    /// Checks whether the assignment can be set, and has every hand-in marked against it again.
    fn check_and_mark_again(&mut self) {
        self.fault = course::check(&self.draft.assignment).err();
        self.hand_ins.restart();
    }
}

/// A draft with one generated exercise.
fn new_draft(seed: u64) -> Coursework {
    let exercises = vec![ExerciseSpec::default()];
    let assignment = Assignment { seed: seed % SEED_LIMIT, exercises, ..Assignment::default() };
    Coursework { assignment, ..Coursework::default() }
}
