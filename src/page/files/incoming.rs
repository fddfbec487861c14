//! A file on its way in. A large one takes a frame for each stage, and can be cancelled between them.

use super::content::{self, Expected, FileContent};
use crate::error::Result;
use crate::page::session::Session;
use crate::page::shell::state::Tab;
use crate::page::tabs::schedule::state::TableField;
use crate::words::quoted;

/// A file of up to this many bytes is opened at once.
const SMALL: usize = 100_000;

pub struct IncomingFile {
    /// Empty if it comes from the clipboard.
    name: String,
    bytes: Vec<u8>,
    expected: Expected,
    content: Option<FileContent>,
}

impl IncomingFile {
    fn told(&self) -> String {
        if self.name.is_empty() { "the pasted text".to_owned() } else { quoted(&self.name) }
    }
}

impl Session {
    /// What is being opened, as it is told to the user.
    pub fn arriving(&self) -> Option<String> {
        self.incoming_file.as_ref().map(IncomingFile::told)
    }

    pub fn expected(&self, name: &str, field: Option<TableField>) -> Expected {
        match (field, self.shell.tab()) {
            (Some(TableField::Pairs), _) => Expected::Setups,
            (Some(TableField::Travel), _) => Expected::Travel,
            (_, Tab::Schedule) => Expected::Tasks,
            (_, Tab::Course) if !name.is_empty() => Expected::HandIn,
            (_, Tab::Network | Tab::Practice | Tab::Compare | Tab::Course) => Expected::Network,
        }
    }

    pub fn receive(&mut self, name: String, bytes: Vec<u8>, field: Option<TableField>) -> Result<()> {
        let incoming_file = IncomingFile { expected: self.expected(&name, field), name, bytes, content: None };
        let is_small = incoming_file.bytes.len() <= SMALL || incoming_file.expected == Expected::HandIn;
        self.incoming_file = Some(incoming_file);
        while let Some(incoming_file) = self.incoming_file.take_if(|_| is_small) {
            self.take_in(incoming_file)?;
        }
        Ok(())
    }

    /// Reads the file, or opens what has been read.
    pub fn take_in(&mut self, mut incoming_file: IncomingFile) -> Result<()> {
        let place = format!("cannot open {}", incoming_file.told());
        let outcome = match incoming_file.content.take() {
            Some(content) => self.open_content(content, &incoming_file.name, &incoming_file.bytes),
            None => content::read(&incoming_file.bytes, incoming_file.expected, self.schedule.tables())
                .map(|content| self.incoming_file = Some(IncomingFile { content: Some(content), ..incoming_file })),
        };
        outcome.map_err(|error| error.within(place))
    }
}
