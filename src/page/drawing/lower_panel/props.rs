//! Whether there is a panel under the drawing, and what it shows.

use yew::Properties;

use crate::page::canvas::content::{CanvasContent, DiagramFrame};
use crate::page::session::Session;
use crate::page::shell::state::{Panel, Tab};

/// The heights view has smaller type than the network, so it is magnified by this much more.
const HEIGHTS_ZOOM: f64 = 1.05;

#[derive(PartialEq, Properties)]
pub struct LowerPanelProps {
    pub content: CanvasContent,
}

impl LowerPanelProps {
    /// What the panel is called for those who cannot see it.
    pub fn name(&self) -> &'static str {
        match self.content {
            CanvasContent::Workers(..) => "Gantt chart of the workers at this step",
            _ => "Heights: each node at the level of its label",
        }
    }
}

/// The panel that the user can open under the drawing. There is none in phase 1 or in a story, where the heights are
/// not worth seeing, nor while paths are practised, which is done without labels.
pub fn available_panel(session: &Session) -> Option<Panel> {
    let is_practising_paths = session.shell.tab() == Tab::Practice && !session.run.options().algorithm.is_preflow();
    let is_in_story = session.lesson.is_some_and(|lesson| lesson.is_story());
    if session.is_in_phase_one() || is_practising_paths || is_in_story {
        None
    } else if session.roster_being_stepped().is_some() {
        Some(Panel::Workers)
    } else {
        Some(Panel::Heights)
    }
}

/// What the panel shows, unless it is closed, or its content has taken the place of the drawing.
pub fn content_if_open(session: &Session) -> Option<CanvasContent> {
    let panel = available_panel(session)?;
    if session.shell.is_unfolded(panel) && !session.shows_chains_alone() { Some(content(session)) } else { None }
}

/// The workers if the network is a schedule's, and otherwise the heights.
pub fn content(session: &Session) -> CanvasContent {
    if let Some(roster) = session.roster_being_stepped() {
        return CanvasContent::Workers(roster.clone(), session.drawing.shown().diagram.clone());
    }
    CanvasContent::Heights {
        frame: DiagramFrame::of(session),
        top: top_level(session),
        least_zoom: HEIGHTS_ZOOM * session.shell.type_zoom(),
    }
}

/// The highest level that the heights view has to show.
fn top_level(session: &Session) -> u32 {
    if let [timeline] = session.timelines() {
        return timeline.top_label();
    }
    // In practice the learner makes the run, so there is no knowing how high it will go.
    let step_view = &session.drawing.diagram().step_view;
    let highest_label = step_view.nodes.iter().filter_map(|node| node.label).max().unwrap_or(0);
    highest_label.max(step_view.level_n.unwrap_or(0) + 1)
}
