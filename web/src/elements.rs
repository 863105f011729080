//! Plain buttons and messages, and the handlers that connect them.

use pusch_grid_scenario::Error;
use yew::prelude::*;

/// A plain button.
pub fn button(label: impl Into<AttrValue>, is_enabled: bool, onclick: Callback<MouseEvent>) -> Html {
    named_button(label.into(), None, is_enabled, onclick)
}

/// A button whose label is only a sign, or too short to stand alone; `name` says what it does.
pub fn sign_button(
    sign: &'static str,
    name: &'static str,
    is_enabled: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    named_button(sign.into(), Some(name), is_enabled, onclick)
}

fn named_button(
    label: AttrValue,
    name: Option<&'static str>,
    is_enabled: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    // Not `disabled`, which would drop the keyboard's focus when Undo has gone all the way back.
    let onclick = is_enabled.then_some(onclick);
    let disabled = (!is_enabled).then_some("true");
    html! {
        <button type="button" aria-label={name} title={name} aria-disabled={disabled} {onclick}>
            { label }
        </button>
    }
}

/// A button that shows whether it is the one picked.
pub fn toggle(label: impl Into<AttrValue>, is_pressed: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-pressed={pressed(is_pressed)} {onclick}>{ label.into() }</button> }
}

/// The value of `aria-pressed`.
pub fn pressed(is_pressed: bool) -> &'static str {
    if is_pressed { "true" } else { "false" }
}

/// An RRC name, which a narrow column breaks between its words.
pub fn rrc_name(mut name: &'static str) -> Html {
    let mut words = Vec::new();
    let starts_word = |pair: &[u8]| pair[0].is_ascii_lowercase() && pair[1].is_ascii_uppercase();
    while let Some(last) = name.as_bytes().windows(2).position(starts_word) {
        words.push(html! { <>{ &name[..=last] }<wbr /></> });
        name = &name[last + 1..];
    }
    html! { <code>{ for words }{ name }</code> }
}

/// A click handler that sends a message.
pub fn send<M: Clone + 'static>(to: &Callback<M>, message: M) -> Callback<MouseEvent> {
    to.reform(move |_| message.clone())
}

/// A click handler that sends several messages in turn.
pub fn send_all<M: Clone + 'static>(to: &Callback<M>, messages: Vec<M>) -> Callback<MouseEvent> {
    let to = to.clone();
    Callback::from(move |_| messages.iter().for_each(|message| to.emit(message.clone())))
}

/// A handler that sends a message for some events.
pub fn send_if<E, M: 'static>(to: &Callback<M>, message: impl Fn(E) -> Option<M> + 'static) -> Callback<E> {
    let to = to.clone();
    Callback::from(move |event| {
        if let Some(message) = message(event) {
            to.emit(message);
        }
    })
}

/// Says that something is wrong, if anything is.
pub fn alert(text: Option<String>) -> Html {
    html! { if let Some(text) = text { <p class="fault" role="alert">{ text }</p> } }
}

/// An error in a setting, if there is one.
pub fn fault(error: Option<&Error>) -> Html {
    alert(error.map(Error::in_words))
}
