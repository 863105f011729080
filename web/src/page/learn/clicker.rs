//! The keys that go on and back: a presenter's clicker, and the arrows.

use crate::elements::{send, sign_button};
use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// Whatever uses the arrow keys itself.
const TAKES_ARROWS: &str = "input, select, textarea, dialog, [role=application], [role=tab]";

#[derive(Clone, Copy, PartialEq)]
pub enum Turn {
    Back,
    Forward,
}

impl Turn {
    /// The index that this turn leads to among `count` things; none past either end.
    pub fn index_after(self, index: usize, count: usize) -> Option<usize> {
        match self {
            Self::Back => index.checked_sub(1),
            Self::Forward => (index + 1 < count).then_some(index + 1),
        }
    }
}

#[derive(PartialEq, Properties)]
pub struct Props {
    pub on_turn: Callback<Turn>,
    /// Page Up and Page Down turn too, and do not scroll.
    pub takes_page_keys: bool,
}

fn turn_of(event: &KeyboardEvent, takes_page_keys: bool) -> Option<Turn> {
    if event.alt_key() || event.ctrl_key() || event.meta_key() {
        return None;
    }
    let target: Element = event.target()?.dyn_into().ok()?;
    let takes_arrows = target.closest(TAKES_ARROWS).ok()?.is_none();
    match event.key().as_str() {
        "PageUp" if takes_page_keys => Some(Turn::Back),
        "PageDown" if takes_page_keys => Some(Turn::Forward),
        "ArrowLeft" if takes_arrows => Some(Turn::Back),
        "ArrowRight" if takes_arrows => Some(Turn::Forward),
        _ => None,
    }
}

/// Listens for as long as it is in the page, and draws nothing.
#[component]
pub fn Clicker(props: &Props) -> Html {
    use_effect_with((props.on_turn.clone(), props.takes_page_keys), |(on_turn, takes_page_keys)| {
        let (on_turn, takes_page_keys) = (on_turn.clone(), *takes_page_keys);
        let active = EventListenerOptions::enable_prevent_default();
        let listener = EventListener::new_with_options(&document(), "keydown", active, move |event| {
            if let Some(turn) = event.dyn_ref().and_then(|event| turn_of(event, takes_page_keys)) {
                event.prevent_default();
                on_turn.emit(turn);
            }
        });
        move || drop(listener)
    });
    Html::default()
}

/// A clicker, and two buttons for a lecturer who has none.
pub fn with_buttons(on_turn: Callback<Turn>) -> Html {
    html! {
        <div class="hall-tools turns">
            { sign_button("‹", "Back", true, send(&on_turn, Turn::Back)) }
            { sign_button("›", "Forward", true, send(&on_turn, Turn::Forward)) }
            <Clicker {on_turn} takes_page_keys=true />
        </div>
    }
}
