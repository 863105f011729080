//! The main controls: scheme, slot, S, L, K, N and RV, and the totals beside them.

use super::{Dispatch, fault, send, send_if, toggle, typed_number};
use crate::browser::{consume, value_of};
use crate::editor::{Action, State};
use pusch_grid::check::{Context, KSource, Plan};
use pusch_grid::explain::words;
use pusch_grid::limits;
use pusch_grid::scenario::{OptionalNumber, Scheme};
use pusch_grid::text::Json;
use yew::prelude::*;

struct Stepper {
    path: &'static str,
    symbol: &'static str,
    meaning: &'static str,
    value: i32,
    /// The values below and above, where there are any.
    neighbours: [Option<i32>; 2],
}

fn between(value: i32, low: i32, high: i32) -> (i32, [Option<i32>; 2]) {
    (value, [(value > low).then_some(value - 1), (value < high).then_some(value + 1)])
}

fn among(value: i32, values: &[i32]) -> (i32, [Option<i32>; 2]) {
    (
        value,
        [
            values.iter().copied().rfind(|&other| other < value),
            values.iter().copied().find(|&other| other > value),
        ],
    )
}

/// The controls of the fields that apply; `only` narrows them to some paths, if it lists any.
pub fn grant_controls(state: &State, dispatch: &Dispatch, only: &[&str]) -> Html {
    let (document, solved) = (state.edited(), state.solved());
    let (context, plan, symbols) =
        (Context::of(&document), &solved.plan, solved.numerology().symbols_per_slot());
    let (start, length) = (plan.first.start, plan.first.length);
    let room = |taken: i32, whole: i32| if plan.scheme == Scheme::TypeB { whole } else { symbols - taken };
    let k = if plan.k_source == KSource::CsiOnly {
        solved.settings().pusch.repetitions.or_default(1)
    } else {
        plan.k
    };
    let steppers = [
        ("pusch.slot", "Slot", "", between(pusch_grid::edit::grant_slot(solved), 0, limits::LAST_SLOT)),
        ("pusch.S", "S", "start symbol", between(start, 0, room(length, symbols - 1))),
        ("pusch.L", "L", "length", between(length, 1, room(start, symbols))),
        ("pusch.K", "K", "repetitions", among(k, &Plan::allowed_k(plan.scheme, plan.kind, plan.n))),
        ("pusch.N", "N", "slots", among(plan.n, &[2, 4, 8])),
        ("grant.rv", "RV", "first", between(solved.rv_sequence()[0], 0, 3)),
    ];
    let is_offered = |path: &str| (only.is_empty() || only.contains(&path)) && context.uses(path);
    let steppers = steppers.into_iter().filter(|(path, ..)| is_offered(path));
    let schemes = Scheme::ALL.iter().map(|&scheme| {
        toggle(
            words::scheme(scheme),
            context.scheme == scheme,
            send(dispatch, Action::Set("pusch.scheme".to_owned(), scheme.name().into())),
        )
    });
    html! {
        <>
            if is_offered("pusch.scheme") {
                <div class="control" role="group" aria-label="Repetition">
                    <span class="name">{ "Repetition" }</span>
                    <div class="cluster">{ for schemes }</div>
                </div>
            }
            { for steppers.map(|(path, symbol, meaning, (value, neighbours))| stepper(state, dispatch, &document, &Stepper { path, symbol, meaning, value, neighbours })) }
        </>
    }
}

fn stepper(state: &State, dispatch: &Dispatch, document: &Json, stepper: &Stepper) -> Html {
    let Stepper { path, symbol, meaning, value, neighbours } = *stepper;
    let error = state.error_at(path);
    let text = match (state.draft_at(path), document.get(path).as_str()) {
        (Some(typed), _) => typed.to_owned(),
        (None, "") => value.to_string(),
        (None, stored) => stored.to_owned(),
    };
    let go = move |side: usize| neighbours[side].map(|value| Action::Set(path.to_owned(), value.into()));
    let side = |side: usize, face: &'static str, verb: &str| {
        let (onclick, is_at_end) =
            (go(side).map(|action| send(dispatch, action)), neighbours[side].is_none());
        html! { <button type="button" tabindex="-1" aria-label={format!("{verb} {symbol}")} aria-disabled={is_at_end.then_some("true")} {onclick}>{ face }</button> }
    };
    let onkeydown = send_if(dispatch, move |event: KeyboardEvent| {
        let side = ["ArrowDown", "ArrowUp"].iter().position(|key| *key == event.key())?;
        consume(&event);
        go(side)
    });
    let oninput = dispatch.reform(move |event: InputEvent| {
        let text = value_of(&event);
        Action::Type(path.to_owned(), text.clone(), typed_number(&text))
    });
    html! {
        <div class="control">
            <label class="name" for={path}><b>{ symbol }</b>{ " " }{ meaning }</label>
            <div class="stepper">
                { side(0, "−", "Decrease") }
                <input id={path} inputmode="numeric" autocomplete="off" value={text} aria-invalid={error.map(|_| "true")} {oninput} {onkeydown} onblur={dispatch.reform(|_| Action::Leave)} />
                { side(1, "+", "Increase") }
            </div>
            { fault(error) }
        </div>
    }
}

/// Also tells a screen reader of each change in the result.
pub fn totals(state: &State) -> Html {
    let [counts, symbols] = words::totals(state.solved());
    html! { <p class="totals" role="status"><strong>{ counts }</strong><small>{ symbols }</small></p> }
}
