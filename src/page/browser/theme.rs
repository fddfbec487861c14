//! The system's light or dark theme, and the colours that the styles take from it.

use gloo::events::EventListener;
use gloo::utils::{document_element, window};
use strum::VariantArray;
use web_sys::MediaQueryList;

use crate::page::canvas::theme::Theme;
use crate::picture::Ink;

/// The media query that holds while the system has a dark theme.
const DARK: &str = "(prefers-color-scheme: dark)";

fn media_query(media: &str) -> Option<MediaQueryList> {
    window().match_media(media).ok().flatten()
}

/// Whether a media query holds.
pub fn holds(media: &str) -> bool {
    media_query(media).is_some_and(|query| query.matches())
}

/// Finds the system's theme, and gives the styles a CSS variable for the colour of each ink in it.
pub fn apply() -> Theme {
    let theme = if holds(DARK) { Theme::Dark } else { Theme::Light };
    let palette = theme.palette();
    let variables: String = Ink::VARIANTS.iter().map(|&ink| format!("--{ink}:{};", palette.colour(ink))).collect();
    // This call fails only if the name of the attribute is invalid.
    _ = document_element().set_attribute("style", &variables);
    theme
}

/// Calls `on_change` whenever the system changes between its light and its dark theme.
pub fn watch(on_change: impl Fn() + 'static) -> Option<EventListener> {
    let query = media_query(DARK)?;
    Some(EventListener::new(&query, "change", move |_| on_change()))
}
