//! Share links. The fragment is `#v1=DATA`, with `&embed` for the compact page and `&residual` for that view;
//! DATA is saved work, deflated and written in URL-safe base 64. An assignment is `#a1=DATA`. No server
//! ever sees either.

use base64::{Engine, engine::general_purpose::URL_SAFE_NO_PAD};
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use super::saved::SavedWork;
use crate::course::files::Assignment;
use crate::error::{Result, error};
use crate::formats::Limits;

/// The fragment for `saved`, with its `#`.
pub fn write(saved: &SavedWork, embed: bool) -> String {
    format!("#v1={}{}", pack(&saved.write()), if embed { "&embed" } else { "" })
}

pub fn write_assignment(assignment: &Assignment) -> String {
    format!("#a1={}", pack(&assignment.write()))
}

pub fn pack(text: &str) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec(text.as_bytes(), 9))
}

fn parts(fragment: &str) -> impl Iterator<Item = &str> {
    fragment.trim_start_matches('#').split('&')
}

/// Whether the fragment asks for the compact page.
pub fn is_embed(fragment: &str) -> bool {
    parts(fragment).any(|part| part == "embed")
}

/// What a fragment ends with to ask for the residual network.
pub const RESIDUAL: &str = "&residual";

pub fn is_residual(fragment: &str) -> bool {
    parts(fragment).any(|part| part == &RESIDUAL[1..])
}

/// The work in a fragment; `None` if it is not a share link at all.
pub fn read(fragment: &str, limits: Limits) -> Option<Result<SavedWork>> {
    open(fragment, 'v', limits, |text| SavedWork::read(text, limits))
}

pub fn read_assignment(fragment: &str) -> Option<Result<Assignment>> {
    open(fragment, 'a', Limits::PAGE, |text| Ok(Assignment::read(text.as_bytes())?.0))
}

/// What `read` makes of the data that follows the letter `kind`.
fn open<T>(fragment: &str, kind: char, limits: Limits, read: impl FnOnce(&str) -> Result<T>) -> Option<Result<T>> {
    let versioned = |part| {
        str::strip_prefix(part, kind)?
            .split_once('=')
            .and_then(|(number, data)| Some((number.parse::<u32>().ok()?, data)))
    };
    let (version, data) = parts(fragment).find_map(versioned)?;
    let text = match version {
        1 => unpack(data, limits),
        _ => Err(error!(Unsupported, "it is version {version}, and this minflow reads version 1; use a newer one")),
    };
    Some(text.and_then(|text| read(&text)).map_err(|error| error.within("the link cannot be opened")))
}

pub fn unpack(data: &str, limits: Limits) -> Result<String> {
    let damaged = || error!(Malformed, "it is damaged or cut short; ask for the whole link");
    limits.check_bytes(data.len() as u64)?;
    // Mail programs take the punctuation after a link for part of it.
    let packed = URL_SAFE_NO_PAD.decode(data.trim_end_matches(['.', ',', ')', '>', '='])).map_err(|_| damaged())?;
    let bytes = decompress_to_vec_with_limit(&packed, limits.bytes()).map_err(|error| match error.status {
        TINFLStatus::HasMoreOutput => {
            error!(TooLarge, "it unpacks to more than the limit of {} MB", limits.megabytes)
        }
        _ => damaged(),
    })?;
    String::from_utf8(bytes).map_err(|_| damaged())
}
