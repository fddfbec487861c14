//! The tabs, and the menus for getting networks in and out.

use yew::Html;

use crate::app::ui::{Ui, disabled_unless, div, named, tag, text, when, with};
use crate::lesson::examples::EXAMPLES;
use crate::session::shelf::Recent;
use crate::session::{Action, Export, Overlay, Source, Switch, Tab};
use crate::words::{ago, count};

pub fn header(ui: Ui) -> Html {
    let session = ui.session;
    if session.is_embedded {
        let out = with(with(text("a", "", "Open in minflow"), "href", &session.link_out()), "target", "_blank");
        return tag(
            "header",
            "",
            vec![text("h1", "", session.network().title_or_default()), with(out, "rel", "noopener")],
        );
    }
    let tab = |(tab, name): (Tab, &str)| {
        with(
            ui.button("tab", name, Action::Show(tab)),
            "aria-current",
            if session.tab == tab { "page" } else { "false" },
        )
    };
    let tabs = [
        (Tab::Network, "Network"),
        (Tab::Practice, "Practice"),
        (Tab::Compare, "Compare"),
        (Tab::Schedule, "Schedule"),
    ];
    let raise = |overlay| Action::Raise(Some(overlay));
    // The Schedule tab has its own export, and these would give the network of the other tabs.
    let for_network = |button| disabled_unless(session.tab != Tab::Schedule, button);
    let actions = vec![
        menu(ui, Overlay::Examples, ui.button("drop", "Examples", raise(Overlay::Examples)), &|| examples(ui)),
        ui.file("button", "Open file", false),
        div(
            "split",
            vec![
                for_network(ui.button("", "Export JSON", Action::Export(Export::Json))),
                menu(
                    ui,
                    Overlay::Exports,
                    for_network(ui.icon("drop", "Other exports", raise(Overlay::Exports))),
                    &|| exports(ui),
                ),
            ],
        ),
        for_network(ui.button("", "Share", raise(Overlay::Share))),
    ];
    let icons = vec![
        ui.icon("icon present", "Presentation mode", Action::Toggle(Switch::Presenting)),
        ui.icon("icon help", "Help", raise(Overlay::Help)),
    ];
    tag(
        "header",
        "",
        vec![
            text("h1", "", "minflow"),
            named(tag("nav", "", tabs.map(tab).into()), "Tabs"),
            div("actions", actions),
            div("icons", icons),
        ],
    )
}

fn menu(ui: Ui, overlay: Overlay, opener: Html, items: &dyn Fn() -> Vec<Html>) -> Html {
    let is_open = ui.session.overlay == Some(overlay);
    let backdrop =
        || with(named(ui.pressable("backdrop", Vec::new(), Action::Raise(None)), "Close the menu"), "tabindex", "-1");
    let opener = with(opener, "aria-expanded", if is_open { "true" } else { "false" });
    div("menu", vec![opener, when(is_open, &backdrop), when(is_open, &|| div("menu-items", items()))])
}

fn item(ui: Ui, title: &str, note: &str, action: Action) -> Html {
    ui.pressable("item", vec![text("span", "", title), text("small", "", note)], action)
}

fn examples(ui: Ui) -> Vec<Html> {
    let mut items = vec![
        item(ui, "New network", "Just s and t", Action::Open(Source::Blank)),
        item(
            ui,
            "Type or paste a network",
            "A list of arcs, or cells from a spreadsheet",
            Action::Raise(Some(Overlay::Paste)),
        ),
        item(ui, "First lesson", "Five minutes, from bounds to the cut", Action::Open(Source::Lesson)),
    ];
    if !ui.session.recents.is_empty() {
        items.push(text("h2", "", "Your recent networks"));
        items.push(div("recents", ui.session.recents.iter().map(|entry| recent(ui, entry)).collect()));
    }
    items.push(text("h2", "", "Examples"));
    items.extend(EXAMPLES.iter().enumerate().map(|(index, example)| {
        item(ui, &example.network().title, example.point, Action::Open(Source::Example(index)))
    }));
    items
}

fn recent(ui: Ui, Recent { key, saved }: &Recent) -> Html {
    let (title, note, action, is_open) = match saved {
        Err(_) => ("Unreadable work", "Download it".to_owned(), Action::Export(Export::Stored(key.clone())), false),
        Ok(saved) => {
            let (age, is_open) = ui.session.standing(key, saved);
            let when = if is_open { "open now".to_owned() } else { ago(age) };
            let note = format!(
                "{}, {}, {when}",
                count(saved.network.nodes.len(), "node"),
                count(saved.network.arcs.len(), "arc")
            );
            (saved.network.title_or_default(), note, Action::Open(Source::Recent(key.clone())), is_open)
        }
    };
    let forget = || match ui.session.doomed.as_ref() == Some(key) {
        true => ui.button("danger", "Remove for good", Action::Forget(key.clone())),
        false => ui.icon("icon delete", &format!("Remove {title}"), Action::Forget(key.clone())),
    };
    div("recent", vec![item(ui, title, &note, action), when(!is_open, &forget)])
}

fn exports(ui: Ui) -> Vec<Html> {
    let export = |title, note, export| item(ui, title, note, Action::Export(export));
    vec![
        text("h2", "", "The network"),
        export("CSV", "A table of arcs", Export::Csv),
        export("Node-link", "JSON for networkx", Export::NodeLink),
        text("h2", "", "This step"),
        export("SVG", "For slides and web pages", Export::Svg),
        export("PNG", "For anywhere else", Export::Png),
        export("TikZ", "For LaTeX", Export::Tikz),
        text("h2", "", "The whole run"),
        export("Table of steps", "CSV, with each step's explanation", Export::Steps),
    ]
}
