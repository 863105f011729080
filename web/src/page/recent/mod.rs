//! Keeps the figures that the user has worked on in the browser, so that closing the tab loses none.

mod list;

pub use list::RecentFigure;

use crate::browser::storage;
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, window};
use list::{RecentList, Unread};
use pusch_grid_scenario::Document;
use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;
use web_sys::Storage;

const KEY: &str = "pusch-grid-recent";
/// Damaged text is moved here, where it can still be got at.
const DAMAGED_KEY: &str = "pusch-grid-recent-damaged";
/// A figure is stored after this long a pause in the editing, and when the page is hidden or left.
const PAUSE_MS: u32 = 400;

/// The stored list, read afresh since another tab may have added to it. None if it must not be written over.
fn load(storage: &Storage) -> Option<RecentList> {
    let Some(text) = storage.get_item(KEY).ok()? else { return Some(RecentList::default()) };
    match RecentList::read(&text) {
        Ok(list) => Some(list),
        Err(Unread::LaterVersion) => None,
        Err(Unread::Damaged) => storage.set_item(DAMAGED_KEY, &text).ok().map(|()| RecentList::default()),
    }
}

fn change_list(change: impl FnOnce(&mut RecentList)) {
    let Some(storage) = storage() else { return };
    let Some(mut list) = load(&storage) else { return };
    change(&mut list);
    // Where the storage is full, the oldest figures make room. If none does, it keeps what it had.
    while storage.set_item(KEY, &list.text()).is_err() && list.figures.len() > 1 {
        list.figures.pop();
    }
}

/// The recent figures, the latest first; none if this browser lets the page keep nothing.
pub fn figures() -> Option<Vec<RecentFigure>> {
    Some(load(&storage()?)?.figures)
}

pub fn forget(scenario: &Document) {
    change_list(|list| list.forget(scenario));
}

#[derive(Default)]
struct Kept {
    /// Each figure of this visit, by its number, as it was opened or last stored.
    known: BTreeMap<u32, Document>,
    /// The figure that is waiting to be stored.
    waiting: Option<(u32, Document)>,
}

impl Kept {
    fn store(&mut self) {
        let Some((figure, scenario)) = self.waiting.take() else { return };
        change_list(|list| list.keep(&scenario, self.known.get(&figure), js_sys::Date::now() as u64));
        self.known.insert(figure, scenario);
    }
}

/// Stores the figures of this visit as they change. Each has one entry, however often it is edited.
pub struct Keeper {
    kept: Rc<RefCell<Kept>>,
    pause: Option<Timeout>,
    _listeners: [EventListener; 2],
}

impl Keeper {
    pub fn new() -> Self {
        let kept = Rc::new(RefCell::new(Kept::default()));
        let storing = || {
            let kept = kept.clone();
            move |_: &web_sys::Event| kept.borrow_mut().store()
        };
        let listeners = [
            EventListener::new(&window(), "pagehide", storing()),
            EventListener::new(&document(), "visibilitychange", storing()),
        ];
        Self { kept, pause: None, _listeners: listeners }
    }

    /// Takes note of a figure as it is now. One that is seen for the first time is not stored until it is
    /// edited, so that browsing the examples pushes nobody's work out of the list.
    pub fn note(&mut self, figure: u32, scenario: &Document) {
        let mut kept = self.kept.borrow_mut();
        if kept.waiting.as_ref().is_some_and(|(other, _)| *other != figure) {
            kept.store();
        }
        if kept.known.entry(figure).or_insert_with(|| scenario.clone()) == scenario {
            kept.waiting = None;
        } else if kept.waiting.as_ref().is_none_or(|(_, waiting)| waiting != scenario) {
            kept.waiting = Some((figure, scenario.clone()));
            let later = self.kept.clone();
            self.pause = Some(Timeout::new(PAUSE_MS, move || later.borrow_mut().store()));
        }
    }

    /// Stores a figure that has come from outside, edited or not.
    pub fn keep(&mut self, figure: u32, scenario: &Document) {
        self.store_now();
        self.kept.borrow_mut().waiting = Some((figure, scenario.clone()));
        self.store_now();
    }

    pub fn store_now(&mut self) {
        self.kept.borrow_mut().store();
    }
}
