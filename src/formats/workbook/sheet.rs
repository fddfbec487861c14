//! One sheet of a workbook, and how it is put together from its cells.

use super::archive::ByteBudget;
use crate::error::Result;
use crate::formats::table::TabbedRows;

/// Neither kind of workbook has more columns than this.
pub const LAST_COLUMN: usize = 16_384;

pub struct Sheet {
    pub name: String,
    /// The rows, with tabs between their cells.
    pub cells: String,
}

struct SheetCell {
    row: usize,
    column: usize,
    text: String,
}

/// Gathers the cells of a sheet that are not blank, in any order.
#[derive(Default)]
pub struct SheetBuilder {
    cells: Vec<SheetCell>,
}

impl SheetBuilder {
    /// Sets one cell. Rows are counted from 0.
    pub fn set(&mut self, row: usize, column: usize, text: &str, budget: &mut ByteBudget) -> Result<()> {
        if !text.trim().is_empty() {
            budget.spend(text.len() + 1)?;
            self.cells.push(SheetCell { row, column, text: text.to_owned() });
        }
        Ok(())
    }

    /// Blank rows are kept, so that errors can name the right row. Blank columns on the left are dropped.
    pub fn build(mut self, name: String, budget: &mut ByteBudget) -> Result<Sheet> {
        self.cells.sort_by_key(|cell| (cell.row, cell.column));
        let left = self.cells.iter().map(|cell| cell.column).min().unwrap_or(0);
        let right = self.cells.iter().map(|cell| cell.column).max().unwrap_or(0);
        let mut rows = TabbedRows::default();
        let mut next_row = 0;
        for cells in self.cells.chunk_by(|one, other| one.row == other.row) {
            let row = cells[0].row;
            // Each blank row takes a line break, and each column a tab.
            budget.spend((row - next_row).saturating_add(right - left))?;
            for _ in next_row..row {
                rows.push([""]);
            }
            let mut texts = vec![""; right - left + 1];
            for cell in cells {
                texts[cell.column - left] = &cell.text;
            }
            rows.push(texts);
            next_row = row.saturating_add(1);
        }
        Ok(Sheet { name, cells: rows.finish() })
    }
}

/// Writes a duration as a clock would, as in `9:30` or `26:05:10`.
pub fn clock_text(total_seconds: i64) -> String {
    let hours = total_seconds / 3600;
    let minutes = total_seconds / 60 % 60;
    let seconds = total_seconds % 60;
    if seconds == 0 { format!("{hours}:{minutes:02}") } else { format!("{hours}:{minutes:02}:{seconds:02}") }
}
