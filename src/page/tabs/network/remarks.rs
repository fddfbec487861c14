//! The remarks and buttons that the Network tab adds below the explanation of a step.

use super::maximum;
use super::state::RunAction;
use crate::page::constructions::state::StoryPart;
use crate::page::controls::choice::ActionButton;
use crate::page::files::action::Open;
use crate::page::panels::explanation::props::Remark;
use crate::page::session::Session;
use crate::page::session::action::Action;
use crate::page::tabs::practice::state::PracticeAction;
use crate::solver::Goal;
use crate::teaching::constructions::sentences::stages;
use crate::teaching::interactive::examples::{EXAMPLES, Example};
use crate::teaching::interactive::lessons::LessonId;
use crate::teaching::{Prose, Snapshot};
use crate::words::count;

/// The remarks on a step of the solver's own run.
pub fn on_step(session: &Session, snapshot: &Snapshot) -> Vec<Remark> {
    if session.story().is_some() {
        let is_over = snapshot.run.is_over();
        return if is_over { vec![Remark::Point(stages::before_folding(session.run.posed()))] } else { Vec::new() };
    }
    let mut remarks = Vec::new();
    if let Some(roster) = session.roster_being_stepped() {
        remarks.extend(on_workers(snapshot, roster.assignment.len()));
    }
    if snapshot.position == 0 {
        remarks.extend(on_example(session, snapshot.setup.plan.goal));
        remarks.extend(offer_to_practise(session, snapshot));
    }
    remarks.extend(on_missing_lower_bounds(session, snapshot));
    let has_found_feasible_flow = snapshot.outcome().is_some_and(|outcome| outcome.is_ok());
    if has_found_feasible_flow {
        remarks.extend(after_phase_one());
    }
    remarks
}

/// The remarks on a construction, or on the folded answer.
pub fn outside_run(session: &Session, part: StoryPart) -> Vec<Remark> {
    let fixed_goal = session.run.posed().fixed_goal;
    let mut remarks = Vec::new();
    if part == StoryPart::Stage(0) && fixed_goal == Some(Goal::Feasible) {
        remarks.push(Remark::Point(stages::WHY_ONLY_FEASIBLE.into()));
    }
    let Ok(timeline) = session.run.timeline() else { return remarks };
    let snapshot = timeline.snapshot();
    remarks.extend(on_missing_lower_bounds(session, snapshot));
    if fixed_goal.is_none() && snapshot.outcome().is_some_and(|outcome| outcome.is_ok()) {
        remarks.extend(after_phase_one());
    }
    remarks
}

/// The remarks while somebody's trace is under review.
pub fn on_reviewed_trace(verdict: &Prose) -> Vec<Remark> {
    let own_run = ActionButton::new("Show the solver's own run", RunAction::OwnRun);
    vec![Remark::Point(verdict.clone()), Remark::Links(vec![own_run])]
}

/// Says what the value of the flow means, in the network of a timetable that needs `fewest_workers`.
fn on_workers(snapshot: &Snapshot, fewest_workers: usize) -> Vec<Remark> {
    let workers = snapshot.state().value() as usize;
    let mut point = format!("Each unit that leaves ⟦s⟧ is a worker: {} now.", count(workers, "worker"));
    if snapshot.run.is_over() {
        return vec![Remark::Point(point.into())];
    }
    let is_fewest = workers == fewest_workers;
    if is_fewest {
        point.push_str(" That is the fewest; the rest of the run proves it.");
    }
    let label = if is_fewest { "Go to the proof" } else { "Next worker saved" };
    vec![Remark::Point(point.into()), Remark::NextStep(ActionButton::new(label, Action::SaveAWorker))]
}

/// At the start and the end of a run to a minimum with no lower bounds, says so and offers the maximum.
fn on_missing_lower_bounds(session: &Session, snapshot: &Snapshot) -> Vec<Remark> {
    let is_over = snapshot.run.is_over();
    if !session.is_editable() || (snapshot.position > 0 && !is_over) {
        return Vec::new();
    }
    let Some(offer) = maximum::offer(session) else { return Vec::new() };
    // A path from t to s can take the minimum below 0.
    let point = if is_over && snapshot.state().value() == 0 {
        "It is ⟦0⟧ because no arc has a lower bound, so nothing has to flow."
    } else {
        "No arc has a lower bound, so nothing has to flow. Such a network usually asks for its maximum flow."
    };
    vec![Remark::Point(point.into()), Remark::NextStep(offer)]
}

/// Says what an example is meant to show, and offers the first lesson. Any other network gets no remarks.
fn on_example(session: &Session, goal: Goal) -> Vec<Remark> {
    let network = session.network();
    let is_open = |example: &Example| example.goal() == goal && example.network.poses_same_problem(network);
    let Some(index) = EXAMPLES.iter().position(is_open) else {
        return Vec::new();
    };
    let mut remarks = Vec::new();
    // The page opens on the first example. Its explanation states the aim, and that is enough for a first screen.
    if index > 0 {
        remarks.push(Remark::Point(EXAMPLES[index].point.into()));
    }
    if session.is_editable() && goal == Goal::Minimum {
        remarks.push(Remark::Links(vec![ActionButton::new(
            "New to this? Take the first lesson",
            Open::Lesson(LessonId::FIRST),
        )]));
    }
    remarks
}

/// Whoever has just entered the bounds of a homework may want to solve it, and not to watch it being solved.
fn offer_to_practise(session: &Session, snapshot: &Snapshot) -> Option<Remark> {
    let network = session.network();
    let is_example = EXAMPLES.iter().any(|example| example.network.poses_same_problem(network));
    let has_bounds_only = snapshot.setup.problem.has_lower_bounds() && !network.has_given_flow();
    if is_example || !has_bounds_only || !session.is_editable() || snapshot.setup.plan.goal != Goal::Minimum {
        return None;
    }
    Some(Remark::Links(vec![ActionButton::new("Solve it yourself, from the bounds", PracticeAction::BeginFromBounds)]))
}

/// The buttons that go on from the feasible flow that phase 1 has found.
fn after_phase_one() -> [Remark; 2] {
    let to_minimum = ActionButton::new("Go on to phase 2 from this flow", Action::GoOnToPhaseTwo(Goal::Minimum));
    let to_maximum = ActionButton::new("Or raise it to a maximum", Action::GoOnToPhaseTwo(Goal::Maximum));
    [Remark::NextStep(to_minimum), Remark::Links(vec![to_maximum])]
}
