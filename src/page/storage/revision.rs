//! One revision of a stored entry, and the steps by which it takes the place of the revision before it.

use std::rc::Rc;

use super::backend::Storage;
use super::storable::Storable;

/// The content of an entry at one moment.
#[derive(Clone)]
pub struct Revision<W> {
    pub key: String,
    /// The work as it is written in storage.
    pub text: String,
    pub work: W,
}

impl<W> Revision<W> {
    /// Whether storage holds exactly this revision. Another browser tab may have changed or removed it.
    pub fn is_intact(&self, storage: &dyn Storage) -> bool {
        storage.get(&self.key).is_some_and(|text| text == self.text)
    }
}

/// A revision that storage has not accepted yet.
pub struct PendingRevision<W> {
    pub revision: Rc<Revision<W>>,
    /// The stored revision that is to be removed when this one has been stored.
    pub replaces: Option<Rc<Revision<W>>>,
}

impl<W: Storable> PendingRevision<W> {
    /// Whether the user would lose something if this revision were never stored.
    pub fn is_at_risk(&self) -> bool {
        let work = &self.revision.work;
        if !work.is_worth_keeping() {
            return false;
        }
        match &self.replaces {
            Some(stored) => !stored.work.is_same_work(work),
            None => true,
        }
    }

    pub fn replaces_key(&self, key: &str) -> bool {
        self.replaces.as_ref().is_some_and(|old| old.key == key)
    }

    /// The revision that this one replaces, unless another browser tab has changed or removed it.
    pub fn intact_predecessor(&self, storage: &dyn Storage) -> Option<&Rc<Revision<W>>> {
        self.replaces.as_ref().filter(|old| old.is_intact(storage))
    }

    /// Stores the revision and removes the one that it replaces. Returns the revision with the key that it was stored
    /// under, or `None` if storage has refused it.
    pub fn write_to(&self, storage: &dyn Storage) -> Option<Rc<Revision<W>>> {
        let old = self.intact_predecessor(storage);
        if storage.set(&self.revision.key, &self.revision.text) {
            if let Some(old) = old {
                storage.remove(&old.key);
            }
            return Some(Rc::clone(&self.revision));
        }
        self.write_in_place_of(&old?.key, storage)
    }

    /// Storage may have room for one revision of the entry, although it has none for two.
    fn write_in_place_of(&self, old_key: &str, storage: &dyn Storage) -> Option<Rc<Revision<W>>> {
        let new = &*self.revision;
        // Writing over the old revision shows whether there is room. If it fails, the old revision is still there.
        if !storage.set(old_key, &new.text) {
            return None;
        }
        // The text is then moved to its own key. If even that is refused, it is put back under the old key.
        storage.remove(old_key);
        for key in [new.key.as_str(), old_key] {
            if storage.set(key, &new.text) {
                return Some(Rc::new(Revision { key: key.to_owned(), ..new.clone() }));
            }
        }
        None
    }
}
