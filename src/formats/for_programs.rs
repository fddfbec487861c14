//! Methods that the command and the page need for their own files, and that the library does without.

use super::draft::Draft;
use super::interpretation::Alternative;
use super::json::fields::{Object, Value};
use super::json::reader::read_object;
use super::limits::Limits;
use super::notices::Assumption;
use super::options::ReadOptions;
use super::table::{Header, Row, Schema, Table};
use super::workbook::archive::Archive;
use super::workbook::{Sheet, SheetList};
use crate::error::{Place, Result};
use crate::network::Network;

impl Limits {
    /// The limits of the page, and of anything that is to be drawn.
    pub const PAGE: Self = Self { megabytes: 16, nodes: 5_000, arcs: 50_000 };
}

impl Alternative {
    /// The name of the command's option that chooses this reading, and the value to give it.
    pub fn option(&self) -> (&'static str, String) {
        match self {
            Self::Format(format) => ("from", format.to_string()),
            Self::OneNumber(meaning) => ("one-number", meaning.to_string()),
            Self::TwoNumbers(meaning) => ("two-numbers", meaning.to_string()),
            Self::Columns(columns) => ("columns", columns.iter().map(<&str>::from).collect::<Vec<_>>().join(",")),
            Self::Sheet(name) => ("sheet", name.clone()),
            Self::Supplies(meaning) => ("supplies", meaning.to_string()),
            Self::Cover(cover) => ("cover", cover.to_string()),
        }
    }
}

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

impl<'a> Table<'a> {
    /// Like [`Self::sniff`], but refuses a header in which two columns mean the same.
    pub fn new(text: &'a str, schema: &Schema) -> Result<Self> {
        let table = Self::sniff(text, schema);
        if let Some(header) = &table.header {
            header.check_repeats().map_err(|error| error.at(Place::Row(header.row.line)))?;
        }
        Ok(table)
    }
}

impl Header {
    /// A header whose words mean nothing to a schema.
    pub fn plain(row: Row) -> Self {
        Self { row, columns: Vec::new(), repeated: None }
    }

    /// The index and the heading of each column that the schema does not know.
    pub fn unknown_columns(&self) -> impl Iterator<Item = (usize, &str)> {
        self.row.cells().enumerate().filter(|&(index, cell)| !cell.is_empty() && !self.columns.contains(&Some(index)))
    }
}

impl SheetList {
    /// All that there is to tell about reading only the `chosen` sheet.
    pub fn notices(&self, chosen: &Sheet) -> Vec<String> {
        self.assumption(&[chosen]).iter().map(Assumption::clause).chain(chosen.notices.iter().cloned()).collect()
    }
}

impl Archive<'_> {
    /// The content of the file called `name`, from whichever folder is nearest to the top.
    pub fn file(&mut self, name: &str) -> Result<Option<Vec<u8>>> {
        match self.path_of(name) {
            Some(path) => self.bytes(&path),
            None => Ok(None),
        }
    }

    /// The shortest path of a file called `name`.
    pub fn path_of(&self, name: &str) -> Option<String> {
        self.paths_of(name).into_iter().min_by_key(String::len)
    }

    /// The paths of all files called `name`.
    pub fn paths_of(&self, name: &str) -> Vec<String> {
        let paths = (0..self.zip.len()).filter_map(|index| self.zip.name_for_index(index)?.ok());
        paths.filter(|path| path.rsplit(['/', '\\']).next() == Some(name)).map(Into::into).collect()
    }

    /// The content of the file at `path`, or `None` if there is no such file.
    pub fn file_at(&mut self, path: &str) -> Result<Option<Vec<u8>>> {
        self.bytes(path)
    }
}
