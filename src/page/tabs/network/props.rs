//! The props of the Network tab's panel: the options, the explanation of the step, and the details below it.

use yew::Properties;

use super::remarks;
use crate::page::answer::props::{AnswerDetails, AnswerSwitchProps};
use crate::page::constructions::props::ConstructionListProps;
use crate::page::constructions::state::StoryPart;
use crate::page::own_move::props::{MoveButtonProps, OwnMovesNoteProps};
use crate::page::panels::explanation::props::{ExplanationPanelProps, Remark};
use crate::page::panels::run_options::props::RunOptionsProps;
use crate::page::panels::tables::arcs::props::ArcTableProps;
use crate::page::panels::tables::state::props::StateTableProps;
use crate::page::session::Session;
use crate::page::shell::state::Panel;
use crate::teaching::algorithms::worklist::Worklist;
use crate::teaching::interactive::meters::{Meter, meters};
use crate::teaching::{self, PseudocodeLine, Snapshot};

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct RunPanelProps {
    pub options: RunOptionsProps,
    pub own_moves: Option<OwnMovesNoteProps>,
    /// What if has none, since it says what the answer is while a bound changes.
    pub explanation_panel: Option<ExplanationPanelProps>,
    pub answer_switch: Option<AnswerSwitchProps>,
    pub details: Option<RunDetails>,
}

/// What is shown below the explanation.
#[derive(Clone, Debug, PartialEq)]
pub enum RunDetails {
    /// The table in which arcs are typed, while the user has it open.
    Arcs(ArcTableProps),
    Step(StepDetailsProps),
    Answer(AnswerDetails),
    Constructions(ConstructionListProps),
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct StepDetailsProps {
    pub pseudocode: Vec<PseudocodeLine>,
    pub worklist: Option<Worklist>,
    /// Only a preflow algorithm has meters for the paper's theorems.
    pub has_meters: bool,
    /// The meters are worked out only while they are unfolded.
    pub meters: Option<Vec<Meter>>,
    /// The tables of the state are worked out only while they are unfolded.
    pub state: Option<StateTableProps>,
    pub move_button: Option<MoveButtonProps>,
}

impl RunPanelProps {
    pub fn of(session: &Session) -> Self {
        let details = RunDetails::of(session);
        let shows_table = matches!(details, Some(RunDetails::Arcs(_)));
        let shows_what_if = session.what_if.is_some() && !shows_table;
        Self {
            options: RunOptionsProps::of(session),
            own_moves: OwnMovesNoteProps::of(session),
            explanation_panel: if shows_what_if { None } else { Some(explanation_panel(session)) },
            answer_switch: if shows_table { None } else { AnswerSwitchProps::of(session) },
            details,
        }
    }
}

fn explanation_panel(session: &Session) -> ExplanationPanelProps {
    let explanation = session.drawing.shown().explanation.clone();
    let part = session.story().map_or(StoryPart::Run, |story| story.part);
    let mut panel = match (part, session.run.timeline()) {
        (StoryPart::Run, Ok(timeline)) => {
            ExplanationPanelProps::new(explanation, remarks::on_step(session, timeline.snapshot()))
        }
        (StoryPart::Run | StoryPart::Answer, Err(obstacle)) => ExplanationPanelProps::of_obstacle(session, obstacle),
        _ => ExplanationPanelProps::new(explanation, remarks::outside_run(session, part)),
    };
    if let Some(verdict) = session.run.verdict() {
        panel.remarks = remarks::on_reviewed_trace(verdict);
    }
    if let Some(reason) = panel.explanation.reason.clone() {
        panel.remarks.insert(0, Remark::Reason { reason, is_unfolded: session.shell.is_unfolded(Panel::Reason) });
    }
    panel
}

impl RunDetails {
    fn of(session: &Session) -> Option<Self> {
        if session.shell.is_unfolded(Panel::ArcTable) && session.is_editable() {
            return Some(Self::Arcs(ArcTableProps::of(session)));
        }
        if let Some(details) = AnswerDetails::of(session) {
            return Some(Self::Answer(details));
        }
        if let Some(list) = ConstructionListProps::of(session) {
            return Some(Self::Constructions(list));
        }
        let timeline = session.run.timeline().as_ref().ok()?;
        Some(Self::Step(StepDetailsProps::of(session, timeline.snapshot())))
    }
}

impl StepDetailsProps {
    fn of(session: &Session, snapshot: &Snapshot) -> Self {
        let shows_meters = session.shell.is_unfolded(Panel::Meters);
        Self {
            pseudocode: teaching::pseudocode(snapshot),
            worklist: session.drawing.shown().worklist.clone(),
            has_meters: snapshot.algorithm().is_preflow(),
            meters: if shows_meters { Some(meters(snapshot)) } else { None },
            state: StateTableProps::of(session),
            // Until a preflow algorithm has started, there is nothing to choose.
            move_button: if snapshot.position == 0 && snapshot.algorithm().is_preflow() {
                None
            } else {
                MoveButtonProps::of(session)
            },
        }
    }
}
