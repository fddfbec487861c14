//! What a node or a task may be called.

use crate::error::{Result, refuse};
use crate::words::quoted;

/// In characters.
const LONGEST_NAME: usize = 200;

/// Refuses a name that could not be shown or told from another.
pub fn check_name(name: &str) -> Result<()> {
    if name.trim().is_empty() {
        refuse!(Invalid, "the name is empty");
    }
    if name.len() > LONGEST_NAME && name.chars().count() > LONGEST_NAME {
        refuse!(TooLarge, "the name {} is longer than the limit of {LONGEST_NAME} characters", quoted(name));
    }
    if name.contains(char::is_control) {
        refuse!(
            Invalid,
            "the name {} holds a line break or a control character",
            quoted(&name.replace(char::is_control, " "))
        );
    }
    Ok(())
}

/// The nearest name to `wanted` that passes [`check_name`] and is not taken. Primes tell it from those that are.
pub fn mended_name(wanted: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let printable = wanted.replace(char::is_control, " ");
    let with_ending = |ending: String| {
        let stem: String = printable.chars().take(LONGEST_NAME - ending.chars().count()).collect();
        (if stem.trim().is_empty() { "unnamed".to_owned() } else { stem }) + &ending
    };
    let mut name = with_ending(String::new());
    let mut attempt = 0;
    while is_taken(&name) {
        attempt += 1;
        name = with_ending(if attempt <= 9 { "′".repeat(attempt) } else { format!("′{attempt}") });
    }
    name
}
