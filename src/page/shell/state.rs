//! Where the user is in the page: the tab, the open menu or dialog, and the panels that are unfolded.

use std::rc::Rc;

use kurbo::Size;
use strum::{Display, VariantArray};

use crate::network::Network;
use crate::page::storage::backend::Storage;

/// A table of arcs or of the state shows this many rows at a time.
pub const PAGE_ROWS: usize = 50;

/// The notes that let a reload come back to a tab that the stored work does not name, and to text that has not been opened yet.
const TAB_NOTE: &str = "minflow/tab";
const PASTED_NOTE: &str = "minflow/pasted";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
pub enum Tab {
    #[default]
    Network,
    Practice,
    Compare,
    Schedule,
    /// It is listed only while it is open.
    Course,
}

/// A menu or a dialog. At most one is open.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Overlay {
    Examples,
    Exports,
    Paste,
    /// Of the file that is being read.
    Preview,
    Share,
    Slides,
    Help,
    /// One entry of the glossary.
    Term(usize),
}

/// A part of the page that can be folded away.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    Heights,
    /// The chains of workers, which a schedule's network has in place of the heights.
    Workers,
    ArcTable,
    /// The drawing tools, which only a phone folds away.
    Tools,
    MoreChoices,
    Meters,
    StateTable,
    Generator,
    Finished,
    Pairs,
    Travel,
    Columns,
}

#[derive(Clone, Debug, PartialEq)]
pub enum ShellAction {
    /// Opens a menu or a dialog, or closes it if it is open.
    Raise(Overlay),
    Close,
    Toggle(Panel),
    ShowRowsFrom(usize),
    TypePasted(String),
    /// Asks whether the recent entry with this key is to be removed.
    AskToForget(String),
    ResizeWindow(Size),
    TypeSlideSteps(String),
    AskOnSlides(bool),
}

pub struct Shell {
    tab: Tab,
    overlay: Option<Overlay>,
    unfolded: Vec<Panel>,
    is_presenting: bool,
    window: Size,
    /// The steps that are typed in the dialog for slides, and whether each is to be asked for first.
    slides: (String, bool),
    /// Whether the network has so much text that other things must make room for it.
    is_dense: bool,
    /// Whether the user has asked for the heights beside such a network.
    insists_on_heights: bool,
    first_row: usize,
    /// The text in the dialog for pasting.
    pasted: String,
    /// The key of the recent entry whose removal waits to be confirmed.
    to_forget: Option<String>,
    storage: Rc<dyn Storage>,
}

impl Shell {
    pub fn new(storage: Rc<dyn Storage>, is_embedded: bool) -> Self {
        let tab = [Tab::Schedule, Tab::Course]
            .into_iter()
            .find(|tab| storage.note(TAB_NOTE) == Some(tab.to_string().to_lowercase()));
        Self {
            tab: tab.unwrap_or_default(),
            overlay: None,
            unfolded: if is_embedded { Vec::new() } else { vec![Panel::Heights] },
            is_presenting: false,
            window: Size::new(1280.0, 720.0),
            slides: Default::default(),
            is_dense: false,
            insists_on_heights: false,
            first_row: 0,
            pasted: storage.note(PASTED_NOTE).unwrap_or_default(),
            to_forget: None,
            storage,
        }
    }

    pub fn tab(&self) -> Tab {
        self.tab
    }

    pub fn overlay(&self) -> Option<Overlay> {
        self.overlay
    }

    pub fn is_unfolded(&self, panel: Panel) -> bool {
        self.unfolded.contains(&panel) && !(panel == Panel::Heights && self.heights_give_way())
    }

    /// In a single column they take nothing from the drawing, and a tall window has room for both.
    fn heights_give_way(&self) -> bool {
        let is_short = self.window.width > 900.0 && (self.window.height < 900.0 || self.is_presenting);
        self.is_dense && is_short && !self.insists_on_heights
    }

    pub fn slides(&self) -> &(String, bool) {
        &self.slides
    }

    pub fn is_dense(&self) -> bool {
        self.is_dense
    }

    /// Shares out the window to suit `network`. One too large to be read in any case keeps its heights.
    pub fn make_room_for(&mut self, network: &Network) {
        let (nodes, arcs) = (network.nodes.len(), network.arcs.len());
        self.is_dense = (nodes > 8 || arcs > 12) && nodes.max(arcs) <= 60;
    }

    /// The least zoom of a picture at which its type suits that of the page. www/modes.css has the same steps.
    pub fn type_zoom(&self) -> f64 {
        let Size { width, height } = self.window;
        match (self.is_presenting, width >= 1600.0 && height >= 900.0) {
            (true, _) => (0.014 * width).min(0.025 * height).clamp(16.0, 40.0) / 15.3,
            (false, true) => 1.15,
            (false, false) => 0.95,
        }
    }

    pub fn is_presenting(&self) -> bool {
        self.is_presenting
    }

    pub fn first_row(&self) -> usize {
        self.first_row
    }

    pub fn pasted(&self) -> &str {
        &self.pasted
    }

    pub fn to_forget(&self) -> Option<&str> {
        self.to_forget.as_deref()
    }

    pub fn apply(&mut self, action: ShellAction) {
        match action {
            ShellAction::Raise(overlay) => {
                (self.overlay, self.to_forget) = (Some(overlay).filter(|_| self.overlay != Some(overlay)), None);
            }
            ShellAction::Close => self.overlay = None,
            ShellAction::Toggle(panel) => self.unfold(panel, !self.is_unfolded(panel)),
            ShellAction::ShowRowsFrom(row) => self.first_row = row - row % PAGE_ROWS,
            ShellAction::TypePasted(text) => {
                self.storage.set_note(PASTED_NOTE, &text);
                self.pasted = text;
            }
            ShellAction::AskToForget(key) => self.to_forget = Some(key),
            ShellAction::TypeSlideSteps(steps) => self.slides.0 = steps,
            ShellAction::AskOnSlides(asks) => self.slides.1 = asks,
            ShellAction::ResizeWindow(size) => self.window = size,
        }
    }

    pub fn show(&mut self, tab: Tab) {
        self.storage.set_note(TAB_NOTE, &tab.to_string().to_lowercase());
        (self.tab, self.overlay) = (tab, None);
    }

    pub fn unfold(&mut self, panel: Panel, is_unfolded: bool) {
        if panel == Panel::Heights {
            self.insists_on_heights = is_unfolded && self.is_dense;
        }
        self.unfolded.retain(|&other| other != panel);
        self.unfolded.extend(is_unfolded.then_some(panel));
    }

    pub fn present(&mut self, is_presenting: bool) {
        self.is_presenting = is_presenting;
        self.unfold(Panel::ArcTable, false);
    }
}
