//! The state of the editor: the network with its history, the selection, and any edit that is under way.

use std::rc::Rc;

use kurbo::Point;

use super::changes;
use super::history::History;
use super::typing::{TypedField, Typing};
use super::version::NetworkVersion;
use crate::error::Result;
use crate::formats::limits::Limits;
use crate::network::{Item, Network, NodeId};
use crate::page::drawing::gestures::Tool;
use crate::solver::Goal;

/// How far the sink of a blank network is to the right of its source.
const BLANK_WIDTH: f64 = 560.0;

/// Nodes and arcs are known by their indices in the network's lists. A deletion or an undo can change those indices,
/// so each also drops the selection and any edit that is under way.
#[derive(Clone, Debug)]
pub struct Editor {
    pub(super) present: NetworkVersion,
    pub(super) history: History<NetworkVersion>,
    /// The number that was given to the document that was opened last.
    last_document: u32,
    pub(super) tool: Tool,
    /// It may include what the solver has added to the picture, which can be inspected but not changed.
    pub(super) selection: Vec<Item>,
    pub(super) typing: Option<Typing>,
    /// The tail of an arc that is waiting for its head.
    pub(super) arc_tail: Option<NodeId>,
    /// While nodes are being dragged, the version from before the drag.
    pub(super) before_drag: Option<NetworkVersion>,
    /// Whether the bounds being typed are those of a new arc, and so part of the undo step that added the arc.
    pub(super) is_arc_new: bool,
    /// The goal of the run, which decides what a lone number on an arc means.
    pub(super) goal: Goal,
}

impl Editor {
    pub fn new(network: Network) -> Self {
        Self {
            present: NetworkVersion::first(network, false, 0),
            history: History::new(),
            last_document: 0,
            tool: Tool::default(),
            selection: Vec::new(),
            typing: None,
            arc_tail: None,
            before_drag: None,
            is_arc_new: false,
            goal: Goal::default(),
        }
    }

    /// A network that has only a source and a sink.
    pub fn blank() -> Network {
        let mut network = Network::default();
        changes::add_node(&mut network, Point::ZERO);
        changes::add_node(&mut network, Point::new(BLANK_WIDTH, 0.0));
        network
    }

    /// Opens `network` as another document. This can be undone like any edit.
    pub fn open(&mut self, network: Network, is_laid_out: bool) {
        self.end_interaction();
        self.last_document += 1;
        let opened = NetworkVersion::first(network, is_laid_out, self.last_document);
        let replaced = std::mem::replace(&mut self.present, opened);
        self.history.record(replaced);
    }

    /// Undoes the last step, and leaves nothing to redo.
    pub fn take_back(&mut self) {
        self.history.undo(&mut self.present);
        self.history.forget_redo();
    }

    pub fn network(&self) -> &Rc<Network> {
        &self.present.network
    }

    /// The number of the open document. It changes when another is opened, or when undo or redo reaches another.
    pub fn document_number(&self) -> u32 {
        self.present.document
    }

    pub fn tool(&self) -> Tool {
        self.tool
    }

    pub fn selection(&self) -> &[Item] {
        &self.selection
    }

    /// The selected items that belong to the user's network, without those that the solver has added.
    pub fn selected(&self) -> Vec<Item> {
        self.selection.iter().copied().filter(|&item| self.network().has(item)).collect()
    }

    /// The selected node, if nothing else of the user's network is selected.
    pub fn selected_node(&self) -> Option<NodeId> {
        match self.selected()[..] {
            [Item::Node(node)] => Some(node),
            _ => None,
        }
    }

    /// Deselects what the solver had added to the picture, once the `shown` network no longer has it.
    pub fn keep_selection_within(&mut self, shown: &Network) {
        self.selection.retain(|&item| shown.has(item));
    }

    pub fn typing(&self) -> Option<&Typing> {
        self.typing.as_ref()
    }

    /// The node or arc whose name, bounds or supply are being typed on the drawing.
    pub fn typed_item(&self) -> Option<Item> {
        match self.typing.as_ref()?.field {
            TypedField::InPlace(item) => Some(item),
            TypedField::Limit(node) | TypedField::Supply(node) => Some(Item::Node(node)),
            TypedField::Row(_) | TypedField::Title => None,
        }
    }

    pub fn arc_tail(&self) -> Option<NodeId> {
        self.arc_tail
    }

    pub fn is_layout_automatic(&self) -> bool {
        self.present.is_layout_automatic
    }

    pub fn is_being_drawn(&self) -> bool {
        self.present.is_being_drawn
    }

    pub fn can_undo(&self) -> bool {
        self.history.can_undo()
    }

    /// Whether undo would take back a change to the problem that this document poses, such as to a bound.
    pub fn has_just_changed_problem(&self) -> bool {
        self.history.previous().is_some_and(|previous| {
            previous.document == self.present.document && !previous.network.poses_same_problem(self.network())
        })
    }

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub fn is_dragging(&self) -> bool {
        self.before_drag.is_some()
    }

    /// Ends a drag, and drops the selection, any typed text and any arc that is waiting for its head.
    pub fn end_interaction(&mut self) {
        self.end_drag();
        self.selection.clear();
        self.typing = None;
        self.arc_tail = None;
    }

    /// Leaves dragged nodes where they are. The whole drag becomes one undo step, if it moved anything.
    pub(super) fn end_drag(&mut self) {
        if let Some(before) = self.before_drag.take()
            && before.network != *self.network()
        {
            self.history.record(before);
        }
    }

    /// Changes a copy of the network, and makes that the present one as [`Self::replace_network`] does.
    pub(super) fn change(&mut self, change: impl FnOnce(&mut Network)) -> Result<()> {
        let mut network = Network::clone(self.network());
        change(&mut network);
        self.replace_network(network)
    }

    /// Makes `network` the present one in one undo step, unless it is the same or is past the page's limits.
    pub(super) fn replace_network(&mut self, network: Network) -> Result<()> {
        Limits::PAGE.check_size(network.nodes.len(), network.arcs.len())?;
        if network == **self.network() {
            return Ok(());
        }
        self.history.record(self.present.clone());
        if network.arcs.len() != self.network().arcs.len() {
            self.present.is_being_drawn = true;
        }
        self.present.network = Rc::new(network);
        Ok(())
    }
}
