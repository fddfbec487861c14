//! The user's networks in the browser's storage, one entry each.
//!
//! Opening something starts a new entry, so nothing is ever opened over a drawing. A tab writes to an entry only if it
//! is as the tab left it, and otherwise to a new one, so two tabs never overwrite each other.

use std::rc::Rc;

use crate::error::Result;
use crate::formats::Limits;
use crate::formats::saved::{Saved, SavedTables};
use crate::formats::tasks::Tables;
use crate::network::Network;

const NETWORKS: &str = "minflow/network/";
const SCHEDULES: &str = "minflow/schedule/";
const TAB: &str = "minflow/tab";

/// What the shelf needs of its surroundings.
pub trait Storage {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// Says whether it worked; it does not when storage is full or blocked.
    fn set(&mut self, key: &str, value: &str) -> bool;
    fn remove(&mut self, key: &str);
    /// A note that belongs to this tab alone, and survives a reload.
    fn note(&self, name: &str) -> Option<String>;
    fn set_note(&mut self, name: &str, value: &str);
    /// Seconds since 1970.
    fn now(&self) -> u64;
}

/// Keeps nothing, for the embedded page.
pub struct Nowhere;

impl Storage for Nowhere {
    fn keys(&self) -> Vec<String> {
        Vec::new()
    }

    fn get(&self, _key: &str) -> Option<String> {
        None
    }

    fn set(&mut self, _key: &str, _value: &str) -> bool {
        true
    }

    fn remove(&mut self, _key: &str) {}

    fn note(&self, _name: &str) -> Option<String> {
        None
    }

    fn set_note(&mut self, _name: &str, _value: &str) {}

    fn now(&self) -> u64 {
        0
    }
}

/// A line in the list of recent networks.
#[derive(Clone, Debug, PartialEq)]
pub struct Recent {
    pub key: String,
    pub saved: Result<Saved>,
}

/// The entry that this tab is working on, among those whose keys are `prefix` and a number.
struct Cursor {
    prefix: &'static str,
    /// The key, and the text that this tab last read or wrote there.
    held: Option<(String, String)>,
}

impl Cursor {
    /// The highest number first.
    fn keys(&self, storage: &dyn Storage) -> Vec<String> {
        let mut numbers: Vec<u64> =
            storage.keys().iter().filter_map(|key| key.strip_prefix(self.prefix)?.parse().ok()).collect();
        numbers.sort_unstable();
        numbers.iter().rev().map(|number| format!("{}{number}", self.prefix)).collect()
    }

    fn hold(&mut self, storage: &mut dyn Storage, key: &str) {
        self.held = storage.get(key).map(|text| (key.to_owned(), text));
        storage.set_note(self.prefix, key);
    }

    /// The key that this tab held before a reload.
    fn noted(&self, storage: &dyn Storage) -> Option<String> {
        storage.note(self.prefix).filter(|key| storage.get(key).is_some())
    }

    /// The held key, unless another tab has written to it.
    fn own(&self, storage: &dyn Storage) -> Option<String> {
        self.held.as_ref().filter(|(key, text)| storage.get(key).as_ref() == Some(text)).map(|(key, _)| key.clone())
    }

    fn write(&mut self, storage: &mut dyn Storage, text: &str) -> bool {
        let key = self.own(storage).unwrap_or_else(|| {
            let newest = self.keys(storage).first().and_then(|key| key[self.prefix.len()..].parse::<u64>().ok());
            format!("{}{}", self.prefix, newest.unwrap_or(0).saturating_add(1).max(storage.now()))
        });
        let is_written = storage.set(&key, text);
        if is_written {
            self.hold(storage, &key);
        }
        is_written
    }
}

pub struct Shelf {
    storage: Box<dyn Storage>,
    network: Cursor,
    schedule: Cursor,
}

impl Shelf {
    pub fn new(storage: Box<dyn Storage>) -> Self {
        Self {
            storage,
            network: Cursor { prefix: NETWORKS, held: None },
            schedule: Cursor { prefix: SCHEDULES, held: None },
        }
    }

