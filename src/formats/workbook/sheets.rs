//! Reads the sheets of a workbook of either kind, and chooses one of them.

use std::cmp::Reverse;

use super::archive::Archive;
use super::sheet::Sheet;
use super::{ods, xlsx};
use crate::error::{Error, Result, refuse};
use crate::formats::limits::Limits;
use crate::words::quoted;

/// The sheets that are neither hidden nor empty.
pub fn read(bytes: &[u8], limits: Limits) -> Result<Vec<Sheet>> {
    let mut archive = Archive::open(bytes, limits)?;
    let mut sheets = if archive.has(xlsx::WORKBOOK_PATH) {
        xlsx::read(&mut archive)?
    } else if archive.text("mimetype")?.is_some_and(|kind| kind.contains("spreadsheet")) {
        ods::read(&mut archive)?
    } else {
        refuse!(
            Unsupported,
            "this is an archive or a document, but not an xlsx or ods workbook; \
             save the arcs as one of those, or as CSV"
        );
    };
    sheets.retain(|sheet| !sheet.cells.trim().is_empty());
    Ok(sheets)
}

/// The sheet with the `wanted` name, or else the first of those that `fit` best.
pub fn choose<'a, F: Ord>(sheets: &'a [Sheet], wanted: Option<&str>, fit: impl Fn(&Sheet) -> F) -> Result<&'a Sheet> {
    let Some(first) = sheets.first() else { refuse!(Malformed, "the workbook is empty") };
    let Some(name) = wanted else {
        return Ok(sheets.iter().min_by_key(|sheet| Reverse(fit(sheet))).unwrap_or(first));
    };
    sheets.iter().find(|sheet| sheet.name == name).ok_or_else(|| {
        let names: Vec<String> = sheets.iter().map(|sheet| quoted(&sheet.name)).collect();
        Error::unknown("sheet", name, &names)
    })
}
