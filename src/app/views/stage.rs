//! The drawing, with its tools above it and the heights below.

use yew::Html;

use crate::app::ui::{Endings, Ui, alert, disabled_unless, div, named, pressed, status, tag, text, when, with};
use crate::editor::gestures::Tool;
use crate::editor::typing::{Field, bounds_text};
use crate::editor::{Edit, Role};
use crate::lesson::inspect;
use crate::network::Item;
use crate::scene::View;
use crate::session::{Action, CANVAS_ID, IN_PLACE_ID, Picture, Setting, Switch, Tab};
use crate::words::{count, sentence};

pub fn stage(ui: Ui) -> Html {
    let session = ui.session;
    let network = session.network();
    let name = format!(
        "Drawing of {} and {}. Press ? for the keys.",
        count(network.nodes.len(), "node"),
        count(network.arcs.len(), "arc")
    );
    let canvas = with(with(ui.canvas(Picture::Drawing, &name), "id", CANVAS_ID), "tabindex", "0");
    let zoom = vec![
        ui.icon("icon plus", "Zoom in", Action::Zoom(1.25, None)),
        ui.icon("icon minus", "Zoom out", Action::Zoom(0.8, None)),
        ui.icon("icon fit", "Fit", Action::Fit),
    ];
    let below = || {
        let name = if session.workers().is_some() {
            "Gantt chart of the workers at this step"
        } else {
            "Heights: each node at the level of its label"
        };
        div("below", vec![ui.canvas(Picture::Below, name)])
    };
    div(
        "stage",
        vec![
            toolbar(ui),
            div("board", vec![canvas, div("zoom", zoom), in_place(ui)]),
            strip(ui),
            when(session.is_on(Switch::Heights) && !session.is_in_phase_one(), &below),
            legend(ui),
        ],
    )
}

fn toolbar(ui: Ui) -> Html {
    let (session, editor) = (ui.session, &ui.session.editor);
    let edit = |class, name, edit| ui.icon(class, name, Action::Edit(edit));
    let tools = || {
        let tool = |class, name, tool| pressed(edit(class, name, Edit::Use(tool)), editor.tool == tool);
        let tools = vec![
            tool("icon move", "Select and move", Tool::Move),
            tool("icon node", "Add nodes", Tool::Node),
            tool("icon arc", "Add arcs", Tool::Arc),
            tool("icon area", "Select several", Tool::Area),
        ];
        let undo = disabled_unless(editor.can_undo(), edit("icon undo", "Undo", Edit::Undo));
        let redo = disabled_unless(editor.can_redo(), edit("icon redo", "Redo", Edit::Redo));
        div("tools", vec![div("segments", tools), undo, redo, edit("icon tidy", "Tidy the layout", Edit::Tidy)])
    };
    let title = if session.is_editable() {
        let endings = Endings { enter: Some(Action::Retitle), leave: Some(Action::Retitle), escape: None };
        with(
            ui.input(
                "Title",
                Setting::Title,
                session.drafts.title.as_ref().unwrap_or(&session.network().title),
                endings,
            ),
            "placeholder",
            "Untitled network",
        )
    } else {
        text("span", "", session.network().title_or_default())
    };
    let look = |name, view| pressed(ui.button("", name, Action::Look(view)), session.view == view);
    let views = vec![
        div("segments", vec![look("Flow", View::Flow), look("Residual", View::Residual)]),
        when(!session.is_in_phase_one(), &|| {
            ui.toggle("", if session.workers().is_some() { "Workers" } else { "Heights" }, Switch::Heights)
        }),
        when(session.is_editable(), &|| ui.toggle("edits", "Table", Switch::ArcTable)),
    ];
    div("toolbar", vec![when(session.is_editable(), &tools), div("title", vec![title]), div("tools", views)])
}

/// The field for a name or for bounds, over the thing that it belongs to.
fn in_place(ui: Ui) -> Html {
    let session = ui.session;
    let Some((typing, Field::InPlace(item))) = session.editor.typing.as_ref().map(|typing| (typing, typing.field))
    else {
        return Html::default();
    };
    let viewport = session.board.viewport;
    let at = viewport.to_screen(session.exhibit.place(item));
    let (x, y) = (at.x.min(viewport.size.x - 70.0).max(70.0), at.y.min(viewport.size.y - 24.0).max(24.0));
    let commit = Some(Action::Edit(Edit::Commit));
    let endings = Endings { enter: commit.clone(), leave: commit, escape: Some(Action::Edit(Edit::Escape)) };
    let field = ui.input(
        if matches!(item, Item::Node(_)) { "Name" } else { "Bounds" },
        Setting::InPlace,
        &typing.cells[0],
        endings,
    );
    with(div("in-place", vec![with(field, "id", IN_PLACE_ID)]), "style", &format!("left:{x}px;top:{y}px"))
}

/// One line under the drawing: a hint, or what is selected and what can be done with it.
fn strip(ui: Ui) -> Html {
    let (session, editor) = (ui.session, &ui.session.editor);
    let (shown, selected) = (&session.exhibit.shown, editor.selected());
    let typing = editor.typing.as_ref().filter(|typing| matches!(typing.field, Field::InPlace(_)));
    let hint = |hint: &str| vec![text("p", "hint", hint)];
    let told = match (typing, editor.linking, &editor.selection[..]) {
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
            let name = text("p", "unseen", &format!("Selected: {}{bounds}.", shown.describe(item)));
            [name]
                .into_iter()
                .chain(inspect(shown, &session.exhibit.sight, item).iter().map(|line| text("p", "formula", line)))
                .collect()
        }
        (_, _, []) => hint(match editor.tool {
            _ if session.tab == Tab::Practice => {
                "Answer on the drawing or in the panel. Admissible arcs are yours to find."
            }
            _ if !session.is_editable() => "Select a node or an arc to see how its e or r is computed.",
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
    let offers = session.is_editable() && !selected.is_empty() && typing.is_none() && editor.linking.is_none();
    div(
        "strip",
        vec![status(div("", told), "Selection"), div("tools edits", if offers { buttons } else { Vec::new() })],
    )
}

fn legend(ui: Ui) -> Html {
    let exhibit = &ui.session.exhibit;
    let (is_flow, finds_arcs) = (exhibit.view == View::Flow, ui.session.tab == Tab::Practice);
    let is_preflow = exhibit.sight.level_n.is_some();
    let entries = [
        (true, "", if is_flow { "l ≤ f ≤ c" } else { "r(i, j) on each arc" }),
        (is_preflow, "key active", "active"),
        (is_preflow, "key selected", "selected"),
        (!finds_arcs, "key admissible", "admissible"),
        (!finds_arcs && is_flow, "key ghost", "admissible, residual only"),
        (true, "key moved", "just changed"),
        (
            true,
            "key cut",
            if exhibit.sight.value.is_none() && exhibit.sight.nodes.iter().any(|node| node.is_inside) {
                "witness"
            } else {
                "cut"
            },
        ),
    ];
    named(
        tag(
            "ul",
            "legend",
            entries.into_iter().filter(|entry| entry.0).map(|(_, class, name)| text("li", class, name)).collect(),
        ),
        "Legend",
    )
}
