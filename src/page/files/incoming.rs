//! A file that is being opened.

use super::content::{ExpectedContent, FileContent};
use crate::words::quoted;

/// What stands for the name of text from the clipboard.
pub const PASTED_TEXT: &str = "the pasted text";

/// A file is opened in two stages: its bytes are read, and then its content is shown. A large file takes a frame for
/// each stage, and can be cancelled between them.
pub struct IncomingFile {
    /// It is empty for text from the clipboard.
    pub name: String,
    pub bytes: Vec<u8>,
    pub expected: ExpectedContent,
    /// It is `None` until the first stage is done.
    pub content: Option<FileContent>,
}

impl IncomingFile {
    /// What a message calls the file.
    pub fn name_in_messages(&self) -> String {
        if self.name.is_empty() { PASTED_TEXT.to_owned() } else { quoted(&self.name) }
    }
}
