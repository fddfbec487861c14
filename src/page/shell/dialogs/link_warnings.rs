//! The warnings about a link that may not work for the person who gets it.

/// Some mail programs cut a link that has more characters than this.
const LONG_LINK: usize = 8000;

const OPENED_FROM_FILE: &str = "This page was opened from a file, so its links work only where that file is.";
const TOO_LONG: &str = "This link is long, and some mail programs will cut it. Export JSON is safer.";

/// What a user should know before passing `url` on.
pub fn link_warnings(url: &str) -> Vec<&'static str> {
    let mut warnings = Vec::new();
    if url.starts_with("file:") {
        warnings.push(OPENED_FROM_FILE);
    }
    if url.len() > LONG_LINK {
        warnings.push(TOO_LONG);
    }
    warnings
}
