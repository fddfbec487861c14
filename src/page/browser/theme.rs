//! The system's light or dark theme, and the colours that the styles take from it.

use gloo::events::EventListener;
use gloo::utils::{document_element, window};
use strum::VariantArray;
use web_sys::MediaQueryList;

use crate::picture::{Ink, Theme};

const DARK: &str = "(prefers-color-scheme: dark)";

fn query(media: &str) -> Option<MediaQueryList> {
    window().match_media(media).ok().flatten()
}

/// Whether a media query holds.
pub fn holds(media: &str) -> bool {
    query(media).is_some_and(|query| query.matches())
}

/// Gives the styles a variable for each ink of the present theme.
pub fn apply() -> Theme {
    let theme = if holds(DARK) { Theme::Dark } else { Theme::Light };
    let variables: String = Ink::VARIANTS.iter().map(|ink| format!("--{ink}:{};", ink.colour(theme))).collect();
    // Only a bad name for the attribute would fail.
    _ = document_element().set_attribute("style", &variables);
    theme
}

pub fn watch(on_change: impl Fn() + 'static) -> Option<EventListener> {
    query(DARK).map(|query| EventListener::new(&query, "change", move |_| on_change()))
}
