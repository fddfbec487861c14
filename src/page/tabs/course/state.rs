//! The lecturer's side of a course: the assignment being set, and the hand-ins being marked.

use std::cell::OnceCell;
use std::rc::Rc;

use super::action::{CourseAction, ExerciseChange};
use super::hand_ins::HandInQueue;
use crate::course;
use crate::course::files::assignment::{MOST_EXERCISES, NETWORK_LIMITS};
use crate::course::files::{Assignment, AssignmentVersion, ExerciseSpec};
use crate::course::marking::Marks;
use crate::course::paper::class_list::{self, ClassList};
use crate::error::{Error, Result, refuse};
use crate::formats::limits::Limits;
use crate::network::Network;
use crate::page::storage::coursework::Coursework;
use crate::page::storage::storable::Storable;
use crate::page::storage::store::WorkStore;
use crate::picture::arc_notation::ArcNotation;
use crate::solver::Options;
use crate::teaching::constructions::PosedProblem;
use crate::teaching::judge::follow_ups::FollowUp;
use crate::teaching::stated::run_options::run_options;

/// The seed of a new assignment is below this, so that it is short in the file.
const SEED_LIMIT: u64 = 1_000_000;

/// A class list is stored with the draft, so it has to be small.
const CLASS_LIST_LIMITS: Limits = Limits { megabytes: 1, ..Limits::PAGE };

/// What the lecturer has chosen to see in the preview.
#[derive(Default)]
pub struct PreviewChoices {
    pub typed_id: String,
    /// The index of the exercise.
    pub index: usize,
    pub shows_key: bool,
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
    /// They take a search to find, so they are found only once the tab asks for them.
    warnings: OnceCell<Vec<String>>,
    /// The heading of the class list's column of ids, if the lecturer has chosen one.
    id_column: Option<String>,
    preview: PreviewChoices,
    hand_ins: HandInQueue,
}

impl CourseState {
    /// Goes on with the `stored_draft` if there is one, and otherwise begins a draft with this `seed`.
    pub fn new(work_store: WorkStore<Coursework>, stored_draft: Option<Coursework>, seed: u64) -> Self {
        let is_given_out = stored_draft.is_some();
        let draft = stored_draft.unwrap_or_else(|| new_draft(seed));
        let fault = course::check(&draft.assignment).err();
        Self {
            work_store,
            draft,
            is_given_out,
            fault,
            warnings: OnceCell::new(),
            id_column: None,
            preview: PreviewChoices::default(),
            hand_ins: HandInQueue::default(),
        }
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

    pub fn warnings(&self) -> &[String] {
        self.warnings.get_or_init(|| course::warnings(&self.draft.assignment))
    }

    pub fn preview(&self) -> &PreviewChoices {
        &self.preview
    }

    /// The chosen column counts only for as long as the list has it.
    pub fn class_list(&self) -> Result<ClassList> {
        let ids = &self.draft.ids;
        let by_default = ClassList::read(ids, None);
        match &self.id_column {
            Some(column) if by_default.as_ref().is_ok_and(|list| list.columns.contains(column)) => {
                ClassList::read(ids, Some(column))
            }
            _ => by_default,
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
        let id_before = self.draft.assignment.full_id();
        match action {
            CourseAction::New => {
                self.work_store.leave();
                self.draft = new_draft(seed);
            }
            CourseAction::TypeTitle(title) => self.draft.assignment.title = title,
            CourseAction::ChooseScoring(scoring) => self.draft.assignment.scoring = scoring,
            CourseAction::ChooseNotation(notation) => self.draft.assignment.notation = notation,
            CourseAction::TypeIds(ids) => self.draft.ids = ids,
            CourseAction::OpenClassList(bytes) => self.open_class_list(&bytes)?,
            CourseAction::ChooseIdColumn(heading) => self.id_column = Some(heading),
            CourseAction::TypePreviewId(id) => self.preview.typed_id = id,
            CourseAction::Preview(index) => self.preview.index = index,
            CourseAction::ShowKey(shows_key) => self.preview.shows_key = shows_key,
            CourseAction::AddGenerated => self.add_generated_exercise()?,
            CourseAction::AddOwn => self.add_own_exercise(network, options)?,
            CourseAction::Change(index, change) => self.change_exercise(index, change),
            CourseAction::SetQuestions(index, questions) => self.set_questions(index, questions),
            CourseAction::Remove(index) => self.remove_exercise(index),
            CourseAction::NoteGivenOut => self.note_given_out(),
            CourseAction::ClearHandIns => {
                self.hand_ins = HandInQueue::default();
                self.check_and_mark_again();
            }
        }
        let sets_other_work = self.draft.assignment.full_id() != id_before;
        if sets_other_work {
            // An older version is kept only for the sake of the hand-ins that it already has.
            self.draft.assignment.version = AssignmentVersion::default();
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
        self.add_exercise(ExerciseSpec::default());
        Ok(())
    }

    fn add_own_exercise(&mut self, network: &Rc<Network>, options: Options) -> Result<()> {
        self.check_room_for_an_exercise()?;
        // A problem is judged by its plain network, on which the students make their moves.
        let plain = PosedProblem::of(network).plain;
        NETWORK_LIMITS
            .check_size(plain.nodes.len(), plain.arcs.len())
            .map_err(|error| error.within("the open network is too large for homework"))?;
        self.add_exercise(ExerciseSpec {
            options: Options { heuristics: None, ..run_options(network, options) },
            network: Some(Rc::clone(network)),
            ..ExerciseSpec::default()
        });
        Ok(())
    }

    fn add_exercise(&mut self, spec: ExerciseSpec) {
        self.preview.index = self.draft.assignment.exercises.len();
        self.draft.assignment.exercises.push(spec);
    }

    fn change_exercise(&mut self, index: usize, change: ExerciseChange) {
        let assignment = &mut self.draft.assignment;
        let Some(spec) = assignment.exercises.get_mut(index) else { return };
        change.apply_to(spec);
        self.preview.index = index;
        // This is the one notation that leaves out the lower bounds where there are none.
        if change == ExerciseChange::Plain(true) && assignment.notation == ArcNotation::default() {
            assignment.notation = ArcNotation::Slash;
        }
    }

    fn set_questions(&mut self, index: usize, questions: Vec<FollowUp>) {
        let Some(spec) = self.draft.assignment.exercises.get_mut(index) else { return };
        if let Some(network) = &spec.network {
            // The questions are about the run, which may be a maximum though the file asks for a feasible flow.
            spec.options = run_options(network, spec.options);
        }
        spec.questions = questions;
        self.preview.index = index;
    }

    fn open_class_list(&mut self, bytes: &[u8]) -> Result<()> {
        let text = class_list::text_of(bytes, CLASS_LIST_LIMITS);
        self.draft.ids = text.map_err(|error| error.within("cannot open the class list"))?;
        self.id_column = None;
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
        self.warnings.take();
        self.hand_ins.restart();
    }
}

/// A draft with one generated exercise.
fn new_draft(seed: u64) -> Coursework {
    let exercises = vec![ExerciseSpec::default()];
    let assignment = Assignment { seed: seed % SEED_LIMIT, exercises, ..Assignment::default() };
    Coursework { assignment, ..Coursework::default() }
}
