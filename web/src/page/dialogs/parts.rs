//! What the dialogs share: buttons that copy and save, snippets and file pickers.

use crate::elements::button;
use crate::page::{files, inbox};
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Blob, HtmlInputElement};
use yew::prelude::*;

/// Starts something and gives what must be waited for, if anything. A failure that is text says why.
pub type Task = Callback<(), Result<Option<wasm_bindgen_futures::JsFuture>, JsValue>>;

#[derive(PartialEq, Properties)]
pub struct TaskButtonProps {
    pub label: &'static str,
    pub outcomes: Outcomes,
    pub task: Task,
}

/// A button that says how its task went.
#[component]
pub fn TaskButton(props: &TaskButtonProps) -> Html {
    let outcome = use_state(String::new);
    let setter = outcome.setter();
    let task = props.task.clone();
    let Outcomes { done, failed } = props.outcomes;
    let onclick = Callback::from(move |_| {
        let started = task.emit(());
        let setter = setter.clone();
        spawn_local(async move {
            let finished = match started {
                Ok(Some(pending)) => {
                    setter.set("Working…".to_owned());
                    pending.await.map(drop)
                }
                other => other.map(drop),
            };
            setter.set(match finished {
                Ok(()) => done.to_owned(),
                Err(reason) => reason.as_string().unwrap_or_else(|| failed.to_owned()),
            });
        });
    });
    html! {
        <span class="task">
            { button(props.label, true, onclick) }
            <small role="status">{ &**outcome }</small>
        </span>
    }
}

/// What to say when a task has worked, and when it has not.
#[derive(Clone, Copy, PartialEq)]
pub struct Outcomes {
    done: &'static str,
    failed: &'static str,
}

pub const COPIED: Outcomes = Outcomes { done: "Copied", failed: "The browser refused the clipboard" };
pub const SAVED: Outcomes = Outcomes { done: "", failed: "The browser could not make this file" };

pub fn copy_button(label: &'static str, text: impl Fn() -> String + 'static) -> Html {
    let task = Task::from(move |()| files::copy_text(&[("text/plain", text())]));
    html! { <TaskButton {label} outcomes={COPIED} {task} /> }
}

pub fn save_button(
    label: &'static str,
    name: String,
    media_type: &'static str,
    text: impl Fn() -> String + 'static,
) -> Html {
    let task =
        Task::from(move |()| files::download(&files::blob(&text(), media_type)?, &name).map(|()| None));
    html! { <TaskButton {label} outcomes={SAVED} {task} /> }
}

/// Text to select or copy, under a heading.
pub fn snippet(label: &'static str, text: String) -> Html {
    let rows = (text.lines().map(|line| line.len() / 90 + 1).sum::<usize>()).clamp(2, 7).to_string();
    let copied = text.clone();
    let copy = copy_button("Copy", move || copied.clone());
    html! {
        <div class="snippet">
            <div class="heading"><h3>{ label }</h3>{ copy }</div>
            <textarea readonly=true aria-label={label} {rows} value={text} />
        </div>
    }
}

pub fn file_picker(label: &'static str, on_pick: Callback<Vec<Blob>>) -> Html {
    let onchange = Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        let picked = inbox::blobs_in(input.files());
        if !picked.is_empty() {
            on_pick.emit(picked);
        }
        // So that picking the same file again counts as a change.
        input.set_value("");
    });
    html! { <label class="picker">{ label }<input type="file" multiple=true {onchange} /></label> }
}
