//! Copying a field's text.

use gloo::utils::{document, window};
use wasm_bindgen::JsCast;
use wasm_bindgen_futures::JsFuture;
use web_sys::{HtmlDocument, HtmlInputElement};

/// Copies the text of `field`, and says whether that worked.
///
/// If it did not, the text is left selected for the user to copy.
pub async fn copy(field: &HtmlInputElement) -> bool {
    _ = field.focus();
    field.select();
    // `execCommand` is tried first. The Clipboard API is refused in another site's iframe, and missing without HTTPS.
    if document().unchecked_into::<HtmlDocument>().exec_command("copy") == Ok(true) {
        return true;
    }
    let clipboard = window().navigator().clipboard();
    !clipboard.is_undefined() && JsFuture::from(clipboard.write_text(&field.value())).await.is_ok()
}
