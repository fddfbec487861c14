//! The line under the drawing.

use yew::Html;

use crate::app::ui::{Ui, alert, div, status, text};
use crate::editor::gestures::Tool;
use crate::editor::typing::{Field, bounds_text};
use crate::editor::{Edit, Role};
use crate::lesson::inspect;
use crate::network::Item;
use crate::session::{Action, Switch, Tab};
use crate::words::sentence;

/// A hint, or what is selected and what can be done with it.
pub fn strip(ui: Ui) -> Html {
    let (session, editor) = (ui.session, &ui.session.editor);
    let (shown, selected) = (&session.diagram.shown, editor.selected());
    let typing = editor.typing.as_ref().filter(|typing| matches!(typing.field, Field::InPlace(_)));
    let hint = |hint: &str| vec![text("p", "hint", hint)];
    let told = match (typing, editor.arc_tail, &editor.selection[..]) {
        (Some(typing), ..) => match (&typing.error, typing.field) {
            (Some(error), _) => vec![alert(text("p", "error", &sentence(error)))],
            (_, Field::InPlace(Item::Node(_))) => hint("Type a name, then Enter."),
            _ => hint(
                "Type 2..7 for lower bound and capacity, 2.. for no limit, or 2..5..7 with a starting flow. Then Enter.",
            ),
        },
        (_, Some(from), _) => {
            let head = editor
                .selected_node()
                .filter(|&head| head != from)
                .map(|head| format!(" Enter ends it at {}.", shown.name(head)));
            hint(&format!(
                "An arc starts at {}. Choose the node that it goes to.{}",
                shown.name(from),
                head.unwrap_or_default()
            ))
        }
        (_, _, &[item]) => {
            let bounds =
                if let Item::Arc(arc) = item { format!(", {}", bounds_text(&shown.arcs[arc])) } else { String::new() };
            let name = text("p", "unseen", &format!("Selected: {}{bounds}.", shown.place(item)));
            // In the first lesson they would give the answers away.
            let formulas =
                if session.tour.is_some() { Vec::new() } else { inspect(shown, &session.diagram.step_view, item) };
            [name].into_iter().chain(formulas.iter().map(|line| text("p", "formula", &line.to_string()))).collect()
        }
        (_, _, []) => hint(match editor.tool {
            _ if session.tab == Tab::Practice => {
                "Answer on the drawing or in the panel. Admissible arcs are yours to find."
            }
            _ if session.tour.is_some() => "",
            _ if !session.is_editable() => "Select a node or an arc to see how its e or r is computed.",
            Tool::Move if session.is_touched => "Choose a tool, or tap a node or an arc to change it.",
            Tool::Move => {
                "Double-click to add a node, or to edit a name or bounds. Drag from a node's rim to add an arc."
            }
            Tool::Node => "Tap an empty spot to add a node.",
            Tool::Arc => "Drag from one node to another, or tap one and then the other.",
            Tool::Area => "Drag a box around nodes, or tap them one by one.",
        }),
        (_, _, several) => hint(&format!("{} selected. Drag one to move them all.", several.len())),
    };

    let edit = |label, edit| ui.button("", label, Action::Edit(edit));
    let mut buttons = match selected[..] {
        [Item::Node(node)] => vec![
            edit("Rename", Edit::Retype),
            edit("Make source", Edit::Assign(Role::Source, node)),
            edit("Make sink", Edit::Assign(Role::Sink, node)),
        ],
        [Item::Arc(_)] => vec![edit("Edit bounds", Edit::Retype), edit("Reverse", Edit::Reverse)],
        _ => Vec::new(),
    };
    buttons.push(edit("Delete", Edit::Delete));
    let offers = session.is_editable() && !selected.is_empty() && typing.is_none() && editor.arc_tail.is_none();
    // A phone has no room for a hint that nobody is waiting for.
    let is_idle = editor.selection.is_empty() && !(session.is_editable() && session.is_on(Switch::Tools));
    div(
        if is_idle { "strip idle" } else { "strip" },
        vec![status(div("", told), "Selection"), div("tools edits", if offers { buttons } else { Vec::new() })],
    )
}
