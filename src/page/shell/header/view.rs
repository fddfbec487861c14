//! The tabs, and the menus for getting networks in and out.

use strum::VariantArray;
use yew::prelude::*;

use super::props::{EmbeddedHeaderProps, ExamplesProps, HeaderProps};
use crate::page::browser::ids;
pub use crate::page::controls::MenuItem as Item;
use crate::page::controls::dispatch::use_dispatch;
use crate::page::controls::{Button, IconButton, Menu, OpenFile, text};
use crate::page::files::action::{Export, Open};
use crate::page::session::action::Action;
use crate::page::shell::state::{Overlay, ShellAction, Tab};
use crate::page::storage::recents::{Recent, Removal};
use crate::teaching::Prose;
use crate::teaching::examples::EXAMPLES;
use crate::teaching::lessons::{CHAPTERS, LessonState};

#[component]
pub fn FullHeader(HeaderProps { tab, has_course_tab, examples, has_exports_open }: &HeaderProps) -> Html {
    let dispatch = use_dispatch();
    // Those tabs have their own exports, and these would give the network of the others.
    let disabled = matches!(tab, Tab::Schedule | Tab::Course);
    html! {
        <header>
            <h1 translate="no">{ "minflow" }</h1>
            <nav aria-label="Tabs">
                for &each in Tab::VARIANTS.iter().filter(|&each| *each != Tab::Course || *has_course_tab) {
                    <button
                        type="button"
                        class="tab"
                        aria-current={if each == *tab { "page" } else { "false" }}
                        onclick={dispatch.always(each)}
                    >
                        { text(each.to_string()) }
                    </button>
                }
            </nav>
            <div class="actions">
                <div class="menu">
                    <Button id={ids::EXAMPLES} class="drop" label="Examples" action={ShellAction::Raise(Overlay::Examples)} expanded={examples.is_some()} />
                    if let Some(examples) = examples {
                        <Examples ..examples.clone() />
                    }
                </div>
                <OpenFile label="Open file" />
                <div class="split">
                    <Button label="Export JSON" action={Export::Json} {disabled} />
                    <div class="menu">
                        <IconButton
                            class="drop"
                            label="Other exports"
                            action={ShellAction::Raise(Overlay::Exports)}
                            expanded={*has_exports_open}
                            {disabled}
                        />
                        if *has_exports_open {
                            <Exports />
                        }
                    </div>
                </div>
                <Button label="Share" action={ShellAction::Raise(Overlay::Share)} {disabled} />
            </div>
            <div class="icons">
                <IconButton class="icon present" label="Presentation mode" action={Action::TogglePresenting} />
                <IconButton class="icon help" label="Help" action={ShellAction::Raise(Overlay::Help)} />
            </div>
        </header>
    }
}

#[component]
pub fn EmbeddedHeader(EmbeddedHeaderProps { title, link }: &EmbeddedHeaderProps) -> Html {
    html! {
        <header>
            <h1>{ text(title) }</h1>
            <a href={link.url(false)} target="_blank" rel="noopener">{ text("Open in ⟦minflow⟧") }</a>
        </header>
    }
}

#[component]
fn Examples(ExamplesProps { networks, tables, assignments }: &ExamplesProps) -> Html {
    html! {
        <Menu>
            <Item title="New network" note="Just ⟦s⟧ and ⟦t⟧" action={Open::Blank} />
            <Item
                title="Type or paste a network"
                note="A list of arcs, or cells from a spreadsheet"
                action={ShellAction::Raise(Overlay::Paste)}
            />
            <Item title="First lesson" note="Five minutes, from bounds to the cut" action={Open::Lesson(0)} />
            <Item title="More lessons" note="Rules, cuts, paths, feasible and maximum flows" action={Open::Lesson(1)} />
            <Item title="Set and mark homework" note="Exercises for each student, and marks that come back" action={Tab::Course} />
            <Recents heading="Your recent networks" recents={networks.clone()} />
            <Recents heading="Your recent tables" recents={tables.clone()} />
            <Recents heading="Your assignments" recents={assignments.clone()} />
            <h2>{ "Examples" }</h2>
            for (index, example) in EXAMPLES.iter().enumerate() {
                <Item title={example.network.title.as_str()} note={example.point} action={Open::Example(index)} />
            }
            <h2>{ "Stories" }</h2>
            for (index, chapter) in CHAPTERS.iter().enumerate().filter(|&(index, _)| LessonState::start(index).is_story()) {
                <Item title={chapter.title} note="Give the bounds, and read the answer back" action={Open::Lesson(index)} />
            }
        </Menu>
    }
}

#[component]
fn Exports() -> Html {
    html! {
        <Menu>
            <h2>{ "The network" }</h2>
            <Item title="CSV" note="A table of arcs" action={Export::Csv} />
            <Item title="Node-link" note="JSON for ⟦networkx⟧" action={Export::NodeLink} />
            <Item title="DOT" note="For ⟦Graphviz⟧" action={Export::Dot} />
            <Item title="GraphML" note="For ⟦yEd⟧, ⟦Gephi⟧ and ⟦igraph⟧" action={Export::GraphMl} />
            <h2>{ "This step" }</h2>
            <Item title="SVG" note="For slides and web pages" action={Export::Svg} />
            <Item title="PNG" note="For anywhere else" action={Export::Png} />
            <Item title="TikZ" note="For LaTeX" action={Export::Tikz} />
            <h2>{ "The whole run" }</h2>
            <Item title="Slides" note="HTML or ⟦Beamer⟧, one step to a slide" action={ShellAction::Raise(Overlay::Slides)} />
            <Item title="Table of steps" note="CSV, with each step's explanation" action={Export::Steps} />
        </Menu>
    }
}

#[derive(PartialEq, Properties)]
struct RecentsProps {
    heading: &'static str,
    recents: Vec<Recent>,
}

#[component]
fn Recents(RecentsProps { heading, recents }: &RecentsProps) -> Html {
    html! {
        if !recents.is_empty() {
            <h2>{ text(*heading) }</h2>
            <div class="recents">
                for Recent { key, title, note, open, removal } in recents {
                    <div key={key.as_str()} class="recent">
                        <Item {title} note={note.as_str()} action={open.clone()} />
                        if *removal != Removal::NotOffered {
                            <Remove entry={key.clone()} {title} is_asked={*removal == Removal::ToBeConfirmed} />
                        }
                    </div>
                }
            </div>
        }
    }
}

#[derive(PartialEq, Properties)]
struct RemoveProps {
    entry: String,
    title: Prose,
    is_asked: bool,
}

/// One button for both presses, so that it keeps the focus.
#[component]
fn Remove(RemoveProps { entry, title, is_asked }: &RemoveProps) -> Html {
    let dispatch = use_dispatch();
    if *is_asked {
        // The second half of a double click confirms nothing.
        let entry = entry.clone();
        let onclick =
            dispatch.filter_map(move |event: MouseEvent| (event.detail() < 2).then(|| Action::Forget(entry.clone())));
        html! { <button type="button" class="danger" {onclick}>{ text("Remove for good") }</button> }
    } else {
        let (name, onclick) = (format!("Remove {title}"), dispatch.always(ShellAction::AskToForget(entry.clone())));
        html! { <button type="button" class="icon delete" aria-label={name.clone()} title={name} {onclick} /> }
    }
}
