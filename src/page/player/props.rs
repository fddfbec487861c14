//! The props of the bar at the bottom of the page, which has the buttons and the timeline.

use yew::Properties;

use super::chart::{RunChart, ValueRange};
use super::marks::TimelineMark;
use super::reel::Playhead;
use super::state::{Player, PlayerAction, SPEEDS};
use super::timeline::Timeline;
use crate::page::constructions::state::{StoryPart, StoryPosition};
use crate::page::controls::choice::{self, ListOption};
use crate::page::own_move::props::MoveButtonProps;
use crate::page::session::Session;
use crate::solver::Goal;
use crate::teaching::{Prose, Snapshot};
use crate::words::grouped;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct PlayerBarProps {
    pub buttons: PlayButtonsProps,
    /// The bar has this button while presenting. At other times it is in the panel.
    pub move_button: Option<MoveButtonProps>,
    pub track: TrackProps,
    /// It is `None` where there is no run.
    pub status: Option<PlayerStatus>,
    pub is_presenting: bool,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct PlayButtonsProps {
    pub can_go_back: bool,
    pub can_go_on: bool,
    pub can_play: bool,
    pub is_playing: bool,
    pub speeds: Vec<ListOption>,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct TrackProps {
    pub position: usize,
    pub length: usize,
    /// A chart for each run.
    pub charts: Vec<RunChart>,
    pub marks: Vec<PlacedMark>,
    /// It is `None` where the charts have no values to show.
    pub axis: Option<ValueAxis>,
    /// A problem as stated has columns before its run, and one after it.
    pub story: Option<StoryPosition>,
}

/// The numbers at the top and at the foot of the charts.
#[derive(Clone, Debug, PartialEq, Eq)]
pub struct ValueAxis {
    /// It is `None` while it would give the answer away. The rest of the run is then not charted either.
    pub high: Option<String>,
    pub low: String,
}

impl ValueAxis {
    fn of(timelines: &[Timeline]) -> Option<Self> {
        let ValueRange { low, high } = ValueRange::of(timelines)?;
        let scale = &timelines.first()?.snapshot().setup.problem.scale;
        // The top of a run to a maximum is its answer, which is not told before the end.
        let is_answer = |snapshot: &Snapshot| snapshot.setup.plan.goal == Goal::Maximum && !snapshot.run.is_over();
        let is_withheld = timelines.iter().map(Timeline::snapshot).all(is_answer);
        let high = if is_withheld { None } else { Some(scale.amount(high).typeset()) };
        Some(Self { high, low: scale.amount(low).typeset() })
    }
}

/// A mark with its place on the timeline.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct PlacedMark {
    pub kind: TimelineMark,
    pub step: usize,
}

/// The text beside the timeline.
#[derive(Clone, Debug, PartialEq)]
pub enum PlayerStatus {
    /// The player is waiting for a step that has not been worked out yet.
    Waiting { steps_so_far: String },
    /// The player is at a step. The value of the flow is given if there is one run, and it is past phase 1.
    AtStep { step: String, value: Option<Prose> },
}

impl PlayerBarProps {
    pub fn of(session: &Session) -> Self {
        let playhead = session.playhead();
        Self {
            buttons: PlayButtonsProps::of(&session.player, playhead),
            move_button: if session.shell.is_presenting() { MoveButtonProps::of(session) } else { None },
            track: TrackProps {
                position: playhead.position,
                length: playhead.length,
                charts: RunChart::of_all(session.timelines()),
                marks: placed_marks(session),
                axis: ValueAxis::of(session.timelines()),
                story: session.story(),
            },
            status: PlayerStatus::of(session, playhead),
            is_presenting: session.shell.is_presenting(),
        }
    }
}

impl PlayButtonsProps {
    fn of(player: &Player, playhead: Playhead) -> Self {
        let labelled_speeds = SPEEDS.map(|speed| (speed, format!("⟦{speed}×⟧")));
        Self {
            can_go_back: playhead.position > 0,
            can_go_on: !playhead.is_at_end,
            can_play: playhead.length > 0,
            is_playing: player.is_playing(),
            speeds: choice::list(labelled_speeds, player.speed(), PlayerAction::ChooseSpeed),
        }
    }
}

impl PlayerStatus {
    fn of(session: &Session, playhead: Playhead) -> Option<Self> {
        let length = grouped(playhead.length as u64);
        if session.player.is_waiting() {
            return Some(Self::Waiting { steps_so_far: format!("{length} steps so far") });
        }
        if playhead.length == 0 {
            return None;
        }
        let position = grouped(playhead.position as u64);
        let or_more = if playhead.is_length_known { "" } else { "+" };
        Some(Self::AtStep { step: format!("step {position} of {length}{or_more}"), value: flow_value(session) })
    }
}

/// A single run has its own marks. Two runs have only one, at the first step in which they differ.
fn placed_marks(session: &Session) -> Vec<PlacedMark> {
    if let [timeline] = session.timelines() {
        let own_moves = session.run.own_moves().moves().steps().into_iter().map(|step| (step, TimelineMark::OwnMove));
        return timeline.marks().chain(own_moves).map(|(step, kind)| PlacedMark { kind, step }).collect();
    }
    if let [_, _] = session.timelines()
        && let Some(Ok(comparison)) = session.comparison.comparison()
        && let Some(step) = comparison.first_difference
    {
        return vec![PlacedMark { kind: TimelineMark::Phase, step }];
    }
    Vec::new()
}

/// The value of the starting flow and the present value, as in `value 12 → 9`.
fn flow_value(session: &Session) -> Option<Prose> {
    let [timeline] = session.timelines() else { return None };
    let snapshot = timeline.snapshot();
    if snapshot.is_phase_one() || session.story().is_some_and(|story| story.part != StoryPart::Run) {
        return None;
    }
    let scale = &snapshot.setup.problem.scale;
    let start = scale.amount(snapshot.setup.start_value);
    let present = scale.amount(snapshot.state().value());
    let text =
        if start == present { format!("value ⟦{present}⟧") } else { format!("value ⟦{start} → {present}⟧") };
    Some(text.into())
}
