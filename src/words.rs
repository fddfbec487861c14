//! Small pieces of English that messages share.

/// A list in a sentence is cut short after this many items.
pub const MOST_LISTED: usize = 10;
/// A quotation in a message is cut short after this many characters.
const LONGEST_QUOTATION: usize = 40;

/// A number with its noun, as in `1 arc`, `2 arcs` or `20,000 arcs`.
pub fn count(number: usize, noun: &str) -> String {
    let plural = if number == 1 { "" } else { "s" };
    format!("{} {noun}{plural}", grouped(number as u64))
}

/// A whole number with commas between its thousands.
pub fn grouped(number: u64) -> String {
    if number < 1000 { number.to_string() } else { format!("{},{:03}", grouped(number / 1000), number % 1000) }
}

/// The first few items joined by `separator`, and a count of the rest.
pub fn brief(mut items: impl Iterator<Item = String>, separator: &str) -> String {
    let shown = items.by_ref().take(MOST_LISTED).collect::<Vec<_>>().join(separator);
    match items.count() {
        0 => shown,
        rest => format!("{shown}{separator}… ({rest} more)"),
    }
}

/// A user's text in quotes, cut short if it would swamp the message.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(LONGEST_QUOTATION) {
        Some((end, _)) => format!("\"{}…\"", &text[..end]),
        None => format!("\"{text}\""),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn a_count_has_a_plural_and_commas_between_its_thousands() {
        assert_eq!(count(1, "arc"), "1 arc");
        assert_eq!(count(5_000_020, "arc"), "5,000,020 arcs");
    }

    #[test]
    fn a_long_list_ends_with_a_count_of_the_rest() {
        assert_eq!(brief((1..=12).map(|k| k.to_string()), ", "), "1, 2, 3, 4, 5, 6, 7, 8, 9, 10, … (2 more)");
    }

    #[test]
    fn a_long_quotation_is_cut_short() {
        assert_eq!(quoted(&"é".repeat(50)).chars().count(), 43);
    }
}
