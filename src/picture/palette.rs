//! The colours, by what they mean. The hues follow Okabe and Ito's set for colour-blind readers, and no meaning rests
//! on colour alone.

use strum::{Display, VariantArray};

/// A colour's role. The page's styles get each as a variable of the same name.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Ink {
    /// The background.
    Paper,
    /// Panels and tints.
    Wash,
    /// Rules and grid lines.
    Faint,
    /// Arcs and secondary text.
    Muted,
    /// Text.
    Text,
    /// Deficits and active nodes.
    Active,
    /// The inside of an active node.
    ActiveWash,
    /// Admissible arcs.
    Admissible,
    /// Behind what the user has selected or points at.
    Halo,
    /// What the last step did.
    Moved,
    /// The cut, and right answers.
    Cut,
    /// The source's side of the cut.
    CutWash,
    /// What is wrong.
    Fault,
    /// The nodes of a witness that no flow is feasible.
    FaultWash,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq)]
pub enum Theme {
    #[default]
    Light,
    Dark,
}

/// The colour of each ink.
pub struct Palette(pub Theme);

impl Palette {
    /// Dark on white, as in every export.
    pub const LIGHT: Self = Self(Theme::Light);

    /// The colour of `ink`, as `#rrggbb`.
    pub fn colour(&self, ink: Ink) -> &'static str {
        ink.colour(self.0)
    }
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
            Self::FaultWash => ["#fbdfda", "#4f231e"],
        };
        if theme == Theme::Light { light } else { dark }
    }
}
