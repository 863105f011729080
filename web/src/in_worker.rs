//! What both web workers do on their side: take requests, read files and answer.

use gloo::events::EventListener;
use serde::Serialize;
use wasm_bindgen::{JsCast, JsValue};
use web_sys::{Blob, DedicatedWorkerGlobalScope, FileReaderSync, MessageEvent};

fn scope() -> DedicatedWorkerGlobalScope {
    js_sys::global().unchecked_into()
}

pub fn post(message: &JsValue) {
    // It fails only once the page has stopped the worker.
    let _ = scope().post_message(message);
}

pub fn as_text(reply: &impl Serialize) -> JsValue {
    serde_json::to_string(reply).expect("a reply has only text keys").into()
}

/// Posts the answer to each request, for as long as the worker lives.
pub fn answer_with(answer: impl Fn(&JsValue) -> JsValue + 'static) {
    let on_request =
        move |event: &web_sys::Event| post(&answer(&event.unchecked_ref::<MessageEvent>().data()));
    EventListener::new(&scope(), "message", on_request).forget();
}

/// None if the browser cannot read it.
pub fn bytes_of(blob: &Blob) -> Option<Vec<u8>> {
    let buffer = FileReaderSync::new().and_then(|reader| reader.read_as_array_buffer(blob)).ok()?;
    Some(js_sys::Uint8Array::new(&buffer).to_vec())
}
