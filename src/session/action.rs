//! Everything that a user can do, and everything that the page may have to do about it.

use kurbo::{Point, Size};

use crate::editor::Edit;
use crate::editor::gestures::Touch;
use crate::lesson::practice::Reply;
use crate::scene::worksheet::Paper;
use crate::scene::{ArcKind, Scene};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Tab {
    #[default]
    Network,
    Practice,
    Compare,
    Schedule,
}

/// A menu or a dialog. At most one is open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overlay {
    Examples,
    Exports,
    Paste,
    Share,
    Help,
    /// One entry of the glossary.
    Term(usize),
}

/// Something that is on or off.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Switch {
    PhaseOne,
    Heights,
    ArcTable,
    /// The drawing tools, which a phone folds away.
    Tools,
    MoreChoices,
    Meters,
    StateTable,
    Generator,
    Pairs,
    Presenting,
}

/// Something that is typed or chosen from a list.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Setting {
    Algorithm,
    Start,
    Heuristics,
    Speed,
    Position,
    Title,
    Source,
    Sink,
    /// A cell of the table of arcs, by row and column.
    Cell(usize, usize),
    /// The text being typed on the drawing.
    InPlace,
    /// The number that a learner is typing.
    Answer,
    Seed,
    Difficulty,
    /// The algorithm on one side of the comparison.
    Side(usize),
    Family,
    Tasks,
    Setup,
    Pairs,
    Pasted,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Transport {
    Restart,
    Previous,
    PlayOrPause,
    Next,
    End,
    To(usize),
    /// Stops waiting for the end of a long run.
    Cancel,
}

/// Where a network or a table comes from.
#[derive(Clone, Debug, PartialEq)]
pub enum Source {
    Blank,
    Example(usize),
    Exercise,
    /// The exercise after the one whose seed is typed.
    NextExercise,
    Lesson,
    /// The network of the Schedule tab.
    Staffing,
    Recent(String),
    Link(String),
    /// The text in the paste dialog.
    Pasted,
    File {
        name: String,
        bytes: Vec<u8>,
        is_setup_table: bool,
    },
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum Export {
    Json,
    Csv,
    NodeLink,
    Svg,
    Png,
    Tikz,
    Steps,
    Growth,
    Assignment,
    Paper(Paper),
    /// A stored entry exactly as it is, for one that cannot be read.
    Stored(String),
    /// One of the share dialog's texts, to the clipboard.
    Link(usize),
}

#[derive(Clone, Debug, PartialEq)]
pub enum Action {
    Pointer(Touch),
    /// The pointer at a place on the heights view of this size, or away from it.
    HeightsPointer {
        at: Option<Point>,
        size: Size,
        is_press: bool,
    },
    /// By a factor, about a point of the canvas or else its middle.
    Zoom(f64, Option<Point>),
    Resize(Size),
    Fit,
    /// Takes the title being typed.
    Retitle,
    Edit(Edit),
    /// Takes what is typed in the table of arcs, and goes on to this row and column.
    EnterCell(usize, usize),
    ShowRowsFrom(usize),
    Transport(Transport),
    Set(Setting, String),
    Toggle(Switch),
    Show(Tab),
    Look(ArcKind),
    Raise(Option<Overlay>),
    Open(Source),
    /// Removes a stored network, when asked twice.
    Forget(String),
    Export(Export),
    /// Makes the flow that phase 1 has just found the starting flow.
    GoOnToPhaseTwo,
    Reply(Reply),
    /// Hands in the number being typed.
    Submit,
    RestartPractice,
    ContinueLesson,
    LeaveLesson,
    /// Swaps the tables of the Schedule tab with those that the last file replaced.
    SwapTables,
    StartGrowth,
    CancelGrowth,
    CancelComparison,
    Fail(String),
    Dismiss,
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
    Print(String),
    /// Copies the text of the field with this id.
    Copy(String),
    Fullscreen(bool),
    /// Takes a share link out of the address, now that its network is among the user's own.
    ClearFragment,
    /// Brings the top of a narrow page back into sight.
    ScrollToTop,
    /// Moves the keyboard to the element with this id.
    Focus(String),
}

/// How much has to be drawn again.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Change {
    Nothing,
    /// The page's text and controls, but not the canvases, which take long to paint for a large network.
    Text,
    Pictures,
    Page,
}
