//! Terms that explain themselves: each opens its definition when pressed, and shows it on hover.

use crate::browser::nearest_attribute;
use gloo::events::EventListener;
use gloo::utils::document;
use pusch_grid_learn::glossary::{TERMS, mark_terms};
use wasm_bindgen::JsCast;
use yew::prelude::*;

/// Running text with its terms marked.
pub fn prose(text: &str) -> Html {
    let mut pieces = mark_terms(text).into_iter().peekable();
    let mut drawn = Vec::new();
    while let Some((piece, term)) = pieces.next() {
        let Some(index) = term else {
            drawn.push(piece.into());
            continue;
        };
        // A line may break after a button, which would strand the punctuation that follows it.
        let after = pieces.next_if(|(_, term)| term.is_none()).map_or("", |(after, _)| after);
        let (punctuation, rest) =
            after.split_at(after.find(|c| !".,:;?)".contains(c)).unwrap_or(after.len()));
        let button = html! { <button type="button" class="term" data-term={index.to_string()} title={TERMS[index].1}>{ piece }</button> };
        drawn.push(html! { <><span class="unbroken">{ button }{ punctuation }</span>{ rest }</> });
    }
    drawn.into_iter().collect()
}

/// The definition of the term last pressed. Escape or a press anywhere else puts it away.
#[component]
pub fn Definitions() -> Html {
    let open = use_state_eq(|| None::<usize>);
    let on_click = open.setter();
    let on_key = open.setter();
    use_effect_with((), move |()| {
        let listeners = [
            EventListener::new(&document(), "click", move |event| {
                on_click.set(nearest_attribute(event, "data-term").and_then(|index| index.parse().ok()));
            }),
            EventListener::new(&document(), "keydown", move |event| {
                if event.dyn_ref::<KeyboardEvent>().is_some_and(|event| event.key() == "Escape") {
                    on_key.set(None);
                }
            }),
        ];
        move || drop(listeners)
    });
    html! {
        <aside aria-label="Definitions" aria-live="polite">
            if let Some((term, meaning)) = open.and_then(|index| TERMS.get(index)) {
                <p class="definition"><strong>{ *term }</strong>{ " " }{ *meaning }</p>
            }
        </aside>
    }
}
