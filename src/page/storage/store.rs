//! The user's networks, or their tables, in the browser's storage: one entry for each.
//!
//! Opening something starts a new entry, so nothing is ever opened over other work. A tab sees another's writes late,
//! so it does not change an entry: it writes a revision under a key of its own, and then removes the one before. What
//! storage refuses waits here, and is tried again whenever there may be room.

use std::cell::RefCell;
use std::cmp::Reverse;
use std::collections::HashMap;
use std::rc::Rc;

use super::backend::Storage;
use crate::error::{Error, Result, error};

/// Work that can be kept on a shelf.
pub trait Storable: Clone {
    /// Its keys are this, the entry's number, and perhaps a slash and a revision.
    const PREFIX: &str;

    fn read(text: &str) -> Result<Self>;
    fn write(&self) -> String;
    /// When it was stored, in seconds since 1970.
    fn time(&self) -> u64;
    fn stored_at(self, time: u64) -> Self;
    /// Whether it is more than something that came with the page.
    fn is_worth_keeping(&self) -> bool;
    /// Whether the user made the same in both, whatever they were looking at.
    fn is_same_work(&self, other: &Self) -> bool;
}

/// A line in the list of recent work.
#[derive(Clone, Debug)]
pub struct StoredEntry<W> {
    pub key: String,
    pub work: Result<W>,
    pub is_open: bool,
    /// Whether it would survive a reload.
    pub is_saved: bool,
}

#[derive(Clone)]
struct Revision<W> {
    key: String,
    text: String,
    work: W,
}

/// A revision that storage has yet to take.
struct Pending<W> {
    revision: Rc<Revision<W>>,
    /// The stored revision that goes once this one is in.
    replaces: Option<Rc<Revision<W>>>,
}

impl<W: Storable> Pending<W> {
    fn is_at_risk(&self) -> bool {
        let work = &self.revision.work;
        work.is_worth_keeping() && !self.replaces.as_ref().is_some_and(|stored| stored.work.is_same_work(work))
    }
}

pub struct WorkStore<W> {
    storage: Rc<dyn Storage>,
    /// The entry that this tab is working on, as it last read or wrote it.
    open: Option<Rc<Revision<W>>>,
    pending: Vec<Pending<W>>,
    /// What has been read under each key, since reading a large network takes a while.
    parsed: RefCell<HashMap<String, Result<W>>>,
}

impl<W: Storable> WorkStore<W> {
    pub fn new(storage: Rc<dyn Storage>) -> Self {
        Self { storage, open: None, pending: Vec::new(), parsed: RefCell::default() }
    }

    /// Goes on with this tab's entry, or else the latest. Also gives the entries found unreadable on the way.
    pub fn resume(&mut self) -> (Option<W>, Vec<(String, Error)>) {
        if let Some(work) = self.storage.note(W::PREFIX).and_then(|key| self.hold(&key).ok()) {
            return (Some(work), Vec::new());
        }
        let unreadable = self.entries().into_iter().filter_map(|entry| Some((entry.key, entry.work.err()?))).collect();
        (self.turn_to(|_| true), unreadable)
    }

    /// Every entry, the last changed first.
    pub fn entries(&self) -> Vec<StoredEntry<W>> {
        let entry =
            |key: &str, work, is_saved| StoredEntry { key: key.to_owned(), work, is_open: self.is_open(key), is_saved };
        let is_replaced =
            |key: &str| self.pending.iter().filter_map(|next| next.replaces.as_ref()).any(|old| old.key == key);
        let (keys, mut parsed) = (self.stored_keys(), self.parsed.borrow_mut());
        parsed.retain(|key, _| keys.contains(key));
        let stored = keys.iter().filter(|key| !is_replaced(key)).map(|key| {
            let read = || W::read(&self.storage.get(key).unwrap_or_default());
            entry(key, parsed.entry(key.clone()).or_insert_with(read).clone(), true)
        });
        let pending = self
            .pending
            .iter()
            .map(|next| entry(&next.revision.key, Ok(next.revision.work.clone()), !next.is_at_risk()));
        let mut entries: Vec<StoredEntry<W>> = stored.chain(pending).collect();
        entries.sort_by_key(|entry| Reverse((entry.work.as_ref().map_or(u64::MAX, W::time), Self::number(&entry.key))));
        entries
    }

    /// The entry that was changed last, of those that are `wanted`.
    pub fn find(&self, wanted: impl Fn(&W) -> bool) -> Option<(String, W)> {
        self.entries().into_iter().find_map(|entry| Some((entry.key, entry.work.ok().filter(&wanted)?)))
    }

    /// An entry exactly as it is stored.
    pub fn raw(&self, key: &str) -> Option<String> {
        self.storage.get(key)
    }

    /// Whether a reload would lose something.
    pub fn has_unsaved_work(&self) -> bool {
        self.pending.iter().any(Pending::is_at_risk)
    }

    /// Makes `work` the content of the open entry, or of a new one if none is open.
    pub fn save(&mut self, work: W) {
        self.revise(work.stored_at(self.storage.now()));
    }

    /// Leaves the open entry for the one with this `key`.
    pub fn take(&mut self, key: &str) -> Result<W> {
        // It is read first, so that nothing changes if that fails.
        let revision = self.revision(key)?;
        if !self.is_open(key) {
            self.leave();
        }
        Ok(self.hold_revision(revision))
    }

