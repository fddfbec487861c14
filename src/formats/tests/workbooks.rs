//! Workbooks: ones that openpyxl and LibreOffice have saved, and ones that ask for too much.

use std::io::{Cursor, Write};

use proptest::prelude::*;
use proptest::sample::Index;

use super::helpers::{PATH, content, reads, refuses};
use crate::formats::entry::interpret;
use crate::formats::limits::Limits;
use crate::formats::{ReadOptions, read, read_with, workbook};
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

/// The rows of an xlsx sheet, from lines with commas between their cells.
fn xlsx_rows(lines: &str) -> String {
    let cell = |text: &str| format!(r#"<c t="str"><v>{text}</v></c>"#);
    lines.lines().map(|line| format!("<row>{}</row>", line.split(',').map(cell).collect::<String>())).collect()
}

fn ods_rows(lines: &str) -> String {
    let cell = |text: &str| format!("<table-cell><p>{text}</p></table-cell>");
    let row = |line: &str| format!("<table-row>{}</table-row>", line.split(',').map(cell).collect::<String>());
    lines.lines().map(row).collect()
}

/// An xlsx and an ods with these names and lines. A sheet whose name begins with "old" is hidden.
fn of_both_kinds(sheets: &[(&str, &str)]) -> [Vec<u8>; 2] {
    let (mut listed, mut paths) = (String::new(), String::new());
    let mut tables = r#"<style name="hidden"><table-properties display="false"/></style>"#.to_owned();
    let mut parts = Vec::new();
    for (name, lines) in sheets {
        let state = if name.starts_with("old") { "hidden" } else { "visible" };
        listed += &format!(r#"<sheet name="{name}" id="{name}" state="{state}"/>"#);
        paths += &format!(r#"<Relationship Id="{name}" Target="{name}"/>"#);
        parts.push((format!("xl/{name}"), xlsx_rows(lines)));
        tables += &format!(r#"<table name="{name}" style-name="{state}">{}</table>"#, ods_rows(lines));
    }
    parts.extend([("xl/workbook.xml".to_owned(), listed), ("xl/_rels/workbook.xml.rels".to_owned(), paths)]);
    let parts: Vec<(&str, &str)> = parts.iter().map(|(path, text)| (path.as_str(), text.as_str())).collect();
    [zipped(&parts), zipped(&[("mimetype", "spreadsheet"), ("content.xml", &tables)])]
}

fn with_merged(lines: &str, ranges: &[&str]) -> Vec<u8> {
    xlsx(&(xlsx_rows(lines) + &ranges.iter().map(|range| format!(r#"<mergeCell ref="{range}"/>"#)).collect::<String>()))
}

fn cells_of(bytes: &[u8]) -> String {
    workbook::read(bytes, Limits::NATIVE, None).unwrap().sheets[0].cells.replace('\t', ",")
}

#[test]
fn the_right_sheet_is_read_in_any_order_and_every_other_is_named() {
    let rivals = [
        ("old", "from,to,lower,capacity\ns,t,1,2"),
        ("Costs", ",s,a,t\ns,0,1,0\na,0,0,2\nt,0,0,0"),
        ("distances", "from,to,km\ns,a,1\na,t,2"),
        ("notes", "Exercise 4"),
    ];
    for right in [("Sheet2", ",s,a,t\ns,0,7,0\na,0,0,5\nt,0,0,0"), ("cost and size", "from,to,max\ns,a,7\na,t,5")] {
        for choice in 1..16 {
            let mut sheets: Vec<_> = (0..4).filter(|bit| choice >> bit & 1 == 1).map(|bit| rivals[bit]).collect();
            sheets.insert(choice % (sheets.len() + 1), right);
            for bytes in of_both_kinds(&sheets) {
                let notices = reads(bytes, "s t; s -> a 0..7; a -> t 0..5");
                assert!(sheets.iter().all(|(name, _)| notices[0].contains(&format!("\"{name}\""))), "{notices:?}");
            }
        }
    }
    for bytes in of_both_kinds(&rivals) {
        let hidden = read_with(bytes, &ReadOptions::default().sheet("old")).unwrap();
        assert_eq!(content(&hidden.network), "s t; s -> t 1..2");
    }
}

#[test]
fn matrices_on_sheets_that_are_named_for_the_bounds_are_read_together() {
    let lower = ("Lower bounds", ",s,a,t\ns,0,2,0\na,0,0,0\nt,0,0,0");
    for bytes in of_both_kinds(&[lower, ("Capacity", ",s,a,t\ns,0,7,0\na,0,0,5\nt,0,0,0")]) {
        reads(bytes, PATH);
    }
    let other_arcs = ("Capacity", ",s,a,t\ns,0,0,7\na,0,0,5\nt,0,0,0");
    refuses(&of_both_kinds(&[lower, other_arcs])[0], &["sheet \"Lower bounds\"", "not among the capacities"]);
    reads(&of_both_kinds(&[lower])[0], "s t; s -> a 2..∞");
}

#[test]
fn a_merged_cell_holds_for_each_row_and_column_that_it_covers() {
    let table = "Pipes\nfrom,to,lower,capacity\ns,a,2,7\n,b,,99\na,t,3,\nTotal,,7,17";
    let bytes = with_merged(table, &["A1:D1", "A3:A4", "C3:D4", "C5:D5", "A6:B6"]);
    assert_eq!(cells_of(&bytes), "Pipes,,,\nfrom,to,lower,capacity\ns,a,2,2\ns,b,2,2\na,t,3,3\nTotal,,7,17\n");
    // Cells of double height and width are only larger.
    assert_eq!(cells_of(&with_merged("s,t,7", &["A1:A2", "B1:B2", "C1:XFD1048576"])), "s,t,7\n");

    let rows = ods_rows("from,to,lower,capacity\ns,a,2,7\na,t,1,");
    let bytes = ods(&rows.replace("<table-cell><p>7", r#"<table-cell number-rows-spanned="2"><p>7"#));
    assert!(reads(bytes, "s t; s -> a 2..7; a -> t 1..7")[0].contains("1 merged cell"));
}

#[test]
fn a_merged_heading_is_not_repeated() {
    let grouped = "from,to,bounds\n,,lower,upper\ns,a,2,7\na,t,0,5";
    reads(with_merged(grouped, &["A1:A2", "B1:B2", "C1:D1"]), PATH);
    let with_units = "from,to,max\n,,(t)\ns,a,7\n";
    assert_eq!(cells_of(&with_merged(with_units, &["A1:A2", "B1:B2"])), with_units);
    // A cell below the header is no heading, even if it stands above the first number.
    let late_number = with_merged("from,to,bounds\ns,a,[2;7]\ns,t\na,t,5", &["C2:C3"]);
    reads(late_number, "s t; s -> a 2..7; s -> t 2..7; a -> t 0..5");
}

#[test]
fn hidden_rows_and_columns_are_read_and_named() {
    let table = "from,to,lower,capacity\ns,a,2,7\na,t,0,5";
    let excel = xlsx_rows(table).replacen("</row><row>", r#"</row><row hidden="1">"#, 1);
    let open = ods_rows(table).replacen("</table-row><table-row>", r#"</table-row><table-row visibility="filter">"#, 1);
    let columns = r#"<table-column number-columns-repeated="2"/><table-column visibility="collapse"/>"#;
    for bytes in [xlsx(&format!(r#"<col min="3" max="3" hidden="1"/>{excel}"#)), ods(&format!("{columns}{open}"))] {
        assert_eq!(reads(bytes, PATH), ["hidden rows and columns were read like the others: column C, row 2"]);
    }
}

#[test]
fn a_cell_gives_its_value_unless_its_formula_has_failed() {
    let excel = r#"<row><c t="e"><v>#N/A</v></c><c t="b"><v>1</v></c><c t="str"><f>A1</f></c></row>"#;
    assert_eq!(cells_of(&xlsx(excel)), "#N/A,TRUE,(a formula that has not been calculated)\n");
    let open = r#"<table-row><table-cell value="0"><p>#DIV/0!</p></table-cell>
        <table-cell value="7"><p>7 DM</p></table-cell><table-cell time-value="P31DT6H"/>
        <table-cell date-value="1899-12-30T09:00:00"/>
        <table-cell><p>a</p><frame><p>12</p></frame></table-cell></table-row>"#;
    assert_eq!(cells_of(&ods(open)), "#DIV/0!,7,750:00,9:00,a\n");
}

#[test]
fn what_a_small_workbook_unfolds_to_is_limited_for_the_command_too() {
    let repeated = |rows: u64, columns: u32, text: &str| {
        let cell = format!(r#"<table-cell number-columns-repeated="{columns}"><p>{text}</p></table-cell>"#);
        ods(&format!(r#"<table-row number-rows-repeated="{rows}">{cell}</table-row>"#))
    };
    refuses(repeated(1_000_000, 4, "1"), &["limit of 2,000,000 cells"]);
    refuses(xlsx(r#"<row r="9000000"><c><v>1</v></c></row>"#), &["limit of 2,000,000 cells"]);
    refuses(xlsx(&r#"<row><c><v>1</v></c><c r="XFD1"><v>1</v></c></row>"#.repeat(999)), &["stray cell"]);
    refuses(repeated(u64::MAX, 16_384, "1"), &["32 MB for a file of its size"]);
    refuses(repeated(1, 16_384, &"a".repeat(9000)), &["32 MB for a file of its size"]);
    refuses(with_merged(&("1,".repeat(2000) + &"\n1".repeat(2000)), &["A1:XFD9999"]), &["limit of 2,000,000 cells"]);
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

#[test]
fn a_sheet_of_nodes_is_read_with_the_sheet_of_arcs() {
    let sheets = [
        ("Towns", "town,demand,capacity\na,-4,\nb,4,9"),
        ("Roads", "from,to,capacity\na,b,5"),
        ("Fleet", "name,capacity\nvan,3"),
    ];
    for bytes in of_both_kinds(&sheets) {
        let expected = "? ?; a -> b 0..5; a supplies 4; b supplies -4; b 0..9";
        let line = &reads(&bytes, expected)[0];
        assert!(line.contains("\"Towns\" is a table of nodes") && line.contains("not \"Fleet\""), "{line}");
        assert_eq!(content(&read_with(&bytes, &ReadOptions::default().sheet("Roads")).unwrap().network), expected);
    }
}
