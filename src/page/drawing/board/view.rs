//! The elements of the main canvas, and of the field that lies over it.

use yew::prelude::*;

use super::props::{BoardProps, InPlaceProps};
use crate::page::browser::ids;
use crate::page::canvas::view::Canvas;
use crate::page::controls::TextField;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::drawing::pointer;
use crate::page::drawing::state::DrawingAction;
use crate::page::editor::Edit;

#[component]
pub fn MainCanvas(BoardProps { content, description, cursor, wheel_needs_ctrl }: &BoardProps) -> Html {
    let dispatch = use_dispatch();
    let wheel_needs_ctrl = *wheel_needs_ctrl;
    html! {
        <Canvas
            id={ids::DRAWING}
            name={description.clone()}
            content={content.clone()}
            cursor={cursor.css_name()}
            on_pointer={dispatch.filter_map(pointer::on_drawing)}
            on_wheel={dispatch.filter_map(move |event| pointer::on_wheel(&event, wheel_needs_ctrl))}
            on_resize={dispatch.map(DrawingAction::Resize)}
        />
    }
}

#[component]
pub fn InPlaceField(InPlaceProps { field, name, typed, at }: &InPlaceProps) -> Html {
    let dispatch = use_dispatch();
    let field = *field;
    html! {
        <div class="in-place" style={format!("left:{}px;top:{}px", at.x, at.y)}>
            <TextField
                id={ids::IN_PLACE}
                name={*name}
                value={typed.clone()}
                on_type={dispatch.map(move |typed| Edit::Type(field, 0, typed))}
                on_enter={dispatch.always(Edit::Commit)}
                on_leave={dispatch.always(Edit::Commit)}
                on_escape={dispatch.always(Edit::Escape)}
            />
        </div>
    }
}
