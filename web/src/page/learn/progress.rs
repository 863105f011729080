//! What the learner has done, stored as `{"version":1,"done":["lesson/slots","problem/2/17"]}`.

use super::storage;
use serde::{Deserialize, Serialize};

const KEY: &str = "pusch-grid.progress";
/// Lessons are always kept; solved problems, up to this many.
const KEPT_PROBLEMS: usize = 1000;

#[derive(Default, Serialize, Deserialize)]
#[serde(default)]
struct Stored {
    version: u32,
    done: Vec<String>,
}

pub fn done() -> Vec<String> {
    storage::load::<Stored>(KEY).done
}

pub fn mark(item: String) {
    let mut done = done();
    if done.contains(&item) {
        return;
    }
    done.push(item);
    let (lessons, problems): (Vec<_>, Vec<_>) =
        done.into_iter().partition(|item| item.starts_with("lesson/"));
    let kept = lessons.iter().chain(&problems[problems.len().saturating_sub(KEPT_PROBLEMS)..]);
    storage::store(KEY, &Stored { version: 1, done: kept.cloned().collect() });
}
