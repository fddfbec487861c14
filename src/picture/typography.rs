//! The typeface and the sizes of type, and estimates of how wide a text is.

/// The typeface of every picture. It is the reader's own, so that nothing is fetched.
pub const TYPEFACE: &str = "system-ui, 'Segoe UI', Inter, Roboto, Helvetica, Arial, sans-serif";

/// The size of a short name in its node.
pub const NAME_SIZE: f64 = 17.0;
/// The size of the main number in an arc's label.
pub const LABEL_SIZE: f64 = 14.0;
/// The size of all other text on a network. No type there is smaller.
pub const SMALL_SIZE: f64 = 13.0;

/// The height of the patch behind a label or a tag.
pub const LABEL_HEIGHT: f64 = 19.0;
/// How much wider than its text that patch is.
pub const PADDING: f64 = 9.0;

/// How many times as wide a text is in bold type.
const BOLD_FACTOR: f64 = 1.09;

/// About how wide `text` is in type of `size`. It is estimated, not measured, so that every painter and test agrees.
pub fn text_width(text: &str, size: f64) -> f64 {
    size * text.chars().map(letter_width).sum::<f64>()
}

/// About how wide `text` is in bold type of `size`.
pub fn bold_width(text: &str, size: f64) -> f64 {
    BOLD_FACTOR * text_width(text, size)
}

/// The width of a letter, as a share of the size of its type.
fn letter_width(letter: char) -> f64 {
    match letter {
        ' ' | '.' | ',' | ':' | '′' | 'i' | 'j' | 'l' => 0.32,
        '(' | ')' | '[' | ']' | '/' => 0.38,
        'A'..='Z' | 'm' | 'w' | '%' | '∞' | '=' | '≤' | '≥' | '+' | '−' | '→' => 0.82,
        // The square scripts of East Asia begin here.
        '\u{2e80}'.. => 1.0,
        _ => 0.64,
    }
}
