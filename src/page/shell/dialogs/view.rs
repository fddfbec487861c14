//! Chooses the view of the dialog that is open.

use yew::prelude::*;

use super::help::HelpDialog;
use super::paste::PasteDialog;
use super::props::OpenDialog;
use super::share::ShareDialog;
use super::slides::SlidesDialog;
use crate::page::files::import::view::Preview;

pub fn show_dialog(dialog: OpenDialog) -> Html {
    match dialog {
        OpenDialog::Help => html! { <HelpDialog /> },
        OpenDialog::Share(share) => html! { <ShareDialog ..*share /> },
        OpenDialog::Preview(preview) => html! { <Preview ..*preview /> },
        OpenDialog::Slides(slides) => html! { <SlidesDialog ..slides /> },
        OpenDialog::Paste(paste) => html! { <PasteDialog ..paste /> },
    }
}
