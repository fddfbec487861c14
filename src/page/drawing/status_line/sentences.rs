//! The words of the line under the drawing.

use crate::network::{Amount, Arc, ArcId, Item, Network, NodeId};
use crate::picture::StepView;
use crate::teaching::wording::capacity;
use crate::teaching::{Prose, prose};

/// Advice on what the user can do next on the drawing.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum DrawingHint {
    TypeName,
    TypeBounds,
    TypeCapacityOfEdge,
    TypeLimit(NodeId),
    TypeSupply(NodeId),
    /// The text of an arc has a `starting` flow, and that is not the flow on screen.
    TypeBoundsWithStart {
        starting: Amount,
    },
    /// An arc has been started at `tail`. If another node is selected, it is offered as the `head`.
    ChooseHead {
        tail: NodeId,
        head: Option<NodeId>,
    },
    DragSeveral {
        count: usize,
    },
    Answer,
    ShowNetwork,
    Inspect,
    DragBound,
    DragHandle,
    AwaitLabels,
    ReadHeights,
    ReadLayers,
    EditByTouch,
    EditByMouse,
    AddNode,
    AddArc,
    SelectArea,
}

impl DrawingHint {
    /// The hint in words. `network` gives the names of the nodes.
    pub fn sentence(self, network: &Network) -> Prose {
        match self {
            Self::TypeName => "Type a name, then Enter.".into(),
            Self::TypeBounds => Prose::from(
                "Type ⟦2..7⟧ for lower bound and capacity, ⟦..7⟧ or ⟦2..⟧ for just one, ⟦2..5..7⟧ with a starting \
                 flow, or ⟦5/7⟧ for flow and capacity. Then Enter.",
            ),
            Self::TypeBoundsWithStart { starting } => Prose::from(format!(
                "The middle number, ⟦{starting}⟧, is the starting flow, and not the flow on screen. \
                 Type ⟦2..7⟧ for bounds alone, or ⟦2..5..7⟧ with a starting flow. Then Enter."
            )),
            Self::TypeCapacityOfEdge => "Type the most that it carries either way, or ⟦inf⟧. Then Enter.".into(),
            Self::TypeLimit(node) => type_limit(network, node),
            Self::TypeSupply(node) => type_supply(network, node),
            Self::ChooseHead { tail, head } => choose_head(network, tail, head),
            Self::DragSeveral { count } => format!("{count} selected. Drag one to move them all.").into(),
            Self::Answer => "Answer on the drawing or in the panel.".into(),
            Self::ShowNetwork => "Press Workers to see the network itself.".into(),
            Self::Inspect => "Select a node or an arc to see how its ⟦e⟧ or ⟦r⟧ is computed.".into(),
            Self::DragBound => "Drag a pipe's wall, its core or one of its numbers. ← and → work too.".into(),
            Self::DragHandle => "Drag one of the two handles, or select another arc. ← and → work too.".into(),
            Self::AwaitLabels => "Once the run gives them labels, the nodes will stand at their levels.".into(),
            Self::ReadHeights => {
                "Each node stands at the height of its label ⟦d⟧. Press Flow to move or add nodes.".into()
            }
            Self::ReadLayers => {
                "Here a label ⟦d⟧ is a distance. A shortest path goes from each layer to the next.".into()
            }
            Self::EditByTouch => "Choose a tool, or tap a node or an arc to change it.".into(),
            Self::EditByMouse => {
                "Double-click to add a node, or to edit a name or bounds. Drag from a node's rim to add an arc.".into()
            }
            Self::AddNode => "Tap an empty spot to add a node.".into(),
            Self::AddArc => "Drag from one node to another, or tap one and then the other.".into(),
            Self::SelectArea => "Drag a box around nodes, or tap them one by one.".into(),
        }
    }
}

fn type_limit(network: &Network, node: NodeId) -> Prose {
    let name = prose::node(network.name(node));
    let what = if network.is_source(node) {
        format!("{name} may send")
    } else if network.is_sink(node) {
        format!("{name} may receive")
    } else {
        format!("may pass through {name}")
    };
    format!(
        "Type the most that {what}, such as ⟦6⟧, or ⟦2..6⟧ for a least amount too, or nothing for no limit. Then Enter."
    )
    .into()
}

fn type_supply(network: &Network, node: NodeId) -> Prose {
    let name = prose::node(network.name(node));
    let source = if network.is_source(node) { "" } else { "make it a source and " };
    format!(
        "Type ⟦5⟧ if {name} must supply exactly 5, or ⟦-5⟧ if it demands 5. For “up to 5”, {source}use Limit instead."
    )
    .into()
}

fn choose_head(network: &Network, tail: NodeId, head: Option<NodeId>) -> Prose {
    let tail = prose::node(network.name(tail));
    let mut hint = Prose::from(format!("An arc starts at {tail}. Choose the node that it goes to."));
    if let Some(head) = head {
        hint.push(&format!(" Enter ends it at {}.", prose::node(network.name(head))));
    }
    hint
}

/// Says what has been selected, for those who cannot see it. An arc is read out with the flow on screen.
pub fn selection_announcement(network: &Network, step_view: &StepView, item: Item) -> Prose {
    let name = |node: NodeId| prose::node(network.name(node));
    match item {
        Item::Node(node) => format!("Selected: node {}.{}", name(node), terms_in_words(network, node)).into(),
        Item::Arc(edge) if network.arcs[edge].is_undirected => edge_announcement(network, step_view, edge),
        Item::Arc(arc) => {
            let flow = step_view.arcs[arc].flow.map(|flow| format!(" Its flow is ⟦{flow}⟧.")).unwrap_or_default();
            let arc = &network.arcs[arc];
            let bounds = Arc { flow: None, ..*arc }.bounds_text();
            format!("Selected: arc ⟦{} -> {}, {bounds}⟧.{flow}", name(arc.from), name(arc.to)).into()
        }
    }
}

/// What a problem that is not plain asks of `node`. Each sentence has a space before it.
fn terms_in_words(network: &Network, node: NodeId) -> String {
    let terms = network.nodes[node].terms;
    let mut words = String::new();
    if network.cover.is_some() {
        return words;
    }
    if network.is_source(node) && network.sources.len() > 1 {
        words += " It is one of the sources.";
    } else if network.is_sink(node) && network.sinks.len() > 1 {
        words += " It is one of the sinks.";
    }
    if terms.supply != Amount::ZERO {
        words +=
            &format!(" It {} ⟦{}⟧.", if terms.has_supply() { "supplies" } else { "demands" }, terms.supply.magnitude());
    }
    if terms.is_bounded() {
        words += &format!(" Its bounds are ⟦{}..{}⟧.", terms.lower, capacity(terms.capacity));
    }
    words
}

fn edge_announcement(network: &Network, step_view: &StepView, id: ArcId) -> Prose {
    let edge = &network.arcs[id];
    let [from, to] = [edge.from, edge.to].map(|node| prose::node(network.name(node)));
    let flow = match step_view.arcs[id].flow {
        Some(flow) if flow.is_negative() => format!(" It carries ⟦{}⟧ to {from}.", flow.magnitude()),
        Some(flow) => format!(" It carries ⟦{flow}⟧ to {to}."),
        None => String::new(),
    };
    format!("Selected: two-way edge between {from} and {to}, of capacity ⟦{}⟧.{flow}", edge.capacity_text()).into()
}
