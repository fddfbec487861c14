//! The page's parts, each a function of the session.

mod compare;
mod dialogs;
mod header;
mod lesson;
mod practice;
mod run;
mod schedule;
mod stage;
mod strip;
mod tables;
mod transport;

use yew::Html;

use super::ui::{Ui, alert, div, named, status, tag, text, when};
use crate::lesson::tour::Challenge;
use crate::session::{Action, Export, Overlay, Switch, Tab};
use crate::words::sentence;

pub fn page(ui: Ui) -> Html {
    let session = ui.session;
    let beside = |panel: Html| vec![stage::stage(ui), named(tag("aside", "panel", vec![panel]), "Details")];
    let (class, content) = match session.tab {
        Tab::Network => ("workbench", beside(if session.tour.is_some() { lesson::panel(ui) } else { run::panel(ui) })),
        Tab::Practice => ("workbench practice", beside(practice::panel(ui))),
        Tab::Compare => ("sheet", compare::tab(ui)),
        Tab::Schedule => ("sheet schedule", schedule::tab(ui)),
    };
    let mode = match (session.is_embedded, session.is_on(Switch::Presenting)) {
        (true, _) => "page embedded",
        (_, true) => "page presenting",
        _ if session.tour.is_some_and(|tour| tour.stop().challenge == Challenge::Finish) => "page touring stepping",
        _ if session.tour.is_some() => "page touring",
        _ => "page",
    };
    div(
        mode,
        vec![
            header::header(ui),
            messages(ui),
            tag("main", class, content),
            when(matches!(session.tab, Tab::Network | Tab::Compare), &|| transport::bar(ui)),
            dialogs::dialog(ui),
        ],
    )
}

fn messages(ui: Ui) -> Html {
    let messages = &ui.session.messages;
    let unreadable = messages.unreadable.iter().filter_map(|entry| {
        let reason = sentence(&format!("some saved work cannot be read: {}", entry.saved.as_ref().err()?));
        let download = ui.button("", "Download it", Action::Export(Export::Stored(entry.key.clone())));
        Some(alert(div("error", vec![text("p", "", &(reason + " It has been kept as it is.")), download])))
    });
    // The dialog for pasting shows its own.
    let error = messages.error.iter().filter(|_| ui.session.overlay != Some(Overlay::Paste));
    let errors: Vec<Html> = error.map(|error| alert(text("p", "error", error))).chain(unreadable).collect();
    let has_any = !errors.is_empty() || !messages.notices.is_empty();
    let notices = status(div("", messages.notices.iter().map(|notice| text("p", "", notice)).collect()), "Notices");
    let dismiss = when(has_any, &|| ui.icon("icon close", "Dismiss", Action::Dismiss));
    named(
        tag(
            "section",
            if has_any { "messages shown" } else { "messages" },
            vec![div("", vec![div("", errors), notices]), dismiss],
        ),
        "Messages",
    )
}
