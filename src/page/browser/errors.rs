//! Turns the browser's exceptions into our errors.

use wasm_bindgen::prelude::*;

use crate::error::{Error, error};

/// The error for an exception that was `thrown` during `request`, which is a phrase such as "save the file".
pub fn refusal(request: &str, thrown: &JsValue) -> Error {
    let reason = match thrown.dyn_ref::<js_sys::Error>() {
        Some(exception) => exception.message().into(),
        None => thrown.as_string().unwrap_or_else(|| "it gave no reason".to_owned()),
    };
    error!(Io, "the browser could not {request}: {}", reason.trim_end_matches('.'))
}
