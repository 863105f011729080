//! The address always holds the scenario and the view, so that reload, Back and copying it all work.

use super::route::Route;
use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use pusch_grid_scenario::text::link::{self, Fragment};
use pusch_grid_scenario::{Document, Path};
use wasm_bindgen::JsValue;
use yew::Callback;

/// Safari allows 100 writes in 10 s. A burst of this many goes at once, and after it one for each pause.
const BURST: f64 = 40.0;
const PAUSE_MS: f64 = 200.0;

pub fn current() -> Fragment {
    Fragment::read(&window().location().hash().unwrap_or_default())
}

/// The page's own address, with no fragment.
pub fn page() -> String {
    window().location().href().unwrap_or_default().split('#').next().unwrap_or_default().to_owned()
}

fn fragment(document: &Document, route: &Route) -> String {
    let parameters = route.parameters();
    format!("#{}{}{parameters}", link::plain(document), if parameters.is_empty() { "" } else { "&" })
}

pub struct Address {
    /// What the address stands for; its text may be a short link, or a broken one.
    holds: Option<(Document, Route)>,
    /// The field whose typing made the current entry of the browser's history.
    typing: Option<Path>,
    /// When the writes so far will have been paid off, at one a pause.
    busy_until: f64,
    retry: Callback<()>,
    pending: Option<Timeout>,
}

impl Address {
    pub fn new(retry: Callback<()>) -> Self {
        Self { holds: None, typing: None, busy_until: 0.0, retry, pending: None }
    }

    /// Takes note of an address that the user has come to, and adds the scenario if it has none.
    pub fn arrived(&mut self, document: &Document, route: &Route, has_scenario: bool) {
        self.holds = Some((document.clone(), route.clone()));
        self.typing = None;
        self.pending = None;
        if !has_scenario {
            let _ = history().replace_state_with_url(&JsValue::NULL, "", Some(&fragment(document, route)));
        }
    }

    pub fn write(&mut self, document: &Document, route: &Route, typing: Option<&Path>) {
        if self
            .holds
            .as_ref()
            .is_some_and(|(held_document, held_route)| held_document == document && held_route == route)
        {
            self.typing.take_if(|_| typing.is_none());
            return;
        }
        let now = js_sys::Date::now();
        if self.busy_until - now > BURST * PAUSE_MS {
            let retry = self.retry.clone();
            self.pending = Some(Timeout::new(PAUSE_MS as u32, move || retry.emit(())));
            return;
        }
        self.busy_until = self.busy_until.max(now) + PAUSE_MS;
        let url = fragment(document, route);
        // A sandboxed frame refuses both, and the page works on without them.
        let _ = if typing.is_some() && typing == self.typing.as_ref() {
            history().replace_state_with_url(&JsValue::NULL, "", Some(&url))
        } else {
            history().push_state_with_url(&JsValue::NULL, "", Some(&url))
        };
        self.holds = Some((document.clone(), route.clone()));
        self.typing = typing.cloned();
    }
}
