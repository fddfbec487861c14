//! What can be done with the selection.

use crate::network::{ArcId, Item, Network, NodeId};
use crate::page::controls::choice::ActionButton;
use crate::page::editor::typing::TypedField;
use crate::page::editor::{Edit, Editor, Terminal};

/// A cover takes no notice of sources, sinks, bounds and supplies, so it has no buttons for them.
pub fn for_selection(editor: &Editor) -> Vec<ActionButton> {
    let network = editor.network();
    let is_cover = network.cover.is_some();
    let rename = ActionButton::new("Rename", Edit::Retype);
    let reverse = ActionButton::new("Reverse", Edit::Reverse);
    let selected = editor.selected();
    let mut buttons = match selected[..] {
        [] => return Vec::new(),
        [Item::Node(_)] if is_cover => vec![rename],
        [Item::Node(node)] => [vec![rename], for_role(network, node), for_terms(node)].concat(),
        [Item::Arc(arc)] if network.arcs[arc].is_undirected => vec![ActionButton::new("Edit bounds", Edit::Retype)],
        [Item::Arc(_)] if is_cover => vec![reverse],
        [Item::Arc(_)] => vec![ActionButton::new("Edit bounds", Edit::Retype), reverse],
        _ => Vec::new(),
    };
    buttons.extend(for_direction(network, &selected));
    buttons.push(ActionButton::new("Delete", Edit::Delete));
    buttons
}

fn for_role(network: &Network, node: NodeId) -> Vec<ActionButton> {
    let mut buttons = vec![ActionButton::new("Make source", Edit::Assign(Terminal::Source, node))];
    if network.is_source(node) {
        buttons.push(ActionButton::new("Not a source", Edit::DropTerminal(node)));
    } else if !network.sources.is_empty() {
        buttons.push(ActionButton::new("Another source", Edit::AddTerminal(Terminal::Source, node)));
    }
    buttons.push(ActionButton::new("Make sink", Edit::Assign(Terminal::Sink, node)));
    if network.is_sink(node) {
        buttons.push(ActionButton::new("Not a sink", Edit::DropTerminal(node)));
    } else if !network.sinks.is_empty() {
        buttons.push(ActionButton::new("Another sink", Edit::AddTerminal(Terminal::Sink, node)));
    }
    buttons
}

fn for_terms(node: NodeId) -> Vec<ActionButton> {
    vec![
        ActionButton::new("Limit", Edit::StartTyping(TypedField::Limit(node))),
        ActionButton::new("Supply", Edit::StartTyping(TypedField::Supply(node))),
    ]
}

/// The button that makes the `selected` arcs two-way, or one-way if they all are two-way.
fn for_direction(network: &Network, selected: &[Item]) -> Option<ActionButton> {
    let as_arc = |item: &Item| if let Item::Arc(arc) = item { Some(*arc) } else { None };
    let arcs: Vec<ArcId> = selected.iter().filter_map(as_arc).collect();
    if arcs.is_empty() {
        None
    } else if arcs.iter().all(|&arc| network.arcs[arc].is_undirected) {
        Some(ActionButton::new("One-way", Edit::SetTwoWay { arcs, is_two_way: false }))
    } else if network.cover.is_none() {
        Some(ActionButton::new("Two-way", Edit::SetTwoWay { arcs, is_two_way: true }))
    } else {
        None
    }
}
