//! Turns bytes into text, however the file was saved.

use std::borrow::Cow;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_16BE, UTF_16LE};

use super::notices::Assumption;
use crate::error::{Place, Result, error, refuse};
use crate::words::quoted;

/// The detector of code pages is given this many bytes, from the first that is not UTF-8.
const SAMPLE_BYTES: usize = 1 << 16;
/// This many lines are looked at to tell whether wide commas separate the cells.
const SAMPLE_LINES: usize = 20;

/// Text whose lines end in `\n` or `\r\n`.
pub struct Decoded<'a> {
    pub text: Cow<'a, str>,
    /// The name of the encoding, unless the text is plainly Unicode.
    pub code_page: Option<&'static str>,
    /// What to tell the user, if the code page was guessed.
    pub guess: Option<String>,
}

/// Decodes `bytes` in the `named` encoding; or else as UTF-8, UTF-16, or the code page that they look like.
pub fn decode<'a>(bytes: &'a [u8], named: Option<&str>) -> Result<Decoded<'a>> {
    check_is_text(bytes)?;
    let named = named.map(encoding_named).transpose()?;
    // A byte-order mark is more reliable than a name, and the name "utf-16" does not give the order of the bytes.
    if let Some(encoding) = marked_encoding(bytes).or(named) {
        let text = tidied(decode_strictly(bytes, encoding)?)?;
        return Ok(Decoded { text, code_page: named.map(Encoding::name), guess: None });
    }
    let first_bad = match std::str::from_utf8(bytes) {
        Ok(text) => return Ok(Decoded { text: tidied(text.into())?, code_page: None, guess: None }),
        Err(error) => error.valid_up_to(),
    };
    if let Some(encoding) = declared_encoding(bytes) {
        return Ok(Decoded { text: tidied(decode_strictly(bytes, encoding)?)?, code_page: None, guess: None });
    }
    let encoding = detect_code_page(bytes, first_bad)?;
    Ok(Decoded {
        text: tidied(encoding.decode_without_bom_handling(bytes).0)?,
        code_page: Some(encoding.name()),
        guess: Some(Assumption::Encoding(encoding.name()).clause()),
    })
}

/// Refuses the kinds of file that people take for text, which are known by their first bytes.
fn check_is_text(bytes: &[u8]) -> Result<()> {
    const TYPE_IT: &str = "type its arcs one to a line, as in \"s a 2..7\"";
    match bytes {
        [0xD0, 0xCF, 0x11, 0xE0, ..] => refuse!(
            Unsupported,
            "this is an old xls workbook, or one with a password; \
             save it as xlsx, ods or CSV, or copy its cells and paste them"
        ),
        [b'P', b'K', 3, 4, ..] => refuse!(Unsupported, "this is a workbook or an archive, where text was expected"),
        [0x1F, 0x8B, ..] => refuse!(Unsupported, "this file is packed with gzip; unpack it first"),
        [b'%', b'P', b'D', b'F', ..] => refuse!(Unsupported, "this is a PDF; {TYPE_IT}"),
        [0x89, b'P', b'N', b'G', ..] | [0xFF, 0xD8, 0xFF, ..] => refuse!(Unsupported, "this is a picture; {TYPE_IT}"),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => refuse!(Unsupported, "this is UTF-32; save it as UTF-8"),
        _ => Ok(()),
    }
}

/// The encoding that the first bytes show: by a byte-order mark, or by the zeros of ASCII letters in UTF-16.
fn marked_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    if let Some((encoding, _)) = Encoding::for_bom(bytes) {
        return Some(encoding);
    }
    match bytes {
        [1..=255, 0, _, 0, ..] => Some(UTF_16LE),
        [0, 1..=255, 0, ..] => Some(UTF_16BE),
        _ => None,
    }
}

fn encoding_named(name: &str) -> Result<&'static Encoding> {
    let label = name.to_ascii_lowercase();
    // Python and Windows have names of their own for some encodings.
    let label = match label.as_str() {
        "cp932" => "shift_jis",
        "cp936" => "gbk",
        "cp949" => "euc-kr",
        "cp950" => "big5",
        "latin-1" => "latin1",
        "latin-2" => "latin2",
        "mac-roman" | "macroman" => "macintosh",
        "utf-8-sig" => "utf-8",
        other => other,
    };
    let Some(encoding) = Encoding::for_label_no_replacement(label.as_bytes()) else {
        let name = quoted(name);
        refuse!(UnknownName, "unknown encoding {name}; try a name such as utf-8, windows-1250, shift_jis or gbk");
    };
    Ok(encoding)
}

