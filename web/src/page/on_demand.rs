//! Views that the first screen does not need, and whose code is therefore fetched when they are first shown.
//!
//! The page is one program with one state. A release is cut into files afterwards: code that is reached only
//! through one of these views moves to that view's file. `bin/page.rs` marks the cuts.

use super::App;
use super::outcome::Props as Outcome;
use crate::elements::{alert, button};
use std::cell::{Cell, OnceCell};
use std::pin::Pin;
use std::rc::Rc;
use wasm_bindgen_futures::spawn_local;
use yew::prelude::*;

/// Draws a view from what it shows.
pub type View<Input> = fn(&Input) -> Html;

/// Fetches a view's code. It gives nothing if the file cannot be had.
pub type Fetch<Input> = fn() -> Pin<Box<dyn Future<Output = Option<View<Input>>>>>;

/// Every view that is fetched on demand.
pub struct Views {
    pub learn: OnDemand<App>,
    pub paper: OnDemand<App>,
    pub dialog: OnDemand<App>,
    pub receiver: OnDemand<Outcome>,
    pub comparison: OnDemand<Outcome>,
}

thread_local! {
    static VIEWS: OnceCell<Rc<Views>> = const { OnceCell::new() };
}

/// Called once, before the page is first drawn.
pub(super) fn provide(views: Views) {
    VIEWS.with(|cell| cell.get_or_init(|| Rc::new(views)).clone());
}

pub(super) fn views() -> Rc<Views> {
    VIEWS.with(|cell| cell.get().cloned()).expect("the page starts by providing them")
}

/// One view, which may not have arrived yet.
pub struct OnDemand<Input> {
    name: &'static str,
    fetch: Fetch<Input>,
    arrived: Rc<Cell<Option<View<Input>>>>,
}

impl<Input: 'static> OnDemand<Input> {
    pub fn new(name: &'static str, fetch: Fetch<Input>) -> Self {
        Self { name, fetch, arrived: Rc::default() }
    }

    /// The view, or else a notice that fetches it and then calls `redraw`.
    pub(super) fn show(&self, input: &Input, redraw: Callback<()>) -> Html {
        if let Some(view) = self.arrived.get() {
            return view(input);
        }
        let (fetch, arrived) = (self.fetch, self.arrived.clone());
        let start = Callback::from(move |on_failure: Callback<()>| {
            let (arrived, redraw) = (arrived.clone(), redraw.clone());
            spawn_local(async move {
                let Some(view) = fetch().await else { return on_failure.emit(()) };
                arrived.set(Some(view));
                redraw.emit(());
            });
        });
        html! { <Fetching key={self.name} {start} /> }
    }
}

#[derive(PartialEq, Properties)]
struct FetchingProps {
    /// Starts the fetch, and is given what to call if that fails.
    start: Callback<Callback<()>>,
}

/// Stands in for a view while its code is fetched.
struct Fetching {
    has_failed: bool,
}

enum Attempt {
    Try,
    Fail,
}

impl Component for Fetching {
    type Message = Attempt;
    type Properties = FetchingProps;

    fn create(context: &Context<Self>) -> Self {
        context.link().send_message(Attempt::Try);
        Self { has_failed: false }
    }

    fn update(&mut self, context: &Context<Self>, attempt: Attempt) -> bool {
        self.has_failed = matches!(attempt, Attempt::Fail);
        if !self.has_failed {
            context.props().start.emit(context.link().callback(|()| Attempt::Fail));
        }
        true
    }

    fn view(&self, context: &Context<Self>) -> Html {
        const FAILURE: &str = "This part of the page could not be loaded. Check the connection and try \
            again, or reload the page.";
        html! {
            <div class="fetching">
                if self.has_failed {
                    { alert(Some(FAILURE.to_owned())) }
                    { button("Try again", true, context.link().callback(|_| Attempt::Try)) }
                } else {
                    <progress aria-label="Loading" />
                }
            </div>
        }
    }
}
