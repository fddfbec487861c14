//! The lecturer's side of a course: the assignment being set, and the hand-ins being marked.

use std::rc::Rc;

use crate::course;
use crate::course::files::assignment::{MOST_EXERCISES, NETWORK_LIMITS};
use crate::course::files::{Assignment, ExerciseSpec};
use crate::course::marking::Marks;
use crate::error::{Error, Result, error};
use crate::network::Network;
use crate::page::storage::coursework::Coursework;
use crate::page::storage::store::{Storable, WorkStore};
use crate::solver::{Algorithm, Goal, Options};
use crate::teaching::generate::Difficulty;

#[derive(Clone, Debug, PartialEq)]
pub enum CourseAction {
    /// Begins another assignment, with a seed of its own.
    New,
    TypeTitle(String),
    TypeIds(String),
    AddGenerated,
    /// Adds the network that is open in the other tabs.
    AddOwn,
    Change(usize, ExerciseChange),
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

pub struct CourseState {
    /// It also holds students' work. Its open entry is this draft, unless an assignment is being sat.
    work_store: WorkStore<Coursework>,
    draft: Coursework,
    /// Whether a class may have the draft as it is. A change to its exercises then gets an entry of its own.
    is_given_out: bool,
    /// Why the assignment cannot be set as it is.
    fault: Option<Error>,
    /// Each with its name.
    hand_ins: Vec<(String, Vec<u8>)>,
    marks: Marks,
    /// How many of the hand-ins have been marked.
    marked: usize,
}

impl CourseState {
    pub fn new(work_store: WorkStore<Coursework>, draft: Option<Coursework>, seed: u64) -> Self {
        let (is_given_out, draft) = (draft.is_some(), draft.unwrap_or_else(|| blank(seed)));
        let mut state = Self {
            work_store,
            draft,
            is_given_out,
            fault: None,
            hand_ins: Vec::new(),
            marks: Marks::default(),
            marked: 0,
        };
        state.fault = state.find_fault();
        state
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

    /// The assignment, if it can be set.
    pub fn assignment(&self) -> Result<&Assignment> {
        self.fault.clone().map_or(Ok(&self.draft.assignment), Err)
    }

    pub fn marks(&self) -> &Marks {
        &self.marks
    }

    /// How much of the marking is done, while that is not all.
    pub fn marking_progress(&self) -> Option<f64> {
        (self.marked < self.hand_ins.len()).then(|| self.marked as f64 / self.hand_ins.len() as f64)
    }

    /// `network` is the one that is open, under these `options`. `seed` is for a new assignment.
    pub fn apply(&mut self, action: CourseAction, network: &Rc<Network>, options: Options, seed: u64) -> Result<()> {
        let (before, exercises) = (self.draft.assignment.id(), &mut self.draft.assignment.exercises);
        match action {
            CourseAction::New => {
                self.work_store.leave();
                self.draft = blank(seed);
            }
            CourseAction::TypeTitle(title) => self.draft.assignment.title = title,
            CourseAction::TypeIds(ids) => self.draft.ids = ids,
            CourseAction::AddGenerated | CourseAction::AddOwn if exercises.len() == MOST_EXERCISES => {
                return Err(error!(TooLarge, "an assignment has at most {MOST_EXERCISES} exercises"));
            }
            CourseAction::AddGenerated => exercises.push(ExerciseSpec::default()),
            CourseAction::AddOwn => {
                NETWORK_LIMITS
                    .check_size(network.nodes.len(), network.arcs.len())
                    .map_err(|error| error.within("the open network is too large for homework"))?;
                let options = Options { heuristics: None, ..options };
                exercises.push(ExerciseSpec { options, network: Some(Rc::clone(network)), ..ExerciseSpec::default() });
            }
            CourseAction::Change(index, change) => exercises.get_mut(index).into_iter().for_each(|spec| match change {
                ExerciseChange::Goal(goal) => spec.options = spec.options.turned_to(goal),
                ExerciseChange::Algorithm(algorithm) => spec.options.algorithm = algorithm,
                ExerciseChange::Difficulty(difficulty) => spec.difficulty = difficulty,
                ExerciseChange::Hints(has_hints) => spec.has_hints = has_hints,
            }),
            CourseAction::Remove(index) if exercises.len() > 1 && index < exercises.len() => {
                _ = exercises.remove(index)
            }
            CourseAction::Remove(_) => {}
            CourseAction::ClearHandIns => {
                self.hand_ins.clear();
                self.start_marking();
            }
        }
        if self.draft.assignment.id() != before {
            if std::mem::take(&mut self.is_given_out) {
                self.work_store.leave();
            }
            self.start_marking();
        }
        self.store();
        Ok(())
    }

    pub fn store(&mut self) {
        self.work_store.save(self.draft.clone());
    }

    /// Turns to `draft`, without listing it twice.
    pub fn open(&mut self, draft: Coursework) {
        let stored =
            self.work_store.turn_to(|stored| stored.student.is_none() && stored.assignment == draft.assignment);
        self.draft = stored.filter(|_| draft.ids.is_empty()).unwrap_or(draft);
        self.is_given_out = true;
        self.store();
        self.start_marking();
    }

    /// Makes the draft the shelf's open entry again.
    pub fn return_to_draft(&mut self) {
        self.work_store.turn_to(|stored| stored.is_same_work(&self.draft));
    }

    pub fn add_hand_in(&mut self, name: String, bytes: Vec<u8>) {
        self.hand_ins.push((name, bytes));
        self.is_given_out = true;
    }

    pub fn note_given_out(&mut self) {
        self.is_given_out = true;
    }

    fn find_fault(&self) -> Option<Error> {
        course::check(&self.draft.assignment).err()
    }

    fn start_marking(&mut self) {
        (self.fault, self.marks, self.marked) = (self.find_fault(), Marks::default(), 0);
    }

    pub fn mark(&mut self, has_time: &mut impl FnMut() -> bool) {
        while let Some((name, bytes)) = self.hand_ins.get(self.marked) {
            self.marks.add(&self.draft.assignment, name, Ok(bytes.clone()));
            self.marked += 1;
            if !has_time() {
                break;
            }
        }
    }
}

fn blank(seed: u64) -> Coursework {
    let assignment =
        Assignment { seed: seed % 1_000_000, exercises: vec![ExerciseSpec::default()], ..Assignment::default() };
    Coursework { assignment, ..Coursework::default() }
}
