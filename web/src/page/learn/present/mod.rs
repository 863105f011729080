//! The lecture hall: a scenario, its steps or a lesson, filling the screen.

mod fit;
mod scenario;

use super::course::Course;
use crate::board::Shared;
use crate::controls;
use crate::editor::State;
use crate::elements::{button, send};
use crate::page::message::{Message, ToPage};
use crate::page::route::{Presented, Route};
use gloo::events::EventListener;
use gloo::timers::callback::Timeout;
use gloo::utils::{document, document_element};
use wasm_bindgen::{JsCast, JsValue};
use wasm_bindgen_futures::{JsFuture, spawn_local};
use yew::prelude::*;

/// The tools fade once the pointer has rested for this long.
const REST_MS: u32 = 3000;

pub fn view(presented: &Presented, state: &State, to: &ToPage) -> Html {
    let way_out = match presented {
        Presented::Scenario => Route::home(state.study.is_comparison()),
        Presented::Steps => Route::Steps,
        Presented::Lesson(id) => Route::Lesson(id.clone()),
    };
    let on_leave = to.reform(move |()| Message::Go(way_out.clone()));
    let leave = button("Leave", true, send(&on_leave, ()));
    let content = if let Presented::Lesson(id) = presented {
        html! {
            <>
                <fit::Scaled>
                    <div class="learn"><Course id={id.clone()} is_presented=true to={to.clone()} /></div>
                </fit::Scaled>
                <div class="hall-tools">{ leave }</div>
            </>
        }
    } else {
        let dispatch = to.reform(Message::Edit);
        let brushes = html! {
            <>{ controls::tools(state, &dispatch) }{ controls::history_buttons(state, &dispatch) }</>
        };
        html! {
            <scenario::OnScreen
                study={Shared(state.study.clone())} focus={state.focus} is_dragging={state.is_dragging()}
                error={state.error.clone()} starts_with_steps={*presented == Presented::Steps}
                {brushes} {leave} {dispatch}
            />
        }
    };
    html! { <Hall {on_leave}>{ content }</Hall> }
}

#[derive(PartialEq, Properties)]
struct HallProps {
    on_leave: Callback<()>,
    children: Html,
}

/// Takes the whole screen where the browser allows that, and notes when the pointer rests.
#[component]
fn Hall(props: &HallProps) -> Html {
    let is_resting = use_state_eq(|| false);
    let timer = use_mut_ref(|| None);
    let wake = Callback::from({
        let is_resting = is_resting.setter();
        move |()| {
            is_resting.set(false);
            let is_resting = is_resting.clone();
            *timer.borrow_mut() = Some(Timeout::new(REST_MS, move || is_resting.set(true)));
        }
    });
    let on_arrival = wake.clone();
    use_effect_with((), move |()| {
        on_arrival.emit(());
        enter_full_screen();
        leave_full_screen
    });
    use_effect_with(props.on_leave.clone(), |on_leave| {
        let on_leave = on_leave.clone();
        let listener = EventListener::new(&document(), "keydown", move |event| {
            let is_escape = event.dyn_ref::<KeyboardEvent>().is_some_and(|event| event.key() == "Escape");
            // Escape first puts away a term's definition.
            if is_escape && document().query_selector(".definition").is_ok_and(|found| found.is_none()) {
                on_leave.emit(());
            }
        });
        move || drop(listener)
    });
    html! {
        <div
            class={classes!("hall", is_resting.then_some("resting"))}
            onpointermove={wake.reform(|_| ())} onpointerdown={wake.reform(|_| ())}
        >
            <h1 class="unseen">{ "PUSCH Grid" }</h1>
            { props.children.clone() }
        </div>
    }
}

/// A browser grants the whole screen only just after a click. Where it does not, the window is filled.
fn enter_full_screen() {
    call_quietly(&document_element(), "requestFullscreen");
}

fn leave_full_screen() {
    if document().fullscreen_element().is_some() {
        call_quietly(&document(), "exitFullscreen");
    }
}

/// Calls a method that some browsers lack, and that gives a promise whose rejection is no fault.
fn call_quietly(object: &JsValue, name: &str) {
    let method = js_sys::Reflect::get(object, &name.into()).and_then(JsCast::dyn_into::<js_sys::Function>);
    if let Ok(promise) = method.and_then(|method| method.call0(object)) {
        let outcome = JsFuture::from(js_sys::Promise::resolve(&promise));
        spawn_local(async move { drop(outcome.await) });
    }
}
