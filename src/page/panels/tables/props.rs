//! The network as tables: one to type arcs in, and one of the present state for those who cannot see the drawing.

use std::ops::Range;

use yew::Properties;

use crate::network::{Amount, ArcId, Item, NodeId};
pub use crate::page::controls::TableRow;
use crate::page::editor::typing::{TypedField, row_text};
use crate::page::session::Session;
use crate::page::shell::state::{PAGE_ROWS, Panel};
use crate::picture::{ArcMark, Diagram};
use crate::teaching::{Prose, prose};

/// The rows that are on show, of `count` in all.
#[derive(Clone, Debug, PartialEq, Properties)]
pub struct PagerProps {
    pub rows: Range<usize>,
    pub count: usize,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ArcTableProps {
    pub rows: Vec<ArcRowProps>,
    pub error: Option<Prose>,
    pub pager: PagerProps,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ArcRowProps {
    pub row: usize,
    pub cells: Vec<String>,
    /// Whether it is the last row, in which a new arc is typed.
    pub is_new: bool,
    pub is_wrong: bool,
    pub is_selected: bool,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct StateTableProps {
    pub nodes: Vec<TableRow>,
    pub arcs: Vec<TableRow>,
    pub pager: PagerProps,
}

impl PagerProps {
    fn of(session: &Session, count: usize) -> Self {
        let last = count.saturating_sub(1);
        let first = session.shell().first_row().min(last - last % PAGE_ROWS);
        Self { rows: first..count.min(first + PAGE_ROWS), count }
    }
}

impl ArcTableProps {
    pub fn of(session: &Session) -> Self {
        let (editor, network) = (session.document().editor(), session.network());
        let typing = editor.typing().filter(|typing| matches!(typing.field, TypedField::Row(_)));
        let faults = &session.drawing().diagram().step_view.faults;
        let row = |row: usize| {
            let (arc, typing) =
                (Item::Arc(ArcId::new(row)), typing.filter(|typing| typing.field == TypedField::Row(row)));
            ArcRowProps {
                row,
                cells: typing.map_or_else(|| row_text(network, row), |typing| typing.cells.clone()),
                is_new: row == network.arcs.len(),
                is_wrong: typing.is_some_and(|typing| typing.error.is_some())
                    || faults.iter().any(|(item, _)| *item == arc),
                is_selected: editor.selection().contains(&arc),
            }
        };
        let pager = PagerProps::of(session, network.arcs.len() + 1);
        Self {
            rows: pager.rows.clone().map(row).collect(),
            error: typing.and_then(|typing| typing.error.as_ref()).map(Prose::of_error),
            pager,
        }
    }
}

impl StateTableProps {
    /// `None` while it is folded away.
    pub fn of(session: &Session) -> Option<Self> {
        let diagram = Some(session.drawing().diagram()).filter(|_| session.shell().is_unfolded(Panel::StateTable))?;
        let (nodes, arcs) = (diagram.shown.nodes.len(), diagram.shown.arcs.len());
        let pager = PagerProps::of(session, nodes.max(arcs));
        let rows_below = |count: usize| pager.rows.start..pager.rows.end.min(count);
        Some(Self {
            nodes: rows_below(nodes).map(|row| node_state(diagram, NodeId::new(row))).collect(),
            arcs: rows_below(arcs).map(|row| arc_state(diagram, ArcId::new(row))).collect(),
            pager,
        })
    }
}

fn node_state(Diagram { shown, step_view, .. }: &Diagram, node: NodeId) -> TableRow {
    let seen = step_view.nodes[node];
    let states = [
        (seen.is_active, "active"),
        (seen.is_selected, "current"),
        (seen.is_set_aside, "in ⟦N′⟧"),
        (seen.is_inside, "inside the cut"),
    ];
    let states: Vec<&str> = states.into_iter().filter_map(|(holds, state)| holds.then_some(state)).collect();
    vec![
        Prose::of_name(shown.name(node)),
        seen.label.map_or_else(|| "none".into(), Prose::of_formula),
        Prose::of_formula(seen.deficit.unwrap_or(Amount::ZERO).typeset()),
        states.join(", ").into(),
    ]
}

fn arc_state(Diagram { shown, step_view, .. }: &Diagram, arc: ArcId) -> TableRow {
    let (arc, seen) = (&shown.arcs[arc], step_view.arcs[arc]);
    let is_admissible_backwards = || {
        step_view
            .residual
            .iter()
            .any(|residual| residual.is_ghost && (residual.to, residual.from) == (arc.from, arc.to))
    };
    let state = match seen.mark {
        ArcMark::Changed(_) => "just changed",
        ArcMark::Chosen => "chosen",
        ArcMark::Crossing => "crosses the cut",
        ArcMark::Admissible => "admissible",
        ArcMark::Plain if is_admissible_backwards() => "admissible backwards",
        ArcMark::Plain => "",
    };
    vec![
        format!("{} to {}", prose::node(shown.name(arc.from)), prose::node(shown.name(arc.to))).into(),
        Prose::of_formula(arc.lower.typeset()),
        Prose::of_formula(seen.flow.map(Amount::typeset).unwrap_or_default()),
        Prose::of_formula(arc.capacity_text()),
        state.into(),
    ]
}
