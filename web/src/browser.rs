//! The little of the browser that both the page and the element need.

use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use pusch_grid_scenario::settings::Style;
use std::cell::Cell;
use wasm_bindgen::prelude::*;
use web_sys::{Element, Event, MediaQueryList, ResizeObserver, Storage};
use yew::Callback;

const DARK: &str = "screen and (prefers-color-scheme: dark)";

fn media(query: &str) -> Option<MediaQueryList> {
    gloo::utils::window().match_media(query).ok()?
}

fn media_matches(query: &str) -> bool {
    media(query).is_some_and(|media| media.matches())
}

pub fn prefers_stillness() -> bool {
    media_matches("(prefers-reduced-motion: reduce)")
}

/// The figure's style for the system's light or dark setting.
pub fn system_style() -> Style {
    if media_matches(DARK) { Style::Dark } else { Style::Colour }
}

/// Reports each change of that setting, until the listener is dropped.
pub fn on_system_style(changed: Callback<()>) -> Option<EventListener> {
    Some(EventListener::new(&media(DARK)?.into(), "change", move |_| changed.emit(())))
}

/// Reports whether the page is being printed, each time that changes, until the listeners are dropped.
pub fn on_printing(changed: Callback<bool>) -> Vec<EventListener> {
    let window = gloo::utils::window();
    let [starts, ends] = [changed.clone(), changed.clone()];
    let mut listeners = vec![
        EventListener::new(&window, "beforeprint", move |_| starts.emit(true)),
        EventListener::new(&window, "afterprint", move |_| ends.emit(false)),
    ];
    // A preview in the developer tools changes the medium with neither of those events.
    if let Some(print) = media("print") {
        listeners.push(EventListener::new(&print, "change", move |_| changed.emit(media_matches("print"))));
    }
    listeners
}

/// Reports changes of an element's size until it is dropped.
pub struct SizeWatch {
    observer: ResizeObserver,
    _closure: Closure<dyn Fn()>,
}

impl SizeWatch {
    pub fn new(element: &Element, changed: Callback<()>) -> Option<Self> {
        // Redrawing inside the observer's own turn would count as a resize loop.
        let pending = Cell::new(None);
        let closure = Closure::<dyn Fn()>::new(move || {
            let changed = changed.clone();
            pending.set(Some(Timeout::new(0, move || changed.emit(()))));
        });
        let observer = ResizeObserver::new(closure.as_ref().unchecked_ref()).ok()?;
        observer.observe(element);
        Some(Self { observer, _closure: closure })
    }
}

impl Drop for SizeWatch {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}

/// The `value` of the input, select or text area that an event comes from.
pub fn value_of(event: &Event) -> String {
    event
        .target()
        .map_or(String::new(), |target| target.unchecked_into::<web_sys::HtmlInputElement>().value())
}

/// An attribute of the event's target, or of the nearest element round it that has it.
pub fn nearest_attribute(event: &Event, name: &str) -> Option<String> {
    let target: Element = event.target()?.dyn_into().ok()?;
    target.closest(&format!("[{name}]")).ok()??.get_attribute(name)
}

/// Keeps a handled key from scrolling the page or reaching a host's shortcuts.
pub fn consume(event: &Event) {
    event.prevent_default();
    event.stop_propagation();
}

/// Lets two keys move the focus back and forth among siblings that share one tab stop.
pub fn arrow_keys_move_focus(back: &'static str, forth: &'static str) -> Callback<web_sys::KeyboardEvent> {
    Callback::from(move |event: web_sys::KeyboardEvent| {
        let next =
            event.target().map(JsCast::unchecked_into::<Element>).and_then(|current| match event.key() {
                key if key == back => current.previous_element_sibling(),
                key if key == forth => current.next_element_sibling(),
                _ => None,
            });
        if let Some(next) = next {
            consume(&event);
            let _ = next.unchecked_into::<web_sys::HtmlElement>().focus();
        }
    })
}

/// Gives the focus to the first element within another that a selector finds.
pub fn focus_within(outer: Option<Element>, selector: &str) {
    if let Some(inner) = outer.and_then(|outer| outer.query_selector(selector).ok()?) {
        let _ = inner.unchecked_into::<web_sys::HtmlElement>().focus();
    }
}

/// Whether the window is as narrow as a phone's.
pub fn is_phone() -> bool {
    media_matches("(max-width: 700px)")
}

/// The height of the browser's window, in CSS pixels.
pub fn window_height() -> f64 {
    gloo::utils::window().inner_height().ok().and_then(|height| height.as_f64()).unwrap_or(0.0)
}

/// None where the browser lets the page keep nothing.
pub fn storage() -> Option<Storage> {
    gloo::utils::window().local_storage().ok()?
}
