//! What the session asks of the browser.

use gloo::utils::{body, document, document_element, window};
use wasm_bindgen::prelude::*;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Blob, BlobPropertyBag, HtmlAnchorElement, HtmlCanvasElement, HtmlElement, HtmlInputElement, Url};

use super::{ids, scorm};
use crate::error::Error;
use crate::page::canvas::painter::paint;
use crate::page::controls::dispatch::Dispatch;
use crate::page::drawing::viewport::Viewport;
use crate::page::refusal;
use crate::page::session::action::Action;
use crate::page::session::effect::{Effect, FocusTarget};
use crate::picture::{Scene, Theme};

/// An exported picture has this many pixels to a unit, unless that would make it longer than [`LONGEST_PICTURE`].
const PICTURE_RATIO: f64 = 3.0;
const LONGEST_PICTURE: f64 = 4096.0;

/// What has to wait reports its failure to `dispatch`.
pub fn carry_out(effect: Effect, dispatch: &Dispatch) -> Result<(), Error> {
    let (deed, outcome) = match effect {
        Effect::Download { name, text } => ("save the file", download_bytes(&name, text.as_bytes())),
        Effect::DownloadPicture { name, scene } => {
            ("save the picture", png(&scene).and_then(|url| download(&name, &url)))
        }
        Effect::DownloadPackage { name, assignment } => {
            let dispatch = dispatch.clone();
            spawn_local(async move {
                let saved = |bytes: Vec<u8>| {
                    download_bytes(&name, &bytes).map_err(|thrown| refusal("save the package", &thrown))
                };
                scorm::package(&assignment)
                    .await
                    .and_then(saved)
                    .unwrap_or_else(|error| dispatch.send(Action::Fail(error)));
            });
            return Ok(());
        }
        Effect::Print(html) => ("print", print(&html)),
        Effect::ClearFragment => ("change the address", clear_fragment()),
        Effect::Focus(target) => ("move the focus", focus(target)),
        Effect::ScrollToTop => ("scroll", scroll_to_top()),
        Effect::Fullscreen(is_wanted) => {
            set_fullscreen(is_wanted);
            return Ok(());
        }
    };
    outcome.map_err(|thrown| refusal(deed, &thrown))
}

fn element(id: &str) -> Option<HtmlElement> {
    document().get_element_by_id(id).map(JsCast::unchecked_into)
}

fn download_bytes(name: &str, bytes: &[u8]) -> Result<(), JsValue> {
    let options = BlobPropertyBag::new();
    options.set_type("application/octet-stream");
    let blob =
        Blob::new_with_u8_array_sequence_and_options(&js_sys::Array::of1(&js_sys::Uint8Array::from(bytes)), &options)?;
    let url = Url::create_object_url_with_blob(&blob)?;
    download(name, &url)?;
    Url::revoke_object_url(&url)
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
    paint(&canvas, scene, viewport, PICTURE_RATIO.min(LONGEST_PICTURE / size.max_side()), Theme::Light)?;
    canvas.to_data_url()
}

/// While the paper holds anything, the styles print it in place of the page.
fn print(html: &str) -> Result<(), JsValue> {
    element(ids::PAPER).ok_or("the page has no place for it")?.set_inner_html(html);
    window().print()
}

/// Lets the next print be of the page again.
pub fn clear_paper() {
    element(ids::PAPER).filter(|paper| paper.has_child_nodes()).inspect(|paper| paper.set_inner_html(""));
}

fn set_fullscreen(is_wanted: bool) {
    if is_wanted {
        // Presentation mode works without the whole screen, where that is refused.
        _ = document_element().request_fullscreen();
    } else if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
}

fn clear_fragment() -> Result<(), JsValue> {
    let address = window().location().href()?;
    window().history()?.replace_state_with_url(&JsValue::NULL, "", address.split('#').next())
}

fn scroll_to_top() -> Result<(), JsValue> {
    document().query_selector("main")?.inspect(|main| main.set_scroll_top(0));
    Ok(())
}

fn focus(target: FocusTarget) -> Result<(), JsValue> {
    // These take the focus from a control that is gone, but not from a control that the user went to.
    let has_gone_elsewhere = matches!(target, FocusTarget::Drawing | FocusTarget::Examples)
        && document().active_element().is_some_and(|active| active != *body());
    if let Some(element) = element(&ids::of(target)).filter(|_| !has_gone_elsewhere) {
        element.focus()?;
        element.dyn_ref().map(HtmlInputElement::select);
    }
    Ok(())
}
