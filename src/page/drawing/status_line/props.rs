//! Chooses what the line under the drawing says, and which buttons it has.

use yew::Properties;

use super::buttons;
use super::sentences::{DrawingHint, selection_announcement};
use crate::network::{ArcId, Item};
use crate::page::controls::choice::ActionButton;
use crate::page::drawing::gestures::Tool;
use crate::page::drawing::state::DrawingView;
use crate::page::editor::typing::TypedField;
use crate::page::session::Session;
use crate::page::shell::state::{Panel, Tab};
use crate::picture::draw_options::LEAST_ZOOM_WITH_NAMES;
use crate::teaching::Prose;
use crate::teaching::interactive::inspect::inspect;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct StatusLineProps {
    pub text: StatusText,
    /// What can be done with the selection.
    pub buttons: Vec<ActionButton>,
    /// Whether the line holds only a hint that nobody is waiting for. A phone has no space for that.
    pub is_idle: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub enum StatusText {
    Hint(Prose),
    Error(Prose),
    /// One node or arc is selected. `announcement` is for those who cannot see which.
    Selected {
        announcement: Prose,
        formulas: Vec<Prose>,
    },
}

impl StatusLineProps {
    pub fn of(session: &Session) -> Self {
        let editor = session.document.editor();
        let is_in_mid_edit = editor.typed_item().is_some() || editor.arc_tail().is_some();
        let are_tools_shown = session.is_editable() && session.shell.is_unfolded(Panel::Tools);
        Self {
            text: StatusText::of(session),
            buttons: if session.is_editable() && !is_in_mid_edit { buttons::for_selection(editor) } else { Vec::new() },
            is_idle: editor.selection().is_empty() && !are_tools_shown && !awaits_labels(session),
        }
    }
}

impl StatusText {
    fn of(session: &Session) -> Self {
        let editor = session.document.editor();
        let hint = |hint: DrawingHint| Self::Hint(hint.sentence(&session.drawing.diagram().shown));
        if let Some(typing) = editor.typing()
            && let Some(typing_hint) = typing_hint(session, typing.field)
        {
            return match &typing.error {
                Some(error) => Self::Error(Prose::of_error(error)),
                None => hint(typing_hint),
            };
        }
        if let Some(tail) = editor.arc_tail() {
            return hint(DrawingHint::ChooseHead { tail, head: editor.selected_node().filter(|&head| head != tail) });
        }
        match editor.selection() {
            [] => idle_hint(session).map_or_else(|| Self::Hint("".into()), hint),
            [item] => Self::of_selected(session, *item),
            several => hint(DrawingHint::DragSeveral { count: several.len() }),
        }
    }

    fn of_selected(session: &Session, item: Item) -> Self {
        let diagram = session.drawing.diagram();
        // In a lesson the formulas would give the answers away, and What if has no run that they could be about.
        let has_no_formulas = session.lesson.is_some() || session.what_if.is_some();
        let formulas = if has_no_formulas { Vec::new() } else { inspect(&diagram.shown, &diagram.step_view, item) };
        Self::Selected { announcement: selection_announcement(&diagram.shown, &diagram.step_view, item), formulas }
    }
}

/// What to type in `field`, if that lies on the drawing.
fn typing_hint(session: &Session, field: TypedField) -> Option<DrawingHint> {
    let network = session.document.network();
    Some(match field {
        TypedField::InPlace(Item::Node(_)) => DrawingHint::TypeName,
        TypedField::InPlace(Item::Arc(arc)) if network.arcs[arc].is_undirected => DrawingHint::TypeCapacityOfEdge,
        TypedField::InPlace(Item::Arc(arc)) => bounds_hint(session, arc),
        TypedField::Limit(node) => DrawingHint::TypeLimit(node),
        TypedField::Supply(node) => DrawingHint::TypeSupply(node),
        TypedField::Row(_) | TypedField::Title => return None,
    })
}

fn bounds_hint(session: &Session, arc: ArcId) -> DrawingHint {
    match session.document.network().arcs[arc].flow {
        Some(starting) if session.drawing.shown_flow(arc) != Some(starting) => {
            DrawingHint::TypeBoundsWithStart { starting }
        }
        _ => DrawingHint::TypeBounds,
    }
}

/// The hint while nothing is selected. A lesson has none, since it gives its own instructions.
fn idle_hint(session: &Session) -> Option<DrawingHint> {
    if awaits_labels(session) {
        Some(DrawingHint::AwaitLabels)
    } else if session.shell.tab() == Tab::Practice || session.move_draft().is_some() {
        Some(DrawingHint::Answer)
    } else if session.lesson.is_some() {
        None
    } else if session.what_if.is_some() && session.document.editor().tool() == Tool::Move {
        let has_pipes = session.drawing.interaction().viewport.zoom >= LEAST_ZOOM_WITH_NAMES;
        Some(if has_pipes { DrawingHint::DragBound } else { DrawingHint::DragHandle })
    } else if session.shows_chains_alone() {
        Some(DrawingHint::ShowNetwork)
    } else if !session.is_editable() {
        Some(DrawingHint::Inspect)
    } else if session.drawing.heights().is_none() {
        Some(tool_hint(session))
    } else if session.run.options().algorithm.is_preflow() {
        Some(DrawingHint::ReadHeights)
    } else {
        Some(DrawingHint::ReadLayers)
    }
}

/// Whether the user has asked for the heights, but the nodes have no labels to stand at.
fn awaits_labels(session: &Session) -> bool {
    session.view() == DrawingView::Heights && session.drawing.heights().is_none() && !session.shows_chains_alone()
}

fn tool_hint(session: &Session) -> DrawingHint {
    match session.document.editor().tool() {
        Tool::Move if session.environment.is_touched => DrawingHint::EditByTouch,
        Tool::Move => DrawingHint::EditByMouse,
        Tool::Node => DrawingHint::AddNode,
        Tool::Arc => DrawingHint::AddArc,
        Tool::Area => DrawingHint::SelectArea,
    }
}
