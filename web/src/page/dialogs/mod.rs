//! The dialogs behind the buttons in the header.

mod embed;
mod examples;
mod export;
mod import;
mod share;

use super::{Message, Send, files};
use crate::controls::button;
use crate::editor::State;
use wasm_bindgen::JsValue;
use wasm_bindgen_futures::spawn_local;
use web_sys::{Blob, HtmlDialogElement, HtmlInputElement};
use yew::prelude::*;

#[derive(Clone, PartialEq)]
pub enum Dialog {
    Examples,
    /// With what was dropped or pasted on the page.
    Import(Option<Blob>),
    Export,
    Share,
    Embed,
}

pub fn view(dialog: &Dialog, state: &State, to: &Send) -> Html {
    let (title, content) = match dialog {
        Dialog::Examples => ("Examples", html! { <examples::Examples to={to.clone()} /> }),
        Dialog::Import(blob) => (
            "Import a cell configuration",
            html! { <import::Import blob={blob.clone()} document={state.solved().checked.document.clone()} to={to.clone()} /> },
        ),
        Dialog::Export => ("Export", export::view(state, to)),
        Dialog::Share => ("Share and keep", share::view(state, to)),
        Dialog::Embed => ("Embed this figure", embed::view(&state.study)),
    };
    let is_stale = state.error.is_some() && !matches!(dialog, Dialog::Examples | Dialog::Import(_));
    let warning = is_stale.then(|| "A field is invalid, so this is the last good scenario.".to_owned());
    html! { <Frame key={title} {title} on_close={to.reform(|()| Message::Show(None))}>{ content }{ crate::controls::message(warning) }</Frame> }
}

#[derive(PartialEq, Properties)]
struct FrameProps {
    title: &'static str,
    on_close: Callback<()>,
    children: Html,
}

/// A modal dialog: the browser traps the focus in it, closes it on Escape and gives the focus back.
#[component]
fn Frame(props: &FrameProps) -> Html {
    let dialog = use_node_ref();
    let (opened, closed) = (dialog.clone(), dialog.clone());
    use_effect_with((), move |()| {
        let _ = opened.cast::<HtmlDialogElement>().map(|dialog| dialog.show_modal());
    });
    let close = Callback::from(move |_| {
        closed.cast::<HtmlDialogElement>().into_iter().for_each(|dialog| dialog.close())
    });
    html! {
        <dialog ref={dialog} aria-labelledby="dialog-title" onclose={props.on_close.reform(|_| ())}>
            <div class="heading"><h2 id="dialog-title">{ props.title }</h2>{ button("×", "Close", true, close) }</div>
            { props.children.clone() }
        </dialog>
    }
}

/// Starts something and gives what must be waited for, if anything.
pub type Task = Callback<(), Result<Option<wasm_bindgen_futures::JsFuture>, JsValue>>;

#[derive(PartialEq, Properties)]
pub struct DoProps {
    pub face: &'static str,
    /// What to say when it has worked, and when it has not.
    pub outcomes: [&'static str; 2],
    pub task: Task,
}

/// A button that says how its task went.
#[component]
pub fn Do(props: &DoProps) -> Html {
    let outcome = use_state(|| "");
    let (setter, task, [done, failed]) = (outcome.setter(), props.task.clone(), props.outcomes);
    let onclick = Callback::from(move |_| {
        let (started, setter) = (task.emit(()), setter.clone());
        spawn_local(async move {
            let has_worked = match started {
                Ok(Some(pending)) => pending.await.is_ok(),
                other => other.is_ok(),
            };
            setter.set(if has_worked { done } else { failed });
        });
    });
    html! { <span class="task">{ button(props.face, "", true, onclick) }<small role="status">{ *outcome }</small></span> }
}

pub const COPIED: [&str; 2] = ["Copied", "The browser refused the clipboard"];
pub const SAVED: [&str; 2] = ["", "The browser could not make this file"];

pub fn copy_button(face: &'static str, text: impl Fn() -> String + 'static) -> Html {
    let task = Task::from(move |()| {
        files::copy(&[("text/plain", files::blob(&text(), "text/plain")?.into())]).map(Some)
    });
    html! { <Do {face} outcomes={COPIED} {task} /> }
}

pub fn save_button(
    face: &'static str,
    name: String,
    media_type: &'static str,
    text: impl Fn() -> String + 'static,
) -> Html {
    let task =
        Task::from(move |()| files::download(&files::blob(&text(), media_type)?, &name).map(|()| None));
    html! { <Do {face} outcomes={SAVED} {task} /> }
}

/// Text to select or copy, under a heading.
pub fn snippet(label: &'static str, text: String) -> Html {
    let rows = (text.lines().map(|line| line.len() / 90 + 1).sum::<usize>()).clamp(2, 7).to_string();
    html! {
        <div class="snippet">
            <div class="heading"><h3>{ label }</h3>{ copy_button("Copy", { let text = text.clone(); move || text.clone() }) }</div>
            <textarea readonly=true aria-label={label} {rows} value={text} />
        </div>
    }
}

pub fn file_picker(label: &'static str, on_pick: Callback<Blob>) -> Html {
    let onchange = Callback::from(move |event: Event| {
        let input: HtmlInputElement = event.target_unchecked_into();
        if let Some(file) = input.files().and_then(|files| files.get(0)) {
            on_pick.emit(file.into());
        }
        // So that picking the same file again counts as a change.
        input.set_value("");
    });
    html! { <label class="picker">{ label }<input type="file" {onchange} /></label> }
}
