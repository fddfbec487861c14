//! The panel of the Network tab: what is being run, what has just happened, and where the algorithm stands.

use yew::Properties;

use super::state::RunAction;
use crate::page::controls::choice::ActionButton;
use crate::page::files::action::Open;
use crate::page::panels::explanation::obstacle;
use crate::page::panels::explanation::props::{ExplanationPanelProps, Remark};
use crate::page::panels::run_options::props::RunOptionsProps;
use crate::page::panels::tables::arcs::props::ArcTableProps;
use crate::page::panels::tables::state::props::StateTableProps;
use crate::page::session::Session;
use crate::page::session::action::Action;
use crate::page::shell::state::Panel;
use crate::solver::Goal;
use crate::teaching::examples::EXAMPLES;
use crate::teaching::{self, Meter, PseudocodeLine, Snapshot, Worklist};
use crate::words::count;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct RunProps {
    pub choices: RunOptionsProps,
    pub told: ExplanationPanelProps,
    pub details: Option<RunDetails>,
}

#[derive(Clone, Debug, PartialEq)]
pub enum RunDetails {
    Arcs(ArcTableProps),
    Step(StepDetailsProps),
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct StepDetailsProps {
    pub pseudocode: Vec<PseudocodeLine>,
    pub worklist: Option<Worklist>,
    pub has_meters: bool,
    /// These two are worked out only while they are unfolded.
    pub meters: Option<Vec<Meter>>,
    pub state: Option<StateTableProps>,
}

impl RunProps {
    pub fn of(session: &Session) -> Self {
        let snapshot = session.run().timeline().as_ref().map(|timeline| timeline.snapshot());
        let mut told = match snapshot {
            Ok(snapshot) => {
                ExplanationPanelProps::new(session.drawing().shown().explanation.clone(), remarks(session, snapshot))
            }
            Err(obstacle) => obstacle::told(session, obstacle),
        };
        if let Some(verdict) = session.run().verdict() {
            let own = ActionButton::new("Show the solver's own run", RunAction::OwnRun);
            told.remarks = vec![Remark::Point(verdict.clone()), Remark::Links(vec![own])];
        }
        let details = if session.shell().is_unfolded(Panel::ArcTable) && session.is_editable() {
            Some(RunDetails::Arcs(ArcTableProps::of(session)))
        } else {
            snapshot.ok().map(|snapshot| RunDetails::Step(StepDetailsProps::of(session, snapshot)))
        };
        Self { choices: RunOptionsProps::of(session), told, details }
    }
}

impl StepDetailsProps {
    fn of(session: &Session, snapshot: &Snapshot) -> Self {
        Self {
            pseudocode: teaching::pseudocode(snapshot),
            worklist: session.drawing().shown().worklist.clone(),
            has_meters: snapshot.algorithm().is_preflow(),
            meters: session.shell().is_unfolded(Panel::Meters).then(|| teaching::meters(snapshot)),
            state: StateTableProps::of(session),
        }
    }
}

fn remarks(session: &Session, snapshot: &Snapshot) -> Vec<Remark> {
    let mut remarks = Vec::new();
    if let Some(roster) = session.staffed_roster() {
        let workers = snapshot.state().value() as usize;
        let (now, is_fewest) = (count(workers, "worker"), workers == roster.assignment.len());
        let rest = if is_fewest && !snapshot.run.is_over() {
            " That is the fewest; the rest of the run proves it."
        } else {
            ""
        };
        remarks.push(Remark::Point(format!("Each unit that leaves ⟦s⟧ is a worker: {now} now.{rest}").into()));
        let label = if is_fewest { "Go to the proof" } else { "Next worker saved" };
        remarks
            .extend((!snapshot.run.is_over()).then(|| Remark::NextStep(ActionButton::new(label, Action::SaveAWorker))));
    }
    let is_at_start = snapshot.position == 0 && snapshot.setup.plan.goal == Goal::Minimum;
    let example =
        EXAMPLES.iter().position(|example| is_at_start && example.network.poses_same_problem(session.network()));
    if let Some(index) = example {
        // The first screen says what the aim is, and that is enough.
        remarks.extend((index > 0).then(|| Remark::Point(EXAMPLES[index].point.into())));
        let lesson = ActionButton::new("New to this? Take the first lesson", Open::Lesson(0));
        remarks.extend(session.is_editable().then(|| Remark::Links(vec![lesson])));
    }
    if snapshot.outcome().is_some_and(|outcome| outcome.is_ok()) {
        remarks.push(Remark::NextStep(ActionButton::new(
            "Go on to phase 2 from this flow",
            Action::GoOnToPhaseTwo(Goal::Minimum),
        )));
        remarks.push(Remark::Links(vec![ActionButton::new(
            "Or raise it to a maximum",
            Action::GoOnToPhaseTwo(Goal::Maximum),
        )]));
    }
    remarks
}
