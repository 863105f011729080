//! Values that stay in the browser, or just for this visit where storage is blocked or full.

use serde::Serialize;
use serde::de::DeserializeOwned;
use std::cell::RefCell;
use std::collections::BTreeMap;

thread_local! {
    static REFUSED: RefCell<BTreeMap<&'static str, String>> = const { RefCell::new(BTreeMap::new()) };
}

fn storage() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok()?
}

/// The default stands in for what is absent or cannot be read.
pub fn load<T: DeserializeOwned + Default>(key: &'static str) -> T {
    let refused = REFUSED.with_borrow(|refused| refused.get(key).cloned());
    let text = refused.or_else(|| storage()?.get_item(key).ok()?);
    text.and_then(|text| serde_json::from_str(&text).ok()).unwrap_or_default()
}

pub fn store(key: &'static str, value: &impl Serialize) {
    let Ok(text) = serde_json::to_string(value) else { return };
    let is_stored = storage().is_some_and(|storage| storage.set_item(key, &text).is_ok());
    REFUSED
        .with_borrow_mut(|refused| if is_stored { refused.remove(key) } else { refused.insert(key, text) });
}
