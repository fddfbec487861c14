//! What the session asks of the browser.

use gloo::utils::{body, document, document_element, window};
use wasm_bindgen::prelude::*;
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, HtmlCanvasElement, HtmlElement, HtmlInputElement, Url};

use super::canvas;
use crate::editor::viewport::Viewport;
use crate::scene::{Scene, Theme};
use crate::session::{CANVAS_ID, Effect};

/// An exported picture has this many pixels to a unit, unless that would make it longer than [`LONGEST_PICTURE`].
const PICTURE_RATIO: f64 = 3.0;
const LONGEST_PICTURE: f64 = 4096.0;

pub fn carry_out(effect: Effect) -> Result<(), JsValue> {
    match effect {
        Effect::Download { name, text } => {
            let options = BlobPropertyBag::new();
            options.set_type("application/octet-stream");
            let blob = Blob::new_with_str_sequence_and_options(&js_sys::Array::of1(&text.into()), &options)?;
            let url = Url::create_object_url_with_blob(&blob)?;
            download(&name, &url)?;
            Url::revoke_object_url(&url)
        }
        Effect::DownloadPicture { name, scene } => download(&name, &png(&scene)?),
        Effect::Print(html) => {
            element("paper")?.set_inner_html(&html);
            window().print()
        }
        Effect::Copy(id) => copy(&id),
        // Presentation mode works without the whole screen, where that is refused.
        Effect::Fullscreen(true) => Ok(_ = document_element().request_fullscreen()),
        Effect::Fullscreen(false) => {
            if document().fullscreen_element().is_some() {
                document().exit_fullscreen();
            }
            Ok(())
        }
        Effect::ClearFragment => {
            let address = window().location().href()?;
            window().history()?.replace_state_with_url(&JsValue::NULL, "", address.split('#').next())
        }
        Effect::ScrollToTop => Ok(_ = document().query_selector("main")?.map(|main| main.set_scroll_top(0))),
        Effect::Focus(id) => Ok(_ = focus(&id)),
    }
}

fn element(id: &str) -> Result<HtmlElement, JsValue> {
    document().get_element_by_id(id).map(JsCast::unchecked_into).ok_or(JsValue::NULL)
}

fn download(name: &str, url: &str) -> Result<(), JsValue> {
    let link: HtmlAnchorElement = document().create_element("a")?.unchecked_into();
    link.set_href(url);
    link.set_download(name);
    link.click();
    Ok(())
}

fn png(scene: &Scene) -> Result<String, JsValue> {
    let canvas: HtmlCanvasElement = document().create_element("canvas")?.unchecked_into();
    let size = scene.bounds.size();
    let viewport = Viewport { size, offset: -scene.bounds.origin().to_vec2(), ..Viewport::default() };
    canvas::paint(
        &canvas,
        scene,
        viewport,
        PICTURE_RATIO.min(LONGEST_PICTURE / size.width.max(size.height)),
        Theme::Light,
    )?;
    canvas.to_data_url()
}

/// A page that is not served securely has no clipboard; the text is then left selected, for the user to copy.
fn copy(id: &str) -> Result<(), JsValue> {
    let field: HtmlInputElement = element(id)?.unchecked_into();
    field.select();
    let clipboard = window().navigator().clipboard();
    if !clipboard.is_undefined() {
        let written = clipboard.write_text(&field.value());
        wasm_bindgen_futures::spawn_local(async { _ = wasm_bindgen_futures::JsFuture::from(written).await });
    }
    Ok(())
}

fn focus(id: &str) -> Result<(), JsValue> {
    // The drawing takes the focus back from a field that has closed, but not from a control that the user went to.
    if id == CANVAS_ID && document().active_element().is_some_and(|active| active != *body()) {
        return Ok(());
    }
    let element = element(id)?;
    element.focus()?;
    element.dyn_ref().map(HtmlInputElement::select);
    Ok(())
}
