//! Where the user is in the page: the tab, the open menu or dialog, and the panels that are unfolded.

use std::rc::Rc;

use strum::{Display, VariantArray};

use super::storage::Storage;

/// A table of arcs or of the state shows this many rows at a time.
pub const PAGE_ROWS: usize = 50;

/// The notes that let a reload come back to the Schedule tab, and to text that has not been opened yet.
const TAB_NOTE: &str = "minflow/tab";
const PASTED_NOTE: &str = "minflow/pasted";

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Display, VariantArray)]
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
    /// Of the file that is being read.
    Preview,
    Share,
    Help,
    /// One entry of the glossary.
    Term(usize),
}

/// A part of the page that can be folded away.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Panel {
    Heights,
    ArcTable,
    /// The drawing tools, which only a phone folds away.
    Tools,
    MoreChoices,
    Meters,
    StateTable,
    Generator,
    Pairs,
}

#[derive(Clone, Debug, PartialEq, Eq)]
pub enum ShellAction {
    /// Opens a menu or a dialog, or closes it if it is open.
    Raise(Overlay),
    Close,
    Toggle(Panel),
    ShowRowsFrom(usize),
    TypePasted(String),
    /// Asks whether the recent entry with this key is to be removed.
    AskToForget(String),
}

pub struct Shell {
    tab: Tab,
    overlay: Option<Overlay>,
    unfolded: Vec<Panel>,
    is_presenting: bool,
    first_row: usize,
    /// The text in the dialog for pasting.
    pasted: String,
    /// The key of the recent entry whose removal waits to be confirmed.
    to_forget: Option<String>,
    storage: Rc<dyn Storage>,
}

impl Shell {
    pub fn new(storage: Rc<dyn Storage>, is_embedded: bool) -> Self {
        let was_scheduling = storage.note(TAB_NOTE).is_some_and(|tab| tab == "schedule");
        Self {
            tab: if was_scheduling { Tab::Schedule } else { Tab::Network },
            overlay: None,
            unfolded: if is_embedded { Vec::new() } else { vec![Panel::Heights] },
            is_presenting: false,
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
        self.unfolded.contains(&panel)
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
        }
    }

    pub fn show(&mut self, tab: Tab) {
        self.storage.set_note(TAB_NOTE, if tab == Tab::Schedule { "schedule" } else { "" });
        (self.tab, self.overlay) = (tab, None);
    }

    pub fn unfold(&mut self, panel: Panel, is_unfolded: bool) {
        self.unfolded.retain(|&other| other != panel);
        self.unfolded.extend(is_unfolded.then_some(panel));
    }

    pub fn present(&mut self, is_presenting: bool) {
        self.is_presenting = is_presenting;
        self.unfold(Panel::ArcTable, false);
    }
}
