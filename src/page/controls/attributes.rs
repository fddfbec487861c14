//! The values of attributes that depend on a condition.

/// The value of an ARIA attribute that is either true or false.
pub fn flag(holds: bool) -> &'static str {
    if holds { "true" } else { "false" }
}

/// A class that an element has only while a condition `holds`.
pub fn class_if(holds: bool, class: &'static str) -> Option<&'static str> {
    if holds { Some(class) } else { None }
}
