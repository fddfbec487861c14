//! The rows that say in words what the drawing shows of each node and arc.

use yew::Properties;

use crate::network::{Amount, ArcId, NodeId};
use crate::page::controls::TableRow;
use crate::page::panels::tables::pager::props::PagerProps;
use crate::page::session::Session;
use crate::page::shell::state::Panel;
use crate::picture::{ArcMark, Diagram};
use crate::teaching::{Prose, prose};

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct StateTableProps {
    pub nodes: Vec<TableRow>,
    pub arcs: Vec<TableRow>,
    /// One pager moves both tables.
    pub pager: PagerProps,
}

impl StateTableProps {
    /// Gives `None` while the tables are folded away.
    pub fn of(session: &Session) -> Option<Self> {
        if !session.shell.is_unfolded(Panel::StateTable) {
            return None;
        }
        let diagram = session.drawing.diagram();
        let node_count = diagram.shown.nodes.len();
        let arc_count = diagram.shown.arcs.len();
        let pager = PagerProps::of(session, node_count.max(arc_count));
        Some(Self {
            nodes: pager.rows_within(node_count).map(|row| node_row(diagram, NodeId::new(row))).collect(),
            arcs: pager.rows_within(arc_count).map(|row| arc_row(diagram, ArcId::new(row))).collect(),
            pager,
        })
    }
}

/// The name, the label, the deficit and the state of a node.
fn node_row(diagram: &Diagram, node: NodeId) -> TableRow {
    let view = diagram.step_view.nodes[node];
    let label = match view.label {
        Some(label) => Prose::of_formula(label),
        None => "none".into(),
    };
    let deficit = view.deficit.unwrap_or(Amount::ZERO);
    vec![
        Prose::of_name(diagram.shown.name(node)),
        label,
        Prose::of_formula(deficit.typeset()),
        node_state(diagram, node).into(),
    ]
}

fn node_state(diagram: &Diagram, node: NodeId) -> String {
    let view = diagram.step_view.nodes[node];
    let mut states = Vec::new();
    if view.is_active {
        states.push("active");
    }
    if view.is_selected {
        states.push("current");
    }
    if view.is_set_aside {
        states.push("in ⟦N′⟧");
    }
    if view.is_inside {
        states.push("inside the cut");
    }
    states.join(", ")
}

/// The ends, the lower bound, the flow, the capacity and the state of an arc.
fn arc_row(diagram: &Diagram, id: ArcId) -> TableRow {
    let network = &diagram.shown;
    let arc = &network.arcs[id];
    let flow = diagram.step_view.arcs[id].flow;
    vec![
        format!("{} to {}", prose::node(network.name(arc.from)), prose::node(network.name(arc.to))).into(),
        Prose::of_formula(arc.lower.typeset()),
        Prose::of_formula(flow.map(Amount::typeset).unwrap_or_default()),
        Prose::of_formula(arc.capacity_text()),
        arc_state(diagram, id).into(),
    ]
}

fn arc_state(diagram: &Diagram, arc: ArcId) -> &'static str {
    match diagram.step_view.arcs[arc].mark {
        ArcMark::Changed(_) => "just changed",
        ArcMark::Chosen => "chosen",
        ArcMark::Crossing => "crosses the cut",
        ArcMark::Admissible => "admissible",
        ArcMark::Plain if is_admissible_backwards(diagram, arc) => "admissible backwards",
        ArcMark::Plain => "",
    }
}

/// Whether the drawing shows an admissible residual arc that runs against this arc.
fn is_admissible_backwards(diagram: &Diagram, id: ArcId) -> bool {
    let arc = &diagram.shown.arcs[id];
    let mut residual_arcs = diagram.step_view.residual.iter();
    residual_arcs.any(|residual| residual.is_residual_only && residual.from == arc.to && residual.to == arc.from)
}
