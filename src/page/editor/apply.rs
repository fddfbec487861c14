//! What each [`Edit`] does to the editor.

use std::rc::Rc;

use kurbo::{Point, Rect, Vec2};

use super::changes;
use super::edit::Edit;
use super::state::Editor;
use super::typing::TypedField;
use crate::error::Result;
use crate::network::{Arc, ArcId, Item, Network, NodeId};
use crate::page::drawing::gestures::Tool;
use crate::picture::layout;

impl Editor {
    /// # Errors
    /// If the network would grow past the page's limits, or an arc with a lower bound would lose its direction. It
    /// is then left as it was.
    pub fn apply(&mut self, edit: Edit) -> Result<()> {
        let belongs_to_drag = matches!(edit, Edit::Drag { .. } | Edit::Drop | Edit::Escape);
        if !belongs_to_drag {
            self.end_drag();
        }
        match edit {
            Edit::Use(tool) => self.use_tool(tool),
            Edit::Tap { item, at, extends, is_double } => self.tap(item, at, extends, is_double)?,
            Edit::Select(items) => self.selection = items,
            Edit::Enclose { area, extends } => self.select_area(area, extends),
            Edit::Cycle { forwards, extends } => self.select_next(forwards, extends),
            Edit::AddNode(at) => self.add_node(at)?,
            Edit::StartOrEndArc => self.start_or_end_arc()?,
            Edit::Connect { from, to, at } => self.add_arc(from, to, at)?,
            Edit::Drag { node, by } => self.drag(node, by),
            Edit::Drop => self.end_drag(),
            Edit::Escape => self.escape(),
            Edit::Nudge(by) => self.nudge(by)?,
            Edit::Delete => self.remove(&self.selected())?,
            Edit::DeleteArc(arc) => self.remove(&[Item::Arc(arc)])?,
            Edit::Reverse => self.reverse_selected_arcs()?,
            Edit::Assign(terminal, node) => self.change(|network| changes::set_terminal(network, terminal, node))?,
            Edit::AddTerminal(terminal, node) => {
                self.change(|network| changes::add_terminal(network, terminal, node))?
            }
            Edit::DropTerminal(node) => self.change(|network| changes::drop_terminal(network, node))?,
            Edit::SetTwoWay { arcs, is_two_way } => self.set_two_way(&arcs, is_two_way)?,
            Edit::SetCover(cover) => self.change(|network| network.set_cover(cover))?,
            Edit::SetBound(bound, amount) => self.change(|network| changes::set_bound(network, bound, amount))?,
            Edit::RemoveLimit(arc) => self.change(|network| network.arcs[arc].capacity = None)?,
            Edit::SetFlows(flows) => self.change(|network| changes::set_flows(network, &flows))?,
            Edit::ClearFlows => self.change(changes::clear_flows)?,
            Edit::Tidy => self.tidy()?,
            Edit::Retype => self.start_typing_in_place(),
            Edit::StartTyping(field) => self.start_typing(field),
            Edit::Type(field, cell, text) => self.type_text(field, cell, text),
            Edit::Commit => self.commit_typing(),
            Edit::Undo => self.undo(),
            Edit::TakeBack => self.take_back(),
            Edit::Redo => self.redo(),
        }
        Ok(())
    }

    fn use_tool(&mut self, tool: Tool) {
        self.tool = tool;
        self.arc_tail = None;
    }

    /// A tap on `item`, or on the empty spot `at` if there is no item.
    fn tap(&mut self, item: Option<Item>, at: Point, extends: bool, is_double: bool) -> Result<()> {
        self.typing = None;
        // Any tap either ends the arc that was started, or gives it up.
        let started_tail = self.arc_tail.take();
        let Some(item) = item else {
            if started_tail.is_none() && (is_double || self.tool == Tool::Node) {
                return self.add_node(at);
            }
            self.selection.clear();
            return Ok(());
        };
        if let Some(tail) = started_tail
            && let Item::Node(head) = item
            && head != tail
        {
            return self.add_arc(tail, Some(head), at);
        }
        if extends || self.tool == Tool::Area {
            self.toggle_selection(item);
            return Ok(());
        }
        self.selection = vec![item];
        if is_double && self.tool != Tool::Node {
            self.start_typing_in_place();
        } else if self.tool == Tool::Arc && started_tail.is_none() {
            self.arc_tail = self.selected_node();
        }
        Ok(())
    }

    fn toggle_selection(&mut self, item: Item) {
        if self.selection.contains(&item) {
            self.selection.retain(|&other| other != item);
        } else {
            self.selection.push(item);
        }
    }

    fn select_area(&mut self, area: Rect, extends: bool) {
        if !extends {
            self.selection.clear();
        }
        let already_selected = self.selected();
        let network = &self.present.network;
        for node in network.node_ids() {
            if area.contains(network.at(node)) && !already_selected.contains(&Item::Node(node)) {
                self.selection.push(Item::Node(node));
            }
        }
    }

