//! Whether there is a panel under the drawing, and what it shows.

use yew::Properties;

use crate::page::canvas::content::{CanvasContent, DiagramFrame};
use crate::page::drawing::state::DrawingView;
use crate::page::session::Session;
use crate::page::shell::state::Panel;

/// The strip of heights has smaller type than the network, so it is magnified by this much more.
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

/// What the panel shows, if it is open. The strip of heights is there only where the window has room for it, and while
/// the drawing does not show the heights itself. The labels of a path algorithm are no heights, so it has no strip.
pub fn content_if_open(session: &Session) -> Option<CanvasContent> {
    let is_open = if session.roster_being_stepped().is_some() {
        session.shell.is_unfolded(Panel::Workers) && !session.shows_chains_alone()
    } else {
        let has_room = session.shell.has_room_for_strip() && !session.is_embedded;
        let has_heights = session.has_heights() && session.run.options().algorithm.is_preflow();
        has_room && has_heights && session.view() != DrawingView::Heights
    };
    if is_open { Some(content(session)) } else { None }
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

/// The highest level that the strip of heights has to show.
fn top_level(session: &Session) -> u32 {
    if let Some(top) = session.top_label() {
        return top;
    }
    let step_view = &session.drawing.diagram().step_view;
    let highest_label = step_view.nodes.iter().filter_map(|node| node.label).max().unwrap_or(0);
    highest_label.max(step_view.level_n.unwrap_or(0) + 1)
}
