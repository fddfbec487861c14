//! The browser's storage. Every call may fail, and none may crash the page.

use std::cell::RefCell;
use std::collections::BTreeMap;

use gloo::utils::window;
use js_sys::{Array, JsString, Math, Reflect};

use crate::page::storage::backend::Storage;

#[derive(Default)]
pub struct BrowserStorage {
    /// The texts that could not be stored, by the key prefix of their kind of work.
    refused: RefCell<BTreeMap<&'static str, Vec<JsString>>>,
}

/// The storage that all tabs share, and that outlasts them.
fn local_storage() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

/// The storage of this browser tab alone, which survives a reload.
fn session_storage() -> Option<web_sys::Storage> {
    window().session_storage().ok()?
}

impl Storage for BrowserStorage {
    fn keys(&self) -> Vec<String> {
        let Some(storage) = local_storage() else { return Vec::new() };
        let mut keys = Vec::new();
        while let Ok(Some(key)) = storage.key(keys.len() as u32) {
            keys.push(key);
        }
        keys
    }

    fn get(&self, key: &str) -> Option<String> {
        local_storage()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> bool {
        local_storage().is_some_and(|storage| storage.set_item(key, value).is_ok())
    }

    fn remove(&self, key: &str) {
        if let Some(storage) = local_storage() {
            _ = storage.remove_item(key);
        }
    }

    fn note(&self, name: &str) -> Option<String> {
        session_storage()?.get_item(name).ok()?
    }

    fn set_note(&self, name: &str, value: &str) {
        if let Some(storage) = session_storage() {
            _ = storage.set_item(name, value);
        }
    }

    /// Puts the texts in `window.minflowUnsaved`, from where `www/guard.js` offers them for download after a crash.
    fn keep_refused(&self, prefix: &'static str, texts: &[&str]) {
        let mut refused = self.refused.borrow_mut();
        refused.insert(prefix, texts.iter().map(|&text| text.into()).collect());
        let all_texts: Array = refused.values().flatten().collect();
        _ = Reflect::set(&window(), &"minflowUnsaved".into(), &all_texts);
    }

    fn now(&self) -> u64 {
        (js_sys::Date::now() / 1000.0) as u64
    }

    fn unique(&self) -> u64 {
        (Math::random() * js_sys::Number::MAX_SAFE_INTEGER) as u64
    }
}
