//! What the two sides of a course mean for the rest of the session.

use std::rc::Rc;

use crate::course;
use crate::course::files::Assignment;
use crate::course::marking::StudentMark;
use crate::error::{Place, Result, error};
use crate::network::Network;
use crate::page::assignment::state::{AssignmentAction, AssignmentState};
use crate::page::files::action::{Export, Open};
use crate::page::player::state::PlayerAction;
use crate::page::session::Session;
use crate::page::session::action::Action;
use crate::page::session::effect::{Effect, FocusTarget};
use crate::page::shell::state::Tab;
use crate::page::storage::coursework::Coursework;
use crate::page::storage::saved::SavedWork;
use crate::solver::{Algorithm, Goal, Options};
use crate::teaching::practice::Aid;
use crate::teaching::trace::operation::TraceLine;
use crate::teaching::{Prose, prose};

/// Is set while an assignment is being sat, so that a reload comes back to it.
pub const SITTING_NOTE: &str = "minflow/sitting";

impl Action {
    /// Whatever could show the solution, or change the exercise, is not.
    pub fn is_allowed_in_a_sitting(&self) -> bool {
        match self {
            Self::Open(open) => matches!(open, Open::Link(_)),
            Self::Export(export) => *export == Export::HandIn,
            Self::Run(_) | Self::Show(_) | Self::Course(_) | Self::GoOnToPhaseTwo(_) => false,
            _ => true,
        }
    }
}

impl Session {
    /// Goes on as the `student` if one is given, or else as whoever worked on it last in this browser.
    pub fn sit(&mut self, assignment: Assignment, student: Option<String>) -> Result<()> {
        course::check(&assignment)?;
        let (id, system) = (assignment.id(), self.environment.course_system.clone());
        let last = || {
            self.course.work_store().find(|stored| stored.student.is_some() && stored.assignment.id() == id)?.1.student
        };
        let student = system
            .as_ref()
            .map(|system| system.get("cmi.core.student_id"))
            .filter(|id| !id.trim().is_empty())
            .or(student)
            .or_else(last);
        let before =
            self.open_assignment.take().map_or_else(|| self.work(), |open_assignment| open_assignment.before().clone());
        self.show_tab(Tab::Practice);
        self.open_assignment = Some(AssignmentState::new(assignment, before, system));
        student.map_or(Ok(()), |student| self.begin_sitting(&student))
    }

    fn begin_sitting(&mut self, student: &str) -> Result<()> {
        let Some(open_assignment) = &mut self.open_assignment else { return Ok(()) };
        let (id, name) = (open_assignment.work().assignment.id(), student.trim().to_lowercase());
        let is_theirs = |stored: &Coursework| {
            stored.assignment.id() == id && stored.student.as_ref().is_some_and(|other| other.to_lowercase() == name)
        };
        open_assignment.begin(student, self.course.work_store_mut().turn_to(is_theirs))?;
        self.environment.storage.set_note(SITTING_NOTE, "yes");
        self.messages.withdraw_error();
        self.show_set_exercise();
        self.keep_sitting();
        Ok(())
    }

    pub fn go_on_sitting(&mut self, action: AssignmentAction) -> Result<()> {
        let Some(open_assignment) = &mut self.open_assignment else { return Ok(()) };
        match action {
            AssignmentAction::TypeId(id) => open_assignment.type_id(id),
            AssignmentAction::Begin => {
                let typed = open_assignment.typed_id().to_owned();
                self.begin_sitting(&typed)?;
            }
            AssignmentAction::ChangeStudent => open_assignment.forget_student(),
            AssignmentAction::GoTo(exercise) => {
                open_assignment.go_to(exercise);
                self.messages.begin_anew(Vec::new());
                self.show_set_exercise();
                self.keep_sitting();
            }
            AssignmentAction::Leave => {
                self.leave_sitting();
                self.effects.push(Effect::ClearFragment);
            }
        }
        Ok(())
    }

    pub fn leave_sitting(&mut self) {
        if let Some(open_assignment) = self.open_assignment.take() {
            self.environment.storage.set_note(SITTING_NOTE, "");
            self.course.return_to_draft();
            self.practice.set_aid(Aid::All);
            self.open_work(open_assignment.before().clone());
        }
    }

