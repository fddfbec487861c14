//! Packs a text into few characters, all of them safe in a URL: it is deflated, and then written in base 64.

use base64::Engine;
use base64::engine::general_purpose::URL_SAFE_NO_PAD;
use miniz_oxide::deflate::compress_to_vec;
use miniz_oxide::inflate::{TINFLStatus, decompress_to_vec_with_limit};

use crate::error::{Error, Result, error, refuse};
use crate::formats::limits::Limits;

const COMPRESSION_LEVEL: u8 = 9;

/// Mail programs take the punctuation after a link for part of it.
const TRAILING_PUNCTUATION: [char; 5] = ['.', ',', ')', '>', '='];

pub fn pack(text: &str) -> String {
    URL_SAFE_NO_PAD.encode(compress_to_vec(text.as_bytes(), COMPRESSION_LEVEL))
}

/// The text that was packed into `data`. Neither the data nor the text may be larger than the `limits`.
pub fn unpack(data: &str, limits: Limits) -> Result<String> {
    limits.check_bytes(data.len() as u64)?;
    let deflated = URL_SAFE_NO_PAD.decode(data.trim_end_matches(TRAILING_PUNCTUATION)).map_err(|_| damaged())?;
    match decompress_to_vec_with_limit(&deflated, limits.bytes()) {
        Ok(bytes) => String::from_utf8(bytes).map_err(|_| damaged()),
        Err(failure) if failure.status == TINFLStatus::HasMoreOutput => {
            refuse!(TooLarge, "it unpacks to more than the limit of {} MB", limits.megabytes)
        }
        Err(_) => Err(damaged()),
    }
}

fn damaged() -> Error {
    error!(Malformed, "it is damaged or cut short; ask for the whole link")
}
