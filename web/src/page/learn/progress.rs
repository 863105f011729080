//! What the learner has done. It stays in the browser, or just for this visit where storage is blocked.
//!
//! Stored as `{"version":1,"done":["lesson/slots","problem/2/17"]}`.

use pusch_grid::text::{Json, parse_trusted};
use std::cell::RefCell;

const KEY: &str = "pusch-grid.progress";

thread_local! {
    static THIS_VISIT: RefCell<Vec<String>> = const { RefCell::new(Vec::new()) };
}

fn storage() -> Option<web_sys::Storage> {
    gloo::utils::window().local_storage().ok()?
}

fn stored() -> Json {
    storage().and_then(|storage| storage.get_item(KEY).ok()?).map_or(Json::Null, |text| parse_trusted(&text))
}

pub fn done() -> Vec<String> {
    let mut done: Vec<_> = stored().get("done").items().iter().map(|item| item.as_str().to_owned()).collect();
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
    let progress = Json::object([
        ("version", 1.into()),
        ("done", Json::List(kept.map(|item| item.as_str().into()).collect())),
    ]);
    let _ = storage().map(|storage| storage.set_item(KEY, &progress.to_string()));
}
