//! The colours, by what they mean. The hues follow Okabe and Ito's set for colour-blind readers, and no meaning rests
//! on colour alone.

use crate::choice::choice;

choice! {
    /// A colour's role. The page's styles get each as a variable of the same name.
    Ink, "ink" {
        /// The background.
        Paper = "paper",
        /// Panels and tints.
        Wash = "wash",
        /// Rules and grid lines.
        Faint = "faint",
        /// Arcs and secondary text.
        Muted = "muted",
        /// Text.
        Text = "text",
        /// Deficits and active nodes.
        Active = "active",
        /// The inside of an active node.
        ActiveWash = "active-wash",
        /// Admissible arcs.
        Admissible = "admissible",
        /// Behind what the user has selected or points at.
        Halo = "halo",
        /// What the last step did.
        Moved = "moved",
        /// The cut, and right answers.
        Cut = "cut",
        /// The source's side of the cut.
        CutWash = "cut-wash",
        /// What is wrong.
        Fault = "fault",
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

impl Ink {
    /// As `#rrggbb`.
    pub fn colour(self, theme: Theme) -> &'static str {
        let [light, dark] = match self {
            Self::Paper => ["#ffffff", "#15181d"],
            Self::Wash => ["#f5f4f0", "#1e2229"],
            Self::Faint => ["#d9d8d2", "#383e48"],
            Self::Muted => ["#62666d", "#9ba3af"],
            Self::Text => ["#1c1f24", "#eceef1"],
            Self::Active => ["#a85400", "#f5a93c"],
            Self::ActiveWash => ["#ffdfa8", "#573a0d"],
            Self::Admissible => ["#0069aa", "#62b8f0"],
            Self::Halo => ["#cfe5f5", "#24435c"],
            Self::Moved => ["#9a2f8a", "#e896d4"],
            Self::Cut => ["#00734f", "#45cfa2"],
            Self::CutWash => ["#d2f0e3", "#17453a"],
            Self::Fault => ["#c02a1c", "#ff8a7a"],
        };
        if theme == Theme::Light { light } else { dark }
    }
}

impl Theme {
    /// The palette as CSS variables.
    pub fn variables(self) -> String {
        Ink::ALL.iter().map(|ink| format!("--{ink}:{};", ink.colour(self))).collect()
    }
}
