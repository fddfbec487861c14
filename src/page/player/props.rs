//! The buttons and the timeline at the bottom.

use yew::Properties;

use super::state::{PlayerAction, Playhead, SPEEDS};
use super::timeline::TimelineMark;
use crate::page::controls::choice::{self, ListOption};
use crate::page::session::Session;
use crate::teaching::Prose;
use crate::words::grouped;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct PlayerBarProps {
    pub buttons: PlayButtonsProps,
    pub position: usize,
    pub length: usize,
    /// Each with its place along the timeline, in thousandths.
    pub marks: Vec<(u16, TimelineMark)>,
    pub standing: Option<Standing>,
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

/// Where the run stands, in words.
#[derive(Clone, Debug, PartialEq)]
pub enum Standing {
    /// For a step that has not been worked out yet.
    Waiting(String),
    At {
        step: String,
        value: Option<Prose>,
    },
}

impl PlayerBarProps {
    pub fn of(session: &Session) -> Self {
        let (player, Playhead { position, length, is_length_known, is_at_end }) =
            (session.player(), session.playhead());
        let buttons = PlayButtonsProps {
            can_go_back: position > 0,
            can_go_on: !is_at_end,
            can_play: length > 0,
            is_playing: player.is_playing(),
            speeds: choice::list(
                SPEEDS.map(|speed| (speed, format!("⟦{speed}×⟧"))),
                player.speed(),
                PlayerAction::ChooseSpeed,
            ),
        };
        let (steps, more) = (grouped(length as u64), if is_length_known { "" } else { "+" });
        let standing = if player.is_waiting() {
            Some(Standing::Waiting(format!("{steps} steps so far")))
        } else {
            let step = format!("step {} of {steps}{more}", grouped(position as u64));
            (length > 0).then(|| Standing::At { step, value: value(session) })
        };
        Self {
            buttons,
            position,
            length,
            marks: marks(session, length),
            standing,
            is_presenting: session.shell().is_presenting(),
        }
    }
}

fn marks(session: &Session, length: usize) -> Vec<(u16, TimelineMark)> {
    let placed =
        |(step, mark): (usize, TimelineMark)| ((1000.0 * step as f64 / length.max(1) as f64).round() as u16, mark);
    match (session.timelines(), session.comparison().comparison()) {
        ([timeline], _) => timeline.marks().map(placed).collect(),
        ([_, _], Some(Ok(comparison))) => {
            comparison.parting.iter().map(|&step| placed((step, TimelineMark::Phase))).collect()
        }
        _ => Vec::new(),
    }
}

/// `value 12 → 9`.
fn value(session: &Session) -> Option<Prose> {
    let [timeline] = session.timelines() else { return None };
    let snapshot = Some(timeline.snapshot()).filter(|snapshot| !snapshot.is_phase_one())?;
    let [start, now] =
        [snapshot.setup.start_value, snapshot.state().value()].map(|units| snapshot.setup.problem.scale.amount(units));
    Some(if start == now { format!("value ⟦{now}⟧") } else { format!("value ⟦{start} → {now}⟧") }.into())
}
