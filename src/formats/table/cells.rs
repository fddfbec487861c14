//! Names in CSV cells: text that stays text in a spreadsheet, and comes back unchanged.

use std::borrow::Cow;

/// Whether a spreadsheet would run it as a formula, or we would take it for a comment.
fn needs_guard(name: &str) -> bool {
    name.starts_with(['=', '+', '-', '@', '#', '/'])
}

/// Whether trimming the cell, or taking off a guard, would change it.
fn needs_wrapping(name: &str) -> bool {
    let is_edge = |letter: char| letter.is_whitespace() || matches!(letter, '\'' | '\u{200b}' | '\u{feff}');
    name.starts_with(is_edge) || name.ends_with(is_edge)
}

/// The name in a cell, without the apostrophes that [`write_row`] adds.
pub fn name(cell: &str) -> &str {
    let Some(rest) = cell.strip_prefix('\'') else { return cell };
    match rest.strip_suffix('\'') {
        Some(inner) if needs_wrapping(inner) => inner,
        _ if needs_guard(rest) => rest,
        _ => cell,
    }
}

/// Appends a CSV row: cells in our own words `before` and `after` the `names` that the user gave.
pub fn write_row(csv: &mut String, before: &[&str], names: &[&str], after: &[&str]) {
    let guarded = names.iter().map(|&name| match name {
        _ if needs_wrapping(name) => format!("'{name}'").into(),
        _ if needs_guard(name) => format!("'{name}").into(),
        _ => Cow::Borrowed(name),
    });
    let cells = before.iter().map(|&cell| cell.into()).chain(guarded).chain(after.iter().map(|&cell| cell.into()));
    for (index, cell) in cells.enumerate() {
        *csv += if index == 0 { "" } else { "," };
        if cell.contains([',', ';', '"', '\t', '\r', '\n']) {
            *csv += &format!("\"{}\"", cell.replace('"', "\"\""));
        } else {
            *csv += &cell;
        }
    }
    *csv += "\r\n";
}
