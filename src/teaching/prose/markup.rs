//! The marks that set formulas, nodes and the user's own text apart from our words.

pub const FORMULA_START: char = '⟦';
pub const FORMULA_END: char = '⟧';
pub const NODE_START: char = '⟨';
pub const NODE_END: char = '⟩';
/// The user's text stands between two control characters, because no name can hold those.
pub const NAME_START: char = '\u{2}';
pub const NAME_END: char = '\u{3}';

/// Writes a user's `text` as markup, so that nothing in it is taken for a mark.
pub fn name(text: &str) -> String {
    format!("{NAME_START}{}{NAME_END}", text.replace([NAME_START, NAME_END], " "))
}

/// Writes the name of a node as markup.
pub fn node(text: &str) -> String {
    format!("{NODE_START}{}{NODE_END}", name(text))
}
