//! What each canvas shows. While its content stays equal, a canvas is not painted again.

use kurbo::{Point, Size, Vec2};

use crate::network::{Item, NodeId};
use crate::page::drawing::viewport::Viewport;
use crate::page::session::Session;
use crate::page::shared::Shared;
use crate::page::tabs::compare::growth::{Measure, Measurement};
use crate::page::tabs::compare::plot;
use crate::page::tabs::schedule::roster::Roster;
use crate::picture::heights::Heights;
use crate::picture::{Diagram, DrawOptions, RubberBand, Scene};
use crate::timetable::chart::{chains, gantt};

/// iOS paints nothing on a canvas of more pixels than this.
const MOST_PIXELS: f64 = 4096.0 * 4096.0;
/// Browsers refuse a canvas much longer than this, in pixels.
const LONGEST_SIDE: f64 = 16_000.0;
/// The panel under the drawing is magnified, type and all, once it is taller than this.
const PANEL_HEIGHT: f64 = 170.0;

#[derive(Clone, Debug, PartialEq)]
pub enum CanvasContent {
    Drawing {
        figure: DiagramFrame,
        viewport: Viewport,
        /// The node from which an arc is about to be drawn.
        rim: Option<NodeId>,
        rubber_band: Option<RubberBand>,
    },
    /// The nodes at the levels of their labels, which go up to `top`.
    Heights {
        figure: DiagramFrame,
        top: u32,
        /// The least by which it is magnified, type and all.
        zoom: f64,
    },
    /// Who does what at this step of a schedule's network.
    Workers(Shared<Roster>, Shared<Diagram>),
    /// The whole of a network that is only looked at.
    Fitted(DiagramFrame),
    Growth {
        measurements: Vec<Measurement>,
        measure: Measure,
        zoom: f64,
    },
    Gantt(Shared<Roster>, gantt::Window),
}

/// A diagram at one moment of its animation, with what the user has selected and points at.
#[derive(Clone, Debug, PartialEq)]
pub struct DiagramFrame {
    pub diagram: Shared<Diagram>,
    pub selection: Vec<Item>,
    pub hover: Option<Item>,
    pub progress: f64,
}

impl DiagramFrame {
    /// That of the main canvas.
    pub fn of(session: &Session) -> Self {
        Self {
            diagram: session.drawing().shown().diagram.clone(),
            selection: session.document().editor().selection().to_vec(),
            hover: session.drawing().hover(),
            progress: session.player().progress(),
        }
    }

    pub fn still(diagram: &Shared<Diagram>) -> Self {
        Self { diagram: diagram.clone(), selection: Vec::new(), hover: None, progress: 1.0 }
    }

    fn options(&self) -> DrawOptions<'_> {
        DrawOptions { selection: &self.selection, hover: self.hover, progress: self.progress, ..DrawOptions::default() }
    }

    fn options_through(&self, viewport: Viewport) -> DrawOptions<'_> {
        DrawOptions { zoom: viewport.zoom, visible: Some(viewport.visible()), ..self.options() }
    }
}

impl CanvasContent {
    /// How the scene maps to a canvas of `size`.
    pub fn viewport(&self, size: Size) -> Viewport {
        let unmoved = Viewport { size, ..Viewport::default() };
        match self {
            Self::Drawing { viewport, .. } => Viewport { size, ..*viewport },
            Self::Fitted(figure) => Viewport::fitted(size, figure.diagram.geometry.bounds),
            Self::Heights { zoom, .. } => Viewport { zoom: zoom.max(size.height / PANEL_HEIGHT), ..unmoved },
            Self::Growth { zoom, .. } => Viewport { zoom: *zoom, ..unmoved },
            Self::Workers(..) | Self::Gantt(..) => unmoved,
        }
    }

    /// By how much the positions of a network's nodes are stretched, across and down.
    pub fn stretch(&self) -> Vec2 {
        match self {
            Self::Drawing { figure, .. } | Self::Fitted(figure) => figure.diagram.geometry.spread.stretch,
            _ => Vec2::new(1.0, 1.0),
        }
    }

    pub fn scene(&self, size: Size) -> Scene {
        let viewport = self.viewport(size);
        let room = viewport.visible().size();
        match self {
            Self::Drawing { figure, rim, rubber_band, .. } => figure.diagram.scene(&DrawOptions {
                rim: *rim,
                rubber_band: *rubber_band,
                ..figure.options_through(viewport)
            }),
            Self::Fitted(figure) => figure.diagram.scene(&figure.options_through(viewport)),
            Self::Heights { figure, top, .. } => Heights::new(&figure.diagram, room, *top).scene(&figure.options()),
            Self::Workers(roster, diagram) => {
                let chains = |taught| {
                    chains::scene(&roster.timetable.schedule, &roster.assignment, taught, &diagram.step_view, room)
                };
                roster.taught.as_ref().map(chains).unwrap_or_default()
            }
            Self::Growth { measurements, measure, .. } => plot::scene(measurements, *measure, room),
            Self::Gantt(roster, window) => {
                gantt::scene(&roster.timetable.schedule, &roster.assignment, &roster.is_marked, *window, room)
            }
        }
    }

    /// In the heights, the node whose column is `at` a point of a canvas of `size`.
    pub fn node_at(&self, at: Point, size: Size) -> Option<NodeId> {
        let Self::Heights { figure, top, .. } = self else { return None };
        let viewport = self.viewport(size);
        Heights::new(&figure.diagram, viewport.visible().size(), *top).node_at(viewport.to_picture(at))
    }
}

/// The pixels of a canvas that is `size` large on the page: `ratio` to each unit, or as many as browsers allow.
pub fn pixel_size(size: Size, ratio: f64) -> Size {
    let most = (LONGEST_SIDE / size.max_side()).min((MOST_PIXELS / size.area()).sqrt());
    let wanted = (size * ratio).round();
    if ratio <= most && wanted.area() <= MOST_PIXELS { wanted } else { (size * ratio.min(most)).floor() }
}
