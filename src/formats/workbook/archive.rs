//! Zip files, unpacked within the limit on input.

use std::fmt::Display;
use std::io::{Cursor, Read};

use crate::error::{Error, Result, error, refuse};
use crate::formats::limits::Limits;
use crate::words::grouped;

pub fn is_archive(bytes: &[u8]) -> bool {
    bytes.starts_with(b"PK\x03\x04")
}

/// How many more bytes may be unpacked or written.
pub struct ByteBudget {
    bytes_left: usize,
    limit_in_megabytes: usize,
}

impl ByteBudget {
    /// Refuses if fewer than `bytes` are left.
    pub fn check(&self, bytes: usize) -> Result<()> {
        if bytes > self.bytes_left {
            let limit = grouped(self.limit_in_megabytes as u64);
            refuse!(TooLarge, "the workbook or archive unpacks to more than the limit of {limit} MB");
        }
        Ok(())
    }

    pub fn spend(&mut self, bytes: usize) -> Result<()> {
        self.check(bytes)?;
        self.bytes_left -= bytes;
        Ok(())
    }
}

/// A zip file, and how much more may be unpacked from it.
pub struct Archive<'a> {
    pub(in crate::formats) zip: zip::ZipArchive<Cursor<&'a [u8]>>,
    pub(super) budget: ByteBudget,
}

impl<'a> Archive<'a> {
    pub fn open(bytes: &'a [u8], limits: Limits) -> Result<Self> {
        let Ok(zip) = zip::ZipArchive::new(Cursor::new(bytes)) else {
            refuse!(Malformed, "this workbook or archive is damaged or cut short");
        };
        Ok(Self { zip, budget: ByteBudget { bytes_left: limits.bytes(), limit_in_megabytes: limits.megabytes } })
    }

    pub(super) fn has(&self, path: &str) -> bool {
        self.zip.index_for_name(path).is_some()
    }

    /// The text of the file at `path`, or `None` if there is no such file.
    pub(super) fn text(&mut self, path: &str) -> Result<Option<String>> {
        let Some(bytes) = self.bytes(path)? else { return Ok(None) };
        String::from_utf8(bytes).map(Some).map_err(|_| cannot_unpack(path, "it is not UTF-8"))
    }

    /// The content of the file at `path`, or `None` if there is no such file.
    pub(in crate::formats) fn bytes(&mut self, path: &str) -> Result<Option<Vec<u8>>> {
        if !self.has(path) {
            return Ok(None);
        }
        let file = self.zip.by_name(path).map_err(|cause| cannot_unpack(path, cause))?;
        // The stated size lets a large file be refused unread. It may be false, so only one byte more is read.
        let stated_size = file.size();
        self.budget.spend(usize::try_from(stated_size).unwrap_or(usize::MAX))?;
        let mut bytes = Vec::new();
        file.take(stated_size.saturating_add(1)).read_to_end(&mut bytes).map_err(|cause| cannot_unpack(path, cause))?;
        if bytes.len() as u64 > stated_size {
            return Err(cannot_unpack(path, "it is longer than it says"));
        }
        Ok(Some(bytes))
    }
}

fn cannot_unpack(path: &str, cause: impl Display) -> Error {
    error!(Malformed, "the workbook cannot be unpacked: {cause}").within(path)
}
