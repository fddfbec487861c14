//! What the page shows, as plain data: the props of every view, worked out from the session.
//!
//! A view is drawn again only when its props differ, so each holds no more than its own part shows.

use yew::Properties;

use super::dialogs::props::Dialog;
use super::header::props::HeaderKind;
use super::messages::props::MessagesProps;
use super::state::Tab;
use crate::page::drawing::props::DrawingPaneProps;
use crate::page::lesson::props::LessonProps;
use crate::page::player::props::PlayerBarProps;
use crate::page::session::Session;
use crate::page::tabs::compare::props::CompareProps;
use crate::page::tabs::course::props::{CourseProps, WelcomeProps};
use crate::page::tabs::network::props::RunProps;
use crate::page::tabs::practice::props::PracticeProps;
use crate::page::tabs::schedule::props::ScheduleProps;
use crate::teaching::lessons::Challenge;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct Screen {
    pub mode: Mode,
    pub header: HeaderKind,
    pub messages: MessagesProps,
    pub main: Main,
    pub player_bar: Option<PlayerBarProps>,
    pub dialog: Option<Dialog>,
}

/// How the page as a whole is set.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Mode {
    Usual,
    Embedded,
    Presenting,
    /// A lesson moves the run.
    Touring,
    /// A lesson has handed the buttons over.
    TouringAndStepping,
}

/// What is between the header and the buttons.
#[derive(Clone, Debug, PartialEq)]
pub enum Main {
    Workbench(Box<DrawingPaneProps>, SidePanel),
    Compare(Box<CompareProps>),
    Schedule(Box<ScheduleProps>),
    Course(Box<CourseProps>),
    /// Asks a student for their id.
    Welcome(WelcomeProps),
}

/// What is beside the drawing.
#[derive(Clone, Debug, PartialEq)]
pub enum SidePanel {
    Run(Box<RunProps>),
    Lesson(Box<LessonProps>),
    Practice(Box<PracticeProps>),
}

impl Screen {
    pub fn of(session: &Session) -> Self {
        let tab = session.shell().tab();
        let beside_drawing = |panel| Main::Workbench(Box::new(DrawingPaneProps::of(session)), panel);
        let unknown_student = session.open_assignment().filter(|open_assignment| open_assignment.current().is_none());
        let main = match (tab, session.lesson()) {
            (Tab::Course, _) => Main::Course(Box::new(CourseProps::of(session))),
            (Tab::Network, None) => beside_drawing(SidePanel::Run(Box::new(RunProps::of(session)))),
            (Tab::Network, Some(lesson)) => {
                beside_drawing(SidePanel::Lesson(Box::new(LessonProps::of(session, lesson))))
            }
            (Tab::Practice, _) => match unknown_student {
                Some(open_assignment) => Main::Welcome(WelcomeProps::of(open_assignment)),
                None => beside_drawing(SidePanel::Practice(Box::new(PracticeProps::of(session)))),
            },
            (Tab::Compare, _) => Main::Compare(Box::new(CompareProps::of(session))),
            (Tab::Schedule, _) => Main::Schedule(Box::new(ScheduleProps::of(session))),
        };
        Self {
            mode: Mode::of(session),
            header: HeaderKind::of(session),
            messages: MessagesProps::of(session),
            main,
            player_bar: matches!(tab, Tab::Network | Tab::Compare).then(|| PlayerBarProps::of(session)),
            dialog: Dialog::of(session),
        }
    }
}

impl Mode {
    fn of(session: &Session) -> Self {
        match session.lesson() {
            _ if session.is_embedded() => Self::Embedded,
            _ if session.shell().is_presenting() => Self::Presenting,
            Some(lesson) if lesson.stop().challenge == Challenge::Finish => Self::TouringAndStepping,
            Some(_) => Self::Touring,
            None => Self::Usual,
        }
    }
}
