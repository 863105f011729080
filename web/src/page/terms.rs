//! Terms that explain themselves: each opens its definition when pressed, and shows it on hover.

use pusch_grid_learn::glossary::{TERMS, mark_terms};
use yew::prelude::*;

/// Running text with its terms marked.
pub fn prose(text: &str) -> Html {
    let pieces = mark_terms(text).into_iter().map(|(piece, term)| match term {
        Some(index) => html! { <button type="button" class="term" popovertarget={format!("term-{index}")} title={TERMS[index].1}>{ piece }</button> },
        None => piece.into(),
    });
    pieces.collect()
}

#[component]
pub fn Definitions() -> Html {
    let definitions = TERMS.iter().enumerate().map(|(index, (term, meaning))| {
        html! { <p id={format!("term-{index}")} popover="auto"><strong>{ *term }</strong>{ " " }{ *meaning }</p> }
    });
    html! { <aside aria-label="Definitions">{ for definitions }</aside> }
}
