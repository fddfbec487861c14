//! A canvas that keeps itself painted.

use gloo::utils::window;
use kurbo::Size;
use wasm_bindgen::prelude::*;
use web_sys::{Element, ResizeObserver};
use yew::prelude::*;

use super::content::CanvasContent;
use super::painter::paint;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::refusal;
use crate::page::session::action::Action;
use crate::picture::Theme;

#[derive(PartialEq, Properties)]
pub struct CanvasProps {
    pub content: CanvasContent,
    /// For those who cannot see it.
    pub name: AttrValue,
    /// One with an id takes the focus and the keys.
    #[prop_or_default]
    pub id: Option<AttrValue>,
    #[prop_or_default]
    pub cursor: Option<AttrValue>,
    #[prop_or_default]
    pub on_pointer: Option<Callback<PointerEvent>>,
    #[prop_or_default]
    pub on_wheel: Option<Callback<WheelEvent>>,
    #[prop_or_default]
    pub on_resize: Callback<Size>,
}

#[component]
pub fn Canvas(CanvasProps { content, name, id, cursor, on_pointer, on_wheel, on_resize }: &CanvasProps) -> Html {
    let (node, dispatch) = (use_node_ref(), use_dispatch());
    let (size, theme) = (use_size(&node, on_resize), use_context::<Theme>().unwrap_or_default());
    use_effect_with((node.clone(), content.clone(), size, theme), move |(node, content, size, theme)| {
        let Some((canvas, size)) = node.cast().zip(*size) else { return };
        let painted =
            paint(&canvas, &content.scene(size), content.viewport(size), window().device_pixel_ratio(), *theme);
        if let Err(thrown) = painted {
            dispatch.send(Action::Fail(refusal("paint the picture", &thrown)));
        }
    });
    // The view is published so that a script or a test can find a node on the screen.
    let view = size.map(|size| content.viewport(size)).map(|view| {
        let scale = content.stretch() * view.zoom;
        format!("{} {} {} {}", view.offset.x, view.offset.y, scale.x, scale.y)
    });
    html! {
        <canvas
            ref={node}
            {id}
            role={if id.is_some() { "application" } else { "img" }}
            tabindex={id.is_some().then_some("0")}
            aria-label={name}
            data-view={view}
            data-cursor={cursor}
            onpointerdown={on_pointer.clone()}
            onpointermove={on_pointer.clone()}
            onpointerup={on_pointer.clone()}
            onpointercancel={on_pointer.clone()}
            onpointerleave={on_pointer.clone()}
            onwheel={on_wheel.clone()}
        />
    }
}

/// The size of an element in CSS pixels; `None` until it has been laid out. `on_resize` is told of each new size.
#[hook]
fn use_size(node: &NodeRef, on_resize: &Callback<Size>) -> Option<Size> {
    let size = use_state_eq(|| None);
    let (setter, on_resize) = (size.setter(), on_resize.clone());
    use_effect_with(node.clone(), move |node| {
        let element: Element = node.cast().expect("an effect follows the render");
        let measure = Closure::<dyn Fn()>::new({
            let element = element.clone();
            move || {
                let size = Size::new(element.client_width().into(), element.client_height().into());
                if !size.is_zero_area() {
                    on_resize.emit(size);
                    setter.set(Some(size));
                }
            }
        });
        let observer =
            ResizeObserver::new(measure.as_ref().unchecked_ref()).expect("www/guard.js lets no older browser through");
        observer.observe(&element);
        move || {
            observer.disconnect();
            drop(measure);
        }
    });
    *size
}
