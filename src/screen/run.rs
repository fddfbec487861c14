//! The panel of the Network tab: what is being run, what has just happened, and where the algorithm stands.

use strum::VariantArray;
use yew::Properties;

use super::choice::{self, Choice, Offer};
use super::obstacle;
use super::tables::{ArcTableProps, StateTableProps};
use super::told::{Remark, ToldProps};
use crate::lesson::examples::EXAMPLES;
use crate::lesson::{self, Line, Meter, Snapshot, Worklist};
use crate::session::{Action, Open, Panel, RunAction, Session};
use crate::solver::{Algorithm, Heuristics, Start};
use crate::words::count;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct RunProps {
    /// Phase 1 leaves nothing to choose.
    pub choices: Option<ChoicesProps>,
    pub told: ToldProps,
    pub details: Option<Details>,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ChoicesProps {
    pub algorithms: Vec<Choice>,
    pub starts: Vec<Choice>,
    /// For the algorithms that have any.
    pub heuristics: Option<Vec<Choice>>,
    pub has_heuristics_on: bool,
    pub is_unfolded: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Details {
    Arcs(ArcTableProps),
    Step(StepDetailsProps),
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct StepDetailsProps {
    pub pseudocode: Vec<Line>,
    pub worklist: Option<Worklist>,
    pub has_meters: bool,
    /// These two are worked out only while they are unfolded.
    pub meters: Option<Vec<Meter>>,
    pub state: Option<StateTableProps>,
}

impl RunProps {
    pub fn of(session: &Session) -> Self {
        let snapshot = session.run().timeline().as_ref().map(|timeline| timeline.snapshot());
        let told = match snapshot {
            Ok(snapshot) => ToldProps::new(session.drawing().shown().explanation.clone(), remarks(session, snapshot)),
            Err(obstacle) => obstacle::told(session, obstacle),
        };
        let details = if session.shell().is_unfolded(Panel::ArcTable) && session.is_editable() {
            Some(Details::Arcs(ArcTableProps::of(session)))
        } else {
            snapshot.ok().map(|snapshot| Details::Step(StepDetailsProps::of(session, snapshot)))
        };
        Self { choices: (!session.is_in_phase_one()).then(|| ChoicesProps::of(session)), told, details }
    }
}

impl ChoicesProps {
    fn of(session: &Session) -> Self {
        let plan = session.run().options().for_watching(session.network());
        let given = if session.network().has_given_flow() { "Given flow" } else { "Your own flow…" };
        let starts = [(Start::Given, given), (Start::Maximum, "Maximum flow"), (Start::Feasible, "Any feasible flow")];
        let heuristics = [
            (Heuristics::None, "None"),
            (Heuristics::Gap, "Gap rule"),
            (Heuristics::Global, "Global relabel"),
            (Heuristics::All, "Both"),
        ];
        Self {
            algorithms: choice::algorithms(Algorithm::VARIANTS, plan.algorithm, RunAction::ChooseAlgorithm),
            starts: choice::list(starts, plan.start, |start| RunAction::ChooseStart(Some(start))),
            heuristics: plan
                .algorithm
                .is_preflow()
                .then(|| choice::list(heuristics, plan.heuristics, RunAction::ChooseHeuristics)),
            has_heuristics_on: plan.heuristics != Heuristics::None,
            is_unfolded: session.shell().is_unfolded(Panel::MoreChoices),
        }
    }
}

impl StepDetailsProps {
    fn of(session: &Session, snapshot: &Snapshot) -> Self {
        Self {
            pseudocode: lesson::pseudocode(snapshot),
            worklist: session.drawing().shown().worklist.clone(),
            has_meters: snapshot.algorithm().is_preflow(),
            meters: session.shell().is_unfolded(Panel::Meters).then(|| lesson::meters(snapshot)),
            state: StateTableProps::of(session),
        }
    }
}

fn remarks(session: &Session, snapshot: &Snapshot) -> Vec<Remark> {
    let mut remarks = Vec::new();
    if let Some((_, workers)) = session.workers() {
        let workers = count(workers.len(), "worker");
        remarks.push(Remark::Point(format!("Each unit that leaves ⟦s⟧ is a worker: {workers} now.").into()));
    }
    let is_at_start = snapshot.position == 0 && !snapshot.is_phase_one();
    let example =
        EXAMPLES.iter().position(|example| is_at_start && example.network.poses_same_problem(session.network()));
    if let Some(index) = example {
        // The first screen says what the aim is, and that is enough.
        remarks.extend((index > 0).then(|| Remark::Point(EXAMPLES[index].point.into())));
        let lesson = Offer::new("New to this? Take the first lesson", Open::Lesson);
        remarks.extend(session.is_editable().then(|| Remark::Links(vec![lesson])));
    }
    if snapshot.outcome().is_some_and(|outcome| outcome.is_ok()) {
        remarks.push(Remark::NextStep(Offer::new("Go on to phase 2 from this flow", Action::GoOnToPhaseTwo)));
    }
    remarks
}
