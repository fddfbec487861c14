//! The drawing, with its tools above it, and the heights and the legend below.

use yew::prelude::*;

use super::gestures::Tool;
use super::pointer;
use super::props::{
    BoardProps, Cursor, DrawingPaneProps, InPlaceProps, LegendProps, Mark, Title, ToolbarProps, ToolsProps,
};
use super::state::DrawingAction;
use super::status_line::view::StatusLine;
use crate::network::Item;
use crate::page::browser::ids;
use crate::page::canvas::content::CanvasContent;
use crate::page::canvas::view::Canvas;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{Button, IconButton, TextField, text};
use crate::page::editor::Edit;
use crate::page::editor::typing::TypedField;
use crate::page::files::action::Open;
use crate::page::shell::state::{Panel, ShellAction};
use crate::picture::ArcKind;

#[component]
pub fn DrawingPane(pane: &DrawingPaneProps) -> Html {
    let DrawingPaneProps { is_dense, toolbar, board, in_place, status_line, below, legend } = pane.clone();
    html! {
        <div class={classes!("drawing-pane", is_dense.then_some("dense"))}>
            <Toolbar ..toolbar />
            <div class="board">
                <Board ..board />
                if let Some(in_place) = in_place {
                    <InPlace ..in_place />
                }
            </div>
            <StatusLine ..status_line />
            if let Some(content) = below {
                <Below {content} />
            }
            <Legend ..legend />
        </div>
    }
}

#[component]
fn Toolbar(ToolbarProps { tools, title, arc_kind, below }: &ToolbarProps) -> Html {
    let dispatch = use_dispatch();
    let title = match title {
        Title::Fixed(title) => text(title),
        Title::Editable(title) => html! {
            <TextField
                name="Title"
                placeholder="Untitled network"
                value={title.clone()}
                on_type={dispatch.map(|typed| Edit::Type(TypedField::Title, 0, typed))}
                on_enter={dispatch.always(Edit::Commit)}
                on_leave={dispatch.always(Edit::Commit)}
            />
        },
    };
    html! {
        <div class="toolbar">
            if let Some(tools) = tools {
                <Tools ..tools.clone() />
            }
            <div class="title">{ title }</div>
            <div class="tools">
                if let Some(arc_kind) = *arc_kind {
                    <div class="segments zoom">
                        <IconButton class="icon minus" label="Zoom out" action={DrawingAction::ZOOM_OUT} />
                        <IconButton class="icon plus" label="Zoom in" action={DrawingAction::ZOOM_IN} />
                        <IconButton class="icon fit" label="Fit" action={DrawingAction::Fit} />
                    </div>
                    <div class="segments">
                        for (label, kind) in [("Flow", ArcKind::Flow), ("Residual", ArcKind::Residual)] {
                            <Button {label} action={DrawingAction::ShowArcs(kind)} pressed={kind == arc_kind} />
                        }
                    </div>
                }
                if let Some((panel, is_shown)) = *below {
                    <Button class="below-toggle" label={if panel == Panel::Workers { "Workers" } else { "Heights" }} action={ShellAction::Toggle(panel)} pressed={is_shown} />
                }
                if let Some(tools) = tools {
                    <Button class="edits tools-toggle" label="Edit" action={ShellAction::Toggle(Panel::Tools)} pressed={tools.is_unfolded} />
                }
            </div>
        </div>
    }
}

#[component]
fn Tools(&ToolsProps { tool, can_undo, can_redo, is_table_shown, is_unfolded }: &ToolsProps) -> Html {
    let tools = [
        (Tool::Move, "icon move", "Select and move"),
        (Tool::Node, "icon node", "Add nodes"),
        (Tool::Arc, "icon arc", "Add arcs"),
        (Tool::Area, "icon area", "Select several"),
    ];
    html! {
        <div class={classes!("tools", "edits", (!is_unfolded).then_some("folded"))}>
            <Button label="New" action={Open::Blank} />
            <div class="segments">
                for (each, class, label) in tools {
                    <IconButton {class} {label} action={Edit::Use(each)} pressed={each == tool} />
                }
            </div>
            <IconButton class="icon undo" label="Undo" action={Edit::Undo} disabled={!can_undo} />
            <IconButton class="icon redo" label="Redo" action={Edit::Redo} disabled={!can_redo} />
            <IconButton class="icon tidy" label="Tidy the layout" action={Edit::Tidy} />
            <Button label="Table" action={ShellAction::Toggle(Panel::ArcTable)} pressed={is_table_shown} />
        </div>
    }
}

#[component]
fn Board(BoardProps { content, description, cursor, owns_wheel }: &BoardProps) -> Html {
    let (dispatch, owns_wheel) = (use_dispatch(), *owns_wheel);
    let cursor = match cursor {
        Cursor::Nothing => "default",
        Cursor::Select => "pointer",
        Cursor::Move => "move",
        Cursor::Draw => "crosshair",
        Cursor::Hold => "grabbing",
    };
    html! {
        <Canvas
            id={ids::DRAWING}
            name={description.clone()}
            content={content.clone()}
            {cursor}
            on_pointer={dispatch.filter_map(pointer::on_drawing)}
            on_wheel={dispatch.filter_map(move |event| pointer::on_wheel(&event, owns_wheel))}
            on_resize={dispatch.map(DrawingAction::Resize)}
        />
    }
}

#[component]
fn InPlace(InPlaceProps { item, typed, at }: &InPlaceProps) -> Html {
    let (dispatch, item) = (use_dispatch(), *item);
    html! {
        <div class="in-place" style={format!("left:{}px;top:{}px", at.x, at.y)}>
            <TextField
                id={ids::IN_PLACE}
                name={if matches!(item, Item::Node(_)) { "Name" } else { "Bounds" }}
                value={typed.clone()}
                on_type={dispatch.map(move |typed| Edit::Type(TypedField::InPlace(item), 0, typed))}
                on_enter={dispatch.always(Edit::Commit)}
                on_leave={dispatch.always(Edit::Commit)}
                on_escape={dispatch.always(Edit::Escape)}
            />
        </div>
    }
}

#[derive(PartialEq, Properties)]
struct BelowProps {
    content: CanvasContent,
}

#[component]
fn Below(BelowProps { content }: &BelowProps) -> Html {
    let name = match content {
        CanvasContent::Workers(..) => "Gantt chart of the workers at this step",
        _ => "Heights: each node at the level of its label",
    };
    let heights = content.clone();
    let on_pointer = use_dispatch().filter_map(move |event| pointer::on_heights(&event, &heights));
    html! { <div class="below"><Canvas {name} content={content.clone()} {on_pointer} /></div> }
}

#[component]
fn Legend(LegendProps { reading, keys }: &LegendProps) -> Html {
    let class = |mark| match mark {
        Mark::Active => "key active",
        Mark::Current => "key selected",
        Mark::Admissible => "key admissible",
        Mark::Ghost => "key ghost",
        Mark::Moved => "key moved",
        Mark::Cut => "key cut",
        Mark::Witness => "key cut witness",
        Mark::SetAside => "key aside",
        Mark::Relabel => "key relabel",
    };
    html! {
        <ul class="legend" aria-label="Legend">
            <li>{ text(reading) }</li>
            for &(mark, name) in keys {
                <li class={class(mark)}>{ text(name) }</li>
            }
        </ul>
    }
}
