//! Everything that a user can do, and everything that the page may have to do about it.

use crate::course::files::Assignment;
use crate::error::Error;
use crate::network::NodeId;
use crate::page::assignment::state::AssignmentAction;
use crate::page::drawing::state::DrawingAction;
use crate::page::editor::Edit;
use crate::page::files::export::Export;
use crate::page::files::import::state::ImportAction;
use crate::page::files::open::Open;
use crate::page::player::state::PlayerAction;
use crate::page::shell::state::{ShellAction, Tab};
use crate::page::tabs::compare::state::ComparisonAction;
use crate::page::tabs::course::state::CourseAction;
use crate::page::tabs::network::state::RunAction;
use crate::page::tabs::practice::state::PracticeAction;
use crate::page::tabs::schedule::state::ScheduleAction;
use crate::picture::Scene;
use crate::solver::Goal;

/// The first variants belong to one part of the session each. The rest concern several.
#[derive(Clone, Debug, PartialEq, derive_more::From)]
pub enum Action {
    #[from]
    Edit(Edit),
    #[from]
    Drawing(DrawingAction),
    #[from]
    Run(RunAction),
    #[from]
    Player(PlayerAction),
    #[from]
    Practice(PracticeAction),
    #[from]
    Comparison(ComparisonAction),
    #[from]
    Schedule(ScheduleAction),
    #[from]
    Course(CourseAction),
    #[from]
    AssignmentState(AssignmentAction),
    #[from]
    LessonState(LessonAction),
    #[from]
    Shell(ShellAction),

    #[from]
    Open(Open),
    #[from]
    Import(ImportAction),
    #[from]
    Export(Export),
    #[from]
    Show(Tab),
    TogglePresenting,
    /// A tap on a node's column of the heights.
    Pick(NodeId),
    /// Takes what is typed in the table of arcs, and goes on to this cell.
    EnterCell {
        row: usize,
        column: usize,
    },
    /// Makes the flow that phase 1 has just found the starting flow for this goal.
    GoOnToPhaseTwo(Goal),
    /// Goes to the next step of a schedule's run that saves a worker.
    SaveAWorker,
    /// Removes the recent entry with this key for good.
    Forget(String),
    /// Another tab has changed the storage.
    StorageChanged,
    /// The browser could not do something.
    Fail(Error),
    DismissMessages,
}

/// What can be done in a lesson.
#[derive(Clone, Debug, PartialEq, Eq)]
pub enum LessonAction {
    Predict(String),
    Choose(usize),
    Continue,
    Back,
    Leave,
}

/// What only the browser can do.
#[derive(Clone, Debug, PartialEq)]
pub enum Effect {
    Download {
        name: String,
        text: String,
    },
    DownloadPicture {
        name: String,
        scene: Scene,
    },
    /// A SCORM package of the page itself.
    DownloadPackage {
        name: String,
        assignment: Assignment,
    },
    /// Prints this document in place of the page.
    Print(String),
    Fullscreen(bool),
    /// Takes a share link out of the address, now that its network is among the user's own.
    ClearFragment,
    /// Brings the top of a narrow page back into sight.
    ScrollToTop,
    Focus(FocusTarget),
}

/// Where the keyboard can be sent.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum FocusTarget {
    Drawing,
    /// The button of the menu.
    Examples,
    /// The field for a name or for bounds, on the drawing.
    InPlaceField,
    /// What practice or a lesson asks, or the field for its answer.
    Question,
    Cell {
        row: usize,
        column: usize,
    },
}
