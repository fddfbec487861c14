//! The browser's clock.

use wasm_bindgen::JsCast;

/// The time in milliseconds. It is read from the global object, so it also works where there is no window.
pub fn now() -> f64 {
    match js_sys::Reflect::get(&js_sys::global(), &"performance".into()) {
        Ok(performance) => performance.unchecked_into::<web_sys::Performance>().now(),
        Err(_) => 0.0,
    }
}
