//! Cuts a text short where a chart has no space for all of it.

use crate::picture::typography::text_width;

/// Cuts `text` short, with an ellipsis, so that it fits into `width` in type of `size`. If not even one letter fits,
/// the result is empty.
pub fn fitted(text: &str, width: f64, size: f64) -> String {
    if text_width(text, size) <= width {
        return text.to_owned();
    }
    let ellipsis_width = size;
    let mut kept = "";
    for (end, _) in text.char_indices() {
        if text_width(&text[..end], size) + ellipsis_width <= width {
            kept = &text[..end];
        } else {
            break;
        }
    }
    if kept.is_empty() { String::new() } else { format!("{kept}…") }
}
