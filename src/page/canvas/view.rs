//! A canvas that keeps itself painted.

use gloo::utils::window;
use kurbo::Size;
use wasm_bindgen::prelude::*;
use web_sys::{Element, HtmlCanvasElement, ResizeObserver};
use yew::prelude::*;

use super::content::CanvasContent;
use super::painter::paint;
use super::theme::Theme;
use crate::page::browser::errors::refusal;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::session::action::Action;

#[derive(PartialEq, Properties)]
pub struct CanvasProps {
    pub content: CanvasContent,
    /// What the canvas is called for those who cannot see it.
    pub name: AttrValue,
    /// A canvas with an id can take the focus and the keys. One without is only an image.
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
    let node = use_node_ref();
    let size = use_size(&node, on_resize);
    use_painting(&node, content, size);
    html! {
        <canvas
            ref={node}
            {id}
            role={if id.is_some() { "application" } else { "img" }}
            tabindex={if id.is_some() { Some("0") } else { None }}
            aria-label={name}
            data-view={size.map(|size| content.transform_text(size))}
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

/// Paints the canvas at `node` again whenever its content, its size or the theme has changed.
#[hook]
fn use_painting(node: &NodeRef, content: &CanvasContent, size: Option<Size>) {
    let dispatch = use_dispatch();
    let theme = use_context::<Theme>().unwrap_or_default();
    use_effect_with((node.clone(), content.clone(), size, theme), move |(node, content, size, theme)| {
        let Some(canvas) = node.cast::<HtmlCanvasElement>() else { return };
        let Some(size) = *size else { return };
        let pixel_ratio = window().device_pixel_ratio();
        if let Err(thrown) = paint(&canvas, &content.scene(size), content.viewport(size), pixel_ratio, *theme) {
            dispatch.send(Action::Fail(refusal("paint the picture", &thrown)));
        }
    });
}

/// The size of an element in CSS pixels, or `None` until it has been laid out. `on_resize` is told of each new size.
#[hook]
fn use_size(node: &NodeRef, on_resize: &Callback<Size>) -> Option<Size> {
    let size = use_state_eq(|| None);
    let setter = size.setter();
    let on_resize = on_resize.clone();
    use_effect_with(node.clone(), move |node| {
        let element: Element = node.cast().expect("an effect follows the render");
        watch_size(element, move |new_size| {
            on_resize.emit(new_size);
            setter.set(Some(new_size));
        })
    });
    *size
}

/// Calls `on_size` with each size that `element` gets, unless that is empty. Gives a function that stops the watching.
fn watch_size(element: Element, on_size: impl Fn(Size) + 'static) -> impl FnOnce() {
    let measured = element.clone();
    let measure = Closure::<dyn Fn()>::new(move || {
        let size = Size::new(measured.client_width().into(), measured.client_height().into());
        if !size.is_zero_area() {
            on_size(size);
        }
    });
    let observer =
        ResizeObserver::new(measure.as_ref().unchecked_ref()).expect("www/guard.js lets no older browser through");
    observer.observe(&element);
    move || {
        observer.disconnect();
        drop(measure);
    }
}
