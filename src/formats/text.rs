//! Bytes to text, however the file was saved.

use std::borrow::Cow;

use crate::error::{Error, Result, refuse};

/// Decodes UTF-8, UTF-16 or, failing those, Windows-1252, into text whose lines end in `\n` or `\r\n`.
pub fn decode<'a>(bytes: &'a [u8], notices: &mut Vec<String>) -> Result<Cow<'a, str>> {
    let text = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            refuse!("this is a workbook or an archive; save the sheet as CSV, or copy its cells and paste them")
        }
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => refuse!("this is UTF-32; save it as UTF-8"),
        [0xFF, 0xFE, ..] | [1..=255, 0, _, 0, ..] => utf16(bytes, u16::from_le_bytes)?.into(),
        [0xFE, 0xFF, ..] | [0, 1..=255, 0, ..] => utf16(bytes, u16::from_be_bytes)?.into(),
        _ => std::str::from_utf8(bytes).map(Cow::Borrowed).unwrap_or_else(|_| {
            notices.push(
                "the text is not UTF-8 and was read as Windows-1252; if a name looks wrong, save it as UTF-8".into(),
            );
            yore::code_pages::CP1252.decode(bytes.strip_prefix(b"\xEF\xBB\xBF").unwrap_or(bytes))
        }),
    };
    // A byte-order mark at the start, and the padding or end-of-file mark that old tools leave, are not content.
    fn content(text: &str) -> &str {
        text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}'])
    }
    let text = match text {
        Cow::Borrowed(text) => Cow::Borrowed(content(text)),
        Cow::Owned(text) => Cow::Owned(content(&text).to_owned()),
    };
    if text.contains('\0') {
        refuse!("this is not a text file");
    }
    let has_bare_return = text.match_indices('\r').any(|(at, _)| !text[at + 1..].starts_with('\n'));
    Ok(if has_bare_return { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text })
}

fn utf16(bytes: &[u8], unit: fn([u8; 2]) -> u16) -> Result<String> {
    let (pairs, odd) = bytes.as_chunks::<2>();
    let text = char::decode_utf16(pairs.iter().map(|&pair| unit(pair))).collect::<std::result::Result<String, _>>();
    text.ok().filter(|_| odd.is_empty()).ok_or_else(|| Error::new("the UTF-16 text is damaged or cut short"))
}
