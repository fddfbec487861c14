//! The rows of the table of arcs, with whatever is being typed in one of them.

use yew::Properties;

use crate::network::{ArcId, Item};
use crate::page::editor::typing::{TypedField, row_text};
use crate::page::panels::tables::pager::props::PagerProps;
use crate::page::session::Session;
use crate::teaching::Prose;

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ArcTableProps {
    pub rows: Vec<ArcRowProps>,
    /// Why the row that is being typed was refused.
    pub error: Option<Prose>,
    pub pager: PagerProps,
}

#[derive(Clone, Debug, PartialEq, Properties)]
pub struct ArcRowProps {
    /// The index of the row, which is also that of its arc.
    pub row: usize,
    pub cells: Vec<String>,
    /// The flow that the picture shows on the arc. The cell that can be typed in has the starting flow.
    pub shown_flow: String,
    /// Whether it is the last row, in which a new arc is typed.
    pub is_new: bool,
    /// Whether its text was refused, or its arc has a fault.
    pub is_wrong: bool,
    pub is_selected: bool,
}

impl ArcTableProps {
    pub fn of(session: &Session) -> Self {
        // There is one row more than there are arcs, for typing a new arc.
        let pager = PagerProps::of(session, session.document.network().arcs.len() + 1);
        let rows = pager.rows.clone().map(|row| ArcRowProps::of(session, row)).collect();
        Self { rows, error: typing_error(session), pager }
    }
}

fn typing_error(session: &Session) -> Option<Prose> {
    let typing = session.document.editor().typing()?;
    match typing.field {
        TypedField::Row(_) => typing.error.as_ref().map(Prose::of_error),
        _ => None,
    }
}

impl ArcRowProps {
    fn of(session: &Session, row: usize) -> Self {
        let editor = session.document.editor();
        let network = session.document.network();
        let arc = Item::Arc(ArcId::new(row));
        let typing = editor.typing().filter(|typing| typing.field == TypedField::Row(row));
        let cells = match typing {
            Some(typing) => typing.cells.clone(),
            None => row_text(network, row),
        };
        let is_refused = typing.is_some_and(|typing| typing.error.is_some());
        let has_fault = session.drawing.diagram().step_view.faults.iter().any(|(item, _)| *item == arc);
        let is_new = row == network.arcs.len();
        let shown_flow = if is_new { None } else { session.drawing.shown_flow(ArcId::new(row)) };
        Self {
            row,
            cells,
            shown_flow: shown_flow.map(|flow| flow.to_string()).unwrap_or_default(),
            is_new,
            is_wrong: is_refused || has_fault,
            is_selected: editor.selection().contains(&arc),
        }
    }
}
