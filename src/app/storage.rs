//! The browser's storage. Every call may fail, and none may crash the page.

use gloo::utils::window;

use crate::session::shelf::Storage;

pub struct BrowserStorage;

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

    fn set(&mut self, key: &str, value: &str) -> bool {
        shared().is_some_and(|storage| storage.set_item(key, value).is_ok())
    }

    fn remove(&mut self, key: &str) {
        _ = shared().map(|storage| storage.remove_item(key));
    }

    fn note(&self, name: &str) -> Option<String> {
        own()?.get_item(name).ok()?
    }

    fn set_note(&mut self, name: &str, value: &str) {
        _ = own().map(|storage| storage.set_item(name, value));
    }

    fn now(&self) -> u64 {
        (js_sys::Date::now() / 1000.0) as u64
    }
}
