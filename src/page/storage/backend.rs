//! What the session needs of the browser's storage.

pub trait Storage {
    /// The keys of the entries, which all tabs share.
    fn keys(&self) -> Vec<String>;
    fn get(&self, key: &str) -> Option<String>;
    /// Says whether it worked; it does not when storage is full or blocked.
    fn set(&self, key: &str, value: &str) -> bool;
    fn remove(&self, key: &str);

    /// A note that belongs to this tab alone, and survives a reload.
    fn note(&self, name: &str) -> Option<String>;
    fn set_note(&self, name: &str, value: &str);

    /// Keeps the `texts` that could not be stored under `prefix` where they can be had even after a crash.
    fn keep_refused(&self, prefix: &'static str, texts: &[&str]);

    /// Seconds since 1970.
    fn now(&self) -> u64;
    /// A number that no other tab will come up with.
    fn unique(&self) -> u64;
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