/// The encoding that an XML declaration names.
fn declared_encoding(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let (_, rest) = std::str::from_utf8(declaration).ok()?.split_once("encoding")?;
    let name = rest.split(['"', '\'']).nth(1)?;
    Encoding::for_label_no_replacement(name.as_bytes()).filter(|encoding| encoding.is_ascii_compatible())
}

/// Decodes `bytes`, and refuses them if any are not valid in the `encoding`.
fn decode_strictly<'a>(bytes: &'a [u8], encoding: &'static Encoding) -> Result<Cow<'a, str>> {
    if let Some(text) = encoding.decode_without_bom_handling_and_without_replacement(bytes) {
        return Ok(text);
    }
    let (damaged, _) = encoding.decode_without_bom_handling(bytes);
    let line = line_at(damaged.as_bytes(), damaged.find(char::REPLACEMENT_CHARACTER).unwrap_or(0));
    let name = if [UTF_16LE, UTF_16BE].contains(&encoding) { "UTF-16" } else { encoding.name() };
    Err(error!(Malformed at Place::Line(line), "the text is damaged or cut short here, or is not {name}"))
}

/// Guesses the code page of text whose byte at `first_bad` is not UTF-8.
fn detect_code_page(bytes: &[u8], first_bad: usize) -> Result<&'static Encoding> {
    if is_mostly_utf8(bytes) {
        let line = line_at(bytes, first_bad);
        refuse!(Malformed at Place::Line(line), "the text is UTF-8, but has a damaged character here");
    }
    let start = bytes[..first_bad].iter().rposition(|&byte| byte == b'\n').unwrap_or(0);
    let end = bytes.len().min(first_bad + SAMPLE_BYTES);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[start..end], end == bytes.len());
    Ok(detector.guess(None, Utf8Detection::Deny))
}

/// Whether there are at least as many valid UTF-8 characters beyond ASCII as there are invalid bytes.
fn is_mostly_utf8(bytes: &[u8]) -> bool {
    const LEAST_LEADING_BYTE: u8 = 0xC0;
    let mut valid_characters = 0;
    let mut invalid_bytes = 0;
    for chunk in bytes.utf8_chunks() {
        valid_characters += chunk.valid().bytes().filter(|&byte| byte >= LEAST_LEADING_BYTE).count();
        invalid_bytes += chunk.invalid().len();
    }
    valid_characters >= invalid_bytes
}

/// Takes off what is not content, and gives the text the usual line ends and commas.
fn tidied(text: Cow<'_, str>) -> Result<Cow<'_, str>> {
    let mut text = match text {
        Cow::Borrowed(text) => Cow::Borrowed(content(text)),
        Cow::Owned(text) => Cow::Owned(content(&text).to_owned()),
    };
    if text.contains('\0') {
        refuse!(Unsupported, "this is not a text file");
    }
    let has_lone_return = text.match_indices('\r').any(|(at, _)| !text[at + 1..].starts_with('\n'));
    if has_lone_return {
        text = text.replace("\r\n", "\n").replace('\r', "\n").into();
    }
    if is_separated_by_wide_commas(&text) {
        text = text.replace('，', ",").into();
    }
    Ok(text)
}

/// The text without a byte-order mark, the padding that old tools leave, or a Markdown fence around it all.
fn content(text: &str) -> &str {
    let text = text.trim_start_matches('\u{feff}').trim_end_matches(['\0', '\u{1a}']);
    let Some(after_fence) = text.strip_prefix("```") else { return text };
    let after_language = after_fence.trim_start_matches(|letter: char| letter.is_ascii_alphabetic());
    after_language.trim_end().strip_suffix("```").unwrap_or(text)
}

/// Whether most of the first lines are cells between the wide commas of a Chinese or Japanese keyboard.
fn is_separated_by_wide_commas(text: &str) -> bool {
    let lines = text.lines().filter(|line| !line.trim().is_empty()).take(SAMPLE_LINES);
    let is_wide = |line: &&str| line.matches('，').count() >= 2 && !line.contains(['\t', ';', '"', '<']);
    2 * lines.clone().filter(is_wide).count() > lines.count()
}

pub fn line_count(text: &str) -> usize {
    1 + memchr::memchr_iter(b'\n', text.as_bytes()).count()
}

/// The number of the line that holds the byte at `offset`.
pub fn line_at(bytes: &[u8], offset: usize) -> usize {
    1 + bytes.iter().take(offset).filter(|&&byte| byte == b'\n').count()
}
