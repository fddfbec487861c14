//! The drawing and the ways of changing it. It knows nothing of runs, colours or the browser.

use std::rc::Rc;

use super::changes;
use super::edit::Edit;

use kurbo::{Point, Vec2};

use crate::page::drawing::gestures::Tool;
use crate::error::Result;
use crate::formats::Limits;
use crate::network::{Arc, ArcId, Item, Network, NodeId};
use crate::picture::layout;
use super::history::{History, Version};
use super::typing::{TypedField, Typing};

/// What undo brings back.
#[derive(Clone, Debug)]
struct Drawing {
    network: Rc<Network>,
    /// Which of the documents opened so far it belongs to.
    document: u32,
    /// Whether nobody has placed a node by hand, so that the layout may follow the table of arcs.
    is_layout_automatic: bool,
    /// Whether an arc has been added to it, or taken away, since it was opened.
    is_being_drawn: bool,
}

impl Drawing {
    /// `is_laid_out` says that the positions in `network` are the automatic layout's.
    fn new(mut network: Network, is_laid_out: bool, document: u32) -> Self {
        let is_blank = network.arcs.is_empty() && network.nodes.len() <= 2;
        let is_layout_automatic = layout::place_missing(&mut network) || is_laid_out || is_blank;
        Self { network: Rc::new(network), document, is_layout_automatic, is_being_drawn: false }
    }
}

impl Version for Drawing {
    fn bytes(&self) -> usize {
        64 * (self.network.nodes.len() + self.network.arcs.len())
    }
}

/// Nodes and arcs are known by their places in the network's lists. Whatever could change those places, a deletion or
/// an undo, also drops the selection and whatever else is in hand.
#[derive(Clone, Debug)]
pub struct Editor {
    present: Drawing,
    history: History<Drawing>,
    documents: u32,
    tool: Tool,
    /// May include what the solver has added to the picture, which can be inspected but not changed.
    selection: Vec<Item>,
    typing: Option<Typing>,
    /// The tail of an arc that is waiting for its head.
    arc_tail: Option<NodeId>,
    /// The drawing as it was before the drag in hand.
    before_drag: Option<Drawing>,
    /// Whether the bounds being typed are those of a new arc, and so part of the same undo step.
    is_arc_new: bool,
}

impl Editor {
    pub fn new(network: Network) -> Self {
        Self {
            present: Drawing::new(network, false, 0),
            history: History::new(),
            documents: 0,
            tool: Tool::default(),
            selection: Vec::new(),
            typing: None,
            arc_tail: None,
            before_drag: None,
            is_arc_new: false,
        }
    }

    /// Just a source and a sink.
    pub fn blank() -> Network {
        let mut network = Network::default();
        [0.0, 560.0].into_iter().for_each(|x| _ = changes::add_node(&mut network, Point::new(x, 0.0)));
        network
    }

    /// Turns to another document. That too can be undone.
    pub fn open(&mut self, network: Network, is_laid_out: bool) {
        self.let_go();
        self.documents += 1;
        let opened = Drawing::new(network, is_laid_out, self.documents);
        self.history.record(std::mem::replace(&mut self.present, opened));
    }

    pub fn network(&self) -> &Rc<Network> {
        &self.present.network
    }

    /// Changes when another document is opened, or undone into.
    pub fn document(&self) -> u32 {
        self.present.document
    }

    pub fn tool(&self) -> Tool {
        self.tool
    }

    pub fn selection(&self) -> &[Item] {
        &self.selection
    }

    /// Drops from the selection what the solver had added to the picture, and `shown` no longer has.
    pub fn keep_selection_within(&mut self, shown: &Network) {
        self.selection.retain(|&item| shown.has(item));
    }

    pub fn typing(&self) -> Option<&Typing> {
        self.typing.as_ref()
    }

