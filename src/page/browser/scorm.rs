//! The page in a course system, and the package that puts it there.

use std::cell::Cell;

use gloo::utils::{document, document_element, window};
use js_sys::{Array, Function, Reflect, Uint8Array};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, Response, Window};

use super::ids;
use crate::course::files::Assignment;
use crate::course::scorm::{self, META_NAME};
use crate::error::Error;
use crate::page::assignment::state::CourseSystem;
use crate::page::refusal;

/// The site's files that the page cannot do without, besides its HTML.
const MODULE_FILES: [&str; 2] = ["minflow-page.js", "minflow-page_bg.wasm"];

/// The assignment that this page has been packaged with.
pub fn packaged() -> Option<String> {
    document().query_selector(&format!("meta[name={META_NAME}]")).ok()??.get_attribute("content")
}

/// The `API` object of SCORM 1.2.
pub struct Api {
    object: JsValue,
    is_finished: Cell<bool>,
}

impl Api {
    /// Looks through the parents, and then through the opener and its parents.
    pub fn connect() -> Option<Self> {
        let ancestors = |first: Window| {
            std::iter::successors(Some(first), |child| {
                child.parent().ok()?.filter(|parent| !js_sys::Object::is(parent, child))
            })
        };
        let openers = ancestors(window())
            .filter_map(|each| each.opener().ok())
            .filter(JsValue::is_truthy)
            .map(JsCast::unchecked_into);
        // A window of another origin throws, and is passed over.
        let mut found = ancestors(window())
            .chain(openers.flat_map(ancestors))
            .filter_map(|each| Reflect::get(&each, &"API".into()).ok());
        let api = Self { object: found.find(JsValue::is_truthy)?, is_finished: Cell::new(false) };
        api.succeeds("LMSInitialize", &[""]).then_some(api)
    }

    fn call(&self, method: &str, arguments: &[&str]) -> Option<String> {
        let function: Function =
            Reflect::get(&self.object, &method.into()).ok().filter(JsValue::is_function)?.unchecked_into();
        let answer =
            function.apply(&self.object, &arguments.iter().copied().map(JsValue::from).collect::<Array>()).ok()?;
        answer
            .as_string()
            .or_else(|| answer.as_bool().map(|flag| flag.to_string()))
            .or_else(|| answer.as_f64().map(|number| number.to_string()))
    }

    fn succeeds(&self, method: &str, arguments: &[&str]) -> bool {
        self.call(method, arguments).is_some_and(|answer| answer == "true")
    }

    pub fn finish(&self) {
        if !self.is_finished.replace(true) {
            self.call("LMSFinish", &[""]);
        }
    }
}

impl CourseSystem for Api {
    fn get(&self, element: &str) -> String {
        self.call("LMSGetValue", &[element]).unwrap_or_default()
    }

    fn report(&self, elements: &[(&str, String)]) -> bool {
        let accepted =
            elements.iter().filter(|(element, value)| self.succeeds("LMSSetValue", &[element, value])).count();
        self.succeeds("LMSCommit", &[""]) && accepted == elements.len()
    }
}

/// A package of this very page.
pub async fn package(assignment: &Assignment) -> Result<Vec<u8>, Error> {
    let (page, others) = own_files().await.map_err(|thrown| refusal("read the page's own files", &thrown))?;
    scorm::package(assignment, &page, &others)
}

async fn own_files() -> Result<(String, Vec<(String, Vec<u8>)>), JsValue> {
    if document_element().has_attribute("data-single-file") {
        // A page that was opened from a file cannot fetch itself, but it still holds all that it came with.
        let copy: Element = document_element().clone_node_with_deep(true)?.unchecked_into();
        copy.query_selector(&format!("#{}", ids::ROOT))?.inspect(|app| app.set_inner_html(""));
        return Ok((format!("<!doctype html>\n{}", copy.outer_html()), Vec::new()));
    }
    let mut others = Vec::new();
    for name in MODULE_FILES {
        others.push((name.to_owned(), fetch(name).await?));
    }
    Ok((String::from_utf8_lossy(&fetch("index.html").await?).into_owned(), others))
}

async fn fetch(name: &str) -> Result<Vec<u8>, JsValue> {
    let response: Response = JsFuture::from(window().fetch_with_str(name)).await?.unchecked_into();
    if !response.ok() {
        return Err(format!("{name} is missing").into());
    }
    Ok(Uint8Array::new(&JsFuture::from(response.array_buffer()?).await?).to_vec())
}