    /// The exercise takes the place of the open network, but is not listed among the user's own.
    fn show_set_exercise(&mut self) {
        let Some((open_assignment, (exercise, progress))) = self
            .open_assignment
            .as_ref()
            .and_then(|open_assignment| Some((open_assignment, open_assignment.current()?)))
        else {
            return;
        };
        let work = SavedWork {
            network: Rc::clone(&exercise.network),
            options: exercise.options,
            notation: open_assignment.work().assignment.notation,
            progress: progress.clone(),
            ..SavedWork::default()
        };
        self.practice.set_aid(exercise.aid);
        self.document.open(work.clone());
        self.restore(&work);
        self.effects.push(Effect::Focus(FocusTarget::Question));
    }

    pub fn store_sitting(&mut self) {
        if self.open_assignment.as_mut().is_some_and(|open_assignment| open_assignment.record(self.practice.progress()))
        {
            self.keep_sitting();
        }
    }

    fn keep_sitting(&mut self) {
        let Some(open_assignment) = &self.open_assignment else { return };
        self.course.work_store_mut().save(open_assignment.work().clone());
        if !open_assignment.report() {
            self.messages.report(error!(Io, "the course system has not taken your work; save a hand-in to be safe"));
        }
    }

    /// What it means for either side that `export` has left the page.
    pub fn note_exported(&mut self, export: &Export) {
        match (export, &self.open_assignment) {
            (Export::HandIn, Some(open_assignment)) => {
                self.messages.begin_anew(vec![open_assignment.advice_on_hand_in()])
            }
            (Export::Assignment | Export::Scorm | Export::ClassPapers(_), _) => self.course.note_given_out(),
            _ => {}
        }
    }

    /// A stored draft, or a student's stored work.
    pub fn open_coursework(&mut self, work: Coursework) -> Result<()> {
        if work.student.is_none() {
            self.course.open(work);
            self.show_tab(Tab::Course);
            return Ok(());
        }
        if self
            .course
            .work_store()
            .find(|stored| stored.attempts == work.attempts && stored.student == work.student)
            .is_none()
        {
            self.course.work_store_mut().leave();
            self.course.work_store_mut().save(work.clone());
        }
        self.sit(work.assignment, work.student)
    }

    /// One student's moves in one exercise, to be stepped through.
    pub fn open_student_run(&mut self, student: usize, exercise: usize) -> Result<()> {
        let Some(StudentMark { hand_in, mut exercises, .. }) = self.course.marks().students.get(student).cloned()
        else {
            return Ok(());
        };
        let mark = exercises.swap_remove(exercise);
        let set = course::exercises(self.course.assignment()?, &hand_in.student)?.swap_remove(exercise);
        let moves = hand_in
            .work
            .get(exercise)
            .into_iter()
            .flat_map(|work| work.moves.clone())
            .filter(|operation| operation.is_move());
        let lines = (1..)
            .zip(moves)
            .map(|(number, operation)| TraceLine { place: Place::Entry { noun: "move", number }, operation });
        let title = format!("{}, {}", set.network.title, hand_in.student);
        self.open_network(Network { title, ..Network::clone(&set.network) }, set.options, Tab::Network);
        let mut whose =
            Prose::from(format!("{} has ⟦{}⟧ of ⟦100⟧ for this. ", prose::name(&hand_in.student), mark.score));
        // The review itself tells what is wrong with the moves.
        if let Some(shortfall) = mark.shortfall.filter(|_| mark.has_all_moves) {
            whose = whose.followed_by(&shortfall).followed_by(&" ".into());
        }
        self.run.review(whose, lines.collect());
        self.refresh();
        Ok(())
    }

    /// A trace of the open network. Its kinds of step may say which goal and algorithm it is of.
    pub fn open_trace(&mut self, lines: Vec<TraceLine>) {
        let has = |op: &str| lines.iter().any(|line| line.operation.op == op);
        let present = self.run.options();
        let goal = match () {
            () if has("reduce") || has("feasible") => Goal::Feasible,
            () if has("push") => Goal::Maximum,
            () if has("pull") || has("decrease") => Goal::Minimum,
            () => present.goal,
        };
        let algorithm = match () {
            () if has("phase") => Algorithm::DeficitScaling,
            () if has("decrease") => Algorithm::DecreasingPath,
            () if has("augment") => goal.pick(Algorithm::ReverseMaxFlow, Algorithm::AugmentingPath),
            () if present.algorithm.is_preflow() => present.algorithm,
            () => Algorithm::default(),
        };
        self.show_tab(Tab::Network);
        self.run.restore(Options { algorithm, ..present.turned_to(goal) });
        self.run.review(Prose::default(), lines);
        self.refresh();
        self.play(PlayerAction::End);
    }
}