    pub fn raw(&self, key: &str) -> Option<String> {
        self.storage.get(key)
    }

    fn read(&self, key: String) -> Recent {
        Recent { saved: Saved::read(&self.raw(&key).unwrap_or_default(), Limits::PAGE), key }
    }

    /// Every stored network, the last changed first.
    pub fn recents(&self) -> Vec<Recent> {
        let mut recents: Vec<Recent> = Vec::new();
        for recent in self.network.keys(&*self.storage).into_iter().map(|key| self.read(key)) {
            let time = |recent: &Recent| recent.saved.as_ref().map_or(u64::MAX, |saved| saved.time);
            recents.insert(recents.partition_point(|other| time(other) >= time(&recent)), recent);
        }
        recents
    }

    /// What to come back to: this tab's network, or else the latest. Also the entries found unreadable on the way.
    pub fn resume(&mut self) -> (Option<Saved>, Vec<Recent>) {
        let own = self.network.noted(&*self.storage).map(|key| self.read(key));
        let candidates = own.filter(|own| own.saved.is_ok()).map_or_else(|| self.recents(), |own| vec![own]);
        let (readable, unreadable): (Vec<_>, Vec<_>) = candidates.into_iter().partition(|recent| recent.saved.is_ok());
        (readable.first().and_then(|recent| self.take(&recent.key).ok()), unreadable)
    }

    /// Reads an entry and goes on working in it.
    pub fn take(&mut self, key: &str) -> Result<Saved> {
        let saved = self.read(key.to_owned()).saved?;
        self.network.hold(&mut *self.storage, key);
        Ok(saved)
    }

    /// Leaves the present entry, and removes it if it is not worth keeping.
    pub fn leave(&mut self, is_worth_keeping: bool) {
        if let Some(key) = self.network.own(&*self.storage).filter(|_| !is_worth_keeping) {
            self.storage.remove(&key);
        }
        self.network.held = None;
    }

    /// The entries that hold `network`, so that opening it again need not list it again.
    pub fn holding(&self, network: &Rc<Network>) -> Vec<Recent> {
        let entries = self.network.keys(&*self.storage).into_iter().map(|key| self.read(key));
        entries.filter(|entry| entry.saved.as_ref().is_ok_and(|saved| saved.network == *network)).collect()
    }

    pub fn save(&mut self, saved: &Saved) -> bool {
        let text = Saved { time: self.storage.now(), ..saved.clone() }.write();
        self.network.write(&mut *self.storage, &text)
    }

    pub fn forget(&mut self, key: &str) {
        self.storage.remove(key);
    }

    pub fn current_key(&self) -> Option<&str> {
        self.network.held.as_ref().map(|(key, _)| key.as_str())
    }

    pub fn now(&self) -> u64 {
        self.storage.now()
    }

    /// The tables of the Schedule tab. One that cannot be read stays where it is, and is reported with its key.
    pub fn resume_schedule(&mut self) -> Option<std::result::Result<Tables, Recent>> {
        let key =
            self.schedule.noted(&*self.storage).or_else(|| self.schedule.keys(&*self.storage).into_iter().next())?;
        let tables = SavedTables::read(&self.raw(&key)?).map(|saved| saved.tables);
        if tables.is_ok() {
            self.schedule.hold(&mut *self.storage, &key);
        }
        Some(tables.map_err(|error| Recent { key, saved: Err(error) }))
    }

    /// Notes whether the Schedule tab is in front, for a reload to come back to.
    pub fn note_scheduling(&mut self, is_scheduling: bool) {
        if is_scheduling != self.was_scheduling() {
            self.storage.set_note(TAB, if is_scheduling { "schedule" } else { "" });
        }
    }

    pub fn was_scheduling(&self) -> bool {
        self.storage.note(TAB).is_some_and(|tab| tab == "schedule")
    }

    pub fn save_schedule(&mut self, tables: &Tables) -> bool {
        self.schedule.write(&mut *self.storage, &SavedTables { tables: tables.clone(), time: 0 }.write())
    }
}
