//! The controls that the page, the lessons and the element share.

mod grant;
mod tools;

pub use grant::{grant_controls, totals};
pub use tools::{history_buttons, history_keys, tools};

use crate::board::{self, Mode, Shared};
use crate::editor::{Action, State};
use pusch_grid::Error;
use pusch_grid::explain::{Explanation, explain};
use pusch_grid::figure::Target;
use pusch_grid::scenario::Style;
use pusch_grid::study::Study;
use pusch_grid::text::Json;
use yew::prelude::*;

pub type Dispatch = Callback<Action>;

/// A plain button; `name` is what it is called where its face is only a sign, and may be empty.
pub fn button(
    face: &'static str,
    name: &'static str,
    is_enabled: bool,
    onclick: Callback<MouseEvent>,
) -> Html {
    let name = (!name.is_empty()).then_some(name);
    // Not `disabled`, which would drop the keyboard's focus when Undo has gone all the way back.
    let onclick = is_enabled.then_some(onclick);
    html! { <button type="button" aria-label={name} title={name} aria-disabled={(!is_enabled).then_some("true")} {onclick}>{ face }</button> }
}

/// A button that shows whether it is the one picked.
pub fn toggle(face: impl Into<AttrValue>, is_pressed: bool, onclick: Callback<MouseEvent>) -> Html {
    html! { <button type="button" aria-pressed={pressed(is_pressed)} {onclick}>{ face.into() }</button> }
}

pub fn pressed(is_pressed: bool) -> &'static str {
    if is_pressed { "true" } else { "false" }
}

/// A click handler that sends a message.
pub fn send<M: Clone + 'static>(to: &Callback<M>, message: M) -> Callback<MouseEvent> {
    to.reform(move |_| message.clone())
}

/// A handler that sends a message for some events.
pub fn send_if<E, M: 'static>(to: &Callback<M>, message: impl Fn(E) -> Option<M> + 'static) -> Callback<E> {
    let to = to.clone();
    Callback::from(move |event| message(event).into_iter().for_each(|message| to.emit(message)))
}

/// Typed text as a field's value: a number if it is one, nothing if it is blank, and else the text, for the engine to refuse.
pub fn typed_number(text: &str) -> Json {
    match Json::from(text).thousandths() {
        Some(thousandths) => Json::Number(pusch_grid::text::decimal(thousandths)),
        None if text.trim().is_empty() => Json::Null,
        None => text.into(),
    }
}

pub fn message(text: Option<String>) -> Html {
    html! { if let Some(text) = text { <p class="fault" role="alert">{ text }</p> } }
}

pub fn fault(error: Option<&Error>) -> Html {
    message(error.map(Error::to_string))
}

/// The figure of an editor, marked while it is not that of the fields.
pub fn editor_board(
    state: &State,
    dispatch: &Dispatch,
    mode: Mode,
    style: Option<Style>,
    tools: Html,
) -> Html {
    let props = board::Props {
        study: Shared(state.study.clone()),
        frame: None,
        mode,
        style,
        focus: state.focus,
        opened: state.opened,
        tools,
        on_gesture: dispatch.reform(Action::Gesture),
    };
    html! {
        <div data-stale={state.error.as_ref().map(|_| "")}>
            { board::board(props) }
            { message(state.error.as_ref().map(|error| format!("This is the last good figure. {error}"))) }
        </div>
    }
}

/// Explains what is pointed at. `prose` draws running text, so that a page can mark terms in it.
pub fn explanation(study: &Study, focus: Option<Target>, prose: fn(&str) -> Html) -> Html {
    let panel = focus.and_then(|target| study.panels.get(target.panel));
    let found = panel.zip(focus).and_then(|(panel, target)| explain(&panel.solved, target.subject));
    let Explanation { title, text, clauses, readings } = found.unwrap_or_else(|| Explanation {
        text: "Point at a symbol or a repetition to see why it is as it is.".to_owned(),
        ..Explanation::default()
    });
    let label = panel
        .filter(|_| study.is_comparison() && !title.is_empty())
        .map_or(String::new(), |panel| format!("{}: ", panel.label));
    let readings =
        if readings.is_empty() { String::new() } else { format!("Our reading: {}", readings.join(" ")) };
    html! {
        <div class="explanation" aria-live="polite" aria-atomic="true">
            <p><strong>{ label + &title }</strong></p>
            <p>{ prose(&text) }{ " " }<small>{ clauses.join(" · ").replace("TS ", "TS\u{a0}") }</small></p>
            <p><small>{ readings }</small></p>
        </div>
    }
}
