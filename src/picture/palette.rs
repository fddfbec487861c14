//! The colours, by what they mean. The hues follow Okabe and Ito's set for colour-blind readers, and no meaning rests
//! on colour alone.

use strum::{Display, VariantArray};

/// A colour, named by what it is used for. A scene holds only inks, and a painter looks each up in a [`Palette`].
///
/// The page's styles get each ink as a CSS variable of the same name, and TikZ as a named colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Display, VariantArray)]
#[strum(serialize_all = "kebab-case")]
pub enum Ink {
    /// The background.
    Paper,
    /// A pale tint, for panels and tags. Each "wash" below is a pale tint too.
    Wash,
    /// Rules and grid lines.
    Faint,
    /// Arcs and secondary text.
    Muted,
    /// Text.
    Text,
    /// The flow in a pipe.
    Flow,
    /// The core of a pipe, which is the flow that its lower bound forces.
    LowerBound,
    /// The walls of a pipe.
    Wall,
    /// The beads or the bar of a deficit, and the marks that show where it can go.
    Bead,
    /// The glow behind what the last step did.
    MovedWash,
    /// Deficits and active nodes.
    Active,
    /// The tint behind a mention of an active node.
    ActiveWash,
    /// The inside of an active node. It is bright in every palette, since a dark orange is brown.
    ActiveNode,
    /// The name and the label in an active node.
    ActiveNodeText,
    /// What the user acts on: links, chosen controls, the focus and a gesture under way.
    Accent,
    /// The glow behind what the user has selected or points at.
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
    /// The six largest routes of a flow. They differ in brightness as well as in hue.
    FirstRoute,
    SecondRoute,
    ThirdRoute,
    FourthRoute,
    FifthRoute,
    SixthRoute,
}

/// The colour of each [`Ink`], as `#rrggbb`.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub struct Palette {
    pub paper: &'static str,
    pub wash: &'static str,
    pub faint: &'static str,
    pub muted: &'static str,
    pub text: &'static str,
    pub flow: &'static str,
    pub lower_bound: &'static str,
    pub wall: &'static str,
    pub bead: &'static str,
    pub moved_wash: &'static str,
    pub active: &'static str,
    pub active_wash: &'static str,
    pub active_node: &'static str,
    pub active_node_text: &'static str,
    pub accent: &'static str,
    pub halo: &'static str,
    pub moved: &'static str,
    pub cut: &'static str,
    pub cut_wash: &'static str,
    pub fault: &'static str,
    pub fault_wash: &'static str,
    pub routes: [&'static str; 6],
}

impl Palette {
    /// The colours of every export, and of the page's light theme.
    pub const LIGHT: Self = Self {
        paper: "#ffffff",
        wash: "#f6f7f9",
        faint: "#dde1e7",
        muted: "#5b6472",
        text: "#1c1f24",
        flow: "#8cc1ec",
        lower_bound: "#14528c",
        wall: "#8791a0",
        bead: "#dd7a0b",
        moved_wash: "#f6dcf0",
        active: "#a85400",
        active_wash: "#ffdfa8",
        active_node: "#ffdfa8",
        active_node_text: "#2b2114",
        accent: "#0069aa",
        halo: "#cfe5f5",
        moved: "#9a2f8a",
        cut: "#00734f",
        cut_wash: "#e7f6ee",
        fault: "#c02a1c",
        fault_wash: "#fbdfda",
        routes: ["#1f6fd6", "#e0446d", "#d1a300", "#36b9ea", "#6b3a12", "#1b2a5c"],
    };

    /// The colour of `ink`, as `#rrggbb`.
    pub fn colour(&self, ink: Ink) -> &'static str {
        match ink {
            Ink::Paper => self.paper,
            Ink::Wash => self.wash,
            Ink::Faint => self.faint,
            Ink::Muted => self.muted,
            Ink::Text => self.text,
            Ink::Flow => self.flow,
            Ink::LowerBound => self.lower_bound,
            Ink::Wall => self.wall,
            Ink::Bead => self.bead,
            Ink::MovedWash => self.moved_wash,
            Ink::Active => self.active,
            Ink::ActiveWash => self.active_wash,
            Ink::ActiveNode => self.active_node,
            Ink::ActiveNodeText => self.active_node_text,
            Ink::Accent => self.accent,
            Ink::Halo => self.halo,
            Ink::Moved => self.moved,
            Ink::Cut => self.cut,
            Ink::CutWash => self.cut_wash,
            Ink::Fault => self.fault,
            Ink::FaultWash => self.fault_wash,
            Ink::FirstRoute => self.routes[0],
            Ink::SecondRoute => self.routes[1],
            Ink::ThirdRoute => self.routes[2],
            Ink::FourthRoute => self.routes[3],
            Ink::FifthRoute => self.routes[4],
            Ink::SixthRoute => self.routes[5],
        }
    }
}
