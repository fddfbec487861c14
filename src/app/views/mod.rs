//! The page's parts. Each takes its props from the module of the same name in `screen`.

mod compare;
mod course;
mod dialog;
mod drawing;
mod header;
mod help;
mod lesson;
mod messages;
mod practice;
mod preview;
mod run;
mod schedule;
mod share;
mod sitting;
mod strip;
mod tables;
mod told;
mod transport;

use yew::prelude::*;

use crate::screen::dialog::Dialog;
use crate::screen::header::Header;
use crate::screen::{Main, Mode, Screen, SidePanel};
use compare::Compare;
use course::Course;
use dialog::{Paste, Slides, Term};
use drawing::DrawingPane;
use header::{EmbeddedHeader, FullHeader};
use help::Help;
use lesson::Lesson;
use messages::Messages;
use practice::Practice;
use preview::Preview;
use run::Run;
use schedule::Schedule;
use share::Share;
use sitting::{SittingHeader, Welcome};
use transport::Transport;

#[component]
pub fn Page(screen: &Screen) -> Html {
    let Screen { mode, header, messages, main, transport, dialog } = screen.clone();
    let mode = match mode {
        Mode::Usual => None,
        Mode::Embedded => Some("embedded"),
        Mode::Presenting => Some("presenting"),
        Mode::Touring => Some("touring"),
        Mode::TouringAndStepping => Some("touring stepping"),
    };
    let header = match header {
        Header::Full(header) => html! { <FullHeader ..header /> },
        Header::Sitting(header) => html! { <SittingHeader ..header /> },
        Header::Embedded(header) => html! { <EmbeddedHeader ..header /> },
    };
    let dialog = dialog.map(|dialog| match dialog {
        Dialog::Help => html! { <Help /> },
        Dialog::Term(index) => html! { <Term {index} /> },
        Dialog::Share(share) => html! { <Share ..*share /> },
        Dialog::Preview(preview) => html! { <Preview ..*preview /> },
        Dialog::Slides(slides) => html! { <Slides ..slides /> },
        Dialog::Paste(paste) => html! { <Paste ..paste /> },
    });
    html! {
        <div class={classes!("page", mode)}>
            { header }
            <Messages ..messages />
            { tab(main) }
            if let Some(transport) = transport {
                <Transport ..transport />
            }
            { dialog.unwrap_or_default() }
        </div>
    }
}

fn tab(main: Main) -> Html {
    match main {
        Main::Compare(compare) => html! { <Compare ..*compare /> },
        Main::Schedule(schedule) => html! { <Schedule ..*schedule /> },
        Main::Course(course) => html! { <Course ..*course /> },
        Main::Welcome(welcome) => html! { <Welcome ..welcome /> },
        Main::Workbench(drawing, panel) => {
            let (class, panel) = match panel {
                SidePanel::Run(run) => (None, html! { <Run ..*run /> }),
                SidePanel::Lesson(lesson) => (None, html! { <Lesson ..*lesson /> }),
                SidePanel::Practice(practice) => (Some("practice"), html! { <Practice ..*practice /> }),
            };
            html! {
                <main class={classes!("workbench", class)}>
                    <DrawingPane ..*drawing />
                    <aside class="panel" aria-label="Details">{ panel }</aside>
                </main>
            }
        }
    }
}
