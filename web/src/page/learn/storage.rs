//! Values that stay in the browser, or just for this visit where storage is blocked or full.

use crate::browser::storage;
use pusch_grid_learn::stored::Stored;
use std::cell::RefCell;
use std::collections::BTreeMap;

thread_local! {
    /// The text of each value that the browser would not take.
    static REFUSED: RefCell<BTreeMap<&'static str, String>> = const { RefCell::new(BTreeMap::new()) };
}

fn text_at(key: &str) -> Option<String> {
    storage()?.get_item(key).ok()?
}

/// The value in the browser, and the key to write it back to.
///
/// Text that cannot be read is left as it is, for the release that wrote it, and a spare key takes its place.
/// If that cannot be read either, there is no key.
fn stored<T: Stored>() -> (T, Option<String>) {
    for key in [T::KEY.to_owned(), format!("{}.spare", T::KEY)] {
        let Some(text) = text_at(&key) else { return (T::default(), Some(key)) };
        if let Some(value) = T::read(&text) {
            return (value, Some(key));
        }
    }
    (T::default(), None)
}

/// Whether the browser holds text for this value that cannot be read.
pub fn is_unreadable<T: Stored>() -> bool {
    text_at(T::KEY).is_some_and(|text| T::read(&text).is_none())
}

fn refused<T: Stored>() -> Option<T> {
    REFUSED.with_borrow(|refused| T::read(refused.get(T::KEY)?))
}

pub fn load<T: Stored>() -> T {
    refused().unwrap_or_else(|| stored().0)
}

pub fn change<T: Stored>(change: impl FnOnce(&mut T)) {
    let (in_browser, key) = stored::<T>();
    let mut value = refused().unwrap_or(in_browser);
    change(&mut value);
    let text = value.write();
    let is_stored = storage().zip(key).is_some_and(|(storage, key)| storage.set_item(&key, &text).is_ok());
    REFUSED.with_borrow_mut(|refused| {
        if is_stored {
            refused.remove(T::KEY);
        } else {
            refused.insert(T::KEY, text);
        }
    });
}
