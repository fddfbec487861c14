//! The Yew page. It turns the browser's events into actions, and the screen into elements and pixels.

mod answer;
mod api;
mod assignment;
mod browser;
mod canvas;
mod constructions;
mod controls;
pub mod drawing;
mod editor;
mod files;
mod lesson;
mod own_move;
mod panels;
pub mod player;
mod session;
mod shared;
mod shell;
pub mod slicing;
pub mod storage;
pub mod tabs;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub mod tests;
mod what_if;

use std::panic::PanicHookInfo;

use wasm_bindgen::prelude::*;
use web_sys::{CustomEvent, CustomEventInit};

use browser::ids;
use shell::root;

/// Starts the page, unless the module was loaded only for its JavaScript API.
pub fn start() {
    yew::set_custom_panic_hook(Box::new(report_panic));
    if let Some(root) = web_sys::window().and_then(|window| window.document()?.get_element_by_id(ids::ROOT)) {
        yew::Renderer::<root::Root>::with_root(root).render();
    }
}

/// Nothing in this module can be trusted after a panic, so `www/guard.js` takes over from here.
fn report_panic(panic: &PanicHookInfo) {
    let message = JsValue::from(panic.to_string());
    web_sys::console::error_1(&message);
    let details = CustomEventInit::new();
    details.set_detail(&message);
    if let (Some(window), Ok(event)) =
        (web_sys::window(), CustomEvent::new_with_event_init_dict("minflow-panic", &details))
    {
        _ = window.dispatch_event(&event);
    }
}
