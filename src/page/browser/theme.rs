//! The light or dark theme that the user or the system has chosen, and the colours that the styles take from it.

use gloo::events::EventListener;
use gloo::utils::{document_element, window};
use strum::VariantArray;
use web_sys::MediaQueryList;

use super::storage::BrowserStorage;
use crate::page::canvas::theme::Theme;
use crate::page::storage::backend::Storage;
use crate::picture::Ink;

/// The media query that holds while the system has a dark theme.
const DARK: &str = "(prefers-color-scheme: dark)";
/// The key under which the user's choice is stored.
const CHOICE_KEY: &str = "minflow/theme";

fn media_query(media: &str) -> Option<MediaQueryList> {
    window().match_media(media).ok().flatten()
}

/// Whether a media query holds.
pub fn holds(media: &str) -> bool {
    media_query(media).is_some_and(|query| query.matches())
}

/// The theme that the user chose on an earlier visit.
pub fn remembered_choice() -> Option<Theme> {
    BrowserStorage::default().get(CHOICE_KEY)?.parse().ok()
}

/// If storage refuses the choice, it holds until the page is closed.
pub fn remember(choice: Theme) {
    BrowserStorage::default().set(CHOICE_KEY, &choice.to_string());
}

/// Gives the styles a CSS variable for the colour of each ink in the chosen theme, or else in the system's.
pub fn apply(choice: Option<Theme>) -> Theme {
    let theme = choice.unwrap_or(if holds(DARK) { Theme::Dark } else { Theme::Light });
    let palette = theme.palette();
    let variables: String = Ink::VARIANTS.iter().map(|&ink| format!("--{ink}:{};", palette.colour(ink))).collect();
    // This call fails only if the name of the attribute is invalid.
    _ = document_element().set_attribute("style", &format!("color-scheme:{theme};{variables}"));
    theme
}

/// Calls `on_change` whenever the system changes between its light and its dark theme.
pub fn watch(on_change: impl Fn() + 'static) -> Option<EventListener> {
    let query = media_query(DARK)?;
    Some(EventListener::new(&query, "change", move |_| on_change()))
}
