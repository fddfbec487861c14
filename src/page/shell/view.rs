//! The page's parts. Each takes its props from the module of the same name in `screen`.

use yew::prelude::*;

use super::dialogs::help::Help;
use super::dialogs::props::Dialog;
use super::dialogs::share::Share;
use super::dialogs::view::{Paste, Slides, Term};
use super::header::props::HeaderKind;
use super::header::view::{EmbeddedHeader, FullHeader};
use super::messages::view::Messages;
use super::props::{Main, Mode, Screen, SidePanel};
use crate::page::assignment::view::{AssignmentHeader, Welcome};
use crate::page::drawing::view::DrawingPane;
use crate::page::files::import::view::Preview;
use crate::page::lesson::view::LessonPanel;
use crate::page::player::view::PlayerBar;
use crate::page::tabs::compare::view::CompareTab;
use crate::page::tabs::course::view::Course;
use crate::page::tabs::network::view::RunPanel;
use crate::page::tabs::practice::view::Practice;
use crate::page::tabs::schedule::view::Schedule;

#[component]
pub fn Page(screen: &Screen) -> Html {
    let Screen { mode, header, messages, main, player_bar, dialog } = screen.clone();
    let mode = match mode {
        Mode::Usual => None,
        Mode::Embedded => Some("embedded"),
        Mode::Presenting => Some("presenting"),
        Mode::Touring => Some("touring"),
        Mode::TouringAndStepping => Some("touring stepping"),
    };
    let header = match header {
        HeaderKind::Full(header) => html! { <FullHeader ..header /> },
        HeaderKind::AssignmentState(header) => html! { <AssignmentHeader ..header /> },
        HeaderKind::Embedded(header) => html! { <EmbeddedHeader ..header /> },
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
            if let Some(player_bar) = player_bar {
                <PlayerBar ..player_bar />
            }
            { dialog.unwrap_or_default() }
        </div>
    }
}

fn tab(main: Main) -> Html {
    match main {
        Main::Compare(compare) => html! { <CompareTab ..*compare /> },
        Main::Schedule(schedule) => html! { <Schedule ..*schedule /> },
        Main::Course(course) => html! { <Course ..*course /> },
        Main::Welcome(welcome) => html! { <Welcome ..welcome /> },
        Main::Workbench(drawing, panel) => {
            let (class, panel) = match panel {
                SidePanel::Run(run) => (None, html! { <RunPanel ..*run /> }),
                SidePanel::Lesson(lesson) => (None, html! { <LessonPanel ..*lesson /> }),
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
