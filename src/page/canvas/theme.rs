//! The page's light and dark themes. Exports are always light, so only the page has a dark palette.

use crate::picture::Palette;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

const DARK: Palette = Palette {
    paper: "#15181d",
    wash: "#1e2229",
    faint: "#383e48",
    muted: "#9ba3af",
    text: "#eceef1",
    flow: "#3f7fb8",
    lower_bound: "#bfe0ff",
    wall: "#76818f",
    bead: "#ffb14a",
    moved_wash: "#4a2745",
    active: "#f5a93c",
    active_wash: "#573a0d",
    admissible: "#62b8f0",
    halo: "#24435c",
    moved: "#e896d4",
    cut: "#45cfa2",
    cut_wash: "#17453a",
    fault: "#ff8a7a",
    fault_wash: "#4f231e",
};

impl Theme {
    pub fn palette(self) -> &'static Palette {
        match self {
            Self::Light => &Palette::LIGHT,
            Self::Dark => &DARK,
        }
    }
}
