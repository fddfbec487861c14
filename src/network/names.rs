//! What a node or a task may be called.

use crate::error::{Result, refuse};
use crate::words::quoted;

/// The most characters that a name may have.
const LONGEST_NAME: usize = 200;
/// Up to this many primes are written out. More are written as one prime and a number.
const MOST_PRIMES: usize = 9;

/// Refuses a name that could not be shown or distinguished from another.
pub fn check_name(name: &str) -> Result<()> {
    if name.trim().is_empty() {
        refuse!(Invalid, "the name is empty");
    }
    // Counting bytes is cheaper than counting characters, and rules out nearly every name.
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

/// The nearest name to `wanted` that passes [`check_name`] and is not taken. Primes are added until it is free.
pub fn mended_name(wanted: &str, is_taken: impl Fn(&str) -> bool) -> String {
    let printable = wanted.replace(char::is_control, " ");
    let mut name = with_primes(&printable, 0);
    let mut primes = 0;
    while is_taken(&name) {
        primes += 1;
        name = with_primes(&printable, primes);
    }
    name
}

/// `name` followed by a number of primes, cut short so that the whole is within the limit.
fn with_primes(name: &str, primes: usize) -> String {
    let ending = if primes <= MOST_PRIMES { "′".repeat(primes) } else { format!("′{primes}") };
    let stem: String = name.chars().take(LONGEST_NAME - ending.chars().count()).collect();
    if stem.trim().is_empty() { format!("unnamed{ending}") } else { stem + &ending }
}