    /// Leaves the open entry for one that is `wanted`, if there is one, so that the same work is not listed twice.
    pub fn turn_to(&mut self, wanted: impl Fn(&W) -> bool) -> Option<W> {
        self.leave();
        self.hold(&self.find(wanted)?.0).ok()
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

    /// Removes the open entry, whose work goes on in another.
    pub fn discard_open_entry(&mut self) {
        if let Some(stored) = self.close().filter(|stored| self.is_intact(stored)) {
            self.storage.remove(&stored.key);
        }
        self.retry();
    }

    /// Removes an entry for good, if it is one of this shelf's.
    pub fn forget(&mut self, key: &str) {
        match self.withdraw(key) {
            Some(pending) => pending.replaces.iter().for_each(|stored| self.storage.remove(&stored.key)),
            None if key.starts_with(W::PREFIX) => self.storage.remove(key),
            None => {}
        }
        self.retry();
    }

    /// To be called when another tab has changed the storage.
    pub fn catch_up(&mut self) {
        self.parsed.take();
        for index in 0..self.pending.len() {
            let replaces = self.pending[index].replaces.take();
            self.pending[index].replaces = replaces.filter(|stored| self.is_intact(stored));
        }
        self.rescue_open_entry();
        self.retry();
    }

    /// Where another tab has replaced or removed what is open here, stores it again.
    fn rescue_open_entry(&mut self) {
        let is_lost = |open: &Rc<Revision<W>>| self.pending(&open.key).is_none() && !self.is_intact(open);
        let Some(open) = self.open.clone().filter(|open| is_lost(open) && open.work.is_worth_keeping()) else { return };
        self.parsed.take();
        if self.find(|work| work.is_same_work(&open.work)).is_none_or(|(key, _)| self.hold(&key).is_err()) {
            self.open = None;
            self.revise(open.work.clone());
        }
    }

    fn revise(&mut self, work: W) {
        let number = self.open.as_ref().and_then(|open| Self::number(&open.key)).unwrap_or_else(|| self.next_number());
        let key = format!("{}{number}/{:014x}", W::PREFIX, self.storage.unique());
        let (revision, replaces) = (Rc::new(Revision { key, text: work.write(), work }), self.close());
        self.open = Some(Rc::clone(&revision));
        self.pending.push(Pending { revision, replaces });
        self.retry();
    }

    /// Closes the open entry, and gives its stored revision.
    fn close(&mut self) -> Option<Rc<Revision<W>>> {
        let open = self.open.take()?;
        self.withdraw(&open.key).map_or(Some(open), |pending| pending.replaces)
    }

    /// Stores whatever is pending and now fits.
    fn retry(&mut self) {
        for pending in std::mem::take(&mut self.pending) {
            let Some(stored) = self.store(&pending) else {
                self.pending.push(pending);
                continue;
            };
            let mut parsed = self.parsed.borrow_mut();
            pending.replaces.iter().for_each(|old| _ = parsed.remove(&old.key));
            parsed.insert(stored.key.clone(), Ok(stored.work.clone()));
            drop(parsed);
            if self.is_open(&pending.revision.key) {
                self.hold_revision(stored);
            }
        }
        let refused = self.pending.iter().filter(|pending| pending.is_at_risk());
        self.storage
            .keep_refused(W::PREFIX, &refused.map(|pending| pending.revision.text.as_str()).collect::<Vec<_>>());
    }

    fn store(&self, Pending { revision, replaces }: &Pending<W>) -> Option<Rc<Revision<W>>> {
        let old = replaces.as_ref().filter(|old| self.is_intact(old));
        if self.storage.set(&revision.key, &revision.text) {
            old.iter().for_each(|old| self.storage.remove(&old.key));
            return Some(Rc::clone(revision));
        }
        // There may be room for one revision, but not for both. Writing over the old one tells, and risks nothing.
        let old = old.filter(|old| self.storage.set(&old.key, &revision.text))?;
        self.storage.remove(&old.key);
        let key = [&revision.key, &old.key].into_iter().find(|key| self.storage.set(key, &revision.text))?.clone();
        Some(Rc::new(Revision { key, ..Revision::clone(revision) }))
    }

    fn hold(&mut self, key: &str) -> Result<W> {
        Ok(self.hold_revision(self.revision(key)?))
    }

    fn hold_revision(&mut self, revision: Rc<Revision<W>>) -> W {
        self.storage.set_note(W::PREFIX, &revision.key);
        self.open.insert(revision).work.clone()
    }

    fn revision(&self, key: &str) -> Result<Rc<Revision<W>>> {
        if let Some(pending) = self.pending(key) {
            return Ok(Rc::clone(&pending.revision));
        }
        let text =
            self.storage.get(key).ok_or_else(|| error!(UnknownName, "another tab has just changed that entry"))?;
        Ok(Rc::new(Revision { key: key.to_owned(), work: W::read(&text)?, text }))
    }

    fn pending(&self, key: &str) -> Option<&Pending<W>> {
        self.pending.iter().find(|pending| pending.revision.key == key)
    }

    fn withdraw(&mut self, key: &str) -> Option<Pending<W>> {
        self.pending.extract_if(.., |pending| pending.revision.key == key).next()
    }

    fn is_open(&self, key: &str) -> bool {
        self.open.as_ref().is_some_and(|open| open.key == key)
    }

    fn is_intact(&self, revision: &Revision<W>) -> bool {
        self.storage.get(&revision.key).is_some_and(|text| text == revision.text)
    }

    fn stored_keys(&self) -> Vec<String> {
        self.storage.keys().into_iter().filter(|key| Self::number(key).is_some()).collect()
    }

    fn number(key: &str) -> Option<u64> {
        key.strip_prefix(W::PREFIX)?.split('/').next()?.parse().ok()
    }

    /// Numbers only order the entries of one second, so two tabs may well take the same.
    fn next_number(&self) -> u64 {
        let keys =
            self.storage.keys().into_iter().chain(self.pending.iter().map(|pending| pending.revision.key.clone()));
        let newest = keys.filter_map(|key| Self::number(&key)).max().unwrap_or(0);
        newest.saturating_add(1).max(self.storage.now())
    }
}
