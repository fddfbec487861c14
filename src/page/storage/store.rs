//! Keeps one kind of the user's work in the browser's storage, with one entry for each piece of work.
//!
//! Three rules keep work from being lost:
//!
//! - Opening something starts a new entry, so nothing is ever opened over other work.
//! - A browser tab sees another tab's writes late, so it does not change an entry in place. It writes a new revision
//!   under a key of its own, and then removes the revision before.
//! - A revision that storage refuses stays pending, and is tried again whenever there may be room.

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::HashMap;
use std::rc::Rc;

use super::backend::Storage;
use super::revision::{PendingRevision, Revision};
use super::storable::Storable;
use crate::error::{Error, Result, refuse};

/// One piece of work, as the list of recent work shows it.
#[derive(Clone, Debug)]
pub struct StoredEntry<W> {
    pub key: String,
    /// The work, or the reason why it cannot be read.
    pub work: Result<W>,
    pub is_open: bool,
    /// Whether it would survive a reload.
    pub is_saved: bool,
}

pub struct WorkStore<W> {
    storage: Rc<dyn Storage>,
    /// The entry that this browser tab is working on, as the tab last read or wrote it.
    open: Option<Rc<Revision<W>>>,
    pending: Vec<PendingRevision<W>>,
    /// A cache of what has been read under each key, since reading a large network takes a while.
    parsed: RefCell<HashMap<String, Result<W>>>,
}

impl<W: Storable> WorkStore<W> {
    pub fn new(storage: Rc<dyn Storage>) -> Self {
        Self { storage, open: None, pending: Vec::new(), parsed: RefCell::default() }
    }

    /// Opens the entry that this browser tab had open before a reload, or else the latest entry. If it has to search,
    /// it also returns the key and the error of every entry that cannot be read.
    pub fn resume(&mut self) -> (Option<W>, Vec<(String, Error)>) {
        if let Some(key) = self.storage.note(W::PREFIX)
            && let Ok(work) = self.open_key(&key)
        {
            return (Some(work), Vec::new());
        }
        let mut unreadable = Vec::new();
        for entry in self.entries() {
            if let Err(error) = entry.work {
                unreadable.push((entry.key, error));
            }
        }
        (self.switch_to_matching(|_| true), unreadable)
    }

    /// Every entry. Those that cannot be read come first, and then the others from the newest to the oldest.
    pub fn entries(&self) -> Vec<StoredEntry<W>> {
        let mut keys = self.storage.keys();
        keys.retain(|key| Self::entry_number(key).is_some());
        self.parsed.borrow_mut().retain(|key, _| keys.contains(key));

        let mut entries = Vec::new();
        for key in keys {
            if !self.pending.iter().any(|pending| pending.replaces_key(&key)) {
                let work = self.read_through_cache(&key);
                entries.push(StoredEntry { is_open: self.is_open(&key), key, work, is_saved: true });
            }
        }
        for pending in &self.pending {
            let Revision { key, work, .. } = &*pending.revision;
            entries.push(StoredEntry {
                key: key.clone(),
                work: Ok(work.clone()),
                is_open: self.is_open(key),
                is_saved: !pending.is_at_risk(),
            });
        }
        entries.sort_by_key(|entry| {
            let time = entry.work.as_ref().map_or(u64::MAX, W::time);
            Reverse((time, Self::entry_number(&entry.key)))
        });
        entries
    }

    /// The key and the work of the newest entry that is wanted.
    pub fn find(&self, is_wanted: impl Fn(&W) -> bool) -> Option<(String, W)> {
        for entry in self.entries() {
            if let Ok(work) = entry.work
                && is_wanted(&work)
            {
                return Some((entry.key, work));
            }
        }
        None
    }

    /// The text of an entry, exactly as it is stored.
    pub fn stored_text(&self, key: &str) -> Option<String> {
        self.storage.get(key)
    }

    /// Whether a reload would lose something.
    pub fn has_unsaved_work(&self) -> bool {
        self.pending.iter().any(PendingRevision::is_at_risk)
    }

    /// Makes `work` the content of the open entry, or of a new entry if none is open.
    pub fn save(&mut self, work: W) {
        self.add_revision(work.stored_at(self.storage.now()));
    }

    /// Leaves the open entry, and opens the one with this `key`.
    pub fn switch_to(&mut self, key: &str) -> Result<W> {
        // The entry is read first, so that nothing changes if that fails.
        let revision = self.read_revision(key)?;
        if !self.is_open(key) {
            self.leave();
        }
        Ok(self.open_revision(revision))
    }

    /// Leaves the open entry, and opens the newest one that is wanted, if there is one. Work that is already stored is
    /// opened in this way, so that it is not listed twice.
    pub fn switch_to_matching(&mut self, is_wanted: impl Fn(&W) -> bool) -> Option<W> {
        self.leave();
        let (key, _) = self.find(is_wanted)?;
        self.open_key(&key).ok()
    }

    /// Leaves the open entry, and removes it if it is not worth keeping.
    pub fn leave(&mut self) {
        if self.open.as_ref().is_some_and(|open| open.work.is_worth_keeping()) {
            self.rescue_open_entry();
            self.open = None;
        } else {
            self.discard_open_entry();
        }
    }

    /// Removes the open entry. This is for work that is not worth keeping, or that goes on in another entry.
    pub fn discard_open_entry(&mut self) {
        if let Some(stored) = self.close_open_entry()
            && stored.is_intact(&*self.storage)
        {
            self.storage.remove(&stored.key);
        }
        self.write_pending();
    }

