//! The browser's clock.

use wasm_bindgen::JsCast;

/// In milliseconds. It works without a window too.
pub fn now() -> f64 {
    let performance = js_sys::Reflect::get(&js_sys::global(), &"performance".into());
    performance.map_or(0.0, |performance| performance.unchecked_into::<web_sys::Performance>().now())
}
