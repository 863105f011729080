//! The address always holds the scenario and the view, so that reloading it and copying it both work.
//!
//! The browser's history has an entry for each view and each scenario opened, and one for an open dialog so
//! that Back closes it. An edit only rewrites the current entry: Undo is what walks through edits.

use super::route::Route;
use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use pusch_grid_scenario::Document;
use pusch_grid_scenario::text::link::{self, Fragment};
use wasm_bindgen::JsValue;
use yew::Callback;

/// Safari allows 100 writes in 10 s. A burst of this many goes at once, and after it one for each pause.
const BURST: f64 = 40.0;
const PAUSE_MS: f64 = 200.0;
/// The state of a history entry that has a dialog's entry after it.
const UNDER_DIALOG: &str = "under a dialog";

pub fn current() -> Fragment {
    Fragment::read(&window().location().hash().unwrap_or_default())
}

/// The page's own address, with no fragment.
pub fn page() -> String {
    window().location().href().unwrap_or_default().split('#').next().unwrap_or_default().to_owned()
}

/// Whether the page was opened from a disk, so that its address means nothing elsewhere.
pub fn is_local_file() -> bool {
    window().location().protocol().is_ok_and(|protocol| protocol == "file:")
}

/// What an entry of the browser's history stands for.
#[derive(Clone, PartialEq)]
pub struct Place {
    pub document: Document,
    pub route: Route,
    /// Counts the scenarios opened.
    pub opened: u32,
}

impl Place {
    fn fragment(&self) -> String {
        let parameters = self.route.parameters();
        let separator = if parameters.is_empty() { "" } else { "&" };
        format!("#{}{separator}{parameters}", link::plain(&self.document))
    }
}

pub struct Address {
    /// What the current entry stands for. Its text may be a short link, or a broken one.
    holds: Option<Place>,
    /// While the current entry is one that was added for a dialog: what the entry before it stands for.
    /// That entry stays when the dialog is closed by other means than Back, and is used again.
    under: Option<Place>,
    /// When the writes so far will have been paid off, at one a pause.
    busy_until: f64,
    retry: Callback<()>,
    pending: Option<Timeout>,
}

// A sandboxed frame refuses every change to the history, and the page works on without it.

fn replace(state: &JsValue, fragment: Option<&str>) {
    let _ = history().replace_state_with_url(state, "", fragment);
}

fn push(fragment: Option<&str>) {
    let _ = history().push_state_with_url(&JsValue::NULL, "", fragment);
}

impl Address {
    pub fn new(retry: Callback<()>) -> Self {
        Self { holds: None, under: None, busy_until: 0.0, retry, pending: None }
    }

    /// Takes note of an address that the user has come to, and adds the scenario if it has none.
    pub fn arrived(&mut self, place: Place, has_scenario: bool) {
        if !has_scenario {
            replace(&JsValue::NULL, Some(&place.fragment()));
        }
        self.holds = Some(place);
        self.under = None;
        self.pending = None;
    }

    /// Takes a step of Back that has only left a dialog's entry, and gives whether the step was that.
    /// If the dialog was closed already, the user meant the entry before, so it goes back once more.
    pub fn take_back_from_dialog(&mut self, has_dialog: bool) -> bool {
        let is_under_dialog = history().state().is_ok_and(|state| state == UNDER_DIALOG);
        let (Some(under), Some(place), true) = (&self.under, &self.holds, is_under_dialog) else {
            return false;
        };
        let edited = (under != place).then(|| place.fragment());
        replace(&JsValue::NULL, edited.as_deref());
        self.under = None;
        if !has_dialog {
            let _ = history().back();
        }
        true
    }

    /// Brings the address and the history up to date.
    pub fn write(&mut self, place: Place, has_dialog: bool) {
        if self.holds.as_ref() != Some(&place) && !self.must_wait() {
            let is_edit = self
                .holds
                .as_ref()
                .is_some_and(|held| held.route == place.route && held.opened == place.opened);
            // A dialog's entry is spare if the entry before it says all that it does.
            let is_spare = self.under == self.holds;
            if is_edit || is_spare {
                replace(&JsValue::NULL, Some(&place.fragment()));
            } else {
                push(Some(&place.fragment()));
            }
            if !is_edit {
                self.under = None;
            }
            self.holds = Some(place);
        }
        if has_dialog && self.under.is_none() {
            replace(&UNDER_DIALOG.into(), None);
            push(None);
            self.under = self.holds.clone();
        }
    }

    /// Counts a write against the limit, or has it tried again later.
    fn must_wait(&mut self) -> bool {
        let now = js_sys::Date::now();
        if self.busy_until - now > BURST * PAUSE_MS {
            let retry = self.retry.clone();
            self.pending = Some(Timeout::new(PAUSE_MS as u32, move || retry.emit(())));
            return true;
        }
        self.busy_until = self.busy_until.max(now) + PAUSE_MS;
        false
    }
}
