//! What the session needs of the browser's storage.

/// Texts kept under keys, which all browser tabs share. Tests put a mock in the place of the browser's.
pub trait Storage {
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// Returns whether the value was stored. It is not stored when storage is full or blocked.
    fn set(&self, key: &str, value: &str) -> bool;
    fn remove(&self, key: &str);

    /// Reads a note. A note belongs to this browser tab alone, and survives a reload.
    fn note(&self, name: &str) -> Option<String>;
    fn set_note(&self, name: &str, value: &str);

    /// Remembers the `texts` that could not be stored under `prefix`, so that they can be rescued even after a crash.
    fn keep_refused(&self, prefix: &'static str, texts: &[&str]);

    /// The present time, in seconds since 1970.
    fn now(&self) -> u64;
    /// A number that no other browser tab will get.
    fn unique(&self) -> u64;
}

/// A storage that keeps nothing. The embedded page uses it.
pub struct Nowhere;

impl Storage for Nowhere {
    fn keys(&self) -> Vec<String> {
        Vec::new()
    }

    fn get(&self, _key: &str) -> Option<String> {
        None
    }

    fn set(&self, _key: &str, _value: &str) -> bool {
        true
    }

    fn remove(&self, _key: &str) {}

    fn note(&self, _name: &str) -> Option<String> {
        None
    }

    fn set_note(&self, _name: &str, _value: &str) {}

    fn keep_refused(&self, _prefix: &'static str, _texts: &[&str]) {}

    fn now(&self) -> u64 {
        0
    }

    fn unique(&self) -> u64 {
        0
    }
}
