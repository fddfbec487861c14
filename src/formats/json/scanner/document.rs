//! Checks a whole document and finds its members, taking the quick way through its lists.

use super::list::ListScanner;
use crate::formats::json::syntax::{RawMember, skip_spaces, split_value};

/// The members of `document`. Gives `None` unless it is one valid object with at least one member.
pub fn scan_members(document: &str) -> Option<Vec<RawMember<'_>>> {
    let mut members = Vec::new();
    let mut rest = skip_spaces(document).strip_prefix('{')?;
    loop {
        let (key, after_key) = split_value(skip_spaces(rest))?;
        if !key.starts_with('"') {
            return None;
        }
        let start = skip_spaces(skip_spaces(after_key).strip_prefix(':')?);
        let after_value = match ListScanner::new(start) {
            Some(list) => list.skip_to_end()?,
            None => split_value(start)?.1,
        };
        members.push(RawMember { key, value: &start[..start.len() - after_value.len()] });
        match skip_spaces(after_value).split_at_checked(1)? {
            (",", more) => rest = more,
            ("}", end) if skip_spaces(end).is_empty() => return Some(members),
            _ => return None,
        }
    }
}
