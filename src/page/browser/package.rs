//! Makes a SCORM package out of the page's own files.

use gloo::utils::{document_element, window};
use js_sys::Uint8Array;
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::JsFuture;
use web_sys::{Element, Response};

use super::errors::refusal;
use super::ids;
use crate::course::files::Assignment;
use crate::course::scorm;
use crate::error::Error;

/// The site's files that the page cannot do without, besides its HTML.
const MODULE_FILES: [&str; 2] = ["minflow-page.js", "minflow-page_bg.wasm"];

/// The files that make up the page.
struct PageFiles {
    html: String,
    /// The name and the bytes of each file that the HTML loads.
    others: Vec<(String, Vec<u8>)>,
}

/// The zip file of a package that opens this same page on `assignment`.
pub async fn package_page(assignment: &Assignment) -> Result<Vec<u8>, Error> {
    let is_single_file = document_element().has_attribute("data-single-file");
    let files = if is_single_file { copy_document() } else { fetch_site().await };
    let files = files.map_err(|thrown| refusal("read the page's own files", &thrown))?;
    scorm::package(assignment, &files.html, &files.others)
}

/// A page that was opened from a file cannot fetch itself, but its document still holds all that it came with.
fn copy_document() -> Result<PageFiles, JsValue> {
    let copy: Element = document_element().clone_node_with_deep(true)?.unchecked_into();
    if let Some(rendered) = copy.query_selector(&format!("#{}", ids::ROOT))? {
        rendered.set_inner_html("");
    }
    Ok(PageFiles { html: format!("<!doctype html>\n{}", copy.outer_html()), others: Vec::new() })
}

async fn fetch_site() -> Result<PageFiles, JsValue> {
    let mut others = Vec::new();
    for name in MODULE_FILES {
        others.push((name.to_owned(), fetch(name).await?));
    }
    let html = fetch("index.html").await?;
    Ok(PageFiles { html: String::from_utf8_lossy(&html).into_owned(), others })
}

async fn fetch(name: &str) -> Result<Vec<u8>, JsValue> {
    let response: Response = JsFuture::from(window().fetch_with_str(name)).await?.unchecked_into();
    if !response.ok() {
        return Err(format!("{name} is missing").into());
    }
    let buffer = JsFuture::from(response.array_buffer()?).await?;
    Ok(Uint8Array::new(&buffer).to_vec())
}
