//! The drawing, with its tools above it, and the heights and the legend below.

use kurbo::Point;
use yew::Properties;

use super::gestures::{Gesture, Tool};
use super::status_line::props::StatusLineProps;
use crate::network::{Item, NodeId};
use crate::page::canvas::content::{CanvasContent, DiagramFrame};
use crate::page::editor::typing::TypedField;
use crate::page::session::Session;
use crate::page::shell::state::{Panel, Tab};
use crate::picture::ArcKind;
use crate::picture::geometry::Hit;
use crate::teaching::Prose;
use crate::words::count;

/// How near the canvas's sides, and its top and bottom, the middle of a field may come, in pixels.
const FIELD_MARGIN: (f64, f64) = (70.0, 24.0);

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct DrawingPaneProps {
    /// Whether the network needs all the room that it can get.
    pub is_dense: bool,
    pub toolbar: ToolbarProps,
    pub board: BoardProps,
    pub in_place: Option<InPlaceProps>,
    pub status_line: StatusLineProps,
    pub below: Option<CanvasContent>,
    pub legend: LegendProps,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ToolbarProps {
    /// Where the drawing can be changed.
    pub tools: Option<ToolsProps>,
    pub title: Title,
    /// While the network is on show.
    pub arc_kind: Option<ArcKind>,
    /// The panel under the drawing, and whether it is shown. Phase 1 has none.
    pub below: Option<(Panel, bool)>,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ToolsProps {
    pub tool: Tool,
    pub can_undo: bool,
    pub can_redo: bool,
    pub is_table_shown: bool,
    /// Whether a phone shows the tools.
    pub is_unfolded: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum Title {
    Editable(String),
    Fixed(Prose),
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct BoardProps {
    pub content: CanvasContent,
    /// For those who cannot see it.
    pub description: String,
    pub cursor: Cursor,
    /// Whether the wheel zooms by itself, or only with Ctrl.
    pub owns_wheel: bool,
}

/// What a press would do, or is doing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Cursor {
    Nothing,
    Select,
    Move,
    Draw,
    Hold,
}

/// The field for a name or for bounds, over the thing that it belongs to.
#[derive(Clone, Debug, PartialEq, Properties)]
pub struct InPlaceProps {
    pub item: Item,
    pub typed: String,
    /// On the canvas.
    pub at: Point,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct LegendProps {
    /// How the numbers on an arc are read.
    pub reading: Prose,
    pub keys: Vec<(Mark, &'static str)>,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mark {
    Active,
    Current,
    Admissible,
    Ghost,
    Moved,
    Cut,
    Witness,
    SetAside,
    Relabel,
}

impl DrawingPaneProps {
    pub fn of(session: &Session) -> Self {
        let has_below = session.shell().is_unfolded(panel_below(session))
            && can_have_below(session)
            && !session.shows_chains_alone();
        Self {
            is_dense: session.shell().is_dense(),
            toolbar: ToolbarProps::of(session),
            board: BoardProps::of(session),
            in_place: InPlaceProps::of(session),
            status_line: StatusLineProps::of(session),
            below: has_below.then(|| below(session)),
            legend: LegendProps::of(session),
        }
    }
}

/// Phase 1 has no heights worth seeing, nor has a story, and paths are practised without labels.
fn can_have_below(session: &Session) -> bool {
    let is_clicking_paths = session.shell().tab() == Tab::Practice && !session.run().options().algorithm.is_preflow();
    !session.is_in_phase_one() && !is_clicking_paths && session.lesson().is_none_or(|lesson| !lesson.is_story())
}

fn panel_below(session: &Session) -> Panel {
    if session.staffed_roster().is_some() { Panel::Workers } else { Panel::Heights }
}

/// The heights, or the workers if it is a schedule's network.
fn below(session: &Session) -> CanvasContent {
    if let Some(roster) = session.staffed_roster() {
        return CanvasContent::Workers(roster.clone(), session.drawing().shown().diagram.clone());
    }
    let step_view = &session.drawing().diagram().step_view;
    let top = match session.timelines() {
        [timeline] => timeline.top_label(),
        // In practice the run is the learner's to make, so there is no knowing how high it will go.
        _ => step_view.nodes.iter().filter_map(|node| node.label).fold(step_view.level_n.unwrap_or(0) + 1, u32::max),
    };
    CanvasContent::Heights { figure: DiagramFrame::of(session), top, zoom: 1.05 * session.shell().type_zoom() }
}

impl ToolbarProps {
    fn of(session: &Session) -> Self {
        let (editor, shell) = (session.document().editor(), session.shell());
        let tools = ToolsProps {
            tool: editor.tool(),
            can_undo: editor.can_undo(),
            can_redo: editor.can_redo(),
            is_table_shown: shell.is_unfolded(Panel::ArcTable),
            is_unfolded: shell.is_unfolded(Panel::Tools),
        };
        let title = match editor.typing() {
            _ if !session.is_editable() => Title::Fixed(Prose::of_title(editor.network())),
            Some(typing) if typing.field == TypedField::Title => Title::Editable(typing.cells[0].clone()),
            _ => Title::Editable(editor.network().title.clone()),
        };
        let below = panel_below(session);
        Self {
            tools: session.is_editable().then_some(tools),
            title,
            arc_kind: (!session.shows_chains_alone()).then(|| session.drawing().arc_kind()),
            below: can_have_below(session).then(|| (below, shell.is_unfolded(below))),
        }
    }
}

impl BoardProps {
    fn of(session: &Session) -> Self {
        if session.shows_chains_alone() {
            let description = "The tasks on their time axis, with the chains of workers at this step".to_owned();
            return Self { content: below(session), description, cursor: Cursor::Nothing, owns_wheel: false };
        }
        let (board, network, rim) = (session.drawing().board(), session.network(), rim(session));
        let cursor = match (board.gesture, board.hover) {
            (Gesture::Panning { .. } | Gesture::Dragging { .. }, _) => Cursor::Hold,
            (Gesture::Connecting { .. } | Gesture::Enclosing { .. }, _) => Cursor::Draw,
            _ if rim.is_some() => Cursor::Draw,
            (_, Some(Hit::Node(_))) if session.is_editable() => Cursor::Move,
            (_, Some(_)) => Cursor::Select,
            (_, None) => Cursor::Nothing,
        };
        let (nodes, arcs) = (count(network.nodes.len(), "node"), count(network.arcs.len(), "arc"));
        Self {
            content: CanvasContent::Drawing {
                figure: DiagramFrame::of(session),
                viewport: board.viewport,
                rim,
                rubber_band: board.gesture.rubber_band(),
            },
            description: format!("Drawing of {nodes} and {arcs}. Press ? for the keys."),
            cursor,
            owns_wheel: !session.is_embedded(),
        }
    }
}

/// The node from which an arc is about to be drawn.
fn rim(session: &Session) -> Option<NodeId> {
    let (board, editor) = (session.drawing().board(), session.document().editor());
    let pointed_at = match (board.gesture, board.hover, editor.tool()) {
        (Gesture::Idle, Some(Hit::Rim(node)), _) | (Gesture::Idle, Some(Hit::Node(node)), Tool::Arc) => Some(node),
        _ => None,
    };
    editor.arc_tail().or(pointed_at).filter(|&node| session.is_editable() && editor.network().has(Item::Node(node)))
}

impl InPlaceProps {
    fn of(session: &Session) -> Option<Self> {
        let (editor, viewport) = (session.document().editor(), session.drawing().board().viewport);
        let item = editor.typed_item()?;
        let at = viewport.to_screen(session.drawing().diagram().place(item));
        let within = |place: f64, length: f64, margin: f64| place.min(length - margin).max(margin);
        let at = Point::new(
            within(at.x, viewport.size.width, FIELD_MARGIN.0),
            within(at.y, viewport.size.height, FIELD_MARGIN.1),
        );
        Some(Self { item, typed: editor.typing()?.cells[0].clone(), at })
    }
}

impl LegendProps {
    /// The keys to the marks, from the first step that can have any.
    fn of(session: &Session) -> Self {
        if session.shows_chains_alone() {
            let reading = "⟦+1⟧ is a worker from ⟦s⟧, and a line leads to their next task".into();
            return Self {
                reading,
                keys: vec![(Mark::Active, "has a worker too many"), (Mark::Moved, "just changed")],
            };
        }
        let diagram = session.drawing().diagram();
        let step_view = &diagram.step_view;
        let (is_flow, shows_arcs) = (!diagram.is_residual(), session.shell().tab() != Tab::Practice);
        let has_labels = step_view.nodes.iter().any(|node| node.label.is_some());
        let has_set = step_view.nodes.iter().any(|node| node.is_inside);
        let (is_working, is_preflow) = (has_labels && !has_set, step_view.level_n.is_some());
        let (notation, has_flow) = (diagram.style.notation, step_view.arcs.iter().any(|arc| arc.flow.is_some()));
        let reading = match is_flow {
            false => "⟦r(i, j)⟧ on each arc".to_owned(),
            true if diagram.geometry.spread.is_brief && has_flow => {
                let remedy = if shows_arcs { "select an arc for its" } else { "zoom in for all the" };
                format!("Flows only: {remedy} bounds")
            }
            true if !step_view.has_lower_bounds() => notation.with_flow(None, "flow", "spare capacity"),
            true if is_working => format!("⟦{}⟧", notation.title()),
            true => format!("Each arc reads {}", notation.reading(has_flow)),
        };
        let keys = [
            (is_working && is_preflow, Mark::Active, "active"),
            (is_working && is_preflow, Mark::Current, "current"),
            (step_view.nodes.iter().any(|node| node.is_set_aside), Mark::SetAside, "in ⟦N′⟧"),
            (is_working && shows_arcs, Mark::Admissible, "admissible"),
            (is_working && shows_arcs && is_flow, Mark::Ghost, "admissible, residual only"),
            (is_working, Mark::Moved, "just changed"),
            (has_set && !step_view.is_witness, Mark::Cut, "cut"),
            (has_set && step_view.is_witness, Mark::Witness, "witness"),
            (!has_labels && is_preflow && session.lesson().is_none(), Mark::Relabel, "a relabel, on the timeline"),
        ];
        Self {
            reading: reading.into(),
            keys: keys.into_iter().filter_map(|(applies, mark, name)| applies.then_some((mark, name))).collect(),
        }
    }
}
