//! The drawing, with its tools above it and the heights below.

use yew::Html;

use super::strip::strip;
use crate::app::ui::{Endings, Ui, disabled_unless, div, named, pressed, tag, text, when, with};
use crate::editor::Edit;
use crate::editor::gestures::Tool;
use crate::editor::typing::Field;
use crate::network::Item;
use crate::scene::ArcKind;
use crate::session::{Action, CANVAS_ID, IN_PLACE_ID, Picture, Setting, Source, Switch, Tab};
use crate::words::count;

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
        let (fresh, tidy) =
            (ui.button("", "New", Action::Open(Source::Blank)), edit("icon tidy", "Tidy the layout", Edit::Tidy));
        let class = if session.is_on(Switch::Tools) { "tools edits" } else { "tools edits folded" };
        div(class, vec![fresh, div("segments", tools), undo, redo, tidy, ui.toggle("", "Table", Switch::ArcTable)])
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
        div("segments", vec![look("Flow", ArcKind::Flow), look("Residual", ArcKind::Residual)]),
        when(!session.is_in_phase_one(), &|| {
            ui.toggle("below-toggle", if session.workers().is_some() { "Workers" } else { "Heights" }, Switch::Heights)
        }),
        when(session.is_editable(), &|| ui.toggle("edits tools-toggle", "Edit", Switch::Tools)),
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
    let at = viewport.to_screen(session.diagram.place(item));
    let (x, y) = (at.x.min(viewport.size.width - 70.0).max(70.0), at.y.min(viewport.size.height - 24.0).max(24.0));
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

/// The keys to the marks, from the first step that can have any.
fn legend(ui: Ui) -> Html {
    let (session, step_view) = (ui.session, &ui.session.diagram.step_view);
    let (is_flow, shows_arcs) = (session.diagram.arc_kind == ArcKind::Flow, session.tab != Tab::Practice);
    let (has_labels, has_set) =
        (step_view.nodes.iter().any(|node| node.label.is_some()), step_view.nodes.iter().any(|node| node.is_inside));
    let (is_working, is_preflow) = (has_labels && !has_set, step_view.level_n.is_some());
    let reading = match (is_flow, step_view.arcs.iter().any(|arc| arc.flow.is_some())) {
        (false, _) => "r(i, j) on each arc",
        _ if is_working => "l ≤ f ≤ c",
        (_, true) => "Each arc reads lower bound ≤ flow ≤ capacity",
        (_, false) => "Each arc reads lower bound..capacity",
    };
    let entries = [
        (true, "", reading),
        (is_working && is_preflow, "key active", "active"),
        (is_working && is_preflow, "key selected", "current"),
        (is_working && shows_arcs, "key admissible", "admissible"),
        (is_working && shows_arcs && is_flow, "key ghost", "admissible, residual only"),
        (is_working, "key moved", "just changed"),
        (has_set, "key cut", if step_view.value.is_some() { "cut" } else { "witness" }),
        (!has_labels && is_preflow && session.tour.is_none(), "key relabel", "a relabel, on the timeline"),
    ];
    let entries = entries.into_iter().filter(|entry| entry.0).map(|(_, class, name)| text("li", class, name));
    named(tag("ul", "legend", entries.collect()), "Legend")
}
