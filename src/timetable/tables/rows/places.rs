//! Numbers the places that the rows name.

use foldhash::HashMap;

use crate::error::Result;
use crate::network::check_name;

#[derive(Default)]
pub struct PlaceList {
    /// The name of each place, as it was first spelt.
    pub names: Vec<String>,
    /// The index of each place, by its normal spelling and by every spelling that has been met.
    indices: HashMap<String, usize>,
}

impl PlaceList {
    /// The index of the place with this name. A place that has not been met yet is added.
    pub fn index_of(&mut self, name: &str) -> Result<usize> {
        if let Some(&index) = self.indices.get(name) {
            return Ok(index);
        }
        check_name(name)?;
        let new_index = self.names.len();
        let index = *self.indices.entry(normal_spelling(name)).or_insert(new_index);
        if index == new_index {
            self.names.push(name.to_owned());
        }
        self.indices.insert(name.to_owned(), index);
        Ok(index)
    }
}

/// Names that differ only in letter case, in spacing or in a final point mean the same place.
fn normal_spelling(name: &str) -> String {
    let words: Vec<&str> = name.trim_end_matches('.').split_whitespace().collect();
    words.join(" ").to_lowercase()
}
