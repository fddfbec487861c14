//! Names in CSV cells: text that stays text in a spreadsheet, and comes back unchanged.

/// Whether a spreadsheet would run it as a formula, or we would take it for a comment.
pub fn needs_guard(name: &str) -> bool {
    name.starts_with(['=', '+', '-', '@', '#', '/'])
}

/// Whether trimming the cell, or taking off a guard, would change it.
pub fn needs_wrapping(name: &str) -> bool {
    let is_edge = |letter: char| letter.is_whitespace() || matches!(letter, '\'' | '\u{200b}' | '\u{feff}');
    name.starts_with(is_edge) || name.ends_with(is_edge)
}

/// The name in a cell, without the apostrophes that our CSV guards it with.
pub fn name(cell: &str) -> &str {
    let Some(rest) = cell.strip_prefix('\'') else { return cell };
    match rest.strip_suffix('\'') {
        Some(inner) if needs_wrapping(inner) => inner,
        _ if needs_guard(rest) => rest,
        _ => cell,
    }
}
