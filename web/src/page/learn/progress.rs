//! What the learner has done. It stays in the browser, or just for this visit where storage is blocked.
//!
//! Stored as `{"version":1,"done":["lesson/slots","problem/2/17"]}`.

use serde::{Deserialize, Serialize};
use std::cell::RefCell;

const KEY: &str = "pusch-grid.progress";

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Stored {
    version: u32,
    done: Vec<String>,
}

thread_local! {
    static THIS_VISIT: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

fn storage() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok()?
}

fn stored() -> Option<Stored> {
    serde_json::from_str(&storage()?.get_item(KEY).ok()??).ok()
}

pub fn done() -> Vec<String> {
    let mut done = stored().unwrap_or_default().done;
    let unstored: Vec<_> =
        THIS_VISIT.with_borrow(|items| items.iter().filter(|item| !done.contains(item)).cloned().collect());
    done.extend(unstored);
    done
}

pub fn mark(item: String) {
    /// Lessons are always kept; solved problems, up to what one list may hold.
    const KEPT_PROBLEMS: usize = 1000;
    if done().contains(&item) {
        return;
    }
    THIS_VISIT.with_borrow_mut(|items| items.push(item));
    let (lessons, problems): (Vec<_>, Vec<_>) =
        done().into_iter().partition(|item| item.starts_with("lesson/"));
    let kept = lessons.iter().chain(&problems[problems.len().saturating_sub(KEPT_PROBLEMS)..]);
    let progress = Stored { version: 1, done: kept.cloned().collect() };
    if let Some((storage, text)) = storage().zip(serde_json::to_string(&progress).ok()) {
        // Where storage is full, the progress lasts for this visit.
        let _ = storage.set_item(KEY, &text);
    }
}
