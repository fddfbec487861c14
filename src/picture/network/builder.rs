//! What all the layers of a network's picture share: the scene so far, and how much of the diagram is worth drawing.

use foldhash::HashSet;
use kurbo::{Rect, Size};

use super::motion::StepMotion;
use crate::network::{Amount, Item, NodeId};
use crate::picture::diagram::Diagram;
use crate::picture::draw_options::{DrawOptions, LEAST_ZOOM_WITH_NAMES};
use crate::picture::geometry::{Disc, Route};
use crate::picture::palette::Ink;
use crate::picture::scene::{Outline, Scene};
use crate::picture::step_view::ArcMark;
use crate::picture::typography::SMALL_SIZE;
use crate::solver::InCuts;

/// From this zoom on, the smallest type is 12 pixels high.
const READABLE_ZOOM: f64 = 12.05 / SMALL_SIZE;
/// A node or an edge this far outside the view is still drawn, since its text may reach into the view.
const SIGHT_MARGIN: f64 = 110.0;
/// The free space around an exported picture.
const SCENE_MARGIN: f64 = 8.0;

/// The nodes and the edges that have to be drawn.
pub struct InSight {
    pub nodes: Vec<NodeId>,
    pub edges: Vec<usize>,
}

impl InSight {
    pub fn of(diagram: &Diagram, options: &DrawOptions) -> Self {
        let geometry = &diagram.geometry;
        let is_seen = |bounds: Rect| options.visible.is_none_or(|visible| visible.inset(SIGHT_MARGIN).overlaps(bounds));
        let is_node_seen = |&node: &NodeId| is_seen(Rect::from_center_size(geometry.discs[node].centre, Size::ZERO));
        let is_edge_seen = |&edge: &usize| diagram.is_drawn(edge) && is_seen(geometry.routes[edge].bounds());
        Self {
            nodes: diagram.shown.node_ids().filter(is_node_seen).collect(),
            edges: (0..geometry.routes.len()).filter(is_edge_seen).collect(),
        }
    }
}

/// How much is worth drawing at the present zoom, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum DetailLevel {
    /// Arcs are hairlines, and nodes are dots.
    Hairlines,
    /// Arcs have arrowheads, and nodes have rims.
    Arrows,
    /// Nodes have their texts. If the arcs are few, each has one number.
    Names,
    Full,
}

impl DetailLevel {
    fn of(options: &DrawOptions, edges_in_sight: usize) -> Self {
        let is_export = options.visible.is_none();
        if is_export || (options.zoom >= 0.6 && edges_in_sight < 400) {
            Self::Full
        } else if options.zoom >= LEAST_ZOOM_WITH_NAMES && edges_in_sight < 700 {
            Self::Names
        } else if options.zoom >= 0.2 && edges_in_sight < 900 {
            Self::Arrows
        } else {
            Self::Hairlines
        }
    }
}

pub struct SceneBuilder<'a> {
    pub diagram: &'a Diagram,
    pub options: &'a DrawOptions<'a>,
    pub detail: DetailLevel,
    pub motion: StepMotion<'a>,
    /// Whether the nodes have the tags of a run. Otherwise they have those of a problem as stated.
    pub has_plain_nodes: bool,
    pub antichain: HashSet<Item>,
    /// The boxes of all the texts and marks that have been drawn. What is drawn later keeps clear of them.
    pub node_texts: Vec<Rect>,
    /// Those of the boxes that hold a label or a tag of an edge, each with its edge.
    pub edge_texts: Vec<(usize, Rect)>,
    pub scene: Scene,
}

impl<'a> SceneBuilder<'a> {
    pub fn new(diagram: &'a Diagram, options: &'a DrawOptions<'a>, sight: &InSight) -> Self {
        Self {
            diagram,
            options,
            detail: DetailLevel::of(options, sight.edges.len()),
            motion: StepMotion::new(diagram, options.progress),
            has_plain_nodes: diagram.shown.has_plain_nodes(),
            antichain: diagram.step_view.answer.antichain.iter().copied().collect(),
            node_texts: Vec::new(),
            edge_texts: Vec::new(),
            scene: Scene { shapes: Vec::new(), bounds: diagram.geometry.bounds.inset(SCENE_MARGIN) },
        }
    }

    pub fn is_cover(&self) -> bool {
        self.diagram.shown.cover.is_some()
    }

    pub fn disc(&self, node: NodeId) -> &'a Disc {
        &self.diagram.geometry.discs[node]
    }

    pub fn route(&self, edge: usize) -> &'a Route {
        &self.diagram.geometry.routes[edge]
    }

    /// The circle that lies `gap` outside the rim of `node`.
    pub fn circle(&self, node: NodeId, gap: f64) -> Outline {
        self.disc(node).circle(gap, self.options.zoom)
    }

    /// The length in the picture that is `count` pixels on the screen.
    pub fn pixels(&self, count: f64) -> f64 {
        count / self.options.zoom
    }

    /// The width for a stroke that should be `width` wide, but must not vanish when the picture is zoomed out.
    pub fn visible_width(&self, width: f64) -> f64 {
        width.max(self.pixels(width.min(2.0) * 0.6))
    }

    /// Whether type of the usual size can be read at the present zoom.
    pub fn is_readable(&self) -> bool {
        self.options.zoom >= READABLE_ZOOM
    }

    /// By how much type has to be magnified so that it can be read. It is at least 1.
    pub fn readable_scale(&self) -> f64 {
        (READABLE_ZOOM / self.options.zoom).max(1.0)
    }

    /// The ink of the marked set of nodes, which is one side of a cut, or a witness that no flow is feasible.
    pub fn marked_set_ink(&self) -> Ink {
        if self.diagram.step_view.is_witness { Ink::Fault } else { Ink::Cut }
    }

    /// How an edge is marked. A residual arc that the last step has used counts as changed, by no amount.
    pub fn mark(&self, edge: usize) -> ArcMark {
        let step_view = &self.diagram.step_view;
        if !self.diagram.is_residual() {
            step_view.arcs[edge].mark
        } else if step_view.residual[edge].is_used {
            ArcMark::Changed(Amount::ZERO)
        } else if step_view.residual[edge].is_admissible {
            ArcMark::Admissible
        } else {
            ArcMark::Plain
        }
    }

    /// The colour of an edge that is marked: one that the step or the question is about, or one that crosses a cut.
    pub fn mark_ink(&self, edge: usize) -> Option<Ink> {
        match self.mark(edge) {
            ArcMark::Changed(_) | ArcMark::Chosen => Some(Ink::Moved),
            ArcMark::Crossing => Some(self.marked_set_ink()),
            ArcMark::Plain if matches!(self.in_cuts(edge), Some(InCuts::All | InCuts::Some)) => Some(Ink::Cut),
            ArcMark::Plain | ArcMark::Admissible => None,
        }
    }

    /// Covers any arc that runs under `rect` with a patch of the ground, so that a text there can be read.
    pub fn clear_for_text(&mut self, rect: Rect) {
        let geometry = &self.diagram.geometry;
        if !geometry.is_arranged_with_care() || !geometry.is_clear_of_routes(rect.inset(-3.0), None) {
            self.scene.fill(Outline::round_ended(rect.inset(-2.0)), self.ground_at(rect.center()));
        }
    }

    /// The residual arcs that the last step has used up, so that they are no longer in the residual network.
    pub fn used_up_edges(&self) -> Vec<usize> {
        let diagram = self.diagram;
        if !diagram.is_residual() {
            return Vec::new();
        }
        diagram.step_view.hops().map(|hop| hop.residual).filter(|&edge| !diagram.is_drawn(edge)).collect()
    }
}
