//! What a file that is opened, dropped or pasted turns out to hold.

use crate::editor::layout;
use crate::error::Result;
use crate::formats::saved::{Saved, SavedTables, StoredKind};
use crate::formats::tasks::{self, Tables};
use crate::formats::{self, Ends, Limits, Reading, text};
use crate::network::Network;

/// What the place that a file arrived at suggests.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Expected {
    Network,
    Tasks,
    Setups,
}

pub enum Content {
    Network(Network),
    /// A downloaded autosave.
    Work(Saved),
    Tables(Tables),
}

/// The content of a file, and its notices. One table takes the place of its kind among the `present` ones.
pub fn read(bytes: &[u8], expected: Expected, present: &Tables) -> Result<(Content, Vec<String>)> {
    Limits::PAGE.check_bytes(bytes.len() as u64)?;
    let mut notices = Vec::new();
    let text = text::decode(bytes, &mut notices)?;
    let with_tasks = || Content::Tables(Tables { tasks: text.to_string(), ..present.clone() });
    let content = match (StoredKind::of(&text), expected) {
        (Some(StoredKind::Network), _) => Content::Work(Saved::read(&text, Limits::PAGE)?),
        (Some(StoredKind::Tables), _) => Content::Tables(SavedTables::read(&text)?.tables),
        (None, Expected::Setups) => Content::Tables(Tables { pairs: text.to_string(), ..present.clone() }),
        // A table with a bad row is taken in, to be mended in place. What may be no table at all is not.
        (None, _) if tasks::is_task_table(&text) => with_tasks(),
        (None, Expected::Tasks) if !text.trim_start().starts_with('{') => {
            tasks::read_tasks(&text, Limits::PAGE, &mut Vec::new())?;
            with_tasks()
        }
        (None, Expected::Tasks | Expected::Network) => return read_network(bytes),
    };
    Ok((content, notices))
}

fn read_network(bytes: &[u8]) -> Result<(Content, Vec<String>)> {
    let Reading { mut network, mut notices } = formats::read_within(bytes, Limits::PAGE, Ends::default())?;
    if network.nodes.iter().all(|node| node.at.is_some()) && layout::is_cramped(&network) {
        layout::tidy(&mut network);
        notices.push("the nodes lay on top of one another, so they were laid out anew".to_owned());
    }
    Ok((Content::Network(network), notices))
}
