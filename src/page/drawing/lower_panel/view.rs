//! The canvas of the panel under the drawing.

use yew::prelude::*;

use super::props::LowerPanelProps;
use crate::page::canvas::view::Canvas;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::drawing::pointer;

#[component]
pub fn LowerPanel(props: &LowerPanelProps) -> Html {
    let content = props.content.clone();
    let on_pointer = use_dispatch().filter_map(move |event| pointer::on_lower_panel(&event, &content));
    html! {
        <div class="below">
            <Canvas name={props.name()} content={props.content.clone()} {on_pointer} />
        </div>
    }
}