    /// Removes an entry for good. A key that belongs to another kind of work is ignored.
    pub fn forget(&mut self, key: &str) {
        if let Some(pending) = self.remove_pending(key) {
            if let Some(stored) = pending.replaces {
                self.storage.remove(&stored.key);
            }
        } else if key.starts_with(W::PREFIX) {
            self.storage.remove(key);
        }
        self.write_pending();
    }

    /// Must be called when another browser tab has changed the storage.
    pub fn catch_up(&mut self) {
        self.parsed.get_mut().clear();
        for pending in &mut self.pending {
            if pending.intact_predecessor(&*self.storage).is_none() {
                pending.replaces = None;
            }
        }
        self.rescue_open_entry();
        self.write_pending();
    }

    /// If another browser tab has replaced or removed the open entry, makes sure that its work is still stored.
    fn rescue_open_entry(&mut self) {
        let Some(open) = self.open.clone() else { return };
        let is_lost = self.find_pending(&open.key).is_none() && !open.is_intact(&*self.storage);
        if !is_lost || !open.work.is_worth_keeping() {
            return;
        }
        self.parsed.get_mut().clear();
        // The other tab may have stored the same work under another key.
        if let Some((key, _)) = self.find(|work| work.is_same_work(&open.work))
            && self.open_key(&key).is_ok()
        {
            return;
        }
        self.open = None;
        self.add_revision(open.work.clone());
    }

    /// Makes `work` the next revision of the open entry, or the first revision of a new entry if none is open.
    fn add_revision(&mut self, work: W) {
        let open_number = self.open.as_ref().and_then(|open| Self::entry_number(&open.key));
        let number = open_number.unwrap_or_else(|| self.next_entry_number());
        let key = format!("{}{number}/{:014x}", W::PREFIX, self.storage.unique());
        let revision = Rc::new(Revision { key, text: work.write(), work });
        let replaces = self.close_open_entry();
        self.open = Some(Rc::clone(&revision));
        self.pending.push(PendingRevision { revision, replaces });
        self.write_pending();
    }

    /// Closes the open entry and drops its pending revision, if it has one. Returns its last stored revision.
    fn close_open_entry(&mut self) -> Option<Rc<Revision<W>>> {
        let open = self.open.take()?;
        match self.remove_pending(&open.key) {
            Some(pending) => pending.replaces,
            None => Some(open),
        }
    }

    /// Stores every pending revision that storage has room for. The others stay pending.
    fn write_pending(&mut self) {
        for pending in std::mem::take(&mut self.pending) {
            let Some(stored) = pending.write_to(&*self.storage) else {
                self.pending.push(pending);
                continue;
            };
            let parsed = self.parsed.get_mut();
            if let Some(old) = &pending.replaces {
                parsed.remove(&old.key);
            }
            parsed.insert(stored.key.clone(), Ok(stored.work.clone()));
            if self.is_open(&pending.revision.key) {
                self.open_revision(stored);
            }
        }
        let at_risk = self.pending.iter().filter(|pending| pending.is_at_risk());
        let texts: Vec<&str> = at_risk.map(|pending| pending.revision.text.as_str()).collect();
        self.storage.keep_refused(W::PREFIX, &texts);
    }

    fn open_key(&mut self, key: &str) -> Result<W> {
        let revision = self.read_revision(key)?;
        Ok(self.open_revision(revision))
    }

    /// Makes `revision` the open one, and notes its key so that a reload comes back to it.
    fn open_revision(&mut self, revision: Rc<Revision<W>>) -> W {
        self.storage.set_note(W::PREFIX, &revision.key);
        let work = revision.work.clone();
        self.open = Some(revision);
        work
    }

    /// The revision with this `key`, whether it is pending or stored.
    fn read_revision(&self, key: &str) -> Result<Rc<Revision<W>>> {
        if let Some(pending) = self.find_pending(key) {
            return Ok(Rc::clone(&pending.revision));
        }
        let Some(text) = self.storage.get(key) else {
            refuse!(UnknownName, "another tab has just changed that entry");
        };
        Ok(Rc::new(Revision { key: key.to_owned(), work: W::read(&text)?, text }))
    }

    fn read_through_cache(&self, key: &str) -> Result<W> {
        let mut parsed = self.parsed.borrow_mut();
        let work = parsed.entry(key.to_owned()).or_insert_with(|| W::read(&self.storage.get(key).unwrap_or_default()));
        work.clone()
    }

    fn find_pending(&self, key: &str) -> Option<&PendingRevision<W>> {
        self.pending.iter().find(|pending| pending.revision.key == key)
    }

    fn remove_pending(&mut self, key: &str) -> Option<PendingRevision<W>> {
        let index = self.pending.iter().position(|pending| pending.revision.key == key)?;
        Some(self.pending.remove(index))
    }

    fn is_open(&self, key: &str) -> bool {
        self.open.as_ref().is_some_and(|open| open.key == key)
    }

    /// The number of the entry that `key` belongs to, or `None` if it is not a key of this store.
    fn entry_number(key: &str) -> Option<u64> {
        key.strip_prefix(W::PREFIX)?.split('/').next()?.parse().ok()
    }

    /// Numbers serve only to order entries that were stored in the same second, so two tabs may take the same one.
    fn next_entry_number(&self) -> u64 {
        let mut keys = self.storage.keys();
        keys.extend(self.pending.iter().map(|pending| pending.revision.key.clone()));
        let highest = keys.iter().filter_map(|key| Self::entry_number(key)).max().unwrap_or(0);
        highest.saturating_add(1).max(self.storage.now())
    }
}
