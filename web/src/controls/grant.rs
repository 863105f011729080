//! The main controls: scheme, slot, S, L, K, N and RV, and the totals beside them.

use super::wording::letter_of;
use super::{Dispatch, typed_number};
use crate::browser::{consume, value_of};
use crate::editor::{Action, Draft, State};
use crate::elements::{fault, send, send_if, toggle};
use pusch_grid_figure::explain::words;
use pusch_grid_rules::edit::{Stepped, main_numbers};
use pusch_grid_scenario::settings::{Context, Scheme};
use pusch_grid_scenario::{Document, Lenient, Path, path};
use yew::prelude::*;

/// The controls of the fields that apply; `only` narrows them to some fields, if it lists any.
pub fn grant_controls(state: &State, dispatch: &Dispatch, only: &[Path]) -> Html {
    let document = state.edited();
    let context = Context::of(&document);
    let is_offered = |field: &Path| (only.is_empty() || only.contains(field)) && context.uses(field);
    let numbers = main_numbers(state.solved()).into_iter().filter(|number| is_offered(number.field));
    let schemes = Scheme::ALL.iter().filter(|&&scheme| context.allows_at(path!("pusch.scheme"), scheme));
    let schemes = schemes.map(|&scheme| {
        toggle(
            scheme.label(),
            context.scheme == scheme,
            send(dispatch, Action::Set(path!("pusch.scheme").clone(), scheme.into())),
        )
    });
    html! {
        <>
            if is_offered(path!("pusch.scheme")) {
                <div class="control schemes" role="group" aria-label="Repetition">
                    <span class="name">{ "Repetition" }</span>
                    <div class="cluster">{ for schemes }</div>
                </div>
            }
            { for numbers.map(|number| stepper(state, dispatch, &document, number)) }
        </>
    }
}

/// A number between a minus and a plus, which can also be typed.
fn stepper(state: &State, dispatch: &Dispatch, document: &Document, number: Stepped) -> Html {
    let Stepped { field, value, below, above } = number;
    let (letter, meaning) = letter_of(field).unwrap_or_default();
    let error = state.error_at(field);
    let text = match state.draft_at(field) {
        Some(typed) => typed.to_owned(),
        None if document.has(field) => document.get(field).spelling().into_owned(),
        None => value.to_string(),
    };
    let step_to = move |value: Option<i32>| value.map(|value| Action::Set(field.clone(), value.into()));
    let step_button = |sign: &'static str, verb: &str, value: Option<i32>| {
        let onclick = step_to(value).map(|action| send(dispatch, action));
        html! {
            <button
                type="button"
                tabindex="-1"
                aria-label={format!("{verb} {letter}")}
                aria-disabled={value.is_none().then_some("true")}
                {onclick}
            >
                { sign }
            </button>
        }
    };
    let onkeydown = send_if(dispatch, move |event: KeyboardEvent| {
        let value = match event.key().as_str() {
            "ArrowDown" => below,
            "ArrowUp" => above,
            _ => return None,
        };
        consume(&event);
        step_to(value)
    });
    let oninput = dispatch.reform(move |event: InputEvent| {
        let text = value_of(&event);
        let value = typed_number(&text);
        Action::Type(Draft { field: field.clone(), text }, value)
    });
    html! {
        <div class="control">
            <label class="name" for={field.as_str()}><b>{ letter }</b>{ " " }<span>{ meaning }</span></label>
            <div class="stepper">
                { step_button("−", "Decrease", below) }
                <input
                    id={field.as_str()}
                    inputmode="numeric"
                    autocomplete="off"
                    value={text}
                    aria-invalid={error.map(|_| "true")}
                    onblur={dispatch.reform(|_| Action::Leave)}
                    {oninput}
                    {onkeydown}
                />
                { step_button("+", "Increase", above) }
            </div>
            { fault(error) }
        </div>
    }
}

/// The sums over the result. They also tell a screen reader of each change in it.
pub fn totals(state: &State) -> Html {
    let [counts, symbols] = words::totals(state.shown().of_variant(state.variant));
    html! { <p class="totals" role="status"><strong>{ counts }</strong><small>{ symbols }</small></p> }
}
