//! Small pieces of English that messages share.

/// A list in a sentence is cut short after this many items.
pub const MOST_LISTED: usize = 10;

/// `1 arc`, `2 arcs`, `20,000 arcs`.
pub fn count(number: usize, noun: &str) -> String {
    format!("{} {noun}{}", grouped(number as u64), if number == 1 { "" } else { "s" })
}

/// A whole number with commas between its thousands.
pub fn grouped(number: u64) -> String {
    if number < 1000 { number.to_string() } else { format!("{},{:03}", grouped(number / 1000), number % 1000) }
}

/// How long ago something was, given in seconds.
#[cfg(feature = "page")]
pub fn ago(seconds: u64) -> String {
    match (seconds / 60) as usize {
        0 => "just now".to_owned(),
        minutes @ ..120 => count(minutes, "minute") + " ago",
        minutes @ ..2880 => count(minutes / 60, "hour") + " ago",
        minutes => count(minutes / 1440, "day") + " ago",
    }
}

/// The first few items joined by `separator`, and a count of the rest.
pub fn brief(mut items: impl Iterator<Item = String>, separator: &str) -> String {
    let shown = items.by_ref().take(MOST_LISTED).collect::<Vec<_>>().join(separator);
    match items.count() {
        0 => shown,
        rest => format!("{shown}{separator}… ({rest} more)"),
    }
}

/// Our own `words` with a capital, to begin a sentence or a label.
pub fn capitalised(words: &str) -> String {
    let mut letters = words.chars();
    match letters.next() {
        Some(first) => first.to_uppercase().chain(letters).collect(),
        None => String::new(),
    }
}

/// A user's text in quotes, cut short if it would swamp the message.
pub fn quoted(text: &str) -> String {
    match text.char_indices().nth(40) {
        Some((end, _)) => format!("\"{}…\"", &text[..end]),
        None => format!("\"{text}\""),
    }
}

#[cfg(test)]
mod tests {
    use super::*;

    #[test]
    fn counts_and_lists_read_as_english() {
        assert_eq!(count(1, "arc"), "1 arc");
        assert_eq!(count(5_000_020, "arc"), "5,000,020 arcs");
        assert_eq!(brief((1..=12).map(|k| k.to_string()), ", "), "1, 2, 3, 4, 5, 6, 7, 8, 9, 10, … (2 more)");
        assert_eq!(quoted(&"é".repeat(50)).chars().count(), 43);
        assert_eq!([59, 60, 7200, 200_000].map(ago), ["just now", "1 minute ago", "2 hours ago", "2 days ago"]);
    }
}
