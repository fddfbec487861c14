//! Text in each encoding, and files that are not text.

use super::helpers::{PATH, PLAIN, reads, refuses};
use crate::formats::{ReadOptions, read_with};

#[test]
fn text_is_decoded_by_its_marks() {
    let text = "from,to,lower,capacity\ns,Århus,1,2\nÅrhus,t,1,2";
    let expected = "s t; s -> Århus 1..2; Århus -> t 1..2";
    for mark in ["", "\u{feff}"] {
        for order in [u16::to_le_bytes, u16::to_be_bytes] {
            assert!(
                reads(format!("{mark}{text}").encode_utf16().flat_map(order).collect::<Vec<u8>>(), expected).is_empty()
            );
        }
    }
    assert!(reads(text.chars().map(|letter| letter as u8).collect::<Vec<u8>>(), expected)[0].contains("Windows-1252"));
    reads(b"s Bra\xBAov 0 1\nBra\xBAov t 0 1", "s t; s -> Braşov 0..1; Braşov -> t 0..1");
    reads(b"s \xD3\xF4\xE0 0 1\n\xD3\xF4\xE0 t 0 1", "s t; s -> Уфа 0..1; Уфа -> t 0..1");
    refuses(b"s \xC3\x85 0 1\n\xC3\x85 t\xFF 0 1", &["line 2", "damaged"]);
}

#[test]
fn a_markdown_fence_is_not_content() {
    reads("```csv\ns,a,2.5,8\na,t,0,\n```\n", PLAIN);
}

#[test]
fn a_cell_may_hold_a_line_break_but_not_whole_rows() {
    reads("s,\"a\r\nb\",0,1\r\na b,t,0,1", "s t; s -> a b 0..1; a b -> t 0..1");
    refuses("from,to,min,max\n\"s,a,1,2\n\"a\",t,1,2", &["row 2", "line break"]);
}

#[test]
fn a_broken_archive_and_an_empty_input_are_refused() {
    refuses(b"PK\x03\x04", &["workbook"]);
    refuses(" \n", &["empty"]);
}

#[test]
fn code_pages_are_detected_or_named() {
    use encoding_rs::*;
    for (encoding, name) in [
        (SHIFT_JIS, "東京の倉庫"),
        (EUC_KR, "서울창고"),
        (BIG5, "台北倉庫"),
        (WINDOWS_1253, "Αθήνα"),
        (KOI8_U, "Москва"),
        (WINDOWS_1250, "Łódź"),
        (WINDOWS_1252, "Köln"),
    ] {
        let (text, expected) = (format!("s {name} 2..7\n{name} t 0..5"), PATH.replace(" a", &format!(" {name}")));
        let bytes = encoding.encode(&text).0;
        assert!(reads(&bytes, &expected)[0].contains("not UTF-8"));
        assert_eq!(read_with(&bytes, &ReadOptions::default().encoding(encoding.name())).unwrap().notices, [""; 0]);
    }
}
