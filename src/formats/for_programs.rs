//! Methods that the command and the page need for their own files, and that the library does without.

use super::draft::Draft;
use super::json::fields::{Object, Value};
use super::json::reader::read_object;
use super::limits::Limits;
use super::options::ReadOptions;
use crate::error::Result;
use crate::network::Network;

impl Value<'_> {
    /// The [`Self::text`] as a string of its own.
    pub fn owned_text(self) -> Result<String> {
        Ok(self.text()?.into_owned())
    }
}

impl<'a> Object<'a> {
    /// What `each` makes of the items of the list under `key`, if there is such a list.
    pub fn list<T>(
        &self,
        key: &str,
        noun: &'static str,
        mut each: impl FnMut(Value<'a>) -> Result<T>,
    ) -> Result<Option<Vec<T>>> {
        let Some(list) = self.get(key) else { return Ok(None) };
        let mut items = Vec::new();
        list.items(noun, |item| {
            items.push(each(item)?);
            Ok(())
        })?;
        Ok(Some(items))
    }

    /// Reads the object as a network file that another file holds.
    pub fn network(&self, limits: Limits) -> Result<Network> {
        let mut draft = Draft::new(limits, ReadOptions::default());
        read_object(self, &mut draft)?;
        Ok(draft.finish()?.network)
    }
}
