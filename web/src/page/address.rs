//! The address always holds the scenario and the view, so that reload, Back and copying it all work.

use gloo::timers::callback::Timeout;
use gloo::utils::{history, window};
use pusch_grid::learn::practice::LEVELS;
use pusch_grid::text::Json;
use pusch_grid::text::link::{self, Fragment};
use wasm_bindgen::JsValue;
use yew::Callback;

/// Safari allows 100 writes in 10 s. A burst of this many goes at once, and after it one for each pause.
const BURST: f64 = 40.0;
const PAUSE_MS: f64 = 200.0;

#[derive(Clone, Debug, PartialEq)]
pub enum Route {
    Explore,
    Compare,
    /// A lesson's id; empty for the first that is not done.
    Lesson(String),
    Practice {
        level: usize,
        seed: u32,
    },
    Steps,
}

impl Route {
    pub fn home(is_comparison: bool) -> Self {
        if is_comparison { Self::Compare } else { Self::Explore }
    }

    pub fn of(fragment: &Fragment, is_comparison: bool) -> Self {
        let number =
            |name: &str| fragment.parameter(name).and_then(|value| value.parse::<u32>().ok()).unwrap_or(1);
        match fragment.parameter("view") {
            Some("learn") => Self::Lesson(fragment.parameter("lesson").unwrap_or_default().to_owned()),
            Some("practice") => Self::Practice {
                level: (number("level") as usize).clamp(1, LEVELS.len()),
                seed: number("seed"),
            },
            Some("steps") => Self::Steps,
            Some("compare") => Self::Compare,
            _ => Self::home(is_comparison),
        }
    }

    /// Its parameters in an address.
    pub fn parameters(&self) -> String {
        match self {
            Self::Explore => String::new(),
            Self::Compare => "view=compare".to_owned(),
            Self::Lesson(id) if id.is_empty() => "view=learn".to_owned(),
            Self::Lesson(id) => format!("view=learn&lesson={id}"),
            Self::Practice { level, seed } => format!("view=practice&level={level}&seed={seed}"),
            Self::Steps => "view=steps".to_owned(),
        }
    }
}

pub fn current() -> Fragment {
    Fragment::read(&window().location().hash().unwrap_or_default())
}

/// The page's own address, with no fragment.
pub fn page() -> String {
    window().location().href().unwrap_or_default().split('#').next().unwrap_or_default().to_owned()
}

fn fragment(document: &Json, route: &Route) -> String {
    let parameters = route.parameters();
    format!("#{}{}{parameters}", link::plain(document), if parameters.is_empty() { "" } else { "&" })
}

pub struct Address {
    /// What the address stands for; its text may be a short link, or a broken one.
    holds: Option<(Json, Route)>,
    /// The field whose typing made the current entry of the browser's history.
    typing: Option<String>,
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
    pub fn arrived(&mut self, document: &Json, route: &Route, has_scenario: bool) {
        (self.holds, self.typing, self.pending) = (Some((document.clone(), route.clone())), None, None);
        if !has_scenario {
            let _ = history().replace_state_with_url(&JsValue::NULL, "", Some(&fragment(document, route)));
        }
    }

    pub fn write(&mut self, document: &Json, route: &Route, typing: Option<&str>) {
        if self.holds.as_ref().is_some_and(|held| (&held.0, &held.1) == (document, route)) {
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
        let _ = match typing.is_some() && typing == self.typing.as_deref() {
            true => history().replace_state_with_url(&JsValue::NULL, "", Some(&url)),
            false => history().push_state_with_url(&JsValue::NULL, "", Some(&url)),
        };
        (self.holds, self.typing) = (Some((document.clone(), route.clone())), typing.map(str::to_owned));
    }
}
