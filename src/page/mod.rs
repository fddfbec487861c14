//! The Yew page. It turns the browser's events into actions, and the screen into elements and pixels.

mod api;
mod assignment;
mod browser;
mod canvas;
mod controls;
pub mod drawing;
mod editor;
mod files;
mod lesson;
mod panels;
pub mod player;
mod session;
mod shared;
mod shell;
pub mod storage;
pub mod tabs;
#[cfg(all(test, not(target_arch = "wasm32")))]
pub mod tests;

use std::panic::PanicHookInfo;

use wasm_bindgen::prelude::*;
use web_sys::{CustomEvent, CustomEventInit};

use crate::error::{Error, error};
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

/// In milliseconds. It works without a window too.
fn now() -> f64 {
    let performance = js_sys::Reflect::get(&js_sys::global(), &"performance".into());
    performance.map_or(0.0, |performance| performance.unchecked_into::<web_sys::Performance>().now())
}

/// What the browser has `thrown` when it was asked to do `deed`.
fn refusal(deed: &str, thrown: &JsValue) -> Error {
    let reason = thrown.dyn_ref::<js_sys::Error>().map(|error| error.message().into()).or_else(|| thrown.as_string());
    let reason = reason.unwrap_or_else(|| "it gave no reason".to_owned());
    error!(Io, "the browser could not {deed}: {}", reason.trim_end_matches('.'))
}
