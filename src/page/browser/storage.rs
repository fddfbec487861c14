//! The browser's storage. Every call may fail, and none may crash the page.

use std::cell::RefCell;
use std::collections::BTreeMap;

use gloo::utils::window;
use js_sys::{Array, JsString, Math, Reflect};

use crate::page::storage::backend::Storage;

#[derive(Default)]
pub struct BrowserStorage {
    /// The texts that could not be stored, by their shelf.
    refused: RefCell<BTreeMap<&'static str, Vec<JsString>>>,
}

fn shared() -> Option<web_sys::Storage> {
    window().local_storage().ok()?
}

fn own() -> Option<web_sys::Storage> {
    window().session_storage().ok()?
}

impl Storage for BrowserStorage {
    fn keys(&self) -> Vec<String> {
        shared().map(|storage| (0..).map_while(|index| storage.key(index).ok()?).collect()).unwrap_or_default()
    }

    fn get(&self, key: &str) -> Option<String> {
        shared()?.get_item(key).ok()?
    }

    fn set(&self, key: &str, value: &str) -> bool {
        shared().is_some_and(|storage| storage.set_item(key, value).is_ok())
    }

    fn remove(&self, key: &str) {
        _ = shared().map(|storage| storage.remove_item(key));
    }

    fn note(&self, name: &str) -> Option<String> {
        own()?.get_item(name).ok()?
    }

    fn set_note(&self, name: &str, value: &str) {
        _ = own().map(|storage| storage.set_item(name, value));
    }

    /// `www/guard.js` offers them for download after a crash.
    fn keep_refused(&self, prefix: &'static str, texts: &[&str]) {
        let mut refused = self.refused.borrow_mut();
        refused.insert(prefix, texts.iter().map(|&text| text.into()).collect());
        _ = Reflect::set(&window(), &"minflowUnsaved".into(), &refused.values().flatten().collect::<Array>());
    }

    fn now(&self) -> u64 {
        (js_sys::Date::now() / 1000.0) as u64
    }

    fn unique(&self) -> u64 {
        (Math::random() * js_sys::Number::MAX_SAFE_INTEGER) as u64
    }
}
