//! JSON with no spaces, for storage and links.

use serde::Serialize;

pub fn compact_json(object: &impl Serialize) -> String {
    serde_json::to_string(object).expect("plain data can be written to memory")
}
