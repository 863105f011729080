//! Terms that explain themselves: each opens its definition next to it when pressed, and shows it on hover.

use gloo::events::{EventListener, EventListenerOptions};
use gloo::utils::document;
use pusch_grid_learn::glossary::{self, TERMS, mark_terms};
use pusch_grid_scenario::settings::Scheme;
use wasm_bindgen::JsCast;
use web_sys::Element;
use yew::prelude::*;

/// The room above a term that its definition needs. With less, the definition opens under the term.
const ROOM_ABOVE: f64 = 130.0;
/// Between a term and its definition, in pixels.
const GAP: f64 = 6.0;

/// Running text with its terms marked.
pub fn prose(text: &str) -> Html {
    let mut pieces = mark_terms(text).into_iter().peekable();
    let mut drawn = Vec::new();
    while let Some((piece, term)) = pieces.next() {
        let Some(index) = term else {
            drawn.push(piece.into());
            continue;
        };
        let after = pieces.next_if(|(_, term)| term.is_none()).map_or("", |(after, _)| after);
        let (punctuation, rest) = split_punctuation(after);
        drawn.push(html! {
            <>
                <span class="unbroken">
                    <button type="button" class="term" data-term={index.to_string()} title={TERMS[index].1}>
                        { piece }
                    </button>
                    { punctuation }
                </span>
                { rest }
            </>
        });
    }
    drawn.into_iter().collect()
}

/// What a scheme does, with the terms of its figure marked.
pub fn introduction(scheme: Scheme) -> Html {
    prose(glossary::introduction(scheme))
}

/// The punctuation that some text starts with, and the rest. A line may break after a button, so the
/// punctuation that follows one must be tied to it.
pub fn split_punctuation(text: &str) -> (&str, &str) {
    text.split_at(text.find(|c| !".,:;?)".contains(c)).unwrap_or(text.len()))
}

/// A definition that is open.
#[derive(Clone, PartialEq)]
struct Opened {
    /// The index in `TERMS`.
    term: usize,
    /// The style that sets the definition next to its word.
    place: String,
}

impl Opened {
    fn by(event: &Event) -> Option<Self> {
        let word = event.target()?.dyn_into::<Element>().ok()?.closest("[data-term]").ok()??;
        let term = word.get_attribute("data-term")?.parse().ok()?;
        let frame = word.get_bounding_client_rect();
        // Above its word, a definition covers what has been read, and not the buttons that follow.
        let side = if frame.top() > ROOM_ABOVE {
            format!("top:{}px;--lift:-100%", frame.top() - GAP)
        } else {
            format!("top:{}px", frame.bottom() + GAP)
        };
        Some(Self { term, place: format!("--word:{}px;{side}", frame.left()) })
    }
}

/// The definition of the term last pressed. Escape, scrolling or a press anywhere else puts it away.
#[component]
pub fn Definitions() -> Html {
    let opened = use_state_eq(|| None::<Opened>);
    let (on_click, on_key, on_scroll) = (opened.setter(), opened.setter(), opened.setter());
    use_effect_with((), move |()| {
        // The figure keeps some of these events to itself, so they are heard on their way down.
        let anywhere = EventListenerOptions::run_in_capture_phase();
        let listeners = [
            EventListener::new(&document(), "click", move |event| on_click.set(Opened::by(event))),
            EventListener::new(&document(), "keydown", move |event| {
                if event.dyn_ref::<KeyboardEvent>().is_some_and(|event| event.key() == "Escape") {
                    on_key.set(None);
                }
            }),
            EventListener::new_with_options(&document(), "wheel", anywhere, {
                let on_wheel = on_scroll.clone();
                move |_| on_wheel.set(None)
            }),
            EventListener::new_with_options(&document(), "touchmove", anywhere, move |_| on_scroll.set(None)),
        ];
        move || drop(listeners)
    });
    let definition = opened.as_ref().and_then(|opened| {
        let (term, meaning) = TERMS.get(opened.term)?;
        Some(html! {
            <p class="definition" style={opened.place.clone()}>
                <strong>{ *term }</strong>{ " " }{ *meaning }
            </p>
        })
    });
    html! { <aside aria-label="Definitions" aria-live="polite">{ definition }</aside> }
}
