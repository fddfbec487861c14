//! Bytes to text, however the file was saved.

use std::borrow::Cow;
use std::str::Utf8Chunk;

use encoding_rs::{Encoding, UTF_16BE, UTF_16LE, WINDOWS_1250, WINDOWS_1251, WINDOWS_1252};

use crate::error::{Place, Result, error, refuse};

/// Decodes UTF-8, UTF-16 or, failing those, a Windows code page, into text whose lines end in `\n` or `\r\n`.
pub fn decode<'a>(bytes: &'a [u8], notices: &mut Vec<String>) -> Result<Cow<'a, str>> {
    let text = match bytes {
        [b'P', b'K', 3, 4, ..] | [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            refuse!(
                Unsupported,
                "this is a workbook or an archive; save the sheet as CSV, or copy its cells and paste them"
            )
        }
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => refuse!(Unsupported, "this is UTF-32; save it as UTF-8"),
        [0xFF, 0xFE, ..] | [1..=255, 0, _, 0, ..] => utf16(bytes, UTF_16LE)?,
        [0xFE, 0xFF, ..] | [0, 1..=255, 0, ..] => utf16(bytes, UTF_16BE)?,
        _ => match std::str::from_utf8(bytes) {
            Ok(text) => text.into(),
            Err(error) => code_page(bytes, error.valid_up_to(), notices)?,
        },
    };
    // A byte-order mark, the padding that old tools leave, and a Markdown fence around it all are not content.
    fn content(text: &str) -> &str {
        let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
        let fenced = || {
            text.strip_prefix("```")?
                .trim_start_matches(|letter: char| letter.is_ascii_alphabetic())
                .trim_end()
                .strip_suffix("```")
        };
        fenced().unwrap_or(text)
    }
    let text = match text {
        Cow::Borrowed(text) => Cow::Borrowed(content(text)),
        Cow::Owned(text) => Cow::Owned(content(&text).to_owned()),
    };
    if text.contains('\0') {
        refuse!(Unsupported, "this is not a text file");
    }
    let has_bare_return = text.match_indices('\r').any(|(at, _)| !text[at + 1..].starts_with('\n'));
    Ok(if has_bare_return { text.replace("\r\n", "\n").replace('\r', "\n").into() } else { text })
}

/// The number of the line that holds the byte at `offset`.
pub fn line_at(bytes: &[u8], offset: usize) -> usize {
    1 + bytes.iter().take(offset).filter(|&&byte| byte == b'\n').count()
}

/// A file does not say which code page it is in. Only names depend on it, so this guesses, and says so.
fn code_page<'a>(bytes: &'a [u8], first_bad: usize, notices: &mut Vec<String>) -> Result<Cow<'a, str>> {
    let surplus = |chunk: Utf8Chunk| {
        chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count() as isize - chunk.invalid().len() as isize
    };
    if bytes.utf8_chunks().map(surplus).sum::<isize>() >= 0 {
        refuse!(Malformed at Place::Line(line_at(bytes, first_bad)), "the text is UTF-8, but has a damaged character here");
    }
    // Cyrillic words have no ASCII letters. Ą, Ł, Ş, Ţ, Ź and their like are signs or rarities in the West.
    let (number, encoding) = if bytes.windows(3).any(|run| run.iter().all(|&byte| byte >= 0xC0)) {
        (1251, WINDOWS_1251)
    } else if bytes.iter().any(|byte| b"\x8D\x8F\x9D\x9F\xA5\xB3\xB9\xBA\xFE".contains(byte)) {
        (1250, WINDOWS_1250)
    } else {
        (1252, WINDOWS_1252)
    };
    notices.push(format!(
        "the text is not UTF-8 and was read as Windows-{number}; if a name looks wrong, save it as UTF-8"
    ));
    Ok(encoding.decode_without_bom_handling(bytes).0)
}

fn utf16<'a>(bytes: &'a [u8], encoding: &'static Encoding) -> Result<Cow<'a, str>> {
    let text = encoding.decode_without_bom_handling_and_without_replacement(bytes);
    text.ok_or_else(|| error!(Malformed, "the UTF-16 text is damaged or cut short"))
}
