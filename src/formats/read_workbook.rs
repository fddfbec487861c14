//! Chooses the sheets of a workbook that hold the network, and reads them.

use super::detect::{rank, read_beside_nodes, read_input};
use super::draft::{Draft, Reading};
use super::input::ReaderInput;
use super::interpretation::{Alternative, Interpretation};
use super::nodes::{NodeTable, SplitText};
use super::notices::Assumption;
use super::options::{Column, Format, OneNumber, ReadOptions};
use super::workbook::lower_bounds::copy_lower_bounds;
use super::workbook::network_sheet::{SheetEvidence, named_contents};
use super::workbook::{Sheet, SheetList};
use crate::error::Result;
use crate::words::quoted;

fn sheet_input(sheet: &Sheet) -> ReaderInput<'_> {
    ReaderInput::of_tabbed_rows(&sheet.cells, Vec::new())
}

fn evidence(sheet: &Sheet) -> SheetEvidence {
    SheetEvidence::of(sheet, rank(&sheet_input(sheet)).first().map(|best| best.fit))
}

/// Whether a sheet is a matrix, and its name says that it holds this `bound`.
fn is_matrix_of(bound: Column, sheet: &Sheet) -> bool {
    named_contents(sheet) == Some(bound)
        && rank(&sheet_input(sheet)).first().is_some_and(|best| best.reader.format == Format::Matrix)
}

/// Reads the sheet that was asked for, or else the first of those with the best evidence.
pub fn read_workbook(list: &SheetList, draft: &mut Draft) -> Result<()> {
    let sheet = list.choose(|sheet| (tables_of_nodes(sheet).is_empty(), evidence(sheet)))?;
    let others: Vec<&Sheet> = list.sheets.iter().filter(|other| other.name != sheet.name).collect();
    draft.interpretation.sheets = vec![sheet.name.clone()];
    draft.interpretation.sheets.extend(others.iter().map(|other| other.name.clone()));
    let tables = others.iter().flat_map(|&other| tables_of_nodes(other).into_iter().map(move |table| (other, table)));
    let node_tables: Vec<(&Sheet, NodeTable)> = tables.collect();
    draft.has_node_table = !node_tables.is_empty();
    draft.awaits_ends = node_tables.iter().any(|(_, table)| table.may_state_ends());
    if draft.options.sheet.is_some() {
        read_sheet(sheet, draft)?;
        return read_sheets_of_nodes(&node_tables, draft).map(drop);
    }

    let lower = others.iter().find(|other| is_matrix_of(Column::Lower, other));
    let (outcome, mut chosen) = match lower {
        Some(&lower) if is_matrix_of(Column::Capacity, sheet) => {
            (read_two_sheets([lower, sheet], draft), vec![lower, sheet])
        }
        _ => (read_sheet(sheet, draft), vec![sheet]),
    };
    let outcome = outcome.and_then(|()| read_sheets_of_nodes(&node_tables, draft)).map(|sheets| chosen.extend(sheets));
    let others: Vec<&Sheet> = others.into_iter().filter(|other| tables_of_nodes(other).is_empty()).collect();
    if let Some(assumption) = list.assumption(&chosen) {
        draft.interpretation.assume(assumption);
    }
    if others.is_empty() && named_contents(sheet).is_none() {
        return outcome;
    }
    let best = evidence(sheet);
    draft.interpretation.is_doubtful |= best.is_thin();
    for other in others {
        let rival = evidence(other);
        if rival.fit.is_some() {
            draft.interpretation.is_doubtful |= rival.fit >= best.fit;
            draft.interpretation.offer(Alternative::Sheet(other.name.clone()));
        }
    }
    outcome
}

/// The tables of a sheet that holds nodes and no arcs.
fn tables_of_nodes(sheet: &Sheet) -> Vec<NodeTable> {
    SplitText::of(&sheet.cells).filter(|split| !split.has_arcs()).map_or_else(Vec::new, |split| split.tables)
}

/// Reads those of the `tables` that are about the network's nodes, and gives their sheets.
fn read_sheets_of_nodes<'s>(tables: &[(&'s Sheet, NodeTable)], draft: &mut Draft) -> Result<Vec<&'s Sheet>> {
    let mut sheets: Vec<&Sheet> = Vec::new();
    for (sheet, table) in tables {
        if !table.is_about(draft) {
            continue;
        }
        table.read(Some(&sheet.name), draft).map_err(|error| error.within(format!("sheet {}", quoted(&sheet.name))))?;
        if sheets.last().is_none_or(|last| last.name != sheet.name) {
            draft.notices.extend(sheet.notices.iter().map(|notice| format!("sheet {}: {notice}", quoted(&sheet.name))));
            sheets.push(sheet);
        }
    }
    Ok(sheets)
}

fn read_sheet(sheet: &Sheet, draft: &mut Draft) -> Result<()> {
    draft.notices.extend(sheet.notices.iter().cloned());
    if draft.options.one_number.is_none() && is_matrix_of(Column::Lower, sheet) {
        draft.interpretation.assume(Assumption::MatrixTitleSaysLower);
        draft.interpretation.offer(Alternative::OneNumber(OneNumber::Capacity));
        draft.options.one_number = Some(OneNumber::Lower);
    }
    let read_cells =
        |cells: &str, draft: &mut Draft| read_input(&ReaderInput::of_tabbed_rows(cells, Vec::new()), draft);
    read_beside_nodes(&sheet.cells, draft, read_cells)
        .map_err(|error| error.within(format!("sheet {}", quoted(&sheet.name))))
}

/// Reads a matrix of capacities, and gives its arcs the bounds in a matrix of lower bounds.
fn read_two_sheets([lower, capacity]: [&Sheet; 2], draft: &mut Draft) -> Result<()> {
    draft.interpretation.assume(Assumption::SheetsOfBounds([lower.name.clone(), capacity.name.clone()]));
    draft.options.one_number = Some(OneNumber::Capacity);
    read_sheet(capacity, draft)?;

    let mut lower_draft = Draft::new(draft.limits, ReadOptions::default().one_number(OneNumber::Lower));
    lower_draft.infers_ends = false;
    read_sheet(lower, &mut lower_draft)?;
    // Its assumptions are those of the other matrix.
    lower_draft.interpretation = Interpretation::default();
    let Reading { network, notices } = lower_draft.finish()?;
    let place = format!("sheet {}", quoted(&lower.name));
    draft.notices.extend(notices.iter().map(|notice| format!("{place}: {notice}")));
    copy_lower_bounds(&network, draft).map_err(|error| error.within(place))
}
