//! The dialogs: help, a glossary entry, sharing and pasting.

use yew::{Html, html};

use crate::app::ui::{Ui, alert, div, named, row, table, tag, text, with};
use crate::lesson::glossary::GLOSSARY;
use crate::session::{Action, Export, Overlay, Setting, Source, keys, link_id};
use crate::solver::Algorithm;

pub fn dialog(ui: Ui) -> Html {
    let (title, content) = match ui.session.overlay {
        Some(Overlay::Help) => ("Help", help(ui)),
        Some(Overlay::Term(index)) => {
            let all = ui.button("link", "All the terms are in the help", Action::Raise(Some(Overlay::Help)));
            (GLOSSARY[index].name, vec![text("p", "", GLOSSARY[index].meaning), all])
        }
        Some(Overlay::Share) => ("Share", share(ui)),
        Some(Overlay::Paste) => ("Type or paste a network", paste(ui)),
        _ => return Html::default(),
    };
    ui.dialog(title, content)
}

fn help(ui: Ui) -> Vec<Html> {
    let about = "minflow finds the least flow from s to t that keeps every arc within its bounds. It follows Laura Ciupală and Eleonor Ciurea, \
                 “About preflow algorithms for the minimum flow problem”. Your work stays in this browser.";
    let keys = keys::HELP.map(|(place, keys)| {
        table("figures words", place, &["Key", "Does"], keys.iter().map(|&(key, does)| row(&[key, does])).collect())
    });
    let bounds = Algorithm::rules().into_iter().map(|rule| row(&[rule.text().title, rule.text().bound])).collect();
    let terms = GLOSSARY.iter().flat_map(|term| [text("dt", "", term.name), text("dd", "", term.meaning)]).collect();
    vec![
        text("p", "", about),
        ui.button("link", "Take the first lesson", Action::Open(Source::Lesson)),
        div("stack keys", vec![text("h3", "", "Keys"), div("stack", keys.into())]),
        text("h3", "", "Running times"),
        table(
            "figures words",
            "The paper's Table 1: worst cases for n nodes, m arcs and a largest capacity C",
            &["Algorithm", "Time"],
            bounds,
        ),
        text("h3", "", "Glossary"),
        tag("dl", "", terms),
    ]
}

fn share(ui: Ui) -> Vec<Html> {
    let names = ["Link to this step", "Link to practise this network", "Embed in a web page"];
    let offers = ui.session.links.iter().zip(names).enumerate().map(|(index, (link, name))| {
        let field = html! { <input type="text" readonly=true id={link_id(index)} value={link.clone()} /> };
        div(
            "fields",
            vec![
                ui.labelled(name, field),
                named(ui.button("", "Copy", Action::Export(Export::Link(index))), &format!("Copy: {name}")),
            ],
        )
    });
    let mut notes = vec!["The whole network is in the link itself. Nothing is sent to a server."];
    let link = ui.session.links.first().map_or("", String::as_str);
    notes.extend(
        link.starts_with("file:")
            .then_some("This page was opened from a file, so its links work only where that file is."),
    );
    notes.extend(
        (link.len() > 8000).then_some("This link is long, and some mail programs will cut it. Export JSON is safer."),
    );
    offers.chain(notes.iter().map(|note| text("p", "hint", note))).collect()
}

fn paste(ui: Ui) -> Vec<Html> {
    let area =
        ui.text_area(Setting::Pasted, &ui.session.drafts.pasted, "s a 1 8\ns b 0 inf\na b 2 3\na t 3 6\nb t 1 9");
    let error = ui.session.messages.error.as_ref().map(|error| alert(text("p", "error", error)));
    vec![
        ui.labelled(
            "One arc to a line: from, to, lower bound, capacity. JSON and DIMACS work too.",
            with(with(area, "class", "tasks"), "autofocus", ""),
        ),
        error.unwrap_or_default(),
        div("tools", vec![ui.button("primary", "Open it", Action::Open(Source::Pasted))]),
    ]
}
