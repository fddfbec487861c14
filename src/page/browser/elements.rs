//! Finding elements of the page.

use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::{Element, Event, HtmlElement};

pub fn element_with_id(id: &str) -> Option<HtmlElement> {
    document().get_element_by_id(id).map(JsCast::unchecked_into)
}

/// The element on which `event` happened.
pub fn target(event: &Event) -> Option<Element> {
    event.target()?.dyn_into().ok()
}

/// Whether `element` matches a CSS selector.
pub fn matches_selector(element: &Element, selector: &str) -> bool {
    element.matches(selector) == Ok(true)
}
