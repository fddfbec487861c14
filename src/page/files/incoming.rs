//! A file on its way in. A large one takes a frame for each stage, and can be cancelled between them.

use super::content::{self, Expected, FileContent};
use crate::error::Result;
use crate::page::session::Session;
use crate::page::shell::state::Tab;
use crate::page::tabs::schedule::state::TableField;
use crate::words::quoted;

/// A file of up to this many bytes is opened at once.
const SMALL: usize = 100_000;

pub struct Arrival {
    /// Empty if it comes from the clipboard.
    name: String,
    bytes: Vec<u8>,
    expected: Expected,
    content: Option<FileContent>,
}

impl Arrival {
    fn told(&self) -> String {
        if self.name.is_empty() { "the pasted text".to_owned() } else { quoted(&self.name) }
    }
}

impl Session {
    /// What is being opened, as it is told to the user.
    pub fn arriving(&self) -> Option<String> {
        self.arrival.as_ref().map(Arrival::told)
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
        let arrival = Arrival { expected: self.expected(&name, field), name, bytes, content: None };
        let is_small = arrival.bytes.len() <= SMALL || arrival.expected == Expected::HandIn;
        self.arrival = Some(arrival);
        while let Some(arrival) = self.arrival.take_if(|_| is_small) {
            self.take_in(arrival)?;
        }
        Ok(())
    }

    /// Reads the file, or opens what has been read.
    pub fn take_in(&mut self, mut arrival: Arrival) -> Result<()> {
        let place = format!("cannot open {}", arrival.told());
        let outcome = match arrival.content.take() {
            Some(content) => self.open_content(content, &arrival.name, &arrival.bytes),
            None => content::read(&arrival.bytes, arrival.expected, self.schedule.tables())
                .map(|content| self.arrival = Some(Arrival { content: Some(content), ..arrival })),
        };
        outcome.map_err(|error| error.within(place))
    }
}
