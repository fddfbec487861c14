//! An assignment as a SCORM 1.2 package: the page's own files, with the assignment in the first.

use std::io::{Cursor, Write};

use zip::write::SimpleFileOptions;

use super::files::Assignment;
use crate::error::{Result, error};
use crate::picture::svg::escape;

/// The name of the `meta` element that holds the assignment.
pub const META_NAME: &str = "minflow-assignment";
const START: &str = "index.html";

/// `page` is the HTML that starts the page, and `others` are any files that it loads, with their names.
pub fn package(assignment: &Assignment, page: &str, others: &[(String, Vec<u8>)]) -> Result<Vec<u8>> {
    // After the encoding is named, which must be near the start of a file.
    let place = page
        .find("<title")
        .filter(|_| page.contains("minflow-app"))
        .ok_or_else(|| error!(Invalid, "this is not the minflow page"))?;
    let meta = format!("<meta name=\"{META_NAME}\" content=\"{}\">", escape(&assignment.write()));
    let page = [&page[..place], &meta, &page[place..]].concat();
    let manifest = manifest(assignment, others.iter().map(|(name, _)| name.as_str()));
    let files = [("imsmanifest.xml", manifest.as_bytes()), (START, page.as_bytes())];

    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    let packed = files.into_iter().chain(others.iter().map(|(name, bytes)| (name.as_str(), &bytes[..]))).try_for_each(
        |(name, bytes)| {
            zip.start_file(name, SimpleFileOptions::default().compression_level(Some(1)))?;
            Ok(zip.write_all(bytes)?)
        },
    );
    packed
        .and_then(|()| zip.finish())
        .map(Cursor::into_inner)
        .map_err(|error| error!(Io, "the package cannot be made: {error}"))
}

fn manifest<'a>(assignment: &Assignment, others: impl Iterator<Item = &'a str>) -> String {
    let (id, title) = (assignment.id(), escape(assignment.title_or_default()));
    let files: String =
        [START].into_iter().chain(others).map(|name| format!("      <file href=\"{}\"/>\n", escape(name))).collect();
    format!(
        r#"<?xml version="1.0" encoding="UTF-8"?>
<manifest identifier="minflow-{id}" version="1" xmlns="http://www.imsproject.org/xsd/imscp_rootv1p1p2" xmlns:adlcp="http://www.adlnet.org/xsd/adlcp_rootv1p2">
  <metadata>
    <schema>ADL SCORM</schema>
    <schemaversion>1.2</schemaversion>
  </metadata>
  <organizations default="course">
    <organization identifier="course">
      <title>{title}</title>
      <item identifier="assignment" identifierref="page">
        <title>{title}</title>
      </item>
    </organization>
  </organizations>
  <resources>
    <resource identifier="page" type="webcontent" adlcp:scormtype="sco" href="{START}">
{files}    </resource>
  </resources>
</manifest>
"#
    )
}