    /// The node or arc that is being typed on, in place.
    pub fn typed_item(&self) -> Option<Item> {
        if let TypedField::InPlace(item) = self.typing.as_ref()?.field { Some(item) } else { None }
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

    pub fn can_redo(&self) -> bool {
        self.history.can_redo()
    }

    pub fn is_dragging(&self) -> bool {
        self.before_drag.is_some()
    }

    /// The selected items that are the user's own.
    pub fn selected(&self) -> Vec<Item> {
        self.selection.iter().copied().filter(|&item| self.network().has(item)).collect()
    }

    pub fn selected_node(&self) -> Option<NodeId> {
        if let [Item::Node(node)] = self.selected()[..] { Some(node) } else { None }
    }

    /// # Errors
    /// If the drawing would grow past the page's limits. It is then left as it was.
    pub fn apply(&mut self, edit: Edit) -> Result<()> {
        if !matches!(edit, Edit::Drag { .. } | Edit::Drop | Edit::Escape) {
            self.drop_dragged();
        }
        let selected = self.selected();
        match edit {
            Edit::Use(tool) => (self.tool, self.arc_tail) = (tool, None),
            Edit::Tap { item, at, extends, is_double } => return self.tap(item, at, extends, is_double),
            Edit::Select(items) => self.selection = items,
            Edit::Enclose { area, extends } => {
                let network = Rc::clone(self.network());
                self.selection.retain(|_| extends);
                self.selection.extend(
                    network
                        .node_ids()
                        .filter(|&node| area.contains(network.at(node)))
                        .map(Item::Node)
                        .filter(|item| !extends || !selected.contains(item)),
                );
            }
            Edit::Cycle { forwards, extends } => self.cycle(forwards, extends),
            Edit::AddNode(at) => {
                self.change(|network| _ = changes::add_node(network, at))?;
                self.selection = vec![Item::Node(NodeId::new(self.network().nodes.len() - 1))];
                self.present.is_layout_automatic = false;
            }
            Edit::StartOrEndArc => match (self.arc_tail.take(), self.selected_node()) {
                (Some(from), Some(to)) => return self.connect(from, Some(to), Point::ZERO),
                (_, node) => self.arc_tail = node,
            },
            Edit::Connect { from, to, at } => return self.connect(from, to, at),
            Edit::Drag { node, by } => self.drag(node, by),
            Edit::Drop => self.drop_dragged(),
            Edit::Escape => self.escape(),
            Edit::Nudge(by) => {
                self.change(|network| changes::shift(network, &selected, by))?;
                self.present.is_layout_automatic = false;
            }
            Edit::Delete => self.remove(&selected)?,
            Edit::DeleteArc(arc) => self.remove(&[Item::Arc(arc)])?,
            Edit::Reverse => self.change(|network| changes::reverse(network, &selected))?,
            Edit::Assign(role, node) => self.change(|network| changes::assign(network, role, node))?,
            Edit::SetFlows(flows) => self
                .change(|network| network.arcs.iter_mut().zip(&flows).for_each(|(arc, &flow)| arc.flow = Some(flow)))?,
            Edit::ClearFlows => self.change(|network| network.arcs.iter_mut().for_each(|arc| arc.flow = None))?,

            Edit::Tidy => {
                self.change(layout::tidy)?;
                self.present.is_layout_automatic = true;
            }
            Edit::Retype => {
                if let [item] = selected[..] {
                    (self.typing, self.is_arc_new) =
                        (Some(Typing::new(self.network(), TypedField::InPlace(item))), false);
                }
            }
            Edit::Type(field, cell, text) => {
                let mut typing = self
                    .typing
                    .take()
                    .filter(|typing| typing.field == field)
                    .unwrap_or_else(|| Typing::new(self.network(), field));
                (typing.cells[cell], typing.error) = (text, None);
                self.typing = Some(typing);
            }
            Edit::Commit => self.commit(),
            Edit::Undo => {
                self.let_go();
                self.history.undo(&mut self.present);
            }
            Edit::Redo => {
                self.let_go();
                self.history.redo(&mut self.present);
            }
        }
        Ok(())
    }

    /// Makes one undo step of `change`, if it changes anything.
    fn change(&mut self, change: impl FnOnce(&mut Network)) -> Result<()> {
        let mut network = Network::clone(self.network());
        change(&mut network);
        Limits::PAGE.check_size(network.nodes.len(), network.arcs.len())?;
        if network != **self.network() {
            self.history.record(self.present.clone());
            self.present.is_being_drawn |= network.arcs.len() != self.network().arcs.len();
            self.present.network = Rc::new(network);
        }
        Ok(())
    }

    /// Drops the selection and whatever else is in hand.
    pub fn let_go(&mut self) {
        self.drop_dragged();
        (self.selection, self.typing, self.arc_tail) = (Vec::new(), None, None);
    }

    fn remove(&mut self, items: &[Item]) -> Result<()> {
        self.let_go();
        self.change(|network| changes::remove(network, items))
    }

    fn tap(&mut self, item: Option<Item>, at: Point, extends: bool, is_double: bool) -> Result<()> {
        self.typing = None;
        let extends = extends || self.tool == Tool::Area;
        match (item, self.arc_tail.take()) {
            (Some(Item::Node(to)), Some(from)) if from != to => return self.connect(from, Some(to), at),
            (None, None) if is_double || self.tool == Tool::Node => return self.apply(Edit::AddNode(at)),
            (None, _) => self.selection.clear(),
            (Some(item), _) if extends && self.selection.contains(&item) => {
                self.selection.retain(|&other| other != item)
            }
            (Some(item), _) if extends => self.selection.push(item),
            (Some(item), started) => {
                self.selection = vec![item];
                if is_double && self.tool != Tool::Node {
                    return self.apply(Edit::Retype);
                }
                self.arc_tail = self.selected_node().filter(|_| self.tool == Tool::Arc && started.is_none());
            }
        }
        Ok(())
    }

    /// Goes through the nodes and then the arcs; only through the nodes while an arc waits for its head.
    fn cycle(&mut self, forwards: bool, extends: bool) {
        let nodes = self.network().nodes.len();
        let count = nodes + if self.arc_tail.is_some() { 0 } else { self.network().arcs.len() };
        let place = self.selected().last().map(|&item| match item {
            Item::Node(node) => node.index(),
            Item::Arc(arc) => nodes + arc.index(),
        });
        let next =
            if forwards { place.map_or(0, |place| place + 1) } else { (place.unwrap_or(0) + count).saturating_sub(1) };
        let Some(next) = next.checked_rem(count) else { return };
        let item = if next < nodes { Item::Node(NodeId::new(next)) } else { Item::Arc(ArcId::new(next - nodes)) };
        self.selection.retain(|&other| extends && other != item);
        self.selection.push(item);
    }

    /// Adds an arc, to a new node `at` an empty spot if need be, and asks for its bounds.
    fn connect(&mut self, from: NodeId, to: Option<NodeId>, at: Point) -> Result<()> {
        if ![Some(from), to].into_iter().flatten().all(|node| self.network().has(Item::Node(node))) {
            return Ok(());
        }
        self.change(|network| {
            let to = to.unwrap_or_else(|| changes::add_node(network, at));
            network.arcs.push(Arc::free(from, to));
        })?;
        let arc = Item::Arc(ArcId::new(self.network().arcs.len() - 1));
        self.typing = Some(Typing::new(self.network(), TypedField::InPlace(arc)));
        (self.selection, self.is_arc_new, self.present.is_layout_automatic) = (vec![arc], true, false);
        Ok(())
    }

    fn drag(&mut self, node: NodeId, by: Vec2) {
        if !self.selection.contains(&Item::Node(node)) {
            self.selection = vec![Item::Node(node)];
        }
        let mut network = Network::clone(&self.before_drag.get_or_insert_with(|| self.present.clone()).network);
        changes::shift(&mut network, &self.selected(), by);
        (self.present.network, self.typing, self.present.is_layout_automatic) = (Rc::new(network), None, false);
    }

    fn drop_dragged(&mut self) {
        if let Some(before) = self.before_drag.take().filter(|before| before.network != *self.network()) {
            self.history.record(before);
        }
    }

    fn escape(&mut self) {
        if let Some(before) = self.before_drag.take() {
            self.present = before;
        } else if self.typing.take().is_none() && self.arc_tail.take().is_none() {
            (self.selection, self.tool) = (Vec::new(), Tool::Move);
        }
    }

    /// Takes the text being typed, or keeps it with the reason why not.
    fn commit(&mut self) {
        let Some(mut typing) = self.typing.take() else { return };
        let mut network = Network::clone(self.network());
        // A new row is not an arc until it has both its ends.
        if typing.field == TypedField::Row(network.arcs.len())
            && typing.cells[..2].iter().any(|name| name.trim().is_empty())
        {
            self.typing = Some(typing);
            return;
        }
        let is_row = matches!(typing.field, TypedField::Row(_));
        let taken = typing.apply(&mut network).and_then(|()| {
            if is_row && self.present.is_layout_automatic {
                layout::tidy(&mut network);
            }
            layout::place_missing(&mut network);
            if std::mem::take(&mut self.is_arc_new) && matches!(typing.field, TypedField::InPlace(_)) {
                self.present.network = Rc::new(network);
                return Ok(());
            }
            self.change(|old| *old = network)
        });
        if let Err(error) = taken {
            typing.error = Some(error);
            self.typing = Some(typing);
        }
    }
}
