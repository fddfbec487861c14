//! Workbooks: ones that openpyxl and LibreOffice have saved, and ones that ask for too much.

use std::io::{Cursor, Write};

use proptest::prelude::*;
use proptest::sample::Index;

use super::helpers::{content, reads, refuses};
use crate::formats::entry::interpret;
use crate::formats::limits::Limits;
use crate::formats::{ReadOptions, read, read_with};
use crate::testing::seeded;

fn sample(name: &str) -> Vec<u8> {
    std::fs::read(format!("{}/tests/cases/workbooks/{name}", env!("CARGO_MANIFEST_DIR"))).unwrap()
}

pub fn zipped(parts: &[(&str, &str)]) -> Vec<u8> {
    let mut zip = zip::ZipWriter::new(Cursor::new(Vec::new()));
    for (name, text) in parts {
        zip.start_file(*name, zip::write::SimpleFileOptions::default()).unwrap();
        zip.write_all(text.as_bytes()).unwrap();
    }
    zip.finish().unwrap().into_inner()
}

pub fn xlsx(rows: &str) -> Vec<u8> {
    zipped(&[
        ("xl/workbook.xml", r#"<workbook><sheets><sheet name="One" r:id="r1"/></sheets></workbook>"#),
        ("xl/_rels/workbook.xml.rels", r#"<Relationships><Relationship Id="r1" Target="one.xml"/></Relationships>"#),
        ("xl/one.xml", &format!("<worksheet><sheetData>{rows}</sheetData></worksheet>")),
    ])
}

pub fn ods(rows: &str) -> Vec<u8> {
    let content = format!(r#"<document><table:table table:name="One">{rows}</table:table></document>"#);
    zipped(&[("mimetype", "application/vnd.oasis.opendocument.spreadsheet"), ("content.xml", &content)])
}

#[test]
fn the_sheet_with_the_arcs_is_found_wherever_its_table_stands() {
    for name in ["openpyxl.xlsx", "libreoffice.xlsx", "libreoffice.ods"] {
        let notices = reads(sample(name), "s t; s -> Köln & Bonn 0.1..7; Köln & Bonn -> t 0..∞");
        assert!(notices[0].contains("only the sheet \"Arcs\""), "{name}");
        let matrix = read_with(sample(name), &ReadOptions::default().sheet("Matrix")).unwrap();
        assert_eq!(content(&matrix.network), "s t; s -> a 0..4; a -> t 0..3");
    }
}

#[test]
fn a_bad_cell_is_named_by_its_sheet_and_row() {
    let first_cells = r#"<c t="inlineStr"><is><t>s</t></is></c><c t="str"><v>t</v></c><c><v>0</v></c>"#;
    let row = |number, last_cell| format!(r#"<row r="{number}">{first_cells}{last_cell}</row>"#);
    refuses(xlsx(&(row(3, "<c><v>1</v></c>") + &row(7, "<c><f>1+1</f></c>"))), &["sheet \"One\"", "row 7", "formula"]);
}

#[test]
fn another_archive_or_a_damaged_one_is_refused() {
    refuses(zipped(&[("word/document.xml", "")]), &["not an xlsx or ods workbook"]);
    refuses(&sample("openpyxl.xlsx")[..900], &["damaged or cut short"]);
}

#[test]
fn a_small_workbook_cannot_ask_for_more_than_the_limit() {
    let cell = r#"<table:table-cell table:number-columns-repeated="16384" office:value="1"/>"#;
    for bomb in [
        xlsx(&" ".repeat(2 << 20)),
        xlsx(r#"<row r="1"><c r="A1"><v>1</v></c></row><row r="4000000000"><c r="XFD9"><v>1</v></c></row>"#),
        ods(&format!(r#"<table:table-row table:number-rows-repeated="1048576">{cell}</table:table-row>"#)),
    ] {
        let refusal = interpret(&bomb, Limits { megabytes: 1, ..Limits::PAGE }, &ReadOptions::default()).0.unwrap_err();
        assert!(
            bomb.len() < 9000 && refusal.to_string().contains("unpacks to more than the limit of 1 MB"),
            "{refusal}"
        );
    }
}

proptest! {
    #![proptest_config(seeded(300))]

    #[test]
    fn no_damage_to_a_workbook_makes_its_reader_panic(damage in prop::collection::vec(any::<(Index, u8)>(), 1..4)) {
        for name in ["openpyxl.xlsx", "libreoffice.ods"] {
            let mut bytes = sample(name);
            for (place, byte) in &damage {
                *place.get_mut(&mut bytes) = *byte;
            }
            prop_assert!(read(bytes).err().is_none_or(|error| !error.cause().is_empty()));
        }
    }
}
