//! Bytes to text, however the file was saved.

use std::borrow::Cow;
use std::str::Utf8Chunk;

use chardetng::{EncodingDetector, Iso2022JpDetection, Utf8Detection};
use encoding_rs::{Encoding, UTF_8, UTF_16BE, UTF_16LE};

use crate::error::{Place, Result, error, refuse};
use crate::words::quoted;

/// The detector is given this many bytes, from the line with the first that is not UTF-8.
const SAMPLE: usize = 1 << 16;

/// Text whose lines end in `\n` or `\r\n`.
pub struct Decoded<'a> {
    pub text: Cow<'a, str>,
    /// Unless the text is plainly Unicode.
    pub code_page: Option<&'static str>,
    /// What to tell the user, if the code page was guessed.
    pub guess: Option<String>,
}

/// Decodes `bytes` in the `named` encoding; or else as UTF-8, UTF-16, or the code page that they look like.
pub fn decode<'a>(bytes: &'a [u8], named: Option<&str>) -> Result<Decoded<'a>> {
    check_is_text(bytes)?;
    let named = named.map(encoding_named).transpose()?;
    let marked = match bytes {
        [0xFF, 0xFE, ..] | [1..=255, 0, _, 0, ..] => Some(UTF_16LE),
        [0xFE, 0xFF, ..] | [0, 1..=255, 0, ..] => Some(UTF_16BE),
        _ => None,
    };
    // A byte-order mark knows better than a name, and "utf-16" does not say which way round.
    let stated = Encoding::for_bom(bytes).map(|(encoding, _)| encoding).or(marked).or(named);
    let (text, code_page, guess) = match (stated, std::str::from_utf8(bytes)) {
        (None, Ok(text)) => (text.into(), None, None),
        (Some(encoding), _) => (strictly(bytes, encoding)?, named.map(Encoding::name), None),
        (None, Err(error)) => match declared(bytes) {
            Some(encoding) => (strictly(bytes, encoding)?, None, None),
            None => {
                let encoding = detect(bytes, error.valid_up_to())?;
                let name = encoding.name().replace("windows", "Windows");
                let guess = format!("the text is not UTF-8 and was read as {name}, which only the names depend on");
                (encoding.decode_without_bom_handling(bytes).0, Some(encoding.name()), Some(guess))
            }
        },
    };
    Ok(Decoded { text: tidied(text)?, code_page, guess })
}

fn check_is_text(bytes: &[u8]) -> Result<()> {
    const TYPE_IT: &str = "type its arcs one to a line, as in \"s a 2..7\"";
    match bytes {
        [0xD0, 0xCF, 0x11, 0xE0, ..] => {
            refuse!(
                Unsupported,
                "this is an old xls workbook, or one with a password; save it as xlsx, ods or CSV, or copy its cells and paste them"
            )
        }
        [b'P', b'K', 3, 4, ..] => refuse!(Unsupported, "this is a workbook or an archive, where text was expected"),
        [0x1F, 0x8B, ..] => refuse!(Unsupported, "this file is packed with gzip; unpack it first"),
        [b'%', b'P', b'D', b'F', ..] => refuse!(Unsupported, "this is a PDF; {TYPE_IT}"),
        [0x89, b'P', b'N', b'G', ..] | [0xFF, 0xD8, 0xFF, ..] => refuse!(Unsupported, "this is a picture; {TYPE_IT}"),
        [0xFF, 0xFE, 0, 0, ..] | [0, 0, 0xFE, 0xFF, ..] => refuse!(Unsupported, "this is UTF-32; save it as UTF-8"),
        _ => Ok(()),
    }
}

fn encoding_named(name: &str) -> Result<&'static Encoding> {
    let label = name.to_ascii_lowercase();
    // Python's and Windows' names for what browsers call otherwise.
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
    let unknown = || {
        error!(
            UnknownName,
            "unknown encoding {}; try a name such as utf-8, windows-1250, shift_jis or gbk",
            quoted(name)
        )
    };
    Encoding::for_label_no_replacement(label.as_bytes()).ok_or_else(unknown)
}

/// The encoding that an XML declaration names.
fn declared(bytes: &[u8]) -> Option<&'static Encoding> {
    let declaration = bytes.strip_prefix(b"<?xml")?.split(|&byte| byte == b'>').next()?;
    let (_, rest) = std::str::from_utf8(declaration).ok()?.split_once("encoding")?;
    Encoding::for_label_no_replacement(rest.split(['"', '\'']).nth(1)?.as_bytes())
        .filter(|encoding| encoding.is_ascii_compatible())
}

fn strictly<'a>(bytes: &'a [u8], encoding: &'static Encoding) -> Result<Cow<'a, str>> {
    encoding.decode_without_bom_handling_and_without_replacement(bytes).ok_or_else(|| {
        let text = encoding.decode_without_bom_handling(bytes).0;
        let line = line_at(text.as_bytes(), text.find(char::REPLACEMENT_CHARACTER).unwrap_or(0));
        let name = if [UTF_16LE, UTF_16BE].contains(&encoding) { "UTF-16" } else { encoding.name() };
        error!(Malformed at Place::Line(line), "the text is damaged or cut short here, or is not {name}")
    })
}

fn detect(bytes: &[u8], first_bad: usize) -> Result<&'static Encoding> {
    let surplus = |chunk: Utf8Chunk| {
        chunk.valid().bytes().filter(|&byte| byte >= 0xC0).count() as isize - chunk.invalid().len() as isize
    };
    if bytes.utf8_chunks().map(surplus).sum::<isize>() >= 0 {
        refuse!(Malformed at Place::Line(line_at(bytes, first_bad)), "the text is {}, but has a damaged character here", UTF_8.name());
    }
    let start = bytes[..first_bad].iter().rposition(|&byte| byte == b'\n').unwrap_or(0);
    let end = bytes.len().min(first_bad + SAMPLE);
    let mut detector = EncodingDetector::new(Iso2022JpDetection::Deny);
    detector.feed(&bytes[start..end], end == bytes.len());
    Ok(detector.guess(None, Utf8Detection::Deny))
}

fn tidied(text: Cow<'_, str>) -> Result<Cow<'_, str>> {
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
    let mut text = match text {
        Cow::Borrowed(text) => Cow::Borrowed(content(text)),
        Cow::Owned(text) => Cow::Owned(content(&text).to_owned()),
    };
    if text.contains('\0') {
        refuse!(Unsupported, "this is not a text file");
    }
    if text.match_indices('\r').any(|(at, _)| !text[at + 1..].starts_with('\n')) {
        text = text.replace("\r\n", "\n").replace('\r', "\n").into();
    }
    // Typed on a Chinese or Japanese keyboard, the commas between cells are wide ones.
    let rows = || text.lines().filter(|line| !line.trim().is_empty()).take(20);
    if 2 * rows().filter(|line| line.matches('，').count() >= 2 && !line.contains(['\t', ';', '"', '<'])).count()
        > rows().count()
    {
        text = text.replace('，', ",").into();
    }
    Ok(text)
}

pub fn line_count(text: &str) -> usize {
    1 + memchr::memchr_iter(b'\n', text.as_bytes()).count()
}

/// The number of the line that holds the byte at `offset`.
pub fn line_at(bytes: &[u8], offset: usize) -> usize {
    1 + bytes.iter().take(offset).filter(|&&byte| byte == b'\n').count()
}