    fn select_next(&mut self, forwards: bool, extends: bool) {
        let Some(item) = self.item_after_selection(forwards) else { return };
        if extends {
            self.selection.retain(|&other| other != item);
        } else {
            self.selection.clear();
        }
        self.selection.push(item);
    }

    /// The items form a ring: first the nodes, then the arcs. While an arc waits for its head, it has only the nodes.
    fn item_after_selection(&self, forwards: bool) -> Option<Item> {
        let node_count = self.network().nodes.len();
        let arc_count = if self.arc_tail.is_some() { 0 } else { self.network().arcs.len() };
        let ring_length = node_count + arc_count;
        if ring_length == 0 {
            return None;
        }
        let selected_index = self.selected().last().map(|&item| match item {
            Item::Node(node) => node.index(),
            Item::Arc(arc) => node_count + arc.index(),
        });
        let index = match selected_index {
            Some(index) if forwards => (index + 1) % ring_length,
            Some(index) => (index + ring_length - 1) % ring_length,
            None if forwards => 0,
            None => ring_length - 1,
        };
        if index < node_count {
            Some(Item::Node(NodeId::new(index)))
        } else {
            Some(Item::Arc(ArcId::new(index - node_count)))
        }
    }

    fn add_node(&mut self, at: Point) -> Result<()> {
        let mut network = Network::clone(self.network());
        let node = changes::add_node(&mut network, at);
        self.replace_network(network)?;
        self.selection = vec![Item::Node(node)];
        self.present.is_layout_automatic = false;
        Ok(())
    }

    fn start_or_end_arc(&mut self) -> Result<()> {
        let selected_node = self.selected_node();
        if let Some(tail) = self.arc_tail.take()
            && selected_node.is_some()
        {
            return self.add_arc(tail, selected_node, Point::ZERO);
        }
        self.arc_tail = selected_node;
        Ok(())
    }

    /// Adds an arc and asks for its bounds. Without a `head`, the arc leads to a new node `at` an empty spot.
    fn add_arc(&mut self, tail: NodeId, head: Option<NodeId>, at: Point) -> Result<()> {
        // No arc can end at a node that the solver has added to the picture.
        let is_users_own = |node: NodeId| self.network().has(Item::Node(node));
        if !is_users_own(tail) || !head.is_none_or(is_users_own) {
            return Ok(());
        }
        self.change(|network| {
            let head = head.unwrap_or_else(|| changes::add_node(network, at));
            network.arcs.push(Arc::free(tail, head));
        })?;
        let arc = Item::Arc(ArcId::new(self.network().arcs.len() - 1));
        self.selection = vec![arc];
        self.start_typing(TypedField::InPlace(arc));
        self.is_arc_new = self.typing.is_some();
        self.present.is_layout_automatic = false;
        Ok(())
    }

    /// Moves the selected nodes `by` this much from where they were before the drag began.
    fn drag(&mut self, node: NodeId, by: Vec2) {
        if !self.selection.contains(&Item::Node(node)) {
            self.selection = vec![Item::Node(node)];
        }
        let before = self.before_drag.get_or_insert_with(|| self.present.clone());
        let mut network = Network::clone(&before.network);
        changes::move_nodes(&mut network, &self.selected(), by);
        self.present.network = Rc::new(network);
        self.present.is_layout_automatic = false;
        self.typing = None;
    }

    fn escape(&mut self) {
        if let Some(before) = self.before_drag.take() {
            self.present = before;
        } else if self.typing.is_some() {
            self.typing = None;
        } else if self.arc_tail.is_some() {
            self.arc_tail = None;
        } else {
            self.selection.clear();
            self.tool = Tool::Move;
        }
    }

    fn nudge(&mut self, by: Vec2) -> Result<()> {
        let selected = self.selected();
        self.change(|network| changes::move_nodes(network, &selected, by))?;
        self.present.is_layout_automatic = false;
        Ok(())
    }

    fn remove(&mut self, items: &[Item]) -> Result<()> {
        self.end_interaction();
        self.change(|network| changes::remove(network, items))
    }

    fn reverse_selected_arcs(&mut self) -> Result<()> {
        let selected = self.selected();
        self.change(|network| changes::reverse_arcs(network, &selected))
    }

    fn set_two_way(&mut self, arcs: &[ArcId], is_two_way: bool) -> Result<()> {
        let mut network = Network::clone(self.network());
        for &arc in arcs {
            changes::set_two_way(&mut network, arc, is_two_way)?;
        }
        self.replace_network(network)
    }

    fn tidy(&mut self) -> Result<()> {
        self.change(layout::tidy)?;
        self.present.is_layout_automatic = true;
        Ok(())
    }

    fn undo(&mut self) {
        self.end_interaction();
        self.history.undo(&mut self.present);
    }

    fn redo(&mut self) {
        self.end_interaction();
        self.history.redo(&mut self.present);
    }
}
